package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds.
const (
	NotDouble   Mistake = "not double"
	TwoSingles  Mistake = "two singles"
	SplitDouble Mistake = "split double"
)

// checkDouble reports whether the two cells ending in high look like a double.
func checkDouble(f *Finder, site *forth.Site, high *history.Node, inPicture bool) bool {
	w, low := f.Machine.Width, high.At(1)
	kind := NotDouble
	var text func() string
	switch {
	case low == nil:
		text = func() string {
			return fmt.Sprintf("%s needs a double, which is two cells, and finds %d.", site.Token, high.Depth())
		}
	case !checkWhole(f, site, high):
		return false
	case high.IsHigh(), high.Has(history.Fetched) && low.Has(history.Fetched), madeTogether(high):
		return true
	case high.Has(history.Wide) && f.Before.IsHigh() && high == f.Before.Below:
		kind, text = SwappedField, func() string {
			return fmt.Sprintf("The width is the top cell, so %s takes half of the double %s for it.",
				site.Token, f.Before.Decimal(w))
		}
	case isAddress(high) && low.IsHigh():
		warning := f.warn(BuriedDouble, site, high, func() string {
			return fmt.Sprintf("An address lies on the double %s, and %s takes it for a high cell.",
				low.Decimal(w), site.Token)
		})
		if warning != nil {
			warning.Amount = 1
		}
		return false
	case high.Value == 0 && low.IsHigh() && low.Has(history.Punctuated):
		text = func() string {
			return fmt.Sprintf("%s already, so with 0 on top %s works on its high cell alone.",
				whyDouble(f, low), site.Token)
		}
	case high.Value == 0, high.Value == w.Mask() && w.Negative(low.Value), !inPicture && builtByHand(f, high):
		return true
	default:
		if !inPicture {
			kind = TwoSingles
		}
		text = func() string {
			return fmt.Sprintf("%s needs a double, "+
				"so it takes the single %s as a high cell and swallows the %s below, making %s.",
				site.Token, high.CellDecimal(w), low.CellDecimal(w),
				joined(w, high, !inPicture && site.Word.Is(forth.TakesSigned)))
		}
	}
	f.warn(kind, site, high, text)
	return false
}

// joined is the double that two cells make, with its sum if that is short and has no sign in it.
func joined(w forth.Width, high *history.Node, signed bool) string {
	whole := high.Join(w, 2, signed)
	if w > shortSums || w.Negative(high.Value) || w.Negative(high.Below.Value) {
		return whole.String()
	}
	return fmt.Sprintf("%d × %s + %d = %s", high.Value, w.Span(1), high.Below.Value, whole)
}

// shortSums is the widest cell whose arithmetic is worth writing out in a warning.
const shortSums forth.Width = 16

// checkWhole reports false if the top cells are halves of doubles, but not one double.
func checkWhole(f *Finder, site *forth.Site, top *history.Node) bool {
	below := top.Below
	if !top.Has(history.Wide) || !below.IsHigh() || madeTogether(top) {
		return true
	}
	f.warn(SplitDouble, site, top, func() string {
		finds := "a low cell on top of a high one"
		if top.IsHigh() {
			finds = "two high cells on top"
		}
		return fmt.Sprintf("%s needs a double, but finds %s, and reads them as %s.",
			site.Token, finds, top.Join(f.Machine.Width, 2, false))
	})
	return false
}

// madeTogether reports whether one step left the top two cells as a double, whatever they are called now.
func madeTogether(high *history.Node) bool {
	return high.Has(history.Wide) && high.Below.Has(history.Wide) && high.Origin == high.Below.Origin+1
}

// builtByHand reports whether two singles look like the halves of a double that was written out.
func builtByHand(f *Finder, high *history.Node) bool {
	low := high.Below
	note := f.literals.Find(low.Origin)
	return low.Value == 0 && high.Value == 1 || low.Has(history.PastSigned) || note != nil && note.base != decimalBase
}

// checkWidened looks for a negative single that was given a high cell of 0.
func checkWidened(f *Finder, site *forth.Site, high *history.Node) {
	m, low := f.Machine, high.Below
	if high.Value != 0 || high.IsHigh() || !meantNegative(f, low) {
		return
	}
	f.warn(UnsignedNegative, site, low, func() string {
		return fmt.Sprintf("A high cell of 0 widens %d as if it were unsigned, so %s sees %d.",
			m.Width.Signed(low.Value), site.Token, low.Value)
	})
}
