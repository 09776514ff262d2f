package history

import (
	"fmt"
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// checkBase looks at a store to BASE; before is the stack that the store found.
func (r *Recorder) checkBase(site *forth.Site, before *Node, change forth.Change) {
	base, highest := r.Machine.Base(), r.Machine.Dialect.Numbers.MaxBase
	var cause string
	switch {
	case base == 0:
		cause = "no character is a digit, and printing divides by zero"
	case base == 1:
		cause = "only 0 is a digit, and dividing by 1 never uses a number up"
	case base > forth.Cell(highest):
		cause = "there are not enough characters for its digits"
	default:
		r.checkBaseLiteral(site, before, change.Flip != 0)
		return
	}
	warning := r.warn(UselessBase, site, nil, func() string {
		return fmt.Sprintf("With BASE at %d, %s. A base runs from 2 to %d.",
			r.Machine.Width.Signed(base), cause, highest)
	})
	r.attachLiteral(warning, storedCell(before, base))
}

// storedCell finds the value that a store took, above or below its address.
func storedCell(before *Node, value forth.Cell) *Node {
	if before != nil && before.Value != value {
		return before.Below
	}
	return before
}

// checkBaseLiteral looks for a base that was written in decimal and read in another.
func (r *Recorder) checkBaseLiteral(site *forth.Site, before *Node, changed bool) {
	base := r.Machine.Base()
	cell := storedCell(before, base)
	if cell == nil || !r.frame.learner {
		return
	}
	note := r.mistakes.literals.find(cell.Origin)
	if note == nil || note.site.Token == strconv.FormatUint(uint64(base), 10) {
		return
	}
	if meant := note.site.Token; meant != "16" && (meant != "10" || changed) {
		return
	}
	warning := r.warn(BaseInWrongBase, site, nil, func() string {
		verb := "becomes"
		if !changed {
			verb = "stays"
		}
		return fmt.Sprintf("%s was itself read in base %d, where it is %d in decimal, so BASE %s %d.",
			note.site.Token, note.base, base, verb, base)
	})
	r.attachLiteral(warning, cell)
}

func (r *Recorder) checkBasePrinted(site *forth.Site, arg *Node) {
	if !arg.has(fromBase) || arg.Origin <= r.mistakes.baseSet {
		return
	}
	r.warn(BaseInItself, site, nil, func() string {
		return fmt.Sprintf("Every base prints as 10 in itself, so this cannot tell you that BASE is %d.", arg.Value)
	})
}
