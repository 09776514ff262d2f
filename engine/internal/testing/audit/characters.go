package audit

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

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
	code, found := strings.CutPrefix(said, "The code ")
	if found && cell > 0xFF && s.spells([]engine.Cell{cell}, number(code)) {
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
			and(func(_ *Step, said []string) bool {
				return number(said[0]).Sign() < 0 || number(said[0]).BitLen() > 8
			}),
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
		says(`%q (?:(has to become a capital)|needs no change of case)`,
			value(before(1).char), condition(after(0).set)),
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
