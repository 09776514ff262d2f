// Package labels gives each cell of both stacks its meaning, which then travels with it.
package labels

import (
	"math/big"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// Labeller keeps labelled copies of a machine's stacks.
type Labeller struct {
	Machine       *forth.Machine
	Data, Returns history.Stack

	origins history.Origin
	labels  labels
	typed   big.Int // the digits of the current literal, without any wrapping
	// wrapped has the results that have lost their upper bits, and whatever is computed from those.
	wrapped history.Recent[struct{}]

	// These are of the step being followed.
	now    *history.Moment
	inputs []history.Node // what it consumed
	result Result
}

// Result is what labelling a step has found out, beyond the labels.
type Result struct {
	// Literal is what a token has become. Spelt is the number that its digits spell, if the cells cannot hold that.
	Literal *history.Literal
	Spelt   *big.Int
	// Computed says that a named primitive has made the top cell.
	Computed bool
	// Overflow is set if the learner's arithmetic has wrapped. FromWrapped is an operand that had done so before.
	Overflow    *Overflow
	FromWrapped history.Origin
}

// Overflow is a sum whose exact result does not fit in so many cells.
type Overflow struct {
	X, Y, Exact *big.Int
	Operator    string
	Cells       int
}

// New is for a machine whose stacks are empty.
func New(m *forth.Machine) *Labeller { return &Labeller{Machine: m, labels: newLabels()} }

// Fork goes on from this labeller's data stack, or if the machine has run on unwatched, from cells with no meaning.
func (l *Labeller) Fork() *Labeller {
	fork := &Labeller{Machine: l.Machine, origins: l.origins, labels: l.labels, Data: history.StackOn(l.Data.Top)}
	if values := l.Machine.Data(); !slices.Equal(values, l.Data.Top.Values()) {
		fork.Data = history.Stack{}
		fork.refill(&fork.Data, values, nil, false)
		fork.Data.Commit()
	}
	return fork
}

// Origins is that of the newest cell.
func (l *Labeller) Origins() history.Origin { return l.origins }

// ForgetWraps takes every cell as true from now on.
func (l *Labeller) ForgetWraps() { l.wrapped = history.Recent[struct{}]{} }

// Follow brings the stacks up to date with a step, whose token is in caller.
func (l *Labeller) Follow(now *history.Moment, caller *history.Frame) Result {
	l.now, l.result = now, Result{}
	l.moveCells(now.Event, caller)
	l.labelCells(now.Event, now.Ended)
	l.followValues(now.Event, now.Before)
	l.Data.Commit()
	l.Returns.Commit()
	if now.Site.Mark == forth.DigitRead {
		l.countDigit()
	}
	return l.result
}
