package progress_test

import (
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

func minute(n int) time.Time { return time.Date(2026, 3, 2, 9, n, 0, 0, time.UTC) }

func asking(title, question string) lessons.Page {
	paragraph := lessons.Paragraph{Spans: []lessons.Span{{Text: question}}}
	return lessons.Page{Title: title, Prediction: &lessons.Prediction{Question: paragraph}}
}

// sample has a prediction on page 1 and an exercise on page 2.
func sample() *lessons.Lesson {
	return &lessons.Lesson{ID: "sample", Pages: []lessons.Page{
		{Title: "Cells"},
		asking("Adding", "What is on top?"),
		{Title: "Your turn", Exercise: &lessons.Exercise{Name: "twice"}},
	}}
}

func write(code, from string, passes bool, at int) func(*progress.Lesson) {
	draft := progress.Draft{Exercise: "twice", Code: code, From: from, Passes: passes}
	return func(l *progress.Lesson) { l.Write(sample(), draft, minute(at)) }
}

func predict(given string, right bool, at int) func(*progress.Lesson) {
	return func(l *progress.Lesson) { l.Predict(sample(), 1, given, right, minute(at)) }
}

func turnTo(page, at int) func(*progress.Lesson) {
	return func(l *progress.Lesson) { l.TurnTo(sample(), page, minute(at)) }
}

type changes []func(*progress.Lesson)

func (c changes) result() progress.Lesson {
	var l progress.Lesson
	for _, change := range c {
		change(&l)
	}
	return l
}

func TestWhatCountsAsDone(t *testing.T) {
	solve, wrong := write("DUP +", "", true, 1), predict("7", false, 1)
	for name, c := range map[string]struct {
		changes
		want progress.Stage
	}{
		"opened":             {changes{turnTo(0, 0)}, progress.Unopened},
		"one page turned":    {changes{turnTo(1, 0)}, progress.Begun},
		"paged through":      {changes{predict("", false, 0), turnTo(3, 1)}, progress.Read},
		"prediction skipped": {changes{predict(" ", false, 0), solve, turnTo(3, 2)}, progress.Read},
		"exercise failing":   {changes{wrong, write("DUP", "", false, 1), turnTo(3, 2)}, progress.Read},
		"tasks but unread":   {changes{wrong, solve}, progress.Begun},
		"all":                {changes{wrong, turnTo(2, 1), solve}, progress.Done},
		"edited afterwards":  {changes{wrong, turnTo(2, 1), solve, write("x", "DUP +", false, 2)}, progress.Done},
		"saved as done":      {changes{finish, turnTo(1, 0)}, progress.Done},
	} {
		l := c.result()
		got := l.Standing(sample()).Stage
		if got != c.want || l.Done != (c.want == progress.Done) {
			t.Errorf("%s: the stage is %q for %+v", name, got, l)
		}
	}
}

func TestALessonWithNoTaskIsDoneWhenReadAndStaysDone(t *testing.T) {
	script := &lessons.Lesson{Pages: []lessons.Page{{Title: "One"}, {Title: "Two"}}}
	var l progress.Lesson
	l.TurnTo(script, 0, minute(0))
	if l.Done {
		t.Error("it is done on its first page")
	}
	l.TurnTo(script, 1, minute(1))
	if l.Standing(sample()).Stage != progress.Done {
		t.Errorf("once it has gained tasks, %+v is not done", l)
	}
}

func TestResultsAndThePlaceFollowPagesThatMove(t *testing.T) {
	l := changes{turnTo(1, 0), predict("5", true, 1)}.result()
	edited := sample()
	edited.Pages = slices.Insert(edited.Pages, 0, asking("New", "What is on top?"), lessons.Page{Title: "Newer"})
	standing := l.Standing(edited)
	open, _ := l.OpenTask(edited)
	if standing.Predictions != 2 || standing.RightFirst != 1 || open != 0 || l.Place(edited) != 3 {
		t.Errorf("the standing is %+v, the open task %d and the place %d", standing, open, l.Place(edited))
	}
	if (progress.Lesson{Page: 9, PageTitle: "Gone"}).Place(edited) != 0 {
		t.Error("a place past the end does not start afresh")
	}
}

func TestPagesAlikeHaveKeysOfTheirOwn(t *testing.T) {
	script := &lessons.Lesson{Pages: []lessons.Page{asking("Again", "What?"), asking("Again", "What?")}}
	if progress.PredictionKey(script, 0) == progress.PredictionKey(script, 1) {
		t.Error("they share a key")
	}
}

func TestAPredictionKeepsItsFirstAnswer(t *testing.T) {
	skip, wrong, right := predict("", false, 0), predict("7", false, 1), predict("5", true, 2)
	for _, c := range []struct {
		changes
		want progress.Prediction
	}{
		{changes{right, wrong, skip}, progress.Prediction{Given: "5", At: minute(2), RightFirst: true, Right: true}},
		{changes{wrong, right}, progress.Prediction{Given: "7", At: minute(1), Right: true}},
		{changes{skip, right}, progress.Prediction{Given: "5", At: minute(2), Right: true, Skipped: true}},
	} {
		got := c.result().Predictions["Adding: What is on top?"]
		if got != c.want {
			t.Errorf("got %+v, want %+v", got, c.want)
		}
	}
}

func TestHelpCountsAgainstAnAnswerOnlyBeforeItPasses(t *testing.T) {
	solve := write("DUP +", "", true, 1)
	look := func(l *progress.Lesson) { l.SeeSolution("twice") }
	hint := func(l *progress.Lesson) { l.SeeHints("twice", 1) }
	for i, c := range []changes{{solve, look, hint}, {look, solve, hint}, {hint, solve, look}} {
		got := c.result().Answers["twice"]
		if got.Unaided != (i == 0) || !got.SolutionSeen || got.Hints != 1 {
			t.Errorf("case %d gives %+v", i, got)
		}
	}
}

func TestASkippedExerciseWaitsLongerEachTime(t *testing.T) {
	var l progress.Lesson
	now := minute(0)
	for _, hours := range []time.Duration{1, 24, 72, 168, 168} {
		l.Skip("twice", now)
		l.Skip("twice", now.Add(time.Minute))
		now = now.Add(hours * time.Hour)
		if l.Answers["twice"].Due(now.Add(-time.Second)) || !l.Answers["twice"].Due(now) {
			t.Fatalf("%+v is not due after just %d hours", l.Answers["twice"], hours)
		}
	}
	write("DUP +", "", true, 1)(&l)
	if l.Answers["twice"].Due(now) {
		t.Error("it is due though solved")
	}
}

// race has two copies make their changes unaware of each other, and save one after the other.
func race(t *testing.T, shared, first, second changes) progress.Lesson {
	t.Helper()
	path := filepath.Join(t.TempDir(), "progress.json")
	for _, change := range shared {
		progress.OpenFile(path).Update("sample", change)
	}
	copies := []*progress.Background{background(t, path), background(t, path)}
	for i, work := range []changes{first, second} {
		release := holdLock(t, path)
		for _, change := range work {
			copies[i].Update("sample", change)
		}
		release()
		flush(t, copies[i])
	}
	return progress.OpenFile(path).Progress().Lessons["sample"]
}

func TestTwoCopiesMergeTheSameInEitherOrder(t *testing.T) {
	hint := func(l *progress.Lesson) { l.SeeHints("twice", 2) }
	shared := changes{write("old", "", false, 0)}
	pass, draft := write("pass", "old", true, 1), write("draft", "old", false, 5)
	for name, c := range map[string]struct {
		a, b            changes
		code, displaced string
	}{
		"a pass and later drafts": {changes{pass}, changes{draft, write("more", "draft", false, 6)}, "pass", "more"},
		"two drafts":              {changes{write("mine", "old", false, 2)}, changes{draft}, "draft", "mine"},
		"two passes":              {changes{pass}, changes{write("also", "old", true, 3)}, "also", "pass"},
		"a pass of the old code":  {changes{write("old", "old", true, 1)}, changes{draft}, "old", "draft"},
		"a pass and a hint":       {changes{pass}, changes{hint}, "pass", ""},
		"an edited pass":          {changes{pass, write("edit", "pass", false, 2)}, changes{draft}, "edit", "draft"},
		"predictions and places": {
			changes{predict("7", false, 1), turnTo(3, 2)}, changes{predict("5", true, 3), turnTo(1, 4)}, "old", "",
		},
	} {
		got, reversed := race(t, shared, c.a, c.b), race(t, shared, c.b, c.a)
		if !reflect.DeepEqual(got, reversed) {
			t.Errorf("%s: one order gives\n%+v, and the other\n%+v", name, got, reversed)
		}
		if got.Answers["twice"].Code != c.code || strings.Join(got.Displaced["twice"], " ") != c.displaced {
			t.Errorf("%s: merged as %+v", name, got)
		}
	}
}

func TestTasksDoneInTwoCopiesAddUp(t *testing.T) {
	got := race(t, nil, changes{predict("5", true, 1)}, changes{turnTo(2, 1), write("pass", "", true, 2)})
	if got.Standing(sample()).Stage != progress.Done {
		t.Errorf("merged as %+v", got)
	}
}

func TestAStaleEditorNeverReplacesAPassItHasLearntOf(t *testing.T) {
	got := changes{write("pass", "", true, 1), write("d", "", false, 2), write("dr", "d", false, 3)}.result()
	if got.Answers["twice"].Code != "pass" || !slices.Equal(got.Displaced["twice"], []string{"dr"}) {
		t.Errorf("saved %+v", got)
	}
}

func TestEditingOnesOwnPassKeepsIt(t *testing.T) {
	got := changes{write("pass", "", true, 1), write("a", "pass", false, 2), write("b", "a", false, 3)}.result()
	answer := got.Answers["twice"]
	if answer.Code != "b" || answer.Passed != "pass" || got.Displaced != nil {
		t.Errorf("saved %+v", got)
	}
}

func TestVersion1IsMigratedByTheNextSave(t *testing.T) {
	path := fileWith(t, contents(t, "testdata/version-1.json"))
	before := progress.OpenFile(path).Progress()
	progress.OpenFile(path).Update("sample", turnTo(1, 0))
	after := progress.OpenFile(path).Progress()
	for id, old := range before.Lessons {
		if !reflect.DeepEqual(after.Lessons[id], old) {
			t.Errorf("%s became %+v", id, after.Lessons[id])
		}
	}
	tour, _ := lessons.Find("tour")
	stage := after.Lessons["tour"].Standing(tour).Stage
	if !strings.Contains(contents(t, path), `"version": 2`) || stage != progress.Done {
		t.Errorf("the file is %s", contents(t, path))
	}
}

func TestVersion2IsWrittenAsItsFixture(t *testing.T) {
	fixture := contents(t, "testdata/version-2.json")
	path := fileWith(t, fixture)
	progress.OpenFile(path).Update("full", func(*progress.Lesson) {})
	if contents(t, path) != fixture {
		t.Errorf("it was rewritten as %s", contents(t, path))
	}
}

func TestAnAnswerGivenOutsideALessonDoesNotMoveTheLearner(t *testing.T) {
	store := progress.OpenBackgroundFile("")
	store.Update("sample", turnTo(3, 0))
	store.Update("later", turnTo(1, 1))
	store.Update("sample", write("pass", "", true, 2))
	if store.Progress().Last != "later" {
		t.Errorf("the last lesson is %q", store.Progress().Last)
	}
}
