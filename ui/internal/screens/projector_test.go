package screens

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/screen"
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
		blockfont.Fit(&c, c.Rect, canvas.Text(word, "")).Draw(&c, c.Rect)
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

// goesRight reports whether a path runs along one row, from left to right.
func goesRight(path []spot) bool {
	return len(path) > 3 && path[0].y == path[len(path)-1].y &&
		slices.IsSortedFunc(path, func(a, b spot) int { return a.x - b.x })
}

func TestTheDigitLeavesTheNumberAndLandsInTheHoldArea(t *testing.T) {
	d := plain(t, presenting(out("37", "<# #S #> TYPE"))).settle()
	from := d.large("7")[0]
	path := d.keys("pgdown").flightOfSeven()
	to := d.large("7")[0]
	if !goesRight(path) || path[0].x-from.x > 1 || to.x-path[len(path)-1].x > 1 {
		t.Errorf("the digit went from %v to %v by way of %v", from, to, path)
	}
	back := d.keys("pgup").flightOfSeven()
	slices.Reverse(back)
	if !goesRight(back) {
		t.Errorf("the digit went back by way of %v", back)
	}
}

func TestTheCharacterLeavesTheTextAndJoinsTheTotal(t *testing.T) {
	for _, zoom := range []string{"", "z"} {
		d := plain(t, presenting(in("37"))).keys(zoom + " n").settle()
		path := d.keys("n").flightOfSeven()
		slices.Reverse(path)
		if !goesRight(path) {
			t.Errorf("after %q the digit went by way of %v", zoom, path)
		}
		d.showsLarge("37").lacks("next to read")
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

func TestLargeTypeGoesToWhatTheRowIsAbout(t *testing.T) {
	d := plain(t, presenting(forth("7.35 HEX <# #S #> TYPE CR"))).showsLarge("7.35")
	d.keys("pgdown pgdown").settle().showsLarge("DPL", "35")
	d.keys("pgdown").settle().showsLarge("73").shows("*DPL 1")
	d.click("BASE becomes 16", 4)
	d.showsLarge("BASE", "16").keys("pgdown pgdown").settle().showsLarge("45", "F")
	if len(d.large("DPL")) > 0 {
		t.Errorf("DPL is large while formatting:\n%s", d.text())
	}
	d.keys("G").settle().shows("Printed").showsLarge("2DF")
}

func TestLargeTypeDropsNoCharacter(t *testing.T) {
	binary := func(value string) *driver {
		p := engine.Program{Kind: engine.Out, Text: value, Picture: "UD.", Base: 2}
		return plain(t, presenting(stepping(p))).keys("G N").settle()
	}
	binary("43690").showsLarge("1010101010101010")
	binary("2863311530").shows(strings.Repeat("10", 16)).resize(200, 55).showsLarge(strings.Repeat("10", 16))
}

func TestARoomSeesTheCodeThatItIsToRepair(t *testing.T) {
	t.Parallel()
	for _, script := range lessons.Course() {
		for page := range script.Pages {
			e := script.Pages[page].Exercise
			if e == nil || e.Start == "" {
				continue
			}
			d := plain(t, presenting(func(a *App) { a.serve(screen.OpenLesson{Script: script, Page: page + 1}) }))
			for line := range strings.Lines(e.Start) {
				d.shows(strings.Join(strings.Fields(line), " "))
			}
		}
	}
}

func TestARemedyFitsAndIsSaidOnce(t *testing.T) {
	for _, text := range []string{
		"5 <# #S #> TYPE", "-5. <# # # ASCII . HOLD #S SIGN #> TYPE", "12345. <# # # . HOLD #S #> TYPE",
		"70000 .", "12X4", "-5. TUCK DABS <# #S SIGN #> TYPE", "1.5 .", "123. <# #S TYPE",
	} {
		d := plain(t, presenting(forth(text))).settle()
		for _, key := range []string{"!", "G"} {
			flat := strings.Join(strings.Fields(d.keys(key).settle().lacks("read all").text()), " ")
			for _, remedy := range regexp.MustCompile("[Pp]ut `[^.]*").FindAllString(flat, -1) {
				if strings.Count(flat, remedy[1:]) > 1 {
					t.Errorf("%s is said twice:\n%s", remedy, d.text())
				}
			}
		}
	}
}

func TestTheRoomSeesAWarningOnlyOnceItIsReached(t *testing.T) {
	d := plain(t, presenting(out("-5", "<# # # ASCII . HOLD #S SIGN #> TYPE"))).settle().lacks("!")
	d.keys("G").settle().shows("━!━", "Warning: # reads", "before `SIGN`")
}

func TestTheRoomCanBeShownTheWorking(t *testing.T) {
	d := plain(t, presenting(out("1234567", "money"))).keys("pgdown x").settle()
	d.shows("The working", "1234567 ÷ 10 = 123456 r 7", "hide working")
	d.keys("pgdown").settle().shows("The working", "12345 r 6")
	d.keys("x").lacks("The working").showsLarge("67")
}

func TestProjectedCodeSaysWhoseItIs(t *testing.T) {
	d := plain(t, presenting(out("5", "money"))).keys("z / MU/MOD enter left down down")
	d.shows("forthnum's reconstruction")
	d.resize(120, 35).keys("/ HLD enter").settle().shows("as in the manual", "[HLD]")
}

func TestPracticeGrowsWithTheWindow(t *testing.T) {
	now := time.Unix(0, 0)
	d := plain(t, presenting(choosingAt(&now))).resize(200, 55).keys("pgdown").shows("Question 1")
	words := strings.Fields(d.text()[strings.LastIndexAny(d.text(), "▀▄█"):])
	d.showsLarge(words[1]) // the first of the question in ordinary letters
}

func TestWhatTheRoomMustReadGrowsWithTheWindow(t *testing.T) {
	plain(t, presenting(forth("1.5 D."))).showsLarge("1.5").lacks("15")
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
	d.keys("nn").settle().shows("TRANS-TOP-2", ">TRANS", "TRANS-TOP ▲").showsLarge("75")
}

// BenchmarkProjector is a key and its first frame of motion, in rows and in steps.
func BenchmarkProjector(b *testing.B) {
	for _, scene := range []struct {
		name string
		open func(*App)
		keys string
	}{
		{"rows", out("-12345", "money"), "pgdown pgdown"},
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
