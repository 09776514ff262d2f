package panels

import (
	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Snapshot is all that the panels show of one step. Taking it costs the same
// anywhere in a run.
type Snapshot struct {
	engine.State
	Program      engine.Program
	Data, Return engine.Stack
	Memory       engine.Memory
	Input        engine.Listing
	Listings     []engine.Listing
	Calls        []string
	Digits       []string
	Output       []string
	Number       string
	Working      engine.Working
	Dials        []engine.Gauge // what the projector keeps in view; set by [Viewer.Show]
	Board        *Board         // nil unless the overview is shown
	Word         engine.Word    // what a token of the typed line names; no Name for a number
}

// Take looks at the cursor's step, for a screen of the given height.
func Take(c *engine.Cursor, rows int) *Snapshot {
	const callers, outputLines = 4, 12
	s := &Snapshot{
		State: c.State(), Program: c.Run().Program(), Memory: c.Memory(), Input: c.Input(rows / 2),
		Listings: c.Listings(1 + callers),
		Calls:    c.Calls(), Digits: c.Digits(rows / 2), Output: c.Output(outputLines), Number: c.Number(),
		Working: c.Working(),
	}
	s.Data, s.Return = c.Stacks(rows)
	if len(s.Listings) == 0 {
		s.Word, _ = c.Word()
	}
	return s
}

// Painter draws one frame.
type Painter struct {
	*canvas.Canvas
	Theme
	*Snapshot
	Radix Radix
	Point lessons.Panel
	// Before, if set, is the step that was on screen last, and Progress, from 0
	// to 1, is how far cells have moved from there.
	Before   *Snapshot
	Progress float64
}

func (p *Painter) box(r canvas.Rect, panel lessons.Panel, title canvas.Line) canvas.Rect {
	if panel != "" && panel == p.Point {
		return p.Box(r, append(canvas.Text("▶ ", p.Changed), title...), p.Changed, true)
	}
	return p.Box(r, title, p.Dim, false)
}

// margin leaves a row's first column for the pointer, and draws that if it is due.
func (p *Painter) margin(r canvas.Rect, panel lessons.Panel) canvas.Rect {
	if panel == p.Point {
		return p.Put(r, "▶ ", p.Changed)
	}
	return r.Inset(1, 0)
}
