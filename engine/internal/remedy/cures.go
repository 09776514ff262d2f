package remedy

import (
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
)

// addCures offers the edits that are known to cure a kind of mistake somewhere.
// Whether one cures it here is for a run to show.
func (c *candidates) addCures(f finding) {
	at := f.place()
	switch f.kind {
	case mistakes.WrappedLiteral:
		c.addWidening(f.literal)
	case mistakes.WrappedResult, mistakes.ReadAsNegative:
		if c.at(at).name == "*" && c.at(at+2).name == "/" {
			c.addAsWritten(aimedCost, replacement(at, 3, c.at(at+1).text+" */"))
		}
		if f.kind == mistakes.WrappedResult && f.wanted == "" {
			return // there is no true value to hold a wider operation to
		}
		c.addRelatives(at)
		c.addWidening(f.literal)
		c.addWidening(at - 2)
		c.addDoubleOperation(at)
	case mistakes.HalfOfDouble:
		c.addCharacter(at)
		c.addRelatives(at)
		c.add(aimedCost+1, replacement(at, 1, "D"+c.at(at).name))
		c.addNarrowing(f.literal)
		if c.at(at).name == c.at(at+1).name {
			c.add(aimedCost, replacement(at, 2, "D."))
		}
	case mistakes.NotDouble, mistakes.TwoSingles:
		c.addDoubling(at)
	case mistakes.SplitDouble:
		c.add(aimedCost, replacement(at-1, 1, "2"+c.at(at-1).name))
	case mistakes.MixedScales:
		c.rewrite(f.literal, c.at(f.literal).text+strings.Repeat("0", f.amount))
	case mistakes.UnsignedNegative, mistakes.NothingSigned, mistakes.EarlySign:
		c.addSignIdioms(at)
		c.add(rewriteCost, insertion(c.seek(at, -1, "<#"), "DABS"))
		if strings.Contains(c.at(at).name, "*") {
			printer := strings.Replace(c.at(at+1).name, "UD.", "D.", 1)
			c.add(aimedCost, replacement(at, 2, "*D "+printer))
			c.add(aimedCost+1, replacement(at, 2, "M* "+printer))
		}
		if c.at(at-1).name == "0" {
			c.addRelatives(at - 1)
		}
	case mistakes.UnusedSign:
		c.add(aimedCost, insertion(at, "ROT SIGN"))
	case mistakes.CodeInWrongBase:
		c.addCharacterCode(f.literal)
	case mistakes.Overwritten:
		c.addEarlyType(at)
	case mistakes.NeverReleased:
		c.addRelease(at)
	case mistakes.NoPicture:
		c.addEarlyPrint(at)
		c.move(rewriteCost, c.seek(at-1, -1, "#>"), 1, at+1)
		c.add(generalCost-fluencyWorth, insertion(at, "<#"))
	default:
		c.addOtherCures(f)
	}
}

func (c *candidates) addOtherCures(f finding) {
	at := f.place()
	switch f.kind {
	case mistakes.BaseInWrongBase:
		name := map[string]string{"10": "DECIMAL", "16": "HEX"}[c.at(f.literal).text]
		c.add(aimedCost, replacement(at-2, 3, name))
	case mistakes.BaseInItself:
		c.add(aimedCost, insertion(at, "DECIMAL"))
		c.add(aimedCost+1, replacement(at, 1, "@ DECIMAL "+c.printer(at)))
	case mistakes.EmitInPicture:
		c.addHolding(at)
	case mistakes.NotCharacter:
		c.add(rewriteCost, insertion(at, "ROT"))
	case mistakes.NotString:
		c.add(aimedCost, replacement(at, 1, "TYPE"))
	case mistakes.UsedUp:
		c.addReversal(at)
		c.addGroup(f.literal)
	case mistakes.DigitsLeft:
		if last := c.seek(at, -1, "#", "U#", "HOLD"); last != nowhere {
			c.add(rewriteCost, insertion(last+1, c.at(last).name+"S"))
			c.add(rewriteCost+1, replacement(last, 1, c.at(last).name+"S"))
		}
	case mistakes.NoMistake:
		c.addErrorCures(f)
	default:
		c.addRoleCures(f)
	}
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
	case mistakes.WrappedLiteral, mistakes.WrappedResult, mistakes.MixedScales, mistakes.CodeInWrongBase,
		mistakes.WordAsCharacter, mistakes.BaseInWrongBase, mistakes.BaseInItself, mistakes.ShadowedNumber,
		mistakes.NarrowField, mistakes.SwappedField, mistakes.AddressAsValue, mistakes.UnusedVariable,
		mistakes.StoredAddress, mistakes.LengthAsAddress, mistakes.StringAsNumber, mistakes.ValueAsDigit,
		mistakes.BuriedDouble, mistakes.TotalOnTop, mistakes.NothingRead, mistakes.StaleDPL, mistakes.BaseLeftChanged,
		mistakes.BaseTooLate, mistakes.WrongEnd, mistakes.Departure, mistakes.NoMagnitude,
		mistakes.MixedSigns:
		return false
	case mistakes.UselessBase:
		return !isNumber(c.at(at-1).text) && !isNumber(c.at(at-2).text)
	case mistakes.NoMistake:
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
	c.addAsWritten(aimedCost+8, splice{literal, 1, []string{withoutMarks(text)}})
}

// withoutMarks keeps a number's sign and digits.
func withoutMarks(number string) string {
	digits := strings.TrimPrefix(number, "-")
	return strings.TrimSuffix(number, digits) + strings.NewReplacer(",", "", "-", "", ".", "", "/", "").Replace(digits)
}

// addDoubling gives a double to the word at a place, or to the picture that it is in.
func (c *candidates) addDoubling(at place) {
	if fetch := c.seek(at, -1, "@"); fetch != nowhere && c.definerOf(fetch-1) == "2VARIABLE" {
		c.add(surestCost, replacement(fetch, 1, "2@"))
		return
	}
	start := c.seek(at, -1, "<#", "<<#")
	if start == nowhere || c.seek(at-1, -1, "#>") > start {
		start = at
		c.addRelatives(at)
	}
	if c.at(start-2).name == "0" {
		c.move(aimedCost, start-2, 1, start)
	}
	widenings := []string{"0", "S>D", "S->D"}
	if word := c.book.m.Find(c.at(at).name); word.Is(forth.TakesSigned) { // a 0 would spoil any negative
		widenings = []string{"S>D", "S->D", "0"}
	}
	for i, widen := range widenings {
		c.add(aimedCost+8+score(i), insertion(start, widen))
		if c.at(start-1).name == widen {
			c.add(aimedCost+6, removal(start-1, 1))
		}
	}
	c.addSignIdioms(at)
}

// addCharacter turns a lone sign into a character, or makes the word before it one that compiles.
func (c *candidates) addCharacter(at place) {
	for _, word := range characterWords() {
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
	for _, word := range characterWords() {
		c.add(aimedCost, replacement(literal, 1, word+" "+string(rune(code))))
	}
}
