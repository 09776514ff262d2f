package gforth

import (
	"math"
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// invalid is the NaN that an x86-64 makes of an invalid operation: its sign bit is set.
func invalid() float64 { return math.Copysign(math.NaN(), -1) }

// invalidOutside makes f give [invalid] for a number outside its domain, where Go's NaN has no sign.
func invalidOutside(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 {
		result := f(x)
		if math.IsNaN(result) && !math.IsNaN(x) {
			return invalid()
		}
		return result
	}
}

func floatFunction(name, does string, f func(float64) float64) forth.Builtin {
	return forth.Builtin{Name: name, Effect: "-- F: r1 -- r2",
		Summary: capitalised(does) + ".",
		Does:    afterwards,
		Run:     func(m *forth.Machine) { pushFloat(m, f(popFloat(m))) }}
}

func floatOperator(name, does string, f func(x, y float64) float64) forth.Builtin {
	return forth.Builtin{Name: name, Effect: "-- F: r1 r2 -- r3",
		Summary: capitalised(does) + ".",
		Does:    afterwards,
		Run: func(m *forth.Machine) {
			r := popFloats(m, 2)
			result := f(r[0], r[1])
			if math.IsNaN(result) && !math.IsNaN(r[0]) && !math.IsNaN(r[1]) {
				result = invalid()
			}
			pushFloat(m, result)
		}}
}

func floatArithmeticWords() []forth.Builtin {
	const kept = ", keeping 53 bits of the answer"
	return append(floatExtraWords(), []forth.Builtin{
		floatOperator("F+", "adds two floats"+kept, func(x, y float64) float64 { return x + y }),
		floatOperator("F-", "subtracts the top float from the second"+kept,
			func(x, y float64) float64 { return x - y }),
		floatOperator("F*", "multiplies two floats"+kept, func(x, y float64) float64 { return x * y }),
		floatOperator("F/", "divides the second float by the top one"+kept,
			func(x, y float64) float64 { return x / y }),
		floatOperator("F**", "raises the second float to the power of the top one", math.Pow),
		floatOperator("FMIN", "keeps the smaller of two floats", math.Min),
		floatOperator("FMAX", "keeps the larger of two floats", math.Max),
		floatOperator("FATAN2", "finds the angle whose tangent is the second float over the top one", math.Atan2),
		floatFunction("FNEGATE", "changes the sign of a float", func(x float64) float64 { return -x }),
		floatFunction("FABS", "removes the sign of a float", math.Abs),
		floatFunction("FLOOR", "rounds a float down to a whole number", math.Floor),
		floatFunction("FROUND", "rounds a float to the nearest whole number, halves to the even one", math.RoundToEven),
		floatFunction("FTRUNC", "rounds a float toward zero", math.Trunc),
		floatFunction("FSQRT", "takes the square root", math.Sqrt),
		floatFunction("FEXP", "raises e to the power of a float", math.Exp),
		floatFunction("FLN", "takes the natural logarithm", math.Log),
		floatFunction("FLOG", "takes the logarithm to base ten", log10),
		floatFunction("FALOG", "raises ten to the power of a float",
			func(x float64) float64 { return math.Pow(10, x) }),
		floatFunction("FSIN", "takes the sine of an angle in radians", math.Sin),
		floatFunction("FCOS", "takes the cosine of an angle in radians", math.Cos),
		floatFunction("FTAN", "takes the tangent of an angle in radians", math.Tan),
		floatFunction("FASIN", "finds the angle with this sine", math.Asin),
		floatFunction("FACOS", "finds the angle with this cosine", math.Acos),
		floatFunction("FATAN", "finds the angle with this tangent", math.Atan),
		{Name: "PI", Effect: "-- F: -- r",
			Summary: "The float nearest to pi.",
			Does:    floatPushed,
			Run:     func(m *forth.Machine) { pushFloat(m, math.Pi) }},
		{Name: "S>F", Effect: "n -- F: -- r", Roles: forth.TakesSingle | forth.TakesSigned,
			Summary: "Turns a signed cell into a float, which keeps 53 bits of it.",
			Does:    "{word} turns {0:n} into the nearest float." + nowHolds,
			Run:     func(m *forth.Machine) { pushFloat(m, float64(m.PopSigned())) }},
		{Name: "D>F", Effect: "d -- F: -- r", Roles: forth.TakesDouble | forth.TakesSigned,
			Run:     doubleToFloat,
			Summary: "Turns a double into a float, which keeps 53 bits of it. It pays no attention to DPL.",
			Does:    "{word} turns {0:d} into the nearest float." + nowHolds},
		{Name: "F>S", Effect: "-- n F: r --", Gives: "whole part",
			Summary: "Turns a float into a signed cell, dropping its fraction.",
			Does:    "Rounded toward zero, that float is {>0:n}.",
			Run:     func(m *forth.Machine) { m.Push(popWhole(m, 1)...) }},
		{Name: "F>D", Effect: "-- d F: r --", Gives: "whole part:d",
			Summary: "Turns a float into a double, dropping its fraction.",
			Does:    "Rounded toward zero, that float is {>0:d}.",
			Run:     func(m *forth.Machine) { m.Push(popWhole(m, 2)...) }},
	}...)
}

// log10 is exact for powers of ten, which matters to code that counts digits with it.
func log10(x float64) float64 {
	log := math.Log10(x)
	if whole := math.Round(log); math.Abs(whole) < 300 && math.Pow10(int(whole)) == x {
		return whole
	}
	return log
}

func doubleToFloat(m *forth.Machine) {
	d := m.PopDouble()
	m.Charge(bigWork)
	r, _ := new(big.Float).SetInt(m.Width.Join(true, d.Low, d.High)).Float64()
	pushFloat(m, r)
}

// popWhole takes a float and gives its whole part in so many cells.
func popWhole(m *forth.Machine, cells int) []forth.Cell {
	r := popFloat(m)
	m.Charge(bigWork)
	if limit := math.Ldexp(1, cells*int(m.Width)-1); math.IsNaN(r) || r < -limit || r >= limit {
		m.Fail("the float %g does not fit in %s", r, text.Count(cells, "cell"))
	}
	whole, _ := big.NewFloat(r).Int(nil)
	return m.Width.Split(whole, cells)
}

const closeEnough = "The two floats were {>0?|not }close enough, so the flag is {>0:f}."

func floatTestWords() []forth.Builtin {
	compare := func(name, relation string, holds func(x, y float64) bool) forth.Builtin {
		return forth.Builtin{Name: name, Effect: "-- flag F: r1 r2 --", Gives: "flag:f",
			Summary: "True if the second float is " + relation + " the top one.",
			Does:    "The second float was {>0?|not }" + relation + " the top one, so the flag is {>0:f}.",
			Run: func(m *forth.Machine) {
				r := popFloats(m, 2)
				m.PushFlag(holds(r[0], r[1]))
			}}
	}
	test := func(name, quality string, holds func(float64) bool) forth.Builtin {
		return forth.Builtin{Name: name, Effect: "-- flag F: r --", Gives: "flag:f",
			Summary: "True if a float is " + quality + ".",
			Does:    "The float was {>0?|not }" + quality + ", so the flag is {>0:f}.",
			Run:     func(m *forth.Machine) { m.PushFlag(holds(popFloat(m))) }}
	}
	return []forth.Builtin{
		compare("F=", "equal to", func(x, y float64) bool { return x == y }),
		compare("F<>", "different from", func(x, y float64) bool { return x != y }),
		compare("F<", "less than", func(x, y float64) bool { return x < y }),
		compare("F>", "greater than", func(x, y float64) bool { return x > y }),
		compare("F<=", "at most", func(x, y float64) bool { return x <= y }),
		compare("F>=", "at least", func(x, y float64) bool { return x >= y }),
		test("F0=", "zero", func(x float64) bool { return x == 0 }),
		test("F0<", "negative", func(x float64) bool { return x < 0 }),
		test("F0>", "positive", func(x float64) bool { return x > 0 }),
		test("F0<>", "different from zero", func(x float64) bool { return x != 0 }),
		test("F0<=", "at most zero", func(x float64) bool { return x <= 0 }),
		test("F0>=", "at least zero", func(x float64) bool { return x >= 0 }),
		{Name: "F~", Effect: "-- flag F: r1 r2 r3 --", Gives: "flag:f",
			Does: closeEnough,
			Summary: "True if r1 and r2 differ by less than r3. A negative r3 is relative to their size, " +
				"and zero asks for the same bits.",
			Run: func(m *forth.Machine) {
				r := popFloats(m, 3)
				m.PushFlag(near(r[0], r[1], r[2]))
			}},
	}
}

func near(x, y, tolerance float64) bool {
	switch {
	case tolerance == 0:
		return cellOf(x) == cellOf(y)
	case tolerance < 0:
		return math.Abs(x-y) < -tolerance*(math.Abs(x)+math.Abs(y))
	}
	return math.Abs(x-y) < tolerance
}
