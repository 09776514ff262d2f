package engine_test

import (
	"fmt"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

// complaints is everything that a run says is wrong.
func complaints(run *engine.Run) []string {
	var texts []string
	for _, w := range run.Warnings() {
		texts = append(texts, w.Text)
	}
	if err := run.Err(); err != nil {
		texts = append(texts, err.Error())
	}
	return texts
}

func TestEachCauseGetsOneWarningAndARemedyThatWorks(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ dialect, source, printed, cause, mended, prints string }{
		{"f83", "-5. TUCK DABS <# #S SIGN #> TYPE", "", "nothing signed", "-5. TUCK DABS <# #S ROT SIGN #> TYPE", "-5"},
		{"f83", "12345. <# # # . HOLD #S #> TYPE", "0 ", "prints a number", "12345. <# # # ASCII . HOLD #S #> TYPE",
			"123.45"},
		{"f83", "5. <# #S $ HOLD #> TYPE", "", "not a word", "5. <# #S ASCII $ HOLD #> TYPE", "$5"},
		{"f83", ": BOTH . U. ; 5 BOTH", "5 ", "U. in BOTH needs 1 cell", ": BOTH DUP . U. ; 5 BOTH", "5 5 "},
		{"f83", "-12 0 <# #S #> TYPE", "65524", "widens -12", "-12 DUP ABS 0 <# #S ROT SIGN #> TYPE", "-12"},
		{"f83", "-12 0 D.", "65524 ", "widens -12", "-12 S>D D.", "-12 "},
		{"f83", "40000 S>D D.", "-25536 ", "S>D sees -25536", "40000. D.", "40000 "},
		{"f83", "40000 10 / .", "-2554 ", "/ sees -25536", "", ""},
		{"f83", "HEX : P <# # 46 HOLD #S #> TYPE ; 12. P", "1F2", `holds "F"`,
			"HEX : P <# # ASCII . HOLD #S #> TYPE ; 12. P", "1.2"},
		{"f83", "300 300 * .", "24464 ", "300 × 300 = 90000", "300 300 UM* D.", "90000 "},
		{"f83", "5000 15 * 100 / .", "94 ", "5000 × 15 = 75000", "5000 15 100 */ .", "750 "},
		{"f83", "19.99 3 * D.", "", "its high cell", "1999 3 * .", "5997 "},
		{"f83", "0 42 <# #S #> TYPE", "2752512", "swallows the 0", "42 0 <# #S #> TYPE", "42"},
		{"f83", "19.99 <# 36 HOLD #S 46 HOLD # # #> TYPE", "00.1999$", "nothing left",
			"19.99 <# # # 46 HOLD #S 36 HOLD #> TYPE", "$19.99"},
		{"f83", "100000. 2* D.", "165536 ", "its high cell", "100000. D2* D.", "200000 "},
		{"f83", "5. 3. MAX D.", "", "its high cell", "5. 3. DMAX D.", "5 "},
		{"f83", "5. 5. = .", "0 ", "its high cell", "5. 5. D= .", "-1 "},
		{"f83", "1. 2. D+ 5 + D.", "327683 ", "3 is a double", "1. 2. D+ 5 M+ D.", "8 "},
		{"f83", "100. DUP D. D.", "", "two high cells", "100. 2DUP D. D.", "100 100 "},
		{"f83", "100. 200. SWAP D- D.", "", "a low cell on top", "100. 200. 2SWAP D- D.", "100 "},
		{"f83", "-5 3 UM* UD.", "196593 ", "reads -5 as unsigned", "-5 3 *D D.", "-15 "},
		{"f83", "5. <# #S #> 36 HOLD TYPE", "5", "after the picture has ended", "5. <# #S 36 HOLD #> TYPE", "$5"},
		{"f83", "-150 DUP ABS S>D <# #S SIGN #> TYPE", "150", "nothing signed",
			"-150 DUP ABS S>D <# #S ROT SIGN #> TYPE",
			"-150"},
		{"f83", "400.00 OVER -ROT DABS <# #S ROT SIGN #> TYPE", "-40000", "low cell",
			"400.00 TUCK DABS <# #S ROT SIGN #> TYPE", "40000"},
		{"f83", `: P <# # ." ." #S #> TYPE ; 12. P`, ".12", "at once",
			": P <# # ASCII . HOLD #S #> TYPE ; 12. P", "1.2"},
		{"f83", "12.34 <# #S #> .", "4 ", "only the length", "12.34 <# #S #> TYPE", "1234"},
		{"f83", "12.34 <# #S #> SWAP TYPE", "", "needs an address", "12.34 <# #S #> TYPE", "1234"},
		{"f83", "VARIABLE X 100000. X ! X @ .", "1 ", "only its high cell", "", ""},
		{"f83", ": SQ ( n -- n ) DUP UM* ; 300 SQ D.", "90000 ", "1 cell more", "", ""},
		{"f83", "HEX 8000 .", "-8000 ", "These values are in decimal", "HEX 8000 U.", "8000 "},
		{"f83", "30000 30000 + .", "-5536 ", "60000 is too big", "30000 30000 + U.", "60000 "},
		{"f83", "40000 40000 + U.", "14464 ", "= 80000", "40000. 40000. D+ D.", "80000 "},
		{"f83", "1.5 2.25 D+ D.", "240 ", "DPL 1", "1.50 2.25 D+ D.", "375 "},
		{"f83", "5. <# #S TYPE #>", "", "before the picture has ended", "5. <# #S #> TYPE", "5"},
		{"f83", "HEX 10 BASE ! 0FF .", "FF ", "BASE stays 16", "", ""},
		{"f83", "HEX 0FF 10 BASE ! .", "FF ", "BASE stays 16", "HEX 0FF DECIMAL .", "255 "},
		{"f83", "70000 .", "4464 ", "wraps to 4464", "70000. D.", "70000 "},
		{"f83", "1,000 5 + .", "5 ", "its high cell", "1000 5 + .", "1005 "},
		{"f83", "12. . .", "0 12 ", "its high cell", "12. D.", "12 "},
		{"f83", "-5 <# #S #> TYPE", "", "needs a double", "-5 DUP ABS 0 <# #S ROT SIGN #> TYPE", "-5"},
		{"f83", "-7. DABS <# #S OVER SIGN #> TYPE", "7", "nothing signed",
			"-7. TUCK DABS <# #S ROT SIGN #> TYPE", "-7"},
		{"f83", "-7 DUP 0 <# ROT SIGN #S #> TYPE", "65529-", "before the digits", "-7 DUP ABS 0 <# #S ROT SIGN #> TYPE",
			"-7"},
		{"f83", "125. <# # ASCII . EMIT #S #> TYPE", ".125", "at once", "125. <# # ASCII . HOLD #S #> TYPE", "12.5"},
		{"f83", "125. <# #S 46 HOLD #S #> TYPE", "0.125", "nothing left", "125. <# # # 46 HOLD #S #> TYPE", "1.25"},
		{"f83", "12 0 <# #S #> 99 . TYPE", "99 99", "overwritten", "12 0 <# #S #> TYPE 99 .", "1299 "},
		{"f83", "88 0. <# HOLD #> TYPE", "", "HOLD needs a character", "88 0. <# ROT HOLD #> TYPE", "X"},
		{"f83", ": P ( d -- ) <# #S #> ; 5. P", "", "2 cells more", ": P ( d -- ) <# #S #> TYPE ; 5. P", "5"},
		{"f83", ": P 3 0 DO I . ; P", "", "has no LOOP", ": P 3 0 DO I . LOOP ; P", "0 1 2 "},
		{"f83", ": P <# #S ( HOLD #> TYPE ;\n5. P", "", "not a word", ": P <# #S ASCII ( HOLD #> TYPE ;", "(5"},
		{"f83", "5. 8 DU.R", "", "not a word", "5. 8 UD.R", "       5"},
		{"f83", "5. DU.", "", "not a word", "5. UD.", "5 "},
		{"f83", "$1F 10 + .", "", "no $ prefix", "HEX 1F DECIMAL 10 + .", "41 "},
		{"f83", `: RD " 55" NUMBER D. ; RD`, "", "takes only the length, 2, for an address", "", ""},
		{"f83", `: P ." a   b  " 300 300 * . ; P`, "", "= 90000",
			`: P ." a   b  " 300 300 UM* D. ; P`, "a   b  90000 "},
		{"f83", "875. <# ASCII $ HOLD #S #> TYPE", "875$", "on the right", "875. <# #S ASCII $ HOLD #> TYPE", "$875"},
		{"f83", "13 2 BASE . DECIMAL", "", "BASE gives its address", "13 2 BASE ! . DECIMAL", "1101 "},
		{"f83", "VARIABLE X 7 X ! 1 2 X .", "", "X gives its address", "VARIABLE X 7 X ! 1 2 X @ .", "7 "},
		{"f83", "HEX $FF 10 + .", "", "no $ prefix", "HEX FF 10 + .", "10F "},
		{"f83", "2VARIABLE T 5. T 2! T D.", "", "T gives its address", "2VARIABLE T 5. T 2! T 2@ D.", "5 "},
		{"f83", "VARIABLE X VARIABLE Y X Y + .", "", "comes from the address", "", ""},
		{"f83", ": W S->D D. ; 5 W", "", "write S>D", ": W S>D D. ; 5 W", "5 "},
		{"f83", "-12345 MONEY", "", "needs a double", "-12345 S>D MONEY", "-$123.45"},
		{"f83", "-12345 0 MONEY", "$531.91", "widens -12345", "-12345 S>D MONEY", "-$123.45"},
		{"f83", "-5 50000 < .", "0 ", "only doubles can hold both", "", ""},
		{"f83", "50000 20000 MAX U.", "20000 ", "MAX sees -15536", "", ""},
		{"f83", "5. <# # ASCII . #S #> TYPE", "", "is never held", "5. <# # ASCII . HOLD #S #> TYPE", "0.5"},
		{"f83", "85. <# 37 EMIT #S #> TYPE", "%85", "at once", "85. <# 37 HOLD #S #> TYPE", "85%"},
		{"f83", "3725. <# # 6 BASE ! # ASCII : HOLD #S #> TYPE", "142:05", "leaves BASE at 6",
			"3725. <# # 6 BASE ! # DECIMAL ASCII : HOLD #S #> TYPE", "62:05"},
		{"f83", ": SIX 6 BASE ! ; : :00 # SIX # 58 HOLD ; 3725. <# :00 :00 #S #> TYPE", "1:42:05", "leaves BASE at 6",
			": SIX 6 BASE ! ; : :00 # SIX # DECIMAL 58 HOLD ; 3725. <# :00 :00 #S #> TYPE", "1:02:05"},
		{"f83", ": H HEX ; : .H H . ; 255 .H", "FF ", "leaves BASE at 16",
			": H HEX ; : .H H . DECIMAL ; 255 .H", "FF "},
		{"gforth", `s" 12" 1+ .`, "3 ", "takes only the length", "", ""},
		{"gforth", `1. <# # " " hold #s #> type`, "", "write BL", "", ""},
		{"gforth", `: n >number 2drop d. ; s" 78" n`, "", "needs 4 cells",
			`: n 0. 2swap >number 2drop d. ; s" 78" n`, "78 "},
		{"f83", "VARIABLE X 5 X ! X 1 + .", "", "address of X", "VARIABLE X 5 X ! X @ 1 + .", "6 "},
		{"f83", "8 42 .R", "", "width is the top cell", "42 8 .R", "      42"},
		{"f83", "5. <# #S #> COUNT TYPE", "", "for an address", "5. <# #S #> TYPE", "5"},
		{"f83", "1.25 10 DPL ?", "-1 ", "no longer tells of 1.25", "", ""},
		{"f83", ": .H HEX . ; 255 .H 10 .", "FF 10 ", "leaves BASE at 16",
			": .H HEX . DECIMAL ; 255 .H 10 .", "FF 10 "},
		{"f83", "-32768 ABS .", "-32768 ", "no positive twin", "-32768 ABS U.", "32768 "},
		{"f83", "40000 30000 > .", "0 ", "sees -25536", "40000 30000 U> .", "-1 "},
		{"f83", "12.50 3. D+ D.", "1253 ", "3. is 3 with DPL 0", "12.50 3.00 D+ D.", "1550 "},
		{"f83", "-7. TUCK DABS <# #S #> TYPE", "7", "sign was kept", "-7. TUCK DABS <# #S ROT SIGN #> TYPE", "-7"},
		{"f83", `." hello"`, "hello", "prints nothing outside a definition", ".( hello)", "hello"},
		{"f83", "100000. 40000 UM/MOD U. U.", "2 20000 ", "real F83 gets this wrong", "", ""},
		{"f83", "1000000. 2 UM/MOD . .", "", "real F83 goes on", "", ""},
		{"gforth", `5. <# s" kg" hold #s #> type`, "", "hold takes only the length", "", ""},
		{"gforth", `1234. <# # # # "," hold #s #> type`, "", "write ','", "", ""},
		{"gforth", "1e2z", "", `"z", character 4`, "", ""},
		{"gforth", `s" 123" s>number? .`, "-1 ", "leaves a flag", `s" 123" s>number? drop d.`, "123 "},
		{"gforth", `s" 12" >number 2drop d.`, "", "needs 4 cells", `0. s" 12" >number 2drop d.`, "12 "},
		{"gforth", `s" 12" 0. >number 2drop d.`, "", "other way round", `0. s" 12" >number 2drop d.`, "12 "},
		{"gforth", `0. s" -12" >number 2drop d.`, "0 ", "reads only digits", "", ""},
		{"figforth", "-75. SWAP OVER DABS <# #S ROT SIGN #> TYPE", "", "nothing signed",
			"-75. SWAP OVER DABS <# #S SIGN #> TYPE", "-75"},
		{"figforth", "300 300 * .", "24464 ", "= 90000", "300 300 U* D.", "90000 "},
		{"figforth", "65535 3+ .", "2 ", "65535 + 3 = 65538", "", ""},
		{"gforth", "2.5e .", "", ". needs 1 cell", "2.5e f.", "2.5 "},
		{"gforth", ": p <# # char . hold #s #> type ; 15. p", "", "needs a name",
			": p <# # [char] . hold #s #> type ; 15. p", "1.5"},
		{"gforth", ": p 3 0 do i 0 <<# #s #> type loop ; p", "012", "fills up",
			": p 3 0 do i 0 <<# #s #> type #>> loop ; p", "012"},
		{"gforth", `0. s" 123" >number 2drop .`, "0 ", "123 is one double", `0. s" 123" >number 2drop d.`, "123 "},
		{"wfroth", "-123 ABS <# #S SIGN #> A> TYPE", "123", "already removed", "-123 <# #S SIGN #> A> TYPE", "-123"},
		{"wfroth", "123 <# #S #> 45 . A> TYPE", "45145", `was "123"`, "123 <# #S #> A> TYPE 45 .", "12345"},
		{"strongforth", "-5. ABS DUP 0< SWAP <# #S SWAP SIGN #> TYPE", "5", "already removed",
			"-5. DUP 0< SWAP ABS <# #S SWAP SIGN #> TYPE", "-5"},
		{"strongforth", "3 5 - .", "65534 ", "3 - 5 = -2", "+3 5 - .", "-2 "},
		{"strongforth", "5 <# #S #> TYPE", "", "type mismatch", "5 S>D <# #S #> TYPE", "5"},
	} {
		d := dialect(t, c.dialect)
		run := record(t, engine.Program{Dialect: d, Text: c.source})
		said := complaints(run)
		if len(said) == 0 || len(run.Warnings()) > 1 || !strings.Contains(said[0], c.cause) ||
			c.printed != "" && run.Output() != c.printed {
			t.Errorf("%q printed %q and drew %q; want %q and one warning with %q", c.source, run.Output(), said,
				c.printed, c.cause)
			continue
		}
		if c.mended == "" {
			continue
		}
		if want := fmt.Sprintf("with `%s` it prints %q.", c.mended, c.prints); !strings.HasSuffix(said[0], want) {
			t.Errorf("%q drew %q; want it to end %q", c.source, said[0], want)
		}
		_, rest, _ := strings.Cut(c.source, "\n")
		again := record(t, engine.Program{Dialect: d, Text: c.mended + "\n" + rest})
		if again.Output() != c.prints || len(complaints(again)) > 0 {
			t.Errorf("%q printed %q and drew %q", c.mended, again.Output(), complaints(again))
		}
	}
}

