// Package editor is text being typed: one line, or many.
package editor

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textarea"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Bubbles does the editing, but the text is drawn here: its own cursor is
// invisible without colour, and its blinking would keep a paused screen awake.

// Field is one line of text being typed.
type Field struct{ textinput.Model }

// NewField is a field with the caret after text.
func NewField(text string) Field {
	const longest = 4096
	f := Field{textinput.New()}
	f.CharLimit = longest
	f.Cursor.SetMode(cursor.CursorStatic)
	f.KeyMap.Paste.SetEnabled(false)
	f.SetValue(text)
	f.Focus()
	return f
}

// Press types or edits.
func (f *Field) Press(msg tea.KeyMsg) { f.Model, _ = f.Update(msg) }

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
	textarea.Model
	drawn drawing
}

// New is an editor with the caret after text.
func New(text string) Editor {
	const unwrapped = 1 << 20
	e := Editor{Model: textarea.New()}
	e.CharLimit, e.MaxHeight, e.MaxWidth = 0, 0, 0
	e.Cursor.SetMode(cursor.CursorStatic)
	e.KeyMap.Paste.SetEnabled(false)
	e.SetWidth(unwrapped)
	e.SetValue(text)
	e.Focus()
	return e
}

// Press types, pastes or edits.
func (e *Editor) Press(msg tea.KeyMsg) {
	if msg.Paste {
		// A terminal pastes line ends as carriage returns.
		e.InsertString(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(msg.Runes)))
		return
	}
	e.Model, _ = e.Update(msg)
}

// Caret gives the line that the caret is on, and how many characters precede it there.
func (e *Editor) Caret() (line []rune, column int) {
	info := e.LineInfo()
	line = []rune(strings.Split(e.Value(), "\n")[e.Line()])
	return line, min(len(line), info.StartColumn+info.ColumnOffset)
}

// AtTop reports whether the caret is on the first line.
func (e *Editor) AtTop() bool { return e.Line() == 0 }

// Token is the token that the caret is in or touches, or "".
func (e *Editor) Token() string {
	line, column := e.Caret()
	before, after := string(line[:column]), string(line[column:])
	rest, _, _ := strings.Cut(after, " ")
	return before[strings.LastIndexByte(before, ' ')+1:] + rest
}

// TokenBefore is the last token on the caret's line that starts before it, or "".
func (e *Editor) TokenBefore() string {
	line, column := e.Caret()
	before := strings.TrimRight(string(line[:column]), " ")
	return before[strings.LastIndexByte(before, ' ')+1:]
}

// Height is how many rows the text takes at a width, if that is no more than most.
func (e *Editor) Height(t theme.Theme, width, most int) int {
	return min(len(e.layOut(t, width, most).rows), most)
}

// layOut folds the text that is within height rows of the caret.
func (e *Editor) layOut(t theme.Theme, width, height int) drawing {
	d := drawing{width: width}
	lines := strings.Split(e.Value(), "\n")
	for i := max(0, e.Line()-height); i < min(len(lines), e.Line()+height+1); i++ {
		runes, column := []rune(lines[i]), 0
		if i == e.Line() {
			_, column = e.Caret()
		}
		// Only the part near the caret can be on screen.
		from := max(0, column/width-height) * width
		text := string(runes[from:min(len(runes), column+width*height)])
		line, focus := canvas.Text(text, t.Strong), 0
		if i == e.Line() {
			line, focus = caretLine(t, text, column-from)
		}
		for at, total := 0, line.Width(); at == 0 || at < total; {
			folded := fold(line.Slice(at, at+width), at+width < total)
			d.rows = append(d.rows, row{Line: folded, line: i, first: from, skip: at})
			if i == e.Line() && focus >= at {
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
