package blockfont

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Text is text set in block letters. The zero value is text that did not fit, and takes no rows.
type Text struct {
	size  Size
	lines []canvas.Line
}

// Fit wraps lines at the largest size that fits in area with no word broken. It keeps solid text whole,
// unless that takes the narrowest letters. Styles must be inks, since a background would fill only part of each letter.
func Fit(c *canvas.Canvas, area canvas.Rect, lines ...canvas.Line) Text {
	if slices.ContainsFunc(lines, Lacks) {
		return Text{}
	}
	word, solid := longestParts(lines)
	whole, wrapped := wrap(c, area, lines, max(word, solid)), wrap(c, area, lines, word)
	if whole.size.across >= min(2, wrapped.size.across) {
		return whole
	}
	return wrapped
}

// wrap tries each size at which a line has at least so many characters.
func wrap(c *canvas.Canvas, area canvas.Rect, lines []canvas.Line, longest int) Text {
	for _, size := range Sizes(c.ASCII()) {
		columns := area.W / size.Advance()
		if size.Rows() > area.H || columns < max(2, longest) {
			continue
		}
		l := Text{size: size}
		for _, line := range lines {
			l.lines = append(l.lines, canvas.WrapOrKeep(line, columns)...)
		}
		if l.Rows() <= area.H {
			return l
		}
	}
	return Text{}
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
func (l Text) Rows() int { return max(0, len(l.lines)*(l.size.Rows()+l.leading())-l.leading()) }

// leading is the blank rows between lines. The smallest letters end half way down a row, which is enough.
func (l Text) leading() int { return min(1, l.size.down/2) }

// Draw draws the text from the top left of r.
func (l Text) Draw(c *canvas.Canvas, r canvas.Rect) {
	for _, line := range l.lines {
		l.size.Write(c, r, line)
		_, r = r.Top(l.size.Rows() + l.leading())
	}
}

// Write draws one line, of which the font [Lacks] nothing.
func (s Size) Write(c *canvas.Canvas, r canvas.Rect, line canvas.Line) {
	for _, span := range line {
		for _, char := range text.Visible(span.Text) {
			s.draw(c, r, char, span.Style)
			r = r.From(s.Advance())
		}
	}
}

// Lacks reports whether the font lacks a character of the line.
func Lacks(line canvas.Line) bool {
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
