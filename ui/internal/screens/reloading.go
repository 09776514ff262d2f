package screens

import (
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/watch"
)

// reloading is the files that the screens follow.
type reloading struct {
	files    *watch.Files
	good     []engine.File // as the screens have them
	reloaded bool
	stale    bool // the latest save did not load
}

// looked is what a look at the files found.
type looked struct {
	saved []engine.File
	err   error
}

// Follow has the screens run again whenever one of the files is saved.
func (a *App) Follow(files []engine.File) {
	a.reloading = &reloading{files: watch.New(files), good: files}
	a.commands = append(a.commands, a.reloading.look())
}

// Reloaded reports whether a save has taken the place of the first run.
func (a *App) Reloaded() bool { return a.reloading != nil && a.reloading.reloaded }

func (r *reloading) look() tea.Cmd {
	return tea.Tick(watch.Interval, func(time.Time) tea.Msg {
		saved, err := r.files.Look()
		return looked{saved, err}
	})
}

// reload reports whether anything has changed. A file that does not load leaves every screen as it was.
func (a *App) reload(found looked) bool {
	r, err := a.reloading, found.err
	a.commands = append(a.commands, r.look())
	if found.saved == nil && err == nil {
		return false
	}
	for _, s := range a.stack {
		if reloader, follows := s.(screen.Reloader); follows && err == nil {
			err = reloader.Reload(watch.Change{Old: r.good, New: found.saved})
		}
	}
	a.message, r.stale = "", err != nil
	if err != nil {
		a.message = strings.TrimSuffix(text.Visible(err.Error()), ".") + ". This is still the last good run."
	} else {
		r.good, r.reloaded = found.saved, true
	}
	return true
}
