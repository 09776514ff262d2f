package panels

import (
	"math"
	"slices"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// flight is a value on its way from one place on the screen to another.
type flight struct {
	text     string
	from, to canvas.Rect
}

// place is where a cell is drawn in one snapshot.
type place struct {
	id    uint32
	text  string
	stack lessons.Panel
	depth int
	at    canvas.Rect
}

func (a place) unmoved(b place) bool { return a.id == b.id && a.stack == b.stack && a.depth == b.depth }

func (a place) sharesRow(b place) bool { return a.at.Y == b.at.Y && a.stack == b.stack }

func (p *Painter) places(s *Snapshot, l Layout) []place {
	var list []place
	for n, v := range []stackView{p.viewOf(s.Data, l.data), p.viewOf(s.Return, l.returns)} {
		panel := []lessons.Panel{lessons.DataPanel, lessons.ReturnPanel}[n]
		for i, item := range v.Items {
			if at := v.slot(i); at.H > 0 {
				list = append(list, place{item.ID, v.values[i], panel, v.Depth - len(v.Items) + i, at})
			}
		}
	}
	return list
}

// flights works out what moves between the last step and this one. A cell that
// is in both comes from where it was, on either stack; a new one slides in, or
// comes from the character it was read from; one that has gone slides out, or
// drops into the hold area.
func (p *Painter) flights(l Layout, marks stripMarks) []flight {
	if p.Before == nil || p.Progress >= 1 {
		return nil
	}
	const slide = 12
	before, now := p.places(p.Before, l), p.places(p.Snapshot, l)
	aside := func(at canvas.Rect, by int) canvas.Rect { return canvas.Rect{X: at.X + by, Y: at.Y, W: at.W, H: 1} }
	justRead := marks.reading.H > 0 && p.Memory.Word.Reading != p.Before.Memory.Word.Reading
	var flights []flight
	for _, cell := range now {
		if slices.ContainsFunc(before, cell.unmoved) {
			continue
		}
		from := aside(cell.at, -slide)
		if i := slices.IndexFunc(before, func(old place) bool { return old.id == cell.id }); i >= 0 {
			from = before[i].at
		} else if cell.stack == lessons.DataPanel && justRead {
			from = marks.reading
		}
		flights = append(flights, flight{cell.text, from, cell.at})
	}
	held := p.Digit && p.Memory.Holding && marks.newest.H > 0 && p.Index > p.Before.Index
	for _, old := range before {
		switch {
		case slices.ContainsFunc(now, func(cell place) bool { return cell.id == old.id }):
		case held && old.stack == lessons.DataPanel && old.depth == p.Data.Depth:
			p.Put(marks.newest, " ", "")
			flights = append(flights, flight{byteGlyph(p.Memory.Hold.Bytes[0], false), old.at, marks.newest})
		case !slices.ContainsFunc(now, old.sharesRow):
			flights = append(flights, flight{old.text, old.at, aside(old.at, slide)})
		}
	}
	return flights
}

func landing(flights []flight, at canvas.Rect) bool {
	return slices.ContainsFunc(flights, func(f flight) bool { return f.to == at })
}

func (p *Painter) fly(flights []flight) {
	eased := p.Progress * p.Progress * (3 - 2*p.Progress)
	between := func(from, to int) int { return from + int(math.Round(float64(to-from)*eased)) }
	for _, f := range flights {
		at := canvas.Rect{X: between(f.from.X, f.to.X), Y: between(f.from.Y, f.to.Y), W: canvas.Width(f.text), H: 1}
		p.Put(at, f.text, p.Token)
	}
}
