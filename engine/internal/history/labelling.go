package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// labelCells gives meaning to what a step left on the data stack.
func (r *Recorder) labelCells(e *forth.Event, ended *Frame) {
	switch {
	case e.Action == forth.Called || e.Action == forth.CalledReader:
		r.labelArguments(e.Word)
		if e.Action == forth.CalledReader {
			r.labelToken()
		}
		r.labelTypes(e.Word.Arguments)
	case ended == nil:
		r.labelResult(e)
		if e.Action != forth.Compiled {
			r.labelAtSite(e.Site)
		}
	case ended.Kind == NumberFrame:
		r.labelLiteral(e, ended)
	case ended.Kind == CallFrame:
		if !ended.Word.System {
			r.labelByComment(r.effectOf(ended.Word).out, true)
		}
		r.relabelAs(e.Site.Labels, r.data.depth())
		r.relabelAs(ended.Word.Gives, r.data.depth())
		r.noteFacts(ended.Word)
		r.labelAtSite(ended.Site)
	}
}

// labelArguments labels the cells that a word is entered with.
func (r *Recorder) labelArguments(word *forth.Word) {
	switch {
	case word.Kind == forth.Created:
		r.relabel([]*Label{r.labels.pushedBy(word)}, 1)
	case word.System:
		r.readArguments(r.effectOf(word).in)
	default:
		r.labelByComment(r.effectOf(word).in, false)
	}
}

func (r *Recorder) labelAtSite(site *forth.Site) {
	r.relabelAs(site.Labels, r.data.depth())
	r.labelTypes(site.Types)
}

// labelResult labels what a primitive, a variable or a constant computed.
func (r *Recorder) labelResult(e *forth.Event) {
	made := r.data.cells
	if len(made) == 0 || e.Word == nil {
		return
	}
	switch word := e.Word; {
	case word.Kind == forth.Variable || word.Kind == forth.Constant:
		r.relabel([]*Label{r.labels.pushedBy(word)}, len(made))
		r.relabelAs(word.Gives, len(made))
	case word.Name == "":
		r.labelCompiledNumber(e.Site)
	default:
		r.relabelAs(word.Gives, len(made))
		r.keepUnsigned(word)
		r.inherit(word, &r.data.cells[len(r.data.cells)-1])
		r.noteRegisterText(&r.data.cells[len(r.data.cells)-1])
		r.noteFacts(word)
	}
}

// inherit sharpens a result's label from those of the inputs.
func (r *Recorder) inherit(word *forth.Word, result *Node) {
	var from *Node
	if len(r.inputs) > 0 {
		from = &r.inputs[0]
	}
	if word.Is(forth.Fetches) && r.fetchedFrom(from) != nil {
		from = r.fetchedFrom(from)
		if variable := from.Label.variable; variable != nil {
			result.Label = cached(r.labels.fetched, variable, func() *Label {
				return &Label{Text: whileHeldIn(variable) + "value of " + literally(variable.Name)}
			})
		}
		if from.Value == forth.Cell(r.Machine.Layout.Base) {
			result.facts |= fromBase
		}
	}
	if !word.Is(forth.Offsets) {
		return
	}
	addresses := 0
	for _, input := range r.inputs {
		if input.isHigh() && !r.tookBothHalves() {
			result.Label = r.labels.intern(Label{Text: "double", Kind: input.Label.Kind, Type: input.Label.Type})
			result.Part, result.facts = 1, wide
		} else if input.Label.Kind == Address {
			addresses++
		}
	}
	if addresses == 1 {
		r.relabelAs("address:a", 1)
	}
}

// tookBothHalves reports whether the step's two inputs were both parts of doubles.
func (r *Recorder) tookBothHalves() bool {
	return len(r.inputs) == 2 && r.inputs[0].has(wide) && r.inputs[1].has(wide) && r.inputs[0].Part != r.inputs[1].Part
}

func (r *Recorder) relabelAs(spec string, reach int) {
	if spec != "" {
		r.relabel(r.labels.list(spec), reach)
	}
}

// relabel gives labels to the top cells, going no deeper than reach.
func (r *Recorder) relabel(list []*Label, reach int) {
	done := 0
	for i := len(list) - 1; i >= 0; i-- {
		if list[i] == nil {
			done++
			continue
		}
		size := list[i].Kind.Cells()
		done += size
		if done > min(reach, r.data.depth()) {
			return
		}
		cells := r.data.reach(done)[:size]
		for part := range cells {
			r.setLabel(&cells[part], list[i], part)
			cells[part].facts &^= wide
			if size > 1 {
				cells[part].facts |= wide
			}
		}
	}
}

// setLabel changes what a cell is called, but not its type.
func (r *Recorder) setLabel(cell *Node, label *Label, part int) {
	if cell.Label.Type != label.Type {
		typed := *label
		typed.Type = cell.Label.Type
		label = r.labels.intern(typed)
	}
	cell.Label, cell.Part = label, uint8(part)
}

func (r *Recorder) labelTypes(types []forth.ItemType) {
	done := 0
	for i := len(types) - 1; i >= 0; i-- {
		size := types[i].Cells
		done += size
		if done > r.data.depth() {
			return
		}
		cells := r.data.reach(done)[:size]
		for part := range cells {
			label := *cells[part].Label
			label.Type = types[i].Name
			if types[i].Reading != "" {
				label.Kind, _ = kindNamed(types[i].Reading)
			}
			cells[part].Label, cells[part].Part = r.labels.intern(label), uint8(part)
			if size > 1 {
				cells[part].facts |= wide
			}
		}
	}
}
