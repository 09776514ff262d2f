package screens

import (
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// progress is what has been saved. The projector does not open the file.
func (a *App) progress() progress.Progress {
	if a.store == nil && a.Present {
		return progress.Progress{}
	}
	return a.openedStore().Progress()
}

func (a *App) openedStore() *progress.Background {
	if a.store == nil {
		a.store = a.OpenStore()
		a.watch(a.store)
	}
	return a.store
}

func (a *App) saveProgress(r screen.SaveProgress) {
	if !a.Present {
		a.openedStore().Update(r.Lesson, r.Change)
	}
}

// renewPasses saves what the home screen is about to find out, so that the next start is spared the judging.
func (a *App) renewPasses() {
	if !a.Present {
		a.openedStore().Renew(a.syllabus().Lessons)
	}
}

func (a *App) resetProgress() {
	if a.Present {
		a.message = "The projector never changes saved progress. Press P to leave it first."
		return
	}
	// Each store says later where its old file is kept.
	var err error
	hadProgress := len(a.progress().Lessons) > 0
	if hadProgress {
		err = a.store.Reset()
	}
	if err != nil {
		a.message = "Progress was not reset: " + err.Error()
		return
	}
	hadPractice, err := a.resetPractice()
	switch {
	case err != nil:
		a.message = "Practice was not reset: " + err.Error()
	case !hadProgress && !hadPractice:
		a.message = "There was no progress to reset."
	}
}
