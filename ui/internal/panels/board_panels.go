package panels

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// OverviewAndMachine draws the board and, on a large screen, the working and the machine as the
// current row leaves them. It reports whether the working is on screen.
func (p *Painter) OverviewAndMachine(area canvas.Rect) bool {
	return p.OverviewAbove(area, p.Board.lines())
}

// OverviewAbove is [Painter.OverviewAndMachine] for a board that should show so many lines of rows.
func (p *Painter) OverviewAbove(area canvas.Rect, lines int) bool {
	const usualLines, workingWidth, memoryWidth, stackWidth = 11, 70, 62, 40
	boardRows := frame + ribbonRows + headRows + min(lines, usualLines)
	if area.H < boardRows+workingRows {
		p.OverviewOf(area, lines)
		return false
	}
	board, machine := area.Bottom(max(workingRows, min(area.H*2/5, area.H-boardRows)))
	p.OverviewOf(board, lines)
	// Memory comes before the stack if there is room for just one, and the stack fits where memory does not.
	beside := machine.W - workingWidth
	if beside >= memoryWidth+stackWidth || beside >= stackWidth && beside < memoryWidth {
		var stack canvas.Rect
		machine, stack = machine.Left(machine.W - stackWidth)
		p.stack(stack, lessons.DataPanel, nil)
	}
	if machine.W >= workingWidth+memoryWidth {
		var memory canvas.Rect
		machine, memory = machine.Left(max(workingWidth, machine.W/2))
		p.memory(memory)
	}
	p.working(machine, false)
	return true
}
