package audit

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

func holdPointer(s *Step) ([]engine.Cell, []engine.Item) {
	return []engine.Cell{engine.Cell(s.State.HLD)}, nil
}

func pictureRules() []rule {
	top := value(func(s *Step) string { return fmt.Sprint(s.State.PAD) })
	empty := func(s *Step) bool { return s.State.Held == "" }
	minus := condition(func(s *Step) bool { return s.State.HLD != s.before.state().HLD })
	return []rule{
		says(`(?:[Tt]he (?:held )?text (?:is now|is|now reads)) %q`, value(held)),
		says(`start is the length of %q`, value(after(0).text)),
		says(`HOLD put %q in front`, value(before(0).char)),
		says(`HOLDS put %n`, value(before(0).unsigned)),
		says(`(?:HLD|HOLDPTR|>TRANS) holds %n, which is %a`, value(after(0).unsigned), address(after(0))),
		says(`(?:points at PAD,|the end of the buffer,) %n`, top).provided(empty),
		says(`an empty picture at %n`, value(place(holdPointer).unsigned)),
		says(`and made %n a NUMBER-DOUBLE`, value(after(0).unsignedDouble)),
		says(`noted that %n is %!negative`, value(before(0).signed), not(before(0).negative)),
		says(`^%n is %!negative, so SIGN`, value(before(0).signed), not(before(0).negative)),
		says(`^%n, under the double, is %!negative`, value(before(2).signed), not(before(2).negative)),
		says(`SIGN held (?:(a minus)|nothing)`, minus),
		checks(`took one digit off %n, leaving %n`, func(s *Step, said []string) string {
			return s.quotientProblem(said[0], base(s), said[1])
		}),
		checks(`divided %n by %n, leaving %n`, func(s *Step, said []string) string {
			return s.quotientProblem(said[0], said[1], said[2])
		}),
		says(`converted all of %n`, anything{}).and(func(s *Step, said []string) bool {
			return s.turns(numbers(said[0]), numbers("0")) && s.startsWithDigitsOf(s.State.Held, said[0])
		}),
		says(`turned %n into %q`, anything{}, either{value(after(0).text), value(after(0).zeroEnded)}).
			and(func(s *Step, said []string) bool {
				cells, _ := s.taken()
				digits, negative := strings.CutPrefix(strings.Trim(said[1], `"`), "-")
				return len(s.spans(cells, numbers(said[0]))) > 0 && s.startsWithDigitsOf(digits, said[0]) &&
					negative == (number(said[0]).Sign() < 0)
			}),
		digitIs(`is one of`, func(digit engine.Cell) bool { return digit <= 9 }),
		digitIs(`needs a letter`, func(digit engine.Cell) bool { return digit > 9 && digit < 36 }),
		digitIs(`(?:is past even|gets some other|is so large)`, func(digit engine.Cell) bool { return digit >= 36 }),
		says(`(?:only its low byte,|HOLD will [a-z ]+,) %q`, value(after(0).char)).provided(not(fitsByte)),
		says(`will read these bits as %n`, value(after(0).unsignedDouble)).provided(after(0).negative),
		says(`HOLD put %q at %n, outside`, value(before(0).char), value(place(holdPointer).unsigned)).provided(empty),
		says(`The number is wider than its field`).provided(func(s *Step) bool { return spare(s) < 0 }),
		says(`The number (?:just )?fills its field`).provided(func(s *Step) bool { return spare(s) == 0 }),
		says(`This much of the field is left over`).provided(func(s *Step) bool { return spare(s) > 0 }),
		says(`A width of %N asks for no padding`).provided(before(1).zero),
		says(`A negative width asks|a negative width has become`).provided(before(1).negative),
		says(`(?:meant for base ten|only in base ten)`).
			provided(func(s *Step) bool { return s.State.Base != 10 }).only(not(entering)),
		says(`The digit %n is written %q`, before(0), value(after(0).char)),
		says(`(?:has become the character|It is now) %q`, value(after(0).char)).provided(fitsByte),
		says(`^%n (?:still has digits to give|is still to be converted)`, value(unconverted)).provided(saysMore),
		says(`with %n left to convert`, either{value(unconverted), value(after(0).unsignedQuad)}),
		says(`take it for a sign, and see %n`, value(before(1).signed)).provided(before(1).negative),
		says(`^%n is (?:not below|below the end of) the`, value(before(0).unsigned)),
		says(`In base %N, %n is (?:(beyond)|within)`, value(before(0).quad), condition(after(0).set)),
		says(`The digits are %q, and the point comes (?:before them|after %n)`,
			value(after(2).text), optional(after(1).signed)).and(func(s *Step, said []string) bool {
			return (said[1] != "") == (after(1).set(s) && !after(1).negative(s))
		}),
		says(`approximates the float by %n digits?, %q`, value(before(0).unsigned), value(before(0).text)).
			provided(after(0).set),
		says(`ten to the power %n`, value(after(2).signed)),
		says(`not finite, so [^ ]+ stores %q`, value(before(0).text)).provided(after(0).zero),
	}
}

func fitsByte(s *Step) bool { return after(0).cell(s) <= 0xFF }

// spare compares a field's width with the length of its number, at the step that subtracts one from the other.
func spare(s *Step) int { return number(before(1).signed(s)).Cmp(number(before(0).signed(s))) }

// digitIs is a rule for what is said of a digit that has just been compared with 9 or 10.
func digitIs(wording string, holds func(engine.Cell) bool) rule {
	digit := func(s *Step) place {
		if s.typed {
			return before(1)
		}
		return after(1)
	}
	return says(`[Tt]he digit %n `+wording, value(func(s *Step) string { return digit(s).unsigned(s) })).
		provided(func(s *Step) bool { return holds(digit(s).cell(s)) })
}

// unconverted is the number that a picture's loop has yet to turn into digits.
func unconverted(s *Step) string {
	switch word := s.State.In; {
	case word == "LONG-Q.":
		return after(0).unsignedQuad(s)
	case !usesRegister(s):
		return after(0).unsignedDouble(s)
	case word == "#S", word == "THOUSANDS":
		return after(0).signed(s)
	}
	return after(0).unsigned(s)
}

func saysMore(s *Step) bool { return unconverted(s) != "0" }

func (s *Step) quotientProblem(dividend, divisor, quotient string) string {
	if !usableBase(s) {
		return ""
	}
	want := new(big.Int).Quo(number(dividend), number(divisor))
	if want.String() != quotient {
		return fmt.Sprintf("the true quotient is %s", want)
	}
	if !s.turns(numbers(dividend), numbers(quotient)) {
		return s.notOnStacks()
	}
	return ""
}

func usableBase(s *Step) bool { return s.State.Base >= 2 && s.State.Base <= 36 }

// startsWithDigitsOf reports whether text starts with the digits of a number's magnitude, in the current base.
func (s *Step) startsWithDigitsOf(text, n string) bool {
	if !usableBase(s) {
		return true
	}
	return strings.HasPrefix(text, strings.ToUpper(new(big.Int).Abs(number(n)).Text(int(s.State.Base))))
}
