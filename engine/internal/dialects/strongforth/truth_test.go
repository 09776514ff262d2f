package strongforth_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

const dialect dialecttest.Dialect = "strongforth"

func TestWrappingIsToldWhereItHappens(t *testing.T) {
	dialect.ExpectSaid(t, []dialecttest.Example{
		{"3 5 -", "3 - 5 = -2, which does not fit in 16 unsigned bits, so it wraps to 65534."},
		{"300 300 *", "300 × 300 = 90000, which does not fit in 16 unsigned bits, so it wraps to 24464."},
		{"5 NEGATE", "turns 5 into -5, which does not fit in 16 unsigned bits, so it wraps to 65531."},
		{"4294967296.", "429496729 × 10 + 6 = 4294967296, which does not fit in 32 unsigned bits, so it wraps to 0."},
		{"+40000", "40000 does not fit in 16 signed bits, so it wraps to -25536."},
		{"-32768 ABS", "The magnitude of -32768 is 32768, which does not fit in 16 signed bits"},
		{"-32768 -1 /", "-32768 ÷ -1 = 32768, which does not fit in 16 signed bits"},
		{"3 15 LSHIFT",
			"3 shifted left 15 bits is 98304, which does not fit in 16 unsigned bits, so it wraps to 32768."},
		{"3 20 LSHIFT", "moves every bit out of the cell, leaving 0."},
		{"BASE 40000 +", "to 80396, which does not fit in 16 unsigned bits, so it wraps to 14860."},
	})
}

func TestItemsAreShownAsTheChosenVersionReadsThem(t *testing.T) {
	dialect.ExpectSaid(t, []dialecttest.Example{
		{"-5 CAST INTEGER 2/", "65531 ÷ 2 = 32765 (rounded down)."},
		{"-5 2/", "-5 ÷ 2 = -3 (rounded down)."},
		{"-7 +2 /MOD", "-7 ÷ 2 = -3 (rounded toward zero), remainder -1."},
		{"5. -1 +", "5 + (-1) = 4."},
		{"5. -1 CAST INTEGER +", "5 + 65535 = 65540."},
		{"TRUE S>D", "widens 65535 to a double with a high cell of 0"},
		{"-8 1 RSHIFT", "65528 shifted right 1 bit is 32764."},
		{"40000 ABS", "40000 (magnitude)"},
		{"-2147483648. .", "-2147483648 (wrapped magnitude)"},
	})
	dialect.ExpectNotSaid(t, []dialecttest.Example{
		{"-2147483648. MONEY", "-2147483648 (magnitude)"},
		{"40000 VARIABLE V 1 V +!", "-25535"},
	})
}

func TestOurHelpersAreCalledOurs(t *testing.T) {
	dialect.ExpectOurs(t, "SIGN-READ POINT-READ DIGIT? READ-SIGN READ-POINT READ-TOKEN")
}
