package wfroth

import "github.com/forthnum/forthnum/engine/internal/forth"

// signVariable is where <# notes the sign for SIGN.
const signVariable = "NEGATIVE"

func showSign(m *forth.Machine, mem *forth.Memory) string {
	if mem.Cell(m.Address(signVariable)) != 0 {
		return "yes"
	}
	return "no"
}

// conversionWords are the helpers that the conversion words need and the machine lacks.
func conversionWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "U/MOD", Effect: "u1 u2 -- rem quot", Roles: forth.Arithmetic, Gives: "remainder:u, quotient:u",
			Calculation: forth.Divides,
			Summary:     "Divides one unsigned cell by another, keeping remainder and quotient.",
			Does:        "{calc >0:u,>1:u = {1:u} ÷ {0:u}}.",
			Run: func(m *forth.Machine) {
				divisor, dividend := m.Pop(), m.Pop()
				m.CheckDivisor(divisor)
				m.Push(dividend%divisor, dividend/divisor)
			}},
		{Name: "?ROOM", Effect: "--",
			Summary: "Our check: it stops with an error if the picture has filled its buffer.",
			Does:    "The buffer is not full, so {word} lets the picture grow.",
			Run: func(m *forth.Machine) {
				if bottom, _ := m.Layout.HoldBounds(&m.Mem); m.Mem.Cell(m.Layout.HoldPointer) <= forth.Cell(bottom) {
					m.FailHoldOverflow()
				}
			}},
		{Name: "?ACCEPT", Effect: "flag sz --",
			Summary: "Our check: it stops with an error that names the string, if the flag is false.",
			Does:    "The flag is {1:f}, so {word} lets {0:z} through.",
			Run: func(m *forth.Machine) {
				text := popString(m)
				if m.Pop() == 0 {
					m.FailNotNumber(text)
				}
			}},
	}
}
