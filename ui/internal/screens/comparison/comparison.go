// Package comparison is the screen that shows how each dialect reads one token.
package comparison

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/watch"
)

// comparison shows how each dialect reads one token.
type comparison struct {
	screen.Base
	readings []engine.Reading
	chosen   int
	files    []engine.File // loaded before the token is read
}

// New shows the readings of one token.
func New(d screen.Display, r screen.OpenComparison) screen.Screen {
	isChosen := func(reading engine.Reading) bool { return reading.Program.Dialect == r.Chosen }
	chosen := max(0, slices.IndexFunc(r.Readings, isChosen))
	return &comparison{Base: screen.Base{Display: d}, readings: r.Readings, chosen: chosen, files: r.Files}
}

func (c *comparison) compare(p engine.Program) error {
	readings, err := engine.CompareAfter(c.files, p.Text, p.Base)
	if err == nil {
		c.readings = readings
	}
	return err
}

// Reload implements [screen.Reloader].
func (c *comparison) Reload(change watch.Change) error {
	if c.files == nil {
		return nil
	}
	p := c.readings[0].Program
	readings, err := engine.CompareAfter(change.New, p.Text, p.Base)
	if err == nil {
		c.readings, c.files = readings, change.New
	}
	return err
}

// Press implements [screen.Screen].
func (c *comparison) Press(msg tea.KeyMsg) {
	switch k := &c.Keys; {
	case key.Matches(msg, k.Leave):
		c.Back()
	case key.Matches(msg, k.Into, k.PageDown):
		c.chosen = min(c.chosen+1, len(c.readings)-1)
	case key.Matches(msg, k.Out, k.PageUp):
		c.chosen = max(c.chosen-1, 0)
	case key.Matches(msg, k.Enter, k.Right):
		c.stepChosen()
	case key.Matches(msg, k.Change, k.Line):
		c.Send(screen.OpenForm{Title: "Compare", Program: c.readings[0].Program, Use: c.compare})
	}
}

func (c *comparison) stepChosen() {
	c.Send(screen.StepProgram{Program: c.readings[c.chosen].Program, From: "compare"})
}

// Mouse implements [screen.MouseHandler]. A click on a name chooses that dialect, and another steps through it.
func (c *comparison) Mouse(msg tea.MouseMsg) {
	for i, reading := range c.readings {
		d := reading.Program.Dialect
		switch {
		case !screen.IsClick(msg), !c.Canvas.Covers(msg.X, msg.Y, d.Title()+bitsOf(d)):
		case i == c.chosen:
			c.stepChosen()
		default:
			c.chosen = i
		}
	}
}

// Hints implements [screen.Screen].
func (c *comparison) Hints() []key.Binding {
	k := &c.Keys
	return []key.Binding{
		keys.Bind("↑ ↓", "choose", "up"), keys.Brief(k.Enter, "step through it there"),
		keys.Brief(k.Change, "other text"), keys.Brief(k.Help, "help"), k.Quit,
	}
}

// Link implements [screen.Linked].
func (c *comparison) Link() link.Link {
	return link.Link{Place: link.Comparison, Program: c.readings[c.chosen].Program}
}

// KeyGroup implements [screen.Screen].
func (*comparison) KeyGroup() keys.GroupName { return keys.Comparison }
