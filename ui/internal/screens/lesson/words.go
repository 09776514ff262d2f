package lesson

import (
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// lookUp opens help on the word at the caret, or else a choice among the page's words.
func (l *lesson) lookUp() {
	run, err := l.dictionary()
	if err != nil {
		l.Say("The words cannot be listed: %v", err)
		return
	}
	all := run.Words()
	if a := l.exercise; a != nil && !l.Present {
		if word := known(all, []string{a.editor.Token()}); len(word) > 0 {
			l.Send(screen.OpenWordHelp{Run: run, Name: word[0].Name})
			return
		}
	}
	l.Send(screen.Open{Screen: newChooser(run, known(all, l.pageTokens()), all)})
}

// dictionary is a run that knows the page's words, and the learner's own if their code loads.
func (l *lesson) dictionary() (*engine.Run, error) {
	if a := l.exercise; a != nil {
		run, err := a.Load(a.code())
		if err != nil {
			return a.Load("")
		}
		return run, nil
	}
	if l.Cursor != nil {
		return l.Cursor.Run(), nil
	}
	return engine.Program{Dialect: l.script.Dialect}.Start(1)
}

// pageTokens is the Forth that is on show, what the text speaks of first. It gives no answer away.
func (l *lesson) pageTokens() []string {
	if l.finished() {
		return l.script.Words
	}
	page := l.current()
	tokens := codeIn(page.Text...)
	if page.Prediction != nil {
		tokens = slices.Concat(tokens, codeIn(page.Prediction.Question), codeIn(l.answers[l.page].Reasons...))
	}
	var code []string
	if a := l.exercise; a != nil {
		tokens = slices.Concat([]string{a.editor.TokenBefore()}, tokens, codeIn(a.Hints[:a.hints]...))
		code = append(code, a.code())
		for _, example := range a.examples {
			code = append(code, example.Program.Text)
		}
		if a.revealed || a.solved() {
			code = append(code, a.Solution)
		}
	} else if l.Cursor != nil {
		if len(l.Now.Listings) > 0 {
			code = append([]string{l.Now.Listings[0].Name}, l.Now.Listings[0].Lines...)
		}
		code = slices.Concat(code, l.Now.Input.Lines, l.Now.Calls)
	}
	return slices.Concat(tokens, strings.Fields(strings.Join(code, " ")), l.script.Words)
}

func codeIn(paragraphs ...lessons.Paragraph) []string {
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

// known is the newest word of each name among the tokens, once. Small numbers
// are words in some Forths, but need no help.
func known(dictionary []engine.Word, tokens []string) []engine.Word {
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
