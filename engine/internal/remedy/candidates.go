package remedy

import (
	"cmp"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// What each sort of edit costs before it has been run.
const (
	surestCost  score = 0
	aimedCost   score = 10
	rewriteCost score = 24
	generalCost score = 30
	guessCost   score = 36
	moveCost    score = 34
	// fluencyWorth is taken off for each point of an edit's fluency.
	fluencyWorth score = 3
)

// candidates collects edits of a draft.
type candidates struct {
	*draft
	book  *phrasebook
	base  forth.Cell // where the run ended
	edits []edit
}

// add offers an edit that brings in words of the dialect's.
func (c *candidates) add(cost score, splices ...splice) {
	for i, s := range splices {
		if !c.book.has(s.words) {
			return
		}
		splices[i].words = c.spell(s.at, s.words)
	}
	c.addAsWritten(cost, splices...)
}

func (c *candidates) addAsWritten(cost score, splices ...splice) {
	e, ok := c.combine(splices...)
	if !ok {
		return
	}
	e.aimed, e.fluency = cost < generalCost, c.book.fluency(c.draft, e)
	e.cost = cost - fluencyWorth*e.fluency
	if e.aimed {
		// A known cure needs no support from the idiom, and is not marked down for lacking it.
		e.cost = min(cost, e.cost)
	}
	c.edits = append(c.edits, e)
}

// move offers count tokens put before another place.
func (c *candidates) move(cost score, from place, count int, to place) {
	if !c.at(from).argument && !c.at(to).argument && !c.at(from+place(count)).argument {
		c.addAsWritten(cost, removal(from, count), splice{at: to, words: c.words(from, count)})
	}
}

// sorted gives the edits, the cheapest first, and among equals the nearest to focus.
func (c *candidates) sorted(focus place) []edit {
	distance := func(e edit) place { return max(e.splices[0].at-focus, focus-e.splices[0].at) }
	slices.SortStableFunc(c.edits, func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(distance(a), distance(b)))
	})
	return c.edits
}

// addGeneral offers the edits that keep all of the learner's purpose, at each place.
func (c *candidates) addGeneral(places []place) {
	sure, guessed, spare, kin := append(shuffles(), scaffolding()...), guesses(), removable(), families()
	for _, p := range places {
		t := c.at(p)
		if t.argument {
			continue
		}
		for _, word := range sure {
			if !readsCharacter(word) || isMark(t.text) {
				c.add(generalCost, insertion(p, word))
			}
		}
		for _, word := range guessed {
			c.addIfFluent(func() { c.add(guessCost, insertion(p, word)) })
		}
		if t.text == "" {
			continue
		}
		if slices.Contains(spare, t.name) || t.name == c.at(p-1).name && !c.at(p-1).argument && t.name != "#" {
			c.add(generalCost, removal(p, 1))
		}
		for _, word := range relatives(kin, t.name) {
			c.add(generalCost, replacement(p, 1, word))
		}
		c.addIfFluent(func() { c.move(moveCost, p, 1, p+2) })
	}
}

// addIfFluent keeps the edit that add offers only if it makes the text more usual.
func (c *candidates) addIfFluent(add func()) {
	count := len(c.edits)
	add()
	if len(c.edits) > count && c.edits[count].fluency <= 0 {
		c.edits = c.edits[:count]
	}
}

// addMoves offers each short phrase that holds the token at p, moved to each place.
func (c *candidates) addMoves(p place, places []place) {
	const longest = 3
	for count := 1; count <= longest; count++ {
		for from := p - place(count) + 1; from <= p; from++ {
			for _, to := range places {
				c.move(moveCost+score(count), from, count, to)
			}
		}
	}
}
