package history

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Mistakes are found from the machine's state, the cells' labels and the words'
// roles. Only the learner's code is blamed, and a warning gives only the cause:
// a remedy has to be run before it is offered.

// Warning is a mistake that the machine carries out without complaint.
type Warning struct {
	Step Index
	Line int
	Text string
	Kind Mistake
	// Sites are the learner's tokens that were running, innermost first.
	Sites []*forth.Site
	// Literal is the earlier token, most often a number, that the mistake is about, if there is one.
	Literal *forth.Site
	// Amount is the width needed by a [NarrowField], or the places that a [MixedScales] literal lacks.
	Amount int
	// Wanted is the true value, in decimal, of a [WrappedResult] that was printed with no more arithmetic.
	Wanted string

	site *forth.Site // the token blamed, even in a word of the system
}

// Mistake is a kind of warning.
type Mistake uint8

// The mistakes; docs/mistakes.md has an example of each.
const (
	NoMistake Mistake = iota
	WrappedLiteral
	WrappedResult
	ReadAsNegative
	HalfOfDouble
	NotDouble
	TwoSingles
	SplitDouble
	MixedScales
	UnsignedNegative
	EarlySign
	NothingSigned
	DigitsLeft
	UsedUp
	EmitInPicture
	NoPicture
	NotCharacter
	CodeInWrongBase
	WordAsCharacter
	NotString
	Overwritten
	NeverReleased
	UselessBase
	BaseInWrongBase
	BaseInItself
	ShadowedNumber
	NarrowField
	BrokenPromise
)

// MayBeMeant reports whether sound code sometimes does this on purpose.
func (m Mistake) MayBeMeant() bool {
	return slices.Contains([]Mistake{
		WrappedResult, TwoSingles, MixedScales, EarlySign, DigitsLeft, UsedUp, EmitInPicture,
		CodeInWrongBase, NarrowField,
	}, m)
}

// quotesValues reports whether its warning has numbers that could be taken for the current base's.
func (m Mistake) quotesValues() bool {
	return slices.Contains([]Mistake{
		WrappedLiteral, ReadAsNegative, HalfOfDouble, NotDouble, TwoSingles, SplitDouble, UnsignedNegative, DigitsLeft,
	}, m)
}

const decimalBase = 10

// maxWarnings keeps a faulty loop from burying the first, useful ones.
const maxWarnings = 100

type warned[T comparable] struct {
	what  Mistake
	where T
}

// warn reports a mistake at the current step, once for each place and once for
// each cell. It gives the warning, for details to be added, or nil.
func (r *Recorder) warn(what Mistake, site *forth.Site, cell *Node, text func() string) *Warning {
	w := &r.mistakes
	if cell != nil && w.blamed.find(cell.Origin) != nil || !r.mayWarn(what, site) {
		return nil
	}
	if cell != nil {
		w.blamed.add(cell.Origin, what)
	}
	warning := r.suspect(what, site)
	warning.Text = text()
	if what.quotesValues() && r.Machine.Base() != decimalBase {
		warning.Text += " These values are in decimal."
	}
	return r.confirm(warning)
}

// mayWarn holds back a repeat, and whatever follows a mistake in the same step or picture.
func (r *Recorder) mayWarn(what Mistake, site *forth.Site) bool {
	w := &r.mistakes
	if site.Owner != nil && site.Owner == w.miscompiled {
		return false
	}
	return len(r.Warnings) < maxWarnings && !w.picture.blamed && !r.warnedSince(r.index) &&
		!w.atSite[warned[*forth.Site]{what, site}]
}

// suspect starts a warning for the current step. Only later steps may show
// whether it is deserved.
func (r *Recorder) suspect(what Mistake, site *forth.Site) Warning {
	return Warning{Step: r.index, Line: r.Machine.Token().Line, Kind: what, Sites: r.learnerSites(site), site: site}
}

// confirm adds a warning in the order of the steps.
func (r *Recorder) confirm(warning Warning) *Warning {
	w := &r.mistakes
	place := warned[*forth.Site]{warning.Kind, warning.site}
	if len(r.Warnings) >= maxWarnings || w.atSite[place] {
		return nil
	}
	w.atSite[place] = true
	w.picture.blamed = w.picture.open
	at := len(r.Warnings)
	for at > 0 && r.Warnings[at-1].Step > warning.Step {
		at--
	}
	r.Warnings = slices.Insert(r.Warnings, at, warning)
	return &r.Warnings[at]
}

// warnedSince reports whether any step from first on has drawn a warning.
func (r *Recorder) warnedSince(first Index) bool {
	return len(r.Warnings) > 0 && r.Warnings[len(r.Warnings)-1].Step >= first
}

// learnerSites lists site and the calls that led to it, leaving out the system's own code.
func (r *Recorder) learnerSites(site *forth.Site) []*forth.Site {
	const most, furthest = 4, 64
	var sites []*forth.Site
	f := r.frame
	for n := 0; site != nil && n < furthest && len(sites) < most; n++ {
		if !site.Source.System && !slices.Contains(sites, site) {
			sites = append(sites, site)
		}
		if f == nil {
			break
		}
		site, f = f.Site, f.Parent
	}
	return sites
}
