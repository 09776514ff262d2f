package gforth

import "github.com/forthnum/forthnum/engine/internal/forth"

// shiftMask is the part of a shift count that the x86-64 looks at.
const shiftMask = 63

func arithmeticWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "UD*+", Effect: "ud1 u1 u2 -- ud2", Gives: "total:ud",
			Calculation: forth.MultipliesAdds,
			Run:         accumulate,
			Does:        "{calc >0:ud = {2:ud} × {0:u} + {1:u}}.",
			Summary:     "Our helper that multiplies an unsigned double by u2 and adds u1, wrapping at 128 bits."},
		{Name: "M*/", Effect: "d1 n u -- d2", Gives: "quotient:d",
			Run:  scaleDouble,
			Does: "{calc >0:d = {2:d} × {1:n} ÷ {0:u}}.",
			Summary: "Multiplies a double by one cell and divides by another, rounding down, " +
				"with three cells in between."},
		{Name: "LSHIFT", Effect: "x u -- y", Gives: "shifted:u",
			Does:    shiftDoes("left", "×"),
			Summary: "Shifts left by u bits, taking u modulo 64. Bits that leave the cell are lost.",
			Run:     forth.Binary(func(_ forth.Width, x, by forth.Cell) forth.Cell { return x << (by & shiftMask) })},
		{Name: "RSHIFT", Effect: "x u -- y", Gives: "shifted:u",
			Does:    shiftDoes("right", "÷"),
			Summary: "Shifts right by u bits, taking u modulo 64 and filling with zeros.",
			Run:     forth.Binary(func(_ forth.Width, x, by forth.Cell) forth.Cell { return x >> (by & shiftMask) })},
	}
}

// shiftDoes explains a shift as the arithmetic that it is, unless the count itself wraps.
func shiftDoes(direction, operator string) string {
	return "{0:u<bits?{1:u} shifted " + direction + " {0:u#bit} is {value >0:u = {1:u} " + operator + " 2^{0:u}}" +
		"|Only the low six bits of the count {0:u} are used, so {word} leaves {>0:u}}."
}

func accumulate(m *forth.Machine) {
	base, digit, total := m.Pop(), m.Pop(), m.PopDouble()
	m.PushDouble(m.Width.Add(m.Width.Multiply(total.Low, base), forth.Double{Low: digit, High: total.High * base}))
}

func scaleDouble(m *forth.Machine) {
	divisor, factor, d := m.Pop(), m.Pop(), m.PopDouble()
	m.CheckDivisor(divisor)
	m.Charge(bigWork)
	n := m.Width.Join(true, d.Low, d.High)
	n.Mul(n, m.Width.Join(true, factor))
	// With a positive divisor, Div rounds down.
	m.Push(m.Width.Split(n.Div(n, m.Width.Join(false, divisor)), 2)...)
}

// bigWork is roughly the cost, in steps, of a primitive that allocates big numbers or text.
const bigWork = 64