func TestNothingIsGuessed(t *testing.T) {
	t.Parallel()
	for _, source := range []string{
		"5 + .", ".", "1 0 / .", "1 BASE ! 0 .", "125. <# # HOLD #S #> TYPE", ": P <# # ASCII HOLD #S #> TYPE ; 125. P",
		`: CHECK 0< ABORT" negative" ; -1 CHECK`, ": SPIN BEGIN AGAIN ; SPIN", "4294967296. D.",
		": F 1 10 1 DO I * LOOP ; F .", "300 300 * 1+ .", "300 300 * 400 400 * + .",
	} {
		said := complaints(record(t, engine.Program{Text: source}))
		if len(said) == 0 || strings.Contains(strings.Join(said, " "), "`") {
			t.Errorf("%q drew %q; want a cause and no remedy", source, said)
		}
	}
}

func TestWhatMayBeMeantIsNotCalledWrong(t *testing.T) {
	const want = "The picture ends with 19 still unconverted. #> drops it, so those digits do not appear. " +
		"If that is not meant, put `#S` before `#>`: with `1984. <# # # #S #> TYPE` it prints \"1984\"."
	if said := complaints(record(t, engine.Program{Text: "1984. <# # # #> TYPE"})); len(said) != 1 || said[0] != want {
		t.Errorf("got %q", said)
	}
}

