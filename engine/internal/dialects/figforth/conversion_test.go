package figforth_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

const figforth dialecttest.Dialect = "figforth"

func TestReading(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{"345.56 DPL ? D. 12.345 DPL ? D.", "2 34556 3 12345 "},
		{"4. DPL ? D. -.5 DPL ? D. 1.2.34 DPL ? D. 0 DPL ? .", "0 4 1 -5 2 1234 -1 0 "},
		{"&A000 U. &ff . -&10 . &1.0 DPL ? D. 10 .", "40960 255 -16 1 16 10 "},
		{"2 BASE ! &F . 11 DECIMAL .", "1111 3 "},
		{": T &2D 1.5 ; T D. .", "15 45 "},
		{"36 BASE ! zZ DECIMAL .", "1295 "},
		{": READ BL WORD NUMBER ; READ -12.5 D. READ &10 D.", "-125 16 "},
		{"ASCII 7 10 DIGIT . . ASCII : 16 DIGIT . ASCII A 10 DIGIT .", "1 7 0 0 "},
	})
}

func TestRefusalsNameTheCharacter(t *testing.T) {
	figforth.ExpectErrors(t, []dialecttest.Example{
		{"1,000", `",", character 2, is neither a digit nor a point`},
		{"12-3", `"-", character 3, is not allowed in that place`},
		{"&-1", `"-", character 2, is not allowed in that place`},
		{"&2G", `base 16: "G", character 3`},
		{"&", "no digit at all"},
		{"-..", "no digit at all"},
		{"+5", "has no + sign"},
		{": READ BL WORD NUMBER ; READ 1X", "1X is not a number"},
	})
}

func TestTheReaderSaysWhy(t *testing.T) {
	for _, e := range []dialecttest.Example{
		{"12", "It has no point"},
		{"1.25", "Its point makes DPL 2"},
		{"&12", "The & makes it hex"},
	} {
		reason := dialecttest.AtEnd(figforth.Record(t, engine.Program{Kind: engine.In, Text: e[0]})).State().Reason
		if !strings.HasPrefix(reason, e[1]) {
			t.Errorf("%s is explained as %q; want it to start %q", e[0], reason, e[1])
		}
	}
}

func TestPrinting(t *testing.T) {
	figforth.ExpectOutput(t, []dialecttest.Example{
		{": .$ <# # # 46 HOLD #S 36 HOLD #> TYPE ; 1234. .$", "$12.34"},
		{": .DATE <# # # 47 HOLD # # 47 HOLD #S #> TYPE ; 123456. .DATE", "12/34/56"},
		{": .PH <# # # # # 45 HOLD # # # #> TYPE ; 1234567. .PH", "123-4567"},
		{"-5 DUP ABS 0 <# #S SIGN #> TYPE", "-5"},
		{"-32768 . -1 u. -2147483648. d. 0 .", "-32768 65535 -2147483648 0 "},
		{"-5 4 .R -70000. 8 D.R", "  -5  -70000"},
		{"0. <# HLD @ PAD = >R #> 2DROP R> .", "1 "},
		{": FULL 0. <# 88 0 DO 42 HOLD LOOP #> SWAP DROP ; FULL .", "88 "},
		{"1 -2 .S 2DROP", "1 -2 "},
	})
	figforth.ExpectErrors(t, []dialecttest.Example{
		{": OVERFULL <# 89 0 DO 42 HOLD LOOP ; OVERFULL", "room for 88 characters"},
		{"5 0 BASE ! .", "BASE is 0"},
		{"0 0 0 1 0 BASE ! Q.", "BASE is 0"},
		{"5 1 BASE ! .", "BASE is 1"},
	})
}

func quad(n int64) string {
	return fmt.Sprint(int16(n), int16(n>>16), int16(n>>32), int16(n>>48))
}

// firstMisprinted is where the billions no longer fit in a signed double.
const firstMisprinted = 1_000_000_000 << 31

func TestQuadsPrintCorrectlyInEveryRange(t *testing.T) {
	for _, n := range []int64{
		0, -1, 999_999_999, 1_000_000_000, -1_000_000_001, 1_000_000_000_000_000_000, 1 << 60,
		firstMisprinted - 1, firstMisprinted, -firstMisprinted, math.MaxInt64, math.MinInt64,
	} {
		for _, base := range []int{2, 10, 16, 36} {
			source := fmt.Sprintf("%s %d BASE ! Q.", quad(n), base)
			figforth.ExpectOutput(t, []dialecttest.Example{{source, strings.ToUpper(strconv.FormatInt(n, base)) + " "}})
		}
	}
}

func TestTheManualsDefinitionRunsAsPrinted(t *testing.T) {
	const definition = `: Q. >R R QABS <# BEGIN 1000000000. DU/ 2SWAP 2OVER OR IF 9 0 DO # LOOP
		ELSE #S THEN 2DROP 2DUP OR WHILE D->Q REPEAT R> 0< IF &2D HOLD
		THEN #> TYPE SPACE ; `
	figforth.ExpectOutput(t, []dialecttest.Example{
		{definition + "1000000007. 1000000. DU* QMINUS Q.", "-1000000007000000 "},
		{definition + quad(firstMisprinted-1) + " Q.", "2147483647999999999 "},
		{definition + quad(firstMisprinted) + " Q.", "0000000000 "},
		{definition + "100000. 100000. DU* HEX Q.", "A000000000 "},
	})
}

func TestMistakesAreNoticed(t *testing.T) {
	figforth.ExpectWarnings(t, []dialecttest.Example{
		{"65613 .", "wraps to 77"},
		{"&10000 .", "wraps to 0"},
		{"1.5 .", "takes its high cell"},
		{"4. VARIABLE V", "takes its high cell"},
		{"1 4 2VARIABLE W", "takes the single 4 as a high cell"},
		{"-75. SWAP OVER DABS <# #S ROT SIGN #> TYPE", "SIGN has nothing signed to test"},
		{"-75. <# #S #> TYPE", "SWAP OVER DABS"},
		{"-75. SWAP OVER DABS <# SIGN #S #> TYPE", "SIGN comes before the digits"},
		{"123. <# # #> TYPE", "12 still unconverted"},
		{"1. <# #S #> 2 . TYPE", "overwritten"},
		{"HEX BASE ?", "prints as 10 in itself"},
		{"12345 3 .R", "too narrow"},
	})
}

func TestEveryPathIsExplained(t *testing.T) {
	figforth.ExpectExplained(t,
		"-&a.F D. .5 D. -3 . 3 U. 3 4 .R 3. 4 D.R DPL ? ASCII : 16 DIGIT ASCII ! 16 DIGIT",
		"1000000007. 1000000. DU* QMINUS Q.", quad(math.MinInt64)+" Q.",
		"5 0 / OV 7. 2 M/MOD 1 S->Q 0. DU/ 5 2* 5. D2/ 300 SPLIT 5 -1 +- 9 SQR",
		"1 VARIABLE V 2. "+
			"2VARIABLE W 4VARIABLE B 2 ARRAY S 1 +CONSTANT NEXT V -> V W TO W B 4@ B 4+! V 1 TOGGLE V V @! 1 NEXT",
	)
}
