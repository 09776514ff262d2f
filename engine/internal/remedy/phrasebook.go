package remedy

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// phrasebook knows which words a dialect has, and which of them follow each
// other in its own source. That is all that it knows of the dialect's idiom.
type phrasebook struct {
	m       *forth.Machine
	known   map[string]bool
	phrases map[phrase]bool
}

// phrase is two or three tokens in a row, each reduced to its class.
type phrase [3]string

// The classes of token that are not a word's name.
const (
	aNumber    = "<number>"
	aCharacter = "<character>"
	anything   = "<anything>" // the learner's own word, which fits anywhere
)

// newPhrasebook reads a freshly booted machine.
func newPhrasebook(m *forth.Machine) *phrasebook {
	b := &phrasebook{m: m, known: map[string]bool{}, phrases: map[phrase]bool{}}
	words := m.Words()
	for _, word := range words {
		b.known[forth.Upper(word.Name)] = true
	}
	for _, word := range words {
		if word.Kind != forth.Colon || word.Text.Source.Text == m.Dialect.Helpers {
			continue
		}
		names := []string{":", word.Name}
		for line := range strings.Lines(word.Text.String()) {
			if !strings.HasPrefix(strings.TrimSpace(line), `\`) {
				names = append(names, strings.Fields(line)...)
			}
		}
		b.learn(names)
	}
	return b
}

func (b *phrasebook) learn(names []string) {
	classes := b.classify(names)
	for i := 1; i < len(classes); i++ {
		b.phrases[phrase{classes[i-1], classes[i]}] = true
		if i > 1 {
			b.phrases[phrase{classes[i-2], classes[i-1], classes[i]}] = true
		}
	}
}

// has reports whether the dialect has every word of a phrase.
func (b *phrasebook) has(words []string) bool {
	for i, word := range words {
		if !b.known[forth.Upper(word)] && !isNumber(word) && (i == 0 || !readsCharacter(words[i-1])) {
			return false
		}
	}
	return true
}

func (b *phrasebook) readsName(name string) bool {
	if !b.known[name] {
		return false
	}
	listed := slices.Contains(strings.Fields(": ' ['] CONSTANT VARIABLE 2CONSTANT 2VARIABLE POSTPONE"), name)
	return listed || readsCharacter(name) || strings.Contains(b.m.Find(name).Effect, `"name"`)
}

func readsCharacter(name string) bool {
	name = forth.Upper(name)
	return name == "ASCII" || name == "CHAR" || name == "[CHAR]"
}

// isNumber reports whether a token is written as a decimal number, with any marks.
func isNumber(token string) bool {
	digits := strings.TrimLeft(token, "+-")
	return digits != "" && digits[0] >= '0' && digits[0] <= '9' && strings.Trim(digits, "0123456789,.-/") == ""
}

func (b *phrasebook) classify(names []string) []string {
	classes := make([]string, 0, len(names))
	for i := 0; i < len(names); i++ {
		name := forth.Upper(names[i])
		switch {
		case readsCharacter(name):
			name = aCharacter
			i++
		case name == ":":
			i++
		case name == "BL":
			name = aCharacter
		case name == "0" || b.known[name] && strings.Trim(name, "0123456789") != "":
		case isNumber(name):
			name = aNumber
		default:
			name = anything
		}
		classes = append(classes, name)
	}
	return classes
}

// awkwardness counts the phrases among names that the dialect's source never has.
func (b *phrasebook) awkwardness(names []string) score {
	const pair, triple = 2, 1
	classes := b.classify(names)
	var total score
	for i := 1; i < len(classes); i++ {
		if !b.isUsual(phrase{classes[i-1], classes[i]}) {
			total += pair
		}
		if i > 1 && !b.isUsual(phrase{classes[i-2], classes[i-1], classes[i]}) {
			total += triple
		}
	}
	return total
}

func (b *phrasebook) isUsual(p phrase) bool { return b.phrases[p] || slices.Contains(p[:], anything) }

// fluency is how much awkwardness an edit takes out of a draft.
func (b *phrasebook) fluency(d *draft, e edit) score {
	const context = 4
	last := e.splices[len(e.splices)-1]
	from, to := e.splices[0].at-context, last.at+place(last.count)+context
	if d.at(from).argument {
		from--
	}
	before := d.words(from, int(to-from))
	after := slices.Clone(before)
	for _, s := range slices.Backward(e.splices) {
		after = slices.Replace(after, int(s.at-from), int(s.at-from)+s.count, s.words...)
	}
	return b.awkwardness(before) - b.awkwardness(after)
}

// isMark reports whether a token is a sign that a picture might hold.
func isMark(token string) bool {
	return len(token) == 1 && strings.ContainsAny(token, `.,:/-+$%*()[]_'`)
}
