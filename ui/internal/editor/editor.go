// Package editor is text being typed: one line, or many.
package editor

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Bubbles edits a field, but the text is drawn here: its own cursor is
// invisible without colour, and its blinking would keep a paused screen awake.

// Field is one line of text being typed.
type Field struct{ textinput.Model }

// NewField is a field with the caret after text.
func NewField(text string) Field {
	f := Field{textinput.New()}
	f.Cursor.SetMode(cursor.CursorStatic)
	f.KeyMap.Paste.SetEnabled(false)
	f.SetValue(text)
	f.Focus()
	return f
}

// Press types or edits. It refuses the whole of what would make the text too long.
func (f *Field) Press(msg tea.KeyMsg) error {
	const longest = 4096
	if len(msg.Runes) > 0 && !msg.Alt && utf8.RuneCountInString(f.Value())+len(msg.Runes) > longest {
		return errors.New("that was not typed in, because this line holds at most 4,096 characters")
	}
	f.Model, _ = f.Update(msg)
	return nil
}

// IsSeveralLines reports whether a key is a paste that a [Field] would join up.
func IsSeveralLines(msg tea.KeyMsg) bool {
	return msg.Paste && strings.ContainsAny(strings.TrimSpace(string(msg.Runes)), "\r\n")
}

// caretLine is text with a caret before the given character.
func caretLine(t theme.Theme, text string, at int) (line canvas.Line, focus int) {
	runes := []rune(text + " ")
	at = max(0, min(at, len(runes)-1))
	line = canvas.Text(string(runes[:at]), t.Strong)
	focus = line.Width()
	if t.Caret == "" {
		return line.Add("▏"+string(runes[at:]), ""), focus
	}
	return line.Add(string(runes[at]), t.Caret).Add(string(runes[at+1:]), t.Strong), focus
}

// Line is the text around the caret, or the placeholder if there is none.
func (f *Field) Line(t theme.Theme, width int, placeholder string) canvas.Line {
	line, focus := caretLine(t, f.Value(), f.Position())
	if f.Value() == "" {
		line = line.Add(placeholder, t.Dim)
	}
	return line.Window(width, focus)
}

// Editor is Forth text of any number of lines.
type Editor struct {
	buffer
	drawn drawing
}

// New is an editor with the caret after text.
func New(text string) Editor {
	var e Editor
	e.SetValue(text)
	return e
}

// Longest is the most bytes that typing can bring an editor's text to.
const Longest = 128 << 10

// NewLine is a key that starts one.
func NewLine() tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'\n'}} }

// Press types, pastes or edits. It refuses the whole of what would make the text too long.
func (e *Editor) Press(msg tea.KeyMsg) error {
	if len(msg.Runes) == 0 || msg.Alt {
		e.edit(msg)
		return nil
	}
	typed := typeable(string(msg.Runes))
	if len(e.text)+len(typed) > Longest {
		return errors.New("that was not typed in, because the editor holds at most 128 KiB")
	}
	e.InsertString(typed)
	return nil
}

// Token is the token that the caret is in or touches, or "".
func (e *Editor) Token() string {
	before, after := e.Caret()
	rest, _, _ := strings.Cut(after, " ")
	return before[strings.LastIndexByte(before, ' ')+1:] + rest
}

// TokenBefore is the last token on the caret's line that starts before it, or "".
func (e *Editor) TokenBefore() string {
	before, _ := e.Caret()
	before = strings.TrimRight(before, " ")
	return before[strings.LastIndexByte(before, ' ')+1:]
}

// Height is how many rows the text takes at a width, if that is no more than most.
func (e *Editor) Height(t theme.Theme, width, most int) int {
	return min(len(e.layOut(t, width, most).rows), most)
}

// layOut folds the text that is within height rows of the caret.
func (e *Editor) layOut(t theme.Theme, width, height int) drawing {
	d := drawing{width: width}
	own := e.lineStart(e.caret)
	start := own
	for i := 0; i < height && start > 0; i++ {
		start = e.lineStart(start - 1)
	}
	for after := 0; start <= len(e.text) && after <= height; start = e.lineEnd(start) + 1 {
		runes, column := []rune(e.text[start:e.lineEnd(start)]), 0
		if start == own {
			column = utf8.RuneCountInString(e.text[start:e.caret])
		}
		if start >= own {
			after++
		}
		// Only the part near the caret can be on screen.
		from := max(0, column/width-height) * width
		text := string(runes[from:min(len(runes), column+width*height)])
		line, focus := canvas.Text(text, t.Strong), 0
		if start == own {
			line, focus = caretLine(t, text, column-from)
		}
		first := start + len(string(runes[:from]))
		for at, total := 0, line.Width(); at == 0 || at < total; {
			folded := fold(line.Slice(at, at+width), at+width < total)
			d.rows = append(d.rows, row{Line: folded, first: first, skip: at})
			if start == own && focus >= at {
				d.caretX, d.caretY = focus-at, len(d.rows)-1
			}
			at += max(1, folded.Width())
		}
	}
	return d
}

// fold ends a row after its last space if more follows, so that no token is cut in two.
func fold(row canvas.Line, more bool) canvas.Line {
	var text strings.Builder
	for _, span := range row {
		text.WriteString(span.Text)
	}
	if at := strings.LastIndexByte(text.String(), ' '); more && at > 0 {
		return row.Slice(0, canvas.Width(text.String()[:at+1]))
	}
	return row
}

// Visible is the rows around the caret that fit in a size.
func (e *Editor) Visible(t theme.Theme, width, height int) []canvas.Line {
	d := e.layOut(t, width, height)
	top := max(0, min(d.caretY-height+1, len(d.rows)-height))
	d.rows, d.caretY = d.rows[top:min(len(d.rows), top+height)], d.caretY-top
	e.drawn = d
	lines := make([]canvas.Line, len(d.rows))
	for i, r := range d.rows {
		lines[i] = r.Line
	}
	return lines
}

// Draw draws [Editor.Visible].
func (e *Editor) Draw(c *canvas.Canvas, t theme.Theme, r canvas.Rect) {
	c.Lines(r, e.Visible(t, r.W, r.H))
}
