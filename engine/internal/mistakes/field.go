package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// NarrowField is the mistake that this file finds.
const NarrowField Mistake = "narrow field"

func checkField(f *Finder) {
	call := f.returnedFrom(forth.Field)
	if call == nil || !call.Parent.Learner || call.Entry == nil {
		return
	}
	width := f.Machine.Width.Signed(call.Entry.Value)
	printed := len(f.Output) - int(call.Printed)
	if width <= 1 || int64(printed) <= width {
		return
	}
	warning := f.warn(NarrowField, call.Site, nil, func() string {
		return fmt.Sprintf("The field is too narrow: %d characters do not fit in %d.", printed, width)
	}).goOn("Nothing is cut, so columns will not line up.")
	f.attachLiteral(warning, call.Entry)
	if warning != nil {
		warning.Amount = printed
	}
}
