package remedy

import (
	"slices"
	"strings"
)

// addSignIdioms writes out the whole handling of the sign for the picture around a place.
func (c *candidates) addSignIdioms(at place) {
	start, end := c.seek(at, -1, "<#", "<<#"), c.seek(at, 1, "#>")
	// A picture that tests the sign itself has an idiom of its own.
	if start == nowhere || end == nowhere || c.seek(end, -1, "0<") > start {
		return
	}
	// The old way of using the sign goes, wherever it is.
	use := c.seek(end, -1, "SIGN")
	useStart, useEnd := end, end
	if use > start {
		useStart, useEnd = c.shufflesBefore(use), use+1
	}
	for keep := start; keep == start || handlesSign(c.at(keep).name) && !c.at(keep).argument; keep-- {
		for _, idiom := range signIdioms() {
			prepare := replacement(keep, int(start-keep), idiom.keep)
			if useEnd == end {
				c.addIdiom(prepare, replacement(useStart, int(useEnd-useStart), idiom.use))
			} else {
				c.addIdiom(prepare, removal(useStart, int(useEnd-useStart)), insertion(end, idiom.use))
			}
		}
	}
}

// addIdiom offers a rewriting. It is always fluent, so its cost goes by how much it changes.
func (c *candidates) addIdiom(splices ...splice) {
	count := len(c.edits)
	c.add(rewriteCost, splices...)
	if len(c.edits) == count {
		return
	}
	e := &c.edits[count]
	e.cost = rewriteCost - 2
	for _, s := range e.splices {
		e.cost += score(s.count + len(s.words))
	}
}

// addGroup has the #S at a place take one digit. If it is the whole of the picture's first group,
// it takes as many as usually stand after the mark that is held next.
func (c *candidates) addGroup(all place) {
	digits, mark := 1, c.seek(all+1, 1, "HOLD", "#", "#S")
	if strings.HasSuffix(c.at(all-1).name, "<#") && c.at(mark).name == "HOLD" {
		digits = 2
		if held := c.at(mark - 1).text; held == "44" || strings.Contains(held, ",") {
			digits = 3
		}
	}
	one := strings.TrimSuffix(c.at(all).name, "S")
	c.add(aimedCost, replacement(all, 1, strings.Repeat(one+" ", digits)))
}

// addHolding holds what the word at a place prints.
func (c *candidates) addHolding(at place) {
	switch t := c.at(at); {
	case t.name == "EMIT":
		c.add(aimedCost, replacement(at, 1, "HOLD"))
	case t.name == "SPACE":
		c.add(aimedCost, replacement(at, 1, "BL HOLD"))
	case len(t.text) == len(`." x"`):
		for _, word := range characterWords() {
			c.add(aimedCost, replacement(at, 1, word+" "+t.text[3:4]+" HOLD"))
		}
	}
}

// addReversal turns round a picture that was written in the order that it is read.
func (c *candidates) addReversal(at place) {
	start, end := c.seek(at, -1, "<#", "<<#"), c.seek(at, 1, "#>")
	lastDigits := c.seek(end, -1, "#", "#S", "U#", "U#S")
	if start == nowhere || end == nowhere || strings.HasSuffix(c.at(lastDigits).name, "S") {
		return
	}
	var reversed []string
	from := start + 1
	for p := from; p < end; p++ {
		if t := c.at(p); !t.argument && slices.Contains([]string{"#", "#S", "U#", "U#S", "HOLD", "SIGN"}, t.name) {
			reversed, from = append(c.words(from, int(p+1-from)), reversed...), p+1
		}
	}
	if from == end {
		c.addAsWritten(aimedCost-1, splice{start + 1, int(end - start - 1), reversed})
	}
}

// shufflesBefore is the first of the shuffling words that lead up to a place.
func (c *candidates) shufflesBefore(at place) place {
	names := shuffles()
	for slices.Contains(names, c.at(at-1).name) && !c.at(at-1).argument {
		at--
	}
	return at
}

// addEarlyType prints a string as soon as it is made.
func (c *candidates) addEarlyType(at place) {
	const furthest = 24
	from := c.shufflesBefore(at)
	phrase := c.words(at, 1)
	if c.at(at-1).name == "A>" {
		from, phrase = at-1, c.words(at-1, 2)
	}
	for to := from - 1; to > from-furthest; to-- {
		if !c.at(to).argument {
			c.addAsWritten(aimedCost+8, removal(from, int(at-from)+1), splice{at: to, words: phrase})
		}
	}
}

// addEarlyPrint moves a printing word, with its argument, out of the picture that it cut into.
func (c *candidates) addEarlyPrint(at place) {
	start, printing := c.seek(at, -1, "<#"), c.seek(at, -1, ".", "U.", "D.", "UD.", ".S", "?")
	if start != nowhere && printing > start {
		c.addCharacter(printing)
		c.move(aimedCost+8, printing-1, 2, start)
		c.move(aimedCost+8, printing, 1, start)
	}
}
