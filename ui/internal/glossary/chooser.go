package glossary

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/list"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// chooser lists a page's words for help on one of them. Typing finds any other word of the dictionary.
type chooser struct {
	screen.Base
	run       *engine.Run
	page, all []engine.Word
	name      editor.Field
	listed    []engine.Word
	list      list.List
	group     keys.GroupName
}

// NewChooser offers the words among a page's tokens. The page's keys are those of group.
func NewChooser(run *engine.Run, tokens []string, group keys.GroupName) screen.Screen {
	all := run.Words()
	c := &chooser{run: run, page: Known(all, tokens), all: all, name: editor.NewField(""), group: group}
	c.search()
	return c
}

func (c *chooser) typed() string { return strings.TrimSpace(c.name.Value()) }

func (c *chooser) search() {
	c.listed = c.found()
	c.list = list.List{Length: len(c.listed)}
}

// found puts first the word of just that name, then the page's words that have it in theirs, then the others.
func (c *chooser) found() []engine.Word {
	if c.typed() == "" && len(c.page) > 0 {
		return c.page
	}
	names := []string{c.typed()}
	for _, word := range slices.Concat(c.page, c.all) {
		if strings.Contains(strings.ToUpper(word.Name), strings.ToUpper(c.typed())) {
			names = append(names, word.Name)
		}
	}
	return Known(c.all, names)
}

// Typing implements [screen.TextEntry].
func (*chooser) Typing() bool { return true }

// Press implements [screen.Screen].
func (c *chooser) Press(msg tea.KeyMsg) {
	switch k := &c.Keys; {
	case key.Matches(msg, k.Leave, k.LookUp):
		c.Back()
	case key.Matches(msg, k.Enter) && len(c.listed) == 0:
		c.Send(screen.OpenWordHelp{Run: c.run, Name: c.typed()}) // which says what to try instead
	case key.Matches(msg, k.Enter):
		c.openChosen()
	case !c.list.Press(msg, k, true):
		c.SayProblem(c.name.Press(msg))
		c.search()
	}
}

func (c *chooser) openChosen() {
	c.Send(screen.OpenWordHelp{Run: c.run, Name: c.listed[c.list.Chosen].Name})
}

// Mouse implements [screen.MouseHandler].
func (c *chooser) Mouse(msg tea.MouseMsg) {
	if c.list.Mouse(msg) {
		c.openChosen()
	}
}

// Draw implements [screen.Screen].
func (c *chooser) Draw(area canvas.Rect) {
	const aboutRows = 5
	t, title := c.Theme, "Words on this page, in "
	if c.typed() != "" || len(c.page) == 0 {
		title = "Words of "
	}
	area, about := area.Bottom(aboutRows)
	inside := c.Box(area, canvas.Text(title+c.run.Program().Dialect.Title(), t.Accent))
	field, rows := inside.Top(2)
	field = c.Canvas.Put(field, "› ", t.Accent)
	c.Canvas.Line(field, c.name.Line(t, field.W, "type to find any word"))
	if len(c.listed) == 0 {
		c.Canvas.Put(rows, "No word has that in its name. Enter looks for one like it.", "")
		return
	}
	heads := wordHeads(t, c.listed, rows.W-2)
	c.Footer(area, c.list.Draw(&c.Display, rows, func(i int) []string {
		mark := canvas.Text("  ", "")
		if i == c.list.Chosen {
			mark = canvas.Text("▶ ", t.Changed)
		}
		return []string{append(mark, heads[i]...).Add(c.listed[i].Summary, "").String()}
	}))
	word := c.listed[c.list.Chosen]
	about = c.Box(about, canvas.Text(word.Name, t.Accent).Add(strings.TrimRight("  "+effect(word), " "), t.Strong))
	c.Canvas.Lines(about, canvas.Wrap(canvas.Text(word.Summary, ""), about.W))
}

// Hints implements [screen.Screen].
func (c *chooser) Hints() []key.Binding {
	return []key.Binding{
		keys.Bind("↑ ↓", "choose", "up"), keys.Brief(c.Keys.Enter, "full help"), keys.Brief(c.Keys.Leave, "back"),
	}
}

// KeyGroup implements [screen.Screen].
func (c *chooser) KeyGroup() keys.GroupName { return c.group }
