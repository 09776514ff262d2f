package history

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (r *Recorder) effectOf(word *forth.Word) effect {
	return cached(r.labels.effects, word, func() effect {
		// A typed dialect's comment lists types, which its cells already show.
		if in, out, ok := forth.SplitEffect(word.Effect); ok && r.Machine.Typing == nil {
			return effect{in, out}
		}
		return effect{}
	})
}

// labelByComment names the top cells after one side of a learner's stack
// comment. Only what a word leaves is trusted to be a double: calling an
// argument one does not make it so.
func (r *Recorder) labelByComment(names []string, trusted bool) {
	done := 0
	for i := len(names) - 1; i >= 0 && done < r.data.depth(); i-- {
		kind := kindOfName(names[i], &r.data.reach(done + 1)[0])
		size := kind.Cells()
		done += size
		if done > r.data.depth() {
			return
		}
		label := r.labels.intern(Label{Text: literally(names[i]), Kind: kind})
		cells := r.data.reach(done)[:size]
		for part := range cells {
			cell := &cells[part]
			if size == 1 && cell.has(wide) && !trusted {
				continue
			}
			r.setLabel(cell, label, part)
			if size > 1 {
				cell.facts &^= punctuated
			}
			if size > 1 && trusted {
				cell.facts |= wide
			}
		}
	}
}

// kindOfName follows the conventions of stack comments, and for any other
// name keeps the kind of the cell that it is given to.
func kindOfName(name string, cell *Node) Kind {
	kind, conventional := conventionalKind(name)
	if conventional && (kind != Quad || cell.Label.Kind == Quad) {
		return kind
	}
	if kind := cell.Label.Kind; kind.Cells() == 1 && kind != Flag || cell.isHigh() {
		return kind
	}
	if cell.has(wide) {
		return Unsigned // the low half of a double has no sign
	}
	return Number
}

// conventionalKind is the kind that a name such as u1, d or c-addr stands for.
func conventionalKind(name string) (Kind, bool) {
	name = strings.ToLower(name)
	switch size := forth.CellsOf(name); {
	case size == 2 && name[0] == 'u':
		return UnsignedDouble, true
	case size == 2:
		return Double, true
	case size == 4:
		return Quad, true
	}
	switch strings.TrimRight(name, "0123456789'") {
	case "n", "+n", "hi", "high":
		return Number, true
	case "u", "len":
		return Unsigned, true
	case "char":
		return Char, true
	case "f", "flag", "?":
		return Flag, true
	case "addr", "adr", "c-addr", "a-addr":
		return Address, true
	}
	return Number, false
}

// readArguments makes a system word's arguments show as it reads them: the -1
// given to U. becomes 65535. A cell whose value changes so loses its old name.
func (r *Recorder) readArguments(names []string) {
	done := 0
	for _, name := range slices.Backward(names) {
		kind, conventional := conventionalKind(name)
		size := kind.Cells()
		done += size
		if done > r.data.depth() {
			return
		}
		cells := r.data.reach(done)[:size]
		top := &cells[size-1]
		changes := r.Machine.Width.Negative(top.Value) && top.signed() != kind.Signed()
		if !conventional || !changes || top.Label.Kind.Cells() != size || size > 2 {
			continue
		}
		label := r.labels.intern(Label{Text: [...]string{"number", "double"}[size-1], Kind: kind})
		for part := range cells {
			r.setLabel(&cells[part], label, part)
		}
	}
}
