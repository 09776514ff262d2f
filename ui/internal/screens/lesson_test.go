package screens

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// whole checks that the page's text is all on the smallest screen.
func (d *driver) whole() {
	d.Helper()
	d.lacks("━ ↓ more")
}

func inOrderOfStudy() (course []*lessons.Lesson) {
	for _, path := range lessons.Paths(lessons.Course()) {
		course = append(course, path.Lessons...)
	}
	return course
}

func TestTheWholeCourseByKeys(t *testing.T) {
	t.Parallel()
	d := plain(t, (*App).OpenHome).keys("c")
	for _, script := range inOrderOfStudy() {
		for i, page := range script.Pages {
			d.shows(script.Title, page.Title).whole()
			if page.Prediction != nil {
				after, _ := script.Stage(i, true)
				answer, _, _ := strings.Cut(page.Prediction.Judge(after, "").Answer, " (")
				d.write(answer).keys("enter").shows("Right").whole()
			}
			if e := page.Exercise; e != nil {
				d.keys("ctrl+e ctrl+u").paste(e.Solution).keys("enter").settle()
				d.shows("Solved", strings.Join(strings.Fields(e.Solution), " "))
			}
			d.keys("enter")
		}
		d.shows("the end of this lesson", "Done:").lacks("Left to do").keys("enter")
	}
	d.shows(fmt.Sprintf("%d of %[1]d done", len(lessons.Course())))
	saved := d.onDisk().Lessons["money"]
	if !saved.Done || !saved.Answers["books"].Solved {
		t.Errorf("saved %+v", saved)
	}
}

func TestAClickerAloneGoesThroughTheCourseAndSavesNothing(t *testing.T) {
	t.Parallel()
	d := plain(t, presenting((*App).OpenHome)).keys("pgdown")
	for _, script := range inOrderOfStudy() {
		for _, page := range script.Pages {
			d.shows(page.Title).whole()
			if page.Prediction != nil {
				d.shows("Over to you").lacks("Answer:").keys("pgdown").shows("Answer:").whole()
				d.keys("pgup").lacks("Answer:").keys("pgdown")
			}
			if page.Exercise != nil {
				d.lacks("One solution").keys("pgdown").shows("One solution")
			}
			d.keys("pgdown")
		}
		d.keys("pgdown")
	}
	if _, err := os.Stat(d.file); err == nil {
		t.Errorf("progress was saved")
	}
}

func TestPredictions(t *testing.T) {
	d := plain(t, studying("cells")).keys("enter enter").shows("Type your prediction first")
	d.enter("1").shows("Not quite", "You said 1", "does not remove a sign", `"65535 "`)
	d = plain(t, studying("doubles")).enter("quite big?").shows("Not understood", "one number")
	d.keys("ctrl+u right").shows("Answer: 4464")
	d.keys("right left").shows("Predict").enter("4,464").shows("Right")
}

func TestSteppingFreelyReturnsToThePageAsItWas(t *testing.T) {
	d := plain(t, studying("convert")).keys("enter enter 98").settle()
	before := d.View()
	d.keys("tab").shows("Esc lesson").keys("G").shows("Result").keys("esc")
	if d.View() != before {
		t.Errorf("came back to:\n%s", d.View())
	}
}

func TestAnExercise(t *testing.T) {
	d := atSignExercise(t).lacks("Hint 1").lacks("One solution")
	d.enter("D.").shows("The definition goes on")
	d.enter(";").settle().shows("✓ -75. .SIGNED", `✗ 75. .SIGNED "+75" "75"`, "Not yet")
	d.keys("ctrl+t").shows("Hint 1 of 2").lacks("Hint 2").keys("ctrl+t").shows("Hint 2 of 2")
	d.keys("ctrl+o").shows("One solution")
	d.keys("tab").shows("Esc exercise", " 75. ").keys("esc").write(" \\ draft").keys("ctrl+c")
	err := d.Close()
	if err != nil {
		t.Fatal(err)
	}

	again := plain(t, func(a *App) {
		a.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile(d.file) }
		a.OpenHome()
	})
	again.shows("continue: SIGN").keys("c").shows("always a sign", "; \\ draft")
}

func TestTheWordBufferIsEmptyAfterADefinition(t *testing.T) {
	plain(t, (*App).OpenWorkbench).enter(": SQ DUP * ;").write("3 SQ").keys("ctrl+t").shows("▲ PAD").lacks("length ▲")
}

func TestAProjectedLessonShowsWhatItsTextSpeaksOf(t *testing.T) {
	plain(t, presenting(studying("doubles"))).keys("pgdown").shows("Warning: 70000 does not fit")
	plain(t, presenting(studying("money"))).shows("TUCK DABS", "ROT SIGN #> TYPE ;")
	plain(t, presenting(studying("workspace"))).shows("length ▲ at HERE")
	plain(t, presenting(forth("1.5 D."))).keys("G").shows("Printed").lacks("left to convert")
}

func TestALongPageScrollsBeforeItTurns(t *testing.T) {
	script, err := lessons.Parse("# Long\n```lesson\nformat: 1\n```\n## One\nFirst.\n\n" +
		strings.Repeat("- filler\n", 24) + "\nLast.\n")
	if err != nil {
		t.Fatal(err)
	}
	d := plain(t, func(a *App) { a.OpenLesson(script, "file:long") }).shows("First.", "↓ more").lacks("Last.")
	d.keys("enter").shows("Last.").lacks("First.").whole()
	d.keys("left").shows("First.").keys("enter").resize(80, 50).shows("First.", "Last.")
	d.keys("enter").shows("the end of this lesson")
}
