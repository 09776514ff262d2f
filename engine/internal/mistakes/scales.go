package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// MixedScales is the mistake that this file finds.
const MixedScales Mistake = "mixed scales"

// checkScales looks for two typed decimals being combined whose points are in different places.
func checkScales(f *Finder, site *forth.Site, word *forth.Word, stack *history.Node) {
	if !word.Is(forth.DoubleOperands) || !stack.Has(history.Punctuated) || !stack.At(2).Has(history.Punctuated) {
		return
	}
	first, second := f.literals.Find(stack.At(2).Origin), f.literals.Find(stack.Origin)
	if first == nil || second == nil || !first.plain || !second.plain || first.places == second.places {
		return
	}
	warning := f.warn(MixedScales, site, nil, func() string {
		describe := func(note *literalNote, value *history.Node) string {
			return fmt.Sprintf("%s is %s with %s %d",
				note.site.Token, value.Decimal(f.Machine.Width), f.Machine.Dialect.DPL, note.places)
		}
		return fmt.Sprintf("The point is not kept in a double: %s, and %s.",
			describe(first, stack.At(2)), describe(second, stack))
	}).goOn("%s does not line them up.", site.Token)
	if warning == nil {
		return
	}
	warning.Literal, warning.Amount = first.site, second.places-first.places
	if warning.Amount < 0 {
		warning.Literal, warning.Amount = second.site, -warning.Amount
	}
}
