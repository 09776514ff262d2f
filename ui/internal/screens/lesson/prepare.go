package lesson

import (
	"maps"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

// prepared is all that a page needs a machine for.
type prepared struct {
	// The machine before and after the question is answered; the same if there is none.
	asked, played *engine.Cursor
	fault         error
	// An exercise shows no machine of its own.
	examples []lessons.Trial
	glossary []engine.Word
}

func prepare(script *lessons.Lesson, page int) prepared {
	var p prepared
	if e := script.Pages[page].Exercise; e != nil {
		p.examples, p.glossary = e.Examples(), glossary(script, page)
		return p
	}
	p.asked, p.fault = script.Stage(page, false)
	p.played = p.asked
	if p.fault == nil && script.Pages[page].Prediction != nil {
		p.played, p.fault = script.Stage(page, true)
	}
	return p
}

// glossary is the words that the lesson teaches, then the others that it has spoken of up to an exercise's page.
func glossary(script *lessons.Lesson, page int) []engine.Word {
	run, err := script.Pages[page].Exercise.Load("")
	if err != nil {
		return nil
	}
	tokens := slices.Clone(script.Words)
	for _, earlier := range slices.Backward(script.Pages[:page+1]) {
		tokens = append(tokens, codeIn(earlier.Text...)...)
	}
	return known(run.Words(), tokens)
}

// preparePage takes up the page's machine, and has those of its neighbours made ready while it is read.
func (l *lesson) preparePage() {
	script := l.script
	maps.DeleteFunc(l.nearby, func(page int, _ *job[int, prepared]) bool { return page < l.page-1 || page > l.page+1 })
	for _, page := range []int{l.page, l.page + 1, l.page - 1} {
		if l.nearby[page] == nil && page >= 0 && page < len(script.Pages) {
			l.nearby[page] = start(page, func(page int) prepared { return prepare(script, page) })
		}
	}
	l.prepared, l.plan = prepared{}, plan{}
	if !l.finished() {
		l.prepared = l.nearby[l.page].wait()
	}
	if l.fault != nil {
		l.Say("The script has a fault at %v", l.fault)
	}
}
