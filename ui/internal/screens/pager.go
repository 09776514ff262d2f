package screens

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// pager shows text that may be longer than the screen.
type pager struct {
	*App
	title string
	lines []canvas.Line // wrapped to fit when drawn
	view  viewport.Model
}

func (a *App) newPager(title string, lines []canvas.Line) *pager {
	return &pager{App: a, title: title, lines: lines, view: viewport.New(0, 0)}
}

func (p *pager) press(msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, p.keys.leave, p.keys.enter):
		p.back()
	case key.Matches(msg, p.keys.start):
		p.view.GotoTop()
	case key.Matches(msg, p.keys.end):
		p.view.GotoBottom()
	default:
		p.view, _ = p.view.Update(msg)
	}
}

func (p *pager) mouse(msg tea.MouseMsg) { p.view, _ = p.view.Update(msg) }

func (p *pager) draw(area canvas.Rect) {
	inside := p.canvas.Box(area, canvas.Text(p.title, p.theme.Accent), p.styles().Dim, false).Inset(1, 0)
	if p.view.Width != inside.W || p.view.Height != inside.H {
		var content []string
		for _, line := range p.lines {
			for _, row := range wrapOrBlank(line, min(inside.W, proseWidth)) {
				content = append(content, row.String())
			}
		}
		p.view.Width, p.view.Height = inside.W, inside.H
		p.view.SetContent(strings.Join(content, "\n"))
	}
	p.canvas.Styled(inside, p.view.View())
	if !p.view.AtBottom() {
		p.canvas.Caption(area.Row(area.H-1), canvas.Text("↓ more", p.theme.Strong))
	}
}

// proseWidth keeps lines of prose readable on a wide terminal.
const proseWidth = 100

func wrapOrBlank(line canvas.Line, width int) []canvas.Line {
	if line.Width() <= width {
		return []canvas.Line{line}
	}
	return canvas.Wrap(line, width)
}

func (p *pager) hints() []key.Binding {
	return []key.Binding{bind("↑ ↓ PgUp PgDn", "scroll", "up"), brief(p.keys.leave, "back"), p.keys.quit}
}

// keyHelp lists every key, starting with those of the current screen.
func (a *App) keyHelp() *pager {
	const column = 16
	current := "Stepper"
	switch a.top().(type) {
	case *lesson:
		current = "Lesson"
	case *workbench:
		current = "Workbench"
	case *home:
		current = "Home"
	}
	groups := a.keys.groups()
	at := slices.IndexFunc(groups, func(g keyGroup) bool { return g.title == current })
	last := len(groups) - 1
	groups = slices.Concat(groups[at:at+1], groups[last:], groups[:at], groups[at+1:last])
	var lines []canvas.Line
	for _, group := range groups {
		lines = append(lines, canvas.Text(group.title, a.theme.Strong))
		for _, b := range group.keys {
			name := b.Help().Key
			lines = append(lines, canvas.Text(" "+name+strings.Repeat(" ", column-canvas.Width(name)), a.theme.Accent).Add(b.Help().Desc, ""))
		}
		lines = append(lines, nil)
	}
	return a.newPager("Keys", lines[:len(lines)-1])
}

// wordHelp opens a page on a word of the run's dictionary, or says why it cannot.
func (a *App) wordHelp(run *engine.Run, name string) {
	versions, err := run.Lookup(name)
	if err != nil {
		a.say("%v", err)
		return
	}
	var lines []canvas.Line
	for _, word := range versions {
		lines = append(lines, canvas.Text(word.Name, a.theme.Accent).Add(fmt.Sprintf("  ( %s )", word.Effect), a.theme.Strong).Add("  "+word.Kind, a.styles().Dim), nil)
		if word.Summary != "" {
			lines = append(lines, canvas.Text(word.Summary, ""), nil)
		}
		if word.Origin.Note != "" {
			lines = append(lines, canvas.Text(word.Origin.Note, a.styles().Dim), nil)
		}
		for _, code := range word.Code {
			lines = append(lines, canvas.Text("    "+code, ""))
		}
		if len(word.Code) > 0 {
			lines = append(lines, nil)
		}
	}
	a.push(a.newPager(versions[0].Name+" in "+run.Program().Dialect.Title(), lines))
}
