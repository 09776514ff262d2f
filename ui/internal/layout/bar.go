package layout

import (
	"strings"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Progress is how much of a total is whole, and how much is at least partly so.
type Progress struct{ Whole, Partial, Total int }

// Bar draws progress in three kinds of line, which differ without colour. Bubbles' bar has only two.
func Bar(c *canvas.Canvas, t theme.Theme, p Progress, width int) canvas.Line {
	cells := func(count int) int {
		if count == 0 {
			return 0
		}
		return max(1, count*width/p.Total)
	}
	whole, partial, rest := cells(p.Whole), cells(max(p.Whole, p.Partial)), "·"
	if c.ASCII() {
		rest = "." // the plain form of · is that of ─
	}
	return canvas.Text(strings.Repeat("━", whole), t.Accent).
		Add(strings.Repeat("─", partial-whole), t.Changed).
		Add(strings.Repeat(rest, width-partial), t.Dim)
}
