package gforth

import (
	"math"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// floatExtraWords is the float arithmetic that fewer programs need.
func floatExtraWords() []forth.Builtin {
	return []forth.Builtin{
		floatOperator("FMOD", "takes the remainder of the second float over the top one", floatRemainder),
		floatFunction("F2*", "doubles a float", func(x float64) float64 { return x * 2 }),
		floatFunction("F2/", "halves a float", func(x float64) float64 { return x / 2 }),
		floatFunction("F**2", "squares a float", func(x float64) float64 { return x * x }),
		floatFunction("1/F", "divides one by a float", func(x float64) float64 { return 1 / x }),
		floatFunction("FEXPM1", "raises e to the power of a float, and subtracts one", math.Expm1),
		floatFunction("FLNP1", "takes the natural logarithm of one more than a float", invalidOutside(math.Log1p)),
		floatFunction("FSINH", "takes the hyperbolic sine", math.Sinh),
		floatFunction("FCOSH", "takes the hyperbolic cosine", math.Cosh),
		floatFunction("FTANH", "takes the hyperbolic tangent", math.Tanh),
		floatFunction("FASINH", "finds the number with this hyperbolic sine", math.Asinh),
		floatFunction("FACOSH", "finds the number with this hyperbolic cosine", invalidOutside(math.Acosh)),
		floatFunction("FATANH", "finds the number with this hyperbolic tangent", invalidOutside(math.Atanh)),
		{Name: "FSINCOS", Effect: "-- F: r1 -- r2 r3",
			Summary: "Takes the sine of an angle in radians, and then its cosine.",
			Does:    afterwards,
			Run: func(m *forth.Machine) {
				sine, cosine := math.Sincos(popFloat(m))
				pushFloat(m, sine)
				pushFloat(m, cosine)
			}},
		{Name: "FPICK", Effect: "u -- F: -- r",
			Summary: "Copies float u to the top of the float stack, counting the top one as 0.",
			Does:    afterwards,
			Run:     pickFloat},
		closeness("F~ABS", "less than r3", func(_, _ float64) float64 { return 1 }),
		closeness("F~REL", "less than r3 times the sum of their magnitudes",
			func(x, y float64) float64 { return math.Abs(x) + math.Abs(y) }),
	}
}

// floatRemainder rounds the quotient and the product, as Gforth is seen to: 7 over 0.1 leaves 0.
func floatRemainder(x, y float64) float64 {
	if y == 0 {
		return x
	}
	return x - float64(y*math.Trunc(x/y))
}

func pickFloat(m *forth.Machine) {
	place, s := m.Pop(), floatsIn(m, &m.Mem)
	if place >= forth.Cell(s.depth()) {
		m.FailFor(forth.LacksCells, 0,
			"float stack underflow: there is no float %d, as the float stack holds %d",
			m.Width.Signed(place), s.depth())
	}
	pushFloat(m, s.top(int(place) + 1)[0])
}

// closeness compares two floats within a tolerance that is multiplied by scale.
func closeness(name, within string, scale func(x, y float64) float64) forth.Builtin {
	return forth.Builtin{Name: name, Effect: "-- flag F: r1 r2 r3 --", Gives: "flag:f",
		Summary: "True if r1 and r2 differ by " + within + ".",
		Does:    closeEnough,
		Run: func(m *forth.Machine) {
			r := popFloats(m, 3)
			m.PushFlag(math.Abs(r[0]-r[1]) < r[2]*scale(r[0], r[1]))
		}}
}
