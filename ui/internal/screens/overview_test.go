package screens

import (
	"os"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screens/lesson"
)

func TestTheOverviewIsWrittenARowAtATime(t *testing.T) {
	d := plain(t, in("123.45")).shows("a row for each digit, press z").keys("z").shows("row 0 of 8", "z zooms into")
	d.keys("right right right right right").settle().shows(`"3" 12 × 10 + 3 = 123 123 DPL -1`, "count from here")
	d.lacks("1234").keys("right").settle().shows(`› "4" 123 × 10 + 4 = 1234 123.4 DPL 1`)
	d.keys("left").settle().lacks("1234").keys("N").shows("row 4 of 8").keys("end right").shows("row 8 of 8")
}

func TestZoomingKeepsThePlace(t *testing.T) {
	d := plain(t, out("-12345", "money")).keys("z right right right right z").settle().shows("ASCII").lacks("Overview")
	step := d.keys("right").settle().text()
	d.keys("z").shows("row 4 of 11", `› HOLD "."`)
	if again := d.keys("z").text(); again != step {
		t.Errorf("zooming out and in went from\n%s\nto\n%s", step, again)
	}
	d.keys("z right down z").shows("row 5 of 11")
}

func TestEveryRowCanBeZoomedInto(t *testing.T) {
	for _, text := range []string{"12 34 +", "7 .S", "70000 . 5 <# #S", ""} {
		d := plain(t, forth(text)).keys("z")
		for previous := ""; ; {
			row := d.keys("right").settle().text()
			if row == previous {
				break
			}
			previous = row
			if back := d.keys("z z").settle().text(); back != row {
				t.Fatalf("zooming in and out went from\n%s\nto\n%s", row, back)
			}
		}
	}
}

func TestAClickerFinishesAConversion(t *testing.T) {
	presses := strings.Repeat("pgdown ", 15)
	plain(t, presenting(in("123.45"))).keys(presses).settle().shows("row 8 of 8")
	plain(t, presenting(out("-12345", "money"))).keys(presses).settle().shows("row 11 of 11", "-$123.45")
}

func TestWarningsAndErrorsAreAtTheirRows(t *testing.T) {
	d := plain(t, forth("12 <# #S")).keys("z right").settle().lacks("needs a double")
	d.keys("!").settle().shows("row 2 of 3", "› #S ! #S needs a double").keys("end").shows("✗ stack underflow")
}

func TestSavingTakesWhatIsOnScreen(t *testing.T) {
	t.Chdir(t.TempDir())
	plain(t, in("123.45")).keys("s z s").shows("Saved handout-f83-123-45-overview.md")
	steps, _ := os.ReadFile("handout-f83-123-45.md")
	rows, _ := os.ReadFile("handout-f83-123-45-overview.md")
	if len(rows) == 0 || len(rows) > len(steps)/4 {
		t.Errorf("the overview has %d bytes, and the steps have %d", len(rows), len(steps))
	}
}

func TestTypingReplacesTheValueInWhatIf(t *testing.T) {
	d := plain(t, out("-12345", "money"))
	d.keys("c 5 0 enter end").shows(`"$0.50"`)
	d.keys("c left 7 enter end").shows(`"$5.70"`)
	d.keys("c tab time enter end").shows(`"0:09:30"`)
}

func overviewScript(format string, fields ...string) (*lessons.Lesson, []lessons.Fault) {
	return lessons.Parse("# Mine\n~~~lesson\nformat: " + format + "\n~~~\n" + machinePage(fields...))
}

func TestALessonShowsTheOverview(t *testing.T) {
	script, faults := overviewScript("3", "in: 1.23", "go: row 4", "point: overview", "expect: dpl 1")
	if faults = append(faults, script.Check()...); len(faults) > 0 {
		t.Fatal(faults)
	}
	plain(t, playing(script)).shows(`› "2" 1 × 10 + 2 = 12`).lacks("123").keys("tab").shows("row 4 of 6")

	if _, faults := overviewScript("2", "in: 1", "go: row", "point: overview"); len(faults) != 2 {
		t.Errorf("format 2 has the faults %v", faults)
	}
	long, _ := overviewScript("3", "out: 4000000000", "base: 2", "go: end", "point: overview")
	if misfits := lesson.Misfits(long); len(misfits) != 1 || !strings.Contains(misfits[0].Message, "overview is cut") {
		t.Errorf("32 digits have the misfits %v", misfits)
	}
}

// BenchmarkOverviewKeyToFrame is one key and its frame, in the overview of a million steps.
func BenchmarkOverviewKeyToFrame(b *testing.B) {
	d := longRun(b).keys("z")
	keys := [2]string{"l", "h"}
	for _, at := range [][2]string{{"start", "g llllllllll"}, {"end", "G hhhhh"}} {
		d.keys(at[1])
		b.Run(at[0], func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				d.write(keys[i%2])
			}
		})
	}
}
