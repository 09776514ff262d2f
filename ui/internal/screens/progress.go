package screens

import (
	"strings"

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

func (a *App) openedStore() *progress.Store {
	if a.store == nil {
		a.store = a.OpenStore()
		a.passOnMessages()
	}
	return a.store
}

func (a *App) saveProgress(r screen.SaveProgress) {
	if !a.Present {
		a.openedStore().Update(r.Lesson, r.Change)
		a.passOnMessages()
	}
}

func (a *App) resetProgress() {
	if a.Present {
		a.message = "The projector never changes saved progress. Press P to leave it first."
		return
	}
	kept, err := a.openedStore().Reset()
	switch {
	case err != nil:
		a.message = err.Error()
	case kept != "":
		a.message = "Progress is reset. The old file is kept as " + kept
	default:
		a.message = "There was no progress to reset."
	}
}

func (a *App) passOnMessages() {
	for _, message := range a.store.Messages() {
		a.message = strings.TrimSpace(a.message + " " + message)
	}
}
