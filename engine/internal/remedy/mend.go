package remedy

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Exercise is code that should behave as a model does.
type Exercise struct {
	Dialect *forth.Dialect
	// Given is loaded before the code or the model, and each of Inputs is run after it.
	Given, Inputs []string
	Code, Model   string
	// Wanted, if it is set, is what each of Inputs should do. Model is then never run, and only lends its words.
	Wanted []Behaviour
	// Passes is the judge. It is asked only about code that does as the model does on Inputs.
	Passes func(code string) bool
}

// Behaviour is what one input did.
type Behaviour struct {
	Output string // without trailing spaces
	Stack  []forth.Cell
	Base   forth.Cell
	Failed bool
}

func (b Behaviour) equal(other Behaviour) bool {
	if b.Failed || other.Failed {
		return b.Failed == other.Failed
	}
	return b.Output == other.Output && b.Base == other.Base && slices.Equal(b.Stack, other.Stack)
}

// Mend finds one small edit that makes the code pass, or gives nil. With a judge
// at hand it may use any word of the model's, and remove any of the learner's.
func Mend(e Exercise) *Remedy {
	const longest = 4 << 10
	if len(e.Code) > longest {
		return nil
	}
	pieces := append(slices.Clone(e.Given), forth.TidyLines(e.Code))
	b := newBench(Task{Dialect: e.Dialect, Pieces: pieces})
	book := newPhrasebook(b.m)
	b.skipTo(len(e.Given))
	wanted, steps := b.wanted(e)
	const slack, least = 8, 2000
	b.limit = slack*steps + least

	d := newDraft(pieces, 0, book)
	for _, edit := range mendings(d, book, newDraft([]string{e.Model}, 0, book)) {
		if b.spent() {
			return nil
		}
		v := d.apply(edit)
		code := v.pieces[len(e.Given)]
		if b.behavesAs(wanted, code, e.Inputs) && e.Passes(code) {
			return &Remedy{Edit: d.describe(edit), Line: v.excerpt(0), Result: "passes", Pieces: v.pieces}
		}
	}
	return nil
}

// wanted is what the inputs should do, and the most steps that one of them takes.
func (b *bench) wanted(e Exercise) (wanted []Behaviour, steps int) {
	if e.Wanted != nil {
		const ample = 1000
		return e.Wanted, ample
	}
	for _, input := range e.Inputs {
		wanted = append(wanted, b.behaviour(e.Model, input))
		steps = max(steps, b.m.Steps())
	}
	return wanted, steps
}

func (b *bench) behaviour(code, input string) Behaviour {
	output, ok := b.runs(append(slices.Clone(b.task.Pieces[:b.first]), code, input))
	return Behaviour{strings.TrimRight(output, " \r\n"), slices.Clone(b.m.Data()), b.m.Base(), !ok}
}

func (b *bench) behavesAs(wanted []Behaviour, code string, inputs []string) bool {
	for i, input := range inputs {
		if !b.behaviour(code, input).equal(wanted[i]) {
			return false
		}
	}
	return true
}

// mendings is every small edit of the draft's last piece, those that make it more like the model first.
func mendings(d *draft, book *phrasebook, model *draft) []edit {
	const mostPlaces = 120
	book.learn(model.words(0, len(model.tokens)))
	phrases := modelPhrases(model)
	c := &candidates{draft: d, book: book}
	var places []place
	for p := d.locate(len(d.pieces)-1, 0); int(p) < len(d.tokens) && len(places) < mostPlaces; p++ {
		places = append(places, p)
	}
	c.addGeneral(places)
	for _, p := range places {
		for _, words := range phrases {
			c.addAsWritten(generalCost, splice{p, 0, words})
			c.addAsWritten(generalCost, splice{p, 1, words})
		}
		for count := 1; count <= 3; count++ {
			c.addAsWritten(generalCost+score(count), removal(p, count))
		}
		switch d.at(p).name {
		case "#>":
			c.addSignIdioms(p)
			c.addMoves(p, places)
		case "SIGN", "HOLD", "<#", "TYPE", "THEN":
			c.addMoves(p, places)
		}
	}
	for i := range c.edits {
		if e := &c.edits[i]; e.aimed {
			e.cost = max(e.cost, aimedCost) + generalCost // here one word is better than an idiom
		}
	}
	return c.sorted(places[0])
}

// modelPhrases is each word of the model, and each character with the words that hold it.
func modelPhrases(model *draft) [][]string {
	var phrases [][]string
	add := func(words []string) {
		if !slices.ContainsFunc(phrases, func(known []string) bool { return slices.Equal(known, words) }) {
			phrases = append(phrases, words)
		}
	}
	for p := range place(len(model.tokens) - 1) {
		add(model.words(p, 1))
		if readsCharacter(model.at(p).name) {
			add(model.words(p, 2))
			add(model.words(p, 3))
		}
	}
	return phrases
}
