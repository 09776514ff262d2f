package screens

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/screen"
)

// useMouse reports whether nothing is left for the screen to do. Hints are clicked only in
// a page: a click on a terminal is often meant just to bring its window forward, and a hint may quit.
func (t *tab) useMouse(msg tea.MouseMsg) bool {
	if !screen.IsClick(msg) && t.awaited != nil {
		return true
	}
	t.forgetLink()
	if !screen.IsClick(msg) {
		return false
	}
	t.app.message = "" // there may be no key to press
	clicked, onHint := t.clickedKey(msg)
	if onHint {
		t.app.press(clicked)
	}
	return onHint
}

// clickedKey is the key whose hint was clicked.
func (t *tab) clickedKey(msg tea.MouseMsg) (tea.KeyMsg, bool) {
	hints := t.app.hints()
	if offerer, ok := t.app.top().(screen.Offerer); ok {
		hints = slices.Concat(hints, offerer.Offers())
	} else if msg.Y != t.app.height-1 {
		return tea.KeyMsg{}, false
	}
	for _, hint := range hints {
		if hint.Enabled() && t.app.canvas.Covers(msg.X, msg.Y, hint.Help().Key+" "+hint.Help().Desc) {
			return keyNamed(hint.Keys()[0]), true
		}
	}
	return tea.KeyMsg{}, false
}

// keyNamed is the inverse of [tea.KeyMsg.String].
func keyNamed(name string) tea.KeyMsg {
	name, alt := strings.CutPrefix(name, "alt+")
	for kind := tea.KeyF20; kind <= tea.KeyBackspace; kind++ {
		if kind != tea.KeyRunes && kind != tea.KeySpace && kind.String() == name {
			return tea.KeyMsg{Type: kind, Alt: alt}
		}
	}
	if name == " " {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune(name), Alt: alt}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name), Alt: alt}
}
