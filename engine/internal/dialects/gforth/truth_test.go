package gforth_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

const dialect dialecttest.Dialect = "gforth"

func TestWrappingIsToldWhereItHappens(t *testing.T) {
	dialect.ExpectSaid(t, []dialecttest.Example{
		{"340282366920938463463374607431768211456.",
			"= 340282366920938463463374607431768211456, which does not fit in 128 unsigned bits"},
		{"170141183460469231731687303715884105728.",
			"does not fit in 128 signed bits, so it wraps to -170141183460469231731687303715884105728"},
		{"18446744073709551617", "18446744073709551617 does not fit in 64 signed bits, so it wraps to 1."},
		{"18446744073709551615", "Read as signed, 18446744073709551615 is -1."},
		{"3 63 LSHIFT", "3 shifted left 63 bits is 27670116110564327424, which does not fit in 64 unsigned bits"},
		{"7 64 LSHIFT", "Only the low six bits of the count 64 are used, so LSHIFT leaves 7."},
		{"-1 1 RSHIFT", "18446744073709551615 shifted right 1 bit is 9223372036854775807"},
		{"-7. 1 2 M*/", "-7 × 1 ÷ 2 = -4 (rounded down)"},
		{"--5", "The minus turns -5 into 5."},
		{"5 0 -1 -1 APPLY-SIGN", "The minus turns 5 into -5."},
	})
}

func TestAFloatShownRoundedIsMarked(t *testing.T) {
	dialect.ExpectSaid(t, []dialecttest.Example{
		{"0.1e", "holds ~0.1."},
		{"0.5e", "holds 0.5."},
		{"1e23", "holds ~1E+23."},
		{"0.1e 0.2e F+", "holds ~0.30000000000000004."},
		{"9007199254740993 S>F", "the nearest float. The float stack now holds 9.007199254740992E+15."},
		{"2e 3e F/ 1 SET-PRECISION F.", `approximates the float by 1 digit, "7"`},
		{"-2.5e F>S", "Rounded toward zero, that float is -2."},
	})
}

func TestReasonsHoldOffTheHappyPath(t *testing.T) {
	dialect.ExpectSaid(t, []dialecttest.Example{
		{"HEX FF", `22 (distance from "0")`},
		{"1.5", "-2 (no value)"},
		{"42 BASE ! #40 .", "The letters end at 35, so the digit 40 gets some other character."},
		{"1 BASE ! #5. <# #", "In base 1 the remainder is always 0"},
		{"123 2 .R", "-1 (no padding)"},
		{"12 2 .R", "The number fills its field exactly."},
		{"HEX 100. MONEY", "Only in base ten would the number left be whole dollars"},
		{"HEX 1.5e+0 FS.", "The exponent will be in base 16"},
		{"' HEX 2 BASE-EXECUTE", "That word started in base 2."},
	})
	dialect.ExpectNotSaid(t, []dialecttest.Example{
		{"12251983. DATE", "threw them away"},
		{"5 .", "minus sign included"},
	})
}

func TestNumberAndShortPrecisionsMatchTheOriginal(t *testing.T) {
	dialect.ExpectOutput(t, []dialecttest.Example{
		{`: T C" 18446744073709551615" NUMBER D. ; T`, "-1 "},
		{`: T C" 18446744073709551617." NUMBER D. ; T`, "18446744073709551617 "},
		{"1 SET-PRECISION 1e 0e F/ F.", "i"},
	})
}

func TestWordsThatGforthLacksAreCalledOurs(t *testing.T) {
	dialect.ExpectOurs(t, "LETTER-VALUE FIRST-CHAR MINUS? APPLY-SIGN PREFIX-BASES PREFIX>BASE HEX-PREFIX? "+
		"PREFIX? DIGITS? SIGNED-DIGITS? CHARACTER? FLOAT-LITERAL? READ-AS AS-FLOAT AS-CHARACTER TYPE-RIGHT "+
		"SKIP-CHAR FLOAT-SIGN DIGIT-RUN FLOAT-EXPONENT NEAREST-FLOAT "+
		"FLOAT-STACK FLOAT-DIGITS FLOAT>DIGITS .WHOLE .SCALED .ZEROS UD*+ TAKE-CHAR ?NUMBER ?HOLD-ROOM ?NESTED")
}
