package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// UnusedSign is the mistake that this file finds.
const UnusedSign Mistake = "unused sign"

// suspectSign looks under a picture of a magnitude for a negative cell that the picture has not used.
// That is a mistake only if nothing else uses it.
func suspectSign(f *Finder) {
	number, kept := f.picture.given, f.Before.At(2)
	if !f.learnerUses() || !f.Word.Is(forth.EndPicture) || number == nil || kept == nil || len(f.halves) == mostHalves {
		return
	}
	isMagnitude := number.Has(history.Magnitude) || number.Below != nil && number.Below.Has(history.Magnitude)
	if !isMagnitude || f.picture.blamed || !f.Machine.Width.Negative(kept.Value) || kept.Label.Kind == history.Flag {
		return
	}
	warning := f.suspect(UnusedSign, f.Site)
	warning.Cause = fmt.Sprintf("The sign was kept under the number, as %d, but the picture ends without using it.",
		f.Machine.Width.Signed(kept.Value))
	f.halves = append(f.halves, suspectedHalf{warning, kept.Origin})
}
