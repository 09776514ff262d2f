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

// baseChange is the latest store to BASE, if the learner made it in a definition or among the digits of a picture.
type baseChange struct {
	// site is the token that set it, or the helper that did nothing else. within is the call that answers for it.
	site   *forth.Site
	within *history.Frame
	from   forth.Cell
	step   history.Index
	// midPicture says that digits had been made before it, and the picture has not ended since.
	midPicture bool
	byHelper   bool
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
		noteBaseChange(f)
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
		matters := f.Word.Is(forth.OneDigit) || f.Frame.Kind == history.NumberFrame && len(f.Frame.Site.Token) > 1
		if matters && change.left != nil && !mayYetRestore(f.Frame, change.step) {
			confirmBaseLeft(f)
		}
	case isLiteral && note.base != base && len(note.site.Token) > 1 && change.missed == nil:
		change.missed = note.site
	case change.midPicture && f.returnedFrom(forth.EndPicture) != nil:
		change.midPicture = false
		suspectBaseLeft(f, f.Ended.Site, "The picture ends")
	case f.Ended != nil && f.Ended == change.within:
		leaveCall(f)
	}
}

func noteBaseChange(f *Finder) {
	change, old := &f.baseChange, f.baseChange
	*change = baseChange{from: f.base, step: f.Index, midPicture: f.picture.open && f.picture.started}
	if sites := f.learnerSites(f.Site); len(sites) > 0 && (sites[0].Owner != nil || change.midPicture) {
		change.site, change.within = sites[0], ownCall(f.Frame)
	}
	if old.midPicture || old.within != nil && old.within.Last == 0 {
		change.from = old.from // it goes on from that one
	}
	if old.within != nil && old.within == change.within && !old.byHelper {
		warnTooLate(f, old)
	}
}

// leaveCall blames a definition that has printed, or else passes the change on to its caller.
func leaveCall(f *Finder) {
	change, call := &f.baseChange, f.Ended
	if change.used && len(f.Output) > int(call.Printed) {
		suspectBaseLeft(f, f.Site, call.Word.Name+" prints")
		return
	}
	change.within, change.byHelper = ownCall(call.Parent), true
	if !change.used {
		change.site = call.Site
	}
}

func suspectBaseLeft(f *Finder, site *forth.Site, doer string) {
	change, base := &f.baseChange, f.Machine.Base()
	if !change.used || base == change.from || change.left != nil {
		return
	}
	warning := f.suspect(BaseLeftChanged, site)
	warning.Literal = change.site
	warning.Cause = fmt.Sprintf("%s, and leaves BASE at %d, where it found %d.", doer, base, change.from)
	warning.More = "Every later number is read and printed in that base."
	change.left = &warning
}

// mayYetRestore reports whether a definition that was running when the base changed is running still.
func mayYetRestore(frame *history.Frame, changed history.Index) bool {
	call := ownCall(frame)
	for call != nil && call.First > changed {
		call = ownCall(call.Parent)
	}
	return call != nil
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
	since := f.baseChange.step
	if call := f.baseChange.within; call != nil {
		since = call.First
	}
	if left := f.baseChange.left; left != nil && !f.warnedSince(since) {
		f.confirm(*left)
	}
	f.baseChange.left = nil
}
