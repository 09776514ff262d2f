package audit

import (
	"math/big"
	"strconv"
)

func textRules() []rule {
	untrue := condition(after(0).zero)
	return []rule{
		checks(`\(nothing\)`, func(*Step, []string) string { return "a value is missing" }),
		says(`(?:prints|printed|printed as) %q`, value(printed)).only(not(isSummary)),
		says(`prints %n spaces?`, value(func(s *Step) string { return strconv.Itoa(len(s.printed())) })),
		says(`prints nothing for (?:a count of )?%n`, value(before(0).signed)).
			provided(func(s *Step) bool { return s.printed() == "" }),
		says(`for a field of %n`, value(before(0).signed)),
		says(`the address and length of %q`, value(after(0).text)),
		says(`pushes the address of %q`, either{value(after(0).counted), value(after(0).zeroEnded)}),
		says(`The code of %q is %n`, value(after(0).char), value(after(0).unsigned)),
		says(`(?:skips|(moves by)) %n characters?, leaving`, condition(before(0).negative), value(before(0).signed)),
		says(`characters?, leaving %q`, value(after(0).text)).provided(not(after(0).negative)),
		says(`(?:leaving|leaves) a length of %n`, value(after(0).signed)).provided(after(0).negative),
		says(`A string of %n characters? at %n ends just before %n`+wrap, before(0), value(before(1).unsigned),
			anything{}, anything{}, anything{}, anything{}).and(func(s *Step, said []string) bool {
			end := new(big.Int).Add(number(said[0]), number(said[1]))
			return end.String() == said[2] && readWrap(said[3:]).result(end).String() == after(1).unsigned(s)
		}),
		says(`(?:^[^ ]+|and|, which) leaves %q`, value(after(0).text)).only(not(at("MINUS?", "PREFIX?"))),
		says(`copies %q from the input to %a`, value(after(0).counted), address(after(0))),
		says(`(?:reads %q from the input|copies %q to TRANS-BOTTOM)`, optional(after(0).text), optional(after(0).text)),
		says(`takes %q from the input`, value(after(0).char)),
		says(`stores %n typed characters? at %a`, after(0), address(before(1))),
		says(`starts interpreting %q`, value(before(0).text)),
		says(`%q is %!in the dictionary`, value(before(0).counted), untrue),
		says(`(?:(answers)|does not know) %q`, condition(after(0).set), value(before(0).text)),
		says(`(?:(finds)|does not find) %q in %q`,
			condition(after(0).set), value(before(0).char), value(before(1).text)),
		says(`In upper case, %q is %q`, value(before(0).char), value(after(0).char)),
		says(`%n is no letter from a to z`, value(before(0).unsigned)),
		says(`The first character of %q has the code %n`, value(before(0).text), value(after(0).unsigned)),
		says(`The length of %q is %n`, value(before(0).zeroEnded), after(0)),
		says(`leaves %n as it is`, before(0)),
		says(`The interpreter is on line %n`, after(0)),
		says(`says that %n is a character's code`, value(before(0).unsigned)),
		says(`^[^ ]+ [^ ]+ is (true|false)\.`, value(after(0).flag)).only(at("[DEFINED]", "[UNDEFINED]")),
	}
}

// optional expects a value in a group that may be missing.
func optional(v value) expectation { return either{v, exactly("")} }

// pluralRules make a count agree with its noun.
func pluralRules() []rule {
	const nouns = `(?:more |typed |significant )?(?:bit|byte|cell|character|digit|float|place|space|step|zero)`
	return []rule{{
		pattern: compile(`(?:^|[ (])%n ` + nouns + `(s?)\b(.?)`),
		check: func(_ *Step, said []string) string {
			if said[0] != "-1" && (said[0] == "1") != (said[1] == "") && said[2] != "-" {
				return "the count and its noun disagree"
			}
			return ""
		},
		style: true,
	}}
}
