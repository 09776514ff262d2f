package audit

import (
	"iter"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// Step is one thing that a learner can stop on: a machine step, or a whole word shown as one.
// It is valid only until the walk moves on.
type Step struct {
	State  engine.State
	Folded bool

	bits          int
	typed         bool
	part          part // which text is being read
	before, after *machine
	entry         []engine.Cell // the data stack on entry to the word that holds the token, top first
}

// part is one of the texts of a step.
type part uint8

const (
	effect part = iota
	reason
	summary
)

// reading is the step with one of its texts under review.
func (s *Step) reading(p part) *Step {
	view := *s
	view.part = p
	return &view
}

// says reports whether the effect under review has these words.
func (s *Step) says(words string) bool { return strings.Contains(s.State.Effect, words) }

// Cursor is at the step. It must not be moved.
func (s *Step) Cursor() *engine.Cursor { return s.after.cursor }

// call is a word that has been entered.
type call struct {
	entry []engine.Cell
	last  int    // the index of its last step
	read  bool   // whether it was read as a whole
	said  string // what was said of it as a whole
}

type walker struct {
	*Auditor
	behind, ahead *engine.Cursor
	calls         []call
	bits          int
	typed         bool
}

// Steps visits every step of a run and every folded word, leaving out those much like others already visited.
func (a *Auditor) Steps(run *engine.Run) iter.Seq[*Step] {
	return func(yield func(*Step) bool) {
		w := walker{Auditor: a, behind: run.Cursor(), ahead: run.Cursor(), bits: run.Program().Dialect.Bits()}
		w.typed = a.probe(w.ahead).Typed()
		before := w.look(w.behind)
		for w.ahead.Into() {
			after := w.look(w.ahead)
			if !w.visit(before, after, yield) {
				return
			}
			w.behind.Into()
			before = &machine{cursor: w.behind, probe: a.probe(w.behind), data: after.data, returns: after.returns}
		}
	}
}

func (w *walker) visit(before, after *machine, yield func(*Step) bool) bool {
	index := after.probe.Index()
	for len(w.calls) > 0 && w.calls[len(w.calls)-1].last < index {
		w.calls = w.calls[:len(w.calls)-1]
	}
	var inner call
	if len(w.calls) > 0 {
		inner = w.calls[len(w.calls)-1]
	}
	step := &Step{bits: w.bits, typed: w.typed, before: before, after: after, entry: inner.entry}
	ends := inner.last == index
	if w.ahead.AtEnd() && !after.probe.Failed() || (!ends || inner.read) && w.fresh(step) {
		step.State = after.state()
		if ends && (!inner.read || inner.said == step.State.Effect) {
			// The last step of a word may repeat what is said of the whole word, which is read as that.
			step.State.Effect, step.State.Reason = "", ""
		}
		if w.novel(step) && !yield(step) {
			return false
		}
	}
	return !w.opens() || w.visitWhole(*step, yield)
}

// visitWhole visits as one step the word that has just been entered.
func (w *walker) visitWhole(whole Step, yield func(*Step) bool) bool {
	entered := call{entry: whole.after.data}
	w.ahead.Back()
	w.ahead.Over()
	whole.Folded, whole.after = true, w.look(w.ahead)
	entered.last = whole.after.probe.Index()
	more := true
	entered.read = w.fresh(&whole)
	if entered.read {
		whole.State = whole.after.state()
		entered.said = whole.State.Effect
		more = !w.novel(&whole) || yield(&whole)
	}
	w.calls = append(w.calls, entered)
	w.ahead.Back()
	w.ahead.Into()
	return more
}

// opens reports whether the step just taken starts a word, a number or a definition.
func (w *walker) opens() bool {
	return w.ahead.Entering() || len(w.calls) == 0 && len(w.ahead.Calls()) > 0
}

const anyNumber = "a number"

// site is where the token stands. All the numbers typed on a line count as one token.
func (s *Step) site() (in, token string) {
	if s.State.In == "" && !s.after.probe.Defines(s.State.Token) {
		return "", anyNumber
	}
	return s.State.In, strings.ToUpper(s.State.Token)
}
