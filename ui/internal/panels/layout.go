package panels

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// The smallest screen on which everything is visible together.
const (
	MinWidth  = 80
	MinHeight = 24
)

// Layout places the boxed panels. An empty rectangle is a panel that there is no room for.
type Layout struct {
	listing, callers, memory, digits, data, returns, working canvas.Rect
	// teaching says that the panels are a lesson's, whose questions the working must not answer in advance.
	teaching bool
}

// From this size the stacks stand side by side, and memory is shown in detail.
const wide, tall = 116, 22

// From this height a wide screen always has the working, under the stacks.
const tallForWorking = 29

const leastCallers = 4 // rows

// arrange depends only on the size, so panels never move between steps.
func arrange(area canvas.Rect) Layout {
	const narrowest = 46
	var l Layout
	var code, stacks canvas.Rect
	if area.W >= wide && area.H >= tall {
		const digitsWidth = 46
		top, bottom := area.Bottom(memoryRows(area.H))
		l.memory, l.digits = bottom.Left(bottom.W - max(digitsWidth, bottom.W/3))
		code, stacks = top.Left(max(narrowest, top.W*2/5))
		if area.H >= tallForWorking {
			const leastStacks, mostWorking = 9, 24
			stacks, l.working = stacks.Bottom(min(mostWorking, stacks.H-max(leastStacks, stacks.H/3+1)))
		}
	} else {
		const oneStrip, bothStrips, roomForBoth = 6, 8, 14
		code, stacks = area.Left(max(narrowest, area.W/2-area.W/wide*area.W/10))
		code, l.memory = code.Bottom(oneStrip)
		if area.H >= roomForBoth {
			code, l.memory = canvas.Rect{X: code.X, Y: code.Y, W: code.W, H: area.H}.Bottom(bothStrips)
		}
	}
	const listingRows = 9
	l.listing = code
	if code.H >= listingRows+leastCallers {
		l.listing, l.callers = code.Top(max(listingRows, code.H*2/5))
	}
	if area.W >= wide {
		l.data, l.returns = stacks.Left(stacks.W / 2)
	} else {
		l.data, l.returns = stacks.Bottom(max(4, stacks.H*2/5))
	}
	return l
}

// memoryRows is the height of the detailed memory panel, which gives up two rows where the panels above need them.
func memoryRows(height int) int {
	const detailed, spare, ample = 12, 2, 26
	if height >= tallForWorking {
		return detailed - spare + min(spare, height-tallForWorking)
	}
	return detailed - min(spare, max(0, ample-height))
}

// arrangeForWorking makes room for the working on a screen that has none, in place of memory.
func arrangeForWorking(area canvas.Rect) Layout {
	var l Layout
	usual := arrange(area)
	top, bottom := area.Bottom(max(workingRows, area.H/2))
	l.working = bottom
	l.listing, l.data = top.Left(usual.listing.W)
	if area.W >= wide {
		l.data, l.returns = l.data.Left(usual.data.W)
	}
	return l
}

// MachineAndWorking is [Painter.Machine], with the working if there is room for it or it is asked for.
// It reports whether the working is on screen.
func (p *Painter) MachineAndWorking(area canvas.Rect, asked bool) bool {
	l := arrange(area)
	if asked && l.working.H == 0 {
		l = arrangeForWorking(area)
	}
	p.Panels(l)
	return l.working.H > 0
}

// Machine draws the boxed panels in area, and any cells in motion over them.
func (p *Painter) Machine(area canvas.Rect) { p.Panels(arrange(area)) }

// Panels is [Painter.Machine] with the panels placed by [Scene.Arrange].
func (p *Painter) Panels(l Layout) {
	p.listing(l.listing)
	p.callers(l.callers)
	p.digits(l.digits)
	p.working(l.working, !l.teaching)
	marks := p.memory(l.memory)
	flights := p.flights(l, marks)
	p.stack(l.data, lessons.DataPanel, flights)
	p.stack(l.returns, lessons.ReturnPanel, flights)
	p.fly(flights)
}
