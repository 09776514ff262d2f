package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
	"github.com/forthnum/forthnum/engine/internal/remedy"
	"github.com/forthnum/forthnum/engine/text"
)

// Goal keeps the advice on a test to what would make it pass. The usual search
// knows nothing of the result that is wanted, and may edit the test itself.
type Goal struct {
	// Text is the test. A program whose text has been changed gets the usual advice.
	Text string
	// Remedy gives a sentence, or "". It is called from any goroutine, and may be nil.
	Remedy func() string
}

// advice is what a search found: verdicts, or else a goal's remedy.
type advice struct {
	remedy.Advice
	forGoal string
}

func (r *Run) isTest() bool { return r.program.Goal != nil && r.program.Goal.Text == r.program.Text }

// adviser is the state of a run's search for remedies.
type adviser struct {
	postponed bool
	pending   chan advice
	done      bool
}

// PostponeAdvice keeps the search for remedies out of the caller's way. Warnings
// and the error give only their causes until [Run.AdviceReady] reports true.
// Without it, the first look at one of them makes the search.
func (r *Run) PostponeAdvice() { r.adviser.postponed = true }

// AdviceReady reports whether the run is finished and has all the remedies that it
// will get. It never waits: the search runs in the background from the first call.
// A warning that proves to follow from an earlier one is then gone.
func (r *Run) AdviceReady() bool {
	a := &r.adviser
	if !r.wantsAdvice() {
		return r.Finished()
	}
	if a.pending == nil {
		search, pending := r.search(), make(chan advice, 1)
		a.pending = pending
		go func() { pending <- search() }()
	}
	select {
	case found := <-a.pending:
		r.takeAdvice(found)
	default:
	}
	return a.done
}

func (r *Run) wantsAdvice() bool {
	// No edit is tried on a lone token that was refused.
	failed := r.rec.Machine.Fault != nil && r.program.Kind != In
	_, waiting := r.Question()
	return r.Finished() && !waiting && !r.adviser.done && (len(r.rec.Mistakes.Warnings) > 0 || failed)
}

// advise makes the search now, unless it has been postponed.
func (r *Run) advise() {
	if r.wantsAdvice() && !r.adviser.postponed {
		r.takeAdvice(r.search()())
	}
}

// search gives the search as a function that does not touch the run.
func (r *Run) search() func() advice {
	goal, task := r.program.Goal, r.task()
	switch {
	case !r.isTest():
		return func() advice { return advice{Advice: remedy.Advise(task)} }
	case goal.Remedy == nil:
		return func() advice { return advice{} }
	}
	return func() advice { return advice{forGoal: goal.Remedy()} }
}

func (r *Run) task() remedy.Task {
	return remedy.Task{
		Dialect: r.program.Dialect.spec(), Pieces: append(slices.Clone(r.script.setup), r.script.text),
		Given: r.script.given, Token: r.program.Kind == In, Keys: r.keysOfPieces(),
	}
}

func (r *Run) takeAdvice(found advice) {
	r.adviser.done = true
	if !r.isTest() {
		r.takeVerdicts(found.Advice)
		return
	}
	if fault := r.fault(); fault != nil {
		fault.Hint = found.forGoal // the usual hint is about the test's own token
	}
	if len(r.rec.Mistakes.Warnings) > 0 && found.forGoal != "" {
		r.rec.Mistakes.Warnings[0].Remedy = found.forGoal
	}
}

func (r *Run) takeVerdicts(advice remedy.Advice) {
	var kept []mistakes.Warning
	remedies := 0
	for i, warning := range r.rec.Mistakes.Warnings {
		var verdict remedy.Verdict
		// The search watches only the first steps of a long run.
		if i < len(advice.Warnings) && advice.Warnings[i].Kind == warning.Kind {
			verdict = advice.Warnings[i]
		}
		if verdict.Remedy != nil {
			warning.Remedy = adviceText(warning.Kind, verdict.Remedy)
			remedies++
		}
		if !verdict.Follows {
			kept = append(kept, warning)
		}
	}
	r.rec.Mistakes.Warnings = kept
	fault := r.fault()
	switch {
	case fault == nil || !sameFault(r.rec.Machine.Fault, advice.Fault):
	case advice.Error.Remedy != nil:
		found := advice.Error.Remedy
		fault.Hint = text.Visible(r.spellingHint(found) + adviceText(mistakes.NoMistake, found))
	case advice.Error.Follows && remedies == 1:
		fault.Hint = "The warning's remedy cures this too."
	case advice.Error.Follows:
		fault.Hint = "The remedy in one of the warnings cures this too."
	}
}

func sameFault(a, b *forth.Fault) bool {
	return b != nil && a.Kind == b.Kind && a.Line == b.Line && a.Column == b.Column
}

// spellingHint keeps what the error says of an unknown word, if the remedy is to replace that word.
func (r *Run) spellingHint(found *remedy.Remedy) string {
	fault := r.rec.Machine.Fault
	if fault.Kind != forth.NotNumber || !strings.HasPrefix(found.Replaces, fault.Token) {
		return ""
	}
	if hint := hints.BesideRemedy(r.rec.Machine, fault); hint != "" {
		return hint + " "
	}
	return ""
}

// adviceText offers a remedy; only conditionally, where the code may well be meant.
func adviceText(kind mistakes.Mistake, found *remedy.Remedy) string {
	edit := strings.ToUpper(found.Edit[:1]) + found.Edit[1:]
	if kind.MayBeMeant() {
		edit = "If that is not meant, " + found.Edit
	}
	if found.Line == "" {
		return fmt.Sprintf("%s: then it %s.", edit, found.Result)
	}
	return fmt.Sprintf("%s: with `%s` it %s.", edit, found.Line, found.Result)
}

// Mend looks for one small edit that makes the program's text behave as model
// does when each of the inputs is run after it. passes has the last word on each
// such text. The result says what to change and shows the mended line; it is ""
// if the search, which is bounded, finds nothing.
func (p Program) Mend(model string, inputs []string, passes func(text string) bool) string {
	return p.mend(remedy.Exercise{Inputs: inputs, Model: model, Passes: passes})
}

// MendTo is like [Program.Mend] where there is no model, only the result that is
// wanted of each input. An edit may bring in any of the words, which have spaces between.
func (p Program) MendTo(wanted []Result, words string, inputs []string, passes func(text string) bool) string {
	if len(wanted) != len(inputs) {
		return ""
	}
	e := remedy.Exercise{Inputs: inputs, Model: words, Passes: passes}
	for _, result := range wanted {
		e.Wanted = append(e.Wanted, result.behaviour())
	}
	return p.mend(e)
}

func (p Program) mend(e remedy.Exercise) string {
	e.Dialect, e.Given, e.Code = p.Dialect.spec(), p.Setup, p.Text
	found := remedy.Mend(e)
	if found == nil {
		return ""
	}
	return text.Visible(adviceText(mistakes.NoMistake, found))
}
