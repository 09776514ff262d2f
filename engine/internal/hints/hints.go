// Package hints says what to do about a token that is neither a word nor a number.
package hints

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// refusal is a token, and the machine that refused it.
type refusal struct {
	m    *forth.Machine
	text string // as typed
	name string // in upper case
	// tried says that the token went to the number reader. If not, only a word would do.
	tried bool
	// mended says that a remedy has been run, so that no guess at a name is needed.
	mended bool
}

// ForToken advises on a token of Forth text, or gives "" if nothing is likely.
// The fault is of the kind NotNumber or Unknown.
func ForToken(m *forth.Machine, f *forth.Fault) string { return newRefusal(m, f).forToken() }

// BesideRemedy is [ForToken] without its guesses at what was meant, which might not agree with a remedy.
func BesideRemedy(m *forth.Machine, f *forth.Fault) string {
	r := newRefusal(m, f)
	r.mended = true
	return r.forToken()
}

func (r refusal) forToken() string {
	if r.find(r.text) != nil {
		return r.forNumber() // a program gave a word's name to the reader
	}
	return first(r.wrongCase, r.stillBeingDefined, r.newcomersSlip, r.missingWord, r.fileName, r.likelyMeaning)
}

// ForNumber advises on text that was meant as a number.
func ForNumber(m *forth.Machine, f *forth.Fault) string { return newRefusal(m, f).forNumber() }

func (r refusal) forNumber() string { return first(r.wrongCase, r.asNumber, r.leftOut) }

func newRefusal(m *forth.Machine, f *forth.Fault) refusal {
	r := refusal{m: m, text: f.Text, name: forth.Upper(f.Text), tried: f.Kind == forth.NotNumber}
	if strings.EqualFold(f.Token, f.Text) && m.Fold(f.Token) == f.Text {
		r.text = f.Token // the reader's copy has lost its case
	}
	return r
}

// likelyMeaning weighs the other readings of a token that this system is not known to have.
func (r refusal) likelyMeaning() string {
	if elsewhere := r.wordElsewhere(); elsewhere != "" {
		return join(elsewhere, r.otherBase())
	}
	if form := r.otherForm(); form != "" {
		return join(form, r.otherBase())
	}
	return join(first(r.leftOutElsewhere, r.didYouMean), r.otherBase())
}

func (r refusal) wrongCase() string {
	m := r.m
	if m.Dialect.Caps == "" || m.Fold(r.text) == r.name {
		return ""
	}
	if m.Find(r.name) != nil || r.tried && Reads(m.Dialect, r.name, m.Base()) {
		return fmt.Sprintf("Case matters here: write %s.", r.name)
	}
	return ""
}

func (r refusal) stillBeingDefined() string {
	defining := r.m.Defining()
	if defining == nil || forth.Upper(defining.Name) != r.name {
		return ""
	}
	if n := len(defining.Sites); n > 0 && defining.Sites[n-1].Token == ":" {
		return fmt.Sprintf("The definition of %s has been started twice: take out one : %s.", r.name, r.name)
	}
	return "Its definition is still open: end that with ; first, or use RECURSE to call it from itself."
}

func (r refusal) fileName() string {
	endings := []string{".4TH", ".BLK", ".F", ".FORTH", ".FR", ".FS", ".FTH", ".TXT"}
	ending := path.Ext(r.name)
	stem := strings.TrimSuffix(r.name, ending)
	if !r.tried || !slices.Contains(endings, ending) || !strings.ContainsFunc(stem, isLetter) {
		return ""
	}
	return "To run a file of Forth text, put -f before its name on the command line."
}

func isLetter(c rune) bool { return 'A' <= c && c <= 'Z' }

// first is the first hint that has something to say.
func first(hints ...func() string) string {
	for _, hint := range hints {
		if text := hint(); text != "" {
			return text
		}
	}
	return ""
}

func join(sentences ...string) string {
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " ")
}
