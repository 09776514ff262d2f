package forth

func (w Width) doubleBelow(a, b Double) bool {
	return a.High < b.High || a.High == b.High && a.Low < b.Low
}

func (w Width) doubleLess(a, b Double) bool {
	return w.Signed(a.High) < w.Signed(b.High) || a.High == b.High && a.Low < b.Low
}

func doubleWords() []Builtin {
	unary := func(f func(Width, Double) Double) func(*Machine) {
		return func(m *Machine) { m.PushDouble(f(m.Width, m.PopDouble())) }
	}
	binary := func(f func(w Width, a, b Double) Double) func(*Machine) {
		return func(m *Machine) {
			b := m.PopDouble()
			m.PushDouble(f(m.Width, m.PopDouble(), b))
		}
	}
	pick := func(wantLess bool) func(*Machine) {
		return binary(func(w Width, a, b Double) Double {
			if w.doubleLess(a, b) == wantLess {
				return a
			}
			return b
		})
	}
	compare := func(name, relation, format string, holds func(w Width, a, b Double) bool) Builtin {
		return Builtin{Name: name, Effect: "d1 d2 -- flag", Roles: DoubleOperands, Gives: "flag:f",
			Summary: "True if the first double is " + relation + " the second.",
			Does:    "{2:" + format + "} is {>0?|not }" + relation + " {0:" + format + "}, so the flag is {>0:f}.",
			Run: func(m *Machine) {
				b := m.PopDouble()
				m.PushFlag(holds(m.Width, m.PopDouble(), b))
			}}
	}
	return []Builtin{
		{Name: "D+", Effect: "d1 d2 -- d3", Roles: DoubleOperands, op: opDoubleAdd, Gives: "sum:d", Operator: '+',
			Calculation: Adds,
			Summary:     "Adds two doubles, carrying from the low cells into the high ones.",
			Does:        "{calc >0:double = {2:double} + {0:double}}."},
		{Name: "D-", Effect: "d1 d2 -- d3", Roles: DoubleOperands, Gives: "difference:d",
			Summary:  "Subtracts the top double from the second.",
			Operator: '-',
			Does:     "{calc >0:double = {2:double} - {0:double}}.",
			Run:      binary(func(w Width, a, b Double) Double { return w.Add(a, w.Negate(b)) })},
		{Name: "M+", Effect: "d1 n -- d2", Gives: "sum:d",
			Calculation: Adds,
			Summary:     "Adds a signed cell to a double.", Operator: '+',
			Does: "{calc >0:double = {1:double} + {0:n}}.",
			Run:  func(m *Machine) { m.PushDouble(m.Width.Add(m.Width.Extend(m.Pop()), m.PopDouble())) }},
		{Name: "DNEGATE", Effect: "d1 -- d2", Gives: "negated:d",
			Calculation: Negates,
			Summary:     "Changes the sign of a double.",
			Does:        "{word} turns {0:double} into {value >0:d = 0 - {0:double}}.",
			Run:         unary(Width.Negate)},
		{Name: "DABS", Effect: "d -- ud", Roles: Magnitude | TakesDouble | TakesSigned, Gives: "magnitude:ud",
			Calculation: RemovesSign,
			Summary:     "Removes the sign of a double.",
			Does:        "The magnitude of {0:d} is {>0:ud}.",
			Run:         unary(Width.DoubleAbs)},
		{Name: "D2*", Effect: "d1 -- d2", Gives: "result:d", Operator: '*', Operand: 2,
			Summary: "Multiplies a double by two, by shifting both cells left.",
			Does:    "{calc >0:double = {0:double} × 2}.",
			Run:     unary(func(w Width, d Double) Double { return w.Add(d, d) })},
		{Name: "D2/", Effect: "d1 -- d2", Gives: "result:d",
			Summary: "Halves a double, rounding down.",
			Does:    "{calc >0:d = {0:d} ÷ 2}.",
			Run: unary(func(w Width, d Double) Double {
				return Double{d.Low>>1 | d.High<<(w-1), Cell(w.Signed(d.High) >> 1)}
			})},
		{Name: "DMIN", Effect: "d1 d2 -- d3", Roles: DoubleOperands, Gives: "smaller:d",
			Summary: "Keeps the smaller of two doubles.",
			Does:    "The smaller of {2:d} and {0:d} is {>0:d}.",
			Run:     pick(true)},
		{Name: "DMAX", Effect: "d1 d2 -- d3", Roles: DoubleOperands, Gives: "larger:d",
			Summary: "Keeps the larger of two doubles.",
			Does:    "The larger of {2:d} and {0:d} is {>0:d}.",
			Run:     pick(false)},
		{Name: "S>D", Effect: "n -- d", Roles: TakesSingle | TakesSigned, Gives: "number:d",
			Calculation: Widens,
			Summary:     "Widens a signed cell to a double.",
			Does:        "{word} widens {0:n} to a double with a high cell of {>0:n}.",
			Run:         func(m *Machine) { m.PushDouble(m.Width.Extend(m.Pop())) }},
		{Name: "D>S", Effect: "d -- n", op: opDrop, Gives: "number",
			Calculation: Narrows,
			Summary:     "Narrows a double to one cell.",
			Does:        "{word} keeps the low cell of {0:double}: {>0}.{wrap >0 = {0:double}}"},
		compare("D=", "equal to", "d", func(_ Width, a, b Double) bool { return a == b }),
		compare("D<>", "different from", "d", func(_ Width, a, b Double) bool { return a != b }),
		compare("D<", "less than", "d", Width.doubleLess),
		compare("D>", "greater than", "d", func(w Width, a, b Double) bool { return w.doubleLess(b, a) }),
		compare("D<=", "at most", "d", func(w Width, a, b Double) bool { return !w.doubleLess(b, a) }),
		compare("D>=", "at least", "d", func(w Width, a, b Double) bool { return !w.doubleLess(a, b) }),
		compare("DU<", "below", "ud", Width.doubleBelow),
		{Name: "D0=", Effect: "d -- flag", Gives: "flag:f",
			Summary: "True if a double is zero.",
			Does:    "{0:d} is {>0?|not }zero, so the flag is {>0:f}.",
			Run:     func(m *Machine) { m.PushFlag(m.PopDouble() == Double{}) }},
		{Name: "D0<", Effect: "d -- flag", Gives: "flag:f",
			Calculation: TestsSign,
			Summary:     "True if a double is negative.",
			Does:        "{0:d} is {>0?|not }negative, so the flag is {>0:f}.",
			Run:         func(m *Machine) { m.PushFlag(m.Width.Negative(m.PopDouble().High)) }},
	}
}
