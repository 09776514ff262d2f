package figforth_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

func TestWrappingIsToldWhereItHappens(t *testing.T) {
	figforth.ExpectSaid(t, []dialecttest.Example{
		{"4294967296.", "429496729 × 10 + 6 = 4294967296, which does not fit in 32 unsigned bits, so it wraps to 0."},
		{"4000000000.", "4000000000 does not fit in 32 signed bits, so it wraps to -294967296."},
		{"-2147483648.", "DMINUS turns 2147483648 into -2147483648."},
		{"-40000", "-40000 does not fit in 16 signed bits, so it wraps to 25536."},
		{"-32768 -1 +-", "-32768 becomes 32768, which does not fit in 16 signed bits, so it wraps to -32768."},
		{"-32768 VARIABLE V 1 V -!", "-32769 does not fit in 16 signed bits, so it wraps to 32767."},
		{"5 +CONSTANT 5+ 32767 5+", "32767 + 5 = 32772, which does not fit in 16 signed bits"},
	})
}

func TestQuadsKeepTheirSignedness(t *testing.T) {
	figforth.ExpectSaid(t, []dialecttest.Example{
		{"4294967295. 2DUP DU*", "18446744065119617025 (product)"},
		{"0 0 0 -32768 QABS", "9223372036854775808 (magnitude)"},
		{"0 0 0 -32768 QMINUS", "into 9223372036854775808, which does not fit in 64 signed bits"},
		{"-1 -1 -1 32767 1 S->Q Q+",
			"9223372036854775807 + 1 = 9223372036854775808, which does not fit in 64 signed bits"},
	})
}

func TestDivisionsSayHowTheyRoundAndWhyTheyFail(t *testing.T) {
	figforth.ExpectSaid(t, []dialecttest.Example{
		{"-7 2 /", "-7 ÷ 2 = -3 (rounded toward zero)."},
		{"-7 2 MOD", "-7 ÷ 2 = -3 (rounded toward zero), remainder -1."},
		{"-7. 2 M/MOD", "-7 ÷ 2 = -3 (rounded toward zero), remainder -1."},
		{"100 S->Q 7. DU/", "100 ÷ 7 = 14, remainder 2."},
		{"65535 2 U/", "65535 ÷ 2 = 32767 (rounded down)."},
		{"256 256 1 */",
			"256 × 256 ÷ 1 = 65536. That quotient does not fit in 16 signed bits, so */ leaves 0 and sets OV."},
		{"-301 301 2 */MOD", "= -45300 (rounded toward zero). That quotient does not fit"},
		{"-1 S->Q 1. DU/", "= 18446744073709551615. That quotient does not fit in 32 unsigned bits"},
		{"7 0 /MOD", "Nothing can be divided by zero, so /MOD leaves 0 for both results and sets OV."},
		{"5 S->Q 65536. DU/", "5 ÷ 65536 = 0, remainder 5."},
	})
}

func TestReasonsHoldOffTheHappyPath(t *testing.T) {
	figforth.ExpectSaid(t, []dialecttest.Example{
		{"304 10 DIGIT", "The code 304 is not a digit in base 10."},
		{"ASCII : 16 DIGIT", "3 (no value)"},
		{"1 ARRAY A1", "reserves 1 byte,"},
		{"5 -32768 .R", "The subtraction wrapped"},
	})
	figforth.ExpectNotSaid(t, []dialecttest.Example{
		{"ASCII ~ 10 DIGIT", "has to become a capital"},
		{"-0", "The number is negative"},
	})
}

func TestOurHelpersAreCalledOurs(t *testing.T) {
	figforth.ExpectOurs(t, "HEX-PREFIX PREFIX? BARE? READ-DIGITS ?REFUSE BEYOND-Q.? UQ/MOD LONG-Q.")
}
