package practice

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// lookUp gives help on the word at the caret in some Forth, or else on all the words of the question.
func (q *quiz) lookUp() {
	a := q.attempt
	run := a.Dictionary()
	if name := a.tokenAtCaret(); a.Exercise != nil && !a.over() && name != "" {
		q.Send(screen.OpenWordHelp{Run: run, Name: name})
		return
	}
	var lines []canvas.Line
	for _, name := range a.tokens() {
		versions, err := run.Lookup(name)
		if err != nil || versions[0].Own {
			continue
		}
		word := versions[0]
		signature := canvas.Text(word.Name, q.Theme.Accent).Add("  ( "+word.Effect+" )", q.Theme.Strong)
		lines = append(lines, signature, canvas.Text(word.Summary, ""), nil)
	}
	q.Send(screen.OpenPager{Title: "The words in this question", Lines: lines})
}

// tokenAtCaret is the token that the caret is in or touches, or "".
func (a *attempt) tokenAtCaret() string {
	line, column := a.editor.Caret()
	before := string(line[:column])
	rest, _, _ := strings.Cut(string(line[column:]), " ")
	return before[strings.LastIndexByte(before, ' ')+1:] + rest
}

// tokens lists once each token of the question's Forth that may be a word, and the words that its topic turns on.
func (a *attempt) tokens() []string {
	background := map[string]string{
		"cells": "D. S>D", "base": "BASE", "total": "CONVERT DIGIT BASE", "token": "DPL NUMBER DOUBLE?",
		"bug": "<# # #S ASCII HOLD SIGN DABS #> TYPE", "write": "<# # #S ASCII HOLD SIGN DABS #> TYPE",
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