func TestOnlyTheLearnersOwnTextIsBlamedAndEdited(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		program engine.Program
		want    string
	}{
		{engine.Program{Kind: engine.Out, Text: "5", Picture: "U."},
			"^The value to format is pushed as a double, .* with `D.` it prints \"5 \".$"},
		{engine.Program{Kind: engine.Out, Text: "-5", Picture: "<# #S #> TYPE", Base: 16},
			"with `TUCK DABS <# #S ROT SIGN #> TYPE` it prints \"-5\".$"},
		{engine.Program{Kind: engine.In, Text: "70000"}, "with `70000.` it leaves 70000 on top of the stack.$"},
		{engine.Program{Setup: []string{": P TUCK DABS <# #S SIGN #> TYPE ;", "1 DROP"}, Text: "-5. P"},
			"with `: P TUCK DABS <# #S ROT SIGN #> TYPE ;` it prints \"-5\".$"},
		{engine.Program{Text: "\uFEFF: P ( d -- ) \\ signed\r\n  TUCK DABS <# #S\r\n  SIGN #> TYPE ;\r\n-5. P"},
			"with `ROT SIGN #> TYPE ;` it prints \"-5\".$"},
		{engine.Program{Text: "12345. <# # # . HOLD #S #>"},
			"with `12345. <# # # ASCII . HOLD #S #>` it holds \"123.45\".$"},
		{engine.Program{Text: strings.Repeat("1 DROP ", 20) + "1.5 . " + strings.Repeat("1 DROP ", 20)},
			"Change `.` to `D.`: then it prints \"15 \".$"},
	} {
		said := complaints(record(t, c.program))
		if len(said) == 0 || !regexp.MustCompile(c.want).MatchString(said[0]) {
			t.Errorf("%q drew %q; want %s", c.program.Source(), said, c.want)
		}
	}
}

