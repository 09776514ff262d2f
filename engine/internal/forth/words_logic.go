package forth

import "strings"

// readAs puts the format for each % in a template. With no format, the cells
// are read all alike: as unsigned if that matters to any of them.
func readAs(format, template string) string {
	if format == "" {
		return "{unsigned?" + readAs(":u", template) + "|" + readAs(":n", template) + "}"
	}
	return strings.ReplaceAll(template, "%", format)
}

func logicWords() []Builtin {
	bitwise := func(name string, code op, summary string) Builtin {
		return Builtin{Name: name, Effect: "x y -- z", op: code, Gives: "result", Operator: '&',
			Summary: summary,
			Does:    readAs("", "{1%} "+name+" {0%} = {>0%}.")}
	}
	compare := func(name, relation, format string, code op, holds func(w Width, x, y Cell) bool) Builtin {
		b := Builtin{Name: name, Effect: "x y -- flag", Roles: SingleOperands, op: code, Gives: "flag:f",
			Summary: "True if the second cell is " + relation + " the top one.",
			Does:    readAs(format, "{1%} is {>0?|not }"+relation+" {0%}") + ", so the flag is {>0:f}."}
		if format == ":n" {
			b.Roles |= ComparesSigned
		}
		if holds != nil {
			b.Run = func(m *Machine) {
				y := m.Pop()
				m.PushFlag(holds(m.Width, m.Pop(), y))
			}
		}
		return b
	}
	test := func(name, quality, format string, code op, holds func(n int64) bool) Builtin {
		b := Builtin{Name: name, Effect: "n -- flag", op: code, Gives: "flag:f",
			Summary: "True if the top cell is " + quality + ".",
			Does:    "{0" + format + "} is {>0?|not }" + quality + ", so the flag is {>0:f}."}
		if holds != nil {
			b.Run = func(m *Machine) { m.PushFlag(holds(m.PopSigned())) }
		}
		if code == opIsNegative {
			b.Calculation = TestsSign
		}
		return b
	}
	return []Builtin{
		compare("=", "equal to", "", opEqual, nil),
		compare("<", "less than", ":n", opLess, nil),
		compare(">", "greater than", ":n", opGreater, nil),
		compare("U<", "below", ":u", opBelow, nil),
		compare("U>", "above", ":u", opNative, func(_ Width, x, y Cell) bool { return x > y }),
		compare("<>", "different from", "", opNative, func(_ Width, x, y Cell) bool { return x != y }),
		compare("<=", "at most", ":n", opNative, func(w Width, x, y Cell) bool { return w.Signed(x) <= w.Signed(y) }),
		compare(">=", "at least", ":n", opNative, func(w Width, x, y Cell) bool { return w.Signed(x) >= w.Signed(y) }),
		compare("U<=", "at most", ":u", opNative, func(_ Width, x, y Cell) bool { return x <= y }),
		compare("U>=", "at least", ":u", opNative, func(_ Width, x, y Cell) bool { return x >= y }),
		test("0=", "zero", "", opIsZero, nil),
		test("0<", "negative", ":n", opIsNegative, nil),
		test("0>", "positive", ":n", opNative, func(n int64) bool { return n > 0 }),
		test("0<>", "different from zero", "", opNative, func(n int64) bool { return n != 0 }),
		test("0<=", "zero or negative", ":n", opNative, func(n int64) bool { return n <= 0 }),
		test("0>=", "zero or positive", ":n", opNative, func(n int64) bool { return n >= 0 }),
		{Name: "WITHIN", Effect: "n low high -- flag", Gives: "flag:f",
			Summary: "True if n is at least low and less than high.",
			Does: readAs("", "{2%} is {>0?|not }in the range from {1%} to just below {0%}"+
				"{0%<@1%?, which wraps round past the highest number|}."),
			Run: func(m *Machine) {
				high, low, n := m.Pop(), m.Pop(), m.Pop()
				m.PushFlag((n-low)&m.cpu.mask < (high-low)&m.cpu.mask)
			}},
		{Name: "TRUE", Effect: "-- flag", Gives: "flag:f",
			Summary: "The flag that comparisons leave for yes.",
			Does:    "{word} pushes {>0:n}.",
			Run:     func(m *Machine) { m.PushFlag(true) }},
		{Name: "FALSE", Effect: "-- flag", op: opLiteral, Gives: "flag:f",
			Summary: "The flag for no: zero.",
			Does:    "{word} pushes {>0:n}."},
		bitwise("AND", opAnd, "Keeps the bits set in both cells."),
		bitwise("OR", opOr, "Keeps the bits set in either cell."),
		bitwise("XOR", opXor, "Keeps the bits set in just one of the cells."),
		{Name: "INVERT", Effect: "x -- y", Gives: "inverted",
			Summary: "Flips every bit.",
			Does:    "{word} flips every bit: {0:n} becomes {>0:n}.",
			Run:     Unary(func(_ Width, x Cell) Cell { return ^x })},
		{Name: "LSHIFT", Effect: "x u -- y", Gives: "shifted:u",
			Summary: "Shifts left by u bits.",
			Does: "{0:u<bits?{1:u} shifted left {0:u#bit} is {value >0:u = {1:u} × 2^{0:u}}|" +
				"A shift of {0:u#bit} moves every bit out of the cell, leaving {>0:u}}.",
			Run: Binary(func(_ Width, x, by Cell) Cell { return x << by })},
		{Name: "RSHIFT", Effect: "x u -- y", Gives: "shifted:u",
			Summary: "Shifts right by u bits, filling with zeros.",
			Does:    "{1:u} shifted right {0:u#bit} is {>0:u}.",
			Run:     Binary(func(_ Width, x, by Cell) Cell { return x >> by })},
	}
}
