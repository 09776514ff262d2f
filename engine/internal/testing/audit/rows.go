package audit

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// rowScene is the machine around a row: after its last step, and one step before that.
type rowScene struct {
	run           *engine.Run
	n             int
	bits          int
	before, after *machine
}

// rowRule reads one wording. It is given what the pattern's groups matched, and says whether that is true.
type rowRule struct {
	pattern *regexp.Regexp
	holds   func(s rowScene, said []string) bool
}

// AuditRows reads the working and the note of a run's first rows.
func (a *Auditor) AuditRows(run *engine.Run) {
	const most = 40
	c, behind := run.Cursor(), run.Cursor()
	for n := range min(run.Rows(), most) {
		row, s := run.Row(n), a.rowScene(c, behind, n)
		for _, text := range rowTexts(row) {
			if problem := a.rowProblem(s, text); problem != "" {
				a.report(&Step{after: s.after}, "row "+a.figures.ReplaceAllString(text, "#"), text, []string{problem})
			}
		}
	}
}

// JudgeRow gives what is wrong with a working or a note, were it that of row n; "" if nothing is.
func (a *Auditor) JudgeRow(run *engine.Run, n int, text string) string {
	return a.rowProblem(a.rowScene(run.Cursor(), run.Cursor(), n), text)
}

func (a *Auditor) rowScene(c, behind *engine.Cursor, n int) rowScene {
	run, w := c.Run(), walker{Auditor: a}
	c.SeekRow(n)
	behind.SeekRow(n - 1)
	for last := run.Row(n).Last; a.probe(behind).Index() < last-1; {
		behind.Into()
	}
	return rowScene{run, n, run.Program().Dialect.Bits(), w.look(behind), w.look(c)}
}

// rowTexts leaves out a note that repeats a step's own words, since those are read with the step.
func rowTexts(row engine.Row) []string {
	var working strings.Builder
	for _, term := range row.Working {
		working.WriteString(term.Text)
	}
	ofLiteral := row.After != "" || strings.HasSuffix(row.Note, "as a floating-point number.")
	if row.Kind >= engine.WarningRow || row.Kind == engine.EndRow && row.Reading && !ofLiteral {
		return []string{working.String()}
	}
	return []string{working.String(), row.Note}
}

func (a *Auditor) rowProblem(s rowScene, text string) string {
	for _, rule := range a.rowRules {
		said := rule.pattern.FindStringSubmatch(text)
		if said == nil {
			continue
		}
		if rule.holds(s, said[1:]) {
			return ""
		}
		return fmt.Sprintf("row %d has BASE %s, the stack %v, top first, and %q held",
			s.n, s.base(), s.after.data, s.after.state().Held)
	}
	return "no rule reads this row"
}

func (s rowScene) base() string { return s.after.cursor.Memory().Variables[0].Value }

// lies reports whether a number fills one cell or two of a stack, with at most so many cells above it.
func (s rowScene) lies(text string, stack []engine.Cell, above int) bool {
	for depth := range min(len(stack), above+1) {
		cells := new(big.Int)
		for size, cell := range stack[depth:min(len(stack), depth+2)] {
			cells.Lsh(cells, uint(s.bits)).Add(cells, new(big.Int).SetUint64(uint64(cell)))
			span := new(big.Int).Lsh(big.NewInt(1), uint(s.bits*(size+1)))
			signed := new(big.Int).Sub(cells, span)
			if text == cells.String() || text == signed.String() && cells.BitLen() == s.bits*(size+1) {
				return true
			}
		}
	}
	return false
}

func (s rowScene) onTop(text string) bool { return s.lies(text, s.after.data, 0) }

// near reports whether a number is among the cells that a conversion is working with.
func (s rowScene) near(text string) bool {
	const reach = 4
	return s.lies(text, s.after.data, reach)
}

// heldFirst reports whether a quoted character is the newest in the hold area.
func (s rowScene) heldFirst(char string) bool {
	held := s.after.state().Held
	return held != "" && quote(held[:1]) == char
}

// read is the text being converted, as far as the character fetched last.
func (s rowScene) read() string {
	word := s.after.cursor.Memory().Word
	return string(word.Bytes[:min(len(word.Bytes), word.Reading+1)])
}

// readLast reports whether some quoted characters are the last that were fetched.
func (s rowScene) readLast(chars string) bool {
	return strings.HasSuffix(quote(s.read()), chars[1:])
}

// ran reports whether one of the row's steps was this token.
func (s rowScene) ran(token string) bool {
	c := s.run.Cursor()
	c.SeekRow(max(-1, s.n-2))
	for c.Into() && c.State().Index <= s.run.Row(s.n).Last {
		if c.State().Token == token {
			return true
		}
	}
	return false
}

// keepsSign reports whether a negative cell lies just under the number, or on top of the return stack.
func (s rowScene) keepsSign(cell string) bool {
	kept := slices.Concat(s.after.data[1:min(len(s.after.data), 3)], s.after.returns[:min(len(s.after.returns), 1)])
	return slices.ContainsFunc(kept, func(c engine.Cell) bool {
		return c>>(s.bits-1) == 1 && (cell == "" || s.lies(cell, []engine.Cell{c}, 0))
	})
}

// variable is the first byte of the variable with this name, or 0.
func (s rowScene) variable(name string) byte {
	for _, at := range s.after.probe.Bodies(name) {
		return s.after.probe.Peek(at, 1)[0]
	}
	return 0
}

// waits reports whether a sign is in the variable, or with none named, the return stack has a true flag.
func (s rowScene) waits(variable string) bool {
	if variable != "" {
		return s.readLast(quote(string([]byte{s.variable(variable)})))
	}
	top := s.after.returnItems()[:min(len(s.after.returns), 2)]
	return slices.ContainsFunc(top, func(item engine.Item) bool { return item.Class == engine.Flag && item.Cell != 0 })
}

// negates reports whether the last step turned one number into the other, and they differ only in sign or by a wrap.
func (s rowScene) negates(from, to string) bool {
	sum := new(big.Int).Add(number(from), number(to))
	return s.lies(from, s.before.data, 0) && s.onTop(to) && (sum.Sign() == 0 || int(sum.TrailingZeroBits()) >= s.bits)
}
