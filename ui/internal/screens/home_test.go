package screens

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// study is some work on a lesson.
type study func(saved *progress.Lesson, script *lessons.Lesson)

func readAll(saved *progress.Lesson, script *lessons.Lesson) {
	saved.TurnTo(script, len(script.Pages), time.Now())
}

func doAll(saved *progress.Lesson, script *lessons.Lesson) {
	for i, page := range script.Pages {
		if page.Prediction != nil {
			saved.Predict(script, i, "1", true, time.Now())
		}
		if e := page.Exercise; e != nil {
			saved.Write(script, progress.Draft{Exercise: e.Name, Code: e.Solution, Passes: true}, time.Now())
		}
	}
	readAll(saved, script)
}

func skipExercises(ago time.Duration) study {
	return func(saved *progress.Lesson, script *lessons.Lesson) {
		readAll(saved, script)
		for _, page := range script.Pages {
			if page.Exercise != nil {
				saved.Skip(page.Exercise.Name, time.Now().Add(-ago))
			}
		}
	}
}

// studied saves the same work on each of some lessons, in turn.
func (d *driver) studied(work study, ids ...string) *driver {
	for _, id := range ids {
		script, _ := lessons.Find(id)
		d.work.ProgressStore().Update(id, func(saved *progress.Lesson) { work(saved, script) })
	}
	return d
}

func atHome(t *testing.T) *driver { return plain(t, (*App).OpenHome) }

func courseTotals(done, read int) string {
	return fmt.Sprintf("%d of %d done, %d read", done, len(lessons.Course()), read)
}

func TestHomeShowsANewcomerTheWholeFirstHour(t *testing.T) {
	paths := lessons.Paths(lessons.Course())
	first := paths[0]
	d := atHome(t).shows(first.Title, first.Goal, "about 45 minutes", "c start", paths[1].Title)
	for _, lesson := range first.Lessons {
		d.shows(lesson.Title)
	}
	d.keys("c").shows(first.Lessons[0].Pages[0].Title)
}

func TestHomeKeepsReadApartFromDone(t *testing.T) {
	d := atHome(t).studied(doAll, "tour").studied(readAll, "stack")
	d.shows(courseTotals(1, 2), "Finding your way ✓ done", "read 0/")
	d.keys("R n").shows(courseTotals(1, 2)).keys("R y x").shows(courseTotals(0, 0), "c start")
}

func TestTurningPagesAloneReadsALessonButDoesNotDoIt(t *testing.T) {
	d := atHome(t).keys("c")
	for range 2 * len(lessons.Course()[0].Pages) {
		d.keys("pgdown")
	}
	d.keys("esc").shows(courseTotals(0, 1), "continue: Stacks", "› Stacks")
}

func TestHomeGoesOnAlongThePathAndThenToWhatIsLeft(t *testing.T) {
	t.Parallel()
	course := lessons.Course()
	next, _ := lessons.Next(course, "stack")
	d := atHome(t).studied(readAll, "tour", "stack").shows("continue: " + next.Title)
	for _, lesson := range course {
		if lesson.ID != "stack" {
			d.studied(doAll, lesson.ID)
		}
	}
	stack := course[1]
	open, _ := progress.Lesson{}.OpenTask(stack)
	d.shows("finish: " + stack.Title).keys("c").shows(stack.Pages[open].Title).keys("esc")
	d.studied(doAll, "stack").shows("all done", courseTotals(len(course), len(course)))
}

func TestHomeBringsBackASkippedExerciseWhenItIsDue(t *testing.T) {
	atHome(t).studied(skipExercises(time.Minute), "sign").lacks("try again").keys("s").shows("No skipped exercise")
	d := atHome(t).studied(skipExercises(2*time.Hour), "sign").shows("s try again")
	d.keys("s").shows("always a sign").lacks("What to do next")
}

// practised saves so many right answers in a topic.
func (d *driver) practised(topic string, right int) *driver {
	for range right {
		d.work.Practice().AddResult(topic, time.Now(), true)
	}
	return d
}

func TestHomeOffersTheDueTopicBeforeTheWeakest(t *testing.T) {
	atHome(t).shows("p practise").keys("p").shows("Mixed practice")
	d := atHome(t).practised("base", 5).practised("held", 2)
	d.shows("base ━━━━····", "t practise: The held text (your weakest topic)")
	d.work.Practice().SetReview("base/1/7", progress.Review{At: time.Now().Add(-time.Hour)})
	d.shows("A number in another base (1 missed and due again) │ │ c start")
	d.keys("t").shows("A number in another base").lacks("What to do next")
}

func TestResetAtHomeForgetsPracticeAndKeepsTheOldFile(t *testing.T) {
	d := atHome(t).practised("base", 5).keys("R y").lacks("no progress").keys("x").lacks("weakest")
	err := d.Close()
	if err != nil {
		t.Fatal(err)
	}
	old := progress.OpenPracticeFile(filepath.Join(filepath.Dir(d.file), "practice.json.before-reset"))
	defer func() { _, _ = old.Close() }()
	if len(old.Record().Results["base"]) != 5 {
		t.Errorf("kept %+v", old.Record())
	}
}

func TestGoldenHomePartWay(t *testing.T) {
	d := atHome(t).studied(skipExercises(2*time.Hour), "stack").studied(doAll, "tour", "cents")
	d.practised("held", 7).practised("picture", 3).keys("down")
	for _, size := range [][2]int{{80, 24}, {140, 40}} {
		d.resize(size[0], size[1])
		golden(t, fmt.Sprintf("testdata/home-part-way-%dx%d.txt", size[0], size[1]), d.View()+"\n")
	}
}

func TestHomeCanChooseEveryLesson(t *testing.T) {
	d := atHome(t)
	for _, path := range lessons.Paths(lessons.Course()) {
		for _, lesson := range path.Lessons {
			d.shows(lesson.Title).keys("down")
		}
	}
	d.keys("home").shows("› Finding").keys("end").shows("› Writing").keys("pgup").lacks("› Writing")
}

func TestHomeSearch(t *testing.T) {
	atHome(t).keys("/ ud.r").shows("Printing doubles").lacks("Finding").keys("enter").shows("Printing doubles").
		lacks("Search")
	atHome(t).keys("/ ud.r down enter").shows("UD.R in F83").keys("esc").shows("Search F83: ud.r")
	atHome(t).keys("/ zzz").shows("No lesson matches").keys("enter esc").shows("Finding")
	atHome(t).keys("/ emti").shows("Did you mean EMIT?")
	atHome(t).keys("/ fsqrt").lacks("help page").keys("tab enter").shows("FSQRT in Gforth")
}

func TestHomeSearchFindsHelpPagesInEveryDialect(t *testing.T) {
	const sampling = 12
	for i, dialect := range engine.Dialects() {
		dictionary, err := engine.Program{Dialect: dialect}.Record(0)
		if err != nil {
			t.Fatal(err)
		}
		d := atHome(t).keys(strings.Repeat("d ", i) + "/")
		for n, word := range dictionary.Words() {
			if n%sampling == 0 {
				d.keys("ctrl+u").paste(word.Name).shows("Its help page in " + dialect.Title())
			}
		}
	}
}

func TestHomeTriesANumber(t *testing.T) {
	atHome(t).enter("-1.5").keys("G").shows("the double -15").keys("esc").enter("-5 money").keys("G").shows("-$0.05")
	atHome(t).keys("d o 255 tab tab 16 enter G").shows("Gforth", `"FF "`).
		keys("esc m 1,0 enter").shows("How each Forth reads 1,0")
}
