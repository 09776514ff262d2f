package screens

import (
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons/progress"
)

// store saves some of the learner's work in the background.
type store interface {
	Status() progress.Status
	Messages() []string
	Close() (notice string, err error)
}

// watchedStore is a store and what the learner has been told of it.
type watchedStore struct {
	store
	failing bool
}

// attemptEnded says that a store has tried to read or save.
type attemptEnded struct{ *watchedStore }

// watch passes on a store's news from now on, and closes it with the app.
func (a *App) watch(s store) {
	w := &watchedStore{store: s}
	a.stores = append(a.stores, w)
	a.report(w)
}

// report tells a store's news, and waits for more. A run of failures is told once.
func (a *App) report(w *watchedStore) {
	status := w.Status()
	news := w.Messages()
	if status.Err != nil && !w.failing {
		news = append(news, "Your work cannot be saved just now: "+status.Err.Error()+".")
	}
	w.failing = status.Err != nil
	for _, sentence := range news {
		if a.message != "" && !strings.HasSuffix(a.message, ".") {
			a.message += "." // after a file's name
		}
		a.message = strings.TrimSpace(a.message + " " + sentence)
	}
	if status.Changed != nil {
		a.commands = append(a.commands, func() tea.Msg {
			<-status.Changed
			return attemptEnded{w}
		})
	}
}

// unsaved reports whether an attempt to save some work has failed, and none has worked since.
func (a *App) unsaved() bool {
	return slices.ContainsFunc(a.stores, func(w *watchedStore) bool {
		status := w.Status()
		return status.Unsaved && status.Err != nil
	})
}

// Close saves every screen's work, waiting a few seconds at most. Call it however
// the program ends, and show the error, which says what became of unsaved work.
func (a *App) Close() error {
	for _, s := range slices.Clone(a.stack) {
		a.save(s)
	}
	var troubles []error
	for _, w := range a.stores {
		notice, err := w.Close()
		if notice != "" {
			troubles = append(troubles, errors.New(notice))
		}
		troubles = append(troubles, err)
	}
	return errors.Join(troubles...)
}
