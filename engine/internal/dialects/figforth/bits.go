package figforth

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

type direction string

const (
	left  direction = "left"
	right direction = "right"
)

// shift moves a number by one bit and leaves the bit that fell out on top of it.
func shift(name string, s size, to direction) forth.Builtin {
	kind := "u"
	if s == double {
		kind = "ud"
	}
	return forth.Builtin{
		Name: name, Effect: fmt.Sprintf("%[1]s1 -- %[1]s2 bit", kind), Gives: "shifted:" + kind + ", bit shifted out:u",
		Summary: fmt.Sprintf("Shifts a %s %s, filling with zero, and leaves the bit that fell out on top.",
			s.noun(), to),
		Does: fmt.Sprintf("{0:%[1]s} shifted %[2]s is {>1:%[1]s}, and the bit that fell out is {>0}.", kind, to),
		Run: func(m *forth.Machine) {
			n := s.pop(m)
			shifted, bit := n>>1, n&1
			if to == left {
				shifted, bit = n<<1, n>>(s.bits()-1)
			}
			s.push(m, shifted)
			m.Push(forth.Cell(bit))
		},
	}
}

func bitWords() []forth.Builtin {
	return []forth.Builtin{
		shift("2*", single, left), shift("2/", single, right), shift("D2*", double, left), shift("D2/", double, right),
		{Name: "SPLIT", Effect: "x -- low high", Gives: "low byte:u, high byte:u",
			Summary: "Splits a cell into its two bytes, the high one on top.",
			Does:    "{0:u} is {>0} × 256 + {>1}.",
			Run: func(m *forth.Machine) {
				x := m.Pop()
				m.Push(x&0xFF, x>>8)
			}},
		{Name: "TOGGLE", Effect: "addr bits --",
			Summary: "Flips the given bits in the byte at an address. The address goes underneath, unlike that of C!.",
			Does:    "{word} flips the bits of {0:byte} in the byte at {1:a}.",
			Run: func(m *forth.Machine) {
				bits := byte(m.Pop())
				at := m.Check(m.Pop(), 1)
				m.StoreByte(at, m.Mem.Byte(at)^bits)
			}},
	}
}
