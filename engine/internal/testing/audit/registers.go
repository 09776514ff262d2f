package audit

import "fmt"

// inAssembler reports whether the step is an instruction of F83's DIGIT.
func inAssembler(s *Step) bool {
	return !s.Folded && (s.State.In == "DIGIT" || s.State.In == "FAIL") && len(s.after.probe.Bodies("AX")) > 0
}

func registerRules() []rule {
	ax, dx, carry := variable("AX"), variable("DX"), variable("CARRY")
	rules := []rule{
		says(`AX - AX = %n`, value(ax.unsigned)),
		says(`^AX = %n, every bit set`, value(ax.unsigned)),
		says(`pushes AX, %n`, after(0).bits()),
		says(`pushes DX, %n, and AX, %n`, after(1), after(0)),
		says(`The character %q is still underneath`, value(after(1).char)),
		says(`The character %q has become the number %n`, value(onEntry(1).char), value(after(1).lowByte)),
		says(`DX takes the base, %n`, before(0).bits()),
		says(`AX takes the character %q, code %n`, value(before(0).char), value(before(0).unsigned)),
		says(`AX takes %n, whose low byte is the code of %q`, value(before(0).unsigned), value(before(0).char)),
		says(`(?:A copy of|The spare|test:) %q`, value(onEntry(1).char)),
		says(`AL, %n, is compared`, value(ax.lowByte)),
		says(`the base in DL, %n`, value(onEntry(0).lowByte)),
		says(`%q would be worth %n`, value(onEntry(1).char), value(ax.lowByte)).and(worth),
		says(`DL takes the value, %n`, value(dx.lowByte)),
		says(`The carry is %n, so JB (?:(jumps)|does not jump)`, carry, condition(carry.set)),
		says(`^%n is (?:not )?(?:below|greater than) %N, so`, value(ax.lowByte)),
		says(`%N, so the next three instructions (?:(run)|are skipped)`, condition(func(s *Step) bool {
			return int8(ax.cell(s)) > 9
		})),
		says(`below %n, so JAE (?:(jumps)|does not jump)`, value(onEntry(0).lowByte), condition(carry.zero)),
		says(`First test: %Q comes (?:(before)|no earlier)`, condition(func(s *Step) bool { return code(s) < '0' })),
		says(`Second test: %Q is (?:(in the gap)|%Q or later)`, condition(func(s *Step) bool { return code(s) < 'A' })),
		says(`Third test: %Q is (?:(a digit)|too big)`, condition(func(s *Step) bool {
			return digitValue(code(s), false) < int64(byte(onEntry(0).cell(s)))
		})),
	}
	for i := range rules {
		rules[i] = rules[i].only(inAssembler)
	}
	return rules
}

// code is the character that DIGIT was given.
func code(s *Step) byte { return byte(onEntry(1).cell(s)) }

func worth(s *Step, said []string) bool { return digitValue(code(s), false) == number(said[1]).Int64() }

func (e equation) registerMismatch(s *Step) string {
	operand, result := e.operands[0].String(), keep(e.wrap.result(e.exact), 8, false).String()
	if al := variable("AX").lowByte(s); operand != onEntry(1).lowByte(s) || result != al {
		return fmt.Sprintf("AL went from %d to %s", code(s), al)
	}
	return ""
}
