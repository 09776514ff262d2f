// Package work opens the learner's saved work when it is first needed: progress, practice and the
// workbench. While the projector is on it gives out work that is never saved.
package work

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
)

// Store saves one kind of work in the background.
type Store interface {
	Status() progress.Status
	Messages() []string
	Close() (notice string, err error)
}

// Openers are each called at most once.
type Openers struct {
	Progress  func() *progress.Background
	Practice  func() *progress.Practice
	Workbench func() *progress.Workbench
}

// Work is all of it.
type Work struct {
	Open Openers

	projecting func() bool
	opened     func(Store)

	progress                    *progress.Background
	practice, unsavedPractice   *progress.Practice
	workbench, unsavedWorkbench *progress.Workbench
}

// New keeps work in the user's own files. It passes each store to opened, whose part it is to close it.
func New(projecting func() bool, opened func(Store)) *Work {
	return &Work{
		Open:       Openers{progress.OpenBackground, progress.OpenPractice, progress.OpenWorkbench},
		projecting: projecting, opened: opened,
		unsavedPractice: progress.OpenPracticeFile(""), unsavedWorkbench: progress.OpenWorkbenchFile(""),
	}
}

// Progress is what has been saved. The projector does not open the file.
func (w *Work) Progress() progress.Progress {
	if w.progress == nil && w.projecting() {
		return progress.Progress{}
	}
	return w.ProgressStore().Progress()
}

// ProgressStore is the learner's own, even while projecting.
func (w *Work) ProgressStore() *progress.Background {
	if w.progress == nil {
		w.progress = w.Open.Progress()
		w.opened(w.progress)
	}
	return w.progress
}

// Update changes one lesson's progress.
func (w *Work) Update(lesson string, change func(*progress.Lesson)) {
	if !w.projecting() {
		w.ProgressStore().Update(lesson, change)
	}
}

// Renew saves which passes still hold, so that the next start is spared the judging.
func (w *Work) Renew(course []*lessons.Lesson) {
	if !w.projecting() {
		w.ProgressStore().Renew(course)
	}
}

// Practice is the record of practice.
func (w *Work) Practice() *progress.Practice {
	if w.projecting() {
		return w.unsavedPractice
	}
	if w.practice == nil {
		w.practice = w.Open.Practice()
		w.opened(w.practice)
	}
	return w.practice
}

// Workbench is the lines of every workbench.
func (w *Work) Workbench() *progress.Workbench {
	if w.projecting() {
		return w.unsavedWorkbench
	}
	if w.workbench == nil {
		w.workbench = w.Open.Workbench()
		w.opened(w.workbench)
	}
	return w.workbench
}

// Learner is what practice knows. The projector knows only the course.
func (w *Work) Learner(course []*lessons.Lesson) practice.Learner {
	if w.projecting() {
		return practice.Learner{Course: course}
	}
	return practice.Learner{Course: course, Progress: w.Progress(), Record: w.Practice().Record()}
}

// Reset forgets the work on a course, or says why it has not. Practice goes with the built-in one.
// Each store says later where its old file is kept.
func (w *Work) Reset(course *lessons.Syllabus) (refusal string) {
	if w.projecting() {
		return "The projector never changes saved progress. Press P to leave it first."
	}
	had, err := w.ProgressStore().ResetCourse(course)
	if err != nil {
		return "Progress was not reset: " + err.Error()
	}
	if course.ID == "" && !w.Practice().Record().Empty() {
		had, err = true, w.practice.Reset()
	}
	switch {
	case err != nil:
		return "Practice was not reset: " + err.Error()
	case !had:
		return "There was no progress to reset."
	}
	return ""
}
