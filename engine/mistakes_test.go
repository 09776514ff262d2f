package engine_test

import (
	"os"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestMistakesAreExplainedAtTheirStep(t *testing.T) {
	for _, c := range []struct{ source, token, want string }{
		{"70000 .", "70000", "its high cell is lost, and it wraps to 4464"},
		{"-32769 DROP", "-32769", "wraps to 32767"},
		{"4294967296. D.", "4294967296.", "does not fit in 32 bits"},
		{": X 65536 ;", ":", "wraps to 0"},
		{"40000 .", ".", "`.` sees -25536"},
		{"415-424-3001 D.", "D.", "D. sees -140724295"},
		{"1.5 .", ".", "takes its high cell"},
		{"1,000 5 +", "+", "takes its high cell"},
		{": SHOW 6 .R ; : X 1.5 SHOW ; X", ".R", "takes its high cell"},
		{"5 <# #S #> TYPE", "#S", "needs a double, which is two cells, and finds 1"},
		{"7 5 <# #S #> TYPE", "#S", "swallows the 7 below"},
		{": P ( d -- ) <# #S #> TYPE ; 7 2 3 + P", "#S", "swallows the 7 below"},
		{"12.34 0 <# #S #> TYPE", "#S", "works on its high cell alone"},
		{"5 D.", "D.", "needs a double"},
		{"-5. <# #S #> TYPE", "#S", "as unsigned, 4294967291"},
		{"3. 8. D- <# # #S #> TYPE", "#", "as unsigned"},
		{"-7 DUP 0 <# #S ROT SIGN #> TYPE", "#S", "widens -7 as if it were unsigned"},
		{"-7. TUCK DABS <# ROT SIGN #S #> TYPE", "SIGN", "comes before the digits"},
		{"-7. DABS <# #S OVER SIGN #> TYPE", "SIGN", "nothing signed to test"},
		{"-7. DABS TUCK <# #S ROT SIGN #> TYPE", "SIGN", "sign was already removed"},
		{"12345. <# # # #> TYPE", "#>", "123 still unconverted"},
		{"5. # #> TYPE", "#", "comes without <#"},
		{"1 . 65 HOLD", "HOLD", "comes without <#"},
		{"12. <# # 7 . #S #> TYPE", "#S", "ran a picture of its own"},
		{"12 0 <# #S #> 99 . TYPE", "TYPE", `was "12", but it was overwritten before TYPE and now reads "99"`},
		{"12. (D.) 345. (D.) 2SWAP TYPE TYPE", "TYPE", "overwritten"},
		{"0 BASE !", "!", "BASE at 0"},
		{": B BASE ! ; 2 1- B", "!", "BASE at 1"},
		{"HEX BASE @ .", ".", "BASE is 16"},
		{": SHOW U. ; HEX BASE @ SHOW", "U.", "Every base prints as 10"},
		{"OCTAL BASE ?", ".", "Every base prints as 10"},
		{": FACE 1 ; HEX FACE", "FACE", "write `0FACE`"},
		{"HEX D.", "D.", "is also a word"},
		{"456 2 .R", ";", "3 characters do not fit in 2"},
	} {
		run := record(t, engine.Program{Text: c.source})
		cursor, found := run.Cursor(), false
		for !found && cursor.FindWarning(engine.Forwards) {
			s := cursor.State()
			found = s.Token == c.token && strings.Contains(strings.Join(s.Warnings, " "), c.want)
		}
		if !found {
			t.Errorf("%q has the warnings %v; want %q at %s", c.source, run.Warnings(), c.want, c.token)
		}
	}
}

func TestSoundCodeHasNoWarnings(t *testing.T) {
	for _, source := range []string{
		"65535 U.",
		"9 0 <# #S #> TYPE",
		"-32768 . 32767 . -2147483648. D.",
		"4294967295. UD.",
		"-1 0 <# #S #> TYPE",
		"-5. UD.",
		"HEX FF. D. FFFF U. 5 2- .",
		"36 BASE ! ZZ DUP DECIMAL . .",
		"2 BASE ! 1 0 + .",
		"HEX BASE @ DECIMAL .",
		"BASE @ DECIMAL .",
		"BASE @ HEX 10 . BASE !",
		"-7 S>D TUCK DABS <# #S ROT SIGN #> TYPE",
		"-7 DUP ABS 0 <# #S ROT SIGN #> TYPE",
		"-7. 2DUP DABS <# #S 2SWAP NIP SIGN #> TYPE",
		"-2147483648. TUCK DABS <# #S ROT SIGN #> TYPE",
		"<# 5 0 #S #> TYPE",
		"4154243001. <# #S #> TYPE",
		"65535 65535 UM* <# #S #> TYPE",
		"12. <# # # #> TYPE",
		"<# 65 HOLD 0 0 #> TYPE",
		"42 0 .R 42 2 .R",
		"1.5 DROP .",
		"2VARIABLE V 1.5 V 2! V 2@ <# #S #> TYPE",
		"12. (D.) 2DUP TYPE TYPE 5 .",
		": D*10 10 * SWAP 10 UM* ROT + ; 70000. D*10 <# #S #> TYPE",
		": HALVES ( d -- ) U. U. ; 1.5 HALVES",
		": BIG ( -- ud ) 5 7 ; BIG <# #S #> TYPE",
		"12. <# #S 2DROP 34. #S #> TYPE",
		"2VARIABLE V 70000. V 2! V 2+ @ V @ D.",
		"2VARIABLE V -5. V 2! V 2+ @ V @ TUCK DABS <# #S ROT SIGN #> TYPE",
		"200 200 * U.",
		"200 200 * 0 <# #S #> TYPE",
		"HEX -C 0 <# #S #> TYPE",
		": BITS ( u -- ) 0 <# #S #> TYPE ; -12 BITS",
		"VARIABLE SEED : RANDOM SEED @ 31421 * 6927 + DUP SEED ! ; RANDOM U. RANDOM U.",
		"300 300 * 255 AND .",
		"65535 65535 UM* U. U.",
		"1.50 2.25 D+ D.",
		"1,000 100,000,0 D+ D.",
		"123.45 1.00 D+ D.",
		"HEX : M <# 41 HOLD 2E HOLD #S #> TYPE ; 5. M",
		"HEX : SIXTEEN 10 BASE ! ; DECIMAL SIXTEEN",
		"HEX 0A BASE !",
		"10 BASE !",
		"5. <# ASCII $ EMIT #S #> TYPE",
		": PADDED <# #S 3 0 DO # LOOP #> TYPE ; 5. PADDED",
		"PAD 0 TYPE",
		"HEX 5678 1234 D.",
		"34464 1 D.",
		"42 1 .R",
		": .DAY ( d -- ) 2 .R ; 15 .DAY",
		"HEX : CK 0 8 0 DO 4321 + LOOP ; CK U.",
		"2VARIABLE V 1.5 V ! V 2+ !",
		"7 (U.) . DROP",
		": AMOUNT ( cents -- ) D. ; 5. AMOUNT",
		": MAYBE ( n -- n | n n ) ?DUP ; 5 MAYBE . .",
	} {
		run := record(t, engine.Program{Text: source})
		if len(run.Warnings()) > 0 || run.Err() != nil {
			t.Errorf("%q has the warnings %v and the error %v", source, run.Warnings(), run.Err())
		}
	}
}

func TestEveryDocumentedMistakeDrawsAWarning(t *testing.T) {
	page, err := os.ReadFile("../docs/mistakes.md")
	if err != nil {
		t.Fatal(err)
	}
	_, table, _ := strings.Cut(string(page), "| Mistake | Example |\n| --- | --- |\n")
	table, _, _ = strings.Cut(table, "\n\n")
	for row := range strings.SplitSeq(table, "\n") {
		cells := strings.Split(row, " | ")
		p := engine.Program{}
		if strings.Contains(cells[0], "Gforth") {
			p.Dialect = dialect(t, "gforth")
		}
		for _, p.Text = range strings.Split(strings.Trim(cells[1], "` |"), "`, `") {
			warnings := record(t, p).Warnings()
			if len(warnings) != 1 ||
				strings.Contains(warnings[0].Text, "If that is not meant") != strings.HasSuffix(cells[0], "*") {
				t.Errorf("%s: %q has the warnings %v", cells[0], p.Text, warnings)
			}
		}
	}
}
