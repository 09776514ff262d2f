// Package canvas is a grid of styled cells. Whatever is drawn on it, a frame
// is exactly its size and holds no control characters.
package canvas

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/engine/text"
)

// Style is the escape sequence that switches a style on; "" is plain.
type Style string

const reset = "\x1b[0m"

// Rect is an area of the grid.
type Rect struct{ X, Y, W, H int }

// Inset is the rectangle with a margin taken off each side.
func (r Rect) Inset(x, y int) Rect { return Rect{r.X + x, r.Y + y, max(0, r.W-2*x), max(0, r.H-2*y)} }

// Holds reports whether a cell lies in the rectangle.
func (r Rect) Holds(x, y int) bool { return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H }

// Row is one row of the rectangle; it is empty if there is no such row.
func (r Rect) Row(i int) Rect {
	if i < 0 || i >= r.H {
		return Rect{}
	}
	return Rect{r.X, r.Y + i, r.W, 1}
}

// Top splits off the first n rows.
func (r Rect) Top(n int) (top, rest Rect) {
	n = max(0, min(n, r.H))
	return Rect{r.X, r.Y, r.W, n}, Rect{r.X, r.Y + n, r.W, r.H - n}
}

// Bottom splits off the last n rows.
func (r Rect) Bottom(n int) (rest, bottom Rect) { return r.Top(r.H - n) }

// Left splits off the first n columns.
func (r Rect) Left(n int) (left, rest Rect) {
	n = max(0, min(n, r.W))
	return Rect{r.X, r.Y, n, r.H}, Rect{r.X + n, r.Y, r.W - n, r.H}
}

// From is the rectangle without its first n columns.
func (r Rect) From(n int) Rect {
	_, rest := r.Left(n)
	return rest
}

// cell has no text if it is blank, or is the second half of a wide character.
type cell struct {
	text      string
	style     Style
	continues bool
}

// Canvas is one frame being drawn.
type Canvas struct {
	Rect
	ascii bool
	cells []cell
}

// Reset blanks the canvas at a new size. With ascii, other characters are
// drawn as their nearest plain ones.
func (c *Canvas) Reset(width, height int, ascii bool) {
	c.Rect, c.ascii = Rect{W: width, H: height}, ascii
	if cap(c.cells) < width*height {
		c.cells = make([]cell, width*height)
	}
	c.cells = c.cells[:width*height]
	clear(c.cells)
}

// ASCII reports whether the canvas is limited to ASCII.
func (c *Canvas) ASCII() bool { return c.ascii }

// Put draws text on the first row of r, cut to fit, and returns the rest of r.
func (c *Canvas) Put(r Rect, s string, style Style) Rect {
	if r.H == 0 || r.Y < 0 || r.Y >= c.H {
		return r
	}
	x, end := r.X, min(r.X+r.W, c.W)
	for s = text.Visible(s); s != ""; {
		glyph, width := firstGlyph(s)
		s = s[len(glyph):]
		if c.ascii && len(glyph) > 1 {
			glyph = text.PlainGlyph(glyph)
		}
		if x+width > end {
			x = end
			break
		}
		for i := 0; i < width && x >= 0; i++ {
			c.set(x+i, r.Y, cell{style: style})
		}
		if x >= 0 && width > 0 {
			c.cells[r.Y*c.W+x].text = glyph
			for i := 1; i < width && !c.ascii; i++ {
				c.cells[r.Y*c.W+x+i].continues = true
			}
		}
		x += width
	}
	return r.From(x - r.X)
}

// set blanks what is left of any wide character that it lands on.
func (c *Canvas) set(x, y int, to cell) {
	row := c.cells[y*c.W : (y+1)*c.W]
	for at := x; row[at].continues; at-- {
		row[at], row[at-1].text = cell{}, ""
	}
	for at := x + 1; at < c.W && row[at].continues; at++ {
		row[at] = cell{}
	}
	row[x] = to
}

