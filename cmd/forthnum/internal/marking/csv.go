package marking

import (
	"encoding/csv"
	"io"
	"regexp"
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
	// Totals gives each student one row.
	Totals bool
}

const byteOrderMark, firstColumns = "\uFEFF", "file,student,"

// IsSheet reports whether a file starts as a [Table] does.
func IsSheet(start string) bool {
	return strings.HasPrefix(strings.TrimPrefix(start, byteOrderMark), firstColumns)
}

func (t Table) shows(q *Question) bool { return !q.unwanted && (q.Exercise != nil || t.Predictions) }

// Begin writes the header. A spreadsheet needs the byte-order mark to read UTF-8. A reader
// that does not know the mark takes it as part of the first name, so file goes first and not student.
func (t Table) Begin(marked bool) error {
	header := firstColumns + "lesson,exercise,result,input,wanted,got,problem,hints,solution_seen,answer"
	if t.Totals {
		header = firstColumns + "passed,of,failed,unanswered,to_check"
	}
	if marked {
		header = byteOrderMark + header
	}
	_, err := io.WriteString(t.To, header+"\n")
	return err
}

func (t Table) writeTotals(sheet Sheet) error {
	counts, of, toCheck := map[Result]int{}, 0, 0
	for i, m := range sheet.Marks {
		switch {
		case !t.shows(t.Paper[i]):
			continue
		case m.Result == None && m.Answer != "":
			toCheck++
		default:
			counts[m.Result]++
		}
		of++
	}
	row := []string{cell(text.Visible(sheet.File)), cell(text.Visible(sheet.Student))}
	for _, count := range []int{counts[Pass], of, counts[Fail], counts[None], toCheck} {
		row = append(row, strconv.Itoa(count))
	}
	return csv.NewWriter(t.To).WriteAll([][]string{row})
}

// Write writes one student's rows.
func (t Table) Write(sheet Sheet) error {
	if t.Totals && sheet.Student != "" {
		return t.writeTotals(sheet)
	}
	var rows [][]string
	for i, m := range sheet.Marks {
		q := t.Paper[i]
		if !t.shows(q) {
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
	if strings.ContainsRune("=+-@＝＋－＠", first) || wouldChange(strings.TrimSpace(s)) {
		return "'" + s
	}
	return s
}

const month = `(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`

var (
	// A spreadsheet takes text like this for a number, a date or a time,
	numeric = regexp.MustCompile(`^[$(]*[.,]?\d[\d.,:/-]*([eE][+-]?\d+)?[)%$]?$`)
	worded  = regexp.MustCompile(`(?i)^(true|false|\d+ \d+/\d+|[\d:]+ ?[ap]m|` +
		`\d+[ -]` + month + `([ -]\d+)?|` + month + `[ -][\d, -]+)$`)
	// and shows it again as it was only if it is like this.
	plainNumber = regexp.MustCompile(`^(0|[1-9]\d{0,9})(\.\d{0,3}[1-9])?$`)
)

func wouldChange(s string) bool {
	return numeric.MatchString(s) && !plainNumber.MatchString(s) || worded.MatchString(s)
}
