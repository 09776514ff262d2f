// Package form is the dialog that asks for the parts of a program.
package form

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// form asks for the parts of a program, in a box over another screen.
type form struct {
	screen.Base
	title   string
	program engine.Program
	entries []entry
	current int
	// selected says that the current entry is untouched, so that typing replaces it.
	selected bool
	problem  string
	// use takes the program; after an error the form stays, with what was typed.
	use func(engine.Program) error
}

type entry struct {
	editor.Field
	name, example string
}

const (
	pictureEntry = "Picture"
	baseEntry    = "Base"
)

// New is a form filled in from the request's program.
func New(d screen.Display, r screen.OpenForm) screen.Screen {
	p := r.Program
	f := &form{Base: screen.Base{Display: d}, title: r.Title, program: p, use: r.Use}
	add := func(name, value, example string) {
		f.entries = append(f.entries, entry{editor.NewField(value), name, example})
	}
	const longestLine = 1000
	switch text := strings.TrimSpace(p.Text); {
	case p.Kind == engine.In:
		add("Text", text, "such as 123.45, -7 or 12/25/1983")
	case p.Kind == engine.Out:
		add("Value", text, "such as -12345, 1,000 or 0xFF; with money, 123.45")
		add(pictureEntry, p.Picture, strings.Join(engine.Pictures(), ", ")+", or Forth")
	case !strings.ContainsAny(text, "\r\n") && len(text) <= longestLine:
		add("Forth", text, "")
	}
	base := ""
	if p.Base != 0 {
		base = strconv.Itoa(int(p.Base))
	}
	add(baseEntry, base, fmt.Sprintf("10; or any from 2 to %d, written in decimal", p.Dialect.MaxBase()))
	f.choose(0)
	for _, typed := range r.Typed {
		f.Press(typed)
	}
	return f
}

// Typing implements [screen.TextEntry].
func (f *form) Typing() bool { return true }

// Press implements [screen.Screen].
func (f *form) Press(msg tea.KeyMsg) {
	f.problem = ""
	switch k := &f.Keys; {
	case key.Matches(msg, k.Leave):
		f.Back()
	case key.Matches(msg, k.Tab, k.Down):
		f.choose((f.current + 1) % len(f.entries))
	case key.Matches(msg, k.BackTab, k.Up):
		f.choose((f.current + len(f.entries) - 1) % len(f.entries))
	case key.Matches(msg, k.Enter):
		err := f.submit()
		if err != nil {
			f.problem = err.Error()
			return
		}
		f.Back()
	case editor.IsSeveralLines(msg):
		f.problem = "That is several lines. Paste them at home or in the workbench."
	default:
		if f.selected && msg.Type == tea.KeyRunes && !msg.Alt {
			f.entries[f.current].SetValue("")
		}
		f.selected = false
		f.SayProblem(f.entries[f.current].Press(msg))
	}
}

// choose moves to an entry. A character typed next replaces its value; any other key edits it.
func (f *form) choose(i int) {
	f.current, f.selected = i, f.entries[i].Value() != ""
}

func (f *form) submit() error {
	const digits = "0123456789"
	p := f.program
	for _, e := range f.entries {
		switch value := strings.TrimSpace(e.Value()); e.name {
		case pictureEntry:
			p.Picture = value
		case baseEntry:
			base, err := strconv.Atoi(value)
			p.Base = engine.Base(base)
			if value != "" && (err != nil || base == 0) {
				return fmt.Errorf("the base is a decimal number from 2 to %d", p.Dialect.MaxBase())
			}
		default:
			p.Text = value
		}
	}
	// People type a value and its picture on one line, as on the command line. But 1 000 is all value.
	value, picture, both := strings.Cut(p.Text, " ")
	moreDigits := strings.ContainsAny(picture, digits) && strings.Trim(picture, digits+" ,.") == ""
	if both && !moreDigits && p.Kind == engine.Out {
		p.Text, p.Picture = value, picture
	}
	return f.use(p)
}

// Draw implements [screen.Screen].
func (f *form) Draw(area canvas.Rect) {
	const nameWidth, leastRows, mostProblemRows = 9, 4, 4
	width := area.W - screen.BoxColumns
	var rows [][]string
	for i := range f.entries {
		name, value := f.row(i, width-nameWidth-layout.ColumnGap)
		rows = append(rows, []string{layout.Fit(name.String(), nameWidth), value.String()})
	}
	problem := layout.Head(layout.Wrap(canvas.Text(f.problem, f.Theme.Bad), width), mostProblemRows)
	f.DrawDialog(area, f.title, layout.Stack(layout.Table(f.Theme, rows...).String(), problem), leastRows)
}

func (f *form) row(i, width int) (name, value canvas.Line) {
	e, t := &f.entries[i], f.Theme
	switch {
	case i == f.current && f.selected:
		value = canvas.Text(e.Value(), t.Caret).Add("  type to replace it, or press ← to edit", t.Dim)
		return canvas.Text("› "+e.name, t.Accent), value.Window(width, 0)
	case i == f.current:
		return canvas.Text("› "+e.name, t.Accent), e.Line(t, width, e.example)
	case e.Value() == "":
		value = canvas.Text(e.example, t.Dim)
	default:
		value = canvas.Text(e.Value(), "")
	}
	return canvas.Text("  "+e.name, ""), value.Window(width, 0)
}

// Hints implements [screen.Screen].
func (f *form) Hints() []key.Binding {
	k := &f.Keys
	return []key.Binding{
		keys.Brief(k.Enter, "go"), keys.Brief(k.Tab, "next field"), k.Clear, keys.Brief(k.Leave, "cancel"),
	}
}

// KeyGroup implements [screen.Screen].
func (*form) KeyGroup() keys.GroupName { return keys.Stepper }

// IsDialog implements [screen.Dialog].
func (*form) IsDialog() {}