func TestAWarningThatFollowsFromAnotherIsDropped(t *testing.T) {
	run := record(t, engine.Program{Text: "70000 <# #S #> TYPE 1.5 ."})
	run.PostponeAdvice()
	if got := len(run.Warnings()); got != 2 || strings.Contains(run.Warnings()[0].Text, "`") {
		t.Fatalf("before the search there are the warnings %v; want two causes", run.Warnings())
	}
	for !run.AdviceReady() {
		runtime.Gosched()
	}
	if said := complaints(run); len(said) != 2 || !strings.Contains(said[0], "wraps to 4464") ||
		!strings.Contains(said[1], "underflow") {
		t.Errorf("after it there is %q", said)
	}
}

func TestSeparateCausesEachGetARemedy(t *testing.T) {
	said := complaints(record(t, engine.Program{Text: "70000 .\n1.5 ."}))
	if len(said) != 2 || !strings.Contains(said[0], "`70000. D.`") || !strings.Contains(said[1], "`1.5 D.`") {
		t.Errorf("got %q", said)
	}
}

func TestTheLearnersWordIsNamedFirst(t *testing.T) {
	for source, want := range map[string]string{
		": BOTH . U. ; 5 BOTH": "stack underflow: U. in BOTH needs 1 cell, " +
			"and the data stack is empty (found further in, at UM/MOD",
		": P 0 BASE ! 5 U. ; P":                     "division by zero at U. in P (further in, at UM/MOD",
		": P 30000 0 DO LOOP U. ; : Q P ; Q":        "stack underflow: U. in P runs out of cells. Further in, UM/MOD",
		": P 30000 0 DO LOOP ; P 1 2 BASE ! DROP .": "stack underflow: . runs out of cells.",
	} {
		if _, err := eval(engine.Program{Text: source}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v; want %q", source, err, want)
		}
	}
}

