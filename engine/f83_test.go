package engine_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestF83ForALearnersOwnWords(t *testing.T) {
	for source, want := range map[string]string{
		"HERE U. PAD U. DPL ? .S": "26332 26412 -1 Empty ",
		"1 2 -3 .S":               "      1       2   65533 ",
		": S DUP 0< IF .\" -\" ELSE .\" +\" THEN DROP ; -1 S 1 S":           "-+",
		": C BEGIN DUP . 1- DUP 0= UNTIL DROP ; 3 C":                        "3 2 1 ",
		": T 3 1 DO 3 1 DO I J * . LOOP LOOP ; T":                           "1 2 2 4 ",
		": D 0 6 DO I . -3 +LOOP ; D":                                       "6 3 0 ",
		": U 7 0 DO I . 3 +LOOP ; U":                                        "0 3 6 ",
		": W -32767 32766 DO I . LOOP ; W":                                  "32766 32767 -32768 ",
		": L 9 0 DO I 2 = IF LEAVE THEN I . LOOP ; L":                       "0 1 ",
		": Z 0 0 ?DO 1 . LOOP 2 . ; Z":                                      "2 ",
		": F DUP 1 > IF DUP 1- RECURSE * THEN ; 7 F .":                      "5040 ",
		": A R> DROP ; : B 1 . A 2 . ; : C B 3 . ; C":                       "1 3 ",
		"VARIABLE V 5 V ! 2 V +! V ? 9 CONSTANT K K .":                      "7 9 ",
		"2VARIABLE V 70000. V 2! V 2@ D. V @ . 1.5 2CONSTANT K K D.":        "70000 1 15 ",
		": ARRAY CREATE 2* ALLOT DOES> SWAP 2* + ; 4 ARRAY A 7 2 A ! 2 A ?": "7 ",
		"DEFER SHOW ' U. IS SHOW -1 SHOW : SET ['] . IS SHOW ; SET -1 SHOW": "65535 -1 ",
		": S \" ab c\" TYPE ASCII x EMIT ; S ( no ) (S no ) \\ 5 .":         "ab cx",
		": X ( a comment\nover two lines ) 1 . ; X":                         "1 ",
		": K [ 6 7 * ] LITERAL . ; K":                                       "42 ",
		": ENDIF [COMPILE] THEN ; IMMEDIATE : X IF 1 . ENDIF ; 1 X 0 X":     "1 ",
		": X 1 ; : X X 1+ ; X . FORGET X X .":                               "2 1 ",
		": X 10 ; HEX X . DECIMAL HERE 26332 > .":                           "A -1 ",
		"-7 2 / . -7 2 MOD . 30000 3 4 */ . -7. 2 M/MOD . . -32768 -1 / .":  "-4 1 22500 -4 1 -32768 ",
		"1 2 3 2 PICK . 2 ROLL . . . 5 NOT . 0 ?DUP DEPTH .":                "1 1 3 2 -6 1 ",
		"PAD 5 65 FILL 66 PAD C! PAD PAD 1+ 3 CMOVE PAD 5 TYPE":             "BBBBA",
		": X \" hi\" PAD PLACE ; X PAD COUNT TYPE":                          "hi",
		"1 . BYE 2 .": "1 ",
	} {
		got, err := eval(engine.Program{Text: source})
		if got != want || err != nil {
			t.Errorf("%q printed %q with error %v, want %q", source, got, err, want)
		}
	}
}

func TestDigitShowsEachDecision(t *testing.T) {
	for source, want := range map[string][]string{
		"47 10 DIGIT": {"AL = 47 - 48 = -1, which does not fit in 8 unsigned bits, so it wraps to 255",
			"JB jumps to FAIL", "This is FAIL"},
		"58 16 DIGIT": {"10 is greater than 9", "10 is below 17, so JB jumps to FAIL"},
		"56 8 DIGIT":  {"8 is not greater than 9", "8 is not below 8, so JAE jumps to FAIL"},
		"70 16 DIGIT": {"AL = 70 - 48 - 7 = 15", "15 is below 16, so JAE does not jump", "pushes DX, 15, and AX, -1"},
	} {
		notes := allNotes(t, engine.Program{Text: source})
		for _, part := range want {
			if !strings.Contains(notes, part) {
				t.Errorf("%s is never explained with %q:\n%s", source, part, notes)
			}
		}
	}
}

func allNotes(t *testing.T, p engine.Program) string {
	t.Helper()
	var notes strings.Builder
	steps, _ := record(t, p).Walk(engine.WordSteps)
	for c := range steps {
		notes.WriteString(c.State().Note() + "\n")
	}
	return notes.String()
}

func TestEveryStepOfAChapterWordHasALiveValue(t *testing.T) {
	chapter := strings.Fields(`DIGIT FAIL DOUBLE? CONVERT (NUMBER?) NUMBER? (NUMBER) HOLD <# #> SIGN # #S
		(U.) U. U.R (.) . .R (UD.) UD. UD.R (D.) D. D.R HEX DECIMAL OCTAL PAD`)
	seen := map[string]bool{}
	for _, p := range append(tour(t, engine.Dialect{}), engine.Program{Text: "OCTAL"}) {
		steps, _ := record(t, p).Walk(engine.AllSteps)
		for c := range steps {
			s := c.State()
			seen[s.In] = true
			entersWithNothing := c.Entering() && !strings.Contains(s.Effect, "with")
			live := strings.ContainsAny(s.Effect, `0123456789"`) || strings.Contains(s.Effect, "true") ||
				strings.Contains(s.Effect, "false")
			if !live && !entersWithNothing && s.Err == nil &&
				strings.Contains(" "+strings.Join(chapter, " ")+" ", " "+s.In+" ") {
				t.Fatalf("%s in %s has no value in %q", s.Token, s.In, s.Effect)
			}
		}
	}
	for _, word := range chapter {
		if !seen[word] {
			t.Errorf("no step was taken inside %s", word)
		}
	}
}

func TestTheLastStepSumsUp(t *testing.T) {
	for _, c := range []struct {
		program engine.Program
		want    string
	}{
		{engine.Program{Kind: engine.In, Text: "123.45"},
			`is the double 12345, with DPL 2. The interpreter keeps both cells: low 12345, high 0.`},
		{engine.Program{Kind: engine.In, Text: "-1.5"}, `low 65521, high -1.`},
		{engine.Program{Kind: engine.In, Text: "70000"},
			`converts to the double 70000, with DPL -1. The interpreter keeps one cell, 4464.`},
		{engine.Program{Kind: engine.In, Text: "2"}, `"2" is also a constant`},
		{engine.Program{Kind: engine.In, Text: "128", Base: 8}, `"8", character 3, is no digit in this base`},
		{engine.Program{Kind: engine.In, Text: "1:5"}, `":", character 2, is neither a digit nor one of the marks`},
		{engine.Program{Kind: engine.In, Text: "-."}, `it has no digit at all`},
		{engine.Program{Kind: engine.In, Text: "-XY"}, `"X", character 2,`},
		{engine.Program{Kind: engine.Out, Text: "-75", Base: 16}, `printed "-4B "`},
		{engine.Program{Kind: engine.Out, Text: "75", Picture: "<# #S #>"}, `the held text is "75"`},
	} {
		note := atEnd(record(t, c.program)).State().Note()
		if !strings.Contains(note, c.want) {
			t.Errorf("%q ends with %q, want %q", c.program.Source(), note, c.want)
		}
	}
}
