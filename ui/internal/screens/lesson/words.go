package lesson

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/glossary"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// lookUp opens a choice among the page's words.
func (l *lesson) lookUp() {
	if l.exercise != nil {
		l.exercise.LookUp(l.script.Words, keys.Lesson)
		return
	}
	run, err := l.dictionary()
	if err != nil {
		l.Say("The words cannot be listed: %v", err)
		return
	}
	l.Send(screen.Open{Screen: glossary.NewChooser(run, l.pageTokens(), keys.Lesson)})
}

// dictionary is a run that knows the page's words.
func (l *lesson) dictionary() (*engine.Run, error) {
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
	tokens := glossary.CodeIn(page.Text...)
	if page.Prediction != nil {
		tokens = append(tokens, glossary.CodeIn(page.Prediction.Question)...)
		tokens = append(tokens, glossary.CodeIn(l.answers[l.page].Reasons...)...)
	}
	var code []string
	if l.Cursor != nil {
		if len(l.Now.Listings) > 0 {
			code = append([]string{l.Now.Listings[0].Name}, l.Now.Listings[0].Lines...)
		}
		code = slices.Concat(code, l.Now.Input.Lines, l.Now.Calls)
	}
	return slices.Concat(tokens, strings.Fields(strings.Join(code, " ")), l.script.Words)
}
