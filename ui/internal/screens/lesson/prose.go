package lesson

import (
	"math"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// styled is a paragraph as a line. Without colour, code keeps its backticks,
// or a lone . or # would be lost in the sentence.
func styled(t theme.Theme, p lessons.Paragraph, base canvas.Style) canvas.Line {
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

// advice is a message whose Forth is in backticks, marked as the prose around it is.
func advice(t theme.Theme, message string) canvas.Line {
	line := t.Advice(message)
	for i, span := range line {
		if span.Solid && t.Accent != "" {
			line[i].Text = strings.Trim(span.Text, "`")
		}
	}
	return line
}

// block is one paragraph, laid out. A tight one has no blank row before it.
type block struct {
	text  string
	tight bool
}

// hanging wraps a line to the right of lead.
func hanging(lead string, line canvas.Line, width int) string {
	return lipgloss.JoinHorizontal(lipgloss.Top, lead, layout.Wrap(line, width-lipgloss.Width(lead)))
}

func prose(t theme.Theme, paragraphs []lessons.Paragraph, width int) []block {
	var blocks []block
	var previous lessons.Paragraph
	for _, p := range paragraphs {
		switch line := styled(t, p, ""); {
		case p.Verbatim:
			blocks = append(blocks, block{hanging("  ", line, width), previous.Verbatim})
		case p.Bullet != "":
			blocks = append(blocks, block{hanging(p.Bullet+" ", line, width), previous.Bullet != ""})
		default:
			blocks = append(blocks, block{text: layout.Wrap(line, width)})
		}
		previous = p
	}
	return blocks
}

// packedHeight is the rows that blocks take with nothing between them.
func packedHeight(blocks []block) int {
	rows := 0
	for _, b := range blocks {
		rows += lipgloss.Height(b.text)
	}
	return rows
}

// join stacks blocks, with blank rows between them if that fits in height.
func join(blocks []block, height int) string {
	var spaced, packed []string
	for i, b := range blocks {
		if i > 0 && !b.tight {
			spaced = append(spaced, "")
		}
		spaced = append(spaced, b.text)
		packed = append(packed, b.text)
	}
	if roomy := layout.Stack(spaced...); lipgloss.Height(roomy) <= height {
		return roomy
	}
	return layout.Stack(packed...)
}

// spacedHeight is the rows that blocks take when [join] has room.
func spacedHeight(blocks []block) int { return lipgloss.Height(join(blocks, math.MaxInt)) }
