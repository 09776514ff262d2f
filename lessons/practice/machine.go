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

func readingRows(turns []digitRead, base int) []string {
	var rows []string
	last := turns[len(turns)-1]
	beforeWidth, afterWidth := len(inBase(last.before, 10)), len(inBase(last.after, 10))
	digitWidth := len(inBase(base-1, 10))
	for _, t := range turns {
		rows = append(rows, fmt.Sprintf(`"%c"  %*d × %d + %*d = %*d`,
			t.character, beforeWidth, t.before, base, digitWidth, t.digit(), afterWidth, t.after))
	}
	return rows
}

// holdingRows is a row for each character that the machine has held by the step until.
// Number is what the picture starts with, less its sign.
func holdingRows(until *engine.Cursor, number, base int) []string {
	var sums, texts []string
	width := len(inBase(number, 10))
	last := until.State().Index
	for c := until.Run().Cursor(); c.FindDigit(engine.Forwards) && c.State().Index <= last; {
		if c.Memory().Reading {
			continue
		}
		held := c.State().Held
		sum := fmt.Sprintf("hold %q", held[:1])
		if withoutMarks(held[:1]) != "" {
			quotient, digit := valueOf(c.Number(), 10), valueOf(held[:1], 36)
			sum = fmt.Sprintf("%*d ÷ %d = %*d remainder %d", width, number, base, width, quotient, digit)
			number = quotient
		}
		sums, texts = append(sums, sum), append(texts, `"`+held+`"`)
	}
	rows := make([]string, len(sums))
	for i := range rows {
		rows[i] = fmt.Sprintf("%-*s  %*s", widest(sums), sums[i], widest(texts), texts[i])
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
