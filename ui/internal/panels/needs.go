package panels

import (
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Scene is the steps that must be shown in one layout. Its painters agree on
// what is pointed at, and their canvas need only have the screen's size.
type Scene []*Painter

const (
	frame    = 2 // the rows or columns of a box's edges
	leastBox = frame + 1
	// roomy is a width at which nothing is cut or folded.
	roomy = 1000
)

func (s Scene) point() lessons.Panel { return s[0].Point }

// most is the greatest of a measure over the steps.
func (s Scene) most(measure func(*Painter) int) int {
	n := 0
	for _, p := range s {
		n = max(n, measure(p))
	}
	return n
}

// Rows is how tall a panel of this width must be to show all that it holds.
func (s Scene) Rows(panel lessons.Panel, width int) int {
	return s.most(func(p *Painter) int { return p.rows(panel, width) })
}

// columns is how wide a panel must be for nothing in it to be clipped. Code folds instead.
func (s Scene) columns(panel lessons.Panel) int {
	return s.most(func(p *Painter) int { return p.columns(panel) })
}

// NoteRows is the rows that the most urgent part of the explanation takes.
func (s Scene) NoteRows(width int) int {
	return s.most(func(p *Painter) int { return len(p.noteLines(canvas.Rect{W: min(width-2, proseWidth), H: 1})) })
}

// Urgent reports whether a step has an error or a warning.
func (s Scene) Urgent() bool {
	return slices.ContainsFunc(s, (*Painter).Urgent)
}

// Urgent reports whether the step has an error or a warning.
func (s *Snapshot) Urgent() bool { return s.Err != nil || len(s.Warnings) > 0 }

func (p *Painter) rows(panel lessons.Panel, width int) int {
	switch panel {
	case lessons.InputPanel:
		if rows := p.codeRows(p.Input, width-1); rows > 1 {
			return rows
		}
		// The one line would be cut to make room for the aside, which several rows go without.
		return 1 + min(1, p.codeRows(p.Input, width-1-p.inputAside(width-1).Width())-1)
	case lessons.OutputPanel:
		if last := len(p.Output) - 1; last > 0 && p.Output[last] == "" {
			return last
		}
		return len(p.Output)
	case lessons.ListingPanel:
		s := p.sheet()
		if s.about != nil {
			return frame + max(1, len(canvas.Wrap(s.about, width-frame-2)))
		}
		if rows, split := p.splitRows(s.code, width-frame); split {
			return frame + rows
		}
		return frame + max(1, p.codeRows(s.code, width-frame))
	case lessons.MemoryPanel:
		return frame + 1 + min(1, len(p.Memory.Extras)) + stripRows
	case lessons.DataPanel, lessons.ReturnPanel:
		stack, _ := p.stackOf(panel)
		return frame + max(1, stack.Depth)
	}
	return 0
}

func (p *Painter) codeRows(l engine.Listing, width int) int {
	rows := 0
	for i := range l.Lines {
		line, _ := p.codeLine(l, i, width, "")
		rows += len(foldCode(line, width))
	}
	return rows
}

func (p *Painter) columns(panel lessons.Panel) int {
	const onEdge, pointer = 4, 2 // what a caption needs beside itself, and a title that is pointed at
	edge := onEdge
	if panel == p.Point {
		edge += pointer
	}
	switch panel {
	case lessons.OutputPanel:
		widest := 0
		for _, line := range p.Output {
			widest = max(widest, canvas.Width("▶ Output │"+line+"▏"))
		}
		return widest
	case lessons.ListingPanel:
		s := p.sheet()
		return max(edge+s.title.Width(), onEdge+canvas.Width(s.code.Origin.Mark))
	case lessons.MemoryPanel:
		return max(onEdge+p.progress(0).Width(), p.memoryColumns())
	case lessons.DataPanel, lessons.ReturnPanel:
		stack, title := p.stackOf(panel)
		return max(edge+title.Width(), p.stackColumns(stack))
	case lessons.InputPanel:
	}
	return 0
}

func (p *Painter) memoryColumns() int {
	const margins = frame + 2 + stripName + 1
	strip := margins + len(p.Memory.Word.Bytes) + 1
	if hold := p.Memory.Hold; p.Memory.Holding {
		strip = margins + len(hold.Bytes) + len(hold.TopName)
	}
	return max(strip, frame+p.Variables().Width(), frame+p.gauges(p.Memory.Extras).Width())
}

func (p *Painter) stackColumns(stack engine.Stack) int {
	v := p.viewOf(stack, canvas.Rect{W: roomy, H: frame + stack.Depth})
	widest := forLabel - 1
	for i := range stack.Items {
		// With no room to spare, a return address takes its short label.
		widest = max(widest, p.meaning(stack.Items, i, 0).Width())
	}
	return frame + 1 + v.width + widest
}

// unfolded is the width at which no line of the listing is folded.
func (p *Painter) unfolded() int {
	code, widest := p.sheet().code, 0
	for i := range code.Lines {
		line, _ := p.codeLine(code, i, roomy, "")
		widest = max(widest, line.Width())
	}
	return frame + widest
}
