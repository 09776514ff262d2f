package lesson

import (
	"maps"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/background"
	"github.com/forthnum/forthnum/ui/internal/glossary"
)

// prepared is all that a page needs a machine for.
type prepared struct {
	// The machine before and after the question is answered; the same if there is none.
	asked, played *engine.Cursor
	fault         error
	// An exercise shows no machine of its own.
	examples []lessons.Trial
	wordsMet []engine.Word
}

// prepare is given the words of the lessons before this one, the latest first.
func prepare(script *lessons.Lesson, page int, met []string) prepared {
	var p prepared
	if e := script.Pages[page].Exercise; e != nil {
		p.examples, p.wordsMet = e.Examples(), wordsMet(script, page, met)
		return p
	}
	p.asked, p.fault = script.Stage(page, false)
	p.played = p.asked
	if p.fault == nil && script.Pages[page].Prediction != nil {
		p.played, p.fault = script.Stage(page, true)
	}
	return p
}

// wordsMet is the words that the lesson teaches, those it has spoken of up to an exercise's page, and those met before.
func wordsMet(script *lessons.Lesson, page int, met []string) []engine.Word {
	run, err := script.Pages[page].Exercise.Load("")
	if err != nil {
		return nil
	}
	tokens := slices.Clone(script.Words)
	for _, earlier := range slices.Backward(script.Pages[:page+1]) {
		tokens = append(tokens, glossary.CodeIn(earlier.Text...)...)
	}
	return glossary.Known(run.Words(), append(tokens, met...))
}

// metBefore is the words of the earlier lessons on this one's path, the latest lesson first.
func (l *lesson) metBefore() []string {
	var words []string
	for _, path := range l.course.Paths() {
		at := slices.IndexFunc(path.Lessons, func(other *lessons.Lesson) bool { return other.Key() == l.key })
		for _, earlier := range slices.Backward(path.Lessons[:max(0, at)]) {
			words = append(words, earlier.Words...)
		}
	}
	return words
}

// preparePage takes up the page's machine, and has those of its neighbours made ready while it is read.
func (l *lesson) preparePage() {
	script, met := l.script, l.metBefore()
	isFar := func(page int, _ *background.Job[int, prepared]) bool { return page < l.page-1 || page > l.page+1 }
	maps.DeleteFunc(l.nearby, isFar)
	for _, page := range []int{l.page, l.page + 1, l.page - 1} {
		if l.nearby[page] == nil && page >= 0 && page < len(script.Pages) {
			l.nearby[page] = background.Start(page, func(page int) prepared { return prepare(script, page, met) })
		}
	}
	l.prepared, l.plan = prepared{}, plan{}
	if !l.finished() {
		l.prepared = l.nearby[l.page].Wait()
	}
	if l.fault != nil {
		l.Say("The script has a fault at %v", l.fault)
	}
}
