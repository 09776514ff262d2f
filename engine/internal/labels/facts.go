package labels

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// noteFacts records what a word's roles say about the cells it has left.
func (l *Labeller) noteFacts(word *forth.Word) {
	switch {
	case word.Is(forth.Magnitude):
		size := 1
		if word.Is(forth.TakesDouble) {
			size = 2
		}
		l.addFact(history.Magnitude, size)
	case word.Is(forth.OneDigit):
		l.addFact(history.Quotient, l.Machine.Dialect.Format.Cells)
	case word.Is(forth.Fetches):
		l.addFact(history.Fetched, 1)
	}
}

// followValues records what is known of the cells that the learner's own step has left.
func (l *Labeller) followValues(e *forth.Event, before *history.Node) {
	if e.Action != forth.Ran || e.Word == nil || !l.now.Frame.Learner || len(l.Data.Cells) == 0 {
		return
	}
	top := &l.Data.Reach(1)[0]
	// A test of one number knows no more about its sign than the number does.
	if top.Label.Kind == history.Flag && before.Has(history.Magnitude) &&
		e.Shape != nil && e.Shape.In == before.Span() && top.Origin > before.Origin {
		top.Facts |= history.Magnitude
	}
	l.followArithmetic(e.Word, before)
}

func (l *Labeller) addFact(f history.Fact, count int) {
	cells := l.Data.Reach(count)
	for i := range cells {
		cells[i].Facts |= f
	}
}
