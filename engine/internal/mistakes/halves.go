package mistakes

import (
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// HalfOfDouble is the mistake that this file finds.
const HalfOfDouble Mistake = "half of double"

// suspectedHalf is a double whose high cell has been printed or stored alone.
// That is a mistake only if the low cell is never used.
type suspectedHalf struct {
	warning Warning
	low     history.Origin
}

const mostHalves = 16

func suspectHalf(f *Finder, site *forth.Site, arg *history.Node) {
	f.halves = slices.DeleteFunc(f.halves, func(h suspectedHalf) bool { return h.low == arg.Origin })
	whole := arg.IsHigh() && arg.Span() == 2 && f.Machine.Typing == nil
	if !whole || len(f.halves) == mostHalves || !f.mayWarn(HalfOfDouble, site) {
		return
	}
	warning := f.suspect(HalfOfDouble, site)
	warning.Cause = fmt.Sprintf("%s is one double in two cells, and %s takes only its high cell, %s.",
		arg.Decimal(f.Machine.Width), inSentence(site), arg.CellDecimal(f.Machine.Width))
	if literal := f.literals.Find(arg.Origin); literal != nil && warning.Literal == nil {
		warning.Literal = literal.site
	}
	if f.picture.open && arg.Has(history.Quotient) && !arg.At(2).Has(history.Quotient) {
		warning.Cause = inSentence(site) + " is the word that prints a number, not a character to hold."
		warning.goOn("It takes the high cell, %s, of the number that the picture is converting.",
			arg.CellDecimal(f.Machine.Width))
		f.confirm(warning)
		return
	}
	f.halves = append(f.halves, suspectedHalf{warning, arg.Below.Origin})
}

// suspectLength does the same for the length of a string, taken without its address.
func suspectLength(f *Finder, site *forth.Site, arg *history.Node, kind Mistake) {
	written, found := f.stringOnTop(arg)
	if !found || len(f.halves) == mostHalves {
		return
	}
	source := "A picture leaves"
	if f.finished.Find(arg.Below.Origin) == nil {
		source = "A string is"
	}
	warning := f.suspect(kind, site)
	warning.Cause = fmt.Sprintf("%s an address and a length, and %s takes only the length, %d.",
		source, inSentence(site), arg.Value)
	warning.goOn("The text, %s, is not used.", text.Quote(written))
	f.halves = append(f.halves, suspectedHalf{warning, arg.Below.Origin})
}

func confirmHalves(f *Finder) {
	for _, half := range f.halves {
		for n := f.Data; n != nil; n = n.Below {
			// A length that has been computed with is still in use while anything lies on its address.
			if n.Origin == half.low && (half.warning.Kind != StringAsNumber || n == f.Data) {
				f.confirm(half.warning)
				break
			}
		}
	}
	f.halves = nil
}
