package screens

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/exp/teatest"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
)

func TestEachKeyOfAGroupDoesTheSame(t *testing.T) {
	for _, group := range [][]string{
		{"right", " ", "pgdown", "l"}, {"left", "pgup", "h"}, {"down", "j"}, {"up", "k"}, {"home", "g"},
		{"end", "G"},
	} {
		after := func(name string) string {
			return plain(t, out("-12345", "money")).keys("nn").send(keyNamed(name)).settle().View()
		}
		for _, name := range group {
			if after(name) != after(group[0]) || after(name) == after("x") {
				t.Errorf("%q does not do what %q does, or does nothing", name, group[0])
			}
		}
	}
}

func TestOverStaysOutOfAWordThatNextEnters(t *testing.T) {
	const line = ": TWICE DUP + ; 4 TWICE ."
	plain(t, inSteps(forth(line))).keys("l l l").settle().shows("line › TWICE").lacks("8 sum")
	plain(t, inSteps(forth(line))).keys("l l o").settle().shows("4 [TWICE] .", "8 sum").lacks("line › TWICE")
}

func TestABurstOfKeysGoesOnInTheScreenThatItOpens(t *testing.T) {
	plain(t, (*App).OpenHome).write("o255").shows("Value 255")
	plain(t, in("5")).write("l:12").shows("workbench", "12▏")
}

func TestFastTypingIsSplitIntoKeys(t *testing.T) {
	plain(t, out("1234", "")).write("nnn").settle().shows("│ 2 │ 3 │ 4 │").write("end").lacks("Result")
}

func TestCellsMoveBetweenSteps(t *testing.T) {
	for name, keys := range map[string]string{
		"a push": "l", "crossing to the return stack": "ll", "a character held": "/ C! enter h l",
	} {
		d := plain(t, inSteps(forth("777 >R R> U."))).keys(keys)
		frames := map[string]bool{}
		for d.cmd != nil {
			frames[d.View()] = true
			d.tick()
		}
		still := plain(t, inSteps(func(a *App) { a.NoAnimation = true; forth("777 >R R> U.")(a) })).keys(keys)
		if len(frames) < 4 || still.cmd != nil || still.View() != d.View() {
			t.Errorf("%s takes %d frames, or ends unlike it does without animation", name, len(frames))
		}
	}
}

func TestAKeyDoesNotWaitForMotion(t *testing.T) {
	plain(t, inSteps(in("123"))).keys("l l l").shows("step 3 of")
	plain(t, in("123")).keys("l l l").shows("row 4 of")
}

func TestPlay(t *testing.T) {
	d := plain(t, inSteps(out("12", ""))).keys("+ + + + p")
	stale := d.lastTick
	d.keys("p p").shows("▶ 30/s step 2 of")
	d.send(stale).shows("step 2 of")
	if d.cmd != nil {
		t.Errorf("a tick from before the pause started a second clock")
	}
	d.tick().shows("step 3 of").settle().shows(`printed "12 "`).lacks("▶")
	plain(t, inSteps(forth("1 2 1.5 . . ."))).keys("p").settle().shows("Warning", "step 4 of")
}

func TestAPausedScreenAsksForNoTicks(t *testing.T) {
	opens := []func(*App){in("5"), (*App).OpenHome, (*App).OpenWorkbench, studying("stack"), comparing("5")}
	for _, open := range opens {
		d := plain(t, open)
		d.Init()
		atStart := d.ticking
		d.keys("x")
		if atStart || d.ticking {
			t.Errorf("%T sets a clock while nothing moves", d.top())
		}
	}
}

func TestKeysWorkWhileALongRunIsRecorded(t *testing.T) {
	d := plain(t, forth(": X BEGIN 1 DROP AGAIN ; X")).keys("l l l")
	d.shows("step 3 of 19995…").keys("G").settle().shows("limit of 1000000 steps")
	d.keys("h").shows("step 999994 of 999995")
}

func TestMouse(t *testing.T) {
	const timeline = 22
	click := func(x, y int, action tea.MouseAction) tea.MouseMsg {
		return tea.MouseMsg{X: x, Y: y, Action: action, Button: tea.MouseButtonLeft}
	}
	d := plain(t, inSteps(in("123.45")))
	d.send(tea.MouseMsg{Button: tea.MouseButtonWheelDown}).shows("step 1 of")
	d.send(tea.MouseMsg{Button: tea.MouseButtonWheelUp}).shows("step 0 of")
	d.send(click(40, 5, tea.MouseActionPress)).shows("step 0 of")
	d.send(click(78, timeline, tea.MouseActionPress)).shows("Result")
	d.send(click(40, 20, tea.MouseActionMotion)).shows("step 109 of 237")
	if at := d.column("●"); at != 40 {
		t.Errorf("the mark was dragged to column 40, and is at %d", at)
	}
	d.send(click(40, 20, tea.MouseActionRelease)).send(click(5, timeline, tea.MouseActionMotion)).shows("step 109 of")
	d.keys("z").send(click(20, timeline, tea.MouseActionPress)).shows("row 2 of 8")
}

