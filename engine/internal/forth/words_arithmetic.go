package forth

import "fmt"

// Unary adapts a function of one cell to a primitive.
func Unary(f func(w Width, x Cell) Cell) func(*Machine) {
	return func(m *Machine) { m.Push(f(m.Width, m.Pop())) }
}

// Binary adapts a function of two cells to a primitive; y was on top.
func Binary(f func(w Width, x, y Cell) Cell) func(*Machine) {
	return func(m *Machine) {
		y := m.Pop()
		m.Push(f(m.Width, m.Pop(), y))
	}
}

// Increment is a primitive such as 1+ or 2-.
func Increment(name string, by int64) Builtin {
	summary, sign, size := "Adds %d to the top cell, as one word.", "+", by
	if by < 0 {
		summary, sign, size = "Subtracts %d from the top cell, as one word.", "-", -by
	}
	return Builtin{Name: name, Effect: "n1 -- n2", op: opAddArg, arg: by, Roles: Offsets, Gives: "result",
		Operator: '+', Operand: by,
		Summary: fmt.Sprintf(summary, size),
		Does:    fmt.Sprintf("{calc >0 = {0} %s %d}.", sign, size)}
}

func arithmeticWords() []Builtin {
	return []Builtin{
		{Name: "+", Effect: "n1 n2 -- n3", op: opAdd, Roles: Offsets | Arithmetic, Gives: "sum", Operator: '+',
			Calculation: Adds,
			Summary:     "Replaces the top two cells with their sum, which has only one cell to fit in.",
			Does:        "{calc >0 = {1} + {0}}."},
		{Name: "-", Effect: "n1 n2 -- n3", op: opSubtract, Roles: Offsets | Arithmetic, Gives: "difference",
			Operator: '-',
			Summary:  "Subtracts the top cell from the second.",
			Does:     "{calc >0 = {1} - {0}}."},
		{Name: "*", Effect: "n1 n2 -- n3", op: opMultiply, Roles: Arithmetic, Gives: "product", Operator: '*',
			Calculation: Multiplies,
			Summary:     "Multiplies, keeping one cell of the product.",
			Does:        "{calc >0 = {1} × {0}}."},
		Increment("1+", 1), Increment("1-", -1), Increment("2+", 2), Increment("2-", -2),
		{Name: "2*", Effect: "n1 -- n2", Roles: SingleOperands, Gives: "result", Operator: '*', Operand: 2,
			Summary: "Multiplies by two, by shifting every bit one place left.",
			Does:    "{calc >0 = {0} × 2}.",
			Run:     Unary(func(_ Width, x Cell) Cell { return x << 1 })},
		{Name: "2/", Effect: "n1 -- n2", Roles: SingleOperands, Gives: "result",
			Summary: "Halves a signed cell, rounding down, by shifting its bits right.",
			Does:    "{calc >0:n = {0:n} ÷ 2}.",
			Run:     Unary(func(w Width, x Cell) Cell { return Cell(w.Signed(x) >> 1) })},
		{Name: "U2/", Effect: "u1 -- u2", Gives: "result:u",
			Summary: "Halves an unsigned cell.",
			Does:    "{calc >0:u = {0:u} ÷ 2}.",
			Run:     Unary(func(_ Width, x Cell) Cell { return x >> 1 })},
		{Name: "NEGATE", Effect: "n1 -- n2", Roles: Arithmetic, Gives: "negated",
			Calculation: Negates,
			Summary:     "Changes the sign: it flips every bit and adds 1.",
			Does:        "{word} turns {0} into {value >0:n = 0 - {0}}.",
			Run:         Unary(func(_ Width, x Cell) Cell { return -x })},
		{Name: "ABS", Effect: "n -- u", Roles: Magnitude | Arithmetic, Gives: "magnitude:u",
			Calculation: RemovesSign,
			Summary:     "Removes the sign. The magnitude of the lowest number fits only if it is read as unsigned.",
			Does:        "The magnitude of {0:n} is {>0:u}.",
			Run:         Unary(Width.Abs)},
		{Name: "MIN", Effect: "n1 n2 -- n3", Roles: SingleOperands | SignedOperands, Gives: "smaller",
			Summary: "Keeps the smaller of two signed cells.",
			Does:    "The smaller of {1:n} and {0:n} is {>0:n}.",
			Run:     Binary(func(w Width, x, y Cell) Cell { return Cell(min(w.Signed(x), w.Signed(y))) })},
		{Name: "MAX", Effect: "n1 n2 -- n3", Roles: SingleOperands | SignedOperands, Gives: "larger",
			Summary: "Keeps the larger of two signed cells.",
			Does:    "The larger of {1:n} and {0:n} is {>0:n}.",
			Run:     Binary(func(w Width, x, y Cell) Cell { return Cell(max(w.Signed(x), w.Signed(y))) })},
		{Name: "UM*", Effect: "u1 u2 -- ud", Roles: UnsignedOperands, op: opWideMultiply, Gives: "product:ud",
			Calculation: Multiplies,
			Summary:     "Multiplies two unsigned cells and keeps the whole product, as a double.",
			Does:        "{calc >0:ud = {1:u} × {0:u}}."},
		{Name: "M*", Effect: "n1 n2 -- d", Roles: SignedOperands, Gives: "product:d",
			Calculation: Multiplies,
			Does:        "{calc >0:d = {1:n} × {0:n}}.",
			Summary:     "Multiplies two signed cells and keeps the whole product, as a double.",
			Run:         func(m *Machine) { m.PushDouble(m.Width.MultiplySigned(m.Pop(), m.Pop())) }},
	}
}

