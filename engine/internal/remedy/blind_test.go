package remedy_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

// The programs in testdata were written by a model that had not seen the advice. The rules
// were not fitted to the set "fresh".

func blindSets() []string { return []string{"first", "second", "third", "fresh"}[:sweep.Count(2, 4)] }

func blindPrograms(t *testing.T, name string) [][]string {
	t.Helper()
	raw, err := os.ReadFile("testdata/" + name + ".tsv")
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for i, line := range strings.Split(strings.TrimSuffix(string(raw), "\n"), "\n") {
		if i%sweep.Count(4, 1) == 0 {
			rows = append(rows, strings.Split(line, "\t"))
		}
	}
	return rows
}

// evaluated is what a line prints, and all that is said about it.
func evaluated(dialect, line string) (p engine.Program, output string, said []string, err error) {
	d, _ := engine.DialectNamed(dialect)
	var out strings.Builder
	p = engine.Program{Dialect: d, Text: line}
	report, err := p.Eval(&out, engine.RecordLimit)
	for _, w := range report.Warnings {
		said = append(said, w.Text)
	}
	if err != nil {
		said = append(said, err.Error())
	}
	return p, strings.TrimRight(out.String(), " \r\n"), said, err
}

func prints(dialect, line, want string) bool {
	_, output, _, err := evaluated(dialect, line)
	return err == nil && output == want
}

// isDeparture is true of a remark that the real system does otherwise, which is no false alarm.
func isDeparture(said string) bool { return strings.Contains(said, "he real F83") }

// atLeast holds a share to its aim. A sample is too small for that, so it only has to come near.
func atLeast(t *testing.T, what string, count, of, percent int) {
	t.Helper()
	t.Logf("%s: %d of %d", what, count, of)
	if of == 0 || count*100 < of*(percent-sweep.Count(12, 0)) {
		t.Errorf("%s: that is under %d%%", what, percent)
	}
}

func TestUnaskedAdviceOnBlindSlips(t *testing.T) {
	shown := regexp.MustCompile("with `(.*)` it ")
	for _, set := range blindSets() {
		slips, spoken, offered, cured := blindPrograms(t, "slips-"+set), 0, 0, 0
		for _, slip := range slips {
			_, want, _, _ := evaluated(slip[0], slip[2])
			_, _, said, _ := evaluated(slip[0], slip[1])
			if len(said) == 0 {
				t.Logf("silent: %s", slip)
				continue
			}
			spoken++
			if edit := shown.FindStringSubmatch(strings.Join(said, "\n")); edit != nil {
				if offered++; prints(slip[0], edit[1], want) {
					cured++
				} else {
					t.Logf("no cure: %s\n%s", slip, said)
				}
			}
		}
		sound, quiet := blindPrograms(t, "sound-"+set), 0
		for _, program := range sound {
			_, _, said, _ := evaluated(program[0], program[1])
			if len(slices.DeleteFunc(said, isDeparture)) == 0 {
				quiet++
			} else {
				t.Logf("false alarm: %s\n%s", program, said)
			}
		}
		atLeast(t, set+", slips spoken of", spoken, len(slips), 85)
		atLeast(t, set+", edits that cure", cured, offered, 95)
		atLeast(t, set+", sound programs left alone", quiet, len(sound), 95)
	}
}

func TestAWantedTextMendsBlindSlips(t *testing.T) {
	for _, set := range blindSets() {
		slips, mended := blindPrograms(t, "slips-"+set), 0
		for _, slip := range slips {
			_, want, _, _ := evaluated(slip[0], slip[2])
			p, _, _, _ := evaluated(slip[0], slip[1])
			switch advice, found := p.MendFor(engine.Wish{Want: want}); {
			case advice == "":
				t.Logf("not mended: %s", slip)
			case !prints(slip[0], found.Text, want):
				t.Errorf("%s is mended as %s, which does not print %q", slip[1], found.Text, want)
			default:
				mended++
			}
		}
		atLeast(t, set+", slips mended", mended, len(slips), 80)
	}
}

func TestTheWantedTextIsNeverWrittenIn(t *testing.T) {
	for line, want := range map[string]string{
		"5 .": "6", "7 .": "0", "3 4 + .": "10", `." yes"`: "no", "66 EMIT": "A",
		"5. <# #S #> TYPE": "57", "9 2 .R": "12",
	} {
		if advice, _ := (engine.Program{Text: line}).MendFor(engine.Wish{Want: want}); advice != "" {
			t.Errorf("%s is made to print %s: %s", line, want, advice)
		}
	}
}
