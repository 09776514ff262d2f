// Package keyprompt is the dialog in which a running program reads the keyboard.
package keyprompt

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// manyLooks is how many polls one key can answer, for a loop that runs until a key is pressed.
const manyLooks = 100

type prompt struct {
	screen.Base
	run      *engine.Run
	question engine.Question
	printed  string // the program's last line of output, which is often its own prompt
	line     editor.Field
	draft    *string
	group    keys.GroupName
	answered func()
}

// New asks a run's question, gives the run the answer, and then calls answered.
// A line that is left unfinished stays in draft.
func New(run *engine.Run, group keys.GroupName, draft *string, answered func()) screen.Screen {
	p := &prompt{run: run, line: editor.NewField(*draft), draft: draft, group: group, answered: answered}
	p.question, _ = run.Question()
	if p.question.Room > 0 {
		p.line.CharLimit = p.question.Room
	}
	output := strings.TrimRight(run.Output(), " \r\n")
	p.printed = text.Visible(output[strings.LastIndexByte(output, '\n')+1:])
	return p
}

// Press implements [screen.Screen].
func (p *prompt) Press(msg tea.KeyMsg) {
	switch k, q := &p.Keys, p.question; {
	case key.Matches(msg, k.Leave):
		p.Back()
	case q.Line && (key.Matches(msg, k.Enter) || msg.Type == tea.KeyCtrlJ):
		p.answer(p.line.Value())
	case q.Line:
		p.SayProblem(p.line.Press(msg))
		*p.draft = p.line.Value()
	case q.Poll && key.Matches(msg, k.Tab):
		p.answer(engine.NoKey)
	case q.Poll && key.Matches(msg, k.PageDown):
		p.answer(strings.Repeat(engine.NoKey, manyLooks))
	case key.Matches(msg, k.Enter):
		p.answer("\n")
	case len(msg.Runes) > 0:
		p.answer(strings.ReplaceAll(string(msg.Runes), "\r", "\n"))
	case msg.Type > tea.KeyNull && msg.Type <= tea.KeyBackspace: // a control key's type is its code
		p.answer(string(rune(msg.Type)))
	}
}

func (p *prompt) answer(typed string) {
	p.Back()
	err := p.run.Answer(typed)
	if err != nil {
		p.Say("%v", err)
		return
	}
	*p.draft = ""
	p.answered()
}

// Draw implements [screen.Screen].
func (p *prompt) Draw(area canvas.Rect) {
	const rows = 4
	t, q, width := p.Theme, p.question, area.W-screen.BoxColumns
	title, entry := " is waiting for a key", canvas.Text("Press the key that the program is to read.", t.Strong)
	switch {
	case q.Line && q.Room > 0:
		title = " is waiting for a line"
		entry = p.line.Line(t, width, fmt.Sprintf("type a line (room for %d), then Enter", q.Room))
	case q.Line:
		title, entry = " is waiting for a line", p.line.Line(t, width, "type a line, then Enter")
	case q.Poll:
		title, entry = " asks whether a key has been pressed", canvas.Text("Press one, or Tab for none.", t.Strong)
	}
	body := entry.String()
	if p.printed != "" {
		printed := canvas.Text("│", t.Dim).Add(p.printed, t.Strong)
		body = layout.Stack(printed.Window(width, printed.Width()-1).String(), body)
	}
	p.DrawDialog(area, text.Visible(q.Word)+title, body, rows)
}

// Hints implements [screen.Screen].
func (p *prompt) Hints() []key.Binding {
	k := &p.Keys
	later := keys.Brief(k.Leave, "not yet")
	switch {
	case p.question.Line:
		return []key.Binding{keys.Brief(k.Enter, "send the line"), later}
	case p.question.Poll:
		many := fmt.Sprintf("no key, %d times", manyLooks)
		return []key.Binding{keys.Brief(k.Tab, "no key"), keys.Brief(k.PageDown, many), later}
	}
	return []key.Binding{later}
}

// Typing implements [screen.TextEntry].
func (*prompt) Typing() bool { return true }

// KeyGroup implements [screen.Screen].
func (p *prompt) KeyGroup() keys.GroupName { return p.group }

// IsDialog implements [screen.Dialog].
func (*prompt) IsDialog() {}
