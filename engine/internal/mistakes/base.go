package mistakes

import (
	"fmt"
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds.
const (
	UselessBase     Mistake = "useless base"
	BaseInWrongBase Mistake = "base in wrong base"
	BaseInItself    Mistake = "base in itself"
)

func checkBase(f *Finder) {
	for _, change := range f.Writes {
		if change.Addr == f.Machine.Layout.Base {
			f.baseSet = f.Origins
			checkNewBase(f, f.Site, f.Before, change)
		}
	}
}

// checkNewBase looks at a store to BASE; before is the stack that the store found.
func checkNewBase(f *Finder, site *forth.Site, before *history.Node, change forth.Change) {
	base, highest := f.Machine.Base(), f.Machine.Dialect.Numbers.MaxBase
	var cause string
	switch {
	case base == 0:
		cause = "no character is a digit, and printing divides by zero"
	case base == 1:
		cause = "only 0 is a digit, and dividing by 1 never uses a number up"
	case base > forth.Cell(highest):
		cause = "there are not enough characters for its digits"
	default:
		checkBaseLiteral(f, site, before, change.Flip != 0)
		return
	}
	warning := f.warn(UselessBase, site, nil, func() string {
		return fmt.Sprintf("With BASE at %d, %s.", f.Machine.Width.Signed(base), cause)
	}).goOn("A base runs from 2 to %d.", highest)
	f.attachLiteral(warning, storedCell(before, base))
}

// storedCell finds the value that a store took, above or below its address.
func storedCell(before *history.Node, value forth.Cell) *history.Node {
	if before != nil && before.Value != value {
		return before.Below
	}
	return before
}

// checkBaseLiteral looks for a base that was written in decimal and read in another.
func checkBaseLiteral(f *Finder, site *forth.Site, before *history.Node, changed bool) {
	base := f.Machine.Base()
	cell := storedCell(before, base)
	if cell == nil || !f.Frame.Learner {
		return
	}
	note := f.literals.Find(cell.Origin)
	if note == nil || note.site.Token == strconv.FormatUint(uint64(base), 10) {
		return
	}
	if meant := note.site.Token; meant != "16" && (meant != "10" || changed) {
		return
	}
	warning := f.warn(BaseInWrongBase, site, nil, func() string {
		verb := "becomes"
		if !changed {
			verb = "stays"
		}
		return fmt.Sprintf("%s was itself read in base %d, where it is %d in decimal, so BASE %s %d.",
			note.site.Token, note.base, base, verb, base)
	})
	f.attachLiteral(warning, cell)
}

func checkBasePrinted(f *Finder, site *forth.Site, arg *history.Node) {
	if !arg.Has(history.FromBase) || arg.Origin <= f.baseSet || arg.Value == decimalBase {
		return
	}
	f.warn(BaseInItself, site, nil, func() string {
		return fmt.Sprintf("Every base prints as 10 in itself, so this cannot tell you that BASE is %d.", arg.Value)
	})
}
