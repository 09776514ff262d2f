package audit

import "strings"

// reasonRules are for words that state a fact about the machine without giving its value.
func reasonRules() []rule {
	signed := func(s *Step) bool { return variable("SIGN-READ").cell(s) != ' ' }
	carry := variable("CARRY")
	return []rule{
		says(`(?:(It is not zero, and #> makes no digits)|It is zero, so nothing is lost)`, condition(dropsDigits)),
		says(`(?:with|leaves) (?:(nothing)|%Q) (?:left over|unread)`, condition(after(0).zero)),
		says(`^The text is used up`).provided(before(0).zero).only(at("WHILE")),
		says(`(?:found|starts with) no sign`).provided(not(signed)),
		says(`found the sign|It starts with %Q and`).provided(signed),
		says(`so its type is (?:(SIGNED)|UNSIGNED)(-DOUBLE)?`,
			condition(signed), condition(variable("POINT-READ").set)),
		says(`The first test has failed already`).provided(before(2).zero),
		says(`The value is not too big|The base has a digit of this worth`).
			provided(before(2).set).provided(after(0).set),
		says(`The value is too big for this base|The base has no digit worth that much`).
			provided(before(2).set).provided(after(0).zero),
		says(`That is too big for a (?:byte|character)`).provided(not(fitsByte)),
		says(`in the low byte of DX`).provided(func(s *Step) bool { return after(1).cell(s) > 0xFF }),
		says(`whose low byte is the code`).provided(func(s *Step) bool { return before(0).cell(s) > 0xFF }),
		says(`Going below zero sets the carry`).provided(carry.set),
		says(`AL is negative`).provided(func(s *Step) bool { return int8(variable("AX").cell(s)) < 0 }),
		says(`That code is past %Q|It is past %Q, so no base`).
			provided(func(s *Step) bool { return before(1).cell(s) > 'z' }),
		says(`is no letter from a to z`).provided(func(s *Step) bool { return before(0).cell(s) > 0xFF }),
		says(`^(?:(Too much)|Nothing) is left\.`, condition(before(1).set)).only(at("=")),
		says(`(?:(A negative width asks for no)|The subtraction wrapped, so a negative)`, condition(after(0).negative)),
		says(`AL is negative and is %!greater|^%N is %!greater than %N, so the next`, anything{}, anything{}).
			and(func(s *Step, said []string) bool {
				return (said[0]+said[1] == "") == (int8(variable("AX").cell(s)) > 9)
			}),
		says(`^(?:(An)|No) overflow is on record`, condition(after(0).set)),
		says(`^(?:(Nothing is)|There is something) left that could be a digit`, condition(after(0).set)),
		says(`^(?:(These bits would need)|That would be) a third cell`, condition(before(0).set)),
		says(`^That is outside the hold area`).provided(func(s *Step) bool { return s.State.Held == "" }),
		says(`^(?:(Every conversion forgets)|Leaving %N behind is what)`,
			condition(func(s *Step) bool { return s.State.DPL == -1 })).only(at("!")),
		says(`This test is signed, so a code`).provided(func(s *Step) bool { return int8(variable("AX").cell(s)) < 0 }),
		says(`^Seven signs, .* has to be dealt with`).
			provided(func(s *Step) bool { return int8(variable("AX").cell(s)) > 9 }).only(inAssembler),
		says(`Month and day are left`).provided(func(s *Step) bool { return s.State.Base == 10 }),
		says(`^There is (?:(a)|no) closing tick`, condition(after(0).set)),
		says(`^A zero byte is`).provided(before(1).zero),
		says(`>NUMBER (?:(stopped at)|used up the text)`, condition(after(0).set)),
		says(`^The input is (?:(a string)|the typed text)`, condition(after(0).set)),
		says(`(?:(moves on to the)|This input has no) next line\.`, condition(after(0).set)),
		says(`^The tick stands for`).provided(func(s *Step) bool { return strings.Contains(s.State.Token, "'") }),
		says(`Its prefix overrides BASE`).provided(variable("READ-AS").set).provided(not(variable("READ-AS").negative)),
		says(`where X is a digit\.`).provided(func(s *Step) bool { return s.State.Base > 33 }).only(not(entering)),
		says(`^That character is not past %Q`).
			provided(func(s *Step) bool { return number(before(0).signed(s)).Int64() < 10 }),
		says(`^No zeros are needed`).provided(func(s *Step) bool { return s.printed() == "" }),
		says(`^The text is used up, so FIRST-CHAR`).provided(before(0).zero),
		says(`^%Q starts with %Q\.`).provided(before(0).set),
		says(`^It overrides BASE`).provided(after(0).set),
		says(`^So [^ ]+ has the last word`).provided(after(0).zero).provided(returnAfter(0).set),
		says(`^(?:(The digits are %Q)|This float has no digits)`, condition(after(0).set)),
		says(`The & makes it hex`).provided(func(s *Step) bool { return strings.Contains(s.State.Token, "&") }).
			only(not(entering)),
		says(`(?:stores %Q (?:at|in)|HOLD put %Q|appends the byte)`).provided(ownsUpToLowByte),
		says(`took one digit off %N, leaving %N\.$|converted all of %N\.$`).
			provided(func(s *Step) bool { return s.State.Held == "" }),
	}
}

// ownsUpToLowByte reports whether a step that keeps one byte of a cell says so when the rest was not zero.
func ownsUpToLowByte(s *Step) bool {
	char := before(0)
	if at("C!", "!")(s) {
		char = operand
	}
	return char.cell(s) <= 0xFF || s.says("does not fit in 8")
}

// dropsDigits reports whether any of the cells that the step took was not zero.
func dropsDigits(s *Step) bool {
	taken := max(0, len(s.before.data)-len(s.after.data))
	return s.join(s.before.data[:taken], false).Sign() != 0
}
