package forth

func stackWords() []Builtin {
	return []Builtin{
		{Name: "DUP", Effect: "x -- x x", op: opDup, Summary: "Copies the top cell.", Does: "{word} copies {0}."},
		{Name: "DROP", Effect: "x --", op: opDrop, Summary: "Discards the top cell.", Does: "{word} discards {0}."},
		{Name: "SWAP", Effect: "x y -- y x", op: opSwap,
			Summary: "Exchanges the top two cells.",
			Does:    "{word} brings {1} above {0}."},
		{Name: "OVER", Effect: "x y -- x y x", op: opOver,
			Summary: "Copies the second cell to the top.",
			Does:    "{word} copies {1} to the top."},
		{Name: "ROT", Effect: "x y z -- y z x", op: opRot,
			Summary: "Lifts the third cell to the top.",
			Does:    "{word} lifts {2} from third place to the top."},
		{Name: "-ROT", Effect: "x y z -- z x y", op: opRotBack,
			Summary: "Sinks the top cell to third place.",
			Does:    "{word} sinks {0} to third place."},
		{Name: "NIP", Effect: "x y -- y", op: opNip,
			Summary: "Discards the second cell.",
			Does:    "{word} discards {1} and keeps {0}."},
		{Name: "TUCK", Effect: "x y -- y x y", op: opTuck,
			Summary: "Copies the top cell to below the second.",
			Does:    "{word} slips a copy of {0} under {1}."},
		{Name: "2DUP", Effect: "x y -- x y x y", op: opDup2,
			Summary: "Copies the top two cells.",
			Does:    "{word} copies {1} and {0}."},
		{Name: "2DROP", Effect: "x y --", op: opDrop2,
			Summary: "Discards the top two cells.",
			Does:    "{word} discards {1} and {0}."},
		{Name: "2SWAP", Effect: "w x y z -- y z w x", op: opSwap2,
			Summary: "Exchanges the top two pairs of cells.",
			Does:    "{word} brings {3} and {2} above {1} and {0}."},
		shuffle("2OVER", "w x y z -- w x y z w x", "Copies the second pair of cells to the top.",
			"{word} copies {3} and {2} to the top."),
		shuffle("2ROT", "u v w x y z -- w x y z u v", "Lifts the third pair of cells to the top.",
			"{word} lifts {5} and {4} to the top."),
		shuffle("2NIP", "w x y z -- y z", "Discards the second pair of cells.", "{word} discards {3} and {2}."),
		{Name: "?DUP", Effect: "x -- x x | 0",
			Summary: "Copies the top cell unless it is zero.",
			Does:    "{0?{word} copies {0}|The top is 0, so {word} makes no copy}.",
			Run: func(m *Machine) {
				if x := m.data.peek(0); x != 0 {
					m.Push(x)
				}
			}},
		{Name: "PICK", Effect: "n -- x",
			Summary: "Copies the cell n places down to the top; 0 PICK is DUP.",
			Does:    "{word} copies {>0} from {0#place} down.",
			Run:     func(m *Machine) { m.pickOrRoll(false) }},
		{Name: "ROLL", Effect: "n --",
			Summary: "Lifts the cell n places down to the top; 2 ROLL is ROT.",
			Does:    "{word} lifts {>0} from {0#place} down.",
			Run:     func(m *Machine) { m.pickOrRoll(true) }},
		{Name: "DEPTH", Effect: "-- n",
			Summary: "The number of cells on the data stack.", Gives: "depth",
			Does: "The stack held {>0#cell}.",
			Run:  func(m *Machine) { m.Push(Cell(m.data.depth)) }},
		{Name: ">R", Effect: "x -- R: -- x", op: opToReturn,
			Summary: "Moves the top cell to the return stack.",
			Does:    "{word} parks {0} on the return stack."},
		{Name: "R>", Effect: "-- x R: x --", op: opFromReturn,
			Summary: "Moves the top of the return stack to the data stack.",
			Does:    "{word} takes {>0} back from the return stack."},
		{Name: "R@", Effect: "-- x R: x -- x", op: opCopyReturn,
			Summary: "Copies the top of the return stack.",
			Does:    "{word} copies {>0} from the return stack."},
		shuffle("RDROP", "-- R: x --", "Discards the top of the return stack.",
			"{word} discards {r0} from the return stack."),
		shuffle("2>R", "x y -- R: -- x y", "Moves two cells to the return stack.",
			"{word} parks {1} and {0} on the return stack."),
		shuffle("2R>", "-- x y R: x y --", "Moves two cells back from the return stack.",
			"{word} takes {>1} and {>0} back."),
		shuffle("2R@", "-- x y R: x y -- x y", "Copies two cells from the return stack.",
			"{word} copies {>1} and {>0}."),
		{Name: "NOOP", Effect: "--", op: opNothing, Summary: "Does nothing.", Does: "{word} does nothing."},
	}
}

// shuffle is a primitive that only rearranges cells, as its effect shows.
func shuffle(name, effect, summary, does string) Builtin {
	shape := shapeOf(effect)
	return Builtin{Name: name, Effect: effect,
		Summary: summary,
		Does:    does,
		Run: func(m *Machine) {
			m.needReturns(shape.ReturnIn)
			var inputs [8]Cell
			copy(inputs[:], m.data.take(shape.In))
			copy(inputs[shape.In:], m.returns.take(shape.ReturnIn))
			for _, from := range shape.Out {
				m.Push(inputs[from])
			}
			for _, from := range shape.ReturnOut {
				m.PushReturn(inputs[from])
			}
		}}
}

// pickOrRoll is PICK, or ROLL if the cell is to be removed from its old place.
func (m *Machine) pickOrRoll(remove bool) {
	n := m.PopSigned()
	if n < 0 || n >= int64(m.data.depth) {
		m.FailFor(LacksCells, DataUnderflow,
			"stack underflow: %s reaches for cell %d below the top, and the data stack %s",
			m.runningName(), n, Holds(m.data.depth))
	}
	at := m.data.depth - 1 - int(n)
	x := m.data.peek(int(n))
	if remove {
		m.Charge(int(n) / 8)
		m.data.remove(int(n))
	}
	m.Push(x)
	if !m.Journaling {
		return
	}
	shape := &Shape{In: int(n) + 2}
	for i := range int(n) + 1 {
		if i > 0 || !remove {
			shape.Out = append(shape.Out, i)
		}
	}
	shape.Out = append(shape.Out, 0)
	m.event.Shape, m.event.Kept = shape, at
}
