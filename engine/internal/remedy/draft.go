package remedy

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// draft is the learner's text, cut into tokens. The cut follows convention
// only; an edit that it gets wrong fails when it is run.
type draft struct {
	pieces []string
	tokens []token
}

// place is an index into a draft's tokens.
type place int

const nowhere place = -1

// token is a word, a number, or a string with the word that reads it. Each
// piece ends with an empty one, so that there is a place to add to its end.
type token struct {
	text       string
	name       string // in upper case
	piece      int
	start, end int
	// argument says that the token before reads this one, as : and ASCII do.
	argument bool
	// given says that the learner did not write it.
	given bool
}

func newDraft(pieces []string, given int, book *phrasebook) *draft {
	d := &draft{pieces: pieces}
	for i := range pieces {
		d.cut(i, book)
	}
	for i := range d.tokens {
		t := &d.tokens[i]
		t.given = t.piece == len(pieces)-1 && t.start < given
	}
	return d
}

func (d *draft) cut(piece int, book *phrasebook) {
	text, argument, lastEnd := d.pieces[piece], false, 0
	for at := 0; ; {
		start := skip(text, at, unicode.IsSpace)
		if start == len(text) {
			break
		}
		at = skip(text, start, func(r rune) bool { return !unicode.IsSpace(r) })
		name := forth.Upper(text[start:at])
		closer, comment := closerOf(name)
		if name == "(" && strings.HasPrefix(forth.Upper(text[at:min(at+len(" HOLD"), len(text))]), " HOLD") {
			closer, comment = "", false // it was meant as a character
		}
		if closer != "" && !argument {
			at = through(text, at, closer)
		}
		if comment && !argument {
			continue
		}
		d.tokens = append(d.tokens, token{
			text: text[start:at], name: name, piece: piece, start: start, end: at, argument: argument,
		})
		argument, lastEnd = !argument && book.readsName(name), at
	}
	d.tokens = append(d.tokens, token{piece: piece, start: lastEnd, end: lastEnd})
}

func skip(text string, from int, matches func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text[from:], matches))
}

func through(text string, from int, closer string) int {
	at := strings.Index(text[from:], closer)
	if at < 0 {
		return len(text)
	}
	return from + at + len(closer)
}

// closerOf is what ends the text that a word reads, or "".
func closerOf(name string) (closer string, comment bool) {
	switch {
	case name == `\`:
		return "\n", true
	case name == "(" || name == "(S":
		return ")", true
	case name == ".(":
		return ")", false
	case strings.HasSuffix(name, `"`):
		return `"`, false
	}
	return "", false
}

// at is the token at a place, or an empty one outside the draft.
func (d *draft) at(p place) token {
	if p < 0 || int(p) >= len(d.tokens) {
		return token{}
	}
	return d.tokens[p]
}

// locate is the token that covers an offset of a piece, or else the next.
func (d *draft) locate(piece, offset int) place {
	return place(sort.Search(len(d.tokens), func(i int) bool {
		t := d.tokens[i]
		return t.piece > piece || t.piece == piece && (t.end > offset || t.text == "")
	}))
}

// words is the text of count tokens.
func (d *draft) words(from place, count int) []string {
	words := make([]string, count)
	for i := range words {
		words[i] = d.at(from + place(i)).text
	}
	return words
}

// seek finds the nearest token with one of the names, going by step from a
// place without leaving its definition.
func (d *draft) seek(from, step place, names ...string) place {
	const furthest = 64
	for p, n := from, 0; n < furthest; p, n = p+step, n+1 {
		t := d.at(p)
		switch {
		case t.argument:
		case slices.Contains(names, t.name):
			return p
		case n > 0 && (t.text == "" || t.name == ":" || t.name == ";"):
			return nowhere
		}
	}
	return nowhere
}

// definitionOf is where the learner defined the word at a place.
func (d *draft) definitionOf(use place) place {
	const furthest = 4096
	name := d.at(use).name
	for p := use - 1; p > max(0, use-furthest); p-- {
		if d.tokens[p].argument && d.tokens[p].name == name && d.tokens[p-1].name == ":" {
			return p
		}
	}
	return nowhere
}

// definedBefore is the names of the learner's last few definitions that begin before a place.
func (d *draft) definedBefore(at place) []string {
	const most, furthest = 6, 400
	var names []string
	for p := at - 1; p > max(0, at-furthest) && len(names) < most; p-- {
		if d.tokens[p].argument && d.tokens[p-1].name == ":" {
			names = append(names, d.tokens[p].text)
		}
	}
	return names
}

// storesTo reports whether the text gives a variable a value anywhere.
func (d *draft) storesTo(name string) bool {
	for i, t := range d.tokens {
		if t.name == name && strings.HasSuffix(d.at(place(i+1)).name, "!") {
			return true
		}
	}
	return false
}

// definerOf is the word with which the learner named the word at a place, or "".
func (d *draft) definerOf(use place) string {
	for p := use - 1; p > 0; p-- {
		if d.tokens[p].argument && d.tokens[p].name == d.at(use).name {
			return d.tokens[p-1].name
		}
	}
	return ""
}

func (d *draft) startsLine(p place) bool {
	before, t := d.at(p-1), d.at(p)
	return before.text == "" || strings.Contains(d.pieces[t.piece][before.end:t.start], "\n")
}

// spell writes words in lower case for a learner who does.
func (d *draft) spell(near place, words []string) []string {
	const reach = 8
	lower, upper := false, false
	for p := near - reach; p <= near+reach; p++ {
		if t := d.at(p); !t.argument && !t.given && len(t.text) == len(t.name) {
			lower = lower || t.text != t.name
			upper = upper || t.text != strings.ToLower(t.text)
		}
	}
	if !lower || upper {
		return words
	}
	return strings.Fields(strings.ToLower(strings.Join(words, " ")))
}
