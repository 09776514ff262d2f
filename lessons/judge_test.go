package lessons

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func shipped(t testing.TB, path string) *Exercise {
	t.Helper()
	id, name, _ := strings.Cut(path, "/")
	lesson, _ := Find(id)
	at := slices.IndexFunc(lesson.Pages, func(p Page) bool { return p.Exercise != nil && p.Exercise.Name == name })
	if at < 0 {
		t.Fatalf("there is no exercise %s", path)
	}
	return lesson.Pages[at].Exercise
}

func TestEveryShippedExerciseHasRanges(t *testing.T) {
	for _, lesson := range Course() {
		for _, page := range lesson.Pages {
			if e := page.Exercise; e != nil && len(e.ranges) == 0 {
				t.Errorf("%s/%s can be passed by luck", lesson.ID, e.Name)
			}
		}
	}
}

func TestLuckyAnswersGetTheSimplestCounterexample(t *testing.T) {
	for _, c := range []struct{ path, code, input, says string }{
		{"digit/hex-digit", ": HEX? 13 DIGIT NIP ;", "68 HEX? .", "comes from `DIGIT` in `HEX?`"},
		{
			"sign/signed", ": .SIGNED TUCK DABS <# #S ROT IF ASCII - ELSE ASCII + THEN HOLD #> TYPE ;",
			"65536. .SIGNED", `The sign is "-", and should be "+". The first wrong character made, "-", comes from ` +
				"`HOLD` in `.SIGNED`.",
		},
		{"digits/four", ": .FOUR <# # # # # OVER IF #S THEN #> TYPE ;", "655360000. .FOUR", "65536 still unconverted"},
		{
			"price-tag/price", ": .PRICE TUCK DABS <# # # 46 HOLD BEGIN # OVER 0= UNTIL 36 HOLD ROT SIGN #> TYPE ;",
			"65536000. .PRICE", "65536 still unconverted",
		},
		{
			"print-doubles/cheque", ": CHEQUE >R (D.) R> OVER - 0 MAX 0 ?DO 42 EMIT LOOP TYPE ;",
			"2147483648. 0 CHEQUE", "comes from `(D.)` in `CHEQUE`",
		},
		{
			"digits/four", `: .FOUR DROP DUP 7 = IF ." 0007" THEN DUP 1984 = IF ." 1984" THEN
				DUP 0= IF ." 0000" THEN 57920 = IF ." 123456" THEN ;`,
			"1. .FOUR", "Nothing is printed.",
		},
	} {
		e := shipped(t, c.path)
		j := e.Judge(c.code)
		if j.Grade != Failed || e.Grade(c.code) != Failed || passes(e, c.code) {
			t.Fatalf("%s gets %+v", c.code, j)
		}
		if f := j.Failure(); !f.Unshown || f.Program.Text != c.input || !strings.Contains(f.Problem, c.says) {
			t.Errorf("%s fails on %s: %s", c.code, f.Program.Text, f.Problem)
		}
	}
}

// These share no method with the solutions, so each also checks its solution over the whole range.
func TestOtherRightAnswersPass(t *testing.T) {
	const books = `: .BOOKS DUP 0< DUP >R IF ." (" DNEGATE THEN
		100 MU/MOD 0 UD.R ." ." 0 <# # # #> TYPE R> IF ." )" THEN ;`
	const bits = `: .BITS 16 0 DO I 4 MOD 0= I AND IF ." _" THEN DUP 0< IF ." 1" ELSE ." 0" THEN 2* LOOP DROP ;`
	for path, code := range map[string]string{
		"digit/hex-digit":  ": HEX? DUP 48 57 BETWEEN SWAP 65 70 BETWEEN OR ;",
		"doubles/seconds":  ": SECONDS 60 UM* 60 * SWAP 60 UM* ROT + ;",
		"dpl/widen":        ": WIDEN DPL @ 0< IF DUP 0< THEN ;",
		"digits/four":      `: .FOUR (UD.) 4 OVER - 0 MAX 0 ?DO ." 0" LOOP TYPE ;`,
		"sign/signed":      `: .SIGNED DUP 0< 0= IF ." +" THEN D. ;`,
		"money/books":      books,
		"traps/mend":       `: .PERCENT 0 .R ." %" ;`,
		"signed/left":      ": .L SWAP DUP 0 .R (.) NIP - SPACES ;",
		"gforth/bin":       `: BIN. BASE @ SWAP 2 BASE ! ." %" U. BASE ! ;`,
		"thousands/bits":   bits,
		"unsigned/width":   ": WIDTH 0 SWAP BEGIN 0 BASE @ UM/MOD NIP SWAP 1+ SWAP DUP 0= UNTIL DROP ;",
		"convert/multiply": ": UD* DUP ROT * -ROT UM* ROT 0 SWAP D+ ;",
	} {
		if j := shipped(t, path).Judge(code); j.Grade != Passed {
			t.Errorf("%s: %v %+v", path, j.Err, j.Failure())
		}
	}
}

