package gforth_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestMistakesAreWarnedOf(t *testing.T) {
	for _, c := range []example{
		{"18446744073709551616 .", "does not fit in one 64-bit cell"},
		{"$10000000000000001 .", "18446744073709551617 does not fit"},
		{"9223372036854775808 .", "too big to be signed"},
		{"12.5 .", "Punctuation made a double"},
		{"12.5 DEC.", "Punctuation made a double"},
		{"7 5 <# #S #> TYPE", "needs a double"},
		{"7 5 ' D. 16 BASE-EXECUTE", "takes the single 5 as a high cell"},
		{"-5. <# #S #> TYPE", "as unsigned"},
		{"-5. TUCK DABS <# ROT SIGN #S #> TYPE", "comes before the digits"},
		{"5 -5. DABS <# #S SIGN #> TYPE", "nothing signed"},
		{"123. <# # #> TYPE", "12 still unconverted"},
		{"123. #S #> TYPE", "HOLDPTR still points"},
		{"1. <# #S #> 2. <# #S #> TYPE TYPE", "overwritten"},
		{"1 BASE !", "With BASE at 1"},
		{"43 BASE !", "from 2 to 42"},
		{"HEX BASE @ .", "prints as 10 in itself"},
		{"HEX BASE @ 4 .R", "prints as 10 in itself"},
		{": FACE 1 ; HEX FACE", "also a word"},
		{"12345 3 .R", "too narrow"},
	} {
		warnings := record(t, engine.Line, c.source).Warnings()
		if len(warnings) == 0 || !strings.Contains(warnings[0].Text, c.want) {
			t.Errorf("%q gave the warnings %v; want one with %q", c.source, warnings, c.want)
		}
	}
}

func TestSoundCodeIsNotWarnedOf(t *testing.T) {
	for _, source := range []string{
		"-$41 . $-41 . --5 . 'A . -'a' . %1001.0001 D. 1.5e3 F. 1e100 FS.",
		"-9223372036854775808 . 18446744073709551615 U. $FFFFFFFFFFFFFFFF HEX.",
		"123456789012345678901234567890e F.",
		"HEX BASE @ DEC. BASE @ HEX. BASE @ ' . #10 BASE-EXECUTE",
		"-5. ' D. 16 BASE-EXECUTE 7 5 ' . 2 BASE-EXECUTE",
		"12345. <# # # '.' HOLD 7 . .S #S #> TYPE",
		"12345. <# #S #> 7 . TYPE",
		"12. <<# # 34. <<# #S #> TYPE #>> # #> TYPE #>>",
		`-5 DUP ABS 0 <# S"  m" HOLDS #S ROT SIGN #> TYPE`,
		`0. S" 123" >NUMBER 2DROP D. 1.25 D>F F. 1e9 F>D D. 5. 7 11 M*/ D.`,
		"1.5 2VALUE V V D. -12345. MONEY 1234567. THOUSANDS",
	} {
		run := record(t, engine.Line, source)
		if len(run.Warnings()) > 0 || run.Err() != nil {
			t.Errorf("%q gave the warnings %v and the error %v", source, run.Warnings(), run.Err())
		}
	}
}
