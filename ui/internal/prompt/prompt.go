// Package prompt is a dialog that asks for one line of text.
package prompt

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

// Question is what to ask.
type Question struct {
	Title string
	// Answer is the text to start with, and Placeholder is shown while there is none.
	Answer, Placeholder string
	// Advice stands under the text.
	Advice string
	// IfEmpty refuses an empty answer, unless it is empty too.
	IfEmpty string
	// KeepsSpaces leaves those at the start of the answer in it.
	KeepsSpaces bool
	// Verb is what Enter does.
	Verb  string
	Group keys.GroupName
	// Use takes the answer, trimmed. After an error the prompt stays, with what was typed.
	Use func(answer string) error
}

type prompt struct {
	screen.Base
	Question
	field   editor.Field
	problem string
}

// New asks a question.
func New(q Question) screen.Screen { return &prompt{Question: q, field: editor.NewField(q.Answer)} }

// Press implements [screen.Screen].
func (p *prompt) Press(msg tea.KeyMsg) {
	p.problem = ""
	switch {
	case key.Matches(msg, p.Keys.Leave):
		p.Back()
	case key.Matches(msg, p.Keys.Enter):
		p.submit()
	default:
		p.SayProblem(p.field.Press(msg))
	}
}

func (p *prompt) submit() {
	answer := strings.TrimSpace(p.field.Value())
	if p.KeepsSpaces {
		answer = strings.TrimRight(p.field.Value(), " ")
	}
	if answer == "" && p.IfEmpty != "" {
		p.problem = p.IfEmpty
		return
	}
	err := p.Use(answer)
	if err != nil {
		p.problem = text.Visible(err.Error())
		return
	}
	p.Back()
}

// Draw implements [screen.Screen].
func (p *prompt) Draw(area canvas.Rect) {
	const leastRows = 4
	width := area.W - screen.BoxColumns
	answer := p.field.Line(p.Theme, width, p.Placeholder)
	remark := canvas.Text(p.Advice, "")
	if p.problem != "" {
		remark = canvas.Text(p.problem, p.Theme.Bad)
	}
	below := layout.Head(layout.Wrap(remark, width), leastRows-1)
	p.DrawDialog(area, p.Title, layout.Stack(answer.String(), below), leastRows)
}

// Hints implements [screen.Screen].
func (p *prompt) Hints() []key.Binding {
	return []key.Binding{keys.Brief(p.Keys.Enter, p.Verb), keys.Brief(p.Keys.Leave, "cancel")}
}

// Typing implements [screen.TextEntry].
func (*prompt) Typing() bool { return true }

// KeyGroup implements [screen.Screen].
func (p *prompt) KeyGroup() keys.GroupName { return p.Group }

// IsDialog implements [screen.Dialog].
func (*prompt) IsDialog() {}
