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
	listing, callers, memory, digits, data, returns canvas.Rect
}

// From this size the stacks stand side by side, and memory is shown in detail.
const wide, tall = 116, 22

const leastCallers = 4 // rows

// arrange depends only on the size, so panels never move between steps.
func arrange(area canvas.Rect) Layout {
	const narrowest = 46
	var l Layout
	var code, stacks canvas.Rect
	if area.W >= wide && area.H >= tall {
		const detailedMemory, digitsWidth = 12, 46
		top, bottom := area.Bottom(detailedMemory - min(2, max(0, 26-area.H)))
		l.memory, l.digits = bottom.Left(bottom.W - max(digitsWidth, bottom.W/3))
		code, stacks = top.Left(max(narrowest, top.W*2/5))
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

// Machine draws the boxed panels in area, and any cells in motion over them.
func (p *Painter) Machine(area canvas.Rect) { p.Panels(arrange(area)) }

// Panels is [Painter.Machine] with the panels placed by [Scene.Arrange].
func (p *Painter) Panels(l Layout) {
	p.listing(l.listing)
	p.callers(l.callers)
	p.digits(l.digits)
	marks := p.memory(l.memory)
	flights := p.flights(l, marks)
	p.stack(l.data, lessons.DataPanel, flights)
	p.stack(l.returns, lessons.ReturnPanel, flights)
	p.fly(flights)
}
