package audit

import (
	"hash/fnv"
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

// Cursor is at the step. It must not be moved.
func (s *Step) Cursor() *engine.Cursor { return s.after.cursor }

// call is a word that has been entered.
type call struct {
	entry []engine.Cell
	last  int    // the index of its last step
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
	state := w.ahead.State()
	for len(w.calls) > 0 && w.calls[len(w.calls)-1].last < state.Index {
		w.calls = w.calls[:len(w.calls)-1]
	}
	step := &Step{State: state, bits: w.bits, typed: w.typed, before: before, after: after}
	if len(w.calls) > 0 {
		inner := w.calls[len(w.calls)-1]
		step.entry = inner.entry
		if inner.last == state.Index && inner.said == state.Effect {
			// The last step of a word may repeat what is said of the whole word, which has been read.
			step.State.Effect, step.State.Reason = "", ""
		}
	}
	if w.novel(step) && !yield(step) {
		return false
	}
	if !w.opens(state) {
		return true
	}
	w.ahead.Back()
	w.ahead.Over()
	whole := *step
	whole.State, whole.Folded, whole.after = w.ahead.State(), true, w.look(w.ahead)
	w.calls = append(w.calls, call{after.data, whole.State.Index, whole.State.Effect})
	more := !w.novel(&whole) || yield(&whole)
	w.ahead.Back()
	w.ahead.Into()
	return more
}

// opens reports whether the step just taken starts a word, a number or a definition.
func (w *walker) opens(state engine.State) bool {
	return w.ahead.Entering() || state.In == "" && len(w.ahead.Calls()) > len(w.behind.Calls())
}

// novel counts a step among those of its kind, and reports whether it is worth reading.
func (w *walker) novel(s *Step) bool {
	if s.State.Summary != nil {
		return true
	}
	const operands = 4
	in, token := s.site()
	kind := []byte(in + " " + token)
	var values []byte
	for _, text := range []string{s.State.Effect, s.State.Reason} {
		for i := range len(text) {
			if c := text[i]; c < '0' || c > '9' {
				kind = append(kind, c)
			}
		}
		values = append(values, text...)
	}
	for _, stack := range [][]engine.Cell{s.before.data, s.after.data} {
		for _, cell := range stack[:min(operands, len(stack))] {
			kind = append(kind, byte(min(cell, 2)+cell>>(s.bits-1)))
			values = append(values, byte(cell), byte(cell>>8), byte(cell>>(s.bits-8)))
		}
	}
	group, exact := digest(kind), digest(append(values, kind...))
	if w.sampled[group] >= w.Samples || w.seen[exact] {
		return false
	}
	w.sampled[group]++
	w.seen[exact] = true
	return true
}

func digest(b []byte) uint64 {
	h := fnv.New64a()
	h.Write(b)
	return h.Sum64()
}

// site is where the token stands. All the numbers typed on a line count as one token.
func (s *Step) site() (in, token string) {
	if s.State.In == "" && !s.after.probe.Defines(s.State.Token) {
		return "", "number"
	}
	return s.State.In, strings.ToUpper(s.State.Token)
}
