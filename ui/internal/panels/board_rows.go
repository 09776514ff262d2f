package panels

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// boardColumns is the widths that line the rows up.
type boardColumns struct {
	lead, work, text, state    int
	before, base, digit, after int // the parts of the arithmetic
	number                     int // a longer number loses its middle
	notes                      bool
}

const (
	boardGutter = 2
	boardGap    = 3
)

func (c boardColumns) width() int {
	return boardGutter + c.lead + c.work + c.text + c.state + 3*boardGap
}

// fitColumns shortens the numbers and the text only as far as the width demands.
func (p *Painter) fitColumns(width int) boardColumns {
	const longest, shortest, leastNote = 48, 7, 76
	rows := slices.Concat(p.Board.Rows, p.Board.ahead)
	c := p.measureColumns(rows, longest)
	for most := max(c.before, c.after, c.text); c.width() > width && most > shortest; {
		most = max(shortest, most-max(1, (c.width()-width)/4))
		c = p.measureColumns(rows, most)
	}
	c.notes = width-c.width() >= leastNote
	return c
}

func (p *Painter) measureColumns(rows []engine.Row, most int) boardColumns {
	const longestLead = 12
	c := boardColumns{number: most}
	widen := func(column *int, s string, limit int) { *column = max(*column, min(canvas.Width(s), limit)) }
	for _, row := range rows {
		widen(&c.lead, leadOf(row), longestLead)
		if spansBoard(row) {
			continue
		}
		widen(&c.text, row.Text, most+len("-$."))
		widen(&c.state, p.stateOf(row), roomy)
		if row.Kind == engine.DigitRow {
			widen(&c.before, row.Before, most)
			widen(&c.base, row.Base, most)
			widen(&c.digit, row.Digit, most)
			widen(&c.after, row.Exact, most)
		}
	}
	for _, row := range rows {
		if !spansBoard(row) {
			c.work = max(c.work, p.workOf(row, c, false).Width())
		}
	}
	return c
}

// spansBoard reports whether a row is a sentence, which ignores the columns.
func spansBoard(row engine.Row) bool {
	return row.Kind == engine.WarningRow || row.Kind == engine.ErrorRow || row.Kind == engine.ResultRow ||
		row.Kind == engine.EndRow && row.Reading
}

func leadOf(row engine.Row) string {
	switch {
	case row.Kind == engine.ResultRow, row.Kind == engine.EndRow && row.Reading:
		return "result"
	case row.Reading && row.Kind == engine.StartRow:
		return "start"
	case row.Reading && row.Char != "":
		return `"` + row.Char + `"`
	}
	return row.Word
}

func (p *Painter) stateOf(row engine.Row) string {
	switch {
	case row.Holding:
		return p.Memory.Hold.PointerName + " = " + row.HLD
	case row.Reading && row.DPL != "" && row.Kind != engine.BaseRow:
		return "DPL " + padLeft(row.DPL, len("-1"))
	}
	return ""
}

func padLeft(s string, width int) string {
	return strings.Repeat(" ", max(0, width-canvas.Width(s))) + s
}

func padRight(l canvas.Line, width int) canvas.Line {
	return l.Add(strings.Repeat(" ", max(0, width-l.Width())), "")
}

// figure is a number at the right of its column.
func (c boardColumns) figure(n string, width int) string {
	if len(n) > c.number {
		head := (c.number - 1) / 2
		n = n[:head] + "…" + n[len(n)-(c.number-1-head):]
	}
	return padLeft(n, width)
}

