package practice

import (
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// lookUp gives help on the word at the caret in some Forth, or else on all the words of the question.
func (q *quiz) lookUp() {
	a := q.attempt
	if name := a.editor.Token(); a.Exercise != nil && !a.over() && name != "" {
		q.Send(screen.OpenWordHelp{Run: a.dictionary, Name: name})
		return
	}
	var lines []canvas.Line
	for _, word := range a.words {
		signature := canvas.Text(word.Name, q.Theme.Accent).Add("  ( "+word.Effect+" )", q.Theme.Strong)
		lines = append(lines, signature, canvas.Text(word.Summary, ""), nil)
	}
	q.Send(screen.OpenPager{Title: "The words in this question", Lines: lines})
}

// drawWords fills the foot of a tall terminal with as many of the question's words as fit.
func (q *quiz) drawWords(area canvas.Rect) {
	const nameWidth = 27
	t := q.Theme
	var rows []string
	for _, word := range q.attempt.words {
		name := canvas.Text(word.Name, t.Accent).Add(" ( "+word.Effect+" )", t.Dim)
		summary := layout.Wrap(canvas.Text(word.Summary, ""), area.W-layout.BoxColumns-nameWidth-1)
		entry := lipgloss.JoinHorizontal(lipgloss.Top, layout.Fit(name.String(), nameWidth), " ", summary)
		if len(rows)+lipgloss.Height(entry)+layout.BoxRows > area.H {
			break
		}
		rows = append(rows, strings.Split(entry, "\n")...)
	}
	if len(rows) > 0 {
		_, area = area.Bottom(len(rows) + layout.BoxRows)
		q.drawBox(area, "Words", rows)
	}
}

func (a *attempt) findWords() []engine.Word {
	var words []engine.Word
	for _, name := range a.tokens() {
		versions, err := a.dictionary.Lookup(name)
		if err == nil && !versions[0].Own {
			words = append(words, versions[0])
		}
	}
	return words
}

// tokens lists once each token of the question's Forth that may be a word, and the words that its topic turns on.
func (a *attempt) tokens() []string {
	picture := "# #S HOLD <# #> TYPE ASCII"
	if strings.Contains(a.Answer, "SIGN") {
		picture = "SIGN DABS TUCK ROT " + picture
	}
	background := map[string]string{
		"cells": "D. S>D", "base": "BASE", "total": "CONVERT DIGIT BASE", "token": "DPL NUMBER DOUBLE?",
		"bug": picture, "write": picture,
	}
	var forth []string
	for _, paragraph := range a.Text {
		for _, span := range paragraph.Spans {
			if span.Code {
				forth = append(forth, strings.Fields(span.Text)...)
			}
		}
	}
	forth = append(forth, strings.Fields(background[string(a.Topic)])...)
	var tokens []string
	for i, token := range forth {
		quoted := i > 0 && forth[i-1] == "ASCII"
		if !quoted && strings.Trim(token, "-0123456789ABCDEF") != "" && !slices.Contains(tokens, token) {
			tokens = append(tokens, token)
		}
	}
	return tokens
}
