package panels

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Size is the columns and rows inside a box.
type Size struct{ W, H int }

func (s Size) cover(other Size) Size { return Size{max(s.W, other.W), max(s.H, other.H)} }

// Holds is what the main box may have to show.
type Holds uint8

// The choices.
const (
	ShowsEither Holds = iota
	ShowsRows
	ShowsListing
)

// WorkingWish is how much the working is wanted.
type WorkingWish uint8

// The degrees.
const (
	WorkingUnwanted WorkingWish = iota
	WorkingIfRoom
	WorkingAsked
)

// Needs is what a screen has to show, over all the steps that must share one [Frame].
type Needs struct {
	Rows, Listing, Data, Return Size
	// These are rows. Urgent is those of an error or a warning.
	Input, Picture, Output, Note, Urgent int
	// Figures is the most characters in large type at once; it is 0 unless the screen is projected.
	Figures int
	ASCII   bool

	Main    Holds
	Working WorkingWish
	Point   lessons.Panel
	// Stepping asks for a timeline, and for an explanation at every step.
	Stepping bool
	// Text is the rows of the screen's own text, and SpacedText those that it would like. Banner goes above it.
	Text, SpacedText, Banner int
}

func (n Needs) stacksWidth() int { return max(n.Data.W, n.Return.W) }

// roomy is a width at which nothing is cut or folded.
const roomy = 1000

// Cover raises the needs to those of the painter's step. The width is that of the screen.
func (n *Needs) Cover(p *Painter, width int) {
	n.coverMachine(p)
	n.Rows = n.Rows.cover(Size{p.rowsWidth(), 1 + max(1, p.Board.inHand())})
	n.Input = max(n.Input, p.inputRows(width))
	n.Output = max(n.Output, len(trimLastLine(p.Output)))
	n.Note = max(n.Note, min(usualNote, len(p.noteLines(noteWidth(width), usualNote))))
	n.coverUrgent(p, width)
	if p.Picture.Token.Line >= 0 && n.Main != ShowsListing {
		n.Picture = 1
	}
	if p.Large {
		n.Figures, n.ASCII = max(n.Figures, p.figures()), p.ASCII()
	}
}

func (n *Needs) coverMachine(p *Painter) {
	n.Data = n.Data.cover(p.stackSize(lessons.DataPanel))
	n.Return = n.Return.cover(p.stackSize(lessons.ReturnPanel))
	n.Listing = n.Listing.cover(p.listingSize())
}

func (n *Needs) coverUrgent(p *Painter, width int) {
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
func Survey(p Painter, run *engine.Run, width int) Needs {
	const mostSteps, mostRows, mostWarnings, mostOutput, widest = 400, 40, 8, 6, 44
	n := Needs{Stepping: true, Working: WorkingIfRoom, Input: 1, Output: 1, Note: usualNote + 1}
	c := run.Cursor()
	p.Snapshot = Take(c)
	n.coverMachine(&p)
	glance := func() {
		if p.Listings = c.Listings(1); len(p.Listings) == 0 {
			p.Listings = []engine.Listing{{}} // a word's card wraps to fit
		}
		p.Data, p.Return = c.Stacks(leastMain)
		n.coverMachine(&p)
	}
	for step := 0; step < mostSteps && c.Next(); step++ {
		glance()
	}
	rows, tallest := min(run.Rows(), mostRows), fullMain+usualMain+2
	if !HasConversion(run) {
		rows, tallest, n.Main = 0, usualMain, ShowsListing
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
	n.Rows = Size{p.rowsWidth(), max(linesOf(p.Board.ahead), min(run.Rows(), tallest))}
	if p.Large {
		n.Figures, n.ASCII = p.figures(), p.ASCII()
	}
	warnings := run.Warnings()
	for _, warning := range warnings[:min(len(warnings), mostWarnings)] {
		p.Warnings = []string{warning.Text}
		n.coverUrgent(&p, width)
	}
	if c.Seek(run.Steps()); run.Finished() {
		p.Snapshot = Take(c)
		p.recallWarning(run)
		n.Cover(&p, width)
	}
	n.Rows.H, n.Listing.H, n.Output = min(n.Rows.H, tallest), min(n.Listing.H, fullMain), min(n.Output, mostOutput)
	n.Listing.W = min(n.Listing.W, widest+widest/2)
	for _, stack := range []*Size{&n.Data, &n.Return} {
		*stack = Size{min(stack.W, widest), min(stack.H, fullMain)}
	}
	return n
}

// Losses says what cannot be seen of the panel that the painter points at.
func (p *Painter) Losses(f Frame) []string {
	name, box, need := string(p.Point)+" panel", f.place(p.Point), Size{}
	switch p.Point {
	case lessons.InputPanel:
		need.H = p.inputRows(box.W)
	case lessons.OverviewPanel:
		name, need.H = "overview", p.Board.inHand()
	case lessons.ListingPanel:
		need = Size{p.sheet().title.Width() + titleMargins, p.listingRows(box)}
	case lessons.DataPanel, lessons.ReturnPanel:
		need = p.stackSize(p.Point)
	case lessons.MemoryPanel:
		need = Size{p.memoryWidth(box.H), pointedMemory}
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
