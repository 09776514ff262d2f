package remedy

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (c *candidates) addErrorCures(f finding) {
	at := f.place()
	c.addCharacter(at)
	switch {
	case f.isUnknownWord():
		c.addMissingEnd(at)
		if !c.book.known[c.at(at).name] {
			c.addOwnSpelling(at)
			first := len(c.edits)
			c.addRespellings(at, aimedCost+8)
			for i := first; i < len(c.edits); i++ {
				c.edits[i].respelt = true
			}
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
		if name := c.at(at).name; name == ">NUMBER" || name == "CONVERT" {
			if c.at(at-1).name != "WORD" && !c.at(at-1).argument {
				c.add(aimedCost, insertion(at-1, "0."))
			}
			if c.at(at - 1).argument { // the text is the definition's argument
				c.add(aimedCost, insertion(at, "0. 2SWAP"))
			} else {
				c.add(aimedCost+1, insertion(at-2, "0."))
			}
		}
		if c.at(at).name == "<#" {
			c.addDoubling(at)
		}
	}
}

// addOwnSpelling offers this dialect's name for another's word, and only if it has none, words that are like it.
func (c *candidates) addOwnSpelling(at place) {
	name := c.at(at).name
	kin := relatives(families(), name)
	same := slices.DeleteFunc(relatives(foreignWords(), name), func(word string) bool {
		return !c.book.known[word] || !slices.Contains(kin, word)
	})
	if len(same) == 0 {
		c.addRelatives(at)
	}
	for i, word := range same {
		c.add(aimedCost+score(i), replacement(at, 1, word))
	}
}

// addMissingEnd closes a definition before the line, or the place, at which it is used.
func (c *candidates) addMissingEnd(use place) {
	// A parenthesis that was to be held starts a comment, which may swallow the end.
	if name := c.definitionOf(use); name != nowhere {
		c.addCharacter(c.seek(name+1, 1, "("))
	}
	colon := c.seek(use, -1, ":")
	if colon == nowhere || c.at(use).argument || c.at(colon+1).name != c.at(use).name {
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
