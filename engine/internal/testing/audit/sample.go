package audit

import (
	"hash/fnv"

	"github.com/forthnum/forthnum/engine"
)

// Most steps of a corpus are much like others. Two sieves leave those out: a coarse one before a step's sentences are
// rendered, which is the costly part, and a fine one after.

// operands is how many cells from the top tell one step from another.
const operands = 4

// stepKind is a token, with the sorts of value around it.
type stepKind struct {
	token  string
	offset int
	folded bool
	sorts  uint64
}

// sort puts a cell in one of eight classes, between which sentences tend to change.
func (s *Step) sort(cell engine.Cell) uint64 {
	if cell>>(s.bits-1) == 1 {
		return 6 + uint64(min(1, cell<<(65-s.bits)))
	}
	for class, limit := range [...]engine.Cell{1, 2, 10, '0', 256} {
		if cell < limit {
			return uint64(class)
		}
	}
	return 5
}

// fresh counts a step among those that look the same, and reports whether it is worth rendering.
func (w *walker) fresh(s *Step) bool {
	const slack = 3 // for what the stack does not show, such as the base and the text being read
	if s.after.probe.Failed() {
		return false // it has an error in place of an explanation
	}
	key := stepKind{folded: s.Folded}
	key.token, key.offset = s.after.probe.Token()
	for _, stack := range [][]engine.Cell{s.before.data, s.after.data} {
		for _, cell := range stack[:min(operands, len(stack))] {
			key.sorts = key.sorts<<3 | s.sort(cell)
		}
	}
	w.rendered[key]++
	return w.rendered[key] <= slack*w.Samples
}

// novel counts a step among those of its kind, and reports whether it is worth reading.
func (w *walker) novel(s *Step) bool {
	if s.State.Summary != nil {
		return true
	}
	in, token := s.site()
	kind := []byte(in + " " + token)
	var values []byte
	for _, text := range []string{s.State.Effect, s.State.Reason} {
		for i := range len(text) {
			if c := text[i]; c < '0' || c > '9' {
				kind = append(kind, c)
			}
		}
		values = append(values, text...)
	}
	for _, stack := range [][]engine.Cell{s.before.data, s.after.data} {
		for _, cell := range stack[:min(operands, len(stack))] {
			kind = append(kind, byte(min(cell, 2)+cell>>(s.bits-1)))
			values = append(values, byte(cell), byte(cell>>8), byte(cell>>(s.bits-8)))
		}
	}
	group, exact := digest(kind), digest(append(values, kind...))
	literal := s.Folded && token == anyNumber
	if w.seen[exact] || w.sampled[group] >= w.Samples && !literal {
		return false
	}
	w.sampled[group]++
	w.seen[exact] = true
	return true
}

func digest(b []byte) uint64 {
	h := fnv.New64a()
	h.Write(b)
	return h.Sum64()
}
