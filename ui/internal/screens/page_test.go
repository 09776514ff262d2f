package screens

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// firstExercise gives a link to it.
func firstExercise() (string, *lessons.Exercise) {
	script, _ := lessons.Find("stack")
	at := slices.IndexFunc(script.Pages, func(p lessons.Page) bool { return p.Exercise != nil })
	return fmt.Sprintf("lesson=stack&at=%d", at+1), script.Pages[at].Exercise
}

func solving(t *testing.T, page *fakePage) *driver {
	fragment, e := firstExercise()
	return browse(t, page, fragment).keys("ctrl+u").paste(e.Solution).keys("enter").settle().shows("Solved")
}

func TestInAPageEveryWayOfQuittingGoesHome(t *testing.T) {
	for fragment, keys := range map[string]string{
		"in=5": "? q", "lesson=tour&at=2": "ctrl+c", "workbench": "b y e enter", "practice&present": "q",
	} {
		d := browse(t, newPage(), fragment).keys(keys).shows("What to do next")
		d.keys("q").shows("To leave forthnum, close the tab.").keys("ctrl+z")
		if d.quitting || len(d.stack) != 1 || d.cmd != nil {
			t.Errorf("%s: quitting is %v, with %d screens", fragment, d.quitting, len(d.stack))
		}
	}
}

func TestAPageNamesNoKeyThatBrowsersKeep(t *testing.T) {
	kept := regexp.MustCompile(`Ctrl\+[TWNZ]|q quit`)
	exercise, _ := firstExercise()
	for _, d := range []*driver{
		browse(t, newPage(), exercise).shows("Ctrl+Y hint"),
		browse(t, newPage(), exercise).keys("ctrl+u enter").shows("Ctrl+Y gives a hint"),
		browse(t, newPage(), exercise).keys("ctrl+y").shows("Hint 1"),
		browse(t, newPage(), "workbench").resize(160, 40).shows("Ctrl+Y"),
		browse(t, newPage(), "practice").shows("Esc home").lacks("q home"),
		browse(t, newPage(), "").resize(120, 200).keys("?").shows("Ctrl+Backspace", "Ctrl+K").lacks("student"),
	} {
		if name := kept.FindString(d.text()); name != "" {
			t.Errorf("%s is named in\n%s", name, d.text())
		}
	}
}

func TestADraftIsUnsavedUntilThePageIsLeft(t *testing.T) {
	page := newPage()
	fragment, _ := firstExercise()
	d := browse(t, page, fragment)
	_ = d.work.ProgressStore().Flush(t.Context()) // a failure shows below
	if d.PageState().Unsaved || !d.write("OVER OVER").PageState().Unsaved {
		t.Error("only typing should count as unsaved")
	}
	d.send(PageLeft{})
	_ = d.work.ProgressStore().Flush(t.Context())
	if d.PageState().Unsaved {
		t.Error("the draft is still unsaved")
	}
	browse(t, page, fragment).shows("OVER OVER")
}

func TestRefusedStorageIsToldOnce(t *testing.T) {
	page := newPage()
	page.refusal = errors.New("no storage")
	d := browse(t, page, "").shows("cannot be saved just now: no storage.", "press E")
	if n := strings.Count(d.message, "cannot be saved"); n != 1 {
		t.Errorf("it is told %d times", n)
	}
	d.keys("w").lacks("cannot be saved").write("1 2").keys("enter").shows("Not saved")
	for _, w := range d.stores {
		d.send(attemptEnded{w}).lacks("cannot be saved")
	}
	browse(t, page, "in=5&present").lacks("cannot be saved")
}

func TestWorkGoesFromOnePageToAnother(t *testing.T) {
	lab, home := newPage(), newPage()
	solving(t, lab).keys("ctrl+c E").shows("The file holds 1 answer").write("Ada O'Byron/..").asking("enter").
		shows("Asked the browser to download forthnum-ada-o-byron.json.")
	export, err := progress.ParseExport(lab.downloads[0].Content)
	if err != nil || export.Name != "Ada O'Byron/.." {
		t.Fatalf("the export is %+v, %v", export, err)
	}

	home.picked = lab.downloads[0]
	d := browse(t, home, "").asking("I").shows("It is the work of Ada O'Byron", "stack: 1 answer")
	d.keys("esc").shows("Nothing was imported.").lacks("tasks")
	d.asking("I").keys("enter").shows("Imported forthnum-ada-o-byron.json.", "continue: Stacks and postfix")
	d.asking("I").shows("Nothing changed").keys("E").shows("Ada O'Byron")
	_ = d.work.ProgressStore().Flush(t.Context()) // a failure shows below
	fragment, _ := firstExercise()
	browse(t, home, fragment).settle().shows("Solved")
}

func TestAPickedFileThatCannotBeUsedSaysWhy(t *testing.T) {
	page := newPage()
	d := browse(t, page, "")
	d.asking("I").lacks("Note")
	page.picked = screen.File{Name: "photo\x1b[2J.png", Content: []byte("\x89PNG\x00\x00\x00\x01")}
	d.asking("I").shows("was not imported: it is not a file that forthnum progress export wrote.")
	d.keys("w").asking("ctrl+o").shows("this is binary data")
	page.picked.Content = make([]byte, 8<<20+1)
	d.keys("esc").asking("I").shows("at most 8 MB")
	d.keys("P E").shows("The projector neither shows nor changes saved work.")
}

