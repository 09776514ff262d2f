package figforth

import "github.com/forthnum/forthnum/engine/internal/forth"

// conversionWords are the helpers that only NUMBER and Q. need.
func conversionWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "?REFUSE", Effect: "addr flag --",
			Summary: "Our check: it stops with an error that names the counted string, unless the flag is zero.",
			Does:    "The flag is {0:n}, so {word} lets {1:counted} through.",
			Run:     refuse},
		{Name: "BEYOND-Q.?", Effect: "q -- q flag", Gives: "beyond the manual's method?:f",
			Summary: "Our check: true if this quad is too big for the manual's Q. in the current base.",
			Does:    "In base {$BASE}, {0:q} is {>0?beyond|within} the reach of the manual's method.",
			Run:     beyondManual},
		{Name: "UQ/MOD", Effect: "uq1 u -- rem uq2", Gives: "remainder:u, quotient:uq",
			Calculation: forth.Divides,
			Summary: "Our helper that divides an unsigned quad by a cell; " +
				"the quotient is a quad. It leaves OV alone.",
			Does: "{calc >0:uq,>4:u = {1:uq} ÷ {0:u}}.",
			Run:  divideQuad},
	}
}

func refuse(m *forth.Machine) {
	flag, at := m.Pop(), m.Check(m.Pop(), 1)
	if flag != 0 {
		m.FailNotNumber(m.Mem.Text(at+1, forth.Addr(m.Mem.Byte(at))))
	}
}

// beyondManual knows the two limits of the manual's Q.: a billion is nine
// digits only in decimal, and D->Q needs the billions to fit a signed double.
func beyondManual(m *forth.Machine) {
	limit := uint64(1_000_000_000)
	if m.Base() == 10 {
		limit <<= double.bits() - 1
	}
	magnitude, negative := quadruple.popMagnitude(m)
	quadruple.push(m, negateIf(negative, magnitude))
	m.PushFlag(magnitude >= limit)
}

func divideQuad(m *forth.Machine) {
	divisor, dividend := single.pop(m), quadruple.pop(m)
	m.CheckDivisor(forth.Cell(divisor))
	single.push(m, dividend%divisor)
	quadruple.push(m, dividend/divisor)
}
