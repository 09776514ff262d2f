package strongforth

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

func (c *checker) defineArithmetic() {
	c.defineOperations(sums()...)
	for _, step := range addressSteps() {
		c.defineOperations(step.operations()...)
	}
	c.defineOperations(products()...)
	c.defineOperations(conversions()...)
	c.defineOperations(comparisons()...)
	c.defineOperations(logic()...)
	c.adopt("TRUE", "-- FLAG")
	c.adopt("FALSE", "-- FLAG")
}

func unary(f func(x int64) int64) func(x, y, z int64) (a, b int64) {
	return func(x, _, _ int64) (a, b int64) { return f(x), 0 }
}

func binary(f func(x, y int64) int64) func(x, y, z int64) (a, b int64) {
	return func(x, y, _ int64) (a, b int64) { return f(x, y), 0 }
}

// eachInteger fills every %[1]s of a diagram with the four ways to read an integer.
func eachInteger(pattern string) []string {
	var diagrams []string
	for _, b := range []basic{integer, signed, integerDouble, signedDouble} {
		diagrams = append(diagrams, fmt.Sprintf(pattern, b))
	}
	return diagrams
}

func sums() []operation {
	pairs := []string{
		"INTEGER INTEGER -- 1ST",
		"INTEGER-DOUBLE INTEGER-DOUBLE -- 1ST",
		"INTEGER-DOUBLE INTEGER -- 1ST",
		"INTEGER-DOUBLE SIGNED -- 1ST",
	}
	one := []string{"INTEGER -- 1ST", "INTEGER-DOUBLE -- 1ST"}
	return []operation{
		{name: "+", diagrams: pairs, quick: "+", operator: '+',
			summary: "Adds the top two items, and gives the sum the type of the lower one.",
			does:    "{calc <a> = {x} + {y}}.", gives: "sum",
			calculation: forth.Adds,
			compute:     binary(func(x, y int64) int64 { return x + y })},
		{name: "-", diagrams: pairs, quick: "-", operator: '-',
			summary: "Subtracts the top item from the second, whose type the result keeps.",
			does:    "{calc <a> = {x} - {y}}.", gives: "difference",
			compute: binary(func(x, y int64) int64 { return x - y })},
		{name: "1+", diagrams: one, quick: "1+", operator: '+', operand: 1,
			summary: "Adds 1 to the top item, which keeps its type.",
			does:    "{calc <a> = {x} + 1}.", gives: "result",
			compute: unary(func(x int64) int64 { return x + 1 })},
		{name: "1-", diagrams: one, quick: "1-", operator: '+', operand: -1,
			summary: "Subtracts 1 from the top item, which keeps its type.",
			does:    "{calc <a> = {x} - 1}.", gives: "result",
			compute: unary(func(x int64) int64 { return x - 1 })},
		{name: "2*", diagrams: one, operator: '*', operand: 2,
			summary: "Multiplies by 2, by shifting left, and keeps the type.",
			does:    "{calc <a> = {x} × 2}.", gives: "result",
			compute: unary(func(x int64) int64 { return x << 1 })},
		{name: "2/", diagrams: eachInteger("%s -- 1ST"),
			summary: "Divides by 2, by shifting right, so it rounds down.",
			does:    "{calc <a> = {x} ÷ 2}.", gives: "result",
			compute: unary(func(x int64) int64 { return x >> 1 })},
		{name: "NEGATE", diagrams: one,
			summary: "Subtracts from zero and keeps the type, so an unsigned number wraps.",
			does:    "{word} turns {x} into {value <a> = 0 - {x}}.", gives: "negated",
			calculation: forth.Negates,
			compute:     unary(func(x int64) int64 { return -x })},
		{name: "ABS", diagrams: eachInteger("%s -- 1ST"), roles: forth.Magnitude, calculation: forth.RemovesSign,
			summary: "Removes the sign, which only a signed type has, and keeps the type.",
			does:    "The magnitude of {x} is {<x><0?{value <a> = 0 - {x}}|{a}}.",
			gives:   "{0:item<0?wrapped magnitude|magnitude}",
			compute: unary(func(x int64) int64 { return max(x, -x) })},
		{name: "MIN", diagrams: eachInteger("%s 1ST -- 1ST"),
			summary: "Keeps the smaller of two items of the same type.",
			does:    "The smaller of {x} and {y} is {a}.", gives: "smaller",
			compute: binary(func(x, y int64) int64 { return min(x, y) })},
		{name: "MAX", diagrams: eachInteger("%s 1ST -- 1ST"),
			summary: "Keeps the larger of two items of the same type.",
			does:    "The larger of {x} and {y} is {a}.", gives: "larger",
			compute: binary(func(x, y int64) int64 { return max(x, y) })},
	}
}

// addressStep is how far an address of one type moves for each item.
type addressStep struct {
	address string
	bytes   int64
}

func addressSteps() []addressStep {
	return []addressStep{{"ADDRESS", 1}, {"ADDRESS -> SINGLE", 2}, {"ADDRESS -> DOUBLE", 4}, {"CADDRESS", 1}}
}

