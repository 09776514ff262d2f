package layout

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// What a [Box] adds to the size of its body.
const (
	BoxColumns = 4
	BoxRows    = 2
)

// Box is a frame with writing on its edges.
type Box struct {
	Title, Footer canvas.Line
	Width, Height int
	// Focused marks where typing goes, with a heavy frame that needs no colour.
	Focused bool
}

// Render frames a block, which is cut or padded to fit.
func (b Box) Render(t theme.Theme, body string) string {
	border, ink := lipgloss.RoundedBorder(), t.Gloss.Dim
	if b.Focused {
		border, ink = lipgloss.ThickBorder(), t.Gloss.Accent
	}
	// A style's own border can be neither faint nor written on, so the edges are drawn here.
	edge := func(left, fill, right string, caption canvas.Line) string {
		return ink.Render(left) + Rule(ink, fill, caption, b.Width-2) + ink.Render(right)
	}
	left, right := ink.Render(border.Left)+" ", " "+ink.Render(border.Right)
	rows := make([]string, max(0, b.Height-BoxRows))
	copy(rows, strings.Split(body, "\n"))
	for i, row := range rows {
		rows[i] = left + Fit(row, b.Width-BoxColumns) + right
	}
	top := edge(border.TopLeft, border.Top, border.TopRight, b.Title)
	return Stack(top, Stack(rows...), edge(border.BottomLeft, border.Bottom, border.BottomRight, b.Footer))
}

// Rule is a caption, if there is one, and then fill up to width.
func Rule(ink lipgloss.Style, fill string, caption canvas.Line, width int) string {
	text := ""
	if len(caption) > 0 {
		text = " " + ansi.Truncate(caption.String(), width-2, "…") + " "
	}
	return text + ink.Render(strings.Repeat(fill, max(0, width-lipgloss.Width(text))))
}