func TestFind(t *testing.T) {
	d := plain(t, out("3725", "time"))
	d.keys("/ down enter").settle().shows("*BASE 6").keys("]").settle().shows("*BASE 10")
	d.keys("[").settle().shows("*BASE 6")
	d.keys("/ up enter").shows(`TYPE prints "1:02:05"`).keys("/ mu/mod pgup").shows("1 ÷ 10 = 0")
	d.keys("/ sign enter").shows("There is no use of sign")
}

func TestRadixes(t *testing.T) {
	plain(t, forth("HEX -2.")).keys("G").shows("· decimal", "= -2").keys("v v").shows("unsigned", "= 4294967294").
		keys("v").shows("$FFFE", "= $FFFFFFFE").keys("v").shows("%1111111111111110")
}

func TestWhatIf(t *testing.T) {
	d := plain(t, out("255", "money")).keys("c tab ctrl+u tab 99 enter").shows("bases 2 to 72", "Value 255")
	d.keys("ctrl+u 16 enter").settle().shows("row 1 of").lacks("FF").keys("end").shows(`printed "FF "`)
	d.keys("c ctrl+u 99999999999 enter").shows("out of range").keys("esc").shows(`printed "FF "`)
}

func TestReplayInAnotherDialect(t *testing.T) {
	plain(t, in("1,000")).keys("G d").shows("Gforth 64-bit", "neither a digit nor a point").
		keys("D D").shows("wfroth 32-bit")
	plain(t, comparing("$FF")).keys("down enter G").shows("Gforth", "keeps one cell, 255").
		keys("esc").shows("How each Forth reads")
}

func TestSavingNeverOverwrites(t *testing.T) {
	t.Chdir(t.TempDir())
	err := os.WriteFile("handout-f83-5-money.md", []byte("mine"), 0o600)
	if err != nil {
		t.Fatal(err)
	}
	plain(t, inSteps(out("5", "money"))).
		keys("s").shows("handout-f83-5-money-2.md").keys("S").shows("worksheet-f83-5-money.md")
	names, _ := filepath.Glob("*")
	var all []byte
	for _, name := range names {
		content, _ := os.ReadFile(name)
		all = append(all, content...)
	}
	for _, want := range []string{"mine", "What happens", "Answer key"} {
		if len(names) != 3 || !bytes.Contains(all, []byte(want)) {
			t.Errorf("%v lack %q", names, want)
		}
	}
}

func TestATerminalThatIsTooSmallSaysWhatItNeeds(t *testing.T) {
	plain(t, in("5")).keys("l").resize(60, 20).shows("it is 60x20", "needs 80x24").resize(100, 30).shows("row 2 of")
}

func TestColourAddsOnlyStyle(t *testing.T) {
	coloured := drive(t, termenv.ANSI, out("5", "money")).keys("n").settle()
	bare := plain(t, out("5", "money")).keys("n").settle()
	if !strings.Contains(coloured.View(), "\x1b[") || strings.ReplaceAll(coloured.text(), " \n", "\n") != bare.View() {
		t.Errorf("with colour:\n%s\nwithout:\n%s", coloured.text(), bare.View())
	}
}

// patience only ends a test that has already failed.
const patience = time.Minute

func TestUnderBubbleTea(t *testing.T) {
	program := teatest.NewTestModel(t, plain(t, out("7", "money")).App, teatest.WithInitialTermSize(80, 24))
	program.Type("++++p")
	printed := func(seen []byte) bool { return bytes.Contains(seen, []byte(`printed "$0.07"`)) }
	teatest.WaitFor(t, program.Output(), printed, teatest.WithDuration(patience))
	program.Type("q")
	program.WaitFinished(t, teatest.WithFinalTimeout(patience))
}

func TestARemedyJoinsItsCauseWithoutHoldingUpAKey(t *testing.T) {
	const line, remedy = "-5. TUCK DABS <# #S SIGN #> TYPE", "Put `ROT` before `SIGN`"
	plain(t, forth(line)).keys("!").shows("nothing signed to test").settle().shows(remedy)
	plain(t, (*App).OpenWorkbench).enter(line).shows("Warning").settle().shows("`ROT`")
	plain(t, forth(": BOTH . U. ; 5 BOTH")).keys("G").shows("U. in BOTH").settle().shows("Put `DUP` before `.`")
}

func TestAComparisonTooTallToFitFollowsTheChoice(t *testing.T) {
	d := plain(t, comparing(strings.Repeat("9", 200))).shows("› F83", "↓ more")
	d.keys("down down down down").shows("› wfroth").lacks("↓ more")
}

func TestTheInputRowNamesItsFile(t *testing.T) {
	files := []engine.File{{Name: "a.fs", Text: "1\n2"}, {Name: strings.Repeat("deep/", 20) + "b.fs", Text: "3"}}
	d := plain(t, stepping(engine.Program{Files: files})).keys("l l").shows("[2] a.fs: line 2")
	d.keys("l").shows("[3] …", "deep/b.fs: line 1")
}

func TestADumpIsOneKeyAway(t *testing.T) {
	d := plain(t, forth("12345. <# #S #> 2DROP PAD 16 - 16 DUMP")).keys("G").shows("e read all")
	d.keys("e").shows("6710 00 00", ".......12345....").keys("esc").resize(120, 50).shows(".......12345....")
}
