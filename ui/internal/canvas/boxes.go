package canvas

import "github.com/charmbracelet/lipgloss"

// The ways in which a line leaves a cell.
const (
	up = 1 << iota
	down
	left
	right
)

// Weight is that of a box's lines. Heavy ones draw the eye without needing colour.
type Weight uint8

// The weights.
const (
	Light Weight = iota
	Heavy
)

// glyphs is the piece of line for each set of ways out of a cell.
func (w Weight) glyphs() [1 + (up | down | left | right)]string {
	border := lipgloss.RoundedBorder()
	if w == Heavy {
		border = lipgloss.ThickBorder()
	}
	return [...]string{
		left | right: border.Top, up | down: border.Left,
		down | right: border.TopLeft, down | left: border.TopRight,
		up | right: border.BottomLeft, up | left: border.BottomRight,
		up | down | right: border.MiddleLeft, up | down | left: border.MiddleRight,
		down | left | right: border.MiddleTop, up | left | right: border.MiddleBottom,
		up | down | left | right: border.Middle,
	}
}

// Boxes draws a line round each of some areas. Where two areas are one cell apart they share it, and their
// lines join. A Lip Gloss style's own border cannot do that, nor be faint or written on.
func (c *Canvas) Boxes(insides []Rect, style Style, weight Weight) {
	glyphs := weight.glyphs()
	var boxes []Rect
	for _, inside := range insides {
		if inside.H > 0 && inside.W > 0 {
			boxes = append(boxes, inside.Inset(-1, -1))
		}
	}
	for _, b := range boxes {
		c.Fill(b.Row(0), glyphs[left|right], style)
		c.Fill(b.Row(b.H-1), glyphs[left|right], style)
		c.Fill(Rect{b.X, b.Y, 1, b.H}, glyphs[up|down], style)
		c.Fill(Rect{b.X + b.W - 1, b.Y, 1, b.H}, glyphs[up|down], style)
	}
	for _, b := range boxes {
		for _, x := range [...]int{b.X, b.X + b.W - 1} {
			for _, y := range [...]int{b.Y, b.Y + b.H - 1} {
				c.Fill(Rect{x, y, 1, 1}, glyphs[waysOut(boxes, x, y)], style)
			}
		}
	}
}

// waysOut is the directions in which the boxes' edges run from a cell.
func waysOut(boxes []Rect, x, y int) (ways int) {
	for _, b := range boxes {
		if !b.Holds(x, y) {
			continue
		}
		if lastX := b.X + b.W - 1; y == b.Y || y == b.Y+b.H-1 {
			ways |= min(1, x-b.X)*left | min(1, lastX-x)*right
		}
		if lastY := b.Y + b.H - 1; x == b.X || x == b.X+b.W-1 {
			ways |= min(1, y-b.Y)*up | min(1, lastY-y)*down
		}
	}
	return ways
}
