package practice

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// attempt is a learner's work on one question. A short answer may be tried twice, and Forth any number of times.
type attempt struct {
	*practice.Question
	editor editor.Editor
	// saved is the code that the progress file has for an exercise of the course.
	saved string
	// dictionary looks words up, and words are those of the question.
	dictionary *engine.Run
	words      []engine.Word

	given   string // the answer that verdict is about
	verdict practice.Verdict
	trials  []lessons.Trial

	// machine is at the step that gives the answer. It is made when there is first room to show it.
	machine *panels.Viewer

	hints    int  // how many of the exercise's have been shown
	helped   bool // by the stepper, or by a failed check of some Forth
	warned   bool // that Tab would show a solution
	revealed bool
	settled  bool // outcome has been saved
	outcome  practice.Outcome
}

func (a *attempt) over() bool { return a.verdict.Right || a.revealed }

func (a *attempt) hasHint() bool { return a.Exercise != nil && a.hints < len(a.Exercise.Hints) }

// final is the learner's answer to a question that is over, or "".
func (a *attempt) final() string {
	switch {
	case a.Exercise == nil:
		return a.given
	case a.untouched() && a.Topic != "bug":
		return ""
	}
	return strings.TrimSpace(a.editor.Value())
}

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