func TestAnAnswerCanWorkAndSkipThePoint(t *testing.T) {
	e := shipped(t, "hold/boxed")
	for code, says := range map[string]string{
		`: BOXED ." [" EMIT ." ]" ;`:                               "works, but skips the point: it does not use HOLD",
		`: BOXED ( HOLD ) 0 IF HOLD THEN ." [" EMIT ." ]" ;`:       "does not use HOLD",
		`: BOXED 91 EMIT <# 93 HOLD HOLD 0 0 #> TYPE ;`:            "it uses EMIT",
		`: BOXED 91 ['] emit EXECUTE <# 93 HOLD HOLD 0. #> TYPE ;`: "it uses EMIT",
		`: BOXED ." [" <# 93 HOLD HOLD 0 0 #> TYPE ;`:              `it uses ."`,
		`: H hold ; : BOXED ( EMIT ) <# 93 H H 91 H 0. #> TYPE ;`:  "",
	} {
		j := e.Judge(code)
		if says == "" && j.Grade == Passed {
			continue
		}
		if j.Grade != SkipsPoint || e.Grade(code) != SkipsPoint || !strings.Contains(j.Failure().Problem, says) {
			t.Errorf("%s gets %+v", code, j)
		}
	}
}

func TestACrashIsNoRefusal(t *testing.T) {
	for _, start := range []string{header, header2} {
		e := mustParse(t, start+block("exercise", "name: x", "test: 1 X", "test: -1 X ==> error",
			`solution: : X DUP 0< ABORT" negative" ;`)).Pages[0].Exercise
		for body, want := range map[string]Grade{
			"ABORT": Passed, "BEGIN AGAIN": Failed, "BEGIN 1 AGAIN": Failed, "DUP RECURSE": Failed,
			"BEGIN DROP AGAIN": Failed, "<# BEGIN 1 HOLD AGAIN": Failed, "BEGIN 1 , AGAIN": Failed,
			"BEGIN 0 -1 TYPE AGAIN": Failed,
		} {
			if j := e.Judge(": X DUP 0< IF " + body + " THEN ;"); j.Grade != want {
				t.Errorf("%s gets %+v", body, j.Failure())
			}
		}
	}
}

func TestAFailureNamesTheWordAndItsStep(t *testing.T) {
	for _, c := range []struct{ path, code, says, token, held string }{
		{
			"dates/iso", ": .ISO <# # # 45 HOLD # 45 HOLD #S #> TYPE ;",
			`The "-" is in the wrong place: it has 3 digits after it, and should have 4. ` +
				"The first wrong character made, \"-\", comes from the 2nd `HOLD` in `.ISO`.", "HOLD", "-2-25",
		},
		{"digits/four", ": .FOUR <# # # # # #S #> TYPE ;", "There is an extra leading zero.", "#S", "00007"},
		{"wfroth/cents", ": .CENTS <# # # 44 HOLD #S SIGN #> A> TYPE ;", `"," where "." belongs`, "HOLD", ",45"},
		{"digits/four", ": .FOUR <# # # # #S #> TYPE 9 ;", "The top cell comes from `9` in `.FOUR`.", "9", "0007"},
		{"digits/four", ": .FOUR <# # # # #S #> TYPE HEX ;", "last changed by `HEX` in `.FOUR`.", "HEX", "0007"},
		{"digits/four", ": .FOR <# # # # #S #> TYPE ;", "needs a word called `.FOUR`", ".FOUR", ""},
	} {
		failure := shipped(t, c.path).Judge(c.code).Failure()
		at := outcomeOf(failure.Program).run.Cursor()
		at.Seek(failure.Step)
		if !strings.Contains(failure.Problem, c.says) || at.Maker().Token != c.token || at.State().Held != c.held {
			t.Errorf("%s: %s At %+v, holding %q", c.code, failure.Problem, at.Maker(), at.State().Held)
		}
	}
}

