package screens

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func TestSteadyTypingIsSavedWithinTwoSeconds(t *testing.T) {
	const gap = 100 * time.Millisecond
	now := practiceDay()
	d := plain(t, func(a *App) {
		a.now = func() time.Time { return now }
		studying("sign")(a)
	})
	for !strings.Contains(d.text(), "always a sign") {
		d.keys("pgdown")
	}
	d.keys("ctrl+e ctrl+u")
	for typed := 1; typed <= 100; typed++ {
		now = now.Add(gap)
		d.write("x") // and no tick comes, as each key puts it off
		saved := 0
		for _, answer := range d.work.Progress().Lessons["sign"].Answers {
			saved += len(answer.Code)
		}
		if unsaved := time.Duration(typed-saved) * gap; unsaved > 1600*time.Millisecond {
			t.Fatalf("after %d keys, the last %v of typing is not saved", typed, unsaved)
		}
	}
}

func TestTooLongAPasteIsRefusedAloud(t *testing.T) {
	long := strings.Repeat("1 ", editor.Longest)
	plain(t, (*App).OpenWorkbench).write("MINE").paste(long).shows("at most 128 KiB", "MINE")
	atBrackets(t).paste(long).shows("at most 128 KiB")
	plain(t, (*App).OpenHome).keys("i").paste(long).shows("at most 4,096 characters")
}

func TestCtrlNAlwaysStartsALine(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench).write(`1 . \ one`).keys("ctrl+n").enter("2 .").settle()
	d.shows("│1 2")
}

func TestSeveralLinesPastedAtHomeStayLines(t *testing.T) {
	const lines = "\\ a comment\r6 7 * .\r"
	plain(t, (*App).OpenHome).paste(lines).keys("end").shows(`printed "42 "`)
	plain(t, (*App).OpenHome).keys("i").paste(lines).shows("That is several lines")
}

func TestADraggedFileLoads(t *testing.T) {
	path := filepath.Join(t.TempDir(), "my work.fs")
	if err := os.WriteFile(path, []byte("6 7 * ."), 0o600); err != nil {
		t.Fatal(err)
	}
	dragged := []string{path, `"` + path + `"`, "'" + path + "' ", "& '" + path + "'"}
	if runtime.GOOS != "windows" {
		dragged = append(dragged, strings.ReplaceAll(path, " ", `\ `), "file://"+strings.ReplaceAll(path, " ", "%20"))
	}
	for _, name := range dragged {
		plain(t, (*App).OpenWorkbench).keys("ctrl+o").paste(name).keys("enter").settle().shows("│42")
	}
}

// saves waits for a tab's workbench to be stored.
func (d *driver) saves() *driver {
	d.Helper()
	if err := d.settle().work.Workbench().Flush(d.Context()); err != nil {
		d.Fatal(err)
	}
	return d
}

func TestTwoTabsLinesComeBackAsTheyRan(t *testing.T) {
	page := newPage()
	left, right := browse(t, page, "workbench"), browse(t, page, "workbench")
	left.enter("HEX").saves()
	right.enter("123.45").saves()
	left.enter("1F").saves()
	right.enter("1.00 D+ HEX D. DECIMAL").saves().shows("│309D")
	left.enter("DECIMAL . HEX").saves().shows("│31")
	browse(t, page, "workbench").resize(80, 50).settle().shows("│309D", "│31")

	left.keys("ctrl+l ctrl+l").saves()
	var kept []string
	for _, line := range progress.OpenWork(page).Workbench.Bench("f83").Lines {
		kept = append(kept, line.Text)
	}
	if got := strings.Join(kept, "|"); got != "123.45|1.00 D+ HEX D. DECIMAL" {
		t.Errorf("one tab's fresh start left %q", got)
	}
}

func TestThePageSaysWhenNothingIsSavedAndNamesOnlyKeysThatWork(t *testing.T) {
	d := browse(t, newPage(), "in=5&present").keys("q").shows("nothing is saved")
	d.keys("P").lacks("nothing is saved").keys("i").shows("next field").lacks("Ctrl+U")
}

// BenchmarkKeyInAFullEditor is a key and its frame, on one line that is nearly as long as the editor allows.
func BenchmarkKeyInAFullEditor(b *testing.B) {
	d := plain(b, (*App).OpenWorkbench).paste(strings.Repeat("1 DROP ", editor.Longest/7-1))
	for b.Loop() {
		d.keys("x")
		b.StopTimer()
		d.keys("backspace")
		b.StartTimer()
	}
}

func TestAReloadBringsBackThatTabsUnsentLineAndDialect(t *testing.T) {
	page := newPage()
	mine, other := browse(t, page, "").keys("d w"), browse(t, page, "workbench&dialect=gforth")
	mine.write("half typed").saves()
	other.write("5").saves().keys("enter").saves()
	mine.send(PageResumed{}).saves().send(attemptEnded{mine.stores[0]}).saves()
	for _, key := range []string{"esc", "ctrl+c"} {
		again := browse(t, page, mine.PageState().Link).settle().shows("Gforth", "half typed")
		browse(t, page, again.keys(key).PageState().Link).shows("What to do next", "Gforth")
	}
}

func TestAnImportIntoThePageReplacesOnlyWhenToldAndCanBeUndone(t *testing.T) {
	export := func(name, given, day string) screen.File {
		return screen.File{Name: name + ".json", Content: []byte(`{"version": 1, "format": "forthnum progress export",
			"name": "` + name + `", "progress": {"lessons": {"tour":
			{"predictions": {"Q": {"given": "` + given + `", "at": "2026-01-` + day + `T00:00:00Z"}}}}}}`)}
	}
	for key, want := range map[string][2]string{"enter": {"mine", "theirs"}, "r": {"theirs", "mine"}} {
		page := newPage()
		page.picked = export("Ada", "mine", "02")
		d := browse(t, page, "").asking("I").keys("enter")
		page.picked = export("Ben", "theirs", "01")
		d.asking("I").shows("the work of Ben", `yours: "mine"`, `the file's: "theirs"`).keys(key)
		tour := d.work.Progress().Lessons["tour"]
		if got := [2]string{tour.Predictions["Q"].Given, strings.Join(tour.Displaced["Q"], "|")}; got != want {
			t.Errorf("after %s, the answer and the one kept aside are %q", key, got)
		}
		d.keys("E").shows("Ada").keys("esc U")
		if tour = d.work.Progress().Lessons["tour"]; tour.Predictions["Q"].Given != "mine" || tour.Displaced != nil {
			t.Errorf("undoing left %+v", tour)
		}
	}
}
