package panels

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Large is text set in block letters. The zero value is text that did not fit, and takes no rows.
type Large struct {
	size  fontSize
	lines []canvas.Line
}

// Enlarge wraps lines at the largest size that fits in room with no word broken. It keeps solid text whole,
// unless that takes the narrowest letters. Styles must be inks, since a background would fill only part of each letter.
func Enlarge(c *canvas.Canvas, room canvas.Rect, lines ...canvas.Line) Large {
	if slices.ContainsFunc(lines, unlettered) {
		return Large{}
	}
	word, solid := longestParts(lines)
	whole, wrapped := wrapLarge(c, room, lines, max(word, solid)), wrapLarge(c, room, lines, word)
	if whole.size.across >= min(2, wrapped.size.across) {
		return whole
	}
	return wrapped
}

// wrapLarge tries each size at which a line has at least so many characters.
func wrapLarge(c *canvas.Canvas, room canvas.Rect, lines []canvas.Line, longest int) Large {
	for _, size := range fontSizes(c.ASCII()) {
		columns := room.W / size.advance()
		if size.rows() > room.H || columns < max(2, longest) {
			continue
		}
		l := Large{size: size}
		for _, line := range lines {
			l.lines = append(l.lines, canvas.WrapOrKeep(line, columns)...)
		}
		if l.Rows() <= room.H {
			return l
		}
	}
	return Large{}
}

// CodeLines is a solid line for each line of code.
func CodeLines(code string, style canvas.Style) []canvas.Line {
	var lines []canvas.Line
	for line := range strings.Lines(code) {
		lines = append(lines, canvas.Line{{Text: strings.TrimRight(line, " \n"), Style: style, Solid: true}})
	}
	return lines
}

// Rows is the height of the text.
func (l Large) Rows() int { return max(0, len(l.lines)*(l.size.rows()+l.leading())-l.leading()) }

// leading is the blank rows between lines. The smallest letters end half way down a row, which is enough.
func (l Large) leading() int { return min(1, l.size.down/2) }

// Draw draws the text from the top left of r.
func (l Large) Draw(c *canvas.Canvas, r canvas.Rect) {
	for _, line := range l.lines {
		l.size.write(c, r, line)
		_, r = r.Top(l.size.rows() + l.leading())
	}
}

// write draws one line, which must not be [unlettered].
func (s fontSize) write(c *canvas.Canvas, r canvas.Rect, line canvas.Line) {
	for _, span := range line {
		for _, char := range text.Visible(span.Text) {
			s.draw(c, r, char, span.Style)
			r = r.From(s.advance())
		}
	}
}

// unlettered reports whether the font lacks a character of the line.
func unlettered(line canvas.Line) bool {
	return strings.ContainsFunc(plainText(line), func(char rune) bool { return pixelsOf(char) == "" })
}

func plainText(line canvas.Line) string {
	var b strings.Builder
	for _, span := range line {
		b.WriteString(text.Visible(span.Text))
	}
	return b.String()
}

// longestParts is the widths of the longest word and the longest stretch of solid spans.
func longestParts(lines []canvas.Line) (word, solid int) {
	for _, line := range lines {
		for field := range strings.FieldsSeq(plainText(line)) {
			word = max(word, canvas.Width(field))
		}
		stretch := 0
		for _, span := range line {
			stretch += canvas.Width(span.Text)
			if !span.Solid {
				stretch = 0
			}
			solid = max(solid, stretch)
		}
	}
	return word, solid
}
