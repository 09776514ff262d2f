package screens

import (
	"fmt"
	"os"
	"testing"
)

func (d *driver) enter(line string) *driver { return d.write(line).keys("enter") }

func TestTheWorkbenchKeepsDefinitionsAndTheStack(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter(": SQUARED DUP * ;").enter("12 SQUARED").shows("144 product")
	d.enter("DROP OOPS").shows("Not kept", "144 product")
	d.keys("ctrl+x").shows("Undid 12 SQUARED", "empty").keys("up enter").shows("144 product")
	d.keys("ctrl+x ctrl+x").enter("3 SQUARED").shows("not a word")
}

func TestPastedLinesStayLines(t *testing.T) {
	plain(t, (*App).OpenWorkbench).paste(": TWICE \\ doubles it\r  2* ;\r\n21 TWICE .").keys("enter").shows("│42")
}

func TestAnUnfinishedDefinitionGoesOnToTheNextLine(t *testing.T) {
	plain(t, (*App).OpenWorkbench).enter(": X 4").lacks("Not kept").enter("2 * . ; X").shows("│8")
}

func TestCompletionAndHelp(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).write("1 conv").keys("tab").shows("1 CONVERT ▏", "( ud1 addr1 -- ud2 addr2 )")
	d.keys("ctrl+g").shows("BEGIN 1+ DUP >R").keys("esc").write("ud").keys("tab").shows("UD. UD.R")
}

func TestALineCanBeSteppedThroughOrRun(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter("6 7").write("* .").keys("ctrl+t").
		shows("row 1 of").keys("z g").shows("step 0 of", "7 number", "6 number")
	d.keys("l").shows("6 × 7 = 42").keys("esc").shows("workbench", "│42").keys("ctrl+t").shows("row 1 of")
}

func TestColonCarriesOnFromARun(t *testing.T) {
	plain(t, in("123.45")).keys(":").enter("-9,9").keys("G").shows(`"-9,9" is the double -99`).
		keys(":").write("D.").keys("ctrl+r").shows("│-99")
	plain(t, out("5", "money")).keys(":").enter("-999").keys("G").shows(`printed "-$9.99"`)
	plain(t, out("5", "money")).keys(":").enter("7.5").keys("G").shows(`printed "$7.50"`)
	plain(t, forth(": X 5 ;")).keys(":").enter(": Y X X + ;").shows("workbench").enter("Y .").
		keys("G").shows(`printed "10 "`)
}

func TestANumberThatIsOnlyWatchedLeavesNothingBehind(t *testing.T) {
	d := plain(t, in("123.45")).keys(":").shows("= 12345").enter("7.7").keys("esc").enter("8.8").keys("esc")
	d.shows("= 88").lacks("12345").lacks("77").lacks("more")
	d.restarted((*App).OpenWorkbench).lacks("8.8").shows("empty")

	d = plain(t, in("123.45")).keys(":").write("2DUP D.").keys("ctrl+r").shows("│12345")
	d.restarted((*App).OpenWorkbench).shows("› 123.45", "│12345")
	plain(t, in("123.45")).keys(": ctrl+x").lacks("12345")
}

func TestAnEndlessLineCanBeStopped(t *testing.T) {
	plain(t, (*App).OpenWorkbench).enter(": X BEGIN AGAIN ; X").shows("running…").keys("esc").
		shows("not kept", "BEGIN AGAIN ; X▏")
}

// restarted is another run of the program, on the same saved work.
func (d *driver) restarted(open func(*App)) *driver {
	d.Helper()
	if err := d.work.Workbench().Flush(d.Context()); err != nil {
		d.Fatal(err)
	}
	return plain(d.TB, func(a *App) {
		a.work.Open.Workbench = d.work.Open.Workbench
		open(a)
	})
}

func TestTheWorkbenchComesBackWithoutHavingBeenClosed(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter(": SQ DUP * ;").enter("HEX 5").enter("99").keys("ctrl+x").enter("OOPS")
	again := d.write("half typed").restarted((*App).OpenWorkbench).settle().shows("half typed", "BASE 16", "5 number")
	again.lacks("99").keys("up").shows("OOPS▏").keys("down").shows("half typed").
		keys("ctrl+u").enter("SQ .").shows("│19")
}

