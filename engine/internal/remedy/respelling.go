package remedy

import (
	"maps"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
)

// addRespellings offers what a token that is no word and no number may have been meant for.
func (c *candidates) addRespellings(p place, cost score) {
	t := c.at(p)
	word, _, _ := strings.Cut(t.text, " ") // a string comes with the word that reads it
	rest := strings.TrimPrefix(t.text, word)
	name := strings.ToUpper(word)
	plainNumber := isNumber(word) && !strings.ContainsAny(word, "+,")
	if t.argument || plainNumber || c.book.known[name] && rest == "" || c.isDefined(name) {
		return
	}
	for cut := 1; cut < len(word); cut++ {
		c.addAsWritten(cost+2, splice{p, 1, []string{word[:cut], word[cut:] + rest}})
	}
	if strings.Trim(word, "#") == "" {
		c.addAsWritten(cost, splice{p, 1, strings.Split(word, "")})
	}
	if head, tail, found := strings.Cut(word, "#"); found && head != "" && tail != "" {
		c.addAsWritten(cost, splice{p, 1, []string{head + "#", "#" + tail}}) // two words that share their #
	}
	for _, other := range slices.Concat(relatives(foreignWords(), name), c.nearNames(name)) {
		if c.book.has([]string{other}) || c.isDefined(other) {
			words := c.spell(p, []string{other})
			words[0] += rest
			c.addAsWritten(cost+unlikeness(name, other), splice{p, 1, words})
		}
	}
	c.addForeignLiteral(p, cost)
	c.addJoined(p, cost)
	c.addJoined(p-1, cost)
}

// nearNames is the words, the system's and the learner's, that are one slip of the finger from a name.
// Any name of two characters is that near to many, so only the same characters in another order count then.
func (c *candidates) nearNames(name string) []string {
	const shortest = 3
	names := slices.Collect(maps.Keys(c.book.known))
	for i, t := range c.tokens {
		if t.argument && !readsCharacter(c.tokens[i-1].name) {
			names = append(names, t.name)
		}
	}
	names = slices.DeleteFunc(names, func(other string) bool {
		gap := len(other) - len(name)
		slip := gap >= -1 && gap <= 1 && len(name) >= shortest && hints.EditDistance(name, other) == 1
		return other == name || !slip && !hints.SameCharacters(name, other)
	})
	slices.Sort(names)
	return slices.Compact(names)
}

func (c *candidates) isDefined(name string) bool {
	return slices.ContainsFunc(c.tokens, func(t token) bool { return t.argument && t.name == name })
}

// unlikeness favours a name that has all the characters that were typed.
func unlikeness(typed, name string) score {
	if hints.SameCharacters(typed, name) {
		return 0
	}
	return 3
}

// addJoined makes one word of two that should have had no space between them.
func (c *candidates) addJoined(p place, cost score) {
	joined := c.at(p).text + c.at(p+1).text
	oneNumber := isNumber(joined) && (c.at(p).text == "-" || c.at(p+1).text == ".")
	if c.at(p).text != "" && c.at(p+1).text != "" && (c.book.known[strings.ToUpper(joined)] || oneNumber) {
		c.addAsWritten(cost, splice{p, 2, []string{joined}})
	}
}

// addForeignLiteral rewrites a number or a character that is spelt as in another language.
func (c *candidates) addForeignLiteral(p place, cost score) {
	t := c.at(p)
	if inside := strings.Trim(t.text, `'"`); len(inside) == 1 && len(t.text) > 1 {
		for _, word := range characterWords() {
			c.addCharacterPhrase(cost, removal(p, 1), word, inside)
		}
	}
	if plain := withoutMarks(strings.TrimPrefix(t.text, "+")); isNumber(plain) {
		c.addAsWritten(cost, splice{p, 1, []string{strings.TrimPrefix(t.text, "+")}})
		c.addAsWritten(cost, splice{p, 1, []string{plain}})
	}
	if mistyped := strings.NewReplacer("O", "0", "L", "1").Replace(t.name); isNumber(mistyped) && isNumber(t.name[:1]) {
		c.addAsWritten(cost, splice{p, 1, []string{mistyped}})
	}
	for _, mark := range []struct {
		prefix string
		base   forth.Cell
	}{{"$", 16}, {"0X", 16}, {"%", 2}, {"0B", 2}} {
		if digits, found := strings.CutPrefix(t.name, mark.prefix); found && digits != "" {
			c.addAsWritten(cost, replacement(p, 1, c.inBase(p, c.book.m.AsNumber(digits), mark.base)))
		}
	}
}

// inBase is Forth for a place that reads digits in a base. The base in use is put back, so that the numbers
// which follow keep their values.
func (c *candidates) inBase(p place, digits string, base forth.Cell) string {
	if base == c.base {
		return digits
	}
	set, back := c.book.m.Dialect.SetBase(c.base, base), c.book.m.Dialect.SetBase(base, c.base)
	if c.at(c.seek(p, -1, ":", ";")).name == ":" {
		set, back = "[ "+set+" ]", "[ "+back+" ]"
	}
	return set + " " + digits + " " + back
}
