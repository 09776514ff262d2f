package audit

func controlRules() []rule {
	return []rule{
		says(`takes %n, which is (?:(true)|false)`, before(0), condition(before(0).set)),
		says(`The index moves from %n to %n`, value(returnBefore(0).signed), value(returnAfter(0).signed)).
			provided(loops),
		says(`The index after %n would be the limit, %n`, value(returnBefore(0).signed), value(returnBefore(1).signed)).
			provided(not(loops)),
		says(`A step of %n from %n would (?:(go below)|reach or pass) the limit, %n`, value(before(0).signed),
			value(returnBefore(0).signed), condition(before(0).negative), value(returnBefore(1).signed)).
			provided(not(loops)),
		says(`at index %n\.`, value(returnBefore(0).signed)),
		says(`starts a loop at index %n, with a limit of %n`, value(before(0).signed), value(before(1).signed)).
			provided(loops),
		says(`Start and limit are both %n`, value(before(0).signed)).and(func(s *Step, said []string) bool {
			return before(1).signed(s) == said[0] && len(s.after.returns) == len(s.before.returns)
		}),
		says(`%n is %!equal to %n, so [^ ]+ (?:(runs)|skips) this arm`,
			before(1).bits(), not(matchesArm), before(0).bits(), condition(matchesArm)),
		says(`No arm matched, so [^ ]+ drops %n`, before(0)),
		says(`copies the [a-z' ]*(?:index|limit), %n`, after(0)),
		says(`The (?:flag|code|number) is %v, so`, either{value(before(0).signed), value(before(0).flag)}).
			only(not(at("?ACCEPT"))),
		says(`The flag is %v, so [^ ]+ lets %q through`, value(before(1).flag), value(before(0).zeroEnded)).
			only(at("?ACCEPT")),
		says(`lets %q through`, either{value(before(1).text), value(before(1).counted)}).only(not(at("?ACCEPT"))),
		says(`so the text that follows is (?:(read)|skipped)`, condition(before(0).set)),
		says(`with %n and %v on the stack`, value(after(1).double), value(after(0).flag)),
	}
}

func matchesArm(s *Step) bool { return before(0).cell(s) == before(1).cell(s) }

// loops reports whether a loop is running after the step that starts or tests it.
func loops(s *Step) bool {
	if at("DO", "?DO")(s) {
		return len(s.after.returns) > len(s.before.returns)
	}
	return len(s.after.returns) == len(s.before.returns)
}
