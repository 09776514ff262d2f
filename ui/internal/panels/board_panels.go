package panels

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// OverviewAndMachine draws the board and, on a large screen, the machine as the current row leaves it.
func (p *Painter) OverviewAndMachine(area canvas.Rect) { p.OverviewAbove(area, p.Board.lines()) }

// OverviewAbove is [Painter.OverviewAndMachine] for a board that should show so many lines of rows.
func (p *Painter) OverviewAbove(area canvas.Rect, lines int) {
	const machineRows, usualLines, stackWidth = 11, 11, 40
	if area.H < machineRows+frame+ribbonRows+headRows+min(lines, usualLines) {
		p.OverviewOf(area, lines)
		return
	}
	board, machine := area.Bottom(machineRows)
	p.OverviewOf(board, lines)
	memory, stack := machine.Left(machine.W - min(stackWidth, machine.W*2/5))
	p.memory(memory)
	p.stack(stack, lessons.DataPanel, nil)
}
