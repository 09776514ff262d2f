package panels

import (
	"math"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// The rows that the board gives to the text with its pointer, and to the columns' names.
const ribbonRows, headRows = 2, 1

// Overview draws the board in a box; see [Painter.BoardRows] for the height that it wants.
func (p *Painter) Overview(box canvas.Rect) {
	r := p.Box(box, canvas.Text("Overview", p.Accent).Add(" · in decimal", p.Dim), p.Dim, false)
	const leastRows = 3
	c := p.fitColumns(r.W - 1)
	subject, found := p.Board.subject()
	if spare := r.H - (p.BoardRows() - frame); spare >= 2 {
		_, r = r.Top(1)
	}
	if found && r.H >= leastRows+ribbonRows {
		var ribbon canvas.Rect
		ribbon, r = r.Top(ribbonRows)
		p.ribbon(ribbon.From(boardGutter), subject, c)
	}
	if found && r.H > leastRows+headRows {
		var heads canvas.Rect
		heads, r = r.Top(headRows)
		p.Line(heads, p.headsLine(c, subject.Holding))
	}
	p.WrittenRows(r)
}

// BoardRows is how tall the box must be for all the rows near the current one, written or not.
func (p *Painter) BoardRows() int {
	return frame + ribbonRows + headRows + linesOf(slices.Concat(p.Board.Rows, p.Board.ahead))
}

// WrittenHeight is how tall the box must be for the rows of the conversion in hand that have been written.
func (p *Painter) WrittenHeight() int {
	rows := p.Board.Rows
	for i, row := range p.Board.Rows {
		if row.Kind == engine.StartRow {
			rows = p.Board.Rows[i:]
		}
	}
	return frame + ribbonRows + headRows + max(1, linesOf(rows))
}

func linesOf(rows []engine.Row) int {
	lines := len(rows)
	for i, row := range rows {
		if hasWarningLine(row) {
			lines++
		}
		if i > 0 && row.Kind == engine.StartRow {
			lines++
		}
	}
	return lines
}

func hasWarningLine(row engine.Row) bool {
	return len(row.Warnings) > 0 && row.Kind != engine.WarningRow
}

// WrittenRows draws the rows alone, the latest if not all fit. A new one is written from left to right.
func (p *Painter) WrittenRows(r canvas.Rect) {
	c, rows := p.fitColumns(r.W-1), p.Board.Rows
	spaced := r.H >= 2*(len(rows)+len(p.Board.ahead))+1
	var lines []canvas.Line
	for i := max(0, len(rows)-r.H); i < len(rows); i++ {
		row, previous, current := rows[i], engine.Row{}, i == len(rows)-1
		if i > 0 {
			previous = rows[i-1]
		}
		if spaced || i > 0 && row.Kind == engine.StartRow {
			lines = append(lines, nil)
		}
		line := p.rowLine(row, previous, c, current)
		if current && p.cameForward() {
			line = line.Slice(0, boardGutter+int(p.Progress*float64(min(r.W, line.Width()))))
		}
		lines = append(lines, line)
		if hasWarningLine(row) && r.H > 1 {
			indent := padRight(nil, boardGutter+c.lead+boardGap)
			lines = append(lines, append(indent, p.warningLine(row.Warnings[0])...))
		}
	}
	lines = lines[max(0, len(lines)-r.H):]
	r.W--
	p.Lines(r, lines)
}

func (p *Painter) cameForward() bool {
	return p.Before != nil && p.Before.Board != nil && p.Before.Board.At < p.Board.At && p.Progress < 1
}

// subject is the latest row that is part of a conversion. Before there is one, it is the first with nothing done.
func (b *Board) subject() (row engine.Row, found bool) {
	for _, row := range slices.Backward(b.Rows) {
		if row.Reading || row.Holding {
			return row, true
		}
	}
	for _, row := range b.ahead {
		if row.Reading || row.Holding {
			return engine.Row{Reading: row.Reading, Holding: row.Holding, Token: row.Token}, true
		}
	}
	return engine.Row{}, false
}

// ribbon draws the text a character to a cell, with the pointer under the one in hand.
func (p *Painter) ribbon(r canvas.Rect, row engine.Row, c boardColumns) {
	const pitch, leastCells = 4, 8
	name := canvas.Text("text", p.Dim)
	p.Line(r, name)
	r = r.From(max(name.Width()+1, c.lead+boardGap-1))
	chars, at := ribbonOf(row)
	from := at
	if p.Before != nil && p.Before.Board != nil {
		if old, _ := p.Before.Board.subject(); old.Holding == row.Holding && old.Token == row.Token {
			_, from = ribbonOf(old)
		}
	}
	pointer, end := canvas.Text("▲", p.Changed), ""
	if row.Holding {
		// The cells are counted from the right, so that held characters stay where they are.
		blank := max(leastCells, c.text) - len(chars)
		chars = append(slices.Repeat([]rune{0}, max(0, blank)), chars...)
		at, from = len(chars)+at, len(chars)+from
		end = " " + p.Memory.Hold.TopName
	}
	step := pitch
	if len(chars)*pitch+len(end)+2 > r.W {
		step = 1
	}
	line := p.ribbonCells(chars, at, step, row).Add(end, p.Dim)
	shift := max(0, min(at*step-r.W/2, line.Width()-r.W+1))
	p.Line(r, line.Slice(shift, line.Width()))
	if at < 0 || row.Holding && row.HLD == "" {
		return
	}
	place := float64(from) + float64(at-from)*min(1, p.Progress)
	column := max(0, int(math.Round(place*float64(step)))+step/2-shift)
	if row.Holding {
		pointer = pointer.Add(" "+p.Memory.Hold.PointerName, p.Dim)
	}
	p.Line(r.Row(1).From(column), pointer)
}

// ribbonOf is a row's characters, and the pointer's place: from the left when reading, from the right when holding.
func ribbonOf(row engine.Row) (chars []rune, at int) {
	if row.Holding {
		chars = []rune(row.Text)
		return chars, -len(chars)
	}
	return []rune(row.Token), len([]rune(row.Text)) - 1
}

func (p *Painter) ribbonCells(chars []rune, at, step int, row engine.Row) canvas.Line {
	var line canvas.Line
	for i, char := range chars {
		cell, style := string(char), p.Strong
		switch char {
		case 0:
			cell = " "
		case ' ':
			cell = "␣"
		}
		if i == at && (row.Char != "" || row.Kind == engine.ErrorRow && row.Reading) {
			style = p.Reading
		}
		if step > 1 {
			line, cell = append(line, canvas.Span{Text: "│", Style: p.Dim}), " "+cell+" "
		}
		line = append(line, canvas.Span{Text: cell, Style: style})
	}
	if step > 1 {
		line = line.Add("│", p.Dim)
	}
	return line
}
