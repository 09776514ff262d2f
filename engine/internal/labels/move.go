package labels

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// moveCells makes both labelled stacks match the machine's. A cell that the
// step only moved or copied keeps its label; any other gets a plain one.
func (l *Labeller) moveCells(e *forth.Event, caller *history.Frame) {
	data, returns := l.Machine.Data(), l.Machine.Returns()
	shape := e.Shape
	if shape == nil {
		shape = &forth.Shape{}
	}
	taken := l.Data.Depth() - min(e.Kept, l.Data.Depth())
	l.inputs = append(l.inputs[:0], l.Data.Reach(taken)...)
	l.Data.Cells = l.Data.Cells[:0]
	// A step may take more than its shape says, as EXECUTE takes a token first.
	l.inputs = l.inputs[:min(taken, shape.In)]
	fits := taken >= shape.In

	returnsKept := max(0, min(l.Returns.Depth()-shape.ReturnIn, len(returns)))
	if top := l.Returns.Top.At(l.Returns.Depth() - returnsKept); top != nil && top.Value != returns[returnsKept-1] {
		returnsKept-- // a loop has changed its index in place
	}
	dropped := l.Returns.Reach(l.Returns.Depth() - returnsKept)
	l.inputs = append(l.inputs, dropped...)
	l.Returns.Cells = l.Returns.Cells[:0]

	l.refill(&l.Data, data, shape.Out, fits)
	l.refill(&l.Returns, returns, shape.ReturnOut, fits)
	l.labelReturns(e, caller, len(dropped))
}

func (l *Labeller) refill(s *history.Stack, values []forth.Cell, sources []int, fits bool) {
	for i, value := range values[s.Depth():] {
		if fits && i < len(sources) {
			if from := sources[i]; from != forth.Fresh && from < len(l.inputs) && l.inputs[from].Value == value {
				s.Cells = append(s.Cells, l.inputs[from])
				continue
			}
		}
		l.origins++
		s.Cells = append(s.Cells, history.Node{Value: value, Label: l.labels.plain, Origin: l.origins})
	}
}

func (l *Labeller) labelReturns(e *forth.Event, caller *history.Frame, dropped int) {
	cells := l.Returns.Cells
	switch {
	case len(cells) == 0:
	case e.Action == forth.Called || e.Action == forth.CalledReader:
		owner := e.Site.Owner
		if owner == nil && caller.Kind == history.CallFrame {
			owner = caller.Word
		}
		cells[len(cells)-1].Label = l.labels.backTo(owner)
	case e.Action == forth.StartedLoop:
		for i, label := range l.labels.loop[max(0, len(l.labels.loop)-len(cells)):] {
			cells[i].Label = label
		}
	case dropped == 1 && len(cells) == 1 && cells[0].Label == l.labels.plain:
		cells[0].Label = l.inputs[len(l.inputs)-1].Label
	}
}
