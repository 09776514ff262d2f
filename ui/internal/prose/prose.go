// Package prose sets out the paragraphs of a lesson or a question.
package prose

import (
	"math"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Styled is a paragraph as a line. Without colour, code keeps its backticks,
// or a lone . or # would be lost in the sentence.
func Styled(t theme.Theme, p lessons.Paragraph, base canvas.Style) canvas.Line {
	var line canvas.Line
	for _, span := range p.Spans {
		switch {
		case span.Code && t.Accent == "" && !p.Verbatim:
			line = append(line, canvas.Span{Text: "`" + span.Text + "`", Solid: true})
		case span.Code:
			line = append(line, canvas.Span{Text: span.Text, Style: t.Accent, Solid: true})
		case span.Strong:
			line = line.Add(span.Text, t.Strong)
		default:
			line = line.Add(span.Text, base)
		}
	}
	return line
}

// Advice is a message whose Forth is in backticks, marked as the prose around it is.
func Advice(t theme.Theme, message string) canvas.Line {
	line := t.Advice(message)
	for i, span := range line {
		if span.Solid && t.Accent != "" {
			line[i].Text = strings.Trim(span.Text, "`")
		}
	}
	return line
}

// Block is one paragraph, laid out. A tight one has no blank row before it.
type Block struct {
	Text  string
	Tight bool
}

// Hanging wraps a line to the right of lead.
func Hanging(lead string, line canvas.Line, width int) string {
	return lipgloss.JoinHorizontal(lipgloss.Top, lead, layout.Wrap(line, width-lipgloss.Width(lead)))
}

// Blocks lays out paragraphs.
func Blocks(t theme.Theme, paragraphs []lessons.Paragraph, width int) []Block {
	var blocks []Block
	var previous lessons.Paragraph
	for _, p := range paragraphs {
		switch line := Styled(t, p, ""); {
		case p.Verbatim:
			blocks = append(blocks, Block{Hanging("  ", line, width), previous.Verbatim})
		case p.Bullet != "":
			blocks = append(blocks, Block{Hanging(p.Bullet+" ", line, width), previous.Bullet != ""})
		default:
			blocks = append(blocks, Block{Text: layout.Wrap(line, width)})
		}
		previous = p
	}
	return blocks
}

// PackedHeight is the rows that blocks take with nothing between them.
func PackedHeight(blocks []Block) int {
	rows := 0
	for _, b := range blocks {
		rows += lipgloss.Height(b.Text)
	}
	return rows
}

// Join stacks blocks, with blank rows between them if that fits in height.
func Join(blocks []Block, height int) string {
	var spaced, packed []string
	for i, b := range blocks {
		if i > 0 && !b.Tight {
			spaced = append(spaced, "")
		}
		spaced = append(spaced, b.Text)
		packed = append(packed, b.Text)
	}
	if all := layout.Stack(spaced...); lipgloss.Height(all) <= height {
		return all
	}
	return layout.Stack(packed...)
}

// SpacedHeight is the rows that blocks take with blank rows between them.
func SpacedHeight(blocks []Block) int { return lipgloss.Height(Join(blocks, math.MaxInt)) }
