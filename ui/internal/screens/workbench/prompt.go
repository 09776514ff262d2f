package workbench

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// filePrompt asks for the name of a file.
type filePrompt struct {
	screen.Base
	title   string
	name    editor.Field
	problem string
	// use takes the name; after an error the prompt stays, with what was typed.
	use func(name string) error
}

func newFilePrompt(title, name string, use func(string) error) *filePrompt {
	return &filePrompt{title: title, name: editor.NewField(name), use: use}
}

// Press implements [screen.Screen].
func (p *filePrompt) Press(msg tea.KeyMsg) {
	p.problem = ""
	switch name := strings.TrimSpace(p.name.Value()); {
	case key.Matches(msg, p.Keys.Leave):
		p.Back()
	case !key.Matches(msg, p.Keys.Enter):
		p.name.Press(msg)
	case name == "":
		p.problem = "Type the name of a file."
	default:
		p.submit(name)
	}
}

func (p *filePrompt) submit(name string) {
	err := p.use(name)
	if err != nil {
		p.problem = text.Visible(err.Error())
		return
	}
	p.Back()
}

// Draw implements [screen.Screen].
func (p *filePrompt) Draw(area canvas.Rect) {
	const leastRows = 4
	width := area.W - layout.BoxColumns
	name := p.name.Line(p.Theme, width, "a file in the current folder, such as money.fs")
	problem := layout.Wrap(canvas.Text(p.problem, p.Theme.Bad), width)
	p.DrawDialog(area, p.title, layout.Stack(name.String(), layout.Head(problem, leastRows-1)), leastRows)
}

// Hints implements [screen.Screen].
func (p *filePrompt) Hints() []key.Binding {
	return []key.Binding{keys.Brief(p.Keys.Enter, "go"), keys.Brief(p.Keys.Leave, "cancel")}
}

// Typing implements [screen.TextEntry].
func (*filePrompt) Typing() bool { return true }

// KeyGroup implements [screen.Screen].
func (*filePrompt) KeyGroup() keys.GroupName { return keys.Workbench }

// IsDialog implements [screen.Dialog].
func (*filePrompt) IsDialog() {}
