package screens

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/screen"
)

func (a *App) readKey(msg tea.KeyMsg) {
	if a.console == nil {
		a.pressAll(splitKeys(msg))
		return
	}
	a.pressAll(a.console.take(msg))
	if len(a.console.held) > 0 {
		wait, ended := a.console.wait()
		a.commands = append(a.commands, tea.Tick(wait, func(time.Time) tea.Msg { return ended }))
	}
}

func (a *App) useMouse(msg tea.MouseMsg) {
	if !a.fits() || a.tab != nil && a.tab.useMouse(msg) {
		return
	}
	if s, ok := a.top().(screen.MouseHandler); ok {
		s.Mouse(msg)
	}
}

// pressAll finishes with each key before the next, which may be for a screen that it opened.
func (a *App) pressAll(presses []tea.KeyMsg) {
	for _, msg := range presses {
		if !a.quitting {
			a.press(msg)
			a.serveRequests()
		}
	}
}

// splitKeys undoes the joining of fast typing into one message. A paste stays whole.
func splitKeys(msg tea.KeyMsg) []tea.KeyMsg {
	if msg.Type != tea.KeyRunes || msg.Paste || len(msg.Runes) < 2 {
		return []tea.KeyMsg{msg}
	}
	keys := make([]tea.KeyMsg, len(msg.Runes))
	for i := range keys {
		keys[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: msg.Runes[i : i+1]}
	}
	return keys
}
