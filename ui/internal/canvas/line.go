package canvas

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// Span is text in one style. Solid text is not broken at its spaces if it can be helped.
type Span struct {
	Text  string
	Style Style
	Solid bool
}

// Line is a row of spans.
type Line []Span

// Text is a line in one style.
func Text(s string, style Style) Line { return Line{{Text: s, Style: style}} }

// Add is the line with another span on the end.
func (l Line) Add(s string, style Style) Line {
	return append(slices.Clip(l), Span{Text: s, Style: style})
}

// Width is how many columns s takes when drawn.
func Width(s string) int {
	total := 0
	for s = text.Visible(s); s != ""; {
		glyph, width := firstGlyph(s)
		s, total = s[len(glyph):], total+width
	}
	return total
}

// Width is how many columns the line takes.
func (l Line) Width() int {
	total := 0
	for _, span := range l {
		total += Width(span.Text)
	}
	return total
}

// String is the line with its styles, for a Bubbles component.
func (l Line) String() string {
	var b strings.Builder
	for _, span := range l {
		b.WriteString(string(span.Style) + text.Visible(span.Text))
		if span.Style != "" {
			b.WriteString(reset)
		}
	}
	return b.String()
}

// Slice is the columns of the line from one up to another.
func (l Line) Slice(from, to int) Line {
	var part Line
	column := 0
	for _, span := range l {
		s, start, end := text.Visible(span.Text), -1, 0
		for at := 0; at < len(s) && column < to; {
			glyph, width := firstGlyph(s[at:])
			if column >= from && column+width <= to {
				end = at + len(glyph)
				if start < 0 {
					start = at
				}
			}
			at, column = at+len(glyph), column+width
		}
		if start >= 0 {
			part = append(part, Span{Text: s[start:end], Style: span.Style})
		}
	}
	return part
}

// Window is as much of the line as fits in width, keeping the column focus in
// view and marking what is left off.
func (l Line) Window(width, focus int) Line {
	total := l.Width()
	if total <= width {
		return l
	}
	from := max(0, min(focus-width*2/3, total-width))
	if from == 0 {
		return l.Slice(0, width-1).Add("…", "")
	}
	if from+width >= total {
		return append(Text("…", ""), l.Slice(from+1, total)...)
	}
	return append(Text("…", ""), l.Slice(from+1, from+width-1)...).Add("…", "")
}

// Line draws a line on the first row of r, ending with … if it is too long.
func (c *Canvas) Line(r Rect, l Line) Rect {
	for _, span := range l.Window(r.W, 0) {
		r = c.Put(r, span.Text, span.Style)
	}
	return r
}

// Right draws a line at the right of r's first row, and returns what is left of r.
func (c *Canvas) Right(r Rect, l Line) Rect {
	rest, right := r.Left(r.W - l.Width())
	c.Line(right, l)
	return rest
}

// Lines draws as many lines as r has rows.
func (c *Canvas) Lines(r Rect, lines []Line) {
	for i, l := range lines[:min(len(lines), r.H)] {
		c.Line(r.Row(i), l)
	}
}

// Caption writes on an edge of a box.
func (c *Canvas) Caption(edge Rect, l Line) {
	if len(l) > 0 && edge.W > 4 {
		c.Line(edge.Inset(1, 0), append(Text(" ", ""), l.Window(edge.W-4, 0)...).Add(" ", ""))
	}
}

// Wrap breaks a line at spaces only, so that -1 and -ROT stay whole.
func Wrap(l Line, width int) []Line {
	width = max(width, 2)
	var lines []Line
	var row, word, gap Line
	used := 0
	place := func() {
		size := word.Width()
		if size == 0 {
			return
		}
		if used > 0 && used+gap.Width()+size > width {
			lines, row, gap, used = append(lines, row), nil, nil, 0
		}
		row, used = append(append(row, gap...), word...), used+gap.Width()+size
		for used > width {
			head := row.Slice(0, width)
			taken := max(1, head.Width())
			lines, row, used = append(lines, head), row.Slice(taken, used), used-taken
		}
		word, gap = nil, nil
	}
	for _, span := range l {
		if span.Solid && len(span.Text) <= width/2 {
			word = append(word, span)
			continue
		}
		for s := span.Text; s != ""; {
			n := len(s) - len(strings.TrimLeft(s, " "))
			switch {
			case n == 0:
				next, _, _ := strings.Cut(s, " ")
				n, word = len(next), append(word, Span{Text: next, Style: span.Style})
			case closesQuote(s[n:]):
				word = append(word, Span{Text: s[:n], Style: span.Style})
			default:
				place()
				gap = append(gap, Span{Text: s[:n], Style: span.Style})
			}
			s = s[n:]
		}
	}
	place()
	if len(row) > 0 {
		lines = append(lines, row)
	}
	return lines
}

// closesQuote reports whether text starts with the end of a quotation, as after the space that . prints.
func closesQuote(s string) bool {
	word, _, _ := strings.Cut(s, " ")
	return strings.TrimRight(word, ".,;:") == `"`
}

// WrapOrKeep is [Wrap], but a line that fits keeps its spaces, and an empty one its row.
func WrapOrKeep(l Line, width int) []Line {
	if l.Width() <= width {
		return []Line{l}
	}
	return Wrap(l, width)
}
