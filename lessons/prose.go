package lessons

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	mdtext "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/forthnum/forthnum/engine/text"
)

// Paragraph is a block of prose.
type Paragraph struct {
	Spans []Span
	// Bullet starts an item of a list. Verbatim marks one line of code or of a
	// table, which is not to be wrapped.
	Bullet   string
	Verbatim bool
}

// Span is a stretch of text in one style.
type Span struct {
	Text         string
	Code, Strong bool
}

func plain(s string) Paragraph { return Paragraph{Spans: []Span{{Text: s}}} }

func (p Paragraph) String() string {
	var b strings.Builder
	for _, span := range p.Spans {
		b.WriteString(span.Text)
	}
	return b.String()
}

// parseMarkdown leaves out HTML, so that <# and the like stay text, and links,
// which a terminal could not follow and whose nesting is slow to parse.
func parseMarkdown(source []byte) ast.Node {
	blocks := []util.PrioritizedValue{
		util.Prioritized(parser.NewThematicBreakParser(), 200), util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400), util.Prioritized(parser.NewCodeBlockParser(), 500),
		util.Prioritized(parser.NewATXHeadingParser(), 600), util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewBlockquoteParser(), 800), util.Prioritized(parser.NewParagraphParser(), 1000),
	}
	return parser.NewParser(
		parser.WithBlockParsers(blocks...),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(parser.NewEmphasisParser(), 500),
		),
	).Parse(mdtext.NewReader(source))
}

// inline reads the prose of a field, which may use code spans and emphasis.
func inline(markdown string) Paragraph {
	// The leading word keeps a field such as "# is next" from being read as a block.
	const guard = "x "
	words := strings.Join(strings.Fields(markdown), " ")
	if words != "" && !strings.ContainsAny(words, "`*_\\&") { // most have no markup, and a parser is slow to make
		return Paragraph{Spans: []Span{{Text: text.Visible(words)}}}
	}
	source := []byte(guard + words)
	p := Paragraph{Spans: spans(parseMarkdown(source).FirstChild(), source, Span{})}
	if len(p.Spans) > 0 {
		p.Spans[0].Text = strings.TrimPrefix(strings.TrimPrefix(p.Spans[0].Text, "x"), " ")
	}
	return p
}

func spans(parent ast.Node, source []byte, style Span) []Span {
	var list []Span
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := style
		switch node := node.(type) {
		case *ast.Text:
			raw := node.Value(source)
			if !style.Code {
				raw = util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(raw)))
			}
			inner.Text = text.Visible(strings.ReplaceAll(strings.ReplaceAll(string(raw), "\n", " "), "\t", " "))
			if node.SoftLineBreak() || node.HardLineBreak() {
				inner.Text += " "
			}
			list = append(list, inner)
			continue
		case *ast.CodeSpan:
			inner.Code = true
		case *ast.Emphasis:
			inner.Strong = true
		}
		list = append(list, spans(node, source, inner)...)
	}
	return list
}

// paragraphs turns any block that is not a directive into prose.
func paragraphs(node ast.Node, source []byte) []Paragraph {
	var list []Paragraph
	switch node := node.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		if rows := tableRows(node, source); rows != nil {
			return table(rows)
		}
		return []Paragraph{{Spans: spans(node, source, Span{})}}
	case *ast.Heading:
		return []Paragraph{{Spans: spans(node, source, Span{Strong: true})}}
	case *ast.FencedCodeBlock, *ast.CodeBlock:
		for i := range node.Lines().Len() {
			segment := node.Lines().At(i)
			list = append(list, codeLine(string(segment.Value(source))))
		}
	case *ast.List:
		for item, n := node.FirstChild(), node.Start; item != nil; item, n = item.NextSibling(), n+1 {
			if inner := paragraphs(item, source); len(inner) > 0 {
				inner[0].Bullet = "-"
				if node.IsOrdered() {
					inner[0].Bullet = fmt.Sprintf("%d.", n)
				}
				list = append(list, inner...)
			}
		}
	default:
		for child := node.FirstChild(); child != nil; child = child.NextSibling() {
			list = append(list, paragraphs(child, source)...)
		}
	}
	return list
}

func codeLine(line string) Paragraph {
	line = strings.ReplaceAll(strings.TrimRight(line, "\n"), "\t", "    ")
	return Paragraph{Spans: []Span{{Text: text.Visible(line), Code: true}}, Verbatim: true}
}

// tableRows gives the cells of a paragraph that is a table, or nil. Goldmark's
// table extension is not used because loading it slows every start of the program.
func tableRows(node ast.Node, source []byte) [][]string {
	const escapedBar = "\x00"
	var rows [][]string
	for i := range node.Lines().Len() {
		segment := node.Lines().At(i)
		line := strings.TrimSpace(string(segment.Value(source)))
		if rule := strings.Trim(line, "|:- ") == ""; !strings.HasPrefix(line, "|") || rule != (i == 1) {
			return nil
		} else if rule {
			continue
		}
		var cells []string
		for cell := range strings.SplitSeq(strings.Trim(strings.ReplaceAll(line, `\|`, escapedBar), "|"), "|") {
			cells = append(cells, inline(strings.ReplaceAll(cell, escapedBar, "|")).String())
		}
		rows = append(rows, cells)
	}
	if node.Lines().Len() < 2 {
		return nil
	}
	return rows
}

func table(rows [][]string) []Paragraph {
	widths := map[int]int{}
	for _, cells := range rows {
		for column, content := range cells {
			widths[column] = max(widths[column], ansi.StringWidth(content))
		}
	}
	const gap, widest = 3, 80
	var list []Paragraph
	for i, cells := range rows {
		var line strings.Builder
		for column, content := range cells {
			padding := max(0, min(widths[column], widest)-ansi.StringWidth(content))
			line.WriteString(content + strings.Repeat(" ", padding+gap))
		}
		row := Span{Text: strings.TrimRight(line.String(), " "), Strong: i == 0}
		list = append(list, Paragraph{Spans: []Span{row}, Verbatim: true})
	}
	return list
}
