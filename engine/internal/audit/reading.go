package audit

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// readingRules are for the words that turn text into numbers.
func readingRules() []rule {
	return slices.Concat(characterRules(), tokenRules(), totalRules())
}

// tested is the character that a word tests, which is under the base if it is given one.
func tested(s *Step) engine.Cell {
	switch {
	case !s.Folded && s.State.In == ">NUMBER":
		word := s.after.cursor.Memory().Word
		return engine.Cell(word.Bytes[max(0, word.Reading)])
	case at("DIGIT?")(s):
		return before(0).cell(s)
	}
	return lowIfAssembled(s, before(1).cell(s))
}

// lowIfAssembled is as much of a cell as DIGIT looks at.
func lowIfAssembled(s *Step, cell engine.Cell) engine.Cell {
	if len(s.after.probe.Bodies("AX")) > 0 {
		return cell & 0xFF
	}
	return cell
}

// character expects a cell to be named as a character, or by its code if it is too big to be one.
type character func(*Step) engine.Cell

func (c character) judge(s *Step, said string) string {
	cell := c(s)
	if code, found := strings.CutPrefix(said, "The code "); found && cell > 0xFF && s.spells([]engine.Cell{cell}, number(code)) {
		return ""
	}
	if cell == 0 && strings.HasSuffix(said, "zero byte") || cell <= 0xFF && said == quote(string([]byte{byte(cell)})) {
		return ""
	}
	return fmt.Sprintf("the character has the code %d", cell)
}

// digitWorth is the value that a digit is found to have.
func digitWorth(s *Step) string {
	if !s.Folded && s.State.In == ">NUMBER" {
		return before(1).unsigned(s)
	}
	return fmt.Sprint(lowIfAssembled(s, after(1).cell(s)))
}

// radix is the base that a digit is tested against.
func radix(s *Step) string {
	if at("DIGIT?")(s) {
		return base(s)
	}
	return fmt.Sprint(lowIfAssembled(s, before(0).cell(s)))
}

// subjectOfDigit is the character that DIGIT or DIGIT? was entered with.
func subjectOfDigit(s *Step) engine.Cell {
	switch {
	case s.State.In == ">NUMBER", s.typed && at("<")(s):
		return before(1).cell(s)
	case s.State.In == "DIGIT?":
		return onEntry(0).cell(s)
	}
	return onEntry(1).cell(s)
}

func characterRules() []rule {
	untrue := condition(after(0).zero)
	const named = `(%Q|The code %N)`
	given := character(subjectOfDigit)
	names := map[string]string{
		"a minus sign": `"-"`, "a minus": `"-"`, "a plus": `"+"`, "a point": `"."`, "a tick": `"'"`,
		"a space": `" "`, "the blank": `" "`,
	}
	return []rule{
		says(`(%Q|The code %N|The zero byte) is %!a digit in base %n`, character(tested), untrue, value(radix)),
		says(`It looks only at the low byte of %n`, either{before(0), before(1)}).
			and(func(_ *Step, said []string) bool { return number(said[0]).Sign() < 0 || number(said[0]).BitLen() > 8 }),
		says(`%q is a digit in base %n, worth %n`, anything{}, anything{}, value(digitWorth)).
			and(func(_ *Step, said []string) bool {
				return isWorth(said[0], number(said[2])) && number(said[2]).Cmp(number(said[1])) < 0
			}),
		says(`%q,? (?:which )?is %!(a minus sign|a minus|a plus|a point|a tick|a space|the blank)`,
			value(before(1).char), anything{}, anything{}).and(func(_ *Step, said []string) bool {
			return (said[0] == names[said[2]]) == (said[1] == "")
		}),
		says(`^%q is %!%q\.`, anything{}, untrue, anything{}).and(func(s *Step, said []string) bool {
			x, y := before(1).char(s), before(0).char(s)
			return said[0] == x && said[2] == y || said[0] == y && said[2] == x
		}),
		says(`%q is %!punctuation`, value(before(2).char), untrue),
		says(`%q (?:(has to become a capital)|needs no change of case)`, value(before(1).char), condition(after(0).set)),
		says(`^`+named+` comes (before|after|no later than|no earlier than) %q`, given, anything{}, anything{}).
			and(func(s *Step, said []string) bool {
				limit := big.NewInt(int64(said[2][1]))
				return related(s.join([]engine.Cell{subjectOfDigit(s)}, !s.typed), said[1], limit)
			}),
		says(`^`+named+` is (?:(past the gap)|in the gap)`, given, condition(after(0).set)),
		says(`^`+named+` is one of %Q to %Q`, given).provided(after(0).set),
		says(`This is what %q would be worth`, given),
		says(`(?:The value of %q needs a|%q needs no) correction`, optional(charRead), optional(charRead)).
			and(func(s *Step, said []string) bool { return (said[0] != "") == before(0).set(s) }),
		says(`Read as unsigned, %n is huge`, value(before(1).signed)).provided(before(1).negative),
		says(`The character %n places? after %Q is worth %n`, before(0), after(0)).provided(not(after(0).negative)),
		says(`%q is (?:the prefix for base %n|none of the prefixes)`, value(before(0).char), optional(after(0).shown)).
			and(func(s *Step, said []string) bool { return (said[1] != "") == after(0).set(s) }),
		says(`The next character is %!%q`, untrue, value(before(0).char)),
		says(`found the sign %q`, value(variable("SIGN-READ").char)),
		says(`It starts with %q`, value(variable("SIGN-READ").char)),
		says(`SIGN-READ holds %q`, value(after(0).char)),
		says(`POINT-READ holds %v`, value(after(0).flag)),
		says(`(?:found|ends with) (?:(a)|no) (?:final )?point`, condition(variable("POINT-READ").set)),
		says(`^%q is left over`, value(before(0).char)).provided(after(0).zero),
		says(`The flag is %n, and it is about`, value(after(0).signed)),
		says(`DOUBLE\? is %v`, value(after(0).flag)),
	}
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
		says(`^%q is (?:%N|no integer|not an integer|the integer|the single|the double|the character code|not a tick and|no character literal|a float|not a float)`,
			value(token)).only(not(isSummary)),
		says(`^%Q (?:does not start|has no |is not made|is no integer|is not an integer|is not a tick and|is no character|is not a float)`).
			provided(no),
		says(`^%Q (?:starts with [at]|has a prefix|gives the total|is %N|is the (?:integer|single|double|character)|is a float)`).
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
		checks(`^[^ ]+(?:, read in base %n,)? is (?:((?:a number of )?%N)[a-z ]*, which does not fit in %N [a-z]+ bits, so it wraps to )?the (single|double) %n\.`, literalProblem),
	}
}

func totalRules() []rule {
	return []rule{
		says(`a total of %n`, value(total)),
		says(`READ-DIGITS made %n`, value(after(0).unsignedDouble)),
		says(`^[^ ]+ leaves the double %n`, value(after(0).double)).only(not(isSummary)),
		says(`leaves %n and (true|false)`, value(converted), value(after(0).flag)),
		says(`One D\+ adds %n and %n`, value(before(2).unsignedDouble), value(before(0).unsignedDouble)),
		says(`The minus turns %n into %n`+wrap, either{value(before(2).double), value(before(2).unsignedDouble)}, anything{}, anything{}, anything{}, anything{}).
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
