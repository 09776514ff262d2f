package history

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// checkArguments looks for a number of the wrong size or the wrong signedness.
func (r *Recorder) checkArguments(site *forth.Site, word *forth.Word, stack *Node) {
	r.checkScales(site, word, stack)
	if word.System && word.Kind == forth.Primitive && r.Machine.Typing == nil {
		r.checkOperands(site, word, stack)
	}
	if word.Roles == 0 {
		return
	}
	arg := stack.At(word.Arg)
	if word.Is(forth.TakesDouble) && r.checkDouble(site, arg, false) && word.Is(forth.TakesSigned) {
		r.checkWidened(site, arg)
	}
	if arg == nil {
		return
	}
	if word.Is(forth.TakesSingle) {
		r.checkSingle(site, arg)
		r.suspectLength(site, arg)
	}
	if word.Is(forth.Prints) {
		r.suspectHalf(site, arg)
		r.checkBasePrinted(site, arg)
	}
	if word.Is(forth.TakesSigned) && word.Is(forth.TakesDouble) == (arg.Span() == 2) {
		r.checkSigned(site, arg)
	}
	if word.Is(forth.Prints | forth.TakesDouble) {
		r.confirmWrap(arg)
	}
}

// checkOperands looks at what a primitive computes with.
func (r *Recorder) checkOperands(site *forth.Site, word *forth.Word, top *Node) {
	switch {
	case top == nil || word.Shape == nil || word.Shape.In > top.Depth():
	case word.Is(forth.DoubleOperands):
		r.checkWhole(site, top)
	case word.Is(forth.Stores):
		r.suspectHalf(site, top.Below)
	case computesWithSingles(word):
		for i := range word.Shape.In {
			r.checkOperand(site, word, top.At(i))
		}
	}
}

// computesWithSingles leaves out the tests and bit operations that make sense on half of a double.
func computesWithSingles(word *forth.Word) bool {
	const singles = forth.SingleOperands | forth.SignedOperands | forth.UnsignedOperands
	return word.Is(forth.Arithmetic | forth.Offsets | singles)
}

func (r *Recorder) checkOperand(site *forth.Site, word *forth.Word, cell *Node) {
	w := r.Machine.Width
	// A word that works on halves on purpose says so in its stack comment, or has none.
	declared := r.frame.Word == nil || r.frame.Word.Effect != ""
	if declared || cell.Origin > r.frame.origin || word.Is(forth.Magnitude) {
		r.checkSingle(site, cell)
	}
	switch {
	case site.Owner == nil && cell.isHigh() && cell.Span() == 2:
		r.warn(HalfOfDouble, site, cell, func() string {
			return fmt.Sprintf("%s is a double, in two cells, and %s takes its high cell, %s, for a whole number.",
				cell.Decimal(w), site.Token, cell.CellDecimal(w))
		})
	case cell.has(wide):
	case word.Is(forth.SignedOperands):
		r.checkSigned(site, cell)
	case word.Is(forth.UnsignedOperands) && r.meantNegative(cell):
		r.warn(UnsignedNegative, site, cell, func() string {
			return fmt.Sprintf("%s reads %d as unsigned, %d.", site.Token, w.Signed(cell.Value), cell.Value)
		})
	}
}

// meantNegative reports whether a single's minus is meant. In another base, or
// from -1, reading it as unsigned is the usual way to see a cell's bits.
func (r *Recorder) meantNegative(cell *Node) bool {
	m := r.Machine
	return cell.has(negative) && cell.Label.Kind == Number && cell.Value != m.Width.Mask() && m.Base() == decimalBase
}

func (r *Recorder) checkSigned(site *forth.Site, arg *Node) {
	if !arg.has(pastSigned) {
		return
	}
	warning := r.warn(ReadAsNegative, site, arg, func() string {
		w, size := r.Machine.Width, arg.Span()
		return fmt.Sprintf("%s is too big to be signed in %d bits, so %s sees %s.",
			arg.Join(w, size, false), size*int(w), site.Token, arg.Join(w, size, true))
	})
	r.attachLiteral(warning, arg)
}

func (r *Recorder) checkSingle(site *forth.Site, arg *Node) {
	if !arg.has(punctuated) || arg.Span() != 2 || r.mistakes.picture.blamed {
		return
	}
	warning := r.warn(HalfOfDouble, site, arg, func() string {
		w := r.Machine.Width
		return fmt.Sprintf("%s, %s, in two cells, and %s takes its high cell, %s, for a whole number.",
			r.whyDouble(arg), arg.Decimal(w), site.Token, arg.CellDecimal(w))
	})
	r.attachLiteral(warning, arg)
}

// whyDouble says how a literal came to be a double.
func (r *Recorder) whyDouble(high *Node) string {
	if note := r.mistakes.literals.find(high.Origin); note != nil && note.given {
		return "The value to format is pushed as a double"
	}
	return "Punctuation made a double"
}

// checkScales looks for two typed decimals being combined whose points are in different places.
func (r *Recorder) checkScales(site *forth.Site, word *forth.Word, stack *Node) {
	if !word.Is(forth.DoubleOperands) || !stack.has(punctuated) || !stack.At(2).has(punctuated) {
		return
	}
	first, second := r.mistakes.literals.find(stack.At(2).Origin), r.mistakes.literals.find(stack.Origin)
	if first == nil || second == nil || first.places == 0 || second.places == 0 || first.places == second.places {
		return
	}
	warning := r.warn(MixedScales, site, nil, func() string {
		describe := func(note *literalNote, value *Node) string {
			return fmt.Sprintf("%s is %s with %s %d",
				note.site.Token, value.Decimal(r.Machine.Width), r.Machine.Dialect.DPL, note.places)
		}
		return fmt.Sprintf("The point is not kept in a double: %s, and %s. %s does not line them up.",
			describe(first, stack.At(2)), describe(second, stack), site.Token)
	})
	if warning == nil {
		return
	}
	warning.Literal, warning.Amount = first.site, second.places-first.places
	if warning.Amount < 0 {
		warning.Literal, warning.Amount = second.site, -warning.Amount
	}
}

func (r *Recorder) checkField(call *Frame) {
	if call.Entry == nil {
		return
	}
	width := r.Machine.Width.Signed(call.Entry.Value)
	printed := len(r.output) - int(call.printed)
	if width <= 1 || int64(printed) <= width {
		return
	}
	warning := r.warn(NarrowField, call.Site, nil, func() string {
		return fmt.Sprintf("The field is too narrow: %d characters do not fit in %d. Nothing is cut, "+
			"so columns will not line up.",
			printed, width)
	})
	r.attachLiteral(warning, call.Entry)
	if warning != nil {
		warning.Amount = printed
	}
}
