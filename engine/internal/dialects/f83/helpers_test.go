package f83_test

import (
	"slices"
	"testing"

	"github.com/forthnum/forthnum/engine/internal/testing/dialecttest"
)

const f83 = dialecttest.Dialect("f83")

func TestHelperWords(t *testing.T) {
	f83.ExpectOutput(t, []dialecttest.Example{
		{`12 . .( ab) 65 EMIT 2 SPACES #OUT ?`, "12 abA  8 "},
		{"12 . CR #OUT ? #LINE ? 40 #OUT ! SPACE #OUT ?", "12 \n0 1  41 "},
		{": TAB #OUT @ - SPACES ; 1 . 6 TAB 2 .", "1     2 "},
		{"5 RMARGIN ! 123 . ?CR 4 . ?CR 5 .", "123 4 \n5 "},
		{": T 2 0 DO 9 0 DO I . I J = ?LEAVE LOOP LOOP ; T", "0 0 1 "},
		{`: T " 007" ASCII 0 SKIP TYPE " 00" 304 SKIP . DROP ; T`, "70 "},
		{`: T " 1.5" ASCII . SCAN TYPE " 15" ASCII . SCAN . DROP ; T`, ".50 "},
		{`: T " ff" DROP " FF" 3DUP COMP . 3DUP CAPS-COMP . COMPARE . ; T CAPS OFF T`, "1 0 0 1 0 1 "},
		{`: T " 1fz{" 2DUP UPPER TYPE ; T 97 UPC . 123 UPC .`, "1FZ{65 123 "},
		{`CREATE S ," 12.5" HERE S - . S COUNT TYPE`, "5 12.5"},
		{"258 FLIP . 255 FLIP . -3 8* . 1 2 3 4 4DUP . . . . 2DROP 2DROP", "513 -256 -24 4 3 2 1 "},
		{"5 PAD C! 2 PAD CSET 1 PAD CRESET 12 PAD CTOGGLE PAD C@ .", "10 "},
		{"4 5 SP@ DUP ? 2+ ? SP@ SP0 @ SWAP - . 2DROP", "5 4 4 "},
		{"DEFINED dup . ' DUP = . DEFINED nope . HERE = .", "-1 -1 0 -1 "},
		{"ASCII , PARSE-WORD ,,12, TYPE", "12"},
		{`: T " ab" " 12AB" SEARCH . . " x" " 12" SEARCH . DROP ; T`, "-1 2 0 "},
		{`: B PAD 5 ; : S B TYPE ; : T " 123456" B REPLACE S " ab" B INSERT S B 3 DELETE S ; T`, "12345ab12323   "},
		{"FORTH-83 : T CONTROL M ; T . CONTROL g . DP @ HERE = .", "13 7 -1 "},
		{"ONLY FORTH ALSO DEFINITIONS WARNING OFF 500 MS DEPTH .", "0 "},
		{"1 2 2 ?ENOUGH !CSP SWAP ?CSP . .", "1 2 "},
	})
	f83.ExpectErrors(t, []dialecttest.Example{
		{"1 2 ?ENOUGH", "Not enough Parameters"},
		{"!CSP 1 ?CSP", "Stack Changed"},
		{": T 1 ?LEAVE ;", "outside any DO loop"},
	})
}

func TestDumpShowsThePictureBelowPad(t *testing.T) {
	f83.ExpectOutput(t, []dialecttest.Example{{"1234. <# #S #> DUMP 9 1+ .", "" +
		"\n       0  1  2  3  4  5  6  7  \\/  9  A  B  C  D  E  F  01234567V9ABCDEF" +
		"\n6720  00 00 00 00 00 00 00 00  31 32 33 34 00 00 00 00  ........1234....10 "}})
}

func TestOurAdditionsGetOneNoticeAndNoWarning(t *testing.T) {
	const product = "the real F83 has no M*; there, write *D"
	for source, want := range map[string][]string{
		"2 3 M* 4 5 m* D+ D.":      {product},
		": T M* ;":                 {product},
		"2 3 ' M* EXECUTE D.":      {product},
		"1. 2 M+ D.":               {"the real F83 has no M+; there, write S>D D+"},
		": M* *D ; 2 3 M* D.":      nil,
		"2 3 *D D. 5. MONEY \\ M*": nil,
	} {
		run := f83.Line(t, source)
		if !slices.Equal(run.Notices(), want) || len(run.Warnings()) > 0 || run.Err() != nil {
			t.Errorf("%s: notices %q, warnings %v, error %v", source, run.Notices(), run.Warnings(), run.Err())
		}
	}
}
