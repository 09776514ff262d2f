package remedy

import (
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// addCures offers the edits that are known to cure a kind of mistake somewhere.
// Whether one cures it here is for a run to show.
func (c *candidates) addCures(f finding) {
	at := f.place()
	switch f.kind {
	case history.WrappedLiteral:
		c.addWidening(f.literal)
	case history.WrappedResult, history.ReadAsNegative:
		c.addRelatives(at)
		c.addWidening(f.literal)
		c.addWidening(at - 2)
		c.addDoubleOperation(at)
	case history.HalfOfDouble:
		c.addCharacter(at)
		c.addRelatives(at)
		c.addNarrowing(f.literal)
		if c.at(at).name == c.at(at+1).name {
			c.add(aimedCost, replacement(at, 2, "D."))
		}
	case history.NotDouble:
		c.addDoubling(at)
	case history.MixedScales:
		c.rewrite(f.literal, c.at(f.literal).text+strings.Repeat("0", f.amount))
	case history.UnsignedNegative, history.NothingSigned, history.EarlySign:
		c.addSignIdioms(at)
		c.add(rewriteCost, insertion(c.seek(at, -1, "<#"), "DABS"))
		c.add(aimedCost, replacement(at-1, 1, "S>D"))
		c.add(aimedCost, replacement(at-1, 1, "S->D"))
	case history.CodeInWrongBase:
		c.addCharacterCode(f.literal)
	case history.Overwritten:
		c.addEarlyType(at)
	case history.NeverReleased:
		c.addRelease(at)
	case history.NoPicture:
		c.addEarlyPrint(at)
		c.add(generalCost-fluencyWorth, insertion(at, "<#"))
	default:
		c.addOtherCures(f)
	}
}

func (c *candidates) addOtherCures(f finding) {
	at := f.place()
	switch f.kind {
	case history.BaseInWrongBase:
		name := map[string]string{"10": "DECIMAL", "16": "HEX"}[c.at(f.literal).text]
		c.add(aimedCost, replacement(at-2, 3, name))
	case history.BaseInItself:
		c.add(aimedCost, insertion(at, "DECIMAL"))
		c.add(aimedCost+1, replacement(at, 1, "@ DECIMAL "+c.printer(at)))
	case history.EmitInPicture:
		c.add(aimedCost, replacement(at, 1, "HOLD"))
	case history.UsedUp:
		c.add(aimedCost, replacement(f.literal, 1, strings.TrimSuffix(c.at(f.literal).name, "S")))
	case history.DigitsLeft:
		if last := c.seek(at, -1, "#", "U#", "HOLD"); last != nowhere {
			c.add(rewriteCost, insertion(last+1, c.at(last).name+"S"))
			c.add(rewriteCost+1, replacement(last, 1, c.at(last).name+"S"))
		}
	case history.NarrowField:
		if isNumber(c.at(at - 1).text) {
			c.rewrite(at-1, strconv.Itoa(f.amount))
		}
	case history.NoMistake:
		c.addErrorCures(f)
	default:
	}
}

func (c *candidates) addErrorCures(f finding) {
	at := f.place()
	c.addCharacter(at)
	switch {
	case f.isUnknownWord():
		c.addMissingEnd(at)
		if !c.book.known[c.at(at).name] {
			c.addRelatives(at)
		}
	case c.stopsOnPurpose(f):
	case c.at(at).name == ";":
		for _, closer := range []string{"THEN", "LOOP"} {
			c.add(generalCost-fluencyWorth, insertion(at, closer))
		}
	default:
		c.add(aimedCost, replacement(at, 1, "F"+c.at(at).name))
		if readsCharacter(c.at(at).name) {
			c.addRelatives(at)
		}
		if c.at(at).name == "<#" {
			c.addDoubling(at)
		}
	}
}

// addMissingEnd closes a definition before the line, or the place, at which it is used.
func (c *candidates) addMissingEnd(use place) {
	// A parenthesis that was to be held starts a comment, which may swallow the end.
	if name := c.definitionOf(use); name != nowhere {
		c.addCharacter(c.seek(name+1, 1, "("))
	}
	colon := c.seek(use, -1, ":")
	if colon == nowhere || c.at(colon+1).name != c.at(use).name {
		return
	}
	end := use
	for end > colon+2 && !c.startsLine(end) {
		end--
	}
	if !c.startsLine(end) {
		end = use
	}
	c.add(aimedCost, insertion(end, ";"))
}

// stopsOnPurpose reports whether an error lies in the program's values or wishes, not in its wording.
func (c *candidates) stopsOnPurpose(f finding) bool {
	name := c.at(f.place()).name
	divides := strings.Contains(name, "/") || strings.Contains(name, "MOD")
	return f.fault != forth.Underflow && (divides || strings.HasPrefix(name, "ABORT") || name == "THROW")
}

// addRelease gives the room of a nested picture back, after any of the words that follow its end.
func (c *candidates) addRelease(at place) {
	end := c.seek(at, 1, "#>")
	if printed := c.seek(end, 1, "TYPE"); end != nowhere && printed != nowhere {
		c.add(aimedCost, insertion(printed+1, "#>>"))
	}
}

// addDoubleOperation does the whole of "a b +" on doubles.
func (c *candidates) addDoubleOperation(at place) {
	x, y := c.at(at-2).text, c.at(at-1).text
	if isNumber(x) && isNumber(y) {
		c.add(aimedCost+8, replacement(at-2, 3, x+". "+y+". D"+c.at(at).name))
	}
}

// printer is the word that prints what ? fetches.
func (c *candidates) printer(at place) string {
	if c.at(at).name == "?" {
		return "."
	}
	return c.at(at).text
}

// allowsGeneral reports whether general edits are worth trying. They would only
// hide a mistake that lies in one number.
func (c *candidates) allowsGeneral(f finding) bool {
	at := f.place()
	switch f.kind {
	case history.WrappedLiteral, history.WrappedResult, history.MixedScales, history.CodeInWrongBase, history.WordAsCharacter,
		history.BaseInWrongBase, history.BaseInItself, history.ShadowedNumber, history.NarrowField:
		return false
	case history.UselessBase:
		return !isNumber(c.at(at-1).text) && !isNumber(c.at(at-2).text)
	case history.NoMistake:
		// Outside definitions and pictures, nothing shows what a line was meant to compute.
		structured := c.seek(at, -1, ":", "<#", "<<#") != nowhere || len(f.places) > 1 || c.at(at).name == ";"
		return !f.isUnknownWord() && !c.stopsOnPurpose(f) && (structured || c.definitionOf(at) != nowhere)
	default:
		return true
	}
}

func (c *candidates) rewrite(literal place, text string) {
	if literal != nowhere {
		c.addAsWritten(aimedCost+2, splice{literal, 1, []string{text}})
	}
}

func (c *candidates) addRelatives(at place) {
	for i, word := range relatives(families(), c.at(at).name) {
		c.add(aimedCost+score(i), replacement(at, 1, word))
	}
}

// addWidening makes a literal a double, or in a typed dialect a signed number.
func (c *candidates) addWidening(literal place) {
	t := c.at(literal)
	if t.text == "" || t.argument || c.book.known[t.name] && !isNumber(t.text) {
		return
	}
	c.rewrite(literal, t.text+".")
	c.rewrite(literal, "+"+t.text)
	if slices.Contains([]string{"0", "S>D", "S->D"}, c.at(literal+1).name) {
		c.addAsWritten(aimedCost, splice{literal, 2, []string{t.text + "."}})
	}
}

func (c *candidates) addNarrowing(literal place) {
	text := c.at(literal).text
	if len(text) < 2 {
		return
	}
	digits := strings.Map(func(r rune) rune {
		if strings.ContainsRune(",-./", r) {
			return -1
		}
		return r
	}, text[1:])
	c.addAsWritten(aimedCost+8, splice{literal, 1, []string{text[:1] + digits}})
}

// addDoubling gives a double to the word at a place, or to the picture that it is in.
func (c *candidates) addDoubling(at place) {
	start := c.seek(at, -1, "<#", "<<#")
	if start == nowhere || c.seek(at-1, -1, "#>") > start {
		start = at
		c.addRelatives(at)
	}
	for i, widen := range []string{"0", "S>D", "S->D"} {
		c.add(aimedCost+8+score(i), insertion(start, widen))
		if c.at(start-1).name == widen {
			c.add(aimedCost+6, removal(start-1, 1))
		}
	}
	c.addSignIdioms(at)
}

// addCharacter turns a lone sign into a character, or makes the word before it one that compiles.
func (c *candidates) addCharacter(at place) {
	for _, word := range []string{"ASCII", "[CHAR]", "CHAR"} {
		switch {
		case readsCharacter(c.at(at - 1).name):
			c.add(aimedCost, replacement(at-1, 1, word))
		case len(c.at(at).text) == 1 && slices.Contains([]string{"HOLD", "EMIT"}, c.at(at+1).name):
			c.add(aimedCost, insertion(at, word))
		}
	}
}

func (c *candidates) addCharacterCode(literal place) {
	code, err := strconv.ParseUint(c.at(literal).text, 10, 8)
	if err != nil {
		return
	}
	if code == ' ' {
		c.add(aimedCost, replacement(literal, 1, "BL"))
		return
	}
	for _, word := range []string{"ASCII", "[CHAR]", "CHAR"} {
		c.add(aimedCost, replacement(literal, 1, word+" "+string(rune(code))))
	}
}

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
				c.add(rewriteCost, prepare, replacement(useStart, int(useEnd-useStart), idiom.use))
			} else {
				c.add(rewriteCost+2, prepare, removal(useStart, int(useEnd-useStart)), insertion(end, idiom.use))
			}
		}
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
