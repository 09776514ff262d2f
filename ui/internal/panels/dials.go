package panels

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// dialsOf is BASE, DPL, HLD and PAD, or what the dialect has in their place.
func dialsOf(m engine.Memory) []engine.Gauge {
	top := engine.Gauge{Name: m.Hold.TopName, Value: strconv.FormatUint(uint64(m.Hold.Top), 10)}
	return append(slices.Clone(m.Variables), top)
}

// takeDials marks the dials that the snapshot's step has changed, or its row if it has a board. c is at that step.
func takeDials(c *engine.Cursor, s *Snapshot) []engine.Gauge {
	dials := dialsOf(s.Memory)
	if s.Board != nil || s.Beyond == 0 {
		earlier := c.Clone()
		if s.Board != nil {
			earlier.SeekRow(s.Board.At - 1)
		} else {
			earlier.Seek(s.Step - 1)
		}
		for i, old := range dialsOf(earlier.Memory()) {
			dials[i].Changed = dials[i].Value != old.Value
		}
	}
	countDigit(dials, c, s)
	return dials
}

// countDigit shows DPL as it will stand, and says so, from when the total takes a digit in until DPL has counted it.
func countDigit(dials []engine.Gauge, c *engine.Cursor, s *Snapshot) {
	word := s.Memory.Word
	at := slices.IndexFunc(dials, func(g engine.Gauge) bool { return g.Name == "DPL" })
	if at < 0 || !s.Memory.Reading || word.Taken == 0 || word.Taken != word.Reading+1 {
		return
	}
	n, complete := c.Row()
	row := c.Run().Row(n)
	taken := len(row.Text) == s.sourceBanner().reach
	if !complete && taken && row.Kind == engine.DigitRow && row.DPL != "" && row.DPL != dials[at].Value {
		dials[at] = engine.Gauge{Name: "once counted, DPL", Value: row.DPL, Changed: true}
	}
}

// besideDials draws the dials at the right of area, and returns the rest.
func (p *Painter) besideDials(area canvas.Rect) canvas.Rect {
	const least = 23 // "*HLD 26408 = PAD-12", and a gap
	rest, column := area.Left(area.W - max(least, area.W*2/7))
	p.drawDials(column.From(1))
	return rest
}

// drawDials lists the dials. In a tall column each has large letters, and otherwise those that have changed do.
func (p *Painter) drawDials(column canvas.Rect) {
	dials := p.Dials
	all := slices.Concat(dials, p.Memory.Extras)
	share := (column.H - len(p.Memory.Extras)) / len(dials)
	_, tall := fitFont(canvas.Rect{H: share - 1}, 1, p.ASCII())
	var changed []engine.Gauge
	for i, g := range all {
		var row, face canvas.Rect
		row, column = column.Top(1)
		p.Line(row, p.dialLine(g, row.W))
		switch {
		case i >= len(dials):
		case tall:
			face, column = column.Top(share - 1)
			p.dialFace(face, g)
		case g.Changed:
			changed = append(changed, g)
		}
	}
	const leastFace = 5 // rows, with its name
	changed = changed[:min(len(changed), column.H/leastFace)]
	for i, g := range changed {
		var face canvas.Rect
		face, column = column.Top(column.H / (len(changed) - i))
		if face.H > leastFace+1 {
			_, face = face.Top(1)
		}
		name, face := face.Top(1)
		p.Put(name.From(1), g.Name+" is", p.Changed)
		p.dialFace(face, g)
	}
}

// dialLine gives up an address for its landmark if there is no room for both.
func (p *Painter) dialLine(g engine.Gauge, width int) canvas.Line {
	if line := p.gauges([]engine.Gauge{g}); line.Width() <= width+1 || g.Landmark == "" {
		return line.Slice(0, line.Width()-1) // without the gap before a next one
	}
	g.Value, g.Landmark = g.Landmark, ""
	return p.dialLine(g, width)
}

// dialFace draws a value as large as fits if it has changed, and otherwise in the smallest block letters.
func (p *Painter) dialFace(face canvas.Rect, g engine.Gauge) {
	value, style := cmp.Or(g.Landmark, g.Value), p.Changed
	face = face.From(1)
	sizes := fontSizes(p.ASCII())
	smallest := sizes[len(sizes)-1]
	if len(value)*smallest.advance() > face.W {
		value = g.Value
	}
	size, fits := fitFont(face, len(value), p.ASCII())
	if !g.Changed {
		size, style = smallest, ""
	}
	if line := canvas.Text(value, style); fits && len(value)*size.advance() <= face.W+1 && !unlettered(line) {
		size.write(p.Canvas, face, line)
	}
}
