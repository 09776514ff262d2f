package workbench

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/screen"
)

// tokenAtCaret is the token that the caret is in or has just passed, and the part of it before the caret.
func (w *workbench) tokenAtCaret() (token, typed string) {
	before, after := w.editor.Caret()
	typed = before[strings.LastIndexByte(before, ' ')+1:]
	rest, _, _ := strings.Cut(after, " ")
	if words := strings.Fields(before); typed+rest == "" && len(words) > 0 {
		return words[len(words)-1], ""
	}
	return typed + rest, typed
}

func (w *workbench) lookUp() {
	if token, _ := w.tokenAtCaret(); token != "" {
		w.Send(screen.OpenWordHelp{Run: w.now, Name: token})
		return
	}
	w.Send(w.glossary())
}

// complete types as much of a name as all the words that start that way share.
func (w *workbench) complete() {
	_, typed := w.tokenAtCaret()
	for _, name := range slices.Concat(w.system, w.own) {
		if typed != "" && len(name) >= len(typed) && strings.EqualFold(name[:len(typed)], typed) {
			w.choices = append(w.choices, name)
		}
	}
	slices.Sort(w.choices)
	w.choices = slices.Compact(w.choices)
	if len(w.choices) == 0 {
		return
	}
	shared := []rune(w.choices[0])
	for _, name := range w.choices {
		for !strings.HasPrefix(strings.ToUpper(name), strings.ToUpper(string(shared))) {
			shared = shared[:len(shared)-1]
		}
	}
	for range []rune(typed) {
		_ = w.editor.Press(tea.KeyMsg{Type: tea.KeyBackspace})
	}
	w.editor.InsertString(string(shared))
	if len(w.choices) == 1 {
		w.editor.InsertString(" ")
		w.choices = nil
	}
}
