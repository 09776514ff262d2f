package audit

import "slices"

func stackRules() []rule {
	took, left := before(0).item, after(0).item
	nips := at("NIP", "2NIP")
	return []rule{
		says(`copies %n\.`, took(0)),
		says(`copies %n to the top`, took(1)),
		says(`copies %n and %n\.`, left(1), left(0)),
		says(`copies %n and %n to the top`, took(3), took(2)),
		says(`(?:copies|lifts) %n from %n places? down`, left(0), took(0)),
		says(`discards %n\.`, took(0)),
		says(`discards %q\.`, value(before(0).char)),
		says(`discards %n and keeps %n`, took(1), took(0)),
		says(`discards %n and %n\.`, took(1), took(0)).only(not(nips)),
		says(`discards %n and %n\.`, took(3), took(2)).only(nips),
		says(`discards (?:the double|both cells of) %n`, value(before(0).unsignedDouble)),
		says(`discards the high cell, %n`, before(0)),
		says(`discards the total, %n`, value(before(0).double)),
		says(`brings %n above %n`, took(1), took(0)),
		says(`brings %n and %n above %n and %n`, took(3), took(2), took(1), took(0)),
		says(`lifts %n from third place`, took(2)),
		says(`lifts %n and %n to the top`, took(5), took(4)),
		says(`lifts the (?:remainder|digit value), %n,`, after(0).bits()),
		says(`sinks %n to third place`, took(0)),
		says(`slips a copy of %n under %n`, took(0), took(1)),
		says(`The top is %n, so`, took(0)),
		says(`The stack held %n cells?`, left(0)),
		says(`parks %n on`, took(0)),
		says(`parks %n and %n on`, took(1), took(0)),
		says(`(?:takes|copies) %n (?:back )?from the return stack`, left(0)),
		says(`takes %n and %n back`, left(1), left(0)),
		says(`discards %n from the return stack`, returnBefore(0)),
		says(`discards %n and %n from the return stack`, returnBefore(1), returnBefore(0)),
		says(`[Pp]ushes (?:the number |its address, |its present value, |that word's [a-z ]+, )?%n`, anything{}).
			and(pushed),
		says(`the top item reads %n`, value(after(0).whole)),
		says(`CAST turns the [^ ]+ %n into the [^ ]+ %n`, value(before(0).whole), value(after(0).whole)),
		says(`hands %n to the interpreter`, value(before(0).whole)),
		says(`the type and the value of %n`, value(before(0).whole)),
	}
}

// pushed reports whether the number is exactly the cells that the step added.
func pushed(s *Step, said []string) bool {
	cells, _ := s.taken()
	return slices.Contains(s.spans(s.after.data, numbers(said[0])), len(s.after.data)-len(cells))
}
