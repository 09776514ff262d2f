package practice

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/editor"
)

// attempt is a learner's work on one question. A short answer may be tried twice, and Forth any number of times.
type attempt struct {
	*practice.Question
	editor editor.Editor
	// saved is the code that the progress file has for an exercise of the course.
	saved string

	given   string // the answer that verdict is about
	verdict practice.Verdict
	trials  []lessons.Trial

	helped   bool // by the stepper, or by a failed check of some Forth
	warned   bool // that Tab would show a solution
	revealed bool
	settled  bool // outcome has been saved
	outcome  practice.Outcome
}

func (a *attempt) over() bool { return a.verdict.Right || a.revealed }

// untouched reports whether an exercise's editor holds nothing of the learner's.
func (a *attempt) untouched() bool {
	words := strings.Fields(a.editor.Value())
	return len(words) == 0 || slices.Equal(words, strings.Fields(a.Exercise.Start))
}

func (a *attempt) judge() {
	a.given = strings.TrimSpace(a.editor.Value())
	a.verdict = a.Judge(a.given)
	switch {
	case a.verdict.Trials != nil:
		a.trials = a.verdict.Trials
	case a.Exercise != nil:
		a.trials = a.Exercise.Examples()
	case !a.verdict.Right && !a.verdict.Unreadable && !a.settled:
		a.editor = editor.New("") // for the second try; the reply quotes the first
	}
}
