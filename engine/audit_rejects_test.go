package engine_test

import (
	"math"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/testing/audit"
)

// falseClaim is a false sentence, and the step of a program that it might be said of.
type falseClaim struct {
	dialect, program string
	// in and token find the step: the last such one. With whole set, it is the word shown as one step.
	in, token string
	whole     bool
	sentence  string
}

// judge gives the auditor's verdicts on what was really said of a step, and on the falseClaim.
func (l falseClaim) judge(t *testing.T) (onTruth, onLie []string) {
	t.Helper()
	a := newAuditor()
	a.Samples = math.MaxInt16
	found := false
	for step := range a.Steps(record(t, engine.Program{Dialect: dialect(t, l.dialect), Text: l.program})) {
		if s := step.State; s.In == l.in && s.Token == l.token && step.Folded == l.whole {
			found = true
			onTruth = a.Judge(step, s.Effect, s.Reason, audit.Gaps{})
			onLie = a.Judge(step, l.sentence, "", audit.Gaps{})
			if strings.HasPrefix(l.sentence, `"`) && strings.Contains(l.sentence, `"  `) {
				onLie = a.JudgeDigitRow(step, l.sentence)
			}
		}
	}
	if !found {
		t.Fatalf("%q has no step %s in %q", l.program, l.token, l.in)
	}
	return onTruth, onLie
}

func TestAuditorRejectsFalseSentences(t *testing.T) {
	for _, l := range []falseClaim{
		{"f83", "42 .", "(.)", "0", false, "0 is a constant: it pushes 42."},
		{"f83", "4294967296.", "CONVERT", "D+", false, "429496729 × 10 + 6 = 0."},
		{"f83", "4294967296.", "CONVERT", "D+", false, `"6"  429496729 × 10 + 6 = 0`},
		{"f83", "70000", "", "70000", true, "70000, read in base 10, is the single 4464."},
		{"f83", ": MORE (NUMBER) 1. D+ -1 DPL ! ; ' MORE IS NUMBER 20", "", "20", true,
			"20, read in base 10, is the single 21."},
		{"f83", "300 300 *", "", "*", false, "300 × 300 = 24464."},
		{"f83", "300 300 *", "", "*", false, "300 × 300 = 90000."},
		{"f83", "300 300 *", "", "*", false,
			"300 × 300 = 90000, which does not fit in 16 signed bits, so it wraps to 24465."},
		{"f83", "30 30 *", "", "*", false, "30 × 30 = 900, which does not fit in 16 signed bits, so it wraps to 900."},
		{"f83", "30 30 *", "", "*", false, "90 × 10 = 900."},
		{"f83", "-32768 NEGATE", "", "NEGATE", false, "NEGATE turns -32768 into -32768."},
		{"strongforth", "3 5 -", "", "-", false, "3 - 5 = 65534."},
		{"f83", "-1. UD.", "", "UD.", false, "Into UD., with ud = -1."},
		{"f83", "-2147483648. DABS", "", "DABS", false, "The magnitude of -2147483648 is -2147483648."},
		{"f83", "-7 2 /", "", "/", false, "-7 ÷ 2 = -4."},
		{"f83", "-7 2 /", "", "/", false, "-7 ÷ 2 = -4 (rounded toward zero)."},
		{"f83", "-7 2 /", "", "/", false, "-7 ÷ 2 = -3 (rounded toward zero)."},
		{"f83", "47. 10 UM/MOD", "", "UM/MOD", false, "47 ÷ 10 = 7, remainder 4."},
		{"f83", "PAD 1 PAD PLACE", "", "PLACE", true, "PLACE copies 1 characters to PAD."},
		{"f83", "3 4 <", "", "<", false, "3 is not less than 4, so the flag is false."},
		{"f83", "ASCII A", "", "ASCII", false, `The code of "A" is 97.`},
		{"f83", "12. <# #", "", "#", true, `# took one digit off 12, leaving 1. The text is now "1".`},
		{"f83", "HEX", "", "HEX", true, "BASE is now 10."},
		{"f83", "1.25", "", "1.25", true, "DPL is 1, which means punctuation."},
		{"gforth", "12 .", "", ".", true, `. printed "12".`},
		{"figforth", "-5 1 +", "", "+", false, "-5 + 1 = 65533."},
		{"wfroth", "7 2 MOD", "", "MOD", false, "7 ÷ 2 = 1, remainder 3."},
	} {
		onTruth, onLie := l.judge(t)
		if len(onLie) == 0 {
			t.Errorf("%q: the auditor accepts: %s", l.program, l.sentence)
		}
		if len(onTruth) > 0 {
			t.Errorf("%q: the auditor rejects what is really said at %s: %v", l.program, l.token, onTruth)
		}
	}
}

func TestAuditorRefusesAValueThatNoRuleChecks(t *testing.T) {
	a := newAuditor()
	for step := range a.Steps(record(t, engine.Program{Text: "5 DUP"})) {
		if step.State.Token != "DUP" {
			continue
		}
		gaps := audit.Gaps{}
		for range 2 {
			problems := a.Judge(step, "A cell has room for 65536 values.", "", gaps)
			if len(problems) > 0 {
				t.Errorf("a number that never changes was refused: %v", problems)
			}
		}
		if len(a.Judge(step, "A cell has room for 256 values.", "", gaps)) == 0 {
			t.Error("a number that changes was accepted unchecked")
		}
		return
	}
	t.Error("DUP was not visited")
}