func TestAnEndlessLoopOpensNearItsStart(t *testing.T) {
	failure := shipped(t, "digits/four").Judge(": .FOUR BEGIN 2DUP 2DROP AGAIN ;").Failure()
	if failure.Step == 0 || failure.Step > 10 {
		t.Errorf("it opens at step %d", failure.Step)
	}
}

func TestAdviceBearsOnTheTest(t *testing.T) {
	for _, c := range []struct{ path, code, edit string }{
		{"hold/boxed", ": BOXED 0. <# ASCII ] HOLD HOLD ASCII [ HOLD #> TYPE ;", "Put `ROT` before"},
		{"hold/boxed", ": BOXED 0. <# HOLD ASCII [ HOLD #> TYPE ;", ""},
		{"doubles/seconds", ": SECONDS 3600 * ;", "`UM*`"},
		{"number/binary", ": %NUMBER (NUMBER) ;", ""},
	} {
		e := shipped(t, c.path)
		hint := e.LastHint(c.code)
		if !strings.Contains(hint, c.edit) || (hint == "") != (c.edit == "") {
			t.Errorf("%s gets the hint %q", c.code, hint)
		}
		program := e.Judge(c.code).Failure().Program
		causes := outcomeOf(program)
		run, _ := program.Record(stepLimit)
		for i, w := range run.Warnings() {
			if added := strings.TrimPrefix(w.Text, causes.warnings[i].Text); added != "" && added != " "+hint {
				t.Errorf("in the stepper, %s is told: %s", c.code, added)
			}
		}
		c := run.Cursor()
		c.Seek(run.Steps())
		if fault := c.State().Err; fault != nil && fault.Hint != hint {
			t.Errorf("in the stepper, the error has the hint %q", fault.Hint)
		}
	}
}

func TestABuriedCharacterIsNotBlamedOnThePoint(t *testing.T) {
	for start, place := range map[string]string{"0.": "cell 3", "0 0": "cell 3", "0": "cell 2"} {
		code := ": BOXED " + start + " <# ASCII ] HOLD HOLD ASCII [ HOLD #> TYPE ;"
		problem := shipped(t, "hold/boxed").Judge(code).Failure().Problem
		says := `"X" is buried: it is ` + place + " from the top when the 2nd `HOLD` in `BOXED` takes the 0."
		if !strings.HasSuffix(problem, says) {
			t.Errorf("%s is told: %s", code, problem)
		}
	}
}

func TestTheLastHintPassesTheWholeRange(t *testing.T) {
	e := shipped(t, "digit/hex-digit")
	if hint := e.LastHint(": HEX? 13 DIGIT NIP ;"); !strings.Contains(hint, "`16`") || e.LastHint(e.Solution) != "" {
		t.Errorf("the hint is %q", hint)
	}
}

func BenchmarkGradeTheCourse(b *testing.B) {
	course := Course()
	for b.Loop() {
		for _, lesson := range course {
			for _, page := range lesson.Pages {
				if page.Exercise != nil {
					page.Exercise.Grade(page.Exercise.Solution)
				}
			}
		}
	}
}

func TestANewcomersSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ path, code, says string }{
		{"picture/kilograms", `: .KG <# "g" HOLD #S #> TYPE ;`, "write ASCII and then the character"},
		{"picture/kilograms", ": .KG <# g HOLD #S #> TYPE ;", "write ASCII g"},
		{"picture/kilograms", ": .KG <# ### #S #> TYPE ;", "write # # #"},
		{"picture/kilograms", ": .KG <# ASCII kg HOLD # # # 46 HOLD #S #> TYPE ;",
			`only the first character of kg, "k"`},
		{"stack/append", ": APPEND ( u digit -- u2 ) u 10 * digit + ;", "only a name in the stack comment"},
		{"stack/append", ": APPEND SWAP 10* + ;", "10 *, with a space"},
		{"stack/append", ": APPEND SWAP 10 * + . ;", "test's own `.` finds too few cells"},
		{"minus/thermometer", ": .TEMP TUCK ABS <# # ASCII . HOLD #S ROT SIGN #> TYPE ;", "ABS takes its high cell"},
		{"price-tag/price", "TUCK DABS <# #S #> TYPE", "start with `: .PRICE`"},
	} {
		j := shipped(t, c.path).Judge(c.code)
		said := fmt.Sprint(j.Err)
		if j.Err == nil {
			said = j.Failure().Problem
		}
		if !strings.Contains(said, c.says) {
			t.Errorf("%q is told %q; want %q", c.code, said, c.says)
		}
	}
}
