package transfer

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Offer is an export that has been read, and not yet merged.
type Offer struct {
	File, Learner string
	// News says what the merge would add, and Replaces which answers it could replace.
	News, Replaces []string
	// Accept merges it, and closes the dialog.
	Accept func(replace bool)
}

// confirmation shows whose work a file holds, and what it would change.
type confirmation struct {
	screen.Base
	Offer
	list viewport.Model
}

// Import asks whether to merge a file.
func Import(offer Offer) screen.Screen { return &confirmation{Offer: offer, list: viewport.New(0, 0)} }

func replaceKey() key.Binding { return keys.Bind("r", "import, and replace mine", "r") }

// Press implements [screen.Screen].
func (c *confirmation) Press(msg tea.KeyMsg) {
	switch {
	case key.Matches(msg, c.Keys.Leave):
		c.Back()
		c.Say("Nothing was imported.")
	case key.Matches(msg, c.Keys.Enter):
		c.Accept(false)
	case len(c.Replaces) > 0 && key.Matches(msg, replaceKey()):
		c.Accept(true)
	default:
		c.list, _ = c.list.Update(msg)
	}
}

// Draw implements [screen.Screen].
func (c *confirmation) Draw(area canvas.Rect) {
	width := area.W - screen.BoxColumns
	whose := canvas.Text("It has no name in it.", c.Theme.Strong)
	if c.Learner != "" {
		whose = canvas.Text("It is the work of "+text.Visible(screen.FirstLine(c.Learner))+".", c.Theme.Strong)
	}
	head := layout.Wrap(whose.Add(" Nothing here is lost. New here:", ""), width)
	var rows []string
	lines := c.News
	if len(c.Replaces) > 0 {
		lines = slices.Concat(lines, []string{"These answers differ. Yours stay, unless you press r:"}, c.Replaces)
	}
	for _, line := range lines {
		rows = append(rows, layout.Wrap(canvas.Text(line, ""), width))
	}
	news := layout.Stack(rows...)
	c.list.Width = width
	c.list.Height = min(lipgloss.Height(news), area.H-screen.BoxRows-lipgloss.Height(head))
	c.list.SetContent(news)
	c.DrawDialog(area, "Import "+text.Visible(screen.FirstLine(c.File)), layout.Stack(head, c.list.View()), 0)
}

// Hints implements [screen.Screen].
func (c *confirmation) Hints() []key.Binding {
	hints := []key.Binding{keys.Brief(c.Keys.Enter, "import"), keys.Brief(c.Keys.Leave, "cancel")}
	if len(c.Replaces) > 0 {
		hints = slices.Insert(hints, 1, replaceKey())
	}
	if c.list.TotalLineCount() > c.list.Height {
		return slices.Insert(hints, 0, keys.Bind("↑ ↓", "scroll", "up"))
	}
	return hints
}

// KeyGroup implements [screen.Screen].
func (*confirmation) KeyGroup() keys.GroupName { return keys.Home }

// IsDialog implements [screen.Dialog].
func (*confirmation) IsDialog() {}
