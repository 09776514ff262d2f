package remedy

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/mistakes"
)

// addRoleCures is for a cell that was used as something that it is not. Some such mistakes have no cure,
// since only their author knows what was meant.
func (c *candidates) addRoleCures(f finding) {
	at := f.place()
	switch f.kind {
	case mistakes.AddressAsValue:
		fetch := "@"
		if c.definerOf(f.literal) == "2VARIABLE" {
			fetch = "2@"
		}
		c.add(aimedCost, insertion(f.literal+1, fetch))
		if isNumber(c.at(f.literal-1).text) && !c.storesTo(c.at(f.literal).name) {
			c.add(aimedCost+1, insertion(f.literal+1, "!")) // which wins if the other leaves cells behind
		}
	case mistakes.NeverHeld:
		after := f.literal + 1
		if c.at(after).argument {
			after++
		}
		c.add(aimedCost, insertion(after, "HOLD"))
	case mistakes.UnusedVariable:
		c.add(aimedCost, insertion(f.literal+1, "!"))
	case mistakes.StoredAddress, mistakes.SwappedField:
		c.move(aimedCost, at-2, 1, at)
	case mistakes.LengthAsAddress:
		if c.at(at).name == "COUNT" {
			c.add(aimedCost, removal(at, 1))
		}
	case mistakes.StringAsNumber:
		if c.at(at).name == c.at(at-1).name {
			c.add(aimedCost, replacement(at-1, 2, "TYPE"))
			c.add(aimedCost+1, replacement(at-1, 1, "TYPE"))
		}
	case mistakes.ValueAsDigit:
		for _, word := range characterWords() {
			c.addCharacterPhrase(aimedCost, insertion(at, ""), word, "0", "+")
		}
	case mistakes.BuriedDouble:
		drop := []string{1: "DROP", 2: "2DROP"}[f.amount]
		c.add(aimedCost, insertion(at, drop))
		c.add(aimedCost, replacement(at, 1, drop+" D"+c.at(at).name))
	case mistakes.TotalOnTop:
		c.move(aimedCost, at-1, 1, at-2)
		c.add(aimedCost+1, insertion(at, "2SWAP"))
	case mistakes.NoMagnitude:
		c.add(aimedCost, replacement(at, 1, "U"+c.at(at).name))
	case mistakes.BaseLeftChanged:
		c.addDecimal(f.literal, at)
	case mistakes.BaseTooLate:
		if end := c.seek(at, 1, "DECIMAL"); c.at(f.literal).name == "HEX" && end == at+1 {
			c.add(aimedCost, replacement(f.literal, 1, "[ HEX ]"), replacement(end, 1, "[ DECIMAL ]"))
		}
	case mistakes.WrongEnd:
		c.addOtherEnd(f.literal, f.amount > 0)
	case mistakes.Departure:
		if words, found := strings.CutPrefix(c.at(at).text, `." `); found && !strings.Contains(words, ")") {
			c.addAsWritten(aimedCost, splice{at, 1, []string{".( " + strings.TrimSuffix(words, `"`) + ")"}})
		}
	default:
	}
}

// addDecimal puts the base back at the end of a definition. One that is set in mid-picture is for a single digit.
func (c *candidates) addDecimal(set, end place) {
	if digit := c.seek(set-1, -1, "#", "<#", "<<#", "#>"); c.at(digit).name == "#" && c.at(set+1).name == "#" {
		end = set + 2
	}
	c.add(aimedCost, insertion(end, "DECIMAL"))
}

// addOtherEnd moves a HOLD, with its character, to the start of the text or to its end.
func (c *candidates) addOtherEnd(hold place, leads bool) {
	from := hold - 1
	if c.at(from).argument {
		from--
	}
	to := c.seek(hold, -1, "<#", "<<#") + 1
	if leads {
		to = c.seek(hold, 1, "SIGN", "#>")
		if c.at(to).name == "SIGN" {
			to = c.shufflesBefore(to)
		}
	}
	c.move(aimedCost, from, int(hold+1-from), to)
}
