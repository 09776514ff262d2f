package screen

import (
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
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
	// Present says that a class is being taught from a projector.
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

// What a box adds to the size of its inside.
const (
	BoxColumns = 4
	BoxRows    = 2
)

// Box draws a box with a title, and returns its inside.
func (d *Display) Box(area canvas.Rect, title canvas.Line) canvas.Rect {
	return d.box(area, title, d.Theme.Dim, canvas.Light)
}

// FocusedBox is a [Display.Box] that typing goes to.
func (d *Display) FocusedBox(area canvas.Rect, title canvas.Line) canvas.Rect {
	return d.box(area, title, d.Theme.Accent, canvas.Heavy)
}

func (d *Display) box(area canvas.Rect, title canvas.Line, style canvas.Style, weight canvas.Weight) canvas.Rect {
	d.Canvas.Fill(area, "", "")
	d.Canvas.Boxes([]canvas.Rect{area.Inset(1, 1)}, style, weight)
	d.Canvas.Caption(area.Row(0), title)
	return area.Inset(BoxColumns/2, BoxRows/2)
}

// Footer writes on the lower edge of the box that was drawn in area.
func (d *Display) Footer(area canvas.Rect, text canvas.Line) {
	d.Canvas.Caption(area.Row(area.H-1), text)
}

// BoxBlock draws a block in a box as tall as itself, at the top of area. It returns the rest of area.
func (d *Display) BoxBlock(area canvas.Rect, title canvas.Line, block string) canvas.Rect {
	top, rest := area.Top(lipgloss.Height(block) + BoxRows)
	d.Canvas.Styled(d.Box(top, title), block)
	return rest
}

// DrawDialog draws a block in a box of at least so many rows, over the lower part of area.
func (d *Display) DrawDialog(area canvas.Rect, title, body string, leastRows int) {
	_, area = area.Bottom(max(leastRows, lipgloss.Height(body)) + BoxRows)
	d.Canvas.Styled(d.FocusedBox(area, canvas.Text(title, d.Theme.Accent)), body)
}