func (s addressStep) operations() []operation {
	unit := "in steps of " + text.Count(int(s.bytes), "byte")
	move := func(name, operand, steps string, by func(y int64) int64) operation {
		return operation{
			name: name, diagrams: []string{s.address + operand + " -- 1ST"},
			summary: "Moves an address, " + unit + ".",
			does:    fmt.Sprintf("{word} moves {x}, %s, to {value <a> = %s × %d + {x}}.", unit, steps, s.bytes),
			gives:   "address",
			compute: binary(func(x, y int64) int64 { return x + by(y)*s.bytes }),
		}
	}
	return []operation{
		move("+", " INTEGER", "{y}", func(y int64) int64 { return y }),
		move("-", " INTEGER", "0 - {y}", func(y int64) int64 { return -y }),
		move("1+", "", "1", func(int64) int64 { return 1 }),
		move("1-", "", "-1", func(int64) int64 { return -1 }),
		{name: "-", diagrams: []string{s.address + " 1ST -- INTEGER"},
			summary: "The distance between two addresses, " + unit + ".",
			does:    fmt.Sprintf("From {y} to {x}, %s, is {value <a> = {x} - {y} ÷ %d}.", unit, s.bytes),
			gives:   "distance:n",
			compute: binary(func(x, y int64) int64 { return (x - y) / s.bytes })},
	}
}

func products() []operation {
	division := func(results string) []string {
		return []string{
			"UNSIGNED UNSIGNED -- " + results, "SIGNED SIGNED -- " + results,
			"UNSIGNED-DOUBLE UNSIGNED -- " + results, "SIGNED-DOUBLE SIGNED -- " + results,
		}
	}
	scaling := func(results string) []string {
		return []string{
			"UNSIGNED UNSIGNED UNSIGNED -- " + results, "SIGNED SIGNED SIGNED -- " + results,
			"UNSIGNED-DOUBLE UNSIGNED UNSIGNED -- " + results, "SIGNED-DOUBLE SIGNED SIGNED -- " + results,
		}
	}
	multiply := binary(func(x, y int64) int64 { return x * y })
	return []operation{
		{name: "*", quick: "*", operator: '*',
			summary: "Multiplies the top two items, and gives the product the type and size of the lower one.",
			diagrams: []string{
				"INTEGER UNSIGNED -- 1ST",
				"SIGNED SIGNED -- 1ST",
				"INTEGER-DOUBLE UNSIGNED -- 1ST",
				"SIGNED-DOUBLE SIGNED -- 1ST",
			},
			does: "{calc <a> = {x} × {y}}.", gives: "product",
			calculation: forth.Multiplies,
			compute:     multiply},
		{name: "M*", quick: "UM*",
			summary:  "Multiplies two singles and keeps the whole product, as a double.",
			diagrams: []string{"UNSIGNED UNSIGNED -- UNSIGNED-DOUBLE", "SIGNED SIGNED -- SIGNED-DOUBLE"},
			does:     "{calc <a> = {x} × {y}}.", gives: "product",
			calculation: forth.Multiplies,
			compute:     multiply},
		{name: "/", diagrams: division("1ST"), divides: true,
			summary: "Divides the second item by the top one, rounding toward zero.",
			does:    "{calc <a> = {x} ÷ {y}}.", gives: "quotient",
			compute: binary(func(x, y int64) int64 { return x / y })},
		{name: "MOD", diagrams: division("2ND"), divides: true,
			summary: "The remainder of a division that rounds toward zero, " +
				"so it is never opposite in sign to the dividend.",
			does: "{calc ,<a> = {x} ÷ {y}}.", gives: "remainder",
			compute: binary(func(x, y int64) int64 { return x % y })},
		{name: "/MOD", diagrams: division("2ND 1ST"), divides: true,
			summary: "Divides, rounding toward zero, and leaves the remainder under the quotient.",
			does:    "{calc <b>,<a> = {x} ÷ {y}}.", gives: "remainder, quotient",
			calculation: forth.Divides,
			compute:     func(x, y, _ int64) (a, b int64) { return x % y, x / y }},
		{name: "*/", diagrams: scaling("1ST"), divides: true,
			summary: "Multiplies and then divides, losing nothing in between.",
			does:    "{calc <a> = {x} × {y} ÷ {z}}.", gives: "quotient",
			compute: func(x, y, z int64) (a, b int64) { return x * y / z, 0 }},
	}
}

