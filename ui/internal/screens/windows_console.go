package screens

import (
	"slices"
	"time"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// A Windows console gives a paste as single keys, so it is known only by its
// speed: nobody types three different keys with no gap of burstGap. A long one
// comes in parts, which may be pasteGap apart.
const (
	leastPasteKeys = 3
	burstGap       = 8 * time.Millisecond
	pasteGap       = 50 * time.Millisecond
)

// windowsConsole turns what Bubble Tea reads on Windows into what other terminals send.
type windowsConsole struct {
	held     []tea.KeyMsg // text that may be part of a paste
	lastWait burstEnded
}

// burstEnded is a tick, tagged so that only the one after the latest key counts.
type burstEnded int

// take gives the keys to act on now. If that leaves some held, the caller waits and calls release.
func (w *windowsConsole) take(msg tea.KeyMsg) []tea.KeyMsg {
	if msg.Type == tea.KeyRunes && len(msg.Runes) == 1 {
		r := msg.Runes[0]
		if r == 0 {
			return nil // Ctrl or Alt by itself
		}
		// AltGr is reported as Alt. It types no ASCII letter, and Alt with one is an editing key.
		msg.Alt = msg.Alt && r <= unicode.MaxASCII && unicode.IsLetter(r)
	}
	if textOf(msg) == nil {
		return append(w.release(), msg)
	}
	w.held = append(w.held, msg)
	return nil
}

// wait is how long the keyboard must be quiet for the held keys to be complete, and the tick to send then.
func (w *windowsConsole) wait() (time.Duration, burstEnded) {
	w.lastWait++
	if w.pasting() {
		return pasteGap, w.lastWait
	}
	return burstGap, w.lastWait
}

// pasting tells a paste from typing, and from a key that is held down.
func (w *windowsConsole) pasting() bool {
	differs := func(msg tea.KeyMsg) bool { return !slices.Equal(textOf(msg), textOf(w.held[0])) }
	return len(w.held) >= leastPasteKeys && slices.ContainsFunc(w.held, differs)
}

// release gives the held keys, as one paste if that is what they were.
func (w *windowsConsole) release() []tea.KeyMsg {
	held, pasted := w.held, w.pasting()
	w.held = nil
	if !pasted {
		return held
	}
	paste := tea.KeyMsg{Type: tea.KeyRunes, Paste: true}
	for _, msg := range held {
		paste.Runes = append(paste.Runes, textOf(msg)...)
	}
	return []tea.KeyMsg{paste}
}

// textOf is what a key stands for in a paste, or nil if it cannot be part of one.
func textOf(msg tea.KeyMsg) []rune {
	if msg.Alt || msg.Paste {
		return nil
	}
	switch msg.Type {
	case tea.KeyRunes, tea.KeySpace:
		return msg.Runes
	case tea.KeyEnter:
		return []rune{'\r'}
	case tea.KeyCtrlJ:
		return []rune{'\n'}
	case tea.KeyTab:
		return []rune{'\t'}
	default:
		return nil
	}
}