// firstGlyph skips the search for a cluster where none is possible.
func firstGlyph(s string) (string, int) {
	r, size := utf8.DecodeRuneInString(s)
	simple := func(r rune) bool { return r < 0xAD || r >= 0x2500 && r <= 0x25A0 }
	if next, _ := utf8.DecodeRuneInString(s[size:]); simple(r) && (size == len(s) || simple(next)) {
		return s[:size], 1
	}
	return ansi.FirstGraphemeCluster(s, ansi.GraphemeWidth)
}

// Fill repeats a one-column glyph over r.
func (c *Canvas) Fill(r Rect, glyph string, style Style) {
	if c.ascii && len(glyph) > 1 {
		glyph = text.PlainGlyph(glyph)
	}
	for y := max(0, r.Y); y < min(r.Y+r.H, c.H); y++ {
		for x := max(0, r.X); x < min(r.X+r.W, c.W); x++ {
			c.set(x, y, cell{text: glyph, style: style})
		}
	}
}

// Styled draws a block from Lip Gloss or Bubbles, whose only escapes are styles. A row that is too long ends with ….
func (c *Canvas) Styled(r Rect, styled string) {
	for i, row := range strings.Split(styled, "\n") {
		if i < r.H {
			c.Line(r.Row(i), parseStyled(row))
		}
	}
}

// parseStyled undoes [Line.String], and drops the blanks that Lip Gloss pads with.
func parseStyled(row string) Line {
	var line Line
	var style Style
	for row = strings.TrimRight(row, " "); row != ""; {
		length := strings.IndexByte(row+"\x1b", ansi.ESC)
		if length > 0 {
			line = append(line, Span{Text: row[:length], Style: style})
		} else {
			var sequence string
			sequence, _, length, _ = ansi.DecodeSequence(row, ansi.NormalState, nil)
			style += Style(sequence)
			if sequence == reset || sequence == ansi.ResetStyle {
				style = ""
			}
		}
		row = row[length:]
	}
	return line
}

// String is the frame, with each row's trailing blanks left off.
func (c *Canvas) String() string {
	var b strings.Builder
	b.Grow(2 * len(c.cells))
	for y := range c.H {
		row := c.cells[y*c.W : (y+1)*c.W]
		for last := len(row) - 1; last >= 0 && (row[last] == cell{} || row[last] == cell{text: " "}); last-- {
			row = row[:last]
		}
		var style Style
		for _, cell := range row {
			if cell.style != style {
				if style != "" {
					b.WriteString(reset)
				}
				style = cell.style
				b.WriteString(string(style))
			}
			if cell.text == "" && !cell.continues {
				b.WriteByte(' ')
			}
			b.WriteString(cell.text)
		}
		if style != "" {
			b.WriteString(reset)
		}
		if y < c.H-1 {
			b.WriteByte('\n')
		}
	}
	return b.String()
}

// Blank reports whether r lies on the canvas and has nothing drawn in it.
func (c *Canvas) Blank(r Rect) bool {
	for y := r.Y; y < r.Y+r.H; y++ {
		for x := r.X; x < r.X+r.W; x++ {
			if !c.Holds(x, y) {
				return false
			}
			if cell := c.cells[y*c.W+x]; cell.continues || cell.text != "" && cell.text != " " {
				return false
			}
		}
	}
	return true
}

// Covers reports whether a cell is part of some text that is drawn on its row.
func (c *Canvas) Covers(x, y int, drawn string) bool {
	if !c.Holds(x, y) {
		return false
	}
	var row strings.Builder
	at := 0
	for i, cell := range c.cells[y*c.W : (y+1)*c.W] {
		if i == x {
			at = row.Len()
		}
		if cell.text == "" && !cell.continues {
			row.WriteByte(' ')
		}
		row.WriteString(cell.text)
	}
	near := row.String()[max(0, at+1-len(drawn)):min(row.Len(), at+len(drawn))]
	return drawn != "" && strings.Contains(near, drawn)
}

// Locate finds the first cell in a style, which must not be the plain one.
func (c *Canvas) Locate(style Style) (x, y int, found bool) {
	at := slices.IndexFunc(c.cells, func(cell cell) bool { return cell.style == style })
	if at < 0 || style == "" {
		return 0, 0, false
	}
	return at % c.W, at / c.W, true
}
