package screens

import (
	"os"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screens/lesson"
)

func TestTheRowsAreWrittenOneAtATime(t *testing.T) {
	d := plain(t, in("123.45")).shows("row 1 of 8", `›start on "123.45"`).keys("left").shows("row 1 of 8")
	d.keys("right right right right").settle().shows(`"3" 12 × 10 + 3 = 123 -1`, `"." a mark: total 123 0`)
	d.lacks("1234").keys("right").settle().shows(`›CONVERT "4" 123 × 10 + 4 = 1234 1`, "*DPL 1")
	d.keys("left").settle().lacks("1234").keys("N").shows("row 4 of 8").keys("end right").shows("row 8 of 8")
	d.keys("home").shows("row 1 of 8")
}

func TestWhereTheStepperOpens(t *testing.T) {
	for text, want := range map[string]string{
		"123.45": "row 1 of", "12X4": "row 1 of", "-12.5 MONEY": "row 1 of", "5 .": "row 1 of",
		"5 DUP *": "step 0 of", ": X 7 ; X": "step 0 of", "HEX": "step 0 of",
	} {
		plain(t, forth(text)).shows(want)
		plain(t, inSteps(forth(text))).shows("step 0 of")
	}
}

func TestTheArrowFinishesAConversionInSixteenPresses(t *testing.T) {
	presses := strings.Repeat("right ", 16)
	plain(t, in("123.45")).keys(presses).settle().shows("row 8 of 8", "Result")
	plain(t, out("-12345", "money")).keys(presses).settle().shows("row 12 of 12", "Output │-$123.45")
}

func TestTheSignIsFollowedBothWays(t *testing.T) {
	d := plain(t, forth("-12.5 MONEY")).keys("right").settle().shows("waits on return stack", "* -1 negative? yes")
	d.keys("l l l l l").settle().shows("DNEGATE 125 becomes -125", "= -125")
	d.keys("l l").settle().shows("-125 becomes 125, sign kept by TUCK", "-1 kept for its sign", "[DABS]")
	d.keys("end").shows("Output │-$1.25")
}

func TestAScaledValueSaysSoAndOffersTheOtherRun(t *testing.T) {
	d := plain(t, out("-12.5", "money"))
	d.shows("-12.5 was scaled to -1250", "reads it as -125", `"-$1.25"`, "t as typed")
	d.keys("t").shows("[-12.5] MONEY", "row 1 of", "Forth reads -12.5 as -125")
	d.keys("end").shows("Output │-$1.25", `scaled, -12.5 gave "-$12.50"`)
	d.keys("t end").shows("Output │-$12.50")
	plain(t, presenting(out("-12.5", "money"))).shows("scaled to -1250")
	plain(t, out("123.45", "money")).lacks("as typed").keys("t").shows("Nothing in this run was scaled")
}

func TestGoingIntoARowStartsAtItsFirstStep(t *testing.T) {
	d := plain(t, out("-12345", "money")).keys("right right right right down").settle().shows("[ASCII .]", "step 50 of")
	d.lacks("The conversion").keys("z").shows("row 4 of 12").keys("right").shows("row 5 of 12", "› HOLD")
}

func TestEveryRowCanBeZoomedInto(t *testing.T) {
	for _, text := range []string{"12 34 + .", "7 .S", "70000 . 5 <# #S"} {
		d := plain(t, forth(text))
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

func TestWordHelpOnARowIsAboutItsWord(t *testing.T) {
	plain(t, out("-12345", "money")).keys("w").shows("DABS", "( d -- ud )").keys("esc l l w").shows("BASE @ MU/MOD ROT")
}

func TestAnotherDialectKeepsThePlace(t *testing.T) {
	d := plain(t, out("-12345", "money")).keys("n n n n")
	for range engine.Dialects() {
		d.keys("d").shows("123 ÷ 10 =", "3 3.45").lacks("23.45")
	}
	d.keys("z d").shows("Gforth", "step ", "3.45").lacks("step 0")
}

func TestWarningsAndErrorsAreAtTheirRows(t *testing.T) {
	d := plain(t, forth("12 <# #S")).keys("right").settle().lacks("needs a double")
	d.keys("!").settle().shows("row 6 of 7", "#S ! a mistake", "#S needs a double")
	d.keys("end").shows("✗ the run stops", "stack underflow")
}

func TestTheLastRowSaysWhyItPrintedThat(t *testing.T) {
	plain(t, forth("-5. <# #S #> TYPE")).keys("end").settle().
		shows("reads the negative double -5 as unsigned", "Result")
	plain(t, in("70000")).keys("end").shows("end with 4464, the low cell alone")
}

func TestSavingTakesWhatIsOnScreen(t *testing.T) {
	t.Chdir(t.TempDir())
	plain(t, in("123.45")).keys("z s z s").shows("Saved handout-f83-123-45-overview.md")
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

func TestAWhatIfWaitsBesideTheLastResult(t *testing.T) {
	d := plain(t, presenting(out("-12345", "money"))).keys("c 5 0 enter").settle()
	d.shows("row 1 of", `before, -12345 gave "-$123.45"`).lacks("0.50")
	d.keys("c").write("1 000").keys("enter").shows("Value 1 000", "Picture money")
	plain(t, in("1.5")).keys("c 7 enter").shows("before, 1.5 gave 15, DPL 1")
	plain(t, out("5", "money")).keys("c").write("70 time").keys("enter end").shows("0:01:10")
}

func overviewScript(format string, fields ...string) (*lessons.Lesson, []lessons.Fault) {
	return lessons.Parse("# Mine\n~~~lesson\nformat: " + format + "\n~~~\n" + machinePage(fields...))
}

func TestALessonShowsTheOverview(t *testing.T) {
	script, faults := overviewScript("3", "in: 1.23", "go: row 4", "point: overview", "expect: dpl 1")
	if faults = append(faults, script.Check()...); len(faults) > 0 {
		t.Fatal(faults)
	}
	plain(t, playing(script)).shows(`CONVERT "2" 1 × 10 + 2 = 12`).lacks("123").keys("tab").shows("row 4 of 6")

	if _, faults := overviewScript("2", "in: 1", "go: row", "point: overview"); len(faults) != 2 {
		t.Errorf("format 2 has the faults %v", faults)
	}
	long, _ := overviewScript("3", "out: 4000000000", "base: 2", "go: end", "point: overview")
	if misfits := lesson.Misfits(long); len(misfits) != 1 || !strings.Contains(misfits[0].Message, "overview is cut") {
		t.Errorf("32 digits have the misfits %v", misfits)
	}
}

// BenchmarkRowKeyToFrame is one key and its frame, in the rows of a million steps.
func BenchmarkRowKeyToFrame(b *testing.B) {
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
