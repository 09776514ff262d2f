package hints

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// WhoLacks names what is sure to lack a word that the dialect lacks: the system
// itself if it was run and had none, and otherwise only our version of it.
func WhoLacks(d *forth.Dialect, name string) string {
	if d.Original.WasRun() && !d.Original.Has(forth.Upper(name)) {
		return d.Title
	}
	return "forthnum's " + d.Title
}

// missingWord speaks of a word that the real system has, or that the dialect spells another way.
func (r refusal) missingWord() string {
	d := r.m.Dialect
	advice, spelled := d.Spellings()[r.name]
	if strings.HasSuffix(advice, ".") {
		advice += " instead" // keeps a name such as U. apart from the full stop
	}
	var hint string
	switch leftOut := r.leftOut(); {
	case leftOut != "" && spelled:
		hint = fmt.Sprintf("%s: %s.", strings.TrimSuffix(leftOut, "."), advice)
	case leftOut != "":
		hint = join(leftOut, r.inHex())
	case spelled:
		hint = fmt.Sprintf("%s has no %s: %s.", WhoLacks(d, r.name), r.name, advice)
	default:
		return ""
	}
	return join(hint, r.wordElsewhere())
}

func (r refusal) leftOut() string {
	if !r.m.LeftOut(r.name) {
		return ""
	}
	return leftOutOf(r.m.Dialect, r.name)
}

func leftOutOf(d *forth.Dialect, name string) string {
	return fmt.Sprintf("%s has %s, but forthnum leaves it out.", d.Authority(), name)
}

// leftOutElsewhere recognises a word of another real system, which is then no slip of the finger.
func (r refusal) leftOutElsewhere() string {
	const shortest = 3 // a shorter name matches by chance
	if len(r.name) < shortest {
		return ""
	}
	for _, d := range r.otherDialects() {
		if d.Original.Has(r.name) {
			return fmt.Sprintf("%s has no %s. %s", WhoLacks(r.m.Dialect, r.name), r.name, leftOutOf(d, r.name))
		}
	}
	return ""
}
