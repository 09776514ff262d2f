package history

import (
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// keepUnsigned shows the result of arithmetic on unsigned numbers as unsigned,
// unless its true value is negative: 40000 1+ is 40001, not -25535.
func (r *Recorder) keepUnsigned(word *forth.Word) {
	result := r.data.cells
	size := len(result)
	if word.Operator == 0 || size > 2 || len(r.inputs) < size || r.Machine.Typing != nil {
		return
	}
	w := r.Machine.Width
	left, right := &r.inputs[size-1], &r.inputs[len(r.inputs)-1]
	large := left.isLarge(w) || right.isLarge(w)
	grewLarge := w.Negative(result[size-1].Value) && (!left.signed() || !right.signed()) && word.Operator != '&'
	if !large && !grewLarge {
		return
	}
	second := big.NewInt(word.Operand)
	if more := len(r.inputs) - size; more > 0 {
		second = right.Join(w, more, right.signed())
	}
	if isNegative(word.Operator, left.Join(w, size, left.signed()), second) {
		return
	}
	label := *result[0].Label
	label.Kind = [...]Kind{Unsigned, UnsignedDouble}[size-1]
	r.relabel([]*Label{r.labels.intern(label)}, size)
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
