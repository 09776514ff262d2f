package labels

import (
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// keepUnsigned shows the result of arithmetic on unsigned numbers as unsigned,
// unless its true value is negative: 40000 1+ is 40001, not -25535.
func (l *Labeller) keepUnsigned(word *forth.Word) {
	result := l.Data.Cells
	size := len(result)
	if word.Operator == 0 || size > 2 || len(l.inputs) < size || l.Machine.Typing != nil {
		return
	}
	w := l.Machine.Width
	left, right := &l.inputs[size-1], &l.inputs[len(l.inputs)-1]
	large := left.IsLarge(w) || right.IsLarge(w)
	grewLarge := w.Negative(result[size-1].Value) && (!left.Signed() || !right.Signed()) && word.Operator != '&'
	if !large && !grewLarge {
		return
	}
	second := big.NewInt(word.Operand)
	if more := len(l.inputs) - size; more > 0 {
		second = right.Join(w, more, right.Signed())
	}
	if isNegative(word.Operator, left.Join(w, size, left.Signed()), second) {
		return
	}
	label := *result[0].Label
	label.Kind = [...]history.Kind{history.Unsigned, history.UnsignedDouble}[size-1]
	l.relabel([]*history.Label{l.labels.intern(label)}, size)
}

func isNegative(operator forth.Operator, a, b *big.Int) bool {
	switch operator {
	case '+':
		return a.Add(a, b).Sign() < 0
	case '-':
		return a.Cmp(b) < 0
	case '*':
		return a.Sign()*b.Sign() < 0
	}
	return false
}
