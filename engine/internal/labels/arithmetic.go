package labels

import (
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// followArithmetic works out the true result of one of the learner's operations.
func (l *Labeller) followArithmetic(word *forth.Word, before *history.Node) {
	if word.Shape == nil || word.Operator == '&' || word.Operator == 0 && !word.Is(forth.Arithmetic|forth.TakesSingle) {
		return
	}
	result := &l.Data.Reach(1)[0]
	for _, input := range l.inputs {
		if l.wrapped.Find(input.Origin) != nil {
			l.wrapped.Add(result.Origin, struct{}{})
			l.result.FromWrapped = input.Origin
			return
		}
	}
	size := len(word.Shape.Out)
	x, sign, y := l.operands(word, before)
	if x == nil || y == nil || size == 0 {
		return
	}
	exact := new(big.Int)
	switch sign {
	case "+":
		exact.Add(x, y)
	case "-":
		exact.Sub(x, y)
	default:
		exact.Mul(x, y)
	}
	facts, fits := l.factsOf(exact, size, result.Label.Kind)
	if fits {
		l.addFact(facts, size)
		return
	}
	l.wrapped.Add(result.Origin, struct{}{})
	l.result.Overflow = &Overflow{x, y, exact, sign, size}
}

// operands gives the numbers that a word combined; nil for one that is not known.
func (l *Labeller) operands(word *forth.Word, top *history.Node) (x *big.Int, sign string, y *big.Int) {
	sign, cells := string(word.Operator), word.Shape.In
	if word.Operator == '*' {
		sign = "×"
	}
	switch {
	case top == nil:
	case word.Operator == 0 && word.Is(forth.Arithmetic) && cells == 1 && !word.Is(forth.Magnitude):
		return new(big.Int), "-", l.meantValue(top, 1)
	case word.Operator == 0:
	case word.Operand < 0:
		return l.meantValue(top, cells), "-", big.NewInt(-word.Operand)
	case word.Operand > 0:
		return l.meantValue(top, cells), sign, big.NewInt(word.Operand)
	default:
		return l.meantValue(top.At(top.Span()), cells-top.Span()), sign, l.meantValue(top, top.Span())
	}
	return nil, "", nil
}

// meantValue is the number that cells stand for. It is nil if they are not a
// plain number of that size, or if nothing says what their top bit means.
func (l *Labeller) meantValue(n *history.Node, size int) *big.Int {
	if n == nil || n.Span() != size || size == 1 && n.Has(history.Wide) {
		return nil
	}
	w, kind := l.Machine.Width, n.Label.Kind
	unsigned := kind == history.Unsigned || kind == history.UnsignedDouble
	switch {
	case !unsigned && kind != history.Number && kind != history.Double && kind != history.LoopCell:
		return nil
	case !w.Negative(n.Value), n.Has(history.PastSigned):
		return n.Join(w, size, false)
	case n.Has(history.Negative) && !unsigned:
		return n.Join(w, size, true)
	}
	return nil
}

// factsOf reports whether size cells can hold an exact result, and what is then known of them.
func (l *Labeller) factsOf(exact *big.Int, size int, kind history.Kind) (facts history.Fact, fits bool) {
	bits := size * int(l.Machine.Width)
	typed := l.Machine.Typing != nil
	switch {
	case exact.Sign() < 0:
		return history.Negative, new(big.Int).Not(exact).BitLen() < bits && (!typed || kind.Signed())
	case exact.BitLen() == bits:
		return history.PastSigned, !typed || !kind.Signed()
	}
	return 0, exact.BitLen() < bits
}
