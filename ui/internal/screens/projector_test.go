package screens

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

type spot struct{ x, y int }

// inked is the cells of a frame that are not blank.
func inked(frame string) map[spot]rune {
	cells := map[spot]rune{}
	for y, row := range strings.Split(frame, "\n") {
		for x, char := range []rune(row) {
			if char != ' ' {
				cells[spot{x, y}] = char
			}
		}
	}
	return cells
}

// large finds a word in block letters of any size, and gives the top left of each place where it stands, in order.
func (d *driver) large(word string) []spot {
	screen, found := inked(d.text()), map[spot]bool{}
	for advance := 3; advance <= 24; advance += 3 {
		var c canvas.Canvas
		c.Reset(advance*max(2, len([]rune(word))), 14, d.ASCII)
		panels.Enlarge(&c, c.Rect, canvas.Text(word, "")).Draw(&c, c.Rect)
		letters := inked(c.String())
		for corner := range d.width * d.height {
			at, matches := spot{corner % d.width, corner / d.width}, len(letters) > 0
			for cell, char := range letters {
				if screen[spot{at.x + cell.x, at.y + cell.y}] != char {
					matches = false
					break
				}
			}
			if matches {
				found[at] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(found), func(a, b spot) int { return (a.y-b.y)*d.width + a.x - b.x })
}

func (d *driver) showsLarge(words ...string) *driver {
	d.Helper()
	for _, word := range words {
		if len(d.large(word)) == 0 {
			d.Fatalf("the screen lacks %q in large letters:\n%s", word, d.text())
		}
	}
	return d
}

func (d *driver) has(text string) bool { return strings.Contains(d.text(), text) }

// click presses PgDn until the screen has the text, and counts the presses.
func (d *driver) click(text string, most int) int {
	d.Helper()
	for presses := range most + 1 {
		if d.has(text) {
			return presses
		}
		d.keys("pgdown").settle()
	}
	d.Fatalf("%d presses do not reach %q:\n%s", most, text, d.text())
	return 0
}

func TestAClickerFinishesAConversionInFifteenPressesAndGoesBack(t *testing.T) {
	for result, open := range map[string]func(*App){"12345": in("123.45"), "-$123.45": out("-12345", "money")} {
		d := plain(t, presenting(open)).settle()
		start := d.text()
		presses := d.click("Result", 15)
		d.showsLarge(result)
		if d.keys(strings.Repeat("pgup ", presses)).settle().text() != start {
			t.Errorf("PgUp does not lead back to the start:\n%s", d.text())
		}
	}
}

// flightOfSeven follows a large 7 through the frames of a motion, apart from any twins that stand still.
func (d *driver) flightOfSeven(ignore ...spot) (path []spot) {
	for ; d.ticking; d.tick() {
		for _, at := range d.large("7") {
			if !slices.Contains(ignore, at) {
				path = append(path, at)
			}
		}
	}
	return slices.Compact(path)
}

func descends(path []spot) bool {
	return len(path) > 3 && path[0].y < path[len(path)-1].y &&
		slices.IsSortedFunc(path, func(a, b spot) int { return a.y - b.y })
}

func TestTheDigitLeavesTheNumberAndLandsInTheHoldArea(t *testing.T) {
	d := plain(t, presenting(out("37", "<# #S #> TYPE"))).settle()
	d.click("Held text", 2)
	from := d.large("7")[0]
	path := d.keys("pgdown").flightOfSeven()
	to := d.large("7")[0]
	if !descends(path) || path[0].y != from.y || path[len(path)-1].y != to.y {
		t.Errorf("the digit went from %v to %v by way of %v", from, to, path)
	}
	back := d.keys("pgup").flightOfSeven()
	slices.Reverse(back)
	if !descends(back) {
		t.Errorf("the digit went back by way of %v", back)
	}
}

func TestInStepsHLDMovesAndThenTheDigitLands(t *testing.T) {
	d := plain(t, presenting(out("37", "<# #S #> TYPE"))).keys("z / +! enter left").settle()
	var columns []int
	for d.keys("pgdown"); d.ticking; d.tick() {
		before, _, _ := strings.Cut(d.text(), "HLD ▲")
		columns = append(columns, len(before)-strings.LastIndex(before, "\n"))
	}
	if columns = slices.Compact(columns); len(columns) < 3 || columns[0] <= columns[len(columns)-1] {
		t.Errorf("HLD passed through the columns %v", columns)
	}
	if path := d.showsLarge("PAD-1").keys("n").flightOfSeven(); !descends(path) {
		t.Errorf("the digit went by way of %v", path)
	}
}

func TestTheCharacterLeavesTheTextAndJoinsTheTotal(t *testing.T) {
	for _, view := range []string{"", "z"} {
		d := plain(t, presenting(in("37"))).keys(view + " n").settle()
		if path := d.keys("n").flightOfSeven(d.large("7")[0]); !descends(path) {
			t.Errorf("after %q the digit went by way of %v", view, path)
		}
		if len(d.large("37")) != 2 {
			t.Errorf("the total is not the text:\n%s", d.text())
		}
	}
}

func TestAKeyDoesNotWaitForMotionAndNoAnimationStopsIt(t *testing.T) {
	still := plain(t, func(a *App) { a.NoAnimation = true; presenting(out("-12345", "money"))(a) }).settle()
	hurried := plain(t, presenting(out("-12345", "money"))).settle()
	for range 4 {
		hurried.keys("pgdown")
		if frame := still.keys("pgdown").text(); still.settle().text() != frame {
			t.Fatalf("something moved after:\n%s", frame)
		}
	}
	if hurried.settle().text() != still.text() {
		t.Errorf("a key was lost:\n%s", hurried.text())
	}
}

func TestTheVariablesAreAlwaysThereAndLargeWhenTheyChange(t *testing.T) {
	for _, size := range [][2]int{{80, 24}, {120, 35}, {200, 55}} {
		d := plain(t, presenting(forth("HEX 1.F <# #S #> TYPE 9 ALLOT"))).resize(size[0], size[1])
		for _, view := range []string{"g", "g z"} {
			d.keys(view)
			for range 30 {
				d.shows("BASE", "DPL", "HLD", "PAD").keys("pgdown")
			}
		}
		d.keys("g pgdown").settle().shows("*BASE 16").showsLarge("16")
		d.keys("G").settle().shows("*PAD 26421").showsLarge("26421")
	}
}

func TestDPLIsShownAsItStandsOnceTheDigitIsCounted(t *testing.T) {
	d := plain(t, presenting(in("7.35"))).settle()
	d.click("7 × 10 + 3", 5)
	d.shows("*DPL 1")
	d.keys("g z n n n").settle().shows("7 × 10 + 3 = 73", "once counted, DPL 1")
	d.click("*DPL 1", 20)
	d.lacks("once counted")
}

func TestTheReturnStackAppearsWhenTheStepIsAboutIt(t *testing.T) {
	d := plain(t, presenting(forth(": X 42 >R 1 R> ; X"))).keys("z / 42 enter").lacks("Return ")
	d.keys("pgdown").shows("Return to the line *42").keys("pgdown").lacks("Return ")
	d.keys("pgdown").shows("Return to the line")
}

func TestTheRoomSeesAWarningOnlyOnceItIsReached(t *testing.T) {
	d := plain(t, presenting(out("-5", "<# # # ASCII . HOLD #S SIGN #> TYPE"))).settle().lacks("!")
	d.keys("G").settle().shows("━!━", "! warning", "before `SIGN`")
}

func TestTheRoomCanBeShownTheWorking(t *testing.T) {
	d := plain(t, presenting(out("1234567", "money"))).keys("pgdown pgdown x").settle()
	d.shows("The working", "1234567 ÷ 10 = 123456 r 7", "hide working")
	d.keys("pgdown").settle().shows("The working", "12345 r 6")
	d.keys("z").settle().shows("The working", "Stack")
	d.keys("x").lacks("The working").shows("Held text")
}

func TestProjectedCodeSaysWhoseItIs(t *testing.T) {
	d := plain(t, presenting(out("5", "money"))).keys("z / MU/MOD enter left down down")
	d.shows("forthnum's reconstruction")
	d.resize(120, 35).keys("/ HLD enter").settle().shows("as in the manual").showsLarge("[HLD]")
}

func TestPracticeGrowsWithTheWindow(t *testing.T) {
	now := time.Unix(0, 0)
	d := plain(t, presenting(choosingAt(&now))).resize(200, 55).keys("pgdown").shows("Question 1")
	words := strings.Fields(d.text()[strings.LastIndexAny(d.text(), "▀▄█"):])
	d.showsLarge(words[1]) // the first of the question in ordinary letters
}

func TestWhatTheRoomMustReadGrowsWithTheWindow(t *testing.T) {
	plain(t, presenting(forth("1.5 D."))).showsLarge("1.5", "D.").lacks("15")
	d := plain(t, presenting(studying("doubles"))).resize(120, 35).showsLarge("70000", "typing", "stack?")
	d.keys("pgdown").settle().showsLarge("Answer:", "4464")
	d.click("One solution", 20)
	d.showsLarge("SECONDS", "UM*")
}

func TestEveryDialectAndOddTextCanBeProjected(t *testing.T) {
	for _, dialect := range engine.Dialects() {
		for _, p := range []engine.Program{
			{Kind: engine.In, Text: "-4294967296123.5"}, {Kind: engine.In, Text: "1é\x01"},
			{Kind: engine.Out, Text: "30000", Base: 2},
			{Text: "5. <# 200 HOLD 7 HOLD # #> TYPE 1 0 /"},
		} {
			p.Dialect = dialect
			d := plain(t, presenting(stepping(p)))
			for _, key := range strings.Fields("pgdown pgdown pgdown pgdown pgup G pgup g z n n pgdown pgup N G") {
				d.keys(key).tick().tick().shows("BASE ")
			}
		}
	}
}

func TestLongNamesForTheHoldAreaAreNotCut(t *testing.T) {
	d := plain(t, presenting(inDialect("strongforth", engine.Program{Kind: engine.Out, Text: "75"})))
	d.keys("nn").settle().shows("*>TRANS TRANS-TOP-2", "TRANS-TOP ↓", ">TRANS ▲").showsLarge("432")
}

// BenchmarkProjector is a key and its first frame of motion, in the overview and in steps.
func BenchmarkProjector(b *testing.B) {
	for _, scene := range []struct {
		name string
		open func(*App)
		keys string
	}{
		{"overview", out("-12345", "money"), "pgdown pgdown"},
		{"steps", out("-12345", "money"), "z n left"},
		{"long-run", forth(": X 0 BEGIN 1+ DUP 0 <# #S #> 2DROP AGAIN ; X"), "G pgup pgup"},
		{"lesson", studying("doubles"), ""},
	} {
		b.Run(scene.name, func(b *testing.B) {
			d := drive(b, termenv.ANSI, presenting(scene.open)).resize(200, 55).settle().keys(scene.keys)
			forth, back := keyNamed("pgdown"), keyNamed("pgup")
			for b.Loop() {
				d.send(forth)
				forth, back = back, forth
			}
		})
	}
}
