package practice

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/exercise"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// attempt is a learner's work on one question. A short answer may be tried twice, and Forth any number of times.
type attempt struct {
	*practice.Question
	// words are those of the question, and dictionary looks them up.
	words      []engine.Word
	dictionary *engine.Run

	// pane is set if the answer is Forth. Otherwise it is typed in field.
	pane  *exercise.Pane
	field editor.Field

	given   string // the short answer that verdict is about
	verdict practice.Verdict
	// machine is at the step that gives the answer. It is made when there is first room to show it.
	machine *panels.Viewer

	helped   bool // by the stepper
	revealed bool
	settled  bool // outcome has been saved
	outcome  practice.Outcome
}

func (a *attempt) over() bool {
	if a.pane != nil {
		return a.pane.Solved() || a.pane.Revealed()
	}
	return a.verdict.Right || a.revealed
}

func (a *attempt) judge() {
	a.given = strings.TrimSpace(a.field.Value())
	a.verdict = a.Judge(a.given)
	if !a.verdict.Right && !a.verdict.Unreadable && !a.settled {
		a.field = editor.NewField("") // for the second try; the reply quotes the first
	}
}