func TestHandoutsAndTheWorkbenchAreDownloads(t *testing.T) {
	t.Chdir(t.TempDir())
	page := newPage()
	page.picked = screen.File{Name: "a.fs", Content: []byte(": TWICE 2 * ;\r\n")}
	browse(t, page, "out=5&picture=money").asking("s").asking("S").asking("H")
	browse(t, page, "workbench").asking("ctrl+o").settle().write("21 TWICE .").keys("enter").settle().
		shows("42").asking("ctrl+s")
	want := []screen.File{
		{Name: "handout-f83-5-money-overview.md", Content: []byte("$0.05")},
		{Name: "worksheet-f83-5-money-overview.md", Content: []byte("$0.05")},
		{Name: "worksheet-f83-5-money-overview.html", Content: []byte("</html>")},
		{Name: "workbench-f83.fs", Content: []byte("21 TWICE .\n")},
	}
	same := func(got, want screen.File) bool {
		return got.Name == want.Name && strings.Contains(string(got.Content), string(want.Content))
	}
	if !slices.EqualFunc(page.downloads, want, same) {
		t.Errorf("the downloads are %s", page.downloads)
	}
}

func TestWhatIsOfferedCanBeClicked(t *testing.T) {
	d := browse(t, newPage(), "")
	d.clickOn("Room for money").shows("› Room for money").clickOn("Room for money").shows("page 1 of")
	d.clickOn("→ skip").clickOn("Enter next").shows("page 2 of").keys("esc")
	d.clickOn("A first hour").clickOn("From no Forth").shows("What to do next")
	d.clickOn("m compare 5 Forths").write("7").clickOn("Enter").shows("How each Forth reads 7")
	d.clickOn("Gforth 64-bit").clickOn("Gforth 64-bit").shows("Gforth 64-bit · converting in")
	d.clickOn("→ next").clickOn("→ next").clickOn("← back").shows("row 2 of").clickOn("q home")
	d.clickOn("p practise").clickOn("The held text").shows("› The held text").clickOn("The held text").shows("level 1")
	plain(t, in("5")).clickOn("→ next").shows("row 1 of")
}

func TestAnOpenExerciseCatchesUpWithAnotherTab(t *testing.T) {
	page := newPage()
	fragment, _ := firstExercise()
	behind, typing := browse(t, page, fragment), browse(t, page, fragment)
	_ = solving(t, page).work.ProgressStore().Flush(t.Context()) // a failure shows below
	for _, d := range []*driver{behind, typing} {
		d.send(PageResumed{})
		_ = d.work.ProgressStore().Flush(t.Context())
	}
	behind.send(attemptEnded{behind.stores[0]}).settle().shows("Solved")
	typing.write("MINE").settle().send(attemptEnded{typing.stores[0]}).shows("MINE")
}

func TestForthForAPracticeQuestionCountsAsUnsaved(t *testing.T) {
	d := browse(t, newPage(), "practice=write&seed=1")
	if d.PageState().Unsaved || !d.write("<# # #").PageState().Unsaved {
		t.Error("only typing should count as unsaved")
	}
	d.send(FollowLink("")).shows("<# # #", "Leaving would lose your Forth")
	d.keys("esc").send(FollowLink("")).shows("What to do next")
}

func TestAnIdleWorkbenchKeepsAnotherTabsDraft(t *testing.T) {
	page := newPage()
	idle := browse(t, page, "workbench")
	_ = browse(t, page, "workbench").write(": DRAFT").work.Workbench().Flush(t.Context()) // a failure shows below
	_ = idle.send(PageResumed{}).work.Workbench().Flush(t.Context())
	_ = idle.keys("esc").work.Workbench().Flush(t.Context())
	browse(t, page, "workbench").shows(": DRAFT")
}

func TestAClickCallsOffAReset(t *testing.T) {
	solving(t, newPage()).keys("esc R").clickOn("A first hour").shows("Nothing was reset").keys("y").shows("1/3 tasks")
}

func TestAClickMovesTheCaret(t *testing.T) {
	exercise, _ := firstExercise()
	long := strings.Repeat("DUP DROP ", 9)
	for _, fragment := range []string{"workbench", exercise, "practice=write&seed=1"} {
		d := drive(t, termenv.ANSI, func(a *App) { a.RunIn(newPage(), fragment) })
		d.paste("値 one two\r" + long + "three four\rfive")
		d.keys("left left").clickOn("five    ").write("3").shows("five3")
		d.clickOn("one t").write("1").shows("値 one 1two")
		d.clickOn("three ").write("2").shows("three2 four")
		d.send(tea.MouseMsg{X: 5, Button: tea.MouseButtonLeft}).write("4").shows("three24")
	}
}

func TestAHintToSkipNamesAKeyThatDoes(t *testing.T) {
	browse(t, newPage(), "lesson=tour&at=2").shows("→ skip").write("1").shows("PgDn skip").lacks("→ skip")
}
