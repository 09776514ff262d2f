package marking

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/text"
)

// Table writes sheets as CSV.
type Table struct {
	Paper Paper
	To    io.Writer
	// Predictions gives them rows too.
	Predictions bool
}

// Begin writes the header. A spreadsheet needs the byte-order mark to read UTF-8. A reader
// that does not know the mark takes it as part of the first name, so file goes first and not student.
func (t Table) Begin(byteOrderMark bool) error {
	header := "file,student,lesson,exercise,result,input,wanted,got,problem,hints,solution_seen,answer\n"
	if byteOrderMark {
		header = "\uFEFF" + header
	}
	_, err := io.WriteString(t.To, header)
	return err
}

// Write writes one student's rows.
func (t Table) Write(sheet Sheet) error {
	var rows [][]string
	for i, m := range sheet.Marks {
		q := t.Paper[i]
		if q.Exercise == nil && !t.Predictions {
			continue
		}
		seen := "no"
		if m.SolutionSeen {
			seen = "yes"
		}
		row := []string{
			text.Visible(sheet.File), text.Visible(sheet.Student), q.Lesson.ID, q.Name, string(m.Result),
			m.Input, m.Want, m.Got, m.Problem, strconv.Itoa(m.Hints), seen, m.Answer,
		}
		for column := range row {
			row[column] = cell(row[column])
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(t.To).WriteAll(rows)
}

// cell is text that neither a terminal nor a spreadsheet will act on.
func cell(s string) string {
	const longest = 30_000 // bytes; Excel holds 32,767 characters in a cell
	s = text.VisibleLines(strings.NewReplacer("\r\n", "\n", "\t", " ").Replace(s))
	if len(s) > longest {
		s = strings.ToValidUTF8(s[:longest], "") + "..."
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimSpace(s))
	if strings.ContainsRune("=+-@＝＋－＠", first) {
		return "'" + s
	}
	return s
}
