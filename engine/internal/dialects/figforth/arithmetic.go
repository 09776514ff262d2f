package figforth

import (
	"fmt"
	"math"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// operation is arithmetic that gives the same bits for signed and unsigned numbers.
type operation func(x, y uint64) uint64

func add(x, y uint64) uint64      { return x + y }
func subtract(x, y uint64) uint64 { return x - y }
func multiply(x, y uint64) uint64 { return x * y }

// quadFrom is a word that makes a quad from two operands of the given size.
func quadFrom(operands size, op operation) func(*forth.Machine) {
	return func(m *forth.Machine) {
		y := operands.pop(m)
		quadruple.push(m, op(operands.pop(m), y))
	}
}

func quadAbs(m *forth.Machine) {
	magnitude, _ := quadruple.popMagnitude(m)
	quadruple.push(m, magnitude)
}

// floorRoot takes n up to 2^63. A float's root may be one too high there, but never too low.
func floorRoot(n uint64) uint64 {
	root := uint64(math.Sqrt(float64(n)))
	for root*root > n {
		root--
	}
	return root
}

func widen(name string, from size) forth.Builtin {
	return forth.Builtin{
		Name: name, Effect: from.letter() + " -- q", Gives: "number:q",
		Summary: fmt.Sprintf("Widens a signed %s to a quad, which is four cells.", from.noun()),
		Does: fmt.Sprintf("{word} widens {0:%s} to a quad by filling the new cells with its sign, {>0:n}.",
			from.letter()),
		Run: func(m *forth.Machine) { quadruple.push(m, uint64(from.popSigned(m))) },
	}
}

func applySign(name string, s size) forth.Builtin {
	return forth.Builtin{
		Name: name, Effect: fmt.Sprintf("%[1]s1 sign -- %[1]s2", s.letter()), Gives: "signed number:" + s.letter(),
		Summary: fmt.Sprintf("Negates a %s if the single on top is negative.", s.noun()),
		Does: fmt.Sprintf("{0:n} is {0<0?negative, so {1:%[1]s} becomes {value >0:%[1]s = 0 - {1:%[1]s}}"+
			"|not negative, so the number stays {>0:%[1]s}}.", s.letter()),
		Run: func(m *forth.Machine) {
			negative := m.PopSigned() < 0
			s.push(m, negateIf(negative, s.pop(m)))
		},
	}
}

// squareRoot leaves a root half the size of its argument, or one cell.
func squareRoot(name string, s size) forth.Builtin {
	root, kind := single, "u"
	if s == quadruple {
		root, kind = double, "ud"
	}
	return forth.Builtin{
		Name: name, Effect: s.letter() + " -- " + kind, Gives: "square root:" + kind,
		Summary: fmt.Sprintf("The square root of a %s's magnitude, rounded down.", s.noun()),
		Does:    fmt.Sprintf("Rounded down, the square root of the magnitude of {0:%s} is {>0:%s}.", s.letter(), kind),
		Run: func(m *forth.Machine) {
			magnitude, _ := s.popMagnitude(m)
			root.push(m, floorRoot(magnitude))
		},
	}
}

func arithmeticWords() []forth.Builtin {
	return []forth.Builtin{
		forth.Increment("3+", 3), forth.Increment("4+", 4), forth.Increment("3-", -3), forth.Increment("4-", -4),
		widen("S->Q", single), widen("D->Q", double),
		applySign("+-", single), applySign("D+-", double), applySign("Q+-", quadruple),
		squareRoot("SQR", single), squareRoot("2SQR", double), squareRoot("4SQR", quadruple),
		{Name: "Q+", Effect: "q1 q2 -- q3", Gives: "sum:q",
			Summary: "Adds two quads, keeping four cells of the sum.",
			Does:    "{calc >0:q = {4:q} + {0:q}}.",
			Run:     quadFrom(quadruple, add)},
		{Name: "Q-", Effect: "q1 q2 -- q3", Gives: "difference:q",
			Summary: "Subtracts the top quad from the second.",
			Does:    "{calc >0:q = {4:q} - {0:q}}.",
			Run:     quadFrom(quadruple, subtract)},
		{Name: "DU*", Effect: "ud1 ud2 -- uq", Gives: "product:uq",
			Summary: "Multiplies two unsigned doubles and keeps the whole product, as a quad.",
			Does:    "{calc >0:uq = {2:ud} × {0:ud}}.",
			Run:     quadFrom(double, multiply)},
		{Name: "QMINUS", Effect: "q1 -- q2", Gives: "negated:q",
			Summary: "Changes the sign of a quad.",
			Does:    "{word} turns {0:q} into {value >0:q = 0 - {0:q}}.",
			Run:     func(m *forth.Machine) { quadruple.push(m, -quadruple.pop(m)) }},
		{Name: "QABS", Effect: "q -- uq", Gives: "magnitude:uq",
			Summary: "Removes the sign of a quad.",
			Does:    "The magnitude of {0:q} is {>0:uq}.",
			Run:     quadAbs},
		{Name: "WITHIN", Effect: "n low high -- flag", Gives: "flag:f",
			Summary: "True if n is at least low and less than high, all signed.",
			Does:    "{2:n} is {>0?|not }in the range from {1:n} to just below {0:n}.",
			Run: func(m *forth.Machine) {
				high, low, n := m.PopSigned(), m.PopSigned(), m.PopSigned()
				m.PushFlag(low <= n && n < high)
			}},
	}
}
