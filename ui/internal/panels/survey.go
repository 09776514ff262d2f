package panels

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
)

// unlimited is a width at which nothing is cut or folded.
const unlimited = 1000

// Cover raises the needs to those of the painter's step. The width is that of the screen.
func (p *Painter) Cover(n *frame.Needs, width int) {
	p.coverMachine(n)
	n.Rows = n.Rows.Cover(frame.Size{W: p.rowsWidth(), H: 1 + max(1, p.Board.inHand())})
	n.Input = max(n.Input, p.inputRows(width))
	n.Output = max(n.Output, len(trimLastLine(p.Output)))
	n.Note = max(n.Note, min(frame.UsualNote, len(p.noteLines(noteWidth(width), frame.UsualNote))))
	p.coverUrgent(n, width)
	if p.Picture.Token.Line >= 0 && n.Main != frame.ShowsListing {
		n.Picture = 1
	}
	if p.Large {
		n.Figures, n.ASCII = max(n.Figures, p.figures()), p.ASCII()
	}
}

func (p *Painter) coverMachine(n *frame.Needs) {
	n.Data = n.Data.Cover(p.stackSize(lessons.DataPanel))
	n.Return = n.Return.Cover(p.stackSize(lessons.ReturnPanel))
	n.Listing = n.Listing.Cover(p.listingSize())
}

func (p *Painter) coverUrgent(n *frame.Needs, width int) {
	const mostUrgent = 7
	rows := 0
	parts := p.urgentParts()
	if n.Stepping && len(parts) > 0 && p.Summary != nil {
		parts = p.Explanation()[:len(parts)+1] // and the result
	}
	for _, part := range parts {
		rows += len(canvas.Wrap(part, noteWidth(width)))
	}
	n.Urgent = max(n.Urgent, min(rows, mostUrgent))
}

// Survey is the needs of the stepper for a whole run, so that nothing moves from one step to the next.
// It looks at a bounded part of the run, and a long one gets room to spare.
func Survey(p Painter, run *engine.Run, width int) frame.Needs {
	const mostSteps, mostRows, mostWarnings, mostOutput, widest = 400, 40, 8, 6, 44
	n := frame.Needs{Stepping: true, Working: frame.WorkingIfRoom, Input: 1, Output: 1, Note: frame.UsualNote + 1}
	c := run.Cursor()
	p.Snapshot = Take(c)
	p.coverMachine(&n)
	glance := func() {
		if p.Listings = c.Listings(1); len(p.Listings) == 0 {
			p.Listings = []engine.Listing{{}} // a word's card wraps to fit
		}
		p.Data, p.Return = c.Stacks(frame.LeastMain)
		p.coverMachine(&n)
	}
	for step := 0; step < mostSteps && c.Next(); step++ {
		glance()
	}
	rows, tallest := min(run.Rows(), mostRows), frame.FullMain+frame.UsualMain+2
	if !HasConversion(run) {
		rows, tallest, n.Main = 0, frame.UsualMain, frame.ShowsListing
	}
	for row := range rows {
		c.SeekRow(row)
		glance()
	}
	for _, row := range p.Board.ahead {
		if row.Holding && row.In != "" {
			n.Picture = 1
		}
	}
	n.Rows = frame.Size{W: p.rowsWidth(), H: max(linesOf(p.Board.ahead), min(run.Rows(), tallest))}
	if p.Large {
		n.Figures, n.ASCII = p.figures(), p.ASCII()
	}
	warnings := run.Warnings()
	for _, warning := range warnings[:min(len(warnings), mostWarnings)] {
		p.Warnings = []string{warning.Text}
		p.coverUrgent(&n, width)
	}
	if c.Seek(run.Steps()); run.Finished() {
		p.Snapshot = Take(c)
		p.recallWarning(run)
		p.Cover(&n, width)
	}
	n.Rows.H, n.Output = min(n.Rows.H, tallest), min(n.Output, mostOutput)
	n.Listing = frame.Size{W: min(n.Listing.W, widest+widest/2), H: min(n.Listing.H, frame.FullMain)}
	for _, stack := range []*frame.Size{&n.Data, &n.Return} {
		*stack = frame.Size{W: min(stack.W, widest), H: min(stack.H, frame.FullMain)}
	}
	return n
}

// Losses says what cannot be seen of the panel that the painter points at.
func (p *Painter) Losses(f frame.Frame) []string {
	name, box, need := string(p.Point)+" panel", f.Place(p.Point), frame.Size{}
	switch p.Point {
	case lessons.InputPanel:
		need.H = p.inputRows(box.W)
	case lessons.OverviewPanel:
		name, need.H = "overview", p.Board.inHand()
	case lessons.ListingPanel:
		need = frame.Size{W: p.sheet().title.Width() + titleMargins, H: p.listingRows(box)}
	case lessons.DataPanel, lessons.ReturnPanel:
		need = p.stackSize(p.Point)
	case lessons.MemoryPanel:
		need = frame.Size{W: p.memoryWidth(box.H), H: frame.PointedMemory}
	case lessons.OutputPanel:
		need.H = len(trimLastLine(p.Output))
		for _, line := range p.Output {
			need.W = max(need.W, canvas.Width("╰ ▶ Output │"+strings.TrimRight(line, " ")+"▏ ╯"))
		}
	}
	var losses []string
	if need.H > box.H {
		losses = append(losses, fmt.Sprintf("the %s is cut: it needs %d rows and has %d", name, need.H, box.H))
	}
	if need.W > box.W {
		losses = append(losses,
			fmt.Sprintf("a label in the %s is clipped: it needs %d columns and has %d", name, need.W, box.W))
	}
	return losses
}
