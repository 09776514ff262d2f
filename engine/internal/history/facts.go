package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// noteFacts records what a word's roles say about the cells it has left.
func (r *Recorder) noteFacts(word *forth.Word) {
	switch {
	case word.Is(forth.Magnitude):
		size := 1
		if word.Is(forth.TakesDouble) {
			size = 2
		}
		r.addFact(magnitude, size)
	case word.Is(forth.OneDigit):
		r.addFact(quotient, r.Machine.Dialect.Format.Cells)
	case word.Is(forth.Fetches):
		r.addFact(fetched, 1)
	}
}

// followValues records what is known of the cells that the learner's own step has left.
func (r *Recorder) followValues(e *forth.Event, before *Node) {
	if e.Action != forth.Ran || e.Word == nil || !r.frame.learner || len(r.data.cells) == 0 {
		return
	}
	top := &r.data.reach(1)[0]
	if note, found := r.mistakes.compiled[e.Site]; found {
		r.mistakes.literals.add(top.Origin, note)
	}
	// A test of one number knows no more about its sign than the number does.
	if top.Label.Kind == Flag && before.has(magnitude) && e.Shape != nil && e.Shape.In == before.Span() &&
		top.Origin > before.Origin {
		top.facts |= magnitude
	}
	r.followArithmetic(e.Site, e.Word, before)
}

func (r *Recorder) addFact(f fact, count int) {
	cells := r.data.reach(count)
	for i := range cells {
		cells[i].facts |= f
	}
}
