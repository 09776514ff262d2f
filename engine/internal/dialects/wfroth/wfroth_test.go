package wfroth_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

const wfroth dialecttest.Dialect = "wfroth"

func TestMemoryIsReachedThroughA(t *testing.T) {
	wfroth.ExpectOutput(t, []dialecttest.Example{
		{"base", ""},
		{"base 16 ! ff decimal .", "255"},
		{"16 base ! ff decimal .", "255"},
		{": sixteen base 16 ! ; sixteen base @ decimal .", "16"},
		{"variable x variable y x 5 ! x @ y ! 2 +! y ?", "7"},
		{"variable x x 258 ! C@ . A+ C@ . x 65 C! @ .", "21321"},
		{"variable x x A> base >A 7 ! x @ .", "7"},
		{"create pair 3 , 4 , pair A> cell+ >A @ .", "4"},
		{"hex A decimal .", "10"},
	})
	wfroth.ExpectErrors(t, []dialecttest.Example{
		{"@", "the A register holds no address"},
		{"5 !", "the A register holds no address"},
		{"-1 >A C@", "outside memory"},
		{"262143 >A @", "outside memory"},
		{"base !", "stack underflow"},
		{"0 TYPE", "outside memory"},
	})
}

func TestWholeConversionsLeaveAAlone(t *testing.T) {
	wfroth.ExpectOutput(t, []dialecttest.Example{
		{`variable x x 1 . 2 U. 3 H. 4 1 .R 5 1 .L 6 <#S> NUMBER 2DROP 9 ! x ?`, "123459"},
	})
}

func TestPrinting(t *testing.T) {
	wfroth.ExpectOutput(t, []dialecttest.Example{
		{"0 . -2147483648 . 2147483647 .", "0-21474836482147483647"},
		{"-1 binary U.", strings.Repeat("1", 32)},
		{"-255 hex . decimal 8 octal .", "-FF10"},
		{"10 binary H. 11 .", "A11"},
		{"-42 5 .L -42 5 .R 7 0 .L 7 -3 .R", "-42    -4277"},
		{"1295 base 36 ! .", "ZZ"},
		{"1 -2 .S 2DROP", "1 -2 "},
		{"-7 2 / . -7 2 MOD . 2000000000 3 4 */ .", "-3-11500000000"},
	})
}

func TestPictures(t *testing.T) {
	wfroth.ExpectOutput(t, []dialecttest.Example{
		{"-1234 <# # # 46 HOLD #S SIGN #> A> TYPE", "-12.34"},
		{"-5 <# # # 46 HOLD #S SIGN #> A> TYPE", "-0.05"},
		{"-5 <# #S #> A> TYPE", "5"},
		{"-123 <# # DUP >R #S #> R> .", "-12"},
		{"-1 <# U# DUP >R U#S #> R> .", "429496729"},
		{"-1 <# U#S SIGN #> A> TYPE", "-4294967295"},
		{"-1 <#S> DROP 1 <#S> TYPE", "1"},
		{"12 <# #S #> A> HLD @ = .", "1"},
		{"0 <# #> A> SZ-LENGTH .", "0"},
		{": full 0 <# 80 0 DO 42 HOLD LOOP #> A> SZ-LENGTH ; full .", "80"},
	})
	wfroth.ExpectErrors(t, []dialecttest.Example{
		{": overfull 0 <# 81 0 DO 42 HOLD LOOP ; overfull", "room for 80 characters"},
		{"5 base 1 ! .", "BASE is 1"},
		{"5 base 0 ! U.", "BASE is 0"},
		{"<#", "stack underflow"},
		{"5 <# #S #> TYPE", "stack underflow"},
	})
}

