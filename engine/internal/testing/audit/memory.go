package audit

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// register is the address register A, in the dialect that has one.
func register(s *Step) ([]engine.Cell, []engine.Item) {
	digits, _, _ := strings.Cut(s.after.gauge("A"), " ")
	if digits == "" {
		return nil, nil
	}
	return []engine.Cell{engine.Cell(number(digits).Uint64())}, nil
}

func usesRegister(s *Step) bool { return s.after.gauge("A") != "" }

// target is the address that a fetch or a store used.
func target(s *Step) ([]engine.Cell, []engine.Item) {
	if usesRegister(s) {
		return register(s)
	}
	return before(0)(s)
}

// operand is the topmost cell of the value that a store was given.
func operand(s *Step) ([]engine.Cell, []engine.Item) {
	if usesRegister(s) {
		return before(0)(s)
	}
	return before(1)(s)
}

// consumed expects the number to be all the cells that the step took off the stack, but for the top few.
type consumed struct{ above int }

func (c consumed) judge(s *Step, said string) string {
	if usesRegister(s) {
		c.above = 0
	}
	cells, _ := s.taken()
	if size := len(cells) - len(s.after.data); size <= c.above || !s.spells(cells[c.above:size], number(said)) {
		return s.notOnStacks()
	}
	return ""
}

// produced expects the number to be all the cells that a fetch left.
type produced struct{}

func (produced) judge(s *Step, said string) string {
	var address []string
	if !usesRegister(s) {
		address = []string{before(0).unsigned(s)}
	}
	if !s.turns(numbers(address...), numbers(said)) {
		return s.notOnStacks()
	}
	return ""
}

func memoryRules() []rule {
	where, a := address(target), place(register)
	sets := at("ON", "OFF")
	return []rule{
		checks(`(?:fetches|finds|stores|adds|subtracts) (?:[A-Z>][^ ]*|address %N) (?:from|in|at|to|in the byte at) %N`,
			func(*Step, []string) string { return "the value and the address have changed places" }),
		says(`fetches %n from the table`, value(after(0).unsigned)),
		says(`fetches %n from %a[.,]`, produced{}, where),
		says(`fetches %q, code %n, from %a`, value(after(0).char), value(after(0).unsigned), where),
		says(`fetches a zero byte from %a`, where).provided(after(0).zero),
		says(`(?:fetches a float from|stores the top float in) %a`, where),
		says(`stores %n in %a[.,]`, consumed{1}, where).only(not(at("ON", "OFF", "TO", "IS"))),
		says(`stores %n in %a[.,]`, place(target).contents(), where).only(sets),
		says(`stores %n in that word`, consumed{}),
		says(`stores %q (?:at|in) %a[.,]`, value(place(operand).char), where),
		says(`stores a zero byte at %a`, where).provided(place(operand).zero),
		says(`stores (true|false) in %a`, value(before(1).flag), where),
		says(`stores the length, %n,`, before(1)),
		says(`(?:adds|subtracts) %n (?:to|from) (?:the [a-z]+ in )?%a[.,:]`, consumed{1}, where),
		says(`which now holds %n`, place(target).contents()),
		says(`copies the [a-z]+ in %a to (?:that variable|%a)`,
			address(before(0)), either{exactly(""), address(before(1))}),
		says(`flips the bits of %n in the byte at %a`, value(before(0).lowByte), address(before(1))),
		says(`copies %n bytes? from %a to %a`, value(before(0).unsigned), address(before(2)), address(before(1))),
		says(`copies %n bytes? to %a`, value(before(0).unsigned), address(before(1))),
		says(`copies %n characters? to %a`, value(before(1).unsigned), address(before(0))),
		says(`stores %q in %n bytes? from %a`, value(before(0).char), value(before(1).unsigned), address(before(2))),
		says(`(?:clears|blanks) %n bytes? from %a`, value(before(0).unsigned), address(before(1))),
		says(`finds %n in the byte at %a`, after(0), address(before(0))),
		says(`(?:The dictionary ends at|HERE has moved to) %n`, value(here)),
		says(`moves HERE by %n`, value(before(0).signed)),
		says(`appends %n to`, before(0)),
		says(`appends the byte %n`, value(before(0).lowByte)),
		says(`%n bytes? (?:is|are) free`, after(0)),
		says(`(?:data is at|^PAD is) %n`, value(after(0).unsigned)),
		says(`makes a (?:variable that starts as|word that adds) %n`, consumed{}),
		says(`reserves %n bytes?`, value(before(0).unsigned)),
		says(`makes %n that word's action`, value(before(1).unsigned)),
		says(`puts its address, %n, in A`, value(a.unsigned)),
		says(`(?:points A at|moves A on to|past any blanks, at) (address %N|[A-Z][^ ]*[^ ,.])`, address(a)),
		says(`points A at %q`, value(a.zeroEnded)),
		says(`leaves A with no address`).provided(a.zero),
		says(`copies %n from A`, value(a.unsigned)),
		says(`float stack (?:now )?holds (.*?)\.(?: Read as|$)`, value(floats)),
		says(`The depth of the float stack is %n`, after(0)),
		says(`turns %n into the nearest float`, consumed{}),
		says(`that float is %n`, anything{}).and(pushed),
	}
}

func floats(s *Step) string {
	if shown := s.after.gauge("float stack"); shown != "" {
		return shown
	}
	return "nothing"
}
