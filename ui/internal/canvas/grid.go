package canvas

// The ways in which a line leaves a cell.
const (
	up = 1 << iota
	down
	left
	right
)

// Grid draws a line round each of some areas. Where two areas are one cell apart they share it, and their lines join.
func (c *Canvas) Grid(insides []Rect, style Style) {
	glyphs := [...]string{
		down | right: "╭", down | left: "╮", up | right: "╰", up | left: "╯",
		up | down | right: "├", up | down | left: "┤", down | left | right: "┬", up | left | right: "┴",
		up | down | left | right: "┼",
	}
	var boxes []Rect
	for _, inside := range insides {
		if inside.H > 0 && inside.W > 0 {
			boxes = append(boxes, inside.Inset(-1, -1))
		}
	}
	for _, b := range boxes {
		c.Fill(b.Row(0), "─", style)
		c.Fill(b.Row(b.H-1), "─", style)
		c.Fill(Rect{b.X, b.Y, 1, b.H}, "│", style)
		c.Fill(Rect{b.X + b.W - 1, b.Y, 1, b.H}, "│", style)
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
