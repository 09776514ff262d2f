package strongforth_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/forthnum/forthnum/engine"
)

// untyped describes the first cell of any step that lacks a type of the right size.
func untyped(run *engine.Run) string {
	steps, _ := run.Walk(engine.AllSteps)
	for c := range steps {
		data, _ := c.Stacks(100)
		for _, item := range data.Items {
			head, _, _ := strings.Cut(item.Type, " ")
			double := strings.HasSuffix(head, "DOUBLE") || strings.Contains(head, "FAR-")
			if head == "" || double != (item.Parts == 2) {
				s := c.State()
				return "after " + s.Token + " in " + s.In + ", " + item.Label + " has the type \"" + item.Type + `"`
			}
		}
	}
	return ""
}

func TestEveryCellHasItsTypeAtEveryStep(t *testing.T) {
	var programs []engine.Program
	for _, text := range []string{
		manualDefinitions + `-7 4 .R 9. . TRUE . " a" TRANSIENT TYPE`,
		`-7 4 .R 7 +4 .R CHAR x . 1 2 < . ." a" CR 5. CAST SIGNED CAST DOUBLE -1. VARIABLE V V @`,
		`: T ( DOUBLE -- 1ST ) >R 2 0 DO I CASE 0 OF 5. . ENDOF ENDCASE LOOP R@ DROP R> ; -5. T`,
	} {
		programs = append(programs, program(t, engine.Line, text))
	}
	for _, token := range []string{"12", "+12", "-12.", "12.", "1x"} {
		programs = append(programs, program(t, engine.In, token))
	}
	for _, picture := range engine.Pictures() {
		p := program(t, engine.Out, "1234567890")
		p.Picture = picture
		programs = append(programs, p)
	}
	for _, p := range programs {
		fault := untyped(record(t, p))
		if fault != "" {
			t.Errorf("%.60q: %s", p.Source(), fault)
		}
	}
}

// Each word is kept only if the checker accepts it, so the programs get far.
func TestAcceptedCodeKeepsTypesAndCellsInStep(t *testing.T) {
	words := strings.Fields(`
		DUP DROP SWAP OVER ROT -ROT NIP TUCK + - * / /MOD */ M* S>D D>S ABS NEGATE MIN < = 0= 0< AND 1+ @ <# # #S #>
		SIGN HOLD . BASE TRANS-TOP BL TRUE 7 -3 70000. -9.`)
	words = append(words, "CAST SIGNED", "CAST DOUBLE")
	rapid.Check(t, func(rt *rapid.T) {
		text := "5 -6. 8"
		for _, word := range rapid.SliceOfN(rapid.SampledFrom(words), 4, 12).Draw(rt, "words") {
			err := runLine(t, text+" "+word).Err()
			if err == nil {
				text += " " + word
			} else if strings.Contains(err.Error(), "underflow") {
				rt.Fatalf("%q got past the checker: %v", text+" "+word, err)
			}
		}
		fault := untyped(runLine(t, text))
		if fault != "" {
			rt.Fatalf("%q: %s", text, fault)
		}
	})
}

func TestLabelsTravelWithWholeItems(t *testing.T) {
	run := runLine(t, "BASE 70000. 7 /MOD ROT SWAP")
	c := run.Cursor()
	c.Seek(run.Steps())
	data, _ := c.Stacks(4)
	var got []string
	for _, item := range data.Items {
		got = append(got, item.Label+" "+item.Type)
	}
	want := "remainder UNSIGNED, address of BASE DATA -> UNSIGNED, quotient UNSIGNED-DOUBLE, quotient UNSIGNED-DOUBLE"
	if strings.Join(got, ", ") != want {
		t.Errorf("the cells are %q, want %s", got, want)
	}
}

func TestTheStepSaysWhichVersionWasChosen(t *testing.T) {
	for _, e := range []example{
		{"-5. .", "The version for SIGNED-DOUBLE is chosen: of the 6, it is the newest that accepts the type on top."},
		{"5 .", "accepts UNSIGNED, a kind of SINGLE. Newer ones want FLAG, CHARACTER, SIGNED or SIGNED-DOUBLE."},
		{"5 .", "The version for DOUBLE is chosen"},
		{"-5 3 .R", "The version for SIGNED INTEGER is chosen"},
		{": T ( CHARACTER -- ) . ; BL T", "The version for CHARACTER is chosen"},
		{"-1 +1 <", "The version for SIGNED 1ST is chosen"},
	} {
		found := false
		for c := runLine(t, e.text).Cursor(); c.Next() && !found; {
			found = strings.Contains(c.State().Reason, e.want)
		}
		if !found {
			t.Errorf("no step of %q says %q", e.text, e.want)
		}
	}
}

func TestMistakesThatTypesCannotCatchDrawWarnings(t *testing.T) {
	for _, e := range []example{
		{"70000", "wraps to 4464"},
		{"-40000", "wraps to 25536"},
		{"+40000 .", "too big to be signed"},
		{"-5. <# #S #> TYPE", "reads the negative double -5 as unsigned"},
		{"-5 S>D <# #S #> TYPE", "DUP 0< SWAP ABS"},
		{"5. <# TRUE SIGN #S #> TYPE", "comes before the digits"},
		{"123. <# # #> TYPE", "12 still unconverted"},
		{"12. <# # 7 . #S #> TYPE", "ran a picture of its own"},
		{"12. <# #S #> 99 . TYPE", "overwritten"},
		{"5. CAST NUMBER-DOUBLE #", "without <#"},
		{"HEX BASE @ .", "prints as 10"},
		{"12345 3 .R", "too narrow"},
		{"1 BASE !", "With BASE at 1"},
	} {
		warnings := runLine(t, e.text).Warnings()
		if len(warnings) != 1 || !strings.Contains(warnings[0].Text, e.want) {
			t.Errorf("%q drew the warnings %v; want one with %q", e.text, warnings, e.want)
		}
	}
}

func TestSoundPicturesStayQuiet(t *testing.T) {
	expectOutput(t, []example{
		{"4000000000. <# #S #> TYPE", "4000000000"},
		{"-2147483648. DUP 0< SWAP ABS <# #S SWAP SIGN #> TYPE", "-2147483648"},
		{"-1. CAST UNSIGNED-DOUBLE 1 - <# #S #> TYPE", "4294967294"},
		{": CENTS ( SIGNED -- ) DUP 0< SWAP ABS S>D <# # # [CHAR] . HOLD #S SWAP SIGN #> TYPE ; -5 CENTS", "-0.05"},
	})
}

func BenchmarkBoot(b *testing.B) {
	p := program(b, engine.Line, "")
	for b.Loop() {
		record(b, p)
	}
}
