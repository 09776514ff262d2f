package comparison

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/viewport"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Draw implements [screen.Screen].
func (c *comparison) Draw(area canvas.Rect) {
	p := c.readings[0].Program
	title := canvas.Text(" How each Forth reads ", "").Add(p.Text, c.Theme.Accent)
	area = c.Heading(area, title, canvas.Text(fmt.Sprintf("base %d", cmp.Or(p.Base, engine.Decimal)), ""))
	inside := c.Box(area, nil)
	view := c.table(inside.W, inside.H)
	c.Canvas.Styled(inside, view.View())
	if !view.AtBottom() {
		c.Footer(area, canvas.Text("↓ more", c.Theme.Strong))
	}
}

// table has a row for each dialect, with rules between them if there is room,
// and is scrolled to the chosen one if there is not.
func (c *comparison) table(width, height int) viewport.Model {
	names := make([]string, len(c.readings))
	for i, reading := range c.readings {
		names[i] = c.name(reading, i == c.chosen)
	}
	room := min(width-lipgloss.Width(layout.Stack(names...))-layout.ColumnGap, screen.ProseWidth)
	var rows [][]string
	var total, chosenEnd int
	for i, reading := range c.readings {
		details := c.details(reading, room)
		rows = append(rows, []string{names[i], details})
		total += max(lipgloss.Height(names[i]), lipgloss.Height(details))
		if i == c.chosen {
			chosenEnd = total
		}
	}
	ruled := total+len(rows)-1 <= height
	table := layout.Table(c.Theme, rows...).Border(lipgloss.Border{Bottom: "─"}).BorderRow(ruled).String()
	if ruled {
		table = layout.Head(table, total+len(rows)-1)
	}
	view := viewport.New(width, height)
	view.SetContent(lipgloss.NewStyle().MaxWidth(width).Render(table))
	view.SetYOffset(chosenEnd - height)
	return view
}

func bitsOf(d engine.Dialect) string { return fmt.Sprintf(" %d-bit", d.Bits()) }

func (c *comparison) name(reading engine.Reading, chosen bool) string {
	t, d := c.Theme, reading.Program.Dialect
	name := canvas.Text("  "+d.Title(), t.Strong)
	if chosen {
		name = canvas.Text("› "+d.Title(), t.Token)
	}
	verdict := canvas.Text("  ✗ refused", t.Bad)
	if reading.Accepted {
		verdict = canvas.Text("  ", "").Add("✓ accepted", t.Good)
	}
	return layout.Rows([]canvas.Line{name.Add(bitsOf(d), t.Dim), verdict})
}

func (c *comparison) details(reading engine.Reading, width int) string {
	reason := layout.Wrap(canvas.Text(reading.Reason, ""), width)
	if !reading.Accepted {
		return reason
	}
	cells := cmp.Or(strings.Join(reading.Cells, " "), "none")
	facts := canvas.Text(reading.Value, c.Theme.Strong).Add("  cells "+cells, "")
	if reading.DPL != "" {
		facts = append(facts.Add("  ", ""), canvas.Span{Text: "DPL " + reading.DPL, Solid: true})
	}
	return layout.Stack(layout.Wrap(facts, width), reason)
}
