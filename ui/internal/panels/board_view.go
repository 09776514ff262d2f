package panels

import (
	"math"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// The rows that the board gives to the text with its pointer, and to the columns' names.
const ribbonRows, headRows = 2, 1

// Overview draws the board in a box, leaving room for the rows to come.
func (p *Painter) Overview(box canvas.Rect) { p.OverviewOf(box, p.Board.lines()) }

// OverviewOf draws the board in a box that should show so many lines of rows.
func (p *Painter) OverviewOf(box canvas.Rect, lines int) {
	const leastLines = 3
	r := p.Box(box, canvas.Text("Overview", p.Accent).Add(" · in decimal", p.Dim), p.Dim, false)
	c := p.fitColumns(r.W - 1)
	subject, found := p.Board.subject()
	// The columns' names give way to the rows as they are written, and so does held text, which they repeat.
	spare := r.H - min(lines, linesOf(p.Board.Rows))
	if lines > r.H {
		spare = r.H - leastLines // it has to scroll anyway
	}
	if r.H-lines >= ribbonRows+headRows+2 {
		_, r = r.Top(1)
	}
	var top canvas.Rect
	if found && (spare >= ribbonRows || subject.Reading && r.H >= leastLines+ribbonRows) {
		top, r = r.Top(ribbonRows)
		p.ribbon(top.From(boardGutter), subject, c)
		spare -= ribbonRows
	}
	if found && spare >= headRows {
		top, r = r.Top(headRows)
		p.Line(top, p.headsLine(c, subject.Holding))
	}
	p.writeRows(r, c, lines)
}

// lines is what the rows near the current one take, written or not.
func (b *Board) lines() int { return linesOf(slices.Concat(b.Rows, b.ahead)) }

// BoardLines is what the written rows of the conversion in hand take, at the most.
func (s Scene) BoardLines() int {
	return s.most(func(p *Painter) int {
		rows := p.Board.Rows
		for i, row := range p.Board.Rows {
			if row.Kind == engine.StartRow {
				rows = p.Board.Rows[i:]
			}
		}
		return max(1, linesOf(rows))
	})
}

// BoardHeight is how tall the overview must be for its [Scene.BoardLines], and for all that goes above them.
func (s Scene) BoardHeight() (least, whole int) {
	least = frame + s.BoardLines()
	whole = least + ribbonRows + headRows
	if subject, _ := s[0].Board.subject(); subject.Reading {
		least += ribbonRows
	}
	return least, whole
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
func (p *Painter) WrittenRows(r canvas.Rect) { p.writeRows(r, p.fitColumns(r.W-1), p.Board.lines()) }

// writeRows spaces the rows out if r has room for twice the lines that are expected.
func (p *Painter) writeRows(r canvas.Rect, c boardColumns, expected int) {
	rows, spaced := p.Board.Rows, r.H >= 2*expected-1
	var lines []canvas.Line
	for i := max(0, len(rows)-r.H); i < len(rows); i++ {
		row, previous, current := rows[i], engine.Row{}, i == len(rows)-1
		if i > 0 {
			previous = rows[i-1]
		}
		if i > 0 && (spaced || row.Kind == engine.StartRow) {
			lines = append(lines, nil)
		}
		line := p.rowLine(row, previous, c, current)
		if current && p.cameForward() {
			line = line.Slice(0, boardGutter+int(p.Progress*float64(min(r.W, line.Width()))))
		}
		lines = append(lines, line)
		if hasWarningLine(row) && r.H > 1 {
			indent := padRight(nil, boardGutter+c.lead+boardGap)
			lines = append(lines, append(indent, p.warningLine(row)...))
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
