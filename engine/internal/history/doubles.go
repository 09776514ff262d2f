package history

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// checkDouble reports whether the two cells ending in high look like a double.
func (r *Recorder) checkDouble(site *forth.Site, high *Node, inPicture bool) bool {
	w, low := r.Machine.Width, high.At(1)
	kind := NotDouble
	var text func() string
	switch {
	case low == nil:
		text = func() string {
			return fmt.Sprintf("%s needs a double, which is two cells, and finds %d.", site.Token, high.Depth())
		}
	case !r.checkWhole(site, high):
		return false
	case high.isHigh(), high.has(fetched) && low.has(fetched), madeTogether(high):
		return true
	case high.Value == 0 && low.isHigh() && low.has(punctuated):
		text = func() string {
			return fmt.Sprintf("%s already, so with 0 on top %s works on its high cell alone.",
				r.whyDouble(low), site.Token)
		}
	case high.Value == 0, high.Value == w.Mask() && w.Negative(low.Value), !inPicture && r.builtByHand(high):
		return true
	default:
		if !inPicture {
			kind = TwoSingles
		}
		text = func() string {
			return fmt.Sprintf("%s needs a double, "+
				"so it takes the single %s as a high cell and swallows the %s below, making %s.",
				site.Token, high.CellDecimal(w), low.CellDecimal(w),
				high.Join(w, 2, !inPicture && site.Word.Is(forth.TakesSigned)))
		}
	}
	r.warn(kind, site, high, text)
	return false
}

// checkWhole reports false if the top cells are halves of doubles, but not one double.
func (r *Recorder) checkWhole(site *forth.Site, top *Node) bool {
	below := top.Below
	if !top.has(wide) || !below.isHigh() || madeTogether(top) {
		return true
	}
	r.warn(SplitDouble, site, top, func() string {
		finds := "a low cell on top of a high one"
		if top.isHigh() {
			finds = "two high cells on top"
		}
		return fmt.Sprintf("%s needs a double, but finds %s, and reads them as %s.",
			site.Token, finds, top.Join(r.Machine.Width, 2, false))
	})
	return false
}

// madeTogether reports whether one step left the top two cells as a double, whatever they are called now.
func madeTogether(high *Node) bool {
	return high.has(wide) && high.Below.has(wide) && high.Origin == high.Below.Origin+1
}

// builtByHand reports whether two singles look like the halves of a double that was written out.
func (r *Recorder) builtByHand(high *Node) bool {
	low := high.Below
	note := r.mistakes.literals.find(low.Origin)
	return low.Value == 0 && high.Value == 1 || low.has(pastSigned) || note != nil && note.base != decimalBase
}

// checkWidened looks for a negative single that was given a high cell of 0.
func (r *Recorder) checkWidened(site *forth.Site, high *Node) {
	m, low := r.Machine, high.Below
	if high.Value != 0 || high.isHigh() || !r.meantNegative(low) {
		return
	}
	r.warn(UnsignedNegative, site, low, func() string {
		return fmt.Sprintf("A high cell of 0 widens %d as if it were unsigned, so %s sees %d.",
			m.Width.Signed(low.Value), site.Token, low.Value)
	})
}
