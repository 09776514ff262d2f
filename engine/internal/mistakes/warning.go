package mistakes

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// Warning is a mistake that the machine carries out without complaint.
type Warning struct {
	Step history.Index
	Line int
	// Cause is one sentence, and More any that follow it.
	Cause, More string
	Kind        Mistake
	// Sites are the learner's tokens that were running, innermost first.
	Sites []*forth.Site
	// Literal is the earlier token, most often a number, that the mistake is about, if there is one.
	Literal *forth.Site
	// Amount is a figure for the cure, such as the places that a [MixedScales] literal lacks.
	Amount int
	// Wanted is the true value, in decimal, of a [WrappedResult] that was printed with no more arithmetic.
	Wanted string

	// Remedy is added once one has been run.
	Remedy string

	baseNote string
	site     *forth.Site // the token blamed, even in a word of the system
}

// Text is all that the warning says.
func (w Warning) Text() string {
	parts := []string{w.Cause, w.More, w.baseNote, w.Remedy}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}

// goOn adds sentences to a warning, which may be nil, and gives it back.
func (w *Warning) goOn(format string, args ...any) *Warning {
	if w != nil {
		w.More = fmt.Sprintf(format, args...)
	}
	return w
}

// inSentence is a token as it stands in a sentence, in which a lone . or ? would pass for punctuation.
func inSentence(site *forth.Site) string {
	if site.Token == "." || site.Token == "?" {
		return "`" + site.Token + "`"
	}
	return site.Token
}

// Mistake is a kind of warning. Each is declared beside its check, and docs/mistakes.md has an example of each.
type Mistake string

// NoMistake is the kind of an error.
const NoMistake Mistake = ""

// MayBeMeant reports whether sound code sometimes does this on purpose.
func (m Mistake) MayBeMeant() bool {
	return slices.Contains([]Mistake{
		WrappedResult, TwoSingles, MixedScales, EarlySign, DigitsLeft, UsedUp, EmitInPicture,
		CodeInWrongBase, SwappedField, WrongEnd, BaseLeftChanged, AddressAsValue,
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

type warned struct {
	what  Mistake
	where *forth.Site
}

// warn reports a mistake at the current step, once for each place and once for
// each cell. It gives the warning, for details to be added, or nil.
func (f *Finder) warn(what Mistake, site *forth.Site, cell *history.Node, cause func() string) *Warning {
	if cell != nil && f.blamed.Find(cell.Origin) != nil || !f.mayWarn(what, site) {
		return nil
	}
	if cell != nil {
		f.blamed.Add(cell.Origin, what)
	}
	warning := f.suspect(what, site)
	warning.Cause = cause()
	if what.quotesValues() && f.Machine.Base() != decimalBase {
		warning.baseNote = "These values are in decimal."
	}
	return f.confirm(warning)
}

// mayWarn holds back a repeat, and whatever follows a mistake in the same step or picture.
func (f *Finder) mayWarn(what Mistake, site *forth.Site) bool {
	if site.Owner != nil && site.Owner == f.miscompiled {
		return false
	}
	return len(f.Warnings) < maxWarnings && !f.picture.blamed && !f.warnedSince(f.Index) &&
		!f.atSite[warned{what, site}]
}

// suspect starts a warning for the current step. Only later steps may show
// whether it is deserved.
func (f *Finder) suspect(what Mistake, site *forth.Site) Warning {
	return Warning{Step: f.Index, Line: f.Machine.Token().Line, Kind: what, Sites: f.learnerSites(site), site: site}
}

// confirm adds a warning in the order of the steps.
func (f *Finder) confirm(warning Warning) *Warning {
	place := warned{warning.Kind, warning.site}
	if len(f.Warnings) >= maxWarnings || f.atSite[place] {
		return nil
	}
	f.atSite[place] = true
	f.picture.blamed = f.picture.open
	at := len(f.Warnings)
	for at > 0 && f.Warnings[at-1].Step > warning.Step {
		at--
	}
	f.Warnings = slices.Insert(f.Warnings, at, warning)
	return &f.Warnings[at]
}

// warnedSince reports whether any step from first on has drawn a warning.
func (f *Finder) warnedSince(first history.Index) bool {
	return len(f.Warnings) > 0 && f.Warnings[len(f.Warnings)-1].Step >= first
}

// learnerSites lists site and the calls that led to it, leaving out the system's own code.
func (f *Finder) learnerSites(site *forth.Site) []*forth.Site {
	const most, furthest = 4, 64
	var sites []*forth.Site
	call := f.Frame
	for n := 0; site != nil && n < furthest && len(sites) < most; n++ {
		if !site.Source.System && !slices.Contains(sites, site) {
			sites = append(sites, site)
		}
		if call == nil {
			break
		}
		site, call = call.Site, call.Parent
	}
	return sites
}

// WarningsAt is the warnings raised by the steps that a stop covers.
func (f *Finder) WarningsAt(s history.Stop) []Warning {
	search := func(i history.Index) int {
		at, _ := slices.BinarySearchFunc(f.Warnings, i, func(w Warning, i history.Index) int { return int(w.Step - i) })
		return at
	}
	return f.Warnings[search(s.First()):search(s.Index+1)]
}
