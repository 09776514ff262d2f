package wfroth_test

import (
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

func TestWrappingIsToldWhereItHappens(t *testing.T) {
	wfroth.ExpectSaid(t, []dialecttest.Example{
		{"4294967296", "429496729 × 10 + 6 = 4294967296, which does not fit in 32 unsigned bits, so it wraps to 0."},
		{"4294967300", "429496730 × 10 = 4294967300, which does not fit in 32 unsigned bits, so it wraps to 4."},
		{"-2147483648", "NEGATE turns 2147483648 into -2147483648."},
		{"-2147483649", "into -2147483649, which does not fit in 32 signed bits, so it wraps to 2147483647."},
		{"3000000000", "Read as signed, 3000000000 is -1294967296."},
		{"VARIABLE V V 2147483647 ! 1 +!", "2147483648 does not fit in 32 signed bits"},
		{"VARIABLE V V 300 C!", "300 does not fit in 8 unsigned bits, so it wraps to 44."},
		{"4294967295 10 U/MOD", "4294967295 ÷ 10 = 429496729, remainder 5."},
	})
}

func TestReasonsHoldOffTheHappyPath(t *testing.T) {
	wfroth.ExpectSaid(t, []dialecttest.Example{
		{`" 1 2" NUMBER`, `"2" is left over, where only blanks may follow the digits.`},
		{"123 2 .L", "There is no room to fill"},
	})
	wfroth.ExpectNotSaid(t, []dialecttest.Example{
		{"ASCII : 16 DIGIT DROP", "3 (digit value)"},
	})
}

func TestOurHelpersAreCalledOurs(t *testing.T) {
	wfroth.ExpectOurs(t, "DIGIT SKIP-BLANKS READ-DIGITS >CHARACTER NEGATIVE PAD-LIMIT >A A+ ?ROOM ?ACCEPT")
}
