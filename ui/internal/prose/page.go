package prose

import (
	"github.com/charmbracelet/bubbles/viewport"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Area is where a page's text goes in area: under its title, and no wider than reads well.
func Area(area canvas.Rect) canvas.Rect {
	_, area = area.Top(1)
	area = area.Inset(1, 0)
	area.W = min(area.W, screen.ProseWidth)
	return area
}

// Page is text that scrolls, as it was last drawn.
type Page struct{ viewport.Model }

// NewPage is scrolled to the top.
func NewPage() Page { return Page{viewport.New(0, 0)} }

// Scrolled is the part of the blocks that is in view. They have blank rows between them if that fits in spacedRows.
func (p *Page) Scrolled(blocks []Block, width, height, spacedRows int) string {
	content := Join(blocks, spacedRows)
	p.Width, p.Height = width, min(height, lipgloss.Height(content))
	p.SetContent(content)
	p.SetYOffset(p.YOffset) // a taller window may have left it past the end
	return p.View()
}

// Draw draws a title on a rule, and a block in the [Area] under it.
func (p *Page) Draw(d *screen.Display, area canvas.Rect, title, body string) {
	c, t, rule := d.Canvas, d.Theme, area.Row(0)
	c.Fill(rule, "━", t.Accent)
	if !p.AtBottom() {
		rule = c.Right(rule, canvas.Text(" ↓ more ", t.Changed))
	}
	c.Caption(rule.From(1), canvas.Text(title, t.Strong))
	c.Styled(Area(area), body)
}