func TestTheWorkbenchOutlivesItsScreen(t *testing.T) {
	plain(t, forth(": FIVE 5 ;")).keys(":").enter(": SIX 6 ;").keys("esc :").shows("SIX FIVE").
		keys("esc esc w").enter("FIVE SIX * .").shows("│30").
		keys("esc d w").shows("Gforth").lacks("FIVE").enter(": OTHER ;").
		keys("esc d d d d w").shows("F83", "SIX FIVE").lacks("OTHER")
}

func TestDefinitionsBeforeAnErrorAreKept(t *testing.T) {
	plain(t, forth(": SQ DUP * ; SQ")).keys(":").write("4 SQ .").keys("ctrl+r").shows("│16")
	d := plain(t, (*App).OpenWorkbench).enter(": CUBE DUP DUP * * ; 7 OOPS").shows("Not kept", "empty")
	d.restarted((*App).OpenWorkbench).settle().enter("3 CUBE .").shows("│27")
}

func TestARunIsCarriedOnInTheBaseThatItHad(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter("HEX")
	d.restarted(forth("10")).keys(":").settle().shows("BASE 10", "10 number")
}

func TestASavedLineThatLoopsDoesNotBlockTheStart(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter("1")
	d.work.Workbench().AddLine("f83", ": SPIN BEGIN AGAIN ; SPIN")
	again := d.enter("2").restarted((*App).OpenWorkbench).shows("bringing back your lines")
	again.write("+ .").keys("esc").settle().shows("Skipped").keys("enter").shows("│3")
	// Left alone, it meets the limit; and it stays saved until it is undone.
	again.restarted((*App).OpenWorkbench).settle().shows("still running", "│3").
		keys("ctrl+x ctrl+x ctrl+x").lacks("Skipped")
}

func TestRecallingALineKeepsTheDraft(t *testing.T) {
	plain(t, (*App).OpenWorkbench).enter("1").write(": LONG WORK").keys("up enter up up").shows(": LONG WORK▏")
}

func TestTheProjectorLeavesTheSavedWorkbenchAlone(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).enter(": MINE ;")
	d.restarted(presenting((*App).OpenWorkbench)).lacks("MINE").enter(": ROOM ;").keys("ctrl+l ctrl+l")
	d.restarted((*App).OpenWorkbench).shows("MINE").lacks("ROOM")
}

func TestLinesGoToAFileAndComeBack(t *testing.T) {
	t.Chdir(t.TempDir())
	d := plain(t, (*App).OpenWorkbench).keys("ctrl+s").shows("no lines").enter(": SQ DUP * ;").
		enter("OOPS").enter("12 HEX")
	d.keys("ctrl+s").enter("mine").shows("Saved the lines in mine.fs")
	d.enter("1").keys("ctrl+s enter").shows("mine.fs already exists").keys("esc")
	if saved, err := os.ReadFile("mine.fs"); string(saved) != ": SQ DUP * ;\n12 HEX\n" {
		t.Fatalf("the file has %q, %v", saved, err)
	}
	d.keys("ctrl+l").shows("again to do so").write("x").keys("ctrl+u ctrl+l").shows("SQ").keys("ctrl+l").lacks("SQ")
	d.restarted((*App).OpenWorkbench).lacks("SQ")
	d.keys("ctrl+o ctrl+u").enter("absent").shows("absent.fs").keys("ctrl+u").enter("mine").enter("SQ .").shows("│90")
}

func BenchmarkEnter(b *testing.B) {
	for _, lines := range []int{1, 1000} {
		b.Run(fmt.Sprint("line ", lines), func(b *testing.B) {
			d := plain(b, (*App).OpenWorkbench)
			for n := 1; n < lines; n++ {
				d.enter(fmt.Sprintf(": W%d %d . ; W%d", n, n, n))
			}
			for b.Loop() {
				b.StopTimer()
				d.paste("12345. <# # # 46 HOLD #S #> TYPE")
				b.StartTimer()
				d.keys("enter")
				b.StopTimer()
				d.keys("ctrl+x")
				b.StartTimer()
			}
		})
	}
}
