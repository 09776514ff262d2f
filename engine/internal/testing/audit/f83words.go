package audit

import (
	"strconv"
	"strings"
)

// f83Rules cover F83's helpers for strings and memory.
func f83Rules() []rule {
	length := value(before(0).unsigned)
	return []rule{
		says(`^Over %n bytes?, [^ ]+ ranks the text at %a (?:(before)|(after)|level with) the text at %a`,
			length, address(before(2)), ranked(-1), ranked(1), address(before(1))),
		says(`puts any letters in the %n bytes? from %a in upper case`, length, address(before(1))).
			provided(func(s *Step) bool {
				return !strings.ContainsAny(bytesAt(s, before(1)), "abcdefghijklmnopqrstuvwxyz")
			}),
		says(`(?:(finds)|does not find) the string %q in %q`,
			condition(after(0).set), value(before(2).text), value(before(0).text)),
		says(`shows the rows of memory for %n bytes? from %a`, length, address(before(1))),
		says(`With its two bytes swapped, %n is %n`, value(before(0).unsigned), value(after(0).unsigned)).
			and(func(s *Step, said []string) bool {
				cell := int(before(0).cell(s))
				return said[1] == strconv.Itoa(cell%256*256+cell/256)
			}),
		says(`copies the stack to memory, and pushes %n`, value(after(0).unsigned)).
			provided(func(s *Step) bool {
				return len(s.before.data) == 0 || after(0).contents().cell(s) == after(1).cell(s)
			}),
	}
}

// bytesAt is the text at an address whose length the step found on top.
func bytesAt(s *Step, start place) string {
	return s.after.probe.Peek(start.cell(s), int(before(0).cell(s)))
}

// ranked holds if the step left this order.
func ranked(order int) condition {
	return func(s *Step) bool { return after(0).signed(s) == strconv.Itoa(order) }
}