// divide pops a divisor, lets dividend pop what it needs, and pushes the
// remainder and the quotient, or those of the two that are wanted.
func divide(dividend func(*Machine) Double, floored func(*Machine) bool, remainder, quotient bool) func(*Machine) {
	return func(m *Machine) {
		n := m.Pop()
		m.CheckDivisor(n)
		d := dividend(m)
		q, r := m.Width.DivideSigned(d, n, floored(m))
		// The most negative cell divided by -1 wraps, like any other overflow.
		if q != m.Width.Extend(q.Low) && d != m.Width.Extend(d.Low) {
			m.failQuotient()
		}
		if remainder {
			m.Push(r)
		}
		if quotient {
			m.Push(q.Low)
		}
	}
}

func divisionWords() []Builtin {
	single := func(m *Machine) Double { return m.Width.Extend(m.Pop()) }
	product := func(m *Machine) Double { return m.Width.MultiplySigned(m.Pop(), m.Pop()) }
	native := func(m *Machine) bool { return m.Dialect.Floored }
	const both = "remainder, quotient"
	return []Builtin{
		{Name: "/", Effect: "n1 n2 -- quot", Roles: Arithmetic | SignedOperands, Gives: "quotient",
			Summary: "Divides the second cell by the top one, and keeps only the whole quotient.",
			Does:    "{calc >0:n = {1:n} ÷ {0:n}}.",
			Run:     divide(single, native, false, true)},
		{Name: "MOD", Effect: "n1 n2 -- rem", Roles: Arithmetic | SignedOperands, Gives: "remainder",
			Summary: "Divides the second cell by the top one, and keeps only the remainder.",
			Does:    "{calc ,>0:n = {1:n} ÷ {0:n}}.",
			Run:     divide(single, native, true, false)},
		{Name: "/MOD", Effect: "n1 n2 -- rem quot", Roles: Arithmetic | SignedOperands, Gives: both,
			Calculation: Divides,
			Summary:     "Divides, keeping remainder and quotient.",
			Does:        "{calc >0:n,>1:n = {1:n} ÷ {0:n}}.",
			Run:         divide(single, native, true, true)},
		{Name: "*/", Effect: "n1 n2 n3 -- quot", Roles: Arithmetic | SignedOperands, Gives: "quotient",
			Does:    "{calc >0:n = {2:n} × {1:n} ÷ {0:n}}.",
			Summary: "Multiplies and then divides, with a double in between.",
			Run:     divide(product, native, false, true)},
		{Name: "*/MOD", Effect: "n1 n2 n3 -- rem quot", Roles: Arithmetic | SignedOperands, Gives: both,
			Calculation: Divides,
			Summary:     "Like */, keeping the remainder too.",
			Does:        "{calc >0:n,>1:n = {2:n} × {1:n} ÷ {0:n}}.",
			Run:         divide(product, native, true, true)},
		{Name: "FM/MOD", Effect: "d n -- rem quot", Gives: both,
			Calculation: Divides,
			Summary:     "Divides a double by a cell, rounding down.",
			Does:        "{calc >0:n,>1:n = {1:d} ÷ {0:n}}.",
			Run:         divide((*Machine).PopDouble, func(*Machine) bool { return true }, true, true)},
		{Name: "SM/REM", Effect: "d n -- rem quot", Gives: both,
			Calculation: Divides,
			Summary:     "Divides a double by a cell, rounding toward zero.",
			Does:        "{calc >0:n,>1:n = {1:d} ÷ {0:n}}.",
			Run:         divide((*Machine).PopDouble, func(*Machine) bool { return false }, true, true)},
		{Name: "UM/MOD", Effect: "ud u -- rem quot", op: opWideDivide, Gives: "remainder:u, quotient:u",
			Calculation: Divides,
			Summary:     "Divides an unsigned double by a cell; the quotient must fit in one cell.",
			Does:        "{calc >0:u,>1:u = {1:ud} ÷ {0:u}}."},
		{Name: "UD/MOD", Effect: "ud1 u -- rem ud2", op: opDoubleDivide, Gives: "remainder:u, quotient:ud",
			Calculation: Divides,
			Summary:     "Divides an unsigned double by a cell; the quotient is a double.",
			Does:        "{calc >0:ud,>2:u = {1:ud} ÷ {0:u}}."},
	}
}
