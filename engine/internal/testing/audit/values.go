package audit

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// value is something on the machine, written as a sentence should write it.
type value func(*Step) string

func (v value) judge(s *Step, said string) string {
	if want := v(s); said != want {
		return fmt.Sprintf("it says %s where the machine has %s", said, want)
	}
	return ""
}

// A group that is there exactly when a condition holds, such as "not ".
func (fact condition) judge(s *Step, said string) string {
	if fact(s) != (said != "") {
		return "the machine says the opposite"
	}
	return ""
}

// either is an expectation with several right answers.
type either []expectation

func (options either) judge(s *Step, said string) string {
	if slices.ContainsFunc(options, func(want expectation) bool { return want.judge(s, said) == "" }) {
		return ""
	}
	return options[0].judge(s, said)
}

// anything is a group that the rule judges in some other way.
type anything struct{}

func (anything) judge(*Step, string) string { return "" }

// absent is the value of a cell that the machine does not have.
const absent = "no such cell"

// place finds a cell, followed by those under it. It gives the labelled items too, where there are any.
type place func(*Step) ([]engine.Cell, []engine.Item)

func from(cells []engine.Cell, items []engine.Item, depth int) ([]engine.Cell, []engine.Item) {
	return cells[min(depth, len(cells)):], items[min(depth, len(items)):]
}

// before is a cell of the data stack before the step, counting from 0 at the top.
func before(depth int) place {
	return func(s *Step) ([]engine.Cell, []engine.Item) {
		_, skipped := s.taken()
		return from(s.before.data, s.before.items(), depth+skipped)
	}
}

func after(depth int) place {
	return func(s *Step) ([]engine.Cell, []engine.Item) { return from(s.after.data, s.after.items(), depth) }
}

func returnBefore(depth int) place {
	return func(s *Step) ([]engine.Cell, []engine.Item) {
		return from(s.before.returns, s.before.returnItems(), depth)
	}
}

func returnAfter(depth int) place {
	return func(s *Step) ([]engine.Cell, []engine.Item) {
		return from(s.after.returns, s.after.returnItems(), depth)
	}
}

func onEntry(depth int) place {
	return func(s *Step) ([]engine.Cell, []engine.Item) { return from(s.entry, nil, depth) }
}

// variable is the cell that one of the system's variables holds after the step.
func variable(name string) place {
	return func(s *Step) ([]engine.Cell, []engine.Item) {
		bodies := s.after.probe.Bodies(name)
		if len(bodies) == 0 {
			return nil, nil
		}
		return []engine.Cell{s.fetch(s.after, bodies[0])}, nil
	}
}

// item is the nth thing down that a stack word moves: a cell, or in a typed dialect a whole value.
func (p place) item(n int) value {
	return func(s *Step) string {
		_, items := p(s)
		depth := 0
		for range n {
			if depth < len(items) && s.typed {
				depth += items[depth].Parts - 1
			}
			depth++
		}
		switch {
		case depth >= len(items):
			return absent
		case s.typed:
			return items[depth].Whole
		}
		return items[depth].Text
	}
}

// whole is the value that the stack panel shows as ending in this cell.
func (p place) whole(s *Step) string {
	if _, items := p(s); len(items) > 0 {
		return items[0].Whole
	}
	return absent
}

// shown is the cell as the stack panel shows it.
func (p place) shown(s *Step) string {
	if _, items := p(s); len(items) > 0 {
		return items[0].Text
	}
	return absent
}

func (p place) cell(s *Step) engine.Cell {
	if cells, _ := p(s); len(cells) > 0 {
		return cells[0]
	}
	return 0
}

func (p place) read(s *Step, size int, signed bool) string {
	if cells, _ := p(s); len(cells) >= size {
		return s.join(cells[:size], signed).String()
	}
	return absent
}

