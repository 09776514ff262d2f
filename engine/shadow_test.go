package engine_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func shadowWarning(run *engine.Run) string {
	for _, w := range run.Warnings() {
		if strings.Contains(w.Text, "For the number") {
			return w.Text
		}
	}
	return ""
}

func TestANameThatCouldBeANumberIsNoMistake(t *testing.T) {
	for _, source := range []string{
		": .3 3 .R ; 5 .3", ": .3 ( n -- ) 3 .R ; : T 5 .3 ; T", ": 10. 10 . ; 10.", "VARIABLE ACC HEX 5 ACC ! ACC @ .",
		"HEX CREATE FEED 4 ALLOT FEED DROP", "5 CONSTANT FEE HEX FEE .", ": ADD + ; HEX 1 2 ADD .", "7 CONSTANT 7 7 .",
		": N 5 ; 36 BASE ! N .", "HEX 5 D.", "HEX 0A 0B 0CC 0ED C D",
	} {
		warning := shadowWarning(record(t, engine.Program{Text: source}))
		if warning != "" {
			t.Errorf("%q has the warning %q", source, warning)
		}
	}
}

func TestAWordThatPassesForANumberIsReported(t *testing.T) {
	for source, want := range map[string]string{
		": FACE 1 ; HEX FACE":           "write `0FACE`.",
		": FACE 1 ; : 0FACE ; HEX FACE": "write `00FACE`.",
		": -5 77 ; -5":                  "write `-05`.",
		"8 CONSTANT 7 7":                "write `07`.",
	} {
		warning := shadowWarning(record(t, engine.Program{Text: source}))
		if !strings.HasSuffix(warning, want) {
			t.Errorf("%q has the warning %q; want %q", source, warning, want)
		}
	}
}
