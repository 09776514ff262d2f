package home

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Mouse implements [screen.MouseHandler]. A click chooses a lesson, and another opens it.
func (h *home) Mouse(msg tea.MouseMsg) {
	switch {
	case screen.IsClick(msg) && h.confirming:
		h.confirming = false
		h.Say("Nothing was reset.")
	case h.list.Mouse(msg):
		h.openChosen()
	}
}

// MoreButtons implements [screen.Buttoned].
func (h *home) MoreButtons() []key.Binding {
	if h.Typing() {
		return nil
	}
	k := &h.Keys
	return []key.Binding{
		keys.Brief(k.Convert, "convert"), keys.Brief(k.Format, "format"), keys.Brief(k.Compare, "compare"),
		keys.Brief(k.Bench, "workbench"),
	}
}

// Offers implements [screen.Offerer].
func (h *home) Offers() []key.Binding {
	if h.Typing() {
		return nil
	}
	return h.offers
}
