package screens

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func (d *driver) showsTheMachine() *driver {
	d.Helper()
	return d.shows("Data stack", "Return stack", "BASE ")
}

// eachStepper opens a conversion each way, in every dialect, at three sizes, and projected.
func eachStepper(t *testing.T, try func(*driver, engine.Program)) {
	t.Helper()
	for _, dialect := range sweep.Some(engine.Dialects(), 3) {
		for _, p := range []engine.Program{
			{Dialect: dialect, Kind: engine.In, Text: "-123"},
			{Dialect: dialect, Kind: engine.Out, Text: "-12345", Picture: "money"},
		} {
			for i, size := range [][2]int{{80, 24}, {80, 24}, {120, 35}, {200, 55}} {
				open := stepping(p)
				if i%2 == 1 {
					open = presenting(open)
				}
				try(plain(t, open).resize(size[0], size[1]).settle(), p)
			}
		}
	}
}

func TestTheWholeMachineIsAlwaysOnScreenAndStaysPut(t *testing.T) {
	t.Parallel()
	eachStepper(t, func(d *driver, p engine.Program) {
		run, _ := p.Record(engine.RecordLimit)
		hold, corners := run.Cursor().Memory().Hold, d.corners()
		for _, key := range slices.Concat(
			slices.Repeat([]string{"l"}, run.Rows()), []string{"g z"}, slices.Repeat([]string{"lllllll"}, 8),
		) {
			d.keys(key).showsTheMachine().shows(hold.PointerName+" ", hold.TopName, "[", "Output")
			if !slices.Equal(d.corners(), corners) {
				t.Fatalf("the corners were at %v:\n%s", corners, d.text())
			}
		}
	})
}

func TestZoomingChangesOnlyTheMainBox(t *testing.T) {
	// What counts as changed, and so is marked, is measured from the row or the step before.
	outside := func(d *driver) (rows []string) {
		machine, _, _ := strings.Cut(strings.ReplaceAll(d.text(), "*", " "), "╰")
		lines := strings.Split(machine, "\n")
		top := slices.IndexFunc(lines, func(row string) bool { return strings.Contains(row, "┬") })
		foot := slices.IndexFunc(lines, func(row string) bool { return strings.Contains(row, "┴") })
		edge := slices.Index([]rune(lines[top]), '┬')
		for y, row := range lines[top-1 : min(len(lines), foot+4)] {
			if y > 0 && top-1+y < foot {
				row = string([]rune(row)[edge:])
			}
			rows = append(rows, row)
		}
		return rows
	}
	eachStepper(t, func(d *driver, _ engine.Program) {
		before := outside(d.keys("l l l").settle())
		d.keys("z").settle().shows("step ", "›")
		if after := outside(d); !slices.Equal(before, after) {
			t.Fatalf("from\n%s\nto\n%s", strings.Join(before, "\n"), strings.Join(after, "\n"))
		}
	})
}

// motion is the frames of the motion that a key starts, and then the screen at rest.
func (d *driver) motion(key string) (frames []map[spot]rune, still map[spot]rune) {
	for d.keys(key); d.ticking; d.tick() {
		frames = append(frames, inked(d.text()))
	}
	return frames, inked(d.text())
}

func TestAMovingValueCoversNothing(t *testing.T) {
	shuffle := inSteps(forth("7 8 9 ROT >R R> +"))
	for _, open := range []func(*App){in("-1F.3"), in("907.25"), out("-12345", "money"), shuffle} {
		for _, projected := range []bool{false, true} {
			d := plain(t, func(a *App) { a.Present = projected; open(a) }).settle()
			for range 12 {
				d.checkMotion("right")
			}
		}
	}
}

