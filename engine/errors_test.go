package engine_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestErrorsNameTheTokenTheLineAndTheCause(t *testing.T) {
	long := strings.Repeat("7", 255)
	for source, want := range map[string]string{
		"1 .\n\n  12X4 .":       `line 3: 12X4: not a word, and not a number in base 10: "X", character 3`,
		"DROP":                  "stack underflow: DROP needs 1 cell, and the data stack is empty",
		"1 5 PICK":              "stack underflow",
		": X BEGIN 1 AGAIN ; X": "data stack overflow",
		": X RECURSE ;\nX":      "line 2: X: return stack overflow at RECURSE in X",
		": X BEGIN AGAIN ; X":   "at the limit of 1000000 steps",
		": X BEGIN 0 9999 ERASE AGAIN ; : Y BEGIN PAD 9999 ERASE AGAIN ; Y": "more work than the limit",
		": X 5 >R ; X":                    "broken return stack: ; in X finds 5",
		": X R> DROP ; X":                 "finds no address to return to",
		": X 3 0 DO EXIT LOOP ; X":        "broken return stack",
		"5 >R":                            "ended with 1 cell on the return stack",
		"1234 EXECUTE":                    "1234, which is not the execution token",
		"DEFER X X":                       "has no action yet",
		"DEFER X ' X IS X X":              "deferred to itself",
		"1 0 /":                           "division by zero",
		"0 5 2 UM/MOD":                    "does not fit in one 16-bit cell",
		"5 0 BASE ! .":                    "BASE is 0",
		"5 1 BASE ! .":                    "BASE is 1",
		"0 BASE ! 5":                      "with BASE at 0",
		": X <# 81 0 DO 65 HOLD LOOP ; X": "room for 80 characters, and the next would land below HERE",
		"30000 ALLOT 30000 ALLOT":         "the dictionary is full",
		"-2 ALLOT":                        "into the system's own words",
		": X\n1 IF 2": "line 1: :: the definition of X is unfinished: it needs a ; at its end, " +
			"and the IF on line 2 has no THEN",
		": X BEGIN THEN ;":     "THEN needs IF, but the BEGIN on line 1 has no UNTIL",
		": X LOOP ;":           "LOOP has no DO before it",
		"1 IF":                 "only inside a colon definition",
		": X [ : Y":            "needs a ; before another starts",
		":":                    "needs a name",
		long + "7":             "a token may be 255 bytes long, and this one has 256",
		long[1:] + "X":         long[1:] + "X: not a word",
		"DUPP":                 "Did you mean DUP?",
		"1 2 SAWP":             "Did you mean SWAP?",
		"5. <##S":              "<# #S, with a space",
		"FF":                   "It would be a number in base 16.",
		"$FF":                  "F83 has no $ prefix: write HEX FF DECIMAL.",
		"+5":                   "F83 has no + sign: write 5.",
		": X [CHAR] . ;":       "F83 has no [CHAR]: write ASCII",
		`: X S" a" ;`:          `F83 has no S"`,
		"'A'":                  "write ASCII",
		"CAPS OFF 1 dup":       "write DUP",
		": X ( n -- ) : X 1 ;": "started twice",
		": X X ;":              "with ; first, or use RECURSE",
		"1 .\n 1\u200B2":       "U+200B (\\u200B), at line 2, column 3",
		"1\x1b[2J":             `1\x1B[2J`,
	} {
		_, err := eval(engine.Program{Text: source})
		if _, isForth := errors.AsType[*engine.Error](err); !isForth || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gave %v; want %.80q", source, err, want)
		}
	}
}

func TestAFaultKeepsTheHistory(t *testing.T) {
	c := atEnd(record(t, engine.Program{Text: "5 7 0 /"}))
	data, _ := c.Cells()
	if s := c.State(); s.Token != "/" || s.Err == nil || !slices.Equal(data, []engine.Cell{5, 7, 0}) {
		t.Fatalf("the run stopped at %+v with %v", s, data)
	}
	c.Back()
	if c.State().Token != "0" || c.State().Err != nil {
		t.Errorf("the step before is %+v", c.State())
	}
}

func TestTheLimitIsExact(t *testing.T) {
	for limit, fits := range map[engine.Limit]bool{0: true, 2: false, 3: true} {
		run, _ := (engine.Program{Text: "1 2 + \\ three steps"}).Record(limit)
		if (run.Err() == nil) != fits || run.OverLimit() == fits {
			t.Errorf("with a limit of %d the error is %v", limit, run.Err())
		}
	}
}

func TestALargeFileOnOneLineRuns(t *testing.T) {
	const repeats = 80_000
	got := mustEval(t, engine.Program{Text: strings.Repeat(`( x ) ." a" `, repeats)})
	if len(got) != repeats {
		t.Errorf("printed %d bytes", len(got))
	}
}

func TestRereadingAnUnclosedCommentEndsAtTheLimit(t *testing.T) {
	source := ": X BEGIN 0 >IN ! [COMPILE] ( AGAIN ;\nX\n" + strings.Repeat(" ", 1_000_000)
	_, err := (engine.Program{Text: source}).Eval(io.Discard, engine.EvalLimit)
	if err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("the error is %v", err)
	}
}

func TestStacksHoldAtLeast1024Cells(t *testing.T) {
	const source = ": FILLED 1024 0 DO I LOOP DEPTH . ; : DEEP ?DUP IF 1- RECURSE THEN ; FILLED 1024 DEEP"
	got := mustEval(t, engine.Program{Text: source})
	if got != "1024 " {
		t.Errorf("printed %q", got)
	}
}

func TestPastedTextReadsLikeCleanText(t *testing.T) {
	for source, want := range map[string]string{
		"\u22125 . \u20137 . 415\u2011424 D.":     "-5 -7 415424 ",
		"1\u00A02\u202F+\t.":                      "3 ",
		"\uFEFF1 . \\ note\r\n2 .\r3 .":           "1 2 3 ",
		": X .\u201D a \u2013 b\u201D ; X":        "a \u2013 b",
		": X .\" \u201Cq\u201D\u00A0\t\" ; X":     "\u201Cq\u201D\u00A0\t",
		"5 \u2019 . EXECUTE ASCII \u2212 EMIT":    "5 -",
		": X .\u201C a \u201Cb\u201D c\u201D ; X": "a \u201Cb\u201D c",
	} {
		var out strings.Builder
		report, err := engine.Program{Text: source}.Eval(&out, 0)
		onlyInString := strings.Contains(source, `."`)
		if out.String() != want || err != nil || len(report.Notices) == 0 != onlyInString {
			t.Errorf("%q printed %q with %v and the error %v; want %q", source, out.String(), report.Notices, err, want)
		}
	}
	for _, p := range []engine.Program{
		{Kind: engine.In, Text: "\u00A0\u22120.5"},
		{Kind: engine.Out, Text: "\u22125\u00A0"},
	} {
		run := record(t, p)
		if !strings.Contains(atEnd(run).State().Note(), "-5") || len(run.Notices()) == 0 {
			t.Errorf("%q ends with %q and the notices %v", p.Text, atEnd(run).State().Note(), run.Notices())
		}
	}
}
