package stepper

import (
	"cmp"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// target is something to jump to; the zero value is nothing yet.
type target struct {
	what string
	seek func(*engine.Cursor, engine.Direction) bool
}

func useOf(word string) target {
	return target{"use of " + word, func(c *engine.Cursor, dir engine.Direction) bool { return c.FindWord(word, dir) }}
}

func changeOf(variable string) target {
	seek := func(c *engine.Cursor, dir engine.Direction) bool { return c.FindChange(variable, dir) }
	return target{"change of " + variable, seek}
}

func (s *stepper) find(dir engine.Direction) {
	if s.target.seek == nil {
		s.openFinder()
		return
	}
	where := " after this step; [ looks backwards."
	if dir == engine.Backwards {
		where = " before this step; ] looks forwards."
	}
	found := s.target.seek(s.Cursor, dir)
	s.OnRows = s.OnRows && !found // what was found is a step
	s.step(found, "There is no "+s.target.what+where)
}

// finder asks what to jump to: a word, or one of the changes.
type finder struct {
	screen.Base
	token   string // what an empty word stands for
	use     func(target, engine.Direction)
	word    editor.Field
	changes []target
	chosen  int // 0 is the word
}

func (s *stepper) openFinder() {
	f := &finder{token: s.Now.Token, word: editor.NewField("")}
	for _, variable := range s.Now.Memory.Variables {
		f.changes = append(f.changes, changeOf(variable.Name))
	}
	f.changes = append(f.changes, target{"change of the output", (*engine.Cursor).FindOutput})
	f.use = func(t target, dir engine.Direction) {
		s.target = t
		s.find(dir)
	}
	s.Send(screen.Open{Screen: f})
}

// Typing implements [screen.TextEntry].
func (f *finder) Typing() bool { return true }

// Press implements [screen.Screen].
func (f *finder) Press(msg tea.KeyMsg) {
	choices := len(f.changes) + 1
	switch k := &f.Keys; {
	case key.Matches(msg, k.Leave):
		f.Back()
	case key.Matches(msg, k.Tab, k.Down):
		f.chosen = (f.chosen + 1) % choices
	case key.Matches(msg, k.BackTab, k.Up):
		f.chosen = (f.chosen + choices - 1) % choices
	case key.Matches(msg, k.Enter, k.PageDown):
		f.jump(engine.Forwards)
	case key.Matches(msg, k.PageUp):
		f.jump(engine.Backwards)
	default:
		f.chosen = 0
		f.SayProblem(f.word.Press(msg))
	}
}

func (f *finder) jump(dir engine.Direction) {
	switch word := cmp.Or(strings.TrimSpace(f.word.Value()), f.token); {
	case f.chosen > 0:
		f.use(f.changes[f.chosen-1], dir)
	case word != "":
		f.use(useOf(word), dir)
	default:
		return
	}
	f.Back()
}

// Draw implements [screen.Screen].
func (f *finder) Draw(area canvas.Rect) {
	var rows []string
	for i, t := range append([]target{useOf("")}, f.changes...) {
		row := layout.Text("  "+t.what, "")
		if i == f.chosen {
			row = layout.Text("› "+t.what, f.Theme.Accent)
		}
		rows = append(rows, row)
	}
	room := area.W - screen.BoxColumns - lipgloss.Width(rows[0])
	rows[0] += f.word.Line(f.Theme, room, cmp.Or(f.token, "a word")).String()
	f.DrawDialog(area, "Jump to the next", layout.Stack(rows...), 0)
}

// Hints implements [screen.Screen].
func (f *finder) Hints() []key.Binding {
	k := &f.Keys
	return []key.Binding{
		keys.Brief(k.Enter, "forwards"), keys.Brief(k.PageUp, "backwards"), keys.Bind("↑ ↓", "choose", "up"),
		keys.Bind("] [", "again, later", "]"), keys.Brief(k.Leave, "cancel"),
	}
}

// KeyGroup implements [screen.Screen].
func (*finder) KeyGroup() keys.GroupName { return keys.Stepper }

// IsDialog implements [screen.Dialog].
func (*finder) IsDialog() {}