// workOf is a row's arithmetic, or a few words in its place. The current row's outcome is picked out.
func (p *Painter) workOf(row engine.Row, c boardColumns, current bool) canvas.Line {
	var plain, outcome canvas.Style
	if current {
		plain, outcome = p.Strong, p.Changed
	}
	before, base := c.figure(row.Before, c.before), c.figure(row.Base, c.base)
	digit, exact := c.figure(row.Digit, c.digit), c.figure(row.Exact, c.after)
	switch {
	case row.Kind == engine.DigitRow && row.Holding:
		return canvas.Text(before+" ÷ "+base+" = "+exact+" r ", plain).Add(digit, outcome)
	case row.Kind == engine.DigitRow:
		line := canvas.Text(before+" × "+base+" + "+digit+" = ", plain).Add(exact, outcome)
		if row.Exact != row.After {
			line = line.Add(" wraps to "+c.figure(row.After, 0), p.Bad)
		}
		return line
	case row.Kind == engine.StartRow && row.Holding:
		return canvas.Text(c.figure(row.After, c.before), plain)
	case row.Kind == engine.BaseRow:
		return canvas.Text("base "+row.Before+" → ", plain).Add(row.After, outcome)
	case row.Holding && row.Char != "":
		return canvas.Text(`"`+row.Char+`"`, outcome).Add(" "+remarkOn(row), plain)
	}
	return canvas.Text(remarkOn(row), plain)
}

func remarkOn(row engine.Row) string {
	switch {
	case row.Kind == engine.StartRow:
		return "read in base " + row.Base
	case row.Kind == engine.EndRow:
		return "the text is ready"
	case row.Kind == engine.HoldRow:
		return "held as it is"
	case row.Kind == engine.PrefixRow:
		return "a prefix, not a digit"
	case row.Kind == engine.SignRow && row.Holding:
		return "for the sign"
	case row.Kind == engine.SignRow:
		return "a sign: kept for later"
	case row.Kind == engine.MarkRow && row.DPL == "0":
		return "a mark: count from here"
	}
	return "a mark, not a digit"
}

// textOf is the text so far. Held text grows leftwards, so it keeps to the right.
func (p *Painter) textOf(row engine.Row, width int, current bool) canvas.Line {
	var plain, fresh canvas.Style
	if current {
		plain, fresh = p.Strong, p.Changed
	}
	if rest, found := strings.CutPrefix(row.Text, row.Char); row.Holding && found {
		line := canvas.Text(row.Char, fresh).Add(rest, plain).Window(width, 0)
		return append(padRight(nil, width-line.Width()), line...)
	}
	line := canvas.Text(row.Text, plain)
	if rest, found := strings.CutSuffix(row.Text, row.Char); found {
		line = canvas.Text(rest, plain).Add(row.Char, fresh)
	}
	return padRight(line.Window(width, line.Width()), width)
}

// rowLine writes one row; previous is the row above it.
func (p *Painter) rowLine(row, previous engine.Row, c boardColumns, current bool) canvas.Line {
	line, plain := canvas.Text("  ", ""), canvas.Style("")
	if current {
		line, plain = canvas.Text("› ", p.Changed), p.Strong
	}
	lead := canvas.Text(leadOf(row), p.Accent).Window(c.lead, 0)
	line = append(line, padRight(lead, c.lead+boardGap)...)
	switch {
	case row.Kind == engine.WarningRow:
		return append(line, p.warningLine(row)...)
	case row.Kind == engine.ErrorRow:
		return line.Add("✗ "+row.Note, p.Bad)
	case spansBoard(row):
		return line.Add(strings.TrimPrefix(row.Note, "Result: "), plain)
	}
	line = append(line, padRight(p.workOf(row, c, current), c.work+boardGap)...)
	line = append(line, padRight(p.textOf(row, c.text, current), c.text+boardGap)...)
	state := canvas.Text(p.stateOf(row), plain)
	if current && p.stateOf(row) != p.stateOf(previous) {
		state[0].Style = p.Changed
	}
	if !c.notes {
		return append(line, state...)
	}
	return append(line, padRight(state, c.state+boardGap)...).Add(row.Note, p.Dim)
}

func (p *Painter) warningLine(row engine.Row) canvas.Line {
	return canvas.Text("!", p.Warning).Add(" "+row.Cause, "")
}

// headsLine names the columns for one direction of conversion.
func (p *Painter) headsLine(c boardColumns, holding bool) canvas.Line {
	work, text := "total × base + digit", "read"
	if holding {
		work, text = "number ÷ base", padLeft("held", c.text)
	}
	line := padRight(nil, boardGutter+c.lead+boardGap).Add(work, p.Dim)
	if canvas.Width(work) >= c.work+boardGap {
		return line
	}
	return padRight(line, boardGutter+c.lead+c.work+2*boardGap).Add(text, p.Dim)
}
