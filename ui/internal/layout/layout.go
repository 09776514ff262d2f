// Package layout arranges text, tables and forms with Lip Gloss. A block is
// rows of styled text. Make blocks from [canvas.Line]s, which show a user's
// control characters harmlessly.
package layout

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/lipgloss/table"
	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Text is a block of one row in one style.
func Text(s string, style canvas.Style) string { return canvas.Text(s, style).String() }

// Rows is a block with a row for each line.
func Rows(lines []canvas.Line) string {
	rows := make([]string, len(lines))
	for i, line := range lines {
		rows[i] = line.String()
	}
	return strings.Join(rows, "\n")
}

// Wrap is a line as a block no wider than width. Lip Gloss would break at hyphens, and so split -1 and -ROT.
func Wrap(line canvas.Line, width int) string { return Rows(canvas.WrapOrKeep(line, width)) }

// Stack puts blocks one under another.
func Stack(blocks ...string) string { return strings.Join(blocks, "\n") }

// Head is a block's first rows.
func Head(block string, rows int) string {
	return lipgloss.NewStyle().MaxHeight(max(1, rows)).Render(block)
}

// Fit pads a row to width, or cuts it. The cut is marked if more than blanks is lost.
func Fit(row string, width int) string {
	row = strings.TrimRight(row, " ")
	used := lipgloss.Width(row)
	if used > width {
		row = ansi.Truncate(row, width, "…")
		used = lipgloss.Width(row)
	}
	return row + strings.Repeat(" ", max(0, width-used))
}

// Spread is one row with left and right at its ends. Left is cut if they do not fit.
func Spread(width int, left, right string) string {
	return Fit(left, width-lipgloss.Width(right)) + right
}

// ColumnGap is the space after each cell of a [Table].
const ColumnGap = 2

// Table lines up cells in columns, each as wide as its widest cell.
func Table(t theme.Theme, rows ...[]string) *table.Table {
	cell := t.Gloss.Plain.PaddingRight(ColumnGap)
	// The blank bottom border stays on, since without one Lip Gloss drops the last row.
	return table.New().Rows(rows...).
		Border(lipgloss.Border{}).BorderStyle(t.Gloss.Dim).
		BorderTop(false).BorderLeft(false).BorderRight(false).BorderColumn(false).BorderHeader(false).
		StyleFunc(func(_, _ int) lipgloss.Style { return cell })
}
