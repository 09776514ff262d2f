package screens

import (
	"slices"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
	practicescreen "github.com/forthnum/forthnum/ui/internal/screens/practice"
)

// practiceRecords holds the learner's record, opened when first needed, and the projector's, which is never saved.
type practiceRecords struct {
	open      func() *progress.Practice
	now       func() time.Time
	own, room *progress.Practice
}

func newPracticeRecords() practiceRecords {
	return practiceRecords{open: progress.OpenPractice, now: time.Now, room: progress.OpenPracticeFile("")}
}

// OpenPractice shows the topics, or the questions that the request names.
func (a *App) OpenPractice(r screen.OpenPractice) { a.serve(r) }

func (a *App) practiceScreen(r screen.OpenPractice) screen.Screen {
	desk := practicescreen.Desk{Learner: a.learner, Store: a.practiceStore, Now: a.practice.now}
	return practicescreen.New(a.display(), r, desk)
}

func (a *App) practiceStore() *progress.Practice {
	if a.Present {
		return a.practice.room
	}
	if a.practice.own == nil {
		a.practice.own = a.practice.open()
		a.watch(a.practice.own)
	}
	return a.practice.own
}

// learner is what practice knows. The projector knows only the course.
func (a *App) learner() practice.Learner {
	if a.Present {
		return practice.Learner{Course: a.lessons()}
	}
	return practice.Learner{Course: a.lessons(), Progress: a.progress(), Record: a.practiceStore().Record()}
}

// lessons are those that practice draws on. Its topics rest on the built-in ones, whatever the course.
func (a *App) lessons() []*lessons.Lesson {
	if a.practised != nil {
		return a.practised
	}
	course := a.syllabus()
	a.practised = course.Lessons
	if course.Dir() != "" {
		builtIn := func(l *lessons.Lesson) bool { return course.File(l) == "" }
		a.practised = append(slices.DeleteFunc(slices.Clone(course.Lessons), builtIn), lessons.Course()...)
	}
	return a.practised
}

// resetPractice reports whether there was anything to forget. The store says later where the old record is kept.
func (a *App) resetPractice() (had bool, err error) {
	store := a.practiceStore()
	if store.Record().Empty() {
		return false, nil
	}
	return true, store.Reset()
}
