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

// layout places the panels. It depends only on the size, so panels never move
// between steps. An empty rectangle is a panel that there is no room for.
type layout struct {
	listing, callers, memory, digits, data, returns canvas.Rect
}

func arrange(area canvas.Rect) layout {
	const narrowest, wide, tall = 46, 116, 22
	var l layout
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
	const listingRows, leastCallers = 9, 4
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
func (p *Painter) Machine(area canvas.Rect) {
	l := arrange(area)
	p.listing(l.listing)
	p.callers(l.callers)
	p.digits(l.digits)
	marks := p.memory(l.memory)
	flights := p.flights(l, marks)
	p.stack(l.data, lessons.DataPanel, flights)
	p.stack(l.returns, lessons.ReturnPanel, flights)
	p.fly(flights)
}
