package screens

import (
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/work"
)

// watchedStore is a store and what the learner has been told of it.
type watchedStore struct {
	work.Store
	trouble string // why it cannot save, or ""
}

// attemptEnded says that a store has tried to read or save.
type attemptEnded struct{ *watchedStore }

// watch passes on a store's news from now on, and closes it with the app.
func (a *App) watch(s work.Store) {
	w := &watchedStore{Store: s}
	a.stores = append(a.stores, w)
	a.report(w)
}

// report tells a store's news, and waits for more. A run of failures is told once,
// and so is a trouble that several stores share.
func (a *App) report(w *watchedStore) {
	status := w.Status()
	a.tell(w.Messages()...)
	trouble := ""
	if status.Err != nil {
		trouble = status.Err.Error()
	}
	known := slices.ContainsFunc(a.stores, func(other *watchedStore) bool { return other.trouble == trouble })
	if trouble != "" && w.trouble == "" && !known {
		a.warnOfUnsaved(trouble)
	}
	w.trouble = trouble
	if status.Changed != nil {
		a.commands = append(a.commands, func() tea.Msg {
			<-status.Changed
			return attemptEnded{w}
		})
	}
}

func (a *App) warnOfUnsaved(trouble string) {
	a.tell("Your work cannot be saved just now: " + trouble + ".")
	if a.tab != nil {
		a.tell("It lasts while this tab is open. To keep it, press E at home, and Ctrl+S in the workbench.")
	}
}

// tell adds sentences to the note on screen.
func (a *App) tell(sentences ...string) {
	for _, sentence := range sentences {
		if a.message != "" && sentence != "" && !strings.HasSuffix(a.message, ".") {
			a.message += "." // after a file's name
		}
		a.message = strings.TrimSpace(a.message + " " + sentence)
	}
}

// unsaved reports whether an attempt to save some work has failed, and none has worked since.
func (a *App) unsaved() bool {
	return slices.ContainsFunc(a.stores, func(w *watchedStore) bool {
		status := w.Status()
		return status.Unsaved && status.Err != nil
	})
}

func (a *App) saveAll() {
	for _, s := range slices.Clone(a.stack) {
		a.save(s)
	}
}

// Close saves every screen's work, waiting a few seconds at most. Call it however
// the program ends, and show the error, which says what became of unsaved work.
func (a *App) Close() error {
	a.saveAll()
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