// checkMotion wants all that is the same before and after a key to stay in view, unless it is cleared for a lane.
func (d *driver) checkMotion(key string) {
	d.Helper()
	before := inked(d.text())
	frames, after := d.motion(key)
	pointers := d.pointerRow(after)
	for at, char := range after {
		if before[at] != char || at.y == pointers || d.inFlightLane(frames, at) {
			continue
		}
		for _, frame := range frames {
			if frame[at] != char {
				d.Fatalf("%q covers %q at %v, on the way to\n%s", frame[at], char, at, d.text())
			}
		}
	}
}

// pointerRow is the row on which HLD slides along.
func (d *driver) pointerRow(frame map[spot]rune) int {
	for at, char := range frame {
		if char == '▲' {
			return at.y
		}
	}
	return -1
}

// inFlightLane reports whether a cell has been emptied for a motion.
func (*driver) inFlightLane(frames []map[spot]rune, at spot) bool {
	return slices.ContainsFunc(frames, func(frame map[spot]rune) bool { return frame[at] == 0 })
}

func TestTheRemainderBecomesACharacterAndHLDMoves(t *testing.T) {
	d := plain(t, stepping(engine.Program{Kind: engine.Out, Text: "255", Picture: "UD.", Base: 16})).keys("l").settle()
	var lane []string
	var pointer []int
	for d.keys("right"); d.ticking; d.tick() {
		_, memory, _ := strings.Cut(d.text(), "DPL ")
		rows := strings.Split(memory, "\n")
		if moving := strings.Trim(rows[0][len("-1"):], " │"); moving != "" {
			lane = append(lane, moving)
		}
		if strings.Contains(rows[1], "F") && len(lane) > 0 && lane[len(lane)-1] == "15" {
			t.Errorf("the character is there before it has landed:\n%s", d.text())
		}
		pointer = append(pointer, strings.Index(rows[2], "HLD"))
	}
	if pointer = slices.Compact(pointer); !slices.Equal(slices.Compact(lane), []string{"15", "F"}) ||
		len(pointer) < 3 || pointer[0] <= pointer[len(pointer)-1] {
		t.Errorf("the lane had %q, and HLD was in the columns %v", lane, pointer)
	}
}

func TestEveryPageWithAMachineShowsAllOfIt(t *testing.T) {
	for _, script := range sweep.Some(lessons.Course(), 8) {
		for page := range script.Pages {
			if at, _ := script.Stage(page, false); at == nil || script.Pages[page].Exercise != nil {
				continue
			}
			t.Run(fmt.Sprint(script.ID, page+1), func(t *testing.T) {
				d := plain(t, func(a *App) { a.serve(screen.OpenLesson{Script: script, Page: page + 1}) })
				d.showsTheMachine().lacks("↓ more")
				d.Present = true
				d.shareDisplay()
				d.showsTheMachine().lacks("↓ more")
			})
		}
	}
}

func TestTheBottomLineHasAtMostSevenKeysAndFits(t *testing.T) {
	t.Parallel()
	for _, scene := range []struct {
		open func(*App)
		keys string
	}{
		{out("-12.5", "money"), "l z l x G c esc / esc : esc"},
		{presenting(forth("5 <# #S")), "l z G"},
		{studying("traps"), strings.Repeat("pgdown ", 15) + "tab"},
		{studying("convert"), "enter enter 9 tab"},
		{(*App).OpenWorkbench, "1"}, {(*App).OpenHome, "p enter"}, {comparing("5"), "enter"},
	} {
		for _, width := range sweep.Some([]int{80, 200}, 2) {
			d := plain(t, scene.open).resize(width, 24)
			for key := range strings.FieldsSeq("down " + scene.keys) {
				d.keys(key).settle()
				d.message = ""
				if hints := d.hints(); len(hints) > 7 || !strings.HasSuffix(d.text(), hints[len(hints)-1].Help().Desc) {
					t.Errorf("after %q there are %d keys:\n%s", key, len(hints), d.text())
				}
			}
		}
	}
}

func TestHelpOnTheComparisonStartsWithItsOwnKeys(t *testing.T) {
	plain(t, comparing("5")).keys("?").shows("Comparison", "choose a Forth")
}
