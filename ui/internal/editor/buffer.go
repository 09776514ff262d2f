package editor

import (
	"strings"
	"unicode"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

// buffer is text with a caret. Bubbles' text area would serve, but that it takes
// quadratic time over a long line, and drops lines past 10,000 without a word.
type buffer struct {
	text  string
	caret int // in bytes
	// column is where ↑ and ↓ aim for, counted from 1, or 0 if the last key was neither.
	column int
}

// Value is the text.
func (b *buffer) Value() string { return b.text }

// SetValue replaces the text, however long it is, and puts the caret at its end.
func (b *buffer) SetValue(text string) {
	*b = buffer{}
	b.InsertString(text)
}

// Reset empties it.
func (b *buffer) Reset() { *b = buffer{} }

// InsertString types text at the caret.
func (b *buffer) InsertString(text string) { b.replace(b.caret, b.caret, typeable(text)) }

// typeable has plain line ends, which a terminal pastes as carriage returns, and no other control character.
func typeable(text string) string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", "    ").Replace(text)
	return strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) || r == utf8.RuneError {
			return -1
		}
		return r
	}, text)
}

func (b *buffer) replace(from, to int, with string) {
	*b = buffer{text: b.text[:from] + with + b.text[to:], caret: from + len(with)}
}

// AtTop reports whether the caret is on the first line.
func (b *buffer) AtTop() bool { return b.lineStart(b.caret) == 0 }

// AtBottom reports whether the caret is on the last line.
func (b *buffer) AtBottom() bool { return b.lineEnd(b.caret) == len(b.text) }

// Caret gives the caret's line, in the parts before and after it.
func (b *buffer) Caret() (before, after string) {
	return b.text[b.lineStart(b.caret):b.caret], b.text[b.caret:b.lineEnd(b.caret)]
}

func (b *buffer) lineStart(at int) int { return strings.LastIndexByte(b.text[:at], '\n') + 1 }

func (b *buffer) lineEnd(at int) int {
	if length := strings.IndexByte(b.text[at:], '\n'); length >= 0 {
		return at + length
	}
	return len(b.text)
}

// edit carries out a key that moves or erases. The keys are those of a shell.
func (b *buffer) edit(msg tea.KeyMsg) {
	switch name := msg.String(); name {
	case "up", "ctrl+p":
		b.changeLine(b.lineStart(b.caret) - 1)
	case "down":
		b.changeLine(b.lineEnd(b.caret) + 1)
	default:
		if to, erases := b.reach(name); erases {
			b.replace(min(to, b.caret), max(to, b.caret), "")
		} else {
			b.caret, b.column = to, 0
		}
	}
}

// reach is where a key moves to, or erases as far as.
func (b *buffer) reach(name string) (to int, erases bool) {
	_, left := utf8.DecodeLastRuneInString(b.text[:b.caret])
	_, right := utf8.DecodeRuneInString(b.text[b.caret:])
	switch name {
	case "left", "ctrl+b":
		return b.caret - left, false
	case "right", "ctrl+f":
		return b.caret + right, false
	case "backspace", "ctrl+h":
		return b.caret - left, true
	case "delete", "ctrl+d":
		return b.caret + right, true
	case "alt+left", "ctrl+left", "alt+b":
		return b.wordStart(), false
	case "alt+right", "ctrl+right", "alt+f":
		return b.wordEnd(), false
	case "ctrl+w", "alt+backspace":
		return b.wordStart(), true
	case "alt+d", "alt+delete":
		return b.wordEnd(), true
	case "home", "ctrl+a":
		return b.lineStart(b.caret), false
	case "end", "ctrl+e":
		return b.lineEnd(b.caret), false
	case "ctrl+u":
		return min(b.lineStart(b.caret), b.caret-left), true
	case "ctrl+k":
		return max(b.lineEnd(b.caret), b.caret+right), true
	case "ctrl+home", "alt+<":
		return 0, false
	case "ctrl+end", "alt+>":
		return len(b.text), false
	}
	return b.caret, false
}

const blanks = " \n"

func (b *buffer) wordStart() int {
	return strings.LastIndexAny(strings.TrimRight(b.text[:b.caret], blanks), blanks) + 1
}

func (b *buffer) wordEnd() int {
	rest := strings.TrimLeft(b.text[b.caret:], blanks)
	return len(b.text) - len(rest) + strings.IndexAny(rest+" ", blanks)
}

// changeLine moves to the line that holds an offset, if any does.
func (b *buffer) changeLine(within int) {
	if within < 0 || within > len(b.text) {
		return
	}
	if before, _ := b.Caret(); b.column == 0 {
		b.column = 1 + utf8.RuneCountInString(before)
	}
	start := b.lineStart(within)
	line := []rune(b.text[start:b.lineEnd(within)])
	b.caret = start + len(string(line[:min(len(line), b.column-1)]))
}