func TestMendLeavesTheLastWordToTheJudge(t *testing.T) {
	const model = ": .TWO <# # #S #> TYPE ;"
	p, inputs := engine.Program{Text: ": .TWO <# #S #> TYPE ;"}, []string{"7. .TWO", "123. .TWO"}
	if got := p.Mend(model, inputs,
		func(string) bool { return true }); got != "Put `#` before `#S`: with `"+model+"` it passes." {
		t.Errorf("got %q", got)
	}
	if got := p.Mend(model, inputs, func(string) bool { return false }); got != "" {
		t.Errorf("with every edit refused, got %q", got)
	}
}

func TestNoEditIsOfferedThatOnlySilencesAMistake(t *testing.T) {
	for _, source := range []string{
		": X 0. <# 90 0 DO 65 HOLD LOOP #> TYPE ; X", "1 IFF", "456 2 .R",
		": PN 0. BL WORD COUNT >NUMBER 2DROP D. ; PN 42",
	} {
		said := strings.Join(complaints(record(t, engine.Program{Text: source})), " ")
		if said == "" || strings.Contains(said, "with `") {
			t.Errorf("%q drew %q", source, said)
		}
	}
}

func TestProgramsThatResembleSlipsDrawNoWarning(t *testing.T) {
	for name, programs := range map[string][]string{
		"f83": {
			"VARIABLE BUF 10 ALLOT : CLIP BUF MAX BUF 9 + MIN ; 65 BUF 20 + CLIP C!", "VARIABLE V V 0 UD.",
			": X <# ASCII A 0 #S #> TYPE ; X", ": X <# # 6 BASE ! # #> DECIMAL TYPE 15 . ; 59. X",
			`: .BIN BASE @ >R 2 BASE ! 0 <# ." %" #S #> TYPE R> BASE ! ; 5 .BIN`,
			": BINARY 2 BASE ! ; : .B BINARY . ; : TABLE 4 0 DO I .B LOOP DECIMAL ; TABLE 10 .",
			": BIN 2 BASE ! ; : .B BIN 10 SPACES DECIMAL ; .B", "5. <# ASCII * DUP HOLD HOLD #S #> TYPE",
		},
		"gforth": {`s" abc" 2dup + 1- c@ emit`, `s" hello" 1- .s`, `s" abc" 2dup type 1-`},
		"wfroth": {"<# ASCII A #S #> A> TYPE"},
	} {
		for _, source := range programs {
			if run := record(t, engine.Program{Dialect: dialect(t, name), Text: source}); len(run.Warnings()) > 0 {
				t.Errorf("%s draws %v", source, run.Warnings())
			}
		}
	}
}
