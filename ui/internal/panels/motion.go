package panels

import (
	"cmp"
	"math"

	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// point is a cell of the screen.
type point struct{ x, y int }

func corner(r canvas.Rect) point { return point{r.X, r.Y} }

// flight is a value on its way from cause to effect. It is the only kind of motion.
type flight struct {
	// text is the value as it sets out. If becomes is set, it turns into that half way.
	text, becomes string
	// path is its corners; each leg runs across or down.
	path []point
	size fontSize // zero for ordinary type
}

// viaRow is a path that goes to a row, along it, and on to its end.
func viaRow(from, to point, lane int) []point { return []point{from, {from.x, lane}, {to.x, lane}, to} }

// viaColumn is the same, along a column.
func viaColumn(from, to point, lane int) []point {
	return []point{from, {lane, from.y}, {lane, to.y}, to}
}

// moving reports whether this frame lies between two steps.
func (p *Painter) moving() bool { return p.Before != nil && p.Progress < 1 }

func between(from, to int, progress float64) int {
	return from + int(math.Round(float64(to-from)*progress))
}

// at is where a flight has got to. It starts and ends gently.
func (f flight) at(progress float64) point {
	const rowHeight = 3 // in columns, so that a short drop can be seen
	length := func(a, b point) float64 { return math.Abs(float64(b.x-a.x)) + rowHeight*math.Abs(float64(b.y-a.y)) }
	total := 0.0
	for i := range len(f.path) - 1 {
		total += length(f.path[i], f.path[i+1])
	}
	gone := total * progress * progress * (3 - 2*progress)
	for i, from := range f.path[:len(f.path)-1] {
		to := f.path[i+1]
		if leg := length(from, to); gone < leg {
			return point{between(from.x, to.x, gone/leg), between(from.y, to.y, gone/leg)}
		}
		gone -= length(from, to)
	}
	return f.path[len(f.path)-1]
}

// fly draws a flight, once all else is drawn. Paths keep to clear lanes, and where one cannot, the value passes behind.
func (p *Painter) fly(f flight, progress float64) {
	const halfWay = 0.5
	text, at := f.text, f.at(progress)
	if progress >= halfWay {
		text = cmp.Or(f.becomes, text)
	}
	r := canvas.Rect{X: at.x, Y: at.y, W: canvas.Width(text), H: 1}
	if f.size.across > 0 {
		r.W, r.H = r.W*f.size.advance(), f.size.rows()
	}
	switch {
	case !p.Blank(r):
	case f.size.across > 0:
		f.size.write(p.Canvas, r, canvas.Text(text, p.Changed))
	default:
		p.Put(r, text, p.Token)
	}
}
