package marks

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// list is a choice among rows.
type list struct {
	length, chosen int
	top, height    int // as last drawn
}

func (l *list) press(msg tea.KeyMsg, k *keys.Map) {
	switch {
	case key.Matches(msg, k.Into):
		l.chosen++
	case key.Matches(msg, k.Out):
		l.chosen--
	case key.Matches(msg, k.PageDown):
		l.chosen += l.height
	case key.Matches(msg, k.PageUp):
		l.chosen -= l.height
	case key.Matches(msg, k.Start):
		l.chosen = 0
	case key.Matches(msg, k.End):
		l.chosen = l.length
	}
	l.chosen = max(0, min(l.chosen, l.length-1))
}

func (l *list) place() canvas.Line {
	return canvas.Text(fmt.Sprintf("%d of %d", l.chosen+1, l.length), "")
}

func (l *list) draw(c *canvas.Canvas, area canvas.Rect, t theme.Theme, row func(i int) string) {
	l.height = area.H
	l.top = max(0, l.chosen-area.H+1, min(l.top, l.chosen, l.length-area.H))
	for i := l.top; i < min(l.length, l.top+area.H); i++ {
		line := canvas.Text("  "+row(i), "")
		if i == l.chosen {
			line = canvas.Text("› "+row(i), t.Token)
		}
		c.Styled(area.Row(i-l.top), layout.Fit(line.String(), area.W))
	}
}

// drawCut draws as many lines as fit, and shows if there are more.
func drawCut(c *canvas.Canvas, area canvas.Rect, lines []canvas.Line) {
	if area.H > 0 && len(lines) > area.H {
		last := lines[area.H-1]
		lines[area.H-1] = last.Slice(0, min(last.Width(), area.W-2)).Add(" …", "")
	}
	c.Lines(area, lines)
}
