package audit

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// callRules are for entering a word, and for a word shown as one step.
func callRules() []rule {
	return []rule{
		checks(`Into [^ ]+, with (.*?)\.(?: |$)`, argumentProblem),
		checks(`is done.*, and leaves (.*?)\.(?: |$)`, func(s *Step, said []string) string {
			list, more, _ := strings.Cut(said[0], ", above ")
			values := strings.Split(list, ", ")
			count, _, _ := strings.Cut(more, " ")
			if more != "" && int(number(count).Int64())+len(values) > len(s.after.data) {
				return "the stack is not that deep"
			}
			return s.listProblem(values)
		}),
		says(`BASE is (?:now |still )?%n`, value(base)),
		says(`BASE, (?:which is )?%n`, value(base)),
		says(`(?:as a number in|will be (?:read )?in|the current|^In|that digit is in|so in) base,? %n`,
			either{value(base), value(unsignedBase)}),
		says(`tries %q as a number`, value(func(s *Step) string { return quote(s.State.Token) })),
		says(`ran a word in base %n`, value(before(0).unsigned)),
		says(`(?:DPL is|DPL at|makes DPL|DPL stays at|with DPL) %n`, value(dpl)).only(not(entering)),
		says(`That word started in base %n`, value(onEntry(0).unsigned)),
		says(`PRECISION is %n`, after(0)),
		says(`printed to %n significant`, value(before(0).unsigned)),
	}
}

// entering sets aside a word's general description, which is shown on entering it.
func entering(s *Step) bool { return s.after.cursor.Entering() }

// listProblem checks a list of values against the top of the stack panel.
func (s *Step) listProblem(values []string) string {
	items := s.after.items()
	for _, said := range slices.Backward(values) {
		if len(items) == 0 {
			return ""
		}
		if want := items[0].Whole; strings.TrimPrefix(said, "the double ") != want {
			return fmt.Sprintf("it says %s where the stack shows %s", said, want)
		}
		items = items[items[0].Parts:]
	}
	return ""
}

// argumentProblem checks "ud = 5, char = "x"" against the stack, and each value against what its name promises.
func argumentProblem(s *Step, said []string) string {
	arguments := strings.Split(strings.ReplaceAll(said[0], `","`, "COMMA"), ", ")
	if !strings.Contains(said[0], " = ") {
		return s.listProblem(arguments)
	}
	depth := 0
	for _, argument := range slices.Backward(arguments) {
		name, text, _ := strings.Cut(strings.ReplaceAll(argument, "COMMA", `","`), " = ")
		cells, items := after(depth)(s)
		if strings.HasPrefix(text, `"`) {
			if want := after(depth).char(s); text != want || after(depth).cell(s) > 0xFF {
				return fmt.Sprintf("%s is code %d", name, after(depth).cell(s))
			}
			depth++
			continue
		}
		size, n := cellsNamed(name), number(text)
		if size == 1 && len(items) > 0 && items[0].Whole == text {
			size = items[0].Parts
		}
		if size > len(cells) || !s.spells(cells[:size], n) {
			return fmt.Sprintf("%s is not %s: %s", name, text, s.notOnStacks())
		}
		if problem := s.signProblem(name, n, size); problem != "" {
			return problem
		}
		depth += size
	}
	return ""
}

func stem(name string) string { return strings.TrimRight(strings.ToLower(name), "0123456789'") }

func cellsNamed(name string) int {
	switch stem(name) {
	case "d", "ud", "+d", "xd":
		return 2
	case "q", "uq":
		return 4
	}
	return 1
}

// signProblem holds a value to the convention of stack comments: u is unsigned, n and d are signed.
func (s *Step) signProblem(name string, n *big.Int, size int) string {
	switch stem(name) {
	case "u", "ud", "uq", "addr", "c-addr", "len":
		if n.Sign() < 0 {
			return name + " is unsigned"
		}
	case "n", "d", "q":
		if n.Cmp(power(size*s.bits-1)) >= 0 {
			return name + " is signed"
		}
	}
	return ""
}
