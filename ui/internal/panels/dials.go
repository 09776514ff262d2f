package panels

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// dials is BASE, DPL, HLD and PAD, or what the dialect has in their place.
func (s *Snapshot) dials() []engine.Gauge {
	hold := s.Memory.Hold
	top := engine.Gauge{Name: hold.TopName, Value: strconv.FormatUint(uint64(hold.Top), 10)}
	return append(slices.Clone(s.Memory.Variables), top)
}

// dialsWidth is the columns that the dials take from a stage this wide.
func dialsWidth(width int) int {
	const least = 23 // "*HLD 26408 = PAD-12", and a gap
	return max(least, width*2/7)
}

// drawDials lists the dials. In a tall column each has large letters, and otherwise those that have changed do.
func (p *Painter) drawDials(column canvas.Rect, dials []engine.Gauge) {
	all := slices.Concat(dials, p.Memory.Extras)
	share := (column.H - len(p.Memory.Extras)) / len(dials)
	_, tall := fitFont(canvas.Rect{H: share - 1}, 1, p.ASCII())
	var changed []engine.Gauge
	for i, g := range all {
		var row, face canvas.Rect
		row, column = column.Top(1)
		p.Line(row, p.gauges([]engine.Gauge{g}))
		switch {
		case i >= len(dials):
		case tall:
			face, column = column.Top(share - 1)
			p.dialFace(face, g)
		case g.Changed:
			changed = append(changed, g)
		}
	}
	// The last to fit is the pointer, which the stage shows moving anyway.
	const leastFace = 5 // rows, with its name
	changed = changed[:min(len(changed), column.H/leastFace)]
	for i, g := range changed {
		var face canvas.Rect
		face, column = column.Top(column.H / (len(changed) - i))
		if face.H > leastFace+1 {
			_, face = face.Top(1)
		}
		name, face := face.Top(1)
		p.Put(name.From(1), g.Name+" is now", p.Changed)
		p.dialFace(face, g)
	}
}

// dialFace draws a value as large as fits if it has changed, and otherwise in the smallest block letters.
func (p *Painter) dialFace(face canvas.Rect, g engine.Gauge) {
	value, style := cmp.Or(g.Landmark, g.Value), p.Changed
	face = face.From(1)
	size, fits := fitFont(face, len(value), p.ASCII())
	if !g.Changed {
		sizes := fontSizes(p.ASCII())
		size, style = sizes[len(sizes)-1], ""
	}
	if line := canvas.Text(value, style); fits && len(value)*size.advance() <= face.W+1 && !unlettered(line) {
		size.write(p.Canvas, face, line)
	}
}
