// Package pager is the screen for text that may be longer than the terminal.
package pager

import (
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

type pager struct {
	screen.Base
	title   string
	content func(width int) string // called again when the size changes
	view    viewport.Model
}

// New shows lines of text, wrapped to fit.
func New(title string, lines []canvas.Line) screen.Screen {
	return newPager(title, func(width int) string {
		blocks := make([]string, len(lines))
		for i, line := range lines {
			blocks[i] = layout.Wrap(line, width)
		}
		return layout.Stack(blocks...)
	})
}

func newPager(title string, content func(width int) string) *pager {
	return &pager{title: title, content: content, view: viewport.New(0, 0)}
}

// Press implements [screen.Screen].
func (p *pager) Press(msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, p.Keys.Leave, p.Keys.Enter):
		p.Back()
	case key.Matches(msg, p.Keys.Start):
		p.view.GotoTop()
	case key.Matches(msg, p.Keys.End):
		p.view.GotoBottom()
	default:
		p.view, _ = p.view.Update(msg)
	}
}

// Mouse implements [screen.MouseHandler].
func (p *pager) Mouse(msg tea.MouseMsg) { p.view, _ = p.view.Update(msg) }

// Draw implements [screen.Screen].
func (p *pager) Draw(area canvas.Rect) {
	width, height := min(area.W-screen.BoxColumns, screen.ProseWidth), area.H-screen.BoxRows
	if p.view.Width != width || p.view.Height != height {
		p.view.Width, p.view.Height = width, height
		p.view.SetContent(p.content(width))
	}
	p.Canvas.Styled(p.Box(area, canvas.Text(p.title, p.Theme.Accent)), p.view.View())
	if !p.view.AtBottom() {
		p.Footer(area, canvas.Text("↓ more", p.Theme.Strong))
	}
}

// Hints implements [screen.Screen].
func (p *pager) Hints() []key.Binding {
	return []key.Binding{keys.Bind("↑ ↓ PgUp PgDn", "scroll", "up"), keys.Brief(p.Keys.Leave, "back"), p.Keys.Quit}
}

// KeyGroup implements [screen.Screen].
func (*pager) KeyGroup() keys.GroupName { return keys.NoGroup }
