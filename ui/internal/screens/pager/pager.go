// Package pager is the screen for text that may be longer than the terminal.
package pager

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// pager shows text that may be longer than the screen.
type pager struct {
	screen.Base
	title string
	lines []canvas.Line // wrapped to fit when drawn
	view  viewport.Model
}

// New shows lines of text.
func New(d screen.Display, title string, lines []canvas.Line) screen.Screen {
	return &pager{Base: screen.Base{Display: d}, title: title, lines: lines, view: viewport.New(0, 0)}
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
	inside := p.Canvas.Box(area, canvas.Text(p.title, p.Theme.Accent), p.Theme.Dim, false).Inset(1, 0)
	if p.view.Width != inside.W || p.view.Height != inside.H {
		var content []string
		for _, line := range p.lines {
			for _, row := range canvas.WrapOrKeep(line, min(inside.W, screen.ProseWidth)) {
				content = append(content, row.String())
			}
		}
		p.view.Width, p.view.Height = inside.W, inside.H
		p.view.SetContent(strings.Join(content, "\n"))
	}
	p.Canvas.Styled(inside, p.view.View())
	if !p.view.AtBottom() {
		p.Canvas.Caption(area.Row(area.H-1), canvas.Text("↓ more", p.Theme.Strong))
	}
}

// Hints implements [screen.Screen].
func (p *pager) Hints() []key.Binding {
	return []key.Binding{keys.Bind("↑ ↓ PgUp PgDn", "scroll", "up"), keys.Brief(p.Keys.Leave, "back"), p.Keys.Quit}
}

// KeyList lists every key, starting with those of the current screen.
func KeyList(d screen.Display, current keys.GroupName) screen.Screen {
	const column = 16
	groups := d.Keys.Groups()
	at := slices.IndexFunc(groups, func(g keys.Group) bool { return g.Name == current })
	last := len(groups) - 1
	groups = slices.Concat(groups[at:at+1], groups[last:], groups[:at], groups[at+1:last])
	var lines []canvas.Line
	for _, group := range groups {
		lines = append(lines, canvas.Text(string(group.Name), d.Theme.Strong))
		for _, b := range group.Keys {
			name := b.Help().Key
			lines = append(lines, canvas.Text(" "+name+strings.Repeat(" ", column-canvas.Width(name)), d.Theme.Accent).Add(b.Help().Desc, ""))
		}
		lines = append(lines, nil)
	}
	return New(d, "Keys", lines[:len(lines)-1])
}

// WordHelp is a page on a word of the run's dictionary.
func WordHelp(d screen.Display, run *engine.Run, name string) (screen.Screen, error) {
	versions, err := run.Lookup(name)
	if err != nil {
		return nil, err
	}
	var lines []canvas.Line
	for _, word := range versions {
		lines = append(lines, canvas.Text(word.Name, d.Theme.Accent).Add(fmt.Sprintf("  ( %s )", word.Effect), d.Theme.Strong).Add("  "+word.Kind, d.Theme.Dim), nil)
		if word.Summary != "" {
			lines = append(lines, canvas.Text(word.Summary, ""), nil)
		}
		if word.Origin.Note != "" {
			lines = append(lines, canvas.Text(word.Origin.Note, d.Theme.Dim), nil)
		}
		for _, code := range word.Code {
			lines = append(lines, canvas.Text("    "+code, ""))
		}
		if len(word.Code) > 0 {
			lines = append(lines, nil)
		}
	}
	return New(d, versions[0].Name+" in "+run.Program().Dialect.Title(), lines), nil
}

// KeyGroup implements [screen.Screen].
func (*pager) KeyGroup() keys.GroupName { return keys.NoGroup }
