package screens

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
)

func inFolder(t *testing.T) func(*App) {
	course, err := lessons.ReadSyllabus("../../../lessons/testdata/course-1")
	if err != nil {
		t.Fatal(err)
	}
	return func(a *App) {
		a.Course = course
		a.OpenHome()
	}
}

func TestAFolderFillsTheHomeScreen(t *testing.T) {
	d := plain(t, inFolder(t))
	wantAll := func(texts ...string) {
		t.Helper()
		for _, text := range texts {
			if !strings.Contains(d.View(), text) {
				t.Fatalf("%q is not in\n%s", text, d.View())
			}
		}
	}
	wantAll("Forth 101: numbers  3 lessons", "0 of 3 done", "start: With a built-in's ID  (lesson 1 of 3)")
	d.keys("enter enter esc")
	wantAll("1 of 3 done", "(lesson 2 of 3)")
	if saved := d.work.Progress().Lessons; !saved["course:forth-101/hold"].Read || saved["hold"].Read {
		t.Errorf("the progress is %v", saved)
	}
	d.keys("/").write("no ID")
	wantAll("Lessons that match", "With no ID")
}

func TestALessonOfAFolderLeadsToTheNext(t *testing.T) {
	stack, _ := lessons.Find("stack")
	for _, open := range []func(*App){inFolder(t), presenting(inFolder(t))} {
		d := plain(t, open).keys("enter enter enter")
		if !strings.Contains(d.View(), stack.Pages[0].Title) {
			t.Errorf("the second lesson has not begun:\n%s", d.View())
		}
	}
}
