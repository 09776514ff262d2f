package history

import (
	"fmt"
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Programs wrap on purpose, in hashes and random numbers. So a result that has
// wrapped draws a warning only if it is printed in decimal, and not if it was stored first.

// wrap is the step at which a result lost its upper bits.
type wrap struct {
	warning Warning
	excused bool
}

// wrappedCell is a cell that such a step made, or that was computed from one.
type wrappedCell struct {
	*wrap
	derived bool
}

// followArithmetic works out the true result of one of the learner's operations.
func (r *Recorder) followArithmetic(site *forth.Site, word *forth.Word, before *Node) {
	if word.Shape == nil || word.Operator == '&' || word.Operator == 0 && !word.Is(forth.Arithmetic|forth.TakesSingle) {
		return
	}
	result := &r.data.reach(1)[0]
	for _, input := range r.inputs {
		if earlier := r.mistakes.wraps.find(input.Origin); earlier != nil {
			r.mistakes.wraps.add(result.Origin, wrappedCell{earlier.wrap, true})
			return
		}
	}
	size := len(word.Shape.Out)
	x, sign, y := r.operands(word, before)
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
	facts, fits := r.factsOf(exact, size, result.Label.Kind)
	if fits {
		r.addFact(facts, size)
		return
	}
	if !r.mayWarn(WrappedResult, site) {
		return
	}
	warning := r.suspect(WrappedResult, site)
	room := fmt.Sprintf("%d bits", size*int(r.Machine.Width))
	if r.Machine.Typing != nil {
		room = "the type " + result.Label.Type
	}
	warning.Text = fmt.Sprintf("%s %s %s = %s, which does not fit in %s, "+
		"so what is printed comes from the wrapped value, %s.",
		x, sign, bracketed(y), exact, room, r.keptValue(size))
	warning.Wanted = exact.String()
	r.mistakes.wraps.add(result.Origin, wrappedCell{wrap: &wrap{warning: warning}})
}

// operands gives the numbers that a word combined; nil for one that is not known.
func (r *Recorder) operands(word *forth.Word, top *Node) (x *big.Int, sign string, y *big.Int) {
	sign, cells := string(word.Operator), word.Shape.In
	if word.Operator == '*' {
		sign = "×"
	}
	switch {
	case top == nil:
	case word.Operator == 0 && word.Is(forth.Arithmetic) && cells == 1 && !word.Is(forth.Magnitude):
		return new(big.Int), "-", r.meantValue(top, 1)
	case word.Operator == 0:
	case word.Operand < 0:
		return r.meantValue(top, cells), "-", big.NewInt(-word.Operand)
	case word.Operand > 0:
		return r.meantValue(top, cells), sign, big.NewInt(word.Operand)
	default:
		return r.meantValue(top.At(top.Span()), cells-top.Span()), sign, r.meantValue(top, top.Span())
	}
	return nil, "", nil
}

// meantValue is the number that cells stand for. It is nil if they are not a
// plain number of that size, or if nothing says what their top bit means.
func (r *Recorder) meantValue(n *Node, size int) *big.Int {
	if n == nil || n.Span() != size || size == 1 && n.has(wide) {
		return nil
	}
	w, kind := r.Machine.Width, n.Label.Kind
	unsigned := kind == Unsigned || kind == UnsignedDouble
	switch {
	case !unsigned && kind != Number && kind != Double && kind != LoopCell:
		return nil
	case !w.Negative(n.Value), n.has(pastSigned):
		return n.Join(w, size, false)
	case n.has(negative) && !unsigned:
		return n.Join(w, size, true)
	}
	return nil
}

// factsOf reports whether size cells can hold an exact result, and what is then known of them.
func (r *Recorder) factsOf(exact *big.Int, size int, kind Kind) (facts fact, fits bool) {
	bits := size * int(r.Machine.Width)
	typed := r.Machine.Typing != nil
	switch {
	case exact.Sign() < 0:
		return negative, new(big.Int).Not(exact).BitLen() < bits && (!typed || kind.Signed())
	case exact.BitLen() == bits:
		return pastSigned, !typed || !kind.Signed()
	}
	return 0, exact.BitLen() < bits
}

// keptValue is the result that the current step has left.
func (r *Recorder) keptValue(size int) *big.Int {
	cells := r.data.reach(size)
	values := make([]forth.Cell, size)
	for i := range cells {
		values[i] = cells[i].Value
	}
	return r.Machine.Width.Join(cells[size-1].Label.Kind.Signed(), values...)
}

func bracketed(n *big.Int) string {
	if n.Sign() < 0 {
		return "(" + n.String() + ")"
	}
	return n.String()
}

// confirmWrap warns if a number about to be printed has wrapped on the way.
func (r *Recorder) confirmWrap(arg *Node) {
	found := r.mistakes.wraps.find(arg.Origin)
	if found == nil && arg.Value == 0 && arg.Below != nil && !arg.isHigh() {
		found = r.mistakes.wraps.find(arg.Below.Origin)
	}
	if found == nil || found.excused || r.Machine.Base() != decimalBase {
		return
	}
	warning := found.warning
	if found.derived {
		warning.Wanted = ""
	}
	r.confirm(warning)
}

// ignoreStoredWraps stops warnings of wrapping in the cells that a store has just taken.
func (r *Recorder) ignoreStoredWraps(before *Node, taken int) {
	for cell := before; cell != nil && taken > 0; cell, taken = cell.Below, taken-1 {
		if found := r.mistakes.wraps.find(cell.Origin); found != nil {
			found.excused = true
		}
	}
}
