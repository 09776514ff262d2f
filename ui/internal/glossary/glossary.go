// Package glossary finds the Forth words on a page, lists them, and offers help on each.
package glossary

import (
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// CodeIn is the tokens of the Forth in some paragraphs.
func CodeIn(paragraphs ...lessons.Paragraph) []string {
	var tokens []string
	for _, p := range paragraphs {
		for _, span := range p.Spans {
			if span.Code {
				tokens = append(tokens, strings.Fields(span.Text)...)
			}
		}
	}
	return tokens
}

// Known is the newest word of each name among the tokens, once. Small numbers
// are words in some Forths, but need no help.
func Known(dictionary []engine.Word, tokens []string) []engine.Word {
	named := map[string]int{}
	for i, word := range dictionary {
		named[strings.ToUpper(word.Name)] = i
	}
	var words []engine.Word
	for _, token := range tokens {
		name := strings.ToUpper(token)
		i, found := named[name]
		_, notNumber := strconv.Atoi(name)
		if found && name != "" && notNumber != nil {
			words = append(words, dictionary[i])
			delete(named, name)
		}
	}
	return words
}

func effect(word engine.Word) string {
	if word.Effect == "" {
		return ""
	}
	return "( " + word.Effect + " )"
}

// wordHeads lines up the words' names and stack effects, for their summaries to follow.
func wordHeads(t theme.Theme, words []engine.Word, width int) []canvas.Line {
	names, effects := 0, 0
	for _, word := range words {
		names = max(names, min(width/5, canvas.Width(word.Name)))
		effects = max(effects, min(width/3, canvas.Width(effect(word))))
	}
	padded := func(text string, width int) string {
		return text + strings.Repeat(" ", layout.ColumnGap+max(0, width-canvas.Width(text)))
	}
	var rows []canvas.Line
	for _, word := range words {
		name := canvas.Text(padded(word.Name, names), t.Accent)
		rows = append(rows, name.Add(padded(effect(word), effects), t.Strong))
	}
	return rows
}

// Draw lists as many of the words as fit, under a rule.
func Draw(d *screen.Display, area canvas.Rect, title string, words []engine.Word) {
	if len(words) == 0 {
		return
	}
	rule, area := area.Top(1)
	d.Canvas.Fill(rule, "─", d.Theme.Dim)
	d.Canvas.Caption(rule.From(1), canvas.Text(title, d.Theme.Strong))
	area = area.Inset(1, 0)
	words = words[:min(len(words), area.H)]
	for i, head := range wordHeads(d.Theme, words, area.W) {
		summary := canvas.Wrap(canvas.Text(words[i].Summary, ""), area.W-head.Width())
		if len(summary) > area.H {
			return
		}
		d.Canvas.Lines(d.Canvas.Line(area, head), summary)
		_, area = area.Top(max(1, len(summary)))
	}
}
