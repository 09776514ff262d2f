package mistakes

import (
	"fmt"
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/history"
)

// WrappedResult is the mistake that this file finds.
const WrappedResult Mistake = "wrapped result"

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

// followWraps suspects a result that has just wrapped, and passes the suspicion on to what is computed from it.
func followWraps(f *Finder) {
	if earlier := f.wraps.Find(f.result.FromWrapped); earlier != nil {
		f.wraps.Add(f.Data.Origin, wrappedCell{earlier.wrap, true})
	}
	sum := f.result.Overflow
	if sum == nil || !f.mayWarn(WrappedResult, f.Site) {
		return
	}
	warning := f.suspect(WrappedResult, f.Site)
	limit := fmt.Sprintf("%d bits", sum.Cells*int(f.Machine.Width))
	if f.Machine.Typing != nil {
		limit = "the type " + f.Data.Label.Type
	}
	kept := f.Data.Join(f.Machine.Width, sum.Cells, f.Data.Label.Kind.Signed())
	warning.Cause = fmt.Sprintf("%s %s %s = %s, which does not fit in %s, "+
		"so what is printed comes from the wrapped value, %s.",
		sum.X, sum.Operator, bracketed(sum.Y), sum.Exact, limit, kept)
	warning.Wanted = sum.Exact.String()
	f.wraps.Add(f.Data.Origin, wrappedCell{wrap: &wrap{warning: warning}})
}

func bracketed(n *big.Int) string {
	if n.Sign() < 0 {
		return "(" + n.String() + ")"
	}
	return n.String()
}

// confirmWrap warns if a number about to be printed has wrapped on the way.
func confirmWrap(f *Finder, arg *history.Node) {
	found := f.wraps.Find(arg.Origin)
	if found == nil && arg.Value == 0 && arg.Below != nil && !arg.IsHigh() {
		found = f.wraps.Find(arg.Below.Origin)
	}
	if found == nil || found.excused || f.Machine.Base() != decimalBase {
		return
	}
	warning := found.warning
	if found.derived {
		warning.Wanted = ""
	}
	f.confirm(warning)
}

// excuseStoredWraps stops warnings of wrapping in the cells that a store has just taken.
func excuseStoredWraps(f *Finder) {
	stores := len(f.Writes) > 0 && len(f.Printed) == 0 // printing may write a column count
	parks := f.Shape != nil && len(f.Shape.ReturnOut) > 0
	if !f.learnerRan() || !stores || parks || f.Data.Depth() != f.Kept {
		return
	}
	before, taken := f.Before, f.Before.Depth()-f.Kept
	for cell := before; cell != nil && taken > 0; cell, taken = cell.Below, taken-1 {
		if found := f.wraps.Find(cell.Origin); found != nil {
			found.excused = true
		}
	}
}
