package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Word describes a dictionary entry.
type Word struct {
	Name, Effect, Summary string
	// Kind is how it was made: "Forth", "machine code", "built in", "variable" and so on.
	Kind string
	// Code is its definition, if it has one.
	Code []string
	// Converts says that it is one of the dialect's number conversion words.
	Converts bool
	// Own says that the program defined it.
	Own    bool
	Origin Origin
}

// Words lists the dictionary as the run has left it so far, oldest first.
func (r *Run) Words() []Word {
	var list []Word
	for _, word := range r.rec.Machine.Words() {
		list = append(list, r.describeWord(word))
	}
	return list
}

// Lookup finds a word in either case. It gives every version of a word that a
// typed dialect overloads, oldest first; its error says what to try.
func (r *Run) Lookup(name string) ([]Word, error) {
	m := r.rec.Machine
	name, _ = forth.TidyNumber(name)
	versions := m.Versions(name)
	if len(versions) == 0 {
		versions = m.Versions(forth.Upper(name))
	}
	if len(versions) == 0 {
		return nil, noSuchWord(m, name)
	}
	if m.Typing == nil {
		versions = versions[:1]
	}
	var list []Word
	for _, word := range slices.Backward(versions) {
		list = append(list, r.describeWord(word))
	}
	return list, nil
}

func noSuchWord(m *forth.Machine, name string) error {
	hint := ""
	if name != "" && len(name) <= forth.MaxToken {
		hint = hints.ForToken(m, &forth.Fault{Kind: forth.Unknown, Text: name})
	}
	lacks := hints.WhoLacks(m.Dialect, name) + " has no "
	if !strings.HasPrefix(hint, lacks) {
		hint = fmt.Sprintf("%sword %s. %s", lacks, text.Quote(name), hint)
	}
	return errors.New(text.Visible(strings.TrimSpace(hint)))
}

// Word is the word that the current token names, if it is not a number.
func (c *Cursor) Word() (Word, bool) {
	if f := c.at.At.Folded; f != nil && f.Kind == history.DefinitionFrame {
		return c.run.describeWord(f.Word), true
	}
	if site := c.at.Site(); site != nil && site.Word != nil {
		return c.run.describeWord(site.Word), true
	}
	return Word{}, false
}

func (r *Run) describeWord(word *forth.Word) Word {
	m := r.rec.Machine
	kinds := [...]string{"built in", "Forth", "machine code", "variable", "constant", "made by CREATE", "deferred"}
	w := Word{
		Name: text.Visible(word.Name), Effect: text.Visible(word.Effect),
		Summary:  word.Summary,
		Kind:     kinds[word.Kind],
		Own:      !word.System,
		Origin:   originOf(m.Dialect, word),
		Converts: word.System && (word.Is(forth.Study) || word.Kind == forth.Code || word.Kind == forth.Deferred),
	}
	if word.Text.Source != nil {
		w.Code = layOut(word.Text).lines
	}
	if word.Kind == forth.Deferred {
		if target := m.WordWithXT(m.Mem.Cell(word.Body)); target != nil {
			w.Code = []string{text.Visible(fmt.Sprintf("DEFER %s  ' %s IS %s", word.Name, target.Name, word.Name))}
		}
	}
	return w
}
