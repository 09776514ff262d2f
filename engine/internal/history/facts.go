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
	case word.Is(forth.EndPicture) && r.Machine.Dialect.Format.Cells == 2:
		if cells := r.data.reach(2); len(cells) == 2 {
			cells[0].facts |= pictureText
		}
	}
}

func (r *Recorder) addFact(f fact, count int) {
	cells := r.data.reach(count)
	for i := range cells {
		cells[i].facts |= f
	}
}
