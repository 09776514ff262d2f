// Package panels draws the machine into a frame: its code, rows, stacks, memory and explanation.
package panels

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/theme"
	"github.com/forthnum/forthnum/ui/internal/working"
)

// Painter draws one step.
type Painter struct {
	*canvas.Canvas
	theme.Theme
	*Snapshot
	Radix Radix
	Point lessons.Panel
	// OnPage says that a page's text is the subject. It leaves out how a picture's number was read,
	// and the reasons for what the typed line does, which may be more than the page has taught.
	OnPage bool
	// Large sets memory in block letters, for a class.
	Large bool
	// Before, if set, is the step that was on screen last, and Progress, from 0
	// to 1, is how far values have moved from there.
	Before   *Snapshot
	Progress float64
}

// moving reports whether this drawing lies between two steps.
func (p *Painter) moving() bool { return p.Before != nil && p.Progress < 1 }

// Draw draws the machine, from the typed line down to the output.
func (p *Painter) Draw(f frame.Frame) {
	p.borders(f)
	p.input(f.Input)
	p.picture(f.Picture)
	switch {
	case f.Listing.H > 0:
		p.conversion(f.Main)
		p.listing(f.Listing)
	case p.OnRows:
		p.conversion(f.Main)
	default:
		p.listing(p.caption(f.Main))
	}
	p.stacks(f)
	p.memory(f.Memory, f.Output.H > 0)
	p.working(f.Working)
	p.output(f.Output)
}

// DrawAlone draws the step and its explanation under a title, in an area that a screen has to spare.
func (p *Painter) DrawAlone(area canvas.Rect, title canvas.Line) {
	needs := frame.Needs{Main: frame.ShowsListing}
	if p.OnRows {
		needs.Main = frame.ShowsRows
	}
	p.Cover(&needs, area.W)
	f := frame.Arrange(area, needs)
	p.Fill(f.Heading, "─", p.Dim)
	p.Caption(f.Heading.From(1), append(title.Add(" · ", ""), p.Chain(area.W/2)...))
	p.Draw(f)
	p.Note(f.Note)
}

func (p *Painter) working(box canvas.Rect) {
	if box.H == 0 {
		return
	}
	panel := working.Panel{
		Canvas: p.Canvas, Theme: p.Theme, Bits: p.Program.Dialect.Bits(), Working: p.Working, Stack: p.Data.Items,
	}
	if p.moving() && p.Before.Index < p.Index {
		panel.Earlier, panel.Progress = &p.Before.Working, p.Progress
	}
	p.title(box, "", panel.Title())
	panel.Draw(box)
}

func (p *Painter) borders(f frame.Frame) {
	boxes := []canvas.Rect{f.Main, f.Listing, f.Data, f.Return}
	if f.Output.H > 0 {
		boxes = append(boxes, f.Memory, f.Working)
	}
	p.Boxes(boxes, p.Dim, canvas.Light)
	if p.Point != "" && p.Point != lessons.InputPanel && p.Point != lessons.OutputPanel {
		p.Boxes([]canvas.Rect{f.Place(p.Point)}, p.Changed, canvas.Heavy)
	}
}

// titleMargins is the columns that a title needs beside itself, if its panel is pointed at.
const titleMargins = 4

// title writes on the line above a box, and returns what is left of that line.
func (p *Painter) title(box canvas.Rect, panel lessons.Panel, title canvas.Line) canvas.Rect {
	if panel != "" && panel == p.Point {
		title = append(canvas.Text("▶ ", p.Changed), title...)
	}
	return p.Line(canvas.Rect{X: box.X, Y: box.Y - 1, W: box.W, H: 1}, spaced(title.Window(box.W-2, 0)))
}

// aside writes at the right of a line, if there is room.
func (p *Painter) aside(edge canvas.Rect, remark canvas.Line) {
	if remark.Width() > 0 && remark.Width()+2 < edge.W {
		edge.W--
		p.Right(edge, spaced(remark))
	}
}

// spaced sets text off from a line that it is written on.
func spaced(l canvas.Line) canvas.Line { return append(canvas.Text(" ", ""), l...).Add(" ", "") }

// output draws the last lines printed, with a mark where printing will go on.
func (p *Painter) output(r canvas.Rect) {
	name := canvas.Text(" Output ", p.Strong)
	if p.Point == lessons.OutputPanel {
		name = append(canvas.Text(" ▶", p.Changed), name...)
	}
	r = p.Line(r.Inset(1, 0), name)
	lines := p.Output
	if len(lines) > r.H {
		lines = trimLastLine(lines)
	}
	first := len(lines) - min(len(lines), r.H)
	edge := r.Row(0)
	if len(lines) == 0 {
		edge = p.Put(edge, "· nothing yet ", p.Dim)
	}
	for i, printed := range lines[first:] {
		line := canvas.Text("│", p.Dim).Add(printed, p.Strong)
		if first+i == len(p.Output)-1 {
			line = line.Add("▏", p.Dim)
		}
		rest := p.Line(r.Row(i), line.Window(r.W-1, line.Width()).Add(" ", ""))
		if i == 0 {
			edge = rest
		}
	}
	p.aside(edge, p.Beside.Window(edge.W-3, unlimited))
}

// trimLastLine leaves out a last line that has only been begun.
func trimLastLine(lines []string) []string {
	if last := len(lines) - 1; last > 0 && lines[last] == "" {
		return lines[:last]
	}
	return lines
}
