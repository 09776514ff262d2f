package audit

import (
	"math/big"
	"slices"
	"strings"
)

// readingRules are for the words that turn text into numbers.
func readingRules() []rule {
	return slices.Concat(characterRules(), tokenRules(), totalRules())
}

// token is the text that a reading word was given.
func token(s *Step) string {
	if at("NUMBER?")(s) {
		return before(0).counted(s)
	}
	return before(0).text(s)
}

func tokenRules() []rule {
	yes, no := after(0).set, after(0).zero
	return []rule{
		says(`^%q (?:starts with|does not start|has no |has a prefix|gives the total|is not made)`, value(token)),
		says(`^%q is (?:%N|no integer|not an integer|the integer|the single|the double|`+
			`the character code|not a tick and|no character literal|a float|not a float)`,
			value(token)).only(not(isSummary)),
		says(`^%Q (?:does not start|has no |is not made|is no integer|is not an integer|` +
			`is not a tick and|is no character|is not a float)`).
			provided(no),
		says(`^%Q (?:starts with [at]|has a prefix|gives the total|` +
			`is %N|is the (?:integer|single|double|character)|is a float)`).
			provided(yes).only(not(isSummary)),
		says(`^%Q starts with %q`, value(after(0).char)),
		says(`(?:a minus|a prefix for base %N), which leaves %q`, value(after(1).text)),
		says(`a prefix for base %n`, after(0)),
		says(`(?:cannot have in|points as|integer in|%Q is %N in) base %n`, value(base)),
		says(`^%Q is (?:the integer |the double )?%n`, value(after(1).double)).only(not(isSummary)),
		says(`^%Q is the single %n`, value(after(1).signed)).only(not(isSummary)),
		says(`(?:the character code|leaves the total) %n`, value(after(1).unsignedDouble)),
		says(`^[^ ]+ reads %q(?: in base %n)?, and leaves`, value(token), optional(base)).provided(yes),
		says(`reads %Q[^,]*, and leaves (?:the double )?%n`, value(after(1).double)).provided(func(s *Step) bool {
			return !at("SNUMBER?", "NUMBER?")(s) || !after(0).negative(s)
		}),
		says(`, and leaves the single %n`, value(after(1).signed)).provided(after(0).negative),
		says(`and APPLY-SIGN leaves %n`, value(after(1).double)),
		says(`makes %n of %q`, value(after(0).double), value(before(0).text)),
		says(`The text still has %q`, value(after(0).text)).provided(before(0).set),
		says(`with %q left over`, value(after(0).text)),
		says(`stopped at %q, with`, value(stoppedAt)),
		says(`so %q is %!a number`, value(before(0).zeroEnded), condition(no)),
		says(`overrides BASE with %n`, variable("READ-AS")),
		checks(`^[^ ]+(?:, read in base %n,)? is (?:`+tooLong+`)?the (single|double) %n\.`, literalProblem),
	}
}

func totalRules() []rule {
	return []rule{
		says(`a total of %n`, value(total)),
		says(`READ-DIGITS made %n`, value(after(0).unsignedDouble)),
		says(`^[^ ]+ leaves the double %n`, value(after(0).double)).only(not(isSummary)),
		says(`leaves %n and (true|false)`, value(converted), value(after(0).flag)),
		says(`One D\+ adds %n and %n`, value(before(2).unsignedDouble), value(before(0).unsignedDouble)),
		says(`The minus turns %n into %n`+wrap, either{value(before(2).double), value(before(2).unsignedDouble)},
			anything{}, anything{}, anything{}, anything{}).
			and(func(s *Step, said []string) bool {
				exact := number(said[1])
				return new(big.Int).Neg(exact).String() == said[0] &&
					readWrap(said[2:]).result(exact).String() == after(1).double(s)
			}),
		says(`no minus there`).provided(before(0).zero).provided(before(1).set),
		says(`The conversion failed, so its sign`).provided(before(1).zero),
	}
}

// stoppedAt is the character at the address that a reading word left, under its length if it left one.
func stoppedAt(s *Step) string {
	if at(">NUMBER")(s) {
		return after(1).charAt(s)
	}
	return after(0).charAt(s)
}

// converted is the number that a reading word left under its flag.
func converted(s *Step) string {
	switch {
	case usesRegister(s):
		return after(1).signed(s)
	case s.typed:
		return after(1).unsignedDouble(s)
	}
	return after(1).double(s)
}

// total is the running total of a conversion: the topmost value of its size that is labelled as one.
func total(s *Step) string {
	for depth, item := range s.after.items() {
		switch {
		case !strings.Contains(item.Label, "total"):
		case usesRegister(s):
			return after(depth).unsigned(s)
		default:
			return after(depth).unsignedDouble(s)
		}
	}
	return absent
}
