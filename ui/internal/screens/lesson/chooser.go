package lesson

import (
	"slices"
	"strings"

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
	chosen    int
}

func newChooser(run *engine.Run, page, all []engine.Word) *chooser {
	c := &chooser{run: run, page: page, all: all, name: editor.NewField("")}
	c.list()
	return c
}

func (c *chooser) typed() string { return strings.TrimSpace(c.name.Value()) }

// list puts first the word of just that name, then the page's words that have it in theirs, then the others.
func (c *chooser) list() {
	c.listed, c.chosen = c.page, 0
	if c.typed() == "" && len(c.page) > 0 {
		return
	}
	names := []string{c.typed()}
	for _, word := range slices.Concat(c.page, c.all) {
		if strings.Contains(strings.ToUpper(word.Name), strings.ToUpper(c.typed())) {
			names = append(names, word.Name)
		}
	}
	c.listed = known(c.all, names)
}

// Typing implements [screen.TextEntry].
func (*chooser) Typing() bool { return true }

// Press implements [screen.Screen].
func (c *chooser) Press(msg tea.KeyMsg) {
	const page = 10
	switch k := &c.Keys; {
	case key.Matches(msg, k.Leave, k.LookUp):
		c.Back()
	case key.Matches(msg, k.Enter) && len(c.listed) == 0:
		c.Send(screen.OpenWordHelp{Run: c.run, Name: c.typed()}) // which says what to try instead
	case key.Matches(msg, k.Enter):
		c.Send(screen.OpenWordHelp{Run: c.run, Name: c.listed[c.chosen].Name})
	case key.Matches(msg, k.Up):
		c.move(-1)
	case key.Matches(msg, k.Down):
		c.move(1)
	case key.Matches(msg, k.PageUp):
		c.move(-page)
	case key.Matches(msg, k.PageDown):
		c.move(page)
	default:
		c.name.Press(msg)
		c.list()
	}
}

func (c *chooser) move(by int) { c.chosen = max(0, min(c.chosen+by, len(c.listed)-1)) }

// Mouse implements [screen.MouseHandler].
func (c *chooser) Mouse(msg tea.MouseMsg) {
	c.move(map[tea.MouseButton]int{tea.MouseButtonWheelUp: -1, tea.MouseButtonWheelDown: 1}[msg.Button])
}

// Draw implements [screen.Screen].
func (c *chooser) Draw(area canvas.Rect) {
	const aboutRows = 5
	t, title := c.Theme, "Words on this page, in "
	if c.typed() != "" || len(c.page) == 0 {
		title = "Words of "
	}
	area, about := area.Bottom(aboutRows)
	inside := c.Canvas.Box(area, canvas.Text(title+c.run.Program().Dialect.Title(), t.Accent), t.Dim, false)
	field, list := inside.Inset(1, 0).Top(2)
	field = c.Canvas.Put(field, "› ", t.Accent)
	c.Canvas.Line(field, c.name.Line(t, field.W, "type to find any word"))
	if len(c.listed) == 0 {
		c.Canvas.Put(list, "No word has that in its name. Enter looks for one like it.", "")
		return
	}
	first := max(0, c.chosen+1-list.H)
	last := min(len(c.listed), first+list.H)
	for i, head := range wordHeads(t, c.listed[first:last], list.W-2) {
		c.Canvas.Line(list.Row(i).From(2), head.Add(c.listed[first+i].Summary, ""))
	}
	c.Canvas.Put(list.Row(c.chosen-first), "▶", t.Changed)
	if last < len(c.listed) {
		c.Canvas.Caption(area.Row(area.H-1), canvas.Text("↓ more", t.Strong))
	}
	word := c.listed[c.chosen]
	signature := canvas.Text(word.Name, t.Accent).Add(strings.TrimRight("  "+effect(word), " "), t.Strong)
	about = c.Canvas.Box(about, signature, t.Dim, false).Inset(1, 0)
	c.Canvas.Lines(about, canvas.Wrap(canvas.Text(word.Summary, ""), about.W))
}

// Hints implements [screen.Screen].
func (c *chooser) Hints() []key.Binding {
	return []key.Binding{
		keys.Bind("↑ ↓", "choose", "up"), keys.Brief(c.Keys.Enter, "full help"), keys.Brief(c.Keys.Leave, "back"),
	}
}

// KeyGroup implements [screen.Screen].
func (*chooser) KeyGroup() keys.GroupName { return keys.Lesson }
