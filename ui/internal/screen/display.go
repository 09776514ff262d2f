package screen

import (
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// ProseWidth keeps lines of prose readable on a wide terminal.
const ProseWidth = 100

// Display is how screens are shown. Each has a copy, so only the root can change it.
type Display struct {
	Canvas *canvas.Canvas
	Theme  theme.Theme
	Keys   keys.Map
	Radix  panels.Radix
	Width  int
	// Present says that a room is being taught from a projector.
	Present bool
	Animate bool
	// InBrowser says that files are downloaded and picked, not named.
	InBrowser bool
}

// Painter draws a viewer's step.
func (d *Display) Painter(v *panels.Viewer) *panels.Painter {
	p := &panels.Painter{Canvas: d.Canvas, Theme: d.Theme, Radix: d.Radix, Snapshot: v.Now, Large: d.Present}
	p.Before, p.Progress = v.Motion()
	return p
}

// Heading draws a screen's top row and returns the rest of the area.
func (d *Display) Heading(area canvas.Rect, title, aside canvas.Line) canvas.Rect {
	row, rest := area.Top(1)
	aside = append(canvas.Text("  ", ""), aside.Add(" ", "")...)
	d.Canvas.Line(d.Canvas.Right(row, aside), title)
	return rest
}

// DrawDialog draws a block in a box of at least so many rows, over the lower part of area.
func (d *Display) DrawDialog(area canvas.Rect, title, body string, leastRows int) {
	box := layout.Box{
		Title: canvas.Text(title, d.Theme.Accent), Focused: true,
		Width: area.W, Height: max(leastRows, lipgloss.Height(body)) + layout.BoxRows,
	}
	_, area = area.Bottom(box.Height)
	d.Canvas.Styled(area, box.Render(d.Theme, body))
}
