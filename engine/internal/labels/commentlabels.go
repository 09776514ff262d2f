package labels

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

func (l *Labeller) effectOf(word *forth.Word) effect {
	return cached(l.labels.effects, word, func() effect {
		// A typed dialect's comment lists types, which its cells already show.
		if in, out, ok := forth.SplitEffect(word.Effect); ok && l.Machine.Typing == nil {
			return effect{in, out}
		}
		return effect{}
	})
}

// labelByComment names the top cells after one side of a learner's stack
// comment. Only what a word leaves is trusted to be a double: calling an
// argument one does not make it so.
func (l *Labeller) labelByComment(names []string, trusted bool) {
	done := 0
	for i := len(names) - 1; i >= 0 && done < l.Data.Depth(); i-- {
		kind := kindOfName(names[i], &l.Data.Reach(done + 1)[0])
		size := kind.Cells()
		done += size
		if done > l.Data.Depth() {
			return
		}
		label := l.labels.intern(history.Label{Text: Literally(names[i]), Kind: kind})
		cells := l.Data.Reach(done)[:size]
		for part := range cells {
			cell := &cells[part]
			if size == 1 && cell.Has(history.Wide) && !trusted {
				continue
			}
			l.setLabel(cell, label, part)
			if size > 1 {
				cell.Facts &^= history.Punctuated
			}
			if size > 1 && trusted {
				cell.Facts |= history.Wide
			}
		}
	}
}

// kindOfName follows the conventions of stack comments, and for any other
// name keeps the kind of the cell that it is given to.
func kindOfName(name string, cell *history.Node) history.Kind {
	kind, conventional := ConventionalKind(name)
	if conventional && (kind != history.Quad || cell.Label.Kind == history.Quad) {
		return kind
	}
	if kind := cell.Label.Kind; kind.Cells() == 1 && kind != history.Flag || cell.IsHigh() {
		return kind
	}
	if cell.Has(history.Wide) {
		return history.Unsigned // the low half of a double has no sign
	}
	return history.Number
}

// ConventionalKind is the kind that a name such as u1, d or c-addr stands for.
func ConventionalKind(name string) (history.Kind, bool) {
	name = strings.ToLower(name)
	switch size := forth.CellsOf(name); {
	case size == 2 && name[0] == 'u':
		return history.UnsignedDouble, true
	case size == 2:
		return history.Double, true
	case size == 4:
		return history.Quad, true
	}
	switch strings.TrimRight(name, "0123456789'") {
	case "n", "+n", "hi", "high":
		return history.Number, true
	case "u", "len":
		return history.Unsigned, true
	case "char":
		return history.Char, true
	case "f", "flag", "?":
		return history.Flag, true
	case "addr", "adr", "c-addr", "a-addr":
		return history.Address, true
	}
	return history.Number, false
}

// readArguments makes a system word's arguments show as it reads them: the -1
// given to U. becomes 65535. A cell whose value changes so loses its old name.
func (l *Labeller) readArguments(names []string) {
	done := 0
	for _, name := range slices.Backward(names) {
		kind, conventional := ConventionalKind(name)
		size := kind.Cells()
		done += size
		if done > l.Data.Depth() {
			return
		}
		cells := l.Data.Reach(done)[:size]
		top := &cells[size-1]
		changes := l.Machine.Width.Negative(top.Value) && top.Signed() != kind.Signed()
		if !conventional || !changes || top.Label.Kind.Cells() != size || size > 2 {
			continue
		}
		label := l.labels.intern(history.Label{Text: [...]string{"number", "double"}[size-1], Kind: kind})
		for part := range cells {
			l.setLabel(&cells[part], label, part)
		}
	}
}
