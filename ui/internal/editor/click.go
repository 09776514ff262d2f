package editor

import (
	"unicode/utf8"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// row is one row of folded text, and where it comes from.
type row struct {
	canvas.Line
	first int // the offset in the text from which skip is counted
	skip  int // the columns before this row
}

// drawing is how the text was last shown.
type drawing struct {
	rows           []row
	width          int
	caretX, caretY int
}

// Click moves the caret to a cell of the last frame, if the text is there. The
// editor may be drawn anywhere, so it finds itself by its caret, which needs colour.
func (e *Editor) Click(c *canvas.Canvas, t theme.Theme, x, y int) {
	caretX, caretY, found := c.Locate(t.Caret)
	d := e.drawn
	x, y = x-caretX+d.caretX, y-caretY+d.caretY
	if !found || !(canvas.Rect{W: d.width, H: len(d.rows)}).Holds(x, y) {
		return
	}
	r := d.rows[y]
	at, columns := min(r.first, len(e.text)), r.skip+min(x, r.Width())
	for _, character := range e.text[at:e.lineEnd(at)] {
		if columns -= canvas.Width(string(character)); columns < 0 {
			break
		}
		at += utf8.RuneLen(character)
	}
	e.caret, e.column = at, 0
}
