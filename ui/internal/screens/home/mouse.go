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
	case msg.Button == tea.MouseButtonWheelUp:
		h.list.move(-1)
	case msg.Button == tea.MouseButtonWheelDown:
		h.list.move(1)
	case screen.IsClick(msg) && h.confirming:
		h.confirming = false
		h.Say("Nothing was reset.")
	case screen.IsClick(msg) && h.list.area.Holds(msg.X, msg.Y):
		h.clickRow(msg.Y - h.list.area.Y)
	}
}

func (h *home) clickRow(row int) {
	index, found := h.list.entryAt(row)
	switch {
	case !found:
	case index == h.list.chosen:
		h.openChosen()
	default:
		h.list.chosen, h.list.clicked = index, true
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
