package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds.
const (
	ReadAsNegative   Mistake = "read as negative"
	MixedSigns       Mistake = "mixed signs"
	NoMagnitude      Mistake = "no magnitude"
	UnsignedNegative Mistake = "unsigned negative"
)

// checkArguments looks for a number of the wrong size or the wrong signedness.
func checkArguments(f *Finder) {
	if !f.learnerUses() {
		return
	}
	site, word, stack := f.Site, f.Word, f.Before
	checkScales(f, site, word, stack)
	if word.System && word.Kind == forth.Primitive && f.Machine.Typing == nil {
		checkOperands(f, site, word, stack)
	}
	if word.Roles == 0 {
		return
	}
	arg := stack.At(word.Arg)
	if word.Is(forth.TakesDouble) && checkDouble(f, site, arg, false) && word.Is(forth.TakesSigned) {
		checkWidened(f, site, arg)
	}
	if arg == nil {
		return
	}
	if word.Is(forth.TakesSingle) {
		checkSingle(f, site, arg)
		suspectLength(f, site, arg, NotString)
	}
	if word.Is(forth.Prints) {
		suspectHalf(f, site, arg)
		checkBasePrinted(f, site, arg)
	}
	if word.Is(forth.TakesSigned) && word.Is(forth.TakesDouble) == (arg.Span() == 2) {
		checkSigned(f, site, arg)
	}
	if word.Is(forth.Prints | forth.TakesDouble) {
		confirmWrap(f, arg)
	}
}

// checkOperands looks at what a primitive computes with.
func checkOperands(f *Finder, site *forth.Site, word *forth.Word, top *history.Node) {
	switch {
	case top == nil || word.Shape == nil || word.Shape.In > top.Depth():
	case word.Is(forth.DoubleOperands):
		checkWhole(f, site, top)
	case word.Is(forth.Stores):
		suspectHalf(f, site, top.Below)
	case word.Is(forth.ComparesSigned):
		checkCompared(f, site, top)
	case computesWithSingles(word):
		for i := range word.Shape.In {
			checkOperand(f, site, word, top.At(i))
		}
	}
}

func checkCompared(f *Finder, site *forth.Site, top *history.Node) {
	if f.Machine.Base() != decimalBase || top.Value == 0 { // 0 < tests the top bit
		return
	}
	for _, pair := range [][2]*history.Node{{top, top.Below}, {top.Below, top}} {
		switch cell, other := pair[0], pair[1]; {
		case cell.Has(history.Wide):
		case cell.Has(history.PastSigned) && other.Has(history.Negative):
			f.warn(MixedSigns, site, cell, func() string {
				w := f.Machine.Width
				return fmt.Sprintf("%d is too big to be signed in %d bits, so %s sees %d.",
					cell.Value, w, site.Token, w.Signed(cell.Value))
			}).goOn("Read as unsigned, the negative one would be wrong instead: only doubles can hold both.")
		default:
			checkSigned(f, site, cell)
		}
	}
}

// computesWithSingles leaves out the tests and bit operations that make sense on half of a double.
func computesWithSingles(word *forth.Word) bool {
	const singles = forth.SingleOperands | forth.SignedOperands | forth.UnsignedOperands
	return word.Is(forth.Arithmetic | forth.Offsets | singles)
}

func checkOperand(f *Finder, site *forth.Site, word *forth.Word, cell *history.Node) {
	w := f.Machine.Width
	// A word that works on halves on purpose says so in its stack comment, or has none.
	declared := f.Frame.Word == nil || f.Frame.Word.Effect != ""
	if declared || cell.Origin > f.Frame.Origin || word.Is(forth.Magnitude) {
		checkSingle(f, site, cell)
	}
	if word.Takes() == 1 && word.Is(forth.Arithmetic|forth.Offsets) {
		suspectLength(f, site, cell, StringAsNumber)
	}
	switch {
	case site.Owner == nil && cell.IsHigh() && cell.Span() == 2:
		f.warn(HalfOfDouble, site, cell, func() string {
			return fmt.Sprintf("%s is a double, in two cells, and %s takes its high cell, %s, for a whole number.",
				cell.Decimal(w), site.Token, cell.CellDecimal(w))
		})
	case cell.Has(history.Wide):
		suspectHalf(f, site, cell)
	case word.Is(forth.SignedOperands):
		checkSigned(f, site, cell)
	case word.Is(forth.UnsignedOperands) && meantNegative(f, cell):
		f.warn(UnsignedNegative, site, cell, func() string {
			return fmt.Sprintf("%s reads %d as unsigned, %d.", site.Token, w.Signed(cell.Value), cell.Value)
		})
	}
}

// meantNegative reports whether a single's minus is meant. In another base, or
// from -1, reading it as unsigned is the usual way to see a cell's bits.
func meantNegative(f *Finder, cell *history.Node) bool {
	m := f.Machine
	return cell.Has(history.Negative) && cell.Label.Kind == history.Number &&
		cell.Value != m.Width.Mask() && m.Base() == decimalBase
}

func checkSigned(f *Finder, site *forth.Site, arg *history.Node) {
	w, size := f.Machine.Width, arg.Span()
	if arg.Has(history.Magnitude) && w.Negative(arg.Value) && arg.Label.Kind != history.Flag {
		f.warn(NoMagnitude, site, arg, func() string {
			return fmt.Sprintf("%s has no positive twin in %d signed bits, so taking its sign off leaves it as it was.",
				arg.Join(w, size, true), size*int(w))
		})
	}
	if !arg.Has(history.PastSigned) {
		return
	}
	warning := f.warn(ReadAsNegative, site, arg, func() string {
		return fmt.Sprintf("%s is too big to be signed in %d bits, so %s sees %s.",
			arg.Join(w, size, false), size*int(w), inSentence(site), arg.Join(w, size, true))
	})
	f.attachLiteral(warning, arg)
}

func checkSingle(f *Finder, site *forth.Site, arg *history.Node) {
	if !arg.Has(history.Punctuated) || arg.Span() != 2 || f.picture.blamed {
		return
	}
	warning := f.warn(HalfOfDouble, site, arg, func() string {
		w := f.Machine.Width
		return fmt.Sprintf("%s, %s, in two cells, and %s takes its high cell, %s, for a whole number.",
			whyDouble(f, arg), arg.Decimal(w), inSentence(site), arg.CellDecimal(w))
	})
	f.attachLiteral(warning, arg)
}

// whyDouble says how a literal came to be a double.
func whyDouble(f *Finder, high *history.Node) string {
	if note := f.literals.Find(high.Origin); note != nil && note.given {
		return "The value to format is pushed as a double"
	}
	return "Punctuation made a double"
}