func TestNumberLeavesAFlag(t *testing.T) {
	for text, want := range map[string]string{
		"42":          "1 42",
		"   -42  ":    "1 -42",
		"-2147483648": "1 -2147483648",
		"007":         "1 7",
		"":            "0 0",
		"  ":          "0 0",
		"-":           "0 0",
		"- 5":         "0 0",
		"4 2":         "0 0",
		"+5":          "0 0",
		"1.5":         "0 0",
		"12A":         "0 0",
		"1:":          "0 0",
	} {
		wfroth.ExpectOutput(t, []dialecttest.Example{{`" ` + text + `" NUMBER . SPACE .`, want}})
	}
	wfroth.ExpectOutput(t, []dialecttest.Example{
		{`: t " fF" NUMBER ; hex t decimal . SPACE .`, "1 255"},
		{"-77 <#S> NUMBER . .", "1-77"},
	})
}

func TestRefusalsNameTheCharacter(t *testing.T) {
	wfroth.ExpectErrors(t, []dialecttest.Example{
		{"1.5", `".", character 2, is not a digit, and wfroth allows no punctuation`},
		{"12x4", `"x", character 3, is no digit in this base (it would be worth 33`},
		{"binary 102", `"2", character 3`},
		{"1-2", `"-", character 2, is not allowed in that place`},
		{"$FF", "write HEX FF"},
		{"1 D.", "every number is one 32-bit cell"},
	})
}

func TestMistakesAreNoticed(t *testing.T) {
	wfroth.ExpectWarnings(t, []dialecttest.Example{
		{"5000000000 .", "does not fit in 32 bits"},
		{"4000000000 .", "too big to be signed"},
		{"4000000000 <# #S #>", "too big to be signed"},
		{"-5 <# SIGN #S #>", "SIGN comes before the digits"},
		{"123 <# # #>", "12 still unconverted"},
		{"5 #S", "without <#"},
		{"12 <# # 3 . #S #>", "ran a picture of its own"},
		{"1 <#S> 2 <#S> TYPE TYPE", "overwritten"},
		{"1 <# #S #> A> 2 . TYPE", "overwritten"},
		{"hex base @ .", "prints as 10 in itself"},
		{"base 37 !", "from 2 to 36"},
		{"12345 3 .L", "too narrow"},
	})
	wfroth.ExpectOutput(t, []dialecttest.Example{
		{"4000000000 U. 1 <#S> TYPE 2 <#S> TYPE", "400000000012"},
		{"hex base @ H.", "10"},
	})
}

func TestGaugesShowAAndTheRememberedSign(t *testing.T) {
	c := dialecttest.AtEnd(wfroth.Line(t, "base -12 <# #S #>"))
	a, sign := dialecttest.Gauge(c, "A"), dialecttest.Gauge(c, "NEGATIVE")
	if !strings.HasSuffix(a, " = PAD-2") || sign != "yes" {
		t.Errorf("after the picture, A is %q and NEGATIVE is %q", a, sign)
	}
	c.Seek(2)
	a, sign = dialecttest.Gauge(c, "A"), dialecttest.Gauge(c, "NEGATIVE")
	if !strings.HasSuffix(a, " = BASE") || sign != "no" {
		t.Errorf("before the picture, A is %q and NEGATIVE is %q", a, sign)
	}
}

func TestDigitsAreTabledAsTheirWordReadsThem(t *testing.T) {
	for p, want := range map[*engine.Program][]string{
		{Text: "-1 <# U#"}:             {`"5"  4294967295 ÷ 10 = 429496729, remainder 5`},
		{Text: "-12 <# #"}:             {`"2"  -12 ÷ 10 = -1, remainder -2`},
		{Kind: engine.In, Text: "-42"}: {`"4"  worth 4, total 4`, `"2"  4 × 10 + 2 = 42`},
	} {
		got := dialecttest.AtEnd(wfroth.Record(t, *p)).Digits(4)
		if !slices.Equal(got, want) {
			t.Errorf("%s has the digits %q; want %q", p.Text, got, want)
		}
	}
}

func TestEveryPathIsExplained(t *testing.T) {
	wfroth.ExpectExplained(t,
		"-12 . -1 U. 255 H. 5 3 .L 5 3 .R 12345 2 .R binary octal hex decimal",
		`" -12 " NUMBER "  1x" NUMBER " :" NUMBER " " NUMBER`,
		"variable x x 5 ! 1 +! ? 65 C! C@ A> >A A+",
	)
}
