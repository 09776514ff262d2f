package practice

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// stepLimit is far more than any question takes, and soon stops a learner's endless loop.
const stepLimit engine.Limit = 100_000

// record runs a program that this package or a checked lesson wrote, which always starts.
func record(p engine.Program) *engine.Run {
	run, err := p.Record(stepLimit)
	if err != nil {
		panic(fmt.Sprintf("the question %q does not start: %v", p.Text, err))
	}
	run.PostponeAdvice()
	return run
}

// endOf is the last step of a run.
func endOf(run *engine.Run) *engine.Cursor {
	c := run.Cursor()
	c.Seek(run.Steps())
	return c
}

func runLine(forth string) *engine.Cursor { return endOf(record(engine.Program{Text: forth})) }

func readToken(token string, base int) *engine.Run {
	return record(engine.Program{Kind: engine.In, Text: token, Base: engine.Base(base)})
}

func printed(c *engine.Cursor) string { return strings.TrimSpace(c.Run().Output()) }

// digitRead is one turn of CONVERT.
type digitRead struct {
	character     byte
	before, after int // the total
	at            *engine.Cursor
}

// digitsRead lists the turns that the machine took to convert a token.
func digitsRead(run *engine.Run) []digitRead {
	var turns []digitRead
	total := 0
	c := run.Cursor()
	for _, character := range []byte(withoutMarks(run.Program().Text)) {
		for c.FindDigit(engine.Forwards) && !c.State().Digit {
			continue // punctuation
		}
		turn := digitRead{character, total, valueOf(c.Number(), 10), c.Clone()}
		turns = append(turns, turn)
		total = turn.after
	}
	return turns
}

func (t digitRead) digit() int { return valueOf(string(t.character), 36) }

// readingRows is the arithmetic of each digit that has been read by the step until.
// Like [holdingRows] it has a layout of its own, because a printed sheet never changes.
func readingRows(until *engine.Cursor) []string {
	rows := rowsUntil(until, func(row engine.Row) bool { return row.Reading && row.Kind == engine.DigitRow })
	last := rows[len(rows)-1]
	digitWidth := len(inBase(valueOf(last.Base, 10)-1, 10))
	var lines []string
	for _, row := range rows {
		lines = append(lines, fmt.Sprintf(`"%s"  %*s × %s + %*s = %*s`,
			row.Char, len(last.Before), row.Before, row.Base, digitWidth, row.Digit, len(last.After), row.After))
	}
	return lines
}

// holdingRows is the arithmetic and the text for each character that has been held by the step until.
func holdingRows(until *engine.Cursor) []string {
	var sums, texts []string
	width := 0
	for _, row := range rowsUntil(until, func(row engine.Row) bool { return row.Holding && row.Char != "" }) {
		sum := fmt.Sprintf("hold %q", row.Char)
		if row.Kind == engine.DigitRow {
			width = max(width, len(row.Before))
			sum = fmt.Sprintf("%*s ÷ %s = %*s remainder %s", width, row.Before, row.Base, width, row.After, row.Digit)
		}
		sums, texts = append(sums, sum), append(texts, `"`+row.Text+`"`)
	}
	lines := make([]string, len(sums))
	for i := range lines {
		lines[i] = fmt.Sprintf("%-*s  %*s", widest(sums), sums[i], widest(texts), texts[i])
	}
	return lines
}

func rowsUntil(until *engine.Cursor, wanted func(engine.Row) bool) []engine.Row {
	var rows []engine.Row
	run, last := until.Run(), until.State().Index
	for n := range run.Rows() {
		if row := run.Row(n); row.At <= last && wanted(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func widest(texts []string) int {
	width := 0
	for _, text := range texts {
		width = max(width, len([]rune(text)))
	}
	return width
}

// withoutMarks keeps the digits and capital letters of a text.
func withoutMarks(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' || r >= 'A' && r <= 'Z' {
			return r
		}
		return -1
	}, text)
}
