package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds.
const (
	NarrowField  Mistake = "narrow field"
	SwappedField Mistake = "swapped field"
)

func checkField(f *Finder) {
	call := f.returnedFrom(forth.Field)
	if call == nil || !call.Parent.Learner || call.Entry == nil {
		return
	}
	width := f.Machine.Width.Signed(call.Entry.Value)
	printed := len(f.Output) - int(call.Printed)
	checkSwapped(f, call, width)
	if width <= 1 || int64(printed) <= width {
		return
	}
	warning := f.warn(NarrowField, call.Site, nil, func() string {
		return fmt.Sprintf("The field is too narrow: %d characters do not fit in %d.", printed, width)
	}).goOn("Nothing is cut, so columns will not line up.")
	f.attachLiteral(warning, call.Entry)
}

// checkSwapped looks for a number that would make a good width, printed in a field as wide as a number might be.
func checkSwapped(f *Finder, call *history.Frame, width int64) {
	const widestUsual, widestMeant = 30, 16
	value := call.Entry.Below
	if width <= widestUsual || value == nil || call.Word.Is(forth.TakesDouble) || f.literals.Find(value.Origin) == nil {
		return
	}
	if value.Value <= widestMeant && int(value.Value) >= len(fmt.Sprint(width)) {
		f.warn(SwappedField, call.Site, nil, func() string {
			return fmt.Sprintf("The width is the top cell, so %s prints %d in a field %d wide.",
				call.Site.Token, value.Value, width)
		})
	}
}
