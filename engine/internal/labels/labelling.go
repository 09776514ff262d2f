package labels

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// labelCells gives meaning to what a step left on the data stack.
func (l *Labeller) labelCells(e *forth.Event, ended *history.Frame) {
	switch {
	case e.Action == forth.Called || e.Action == forth.CalledReader:
		l.labelArguments(e.Word)
		if e.Action == forth.CalledReader {
			l.labelToken()
		}
		l.labelTypes(e.Word.Arguments)
	case ended == nil:
		l.labelResult(e)
		if e.Action != forth.Compiled {
			l.labelAtSite(e.Site)
		}
	case ended.Kind == history.NumberFrame:
		l.labelLiteral(e, ended)
	case ended.Kind == history.CallFrame:
		if !ended.Word.System {
			l.labelByComment(l.effectOf(ended.Word).out, true)
		}
		l.relabelAs(e.Site.Labels, l.Data.Depth())
		l.relabelAs(ended.Word.Gives, l.Data.Depth())
		l.noteFacts(ended.Word)
		l.labelAtSite(ended.Site)
	}
}

// labelArguments labels the cells that a word is entered with.
func (l *Labeller) labelArguments(word *forth.Word) {
	switch {
	case word.Kind == forth.Created:
		l.relabel([]*history.Label{l.labels.pushedBy(word)}, 1)
	case word.System:
		l.readArguments(l.effectOf(word).in)
	default:
		l.labelByComment(l.effectOf(word).in, false)
	}
}

func (l *Labeller) labelAtSite(site *forth.Site) {
	l.relabelAs(site.Labels, l.Data.Depth())
	l.labelTypes(site.Types)
}

// labelResult labels what a primitive, a variable or a constant computed.
func (l *Labeller) labelResult(e *forth.Event) {
	made := l.Data.Cells
	if len(made) == 0 || e.Word == nil {
		return
	}
	switch word := e.Word; {
	case word.Kind == forth.Variable || word.Kind == forth.Constant:
		l.relabel([]*history.Label{l.labels.pushedBy(word)}, len(made))
		l.relabelAs(word.Gives, len(made))
	case word.Name == "":
		l.labelCompiledNumber(e.Site)
	default:
		l.relabelAs(word.Gives, len(made))
		l.keepUnsigned(word)
		l.inherit(word, &l.Data.Cells[len(l.Data.Cells)-1])
		l.result.Computed = true
		l.noteFacts(word)
	}
}

// inherit sharpens a result's label from those of the inputs.
func (l *Labeller) inherit(word *forth.Word, result *history.Node) {
	var from *history.Node
	if len(l.inputs) > 0 {
		from = &l.inputs[0]
	}
	if word.Is(forth.Fetches) {
		from = FetchedFrom(l.Machine, &l.Machine.Mem, from)
	}
	if word.Is(forth.Fetches) && from != nil {
		if variable := from.Label.Variable; variable != nil {
			result.Label = cached(l.labels.fetched, variable, func() *history.Label {
				return &history.Label{Text: whileHeldIn(variable) + "value of " + Literally(variable.Name)}
			})
		}
		if from.Value == forth.Cell(l.Machine.Layout.Base) {
			result.Facts |= history.FromBase
		}
	}
	if !word.Is(forth.Offsets) {
		return
	}
	addresses := 0
	for _, input := range l.inputs {
		if input.IsHigh() && !l.tookBothHalves() {
			label := history.Label{Text: "double", Kind: input.Label.Kind, Type: input.Label.Type}
			result.Label = l.labels.intern(label)
			result.Part, result.Facts = 1, history.Wide
		} else if input.Label.Kind == history.Address {
			addresses++
		}
	}
	if addresses == 1 {
		l.relabelAs("address:a", 1)
	}
}

// tookBothHalves reports whether the step's two inputs were both parts of doubles.
func (l *Labeller) tookBothHalves() bool {
	in := l.inputs
	return len(in) == 2 && in[0].Has(history.Wide) && in[1].Has(history.Wide) && in[0].Part != in[1].Part
}

func (l *Labeller) relabelAs(spec string, reach int) {
	if spec != "" {
		l.relabel(l.labels.list(spec), reach)
	}
}

// relabel gives labels to the top cells, going no deeper than reach.
func (l *Labeller) relabel(list []*history.Label, reach int) {
	done := 0
	for i := len(list) - 1; i >= 0; i-- {
		if list[i] == nil {
			done++
			continue
		}
		size := list[i].Kind.Cells()
		done += size
		if done > min(reach, l.Data.Depth()) {
			return
		}
		cells := l.Data.Reach(done)[:size]
		for part := range cells {
			l.setLabel(&cells[part], list[i], part)
			cells[part].Facts &^= history.Wide
			if size > 1 {
				cells[part].Facts |= history.Wide
			}
		}
	}
}

// setLabel changes what a cell is called, but not its type.
func (l *Labeller) setLabel(cell *history.Node, label *history.Label, part int) {
	if cell.Label.Type != label.Type {
		typed := *label
		typed.Type = cell.Label.Type
		label = l.labels.intern(typed)
	}
	cell.Label, cell.Part = label, uint8(part)
}

func (l *Labeller) labelTypes(types []forth.ItemType) {
	done := 0
	for i := len(types) - 1; i >= 0; i-- {
		size := types[i].Cells
		done += size
		if done > l.Data.Depth() {
			return
		}
		cells := l.Data.Reach(done)[:size]
		for part := range cells {
			label := *cells[part].Label
			label.Type = types[i].Name
			if types[i].Reading != "" {
				label.Kind, _ = kindNamed(types[i].Reading)
			}
			cells[part].Label, cells[part].Part = l.labels.intern(label), uint8(part)
			if size > 1 {
				cells[part].Facts |= history.Wide
			}
		}
	}
}
