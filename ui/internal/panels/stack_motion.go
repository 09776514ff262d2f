package panels

import (
	"slices"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// drawnCell is a cell of a stack, where one snapshot has it.
type drawnCell struct {
	id    uint32
	text  string
	depth int
	floor int // tells the two stacks apart
	at    motion.Point
}

func (a drawnCell) unmoved(b drawnCell) bool {
	return a.id == b.id && a.floor == b.floor && a.depth == b.depth
}

func (p *Painter) drawnCells(s *Snapshot, f frame.Frame) []drawnCell {
	var list []drawnCell
	for _, v := range []stackView{p.viewOf(s.Data, f.Data), p.viewOf(s.Return, f.Return)} {
		for i, item := range v.Items {
			if at := v.slot(i); at.H > 0 {
				depth := v.Depth - len(v.Items) + i
				list = append(list, drawnCell{item.ID, v.values[i], depth, v.inside.Y, motion.Corner(at)})
			}
		}
	}
	return list
}

// cellFlights is what one step moves. Cells come and go by the right edge of the
// stacks, and travel along it from one place to another. A row has too many to follow.
func (p *Painter) cellFlights(f frame.Frame) []motion.Flight {
	if !p.moving() || p.OnRows {
		return nil
	}
	before, now := p.drawnCells(p.Before, f), p.drawnCells(p.Snapshot, f)
	edge := func(cell drawnCell) motion.Point {
		return motion.Point{X: f.Data.X + f.Data.W - canvas.Width(cell.text), Y: cell.at.Y}
	}
	var flights []motion.Flight
	for _, cell := range now {
		if slices.ContainsFunc(before, cell.unmoved) {
			continue
		}
		from := edge(cell)
		if i := slices.IndexFunc(before, func(old drawnCell) bool { return old.id == cell.id }); i >= 0 {
			from = before[i].at
		}
		flights = append(flights, motion.Flight{Text: cell.text, Path: motion.ViaColumn(from, cell.at, edge(cell).X)})
	}
	for _, old := range before {
		succeeded := func(cell drawnCell) bool { return cell.id == old.id || cell.at.Y == old.at.Y }
		if !slices.ContainsFunc(now, succeeded) {
			flights = append(flights, motion.Flight{Text: old.text, Path: []motion.Point{old.at, edge(old)}})
		}
	}
	return flights
}
