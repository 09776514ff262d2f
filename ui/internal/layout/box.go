package layout

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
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
func (b Box) Render(t panels.Theme, body string) string {
	border, ink := lipgloss.RoundedBorder(), t.Gloss.Dim
	if b.Focused {
		border, ink = lipgloss.ThickBorder(), t.Gloss.Accent
	}
	width, height := max(1, b.Width-BoxColumns), max(1, b.Height-BoxRows)
	body = t.Gloss.Plain.MaxWidth(width).MaxHeight(height).Render(body)
	body = lipgloss.Place(width, height, lipgloss.Left, lipgloss.Top, body)
	// A style's own border can be neither faint nor written on, so the edges are joined on.
	side := func(row string) string { return strings.Repeat(row+"\n", height-1) + row }
	edge := func(left, fill, right string, caption canvas.Line) string {
		return ink.Render(left) + Rule(ink, fill, caption, b.Width-2) + ink.Render(right)
	}
	return Stack(
		edge(border.TopLeft, border.Top, border.TopRight, b.Title),
		lipgloss.JoinHorizontal(lipgloss.Top, side(ink.Render(border.Left)+" "), body, side(" "+ink.Render(border.Right))),
		edge(border.BottomLeft, border.Bottom, border.BottomRight, b.Footer),
	)
}

// Rule is a caption, if there is one, and then fill up to width.
func Rule(ink lipgloss.Style, fill string, caption canvas.Line, width int) string {
	text := ""
	if len(caption) > 0 {
		text = " " + ansi.Truncate(caption.String(), width-2, "…") + " "
	}
	return text + ink.Render(strings.Repeat(fill, max(0, width-lipgloss.Width(text))))
}
