package history

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// checkArguments looks for a number of the wrong size or the wrong signedness.
func (r *Recorder) checkArguments(site *forth.Site, word *forth.Word, stack *Node) {
	r.checkScales(site, word, stack)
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
	}
	if word.Is(forth.Prints) {
		r.suspectHalf(site, arg)
		r.checkBasePrinted(site, arg)
	}
	if word.Is(forth.Arithmetic) {
		r.checkOperands(site, word, arg)
	}
	if word.Is(forth.TakesSigned) && word.Is(forth.TakesDouble) == (arg.Span() == 2) {
		r.checkSigned(site, arg)
	}
	if word.Is(forth.Prints | forth.TakesDouble) {
		r.confirmWrap(arg)
	}
}

func (r *Recorder) checkOperands(site *forth.Site, word *forth.Word, top *Node) {
	// A word that works on halves on purpose says so in its stack comment, or has none.
	declared := r.frame.Word == nil || r.frame.Word.Effect != ""
	divides := word.Operator == 0 && word.Takes() > 1 && strings.HasPrefix(word.Effect, "n")
	for i := range word.Takes() {
		cell := top.At(i)
		if cell == nil {
			return
		}
		if declared || cell.Origin > r.frame.origin {
			r.checkSingle(site, cell)
		}
		if divides && !cell.has(wide) {
			r.checkSigned(site, cell)
		}
	}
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
	if !arg.has(punctuated) || arg.Span() != 2 || r.watch.picture.blamed {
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
	if note := r.watch.literals.find(high.Origin); note != nil && note.given {
		return "The value to format is pushed as a double"
	}
	return "Punctuation made a double"
}

// suspectedHalf is a computed double whose high cell has been printed alone.
// That is a mistake only if the low cell is never used.
type suspectedHalf struct {
	warning Warning
	low     Origin
}

func (r *Recorder) suspectHalf(site *forth.Site, arg *Node) {
	w := &r.watch
	w.halves = slices.DeleteFunc(w.halves, func(h suspectedHalf) bool { return h.low == arg.Origin })
	const most = 16
	whole := arg.isHigh() && arg.Span() == 2 && !arg.has(punctuated) && r.Machine.Typing == nil
	if !whole || len(w.halves) == most || !r.mayWarn(HalfOfDouble, site) {
		return
	}
	warning := r.suspect(HalfOfDouble, site)
	warning.Text = fmt.Sprintf("The top two cells are one double, %s, and %s prints only its high cell, %s.",
		arg.Decimal(r.Machine.Width), site.Token, arg.CellDecimal(r.Machine.Width))
	if w.picture.open && arg.has(quotient) && !arg.At(2).has(quotient) {
		warning.Text = fmt.Sprintf("%s is the word that prints a number, not a character to hold. "+
			"It takes the high cell, %s, of the number that the picture is converting.", site.Token, arg.CellDecimal(r.Machine.Width))
		r.confirm(warning)
		return
	}
	w.halves = append(w.halves, suspectedHalf{warning, arg.Below.Origin})
}

func (r *Recorder) confirmHalves() {
	for _, half := range r.watch.halves {
		for n := r.data.top; n != nil; n = n.Below {
			if n.Origin == half.low {
				r.confirm(half.warning)
				break
			}
		}
	}
	r.watch.halves = nil
}

// checkDouble reports whether the two cells ending in high look like a double.
func (r *Recorder) checkDouble(site *forth.Site, high *Node, inPicture bool) bool {
	w, low := r.Machine.Width, high.At(1)
	var text func() string
	switch {
	case low == nil:
		text = func() string {
			return fmt.Sprintf("%s needs a double, which is two cells, and finds %d.", site.Token, high.Depth())
		}
	case high.isHigh() && low.isHigh():
		text = func() string {
			return fmt.Sprintf("%s needs a double, but finds two high cells on top, and reads them as %s.",
				site.Token, high.Join(w, 2, false))
		}
	case high.isHigh(), high.has(fetched) && low.has(fetched):
		return true
	case high.Value == 0 && low.isHigh() && low.has(punctuated):
		text = func() string {
			return fmt.Sprintf("%s already, so with 0 on top %s works on its high cell alone.", r.whyDouble(low), site.Token)
		}
	case high.Value == 0, high.Value == w.Mask() && w.Negative(low.Value), low.Value == 0 && !inPicture && !low.isHigh():
		return true
	default:
		text = func() string {
			return fmt.Sprintf("%s needs a double, so it takes the single %s as a high cell and swallows the %s below, making %s.",
				site.Token, high.CellDecimal(w), low.CellDecimal(w), high.Join(w, 2, !inPicture && site.Word.Is(forth.TakesSigned)))
		}
	}
	r.warn(NotDouble, site, high, text)
	return false
}

// checkWidened looks for a negative single that was given a high cell of 0.
// In another base, or from -1, that is the usual way to see a cell's bits.
func (r *Recorder) checkWidened(site *forth.Site, high *Node) {
	m, low := r.Machine, high.Below
	const decimal = 10
	if high.Value != 0 || high.isHigh() || !low.has(negative) || low.Label.Kind != Number ||
		low.Value == m.Width.Mask() || m.Base() != decimal {
		return
	}
	r.warn(UnsignedNegative, site, low, func() string {
		return fmt.Sprintf("A high cell of 0 widens %d as if it were unsigned, so %s sees %d.",
			m.Width.Signed(low.Value), site.Token, low.Value)
	})
}

// checkScales looks for two typed decimals being combined whose points are in different places.
func (r *Recorder) checkScales(site *forth.Site, word *forth.Word, stack *Node) {
	if !stack.has(punctuated) || !word.System || !strings.HasPrefix(word.Effect, "d1 d2 --") || !stack.At(2).has(punctuated) {
		return
	}
	first, second := r.watch.literals.find(stack.At(2).Origin), r.watch.literals.find(stack.Origin)
	if first == nil || second == nil || first.places == 0 || second.places == 0 || first.places == second.places {
		return
	}
	warning := r.warn(MixedScales, site, nil, func() string {
		w := r.Machine.Width
		return fmt.Sprintf("The point is not kept in a double: %s is %s with DPL %d, and %s is %s with DPL %d. %s does not line them up.",
			first.site.Token, stack.At(2).Decimal(w), first.places, second.site.Token, stack.Decimal(w), second.places, site.Token)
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
	if width <= 0 || int64(printed) <= width {
		return
	}
	warning := r.warn(NarrowField, call.Site, nil, func() string {
		return fmt.Sprintf("The field is too narrow: %d characters do not fit in %d. Nothing is cut, so columns will not line up.",
			printed, width)
	})
	r.attachLiteral(warning, call.Entry)
	if warning != nil {
		warning.Amount = printed
	}
}
