package forth

import (
	"fmt"
	"slices"
	"strings"
)

// Original is what is known of the real system that a dialect stands for.
type Original struct {
	// Departs, if set, says how the real system differs from ours at one use of a word, or gives "".
	Departs func(Use) string
	// DividesOn says that it goes on from a division by zero or one that overflows, where we stop.
	DividesOn bool
	// Release names the version that was run to list Names. If it is "", Names
	// are only those that the manual mentions, and the system may have others.
	Release string
	// Names has the system's words in upper case, each ending a line. It is
	// searched as it stands, so it costs nothing at start-up.
	Names string
	// Documented lists, between spaces, the definitions that keep the manual's
	// order of operations. Amended lists those that add a line to it.
	Documented, Amended string
	// Instead maps our additions that could pass for the system's own words to what to write there.
	Instead map[string]string
}

func (m *Machine) markAdditions() {
	for name, instead := range m.Dialect.Original.Instead {
		m.Find(name).notice = "the real " + m.Dialect.Title + " has no " + name + "; there, write " + instead
	}
}

// noticeAddition tells the learner, once a run, if the real system lacks a word that the text names.
func (m *Machine) noticeAddition(word *Word) {
	if word.notice != "" {
		m.tidier.notice(word.notice)
	}
}

// WasRun reports whether the real system was run, so that a name it is not
// known to have is one that it lacks.
func (o Original) WasRun() bool { return o.Release != "" }

// Has reports whether the real system is known to have a word of exactly this name.
func (o Original) Has(name string) bool {
	return strings.HasPrefix(o.Names, name+"\n") || strings.Contains(o.Names, "\n"+name+"\n")
}

// Authorship says whose a definition is.
type Authorship uint8

// The kinds of authorship.
const (
	Documented    Authorship = iota // the order of operations is the manual's
	Amended                         // the manual's, with a line added
	Reconstructed                   // the system has the word, but the code is ours
	Added                           // the system has no such word
	Unmentioned                     // the manual has no such word, and the system was not run
)

// Authorship classifies one of the dialect's own words.
func (o Original) Authorship(name string) Authorship {
	switch {
	case slices.Contains(strings.Fields(o.Documented), name):
		return Documented
	case slices.Contains(strings.Fields(o.Amended), name):
		return Amended
	case o.Has(name):
		return Reconstructed
	case o.WasRun():
		return Added
	}
	return Unmentioned
}

// Authority names, to open a sentence, what vouches for the real system's words.
func (d *Dialect) Authority() string {
	if d.Original.WasRun() {
		return "The real " + d.Title
	}
	return d.Title + "'s manual"
}

// LeftOut reports whether the real system would find a word for the token
// where this machine finds none.
func (m *Machine) LeftOut(token string) bool {
	name := m.Fold(token)
	return m.Find(name) == nil && m.Dialect.Original.Has(m.dictionary.key(name))
}

// AsNumber puts zeros before a token's first digit until it names no word,
// here or on the real system.
func (m *Machine) AsNumber(token string) string {
	for m.Find(m.Fold(token)) != nil || m.LeftOut(token) {
		if digits, negative := strings.CutPrefix(token, "-"); negative {
			token = "-0" + digits
		} else {
			token = "0" + token
		}
	}
	return token
}

// SetBase is Forth that takes BASE from one value to another.
func (d *Dialect) SetBase(from, to Cell) string {
	const decimal, hexadecimal = 10, 16
	set := fmt.Sprintf(d.Format.SetBase, to)
	switch {
	case to == hexadecimal:
		return "HEX"
	case to == decimal:
		return "DECIMAL"
	case to > decimal || from != decimal:
		return "DECIMAL " + set
	}
	return set
}

// Use is one use of a word of the system by a learner.
type Use struct {
	Name  string
	Typed bool // on the line, and not in a definition
	Top   Cell // the cell that it finds on top
}
