package panels

import (
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// claim is what one side of a dividing line asks for.
type claim struct {
	need    int
	pointed bool
}

// divide moves a line from its usual place only as far as the sides need, and gives the first side's share.
// If both cannot be met, a side that is pointed at takes what it needs, down to the least that the other may have.
func divide(total, usual, least int, first, second claim) int {
	rest := total - second.need
	switch {
	case first.need > rest && first.pointed:
		return min(first.need, total-least)
	case first.need > rest && second.pointed:
		return max(rest, least)
	}
	share := min(max(usual, min(first.need, rest)), max(first.need, rest))
	return min(max(share, least), total-least)
}

func (s Scene) across(panels ...lessons.Panel) claim {
	c := claim{pointed: slices.Contains(panels, s.point())}
	for _, panel := range panels {
		c.need = max(c.need, s.columns(panel))
	}
	return c
}

func (s Scene) down(panel lessons.Panel, width int) claim {
	return claim{s.Rows(panel, width), panel == s.point()}
}

// pile puts one panel over another. One that is left no row inside its box is left out.
func (s Scene) pile(column canvas.Rect, usual int, upper, lower lessons.Panel) (top, bottom canvas.Rect) {
	first, second := s.down(upper, column.W), s.down(lower, column.W)
	rows := divide(column.H, usual, leastBox, first, second)
	switch {
	case first.pointed && rows < first.need:
		return column, canvas.Rect{}
	case second.pointed && column.H-rows < second.need:
		return canvas.Rect{}, column
	case lower == lessons.MemoryPanel && column.H-rows < second.need:
		// Half a strip shows nothing: memory gets a whole one, or only its variables.
		rows = column.H - second.need
		if first.pointed || rows < leastBox {
			rows = column.H - (second.need - stripRows)
		}
		if first.pointed && rows < first.need {
			rows = first.need
		}
	}
	return column.Top(rows)
}

// narrowestPanel still shows a cell's value and the start of its label.
const narrowestPanel = 22

// Arrange places the panels so that the one pointed at is whole, and as many of the others as can be.
func (s Scene) Arrange(area canvas.Rect) Layout {
	usual := arrange(area)
	l := Layout{teaching: true}
	var code, stacks canvas.Rect
	if usual.digits.H > 0 {
		top, bottom := area.Bottom(s.detailRows(area, usual))
		l.memory, l.digits = bottom.Left(usual.memory.W)
		code, stacks = top.Left(s.codeWidth(top, usual.listing.W, lessons.ListingPanel))
		deepest := max(s.Rows(lessons.DataPanel, stacks.W), s.Rows(lessons.ReturnPanel, stacks.W))
		if rows := min(usual.working.H, stacks.H-deepest); rows >= workingRows {
			stacks, l.working = stacks.Bottom(rows)
		}
	} else {
		code, stacks = area.Left(s.codeWidth(area, usual.listing.W, lessons.ListingPanel, lessons.MemoryPanel))
		code, l.memory = s.pile(code, area.H-usual.memory.H, lessons.ListingPanel, lessons.MemoryPanel)
	}
	l.listing = code
	if rows := max(usual.listing.H, s.Rows(lessons.ListingPanel, code.W)); code.H >= rows+leastCallers {
		l.listing, l.callers = code.Top(rows)
	}
	if area.W >= wide {
		data, returns := s.across(lessons.DataPanel), s.across(lessons.ReturnPanel)
		l.data, l.returns = stacks.Left(divide(stacks.W, stacks.W/2, narrowestPanel, data, returns))
	} else {
		l.data, l.returns = s.pile(stacks, usual.data.H, lessons.DataPanel, lessons.ReturnPanel)
	}
	return l
}

// detailRows is the height of the memory panel on a large screen, which gives way to a tall panel above it.
func (s Scene) detailRows(area canvas.Rect, usual Layout) int {
	above := 0
	if s.point() != lessons.MemoryPanel {
		above = s.Rows(s.point(), usual.listing.W)
	}
	return max(s.Rows(lessons.MemoryPanel, area.W), min(usual.memory.H, area.H-above))
}

// codeWidth divides area between the left panels and the stacks.
func (s Scene) codeWidth(area canvas.Rect, usual int, left ...lessons.Panel) int {
	code, stacks := s.across(left...), s.across(lessons.DataPanel, lessons.ReturnPanel)
	least := narrowestPanel
	if area.W >= wide {
		stacks.need = s.columns(lessons.DataPanel) + s.columns(lessons.ReturnPanel)
		least *= 2
	}
	unfolded := min(s.most((*Painter).unfolded), area.W-least)
	width := divide(area.W, max(usual, unfolded), least, code, stacks)
	// A listing that is pointed at unfolds at the cost of the stacks' labels only if it is too tall otherwise.
	for s.point() == lessons.ListingPanel && width < unfolded && s.Rows(lessons.ListingPanel, width) > area.H {
		width++
	}
	return width
}

// MachineRows is how tall the machine must be for the pointed panel to be whole, and for all of them to be.
func (s Scene) MachineRows(width int) (pointed, all int) {
	l := s.Arrange(canvas.Rect{W: width, H: tall - 1})
	listing, memory := s.Rows(lessons.ListingPanel, l.listing.W), s.Rows(lessons.MemoryPanel, width)
	all = max(listing+memory, s.Rows(lessons.DataPanel, width)+s.Rows(lessons.ReturnPanel, width))
	if box, boxed := l.boxOf(s.point()); boxed {
		pointed = s.Rows(s.point(), box.W)
	}
	return pointed, all
}

func (l Layout) boxOf(panel lessons.Panel) (box canvas.Rect, boxed bool) {
	box, boxed = map[lessons.Panel]canvas.Rect{
		lessons.ListingPanel: l.listing, lessons.MemoryPanel: l.memory,
		lessons.DataPanel: l.data, lessons.ReturnPanel: l.returns,
	}[panel]
	return box, boxed
}

// Losses says what cannot be seen of the pointed panel, given the rows of the two that have no box.
func (s Scene) Losses(l Layout, input, output canvas.Rect) []string {
	panel := s.point()
	box, _ := l.boxOf(panel)
	if panel == lessons.InputPanel {
		box = input
	}
	if panel == lessons.OutputPanel {
		box = output
	}
	var losses []string
	if need := s.Rows(panel, box.W); need > box.H {
		losses = append(losses, fmt.Sprintf("the %s panel is cut: it needs %d rows and has %d", panel, need, box.H))
	}
	if need := s.columns(panel); need > box.W {
		losses = append(losses,
			fmt.Sprintf("a label in the %s panel is clipped: it needs %d columns and has %d", panel, need, box.W))
	}
	return losses
}