func conversions() []operation {
	same := unary(func(x int64) int64 { return x })
	return []operation{
		{name: "S>D",
			summary: "Widens a single to a double. Only a SIGNED has its sign copied into the high cell.",
			diagrams: []string{
				"SINGLE -- DOUBLE", "INTEGER -- INTEGER-DOUBLE", "UNSIGNED -- UNSIGNED-DOUBLE",
				"SIGNED -- SIGNED-DOUBLE",
			},
			does: "{word} widens {x} to a double with a high cell of {>0:n}.", gives: "number",
			calculation: forth.Widens,
			compute:     same},
		{name: "D>S",
			summary: "Narrows a double to its low cell.",
			diagrams: []string{
				"DOUBLE -- SINGLE", "INTEGER-DOUBLE -- INTEGER", "UNSIGNED-DOUBLE -- UNSIGNED",
				"SIGNED-DOUBLE -- SIGNED",
			},
			does: "{word} keeps only the low cell of {x}.{wrap <a> = {x}}", gives: "number",
			calculation: forth.Narrows,
			compute:     same},
		{name: "UPPER", diagrams: []string{"CHARACTER -- 1ST"},
			summary: "Turns a to z into A to Z, and leaves any other character alone.",
			does:    "{0:u<256?In upper case, {0:c} is {>0:c}|{0:u} is no letter from a to z, so it stays}.",
			gives:   "character",
			compute: unary(func(x int64) int64 {
				if 'a' <= x && x <= 'z' {
					return x - 'a' + 'A'
				}
				return x
			})},
	}
}

func comparisons() []operation {
	compare := func(name, quick, relation string, diagrams []string, holds func(x, y int64) bool) operation {
		return operation{
			name: name, quick: quick, diagrams: diagrams, gives: "flag",
			does: "{x} is {>0?|not }" + relation + ", so the flag is {>0:f}.",
			compute: binary(func(x, y int64) int64 {
				if holds(x, y) {
					return -1
				}
				return 0
			}),
		}
	}
	pair := func(name, quick, relation string, diagrams []string, holds func(x, y int64) bool) operation {
		op := compare(name, quick, relation+" {y}", diagrams, holds)
		op.summary = "True if the second item is " + relation + " the top one. Both must have the same type."
		return op
	}
	test := func(name, quick, quality string, diagrams []string, holds func(x int64) bool) operation {
		op := compare(name, quick, quality, diagrams, func(x, _ int64) bool { return holds(x) })
		op.summary = "True if the item is " + quality + "."
		return op
	}
	equatable := []string{"SINGLE 1ST -- FLAG", "DOUBLE 1ST -- FLAG"}
	anything := []string{"SINGLE -- FLAG", "DOUBLE -- FLAG"}
	ordered, integers := append(eachInteger("%s 1ST -- FLAG"), "ADDRESS 1ST -- FLAG"), eachInteger("%s -- FLAG")
	signTest := test("0<", "", "negative", integers, func(x int64) bool { return x < 0 })
	signTest.calculation = forth.TestsSign
	return []operation{
		pair("=", "=", "equal to", equatable, func(x, y int64) bool { return x == y }),
		pair("<>", "", "different from", equatable, func(x, y int64) bool { return x != y }),
		pair("<", "U<", "less than", ordered, func(x, y int64) bool { return x < y }),
		pair(">", "", "greater than", ordered, func(x, y int64) bool { return x > y }),
		test("0=", "0=", "zero", anything, func(x int64) bool { return x == 0 }),
		test("0<>", "", "different from zero", anything, func(x int64) bool { return x != 0 }),
		signTest,
		test("0>", "", "positive", integers, func(x int64) bool { return x > 0 }),
	}
}

func logic() []operation {
	bitwise := func(name, summary string, f func(x, y int64) int64) operation {
		return operation{
			name: name, quick: name, diagrams: []string{"SINGLE SINGLE -- 1ST"},
			summary: summary,
			does:    "{x} " + name + " {y} = {a}.", gives: "result",
			compute: binary(f),
		}
	}
	const allOut = "A shift of {0:u#bit} moves every bit out of the cell, leaving {>0:u}"
	shift := []string{"SINGLE UNSIGNED -- 1ST"}
	return []operation{
		bitwise("AND", "Keeps the bits set in both items.", func(x, y int64) int64 { return x & y }),
		bitwise("OR", "Keeps the bits set in either item.", func(x, y int64) int64 { return x | y }),
		bitwise("XOR", "Keeps the bits set in just one of the items.", func(x, y int64) int64 { return x ^ y }),
		{name: "INVERT", diagrams: []string{"SINGLE -- 1ST"},
			summary: "Flips every bit.",
			does:    "{word} flips every bit: {x} becomes {a}.", gives: "inverted",
			compute: unary(func(x int64) int64 { return ^x })},
		{name: "LSHIFT", diagrams: shift,
			summary: "Shifts left by that many bits. Those that leave the cell are lost.",
			does:    "{0:u<bits?{x} shifted left {0:u#bit} is {value <a> = {x} × 2^{0:u}}|" + allOut + "}.",
			gives:   "shifted",
			compute: binary(func(x, y int64) int64 { return x << y })},
		{name: "RSHIFT", diagrams: shift,
			summary: "Shifts right by that many bits, filling with zeros.",
			does:    "{0:u<bits?{1:u} shifted right {0:u#bit} is {value >0:u = {1:u} ÷ 2^{0:u}}|" + allOut + "}.",
			gives:   "shifted",
			compute: binary(func(x, y int64) int64 { return x >> y })},
	}
}
