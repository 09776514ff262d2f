package panels

import (
	"math"

	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// largeType sets the stage in block letters. The text keeps to the right, and the gap before it is the lane.
type largeType struct {
	*Painter
	area canvas.Rect // the letters, and a row of pointers under them
	size blockfont.Size
}

func (l largeType) stageOf(s *Snapshot) stage { return s.largeStage() }

func (l largeType) lane() (int, blockfont.Size) { return l.area.Y, l.size }

func (l largeType) number(t stage) motion.Point {
	l.size.Write(l.Canvas, l.area, canvas.Text(t.number, l.Strong))
	return motion.Point{X: l.area.X + len(t.number)*l.size.Advance(), Y: l.area.Y}
}

func (l largeType) buffer(t stage, arriving bool, pointer float64) motion.Point {
	advance, shown := l.size.Advance(), t.largeText()
	end := l.area.X + l.area.W - 1
	start := end - len(shown)*advance
	line, under := canvas.Text(shown, l.Strong), l.area.Row(l.size.Rows())
	if t.marked == t.from && shown != "" {
		line = canvas.Text(shown[:1], l.Changed).Add(shown[1:], l.Strong)
	}
	if arriving && t.way == holding && shown != "" {
		line[0].Text = " " + line[0].Text[1:]
	}
	l.size.Write(l.Canvas, l.area.From(start-l.area.X), line)

	middle := l.size.Width() / 2
	switch hold := l.Memory.Hold; {
	case t.way == holding && t.pointer >= 0:
		name := hold.TopName
		column := end - int(math.Round(pointer*float64(advance))) + middle
		if column >= end {
			name = hold.PointerName + ", " + name
		}
		l.pointAt(under, end, name, "", l.Accent)
		// Where the top's name is in the way, the pointer goes unmarked. The line above gives its place.
		if l.Blank(canvas.Rect{X: column, Y: under.Y, W: 2, H: 1}) {
			l.pointAt(under, column, hold.PointerName, "", l.Strong)
		}
	case t.way == reading && shown != "" && (l.Memory.Reading || l.Board.Current().Reading):
		l.pointAt(under, start+middle, "next to read", "", l.Accent)
	case t.way == neither && shown != "":
		l.label(under.From(min(start, end-len("Printed"))-under.X), "Printed", l.Accent)
	}
	if t.number != "" {
		l.label(under, t.name, l.Accent)
	}
	if t.way == reading {
		start -= advance // where the digit stood
	}
	return motion.Point{X: start, Y: l.area.Y}
}
