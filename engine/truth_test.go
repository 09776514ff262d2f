package engine_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

// seekNote is a cursor at the first machine step whose explanation has the text.
func seekNote(t *testing.T, p engine.Program, text string) *engine.Cursor {
	t.Helper()
	steps, _ := record(t, p).Walk(engine.AllSteps)
	for c := range steps {
		if strings.Contains(c.State().Note(), text) {
			return c
		}
	}
	t.Fatalf("%q is never explained with %q", p.Source(), text)
	return nil
}

func TestExplanationsGiveTheTrueValue(t *testing.T) {
	const (
		cell     = ", which does not fit in 16 signed bits, so it wraps to "
		double   = ", which does not fit in 32 signed bits, so it wraps to "
		unsigned = ", which does not fit in 32 unsigned bits, so it wraps to "
	)
	for _, c := range [][3]string{
		{"f83", "42 .", "0 is a constant: it pushes 0."},
		{"f83", "42 U.", "0 is a constant: it pushes 0."},
		{"f83", "7 5 -", "7 - 5 = 2. "},
		{"f83", "7 -5 -", "7 - (-5) = 12. "},
		{"f83", "300 300 *", "300 × 300 = 90000" + cell + "24464."},
		{"f83", "32767 1+", "32767 + 1 = 32768" + cell + "-32768."},
		{"f83", "20000 2*", "20000 × 2 = 40000" + cell + "-25536."},
		{"f83", "-32768 NEGATE", "NEGATE turns -32768 into 32768" + cell + "-32768."},
		{"f83", "2147483647. 1. D+", "2147483647 + 1 = 2147483648" + double + "-2147483648."},
		{"f83", "-2147483648. DABS", "The magnitude of -2147483648 is 2147483648."},
		{"f83", "4294967296.", "429496729 × 10 + 6 = 4294967296" + unsigned + "0."},
		{"f83", "4294967296.", "is 4294967296" + double + "the double 0."},
		{"f83", "9876543210.", "150700 does not fit in 16 unsigned bits, so it wraps to 19628."},
		{"f83", "-40000", "is -40000" + cell + "the single 25536."},
		{"f83", "300 PAD C!", "300 does not fit in 8 unsigned bits, so it wraps to 44."},
		{"f83", "32767 PAD ! 1 PAD +!", "32768 does not fit in 16 signed bits, so it wraps to -32768."},
		{"f83", "40000 1+", "40000 + 1 = 40001. "},
		{"f83", "40000 50000 -", "40000 - 50000 = -10000. "},
		{"f83", "3000000000. 1. D+", "3000000000 + 1 = 3000000001. "},
		{"f83", "40000 2 /", "-25536 ÷ 2 = -12768. Read as signed, 40000 is -25536."},
		{"f83", "65535 -1 =", "65535 is equal to 65535, so the flag is true. Read as unsigned, -1 is 65535."},
		{"f83", "-1. UD.", "Into UD., with ud = 4294967295."},
		{"f83", "0 -5 5 BETWEEN", "with n = 0, low = -5, high = 5."},
		{"f83", ": F ( m d y -- ) ; 12 25 1983 F", "with m = 12, day = 25, y = 1983."},
		{"f83", "-7 2 /", "-7 ÷ 2 = -4 (rounded down)."},
		{"f83", "-7 2 MOD", "-7 ÷ 2 = -4 (rounded down), remainder 1."},
		{"f83", "17. 5 UM/MOD", "17 ÷ 5 = 3, remainder 2."},
		{"f83", "5", "A string of 1 character at"},
		{"f83", "48 266 DIGIT", "has become the number 0, in the low byte of DX."},
		{"f83", ": F 0 3 DO -2 +LOOP ; F", "A step of -2 from 1 would go below the limit, 0, so the loop ends."},
		{"f83", ": F 9 0 DO DUP IF LEAVE THEN 1+ 0 +LOOP ; 0 F", "from 0 to 0, so the loop goes round again."},
		{"f83", "HEX 100. MONEY", "meant for base ten, but that digit is in base 16."},
		{"f83", "5. <# #S", "The picture was not ended, and nothing was printed."},
		{"gforth", "-7. 2 SM/REM", "-7 ÷ 2 = -3 (rounded toward zero), remainder -1."},
		{"wfroth", "2 31 LSHIFT", "2 shifted left 31 bits is 4294967296" + unsigned + "0."},
		{"gforth", "$-8000000000000001", "is -9223372036854775809, which does not fit in 64 signed bits"},
	} {
		seekNote(t, engine.Program{Dialect: dialect(t, c[0]), Text: c[1]}, c[2])
	}
}

func TestLabelsDoNotOutliveTheirTruth(t *testing.T) {
	for source, want := range map[string]string{
		"BASE @":                "value of BASE",
		"BASE @ HEX":            "old value of BASE",
		"BASE @ HEX DECIMAL":    "value of BASE",
		"HERE 2 ALLOT":          "old HERE",
		"PAD 2 ALLOT":           "old PAD",
		"5 CONSTANT K K 6 IS K": "old K",
		"12. +":                 "sum",
		"1. DROP 2 3 UM* NIP":   "double",
	} {
		data, _ := atEnd(record(t, engine.Program{Text: source})).Stacks(1)
		if got := data.Items[len(data.Items)-1].Label; got != want {
			t.Errorf("%q leaves a cell labelled %q, want %q", source, got, want)
		}
	}
}

func TestProgressKeepsUpWithTheTotal(t *testing.T) {
	c := seekNote(t, engine.Program{Kind: engine.In, Text: "987654."}, `"4" is a digit`)
	word := c.Memory().Word
	if taken := string(word.Bytes[1:word.Taken]); taken != "98765" || c.Number() != "98765" {
		t.Errorf("before the 4 is added, %q is taken in and the total is %s", taken, c.Number())
	}
}

func TestDigitsAreTabledTruly(t *testing.T) {
	for source, want := range map[string][]string{
		"4294967296.": {
			`"9"  42949672 × 10 + 9 = 429496729`, `"6"  429496729 × 10 + 6 = 4294967296, wraps to 0`,
		},
		`: F 7. " 12" DROP 1- CONVERT ; F`: {`"1"  worth 1, total 71`, `"2"  71 × 10 + 2 = 712`},
	} {
		got := atEnd(record(t, engine.Program{Text: source})).Digits(2)
		if !slices.Equal(got, want) {
			t.Errorf("%q has the digits %q, want %q", source, got, want)
		}
	}
}

func TestNumberFollowsTheProgram(t *testing.T) {
	for _, c := range [][3]string{
		{": F 1234. <# # 2DROP 77. NOOP #S #> ; F", "NOOP does", "77"},
		{": F 1234. <# # >R >R NOOP R> R> #S #> ; F", "NOOP does", ""},
		{": F 1234. <# # 5 NOOP DROP #S #> ; F", "NOOP does", "123"},
		{`: F 7. " 12" DROP 1- CONVERT ; F`, "Into CONVERT, with ud1 = 7", "7"},
	} {
		got := seekNote(t, engine.Program{Text: c[0]}, c[1]).Number()
		if got != c[2] {
			t.Errorf("%q: at %s the number is %q, want %q", c[0], c[1], got, c[2])
		}
	}
}
