package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// The mistakes that this file finds. Literal is the token that set the base.
const (
	BaseLeftChanged Mistake = "base left changed"
	BaseTooLate     Mistake = "base too late"
)

// baseChange is the latest store to BASE, if one of the learner's definitions made it.
type baseChange struct {
	site   *forth.Site
	within *history.Frame
	from   forth.Cell
	// used says that a number has been printed or converted since, and missed is a literal that ran meanwhile.
	used   bool
	missed *forth.Site
	// left is the warning to give, unless the base is set again before it matters.
	left *Warning
}

// followBase looks for a definition that prints and leaves BASE changed,
// or that changes it for the sake of literals which were read long before.
func followBase(f *Finder) {
	change, base := &f.baseChange, f.Machine.Base()
	if f.base == 0 {
		f.base = base
	}
	if base != f.base {
		old := *change
		*change = baseChange{from: f.base}
		if sites := f.learnerSites(f.Site); len(sites) > 0 && sites[0].Owner != nil {
			change.site, change.within = sites[0], ownCall(f.Frame)
		}
		if old.within != nil && old.within == change.within {
			change.from = old.from
			warnTooLate(f, old)
		}
		f.base = base
		return
	}
	if change.site == nil {
		return
	}
	switch note, isLiteral := f.compiled[f.Site]; {
	case f.Word.Is(forth.OneDigit) || f.Frame.IsReader():
		change.used = true
		// One digit reads the same in any base.
		if f.Word.Is(forth.OneDigit) || f.Frame.Kind == history.NumberFrame && len(f.Frame.Site.Token) > 1 {
			confirmBaseLeft(f)
		}
	case isLiteral && note.base != base && len(note.site.Token) > 1 && change.missed == nil:
		change.missed = note.site
	case f.Ended == change.within && change.used && base != change.from && len(f.Output) > int(f.Ended.Printed):
		warning := f.suspect(BaseLeftChanged, f.Site)
		warning.Literal = change.site
		warning.Cause = fmt.Sprintf("%s prints, and leaves BASE at %d, where it found %d.",
			f.Ended.Word.Name, base, change.from)
		warning.More = "Every later number is read and printed in that base."
		change.left = &warning
	}
}

// ownCall is the innermost running definition of the learner's.
func ownCall(frame *history.Frame) *history.Frame {
	for frame != nil && (frame.Kind != history.CallFrame || frame.Word.System) {
		frame = frame.Parent
	}
	return frame
}

func warnTooLate(f *Finder, change baseChange) {
	if change.used || change.missed == nil || f.Machine.Base() != change.from {
		return
	}
	warning := f.warn(BaseTooLate, change.missed, nil, func() string {
		return fmt.Sprintf("%s was read when the definition was compiled, so it was not read in the base that %s sets.",
			change.missed.Token, change.site.Token)
	})
	if warning != nil {
		warning.Literal = change.site
	}
}

func confirmBaseLeft(f *Finder) {
	if left := f.baseChange.left; left != nil && !f.warnedSince(f.baseChange.within.First) {
		f.confirm(*left)
	}
	f.baseChange.left = nil
}
