package remedy

import (
	"slices"
	"strconv"
	"strings"
)

// What the edits cost that are tried only where a judge can tell whether they are right.
const (
	freeCost   score = 42
	phraseCost score = 48
)

// addFreeEdits offers changes at one place that could turn a program into another. want is what it should print.
func (c *candidates) addFreeEdits(p place, places []place, want string) {
	t := c.at(p)
	if t.argument {
		if readsCharacter(c.at(p - 1).name) {
			for _, mark := range marksOf(want) {
				c.addAsWritten(freeCost, splice{p, 1, []string{mark}})
			}
		}
		return
	}
	c.addInsertions(p, want)
	if t.text == "" {
		return
	}
	for count := 1; count <= 3; count++ {
		c.addAsWritten(freeCost+score(2*count), removal(p, count))
	}
	for _, word := range relatives(looseFamilies(), t.name) {
		c.add(freeCost-4, replacement(p, 1, word))
	}
	for _, word := range c.nearNames(t.name) {
		c.add(phraseCost, replacement(p, 1, word))
	}
	c.addRespellings(p, freeCost-4)
	if digits := strings.TrimSuffix(strings.TrimPrefix(t.name, "#"), "H"); !c.book.known[t.name] && digits != "" {
		c.add(phraseCost, replacement(p, 0, "HEX"), insertion(p+1, "DECIMAL"))
		for _, hex := range []string{"$" + digits, digits} {
			if _, err := strconv.ParseUint(digits, 16, 64); err == nil && !isNumber(t.name) {
				c.addAsWritten(phraseCost, splice{p, 1, []string{hex}})
			}
		}
	}
	c.addOtherNumbers(p, want)
	c.addJoined(p, freeCost-4)
	c.addNearbyMoves(p, places)
	if t.name == "#>" {
		c.addSignIdioms(p)
		c.addReversal(p)
	}
}

func (c *candidates) addInsertions(p place, want string) {
	for _, word := range slices.Concat(guesses(), usualWords()) {
		// A test put before a printing word gives 0 or -1 whatever was meant.
		if !strings.HasPrefix(word, "0") || !strings.ContainsAny(word, "<=") || c.at(p).name != "." {
			c.add(freeCost, insertion(p, word))
		}
	}
	for _, own := range c.definedBefore(p) {
		c.addAsWritten(freeCost+1, insertion(p, own))
	}
	if strings.HasSuffix(c.at(p).name, ".R") {
		c.addAsWritten(freeCost, insertion(p, strconv.Itoa(len(want))))
	}
	for _, phrase := range usualPhrases() {
		c.add(phraseCost, insertion(p, phrase))
	}
	if c.seek(p-1, -1, "<#", "<<#") == nowhere {
		return
	}
	for _, mark := range marksOf(want) {
		for _, word := range characterWords() {
			c.addCharacterPhrase(phraseCost, insertion(p, ""), word, mark, "HOLD")
		}
	}
}

// addCharacterPhrase offers words round a character, which keeps its case whatever the learner writes words in.
func (c *candidates) addCharacterPhrase(cost score, s splice, reader, character string, rest ...string) {
	if c.book.has(append([]string{reader}, rest...)) {
		s.words = slices.Concat(c.spell(s.at, []string{reader}), []string{character}, c.spell(s.at, rest))
		c.addAsWritten(cost, s)
	}
}

// marksOf is each character of a text that is neither a digit nor a blank. A text of one character has none:
// to hold that would be to write the answer in.
func marksOf(text string) []string {
	const most = 6
	var marks []string
	for _, r := range text {
		isMark := r > ' ' && r <= '~' && (r < '0' || r > '9')
		if isMark && !slices.Contains(marks, string(r)) && len(marks) < most && len(strings.TrimSpace(text)) > 1 {
			marks = append(marks, string(r))
		}
	}
	return marks
}

// takesSetting reports whether the number before a word says how to print, and not what.
func takesSetting(name string) bool {
	return name == "BASE" || name == "SPACES" || name == "HOLD" || strings.HasSuffix(name, ".R")
}

// addOtherNumbers writes a literal in another size, or changes a base, a width or a character's code.
func (c *candidates) addOtherNumbers(p place, want string) {
	t, next := c.at(p), c.at(p+1).name
	if !isNumber(t.text) {
		return
	}
	offer := func(text string) { c.addAsWritten(freeCost-2, splice{p, 1, []string{text}}) }
	for _, text := range []string{t.text + ".", t.text + "e", withoutMarks(t.text), strings.TrimSuffix(t.text, ".")} {
		offer(text)
	}
	if strings.HasPrefix(next, "D") && !strings.Contains(t.text, ".") { // to line up with another double
		offer(t.text + ".0")
		offer(t.text + ".00")
	}
	if strings.Contains(t.text, ".") {
		offer(t.text + "0")
		offer(t.text + "00")
	} else if strings.Trim(t.text, "0") == "1" && strings.ContainsAny(next, "*/") {
		offer(t.text + "0")
		offer(strings.TrimSuffix(t.text, "0"))
	}
	switch {
	case next == "BASE":
		for base := range strings.FieldsSeq("2 6 8 10 16 36") {
			offer(base)
		}
	case next == "HOLD":
		for _, mark := range append(marksOf(want), " ", "0") {
			offer(strconv.Itoa(int(mark[0])))
		}
	case takesSetting(next):
		const widest = 24
		for width := range min(widest, len(want)+1) {
			offer(strconv.Itoa(width))
		}
	}
}

// addNearbyMoves moves a short phrase that starts at p to another place of its definition or line.
func (c *candidates) addNearbyMoves(p place, places []place) {
	const longest, furthest = 3, 14
	for count := 1; count <= longest; count++ {
		isPhrase := count == 1 || endsPhrase(c.at(p+place(count)-1).name) || c.at(p+place(count)-1).name == "@"
		for _, to := range places {
			near := to >= p-furthest && to <= p+furthest && c.at(to).piece == c.at(p).piece
			if near && (isPhrase || to == p-1) {
				c.move(freeCost+score(count), p, count, to)
			}
		}
	}
	if !c.at(p+1).argument && !c.at(p+2).argument {
		c.addAsWritten(freeCost+4, splice{p, 1, c.words(p+2, 1)}, splice{p + 2, 1, c.words(p, 1)})
	}
}