func (p place) signed(s *Step) string         { return p.read(s, 1, true) }
func (p place) unsigned(s *Step) string       { return p.read(s, 1, false) }
func (p place) double(s *Step) string         { return p.read(s, 2, true) }
func (p place) unsignedDouble(s *Step) string { return p.read(s, 2, false) }
func (p place) quad(s *Step) string           { return p.read(s, 4, true) }
func (p place) unsignedQuad(s *Step) string   { return p.read(s, 4, false) }
func (p place) lowByte(s *Step) string        { return strconv.Itoa(int(byte(p.cell(s)))) }
func (p place) char(s *Step) string           { return quote(string([]byte{byte(p.cell(s))})) }
func (p place) flag(s *Step) string           { return strconv.FormatBool(p.set(s)) }

func (p place) set(s *Step) bool      { return p.cell(s) != 0 }
func (p place) zero(s *Step) bool     { return p.cell(s) == 0 }
func (p place) negative(s *Step) bool { return p.cell(s)>>(s.bits-1) == 1 }

// longestText is more than a sentence will quote.
const longestText = 255

// text is the string whose length is in this cell and whose address is under it.
func (p place) text(s *Step) string {
	cells, _ := p(s)
	if len(cells) < 2 {
		return absent
	}
	return quote(s.after.probe.Peek(cells[1], int(min(cells[0], longestText))))
}

func (p place) counted(s *Step) string {
	length := s.after.probe.Peek(p.cell(s), 1) + "\x00"
	return quote(s.after.probe.Peek(p.cell(s)+1, int(length[0])))
}

func (p place) zeroEnded(s *Step) string {
	text, _, _ := strings.Cut(s.after.probe.Peek(p.cell(s), longestText), "\x00")
	return quote(text)
}

// charAt is the character at the address in this cell.
func (p place) charAt(s *Step) string { return quote((s.after.probe.Peek(p.cell(s), 1) + "\x00")[:1]) }

// contents is the cell in memory, after the step, at the address in this one.
func (p place) contents() place {
	return func(s *Step) ([]engine.Cell, []engine.Item) { return []engine.Cell{s.fetch(s.after, p.cell(s))}, nil }
}

// A place, as an expectation, wants its cell as the stack panel shows it, or either way if no panel does.
func (p place) judge(s *Step, said string) string {
	if _, items := p(s); len(items) == 0 {
		return p.bits().judge(s, said)
	}
	return value(p.shown).judge(s, said)
}

// bits accepts the cell as signed or as unsigned.
func (p place) bits() expectation { return either{value(p.signed), value(p.unsigned)} }

// address expects the cell as an address: by number, by a variable's name, or by its distance from a landmark.
type address place

func (p address) judge(s *Step, said string) string {
	want := place(p).cell(s)
	if said == "address "+place(p).unsigned(s) || slices.Contains(s.after.probe.Bodies(said), want) {
		return ""
	}
	hold := s.after.cursor.Memory().Hold
	for name, at := range map[string]engine.Cell{"HERE": s.after.probe.Here(), hold.TopName: engine.Cell(hold.Top)} {
		offset, found := strings.CutPrefix(said, name)
		if found && number(offset).Cmp(big.NewInt(int64(want-at))) == 0 {
			return ""
		}
	}
	return fmt.Sprintf("%s is not address %d", said, want)
}

func exactly(text string) value { return func(*Step) string { return text } }

func base(s *Step) string         { return s.join([]engine.Cell{s.State.Base}, true).String() }
func unsignedBase(s *Step) string { return fmt.Sprint(s.State.Base) }
func dpl(s *Step) string          { return strconv.FormatInt(s.State.DPL, 10) }
func here(s *Step) string         { return fmt.Sprint(s.after.probe.Here()) }
func held(s *Step) string         { return quote(s.State.Held) }
func printed(s *Step) string      { return quote(s.printed()) }
func wholeOutput(s *Step) string  { return quote(s.after.cursor.Run().Output()) }

func typedText(s *Step) string {
	return quote(strings.TrimSpace(s.after.cursor.Run().Program().Source()))
}
