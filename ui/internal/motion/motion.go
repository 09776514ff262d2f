// Package motion moves a value from its cause to its effect.
package motion

import (
	"cmp"
	"math"

	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Point is a cell of the screen.
type Point struct{ X, Y int }

// Corner is the top left of r.
func Corner(r canvas.Rect) Point { return Point{r.X, r.Y} }

// Flight is a value on its way from cause to effect. It is the only kind of motion.
type Flight struct {
	// Text is the value as it sets out. If Becomes is set, it turns into that half way.
	Text, Becomes string
	// Path is its corners; each leg runs across or down.
	Path []Point
	Size blockfont.Size // zero for ordinary type
}

// ViaRow is a path that goes to a row, along it, and on to its end.
func ViaRow(from, to Point, lane int) []Point { return []Point{from, {from.X, lane}, {to.X, lane}, to} }

// ViaColumn is the same, along a column.
func ViaColumn(from, to Point, lane int) []Point {
	return []Point{from, {lane, from.Y}, {lane, to.Y}, to}
}

func between(from, to int, progress float64) int {
	return from + int(math.Round(float64(to-from)*progress))
}

// at is where a flight has got to. It starts and ends gently.
func (f Flight) at(progress float64) Point {
	const rowHeight = 3 // in columns, so that a short drop can be seen
	length := func(a, b Point) float64 { return math.Abs(float64(b.X-a.X)) + rowHeight*math.Abs(float64(b.Y-a.Y)) }
	total := 0.0
	for i := range len(f.Path) - 1 {
		total += length(f.Path[i], f.Path[i+1])
	}
	gone := total * progress * progress * (3 - 2*progress)
	for i, from := range f.Path[:len(f.Path)-1] {
		to := f.Path[i+1]
		if leg := length(from, to); gone < leg {
			return Point{between(from.X, to.X, gone/leg), between(from.Y, to.Y, gone/leg)}
		}
		gone -= length(from, to)
	}
	return f.Path[len(f.Path)-1]
}

// Draw comes after all else. Paths keep to clear lanes, and where one cannot, the value passes behind.
func (f Flight) Draw(c *canvas.Canvas, t theme.Theme, progress float64) {
	const halfWay = 0.5
	text, at := f.Text, f.at(progress)
	if progress >= halfWay {
		text = cmp.Or(f.Becomes, text)
	}
	r := canvas.Rect{X: at.X, Y: at.Y, W: canvas.Width(text), H: 1}
	large := f.Size != blockfont.Size{}
	if large {
		r.W, r.H = r.W*f.Size.Advance(), f.Size.Rows()
	}
	switch {
	case !c.Blank(r):
	case large:
		f.Size.Write(c, r, canvas.Text(text, t.Changed))
	default:
		c.Put(r, text, t.Token)
	}
}
