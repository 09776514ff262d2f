// Package recorder steps a machine and writes its history. It follows the calls, the conversion and the
// milestones itself, and hands each step to packages labels and mistakes. Looking never changes the machine.
package recorder

import (
	"io"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/labels"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
)

// Recorder watches a machine. Until [Recorder.Keep] it can also watch a run that is not to be replayed.
type Recorder struct {
	*history.Record
	Mistakes *mistakes.Finder
	// StudyNumbers makes stepping enter the conversion of literals.
	StudyNumbers bool
	// OnlyFormats says that the run is about its picture, so that no literal on the line is a milestone.
	OnlyFormats bool

	labeller *labels.Labeller
	calls    calls
	scenes   scenes
	board    board
	// now and event are the step being observed, kept here so that no step allocates them.
	now    history.Moment
	event  forth.Event
	writes int // how many have been made, for Size
	budget int
}

// New starts watching m, whose stacks must be empty. What m prints from now on also goes to out.
func New(m *forth.Machine, out io.Writer) *Recorder {
	r := watching(m, labels.New(m), mistakes.New(), scenes{scene: &history.Scene{}})
	m.Out = io.MultiWriter(r.Record, out)
	return r
}

// Fork is a recorder that goes on from this one's state and keeps nothing. It
// is for a machine that is restored to that state before each use.
func (r *Recorder) Fork() *Recorder {
	from := scenes{scene: r.scenes.scene, protected: slices.Clone(r.scenes.protected)}
	return watching(r.Machine, r.labeller.Fork(), r.Mistakes.Fork(), from)
}

func watching(m *forth.Machine, labeller *labels.Labeller, finder *mistakes.Finder, from scenes) *Recorder {
	record := &history.Record{Machine: m}
	m.Journaling, m.Out = true, record
	return &Recorder{
		Record: record, Mistakes: finder, labeller: labeller,
		calls: calls{frame: lineFrame()}, scenes: from, board: board{Record: record},
	}
}

// Keep makes the present state step 0 and records every step from here on.
// limit is the most steps expected, or 0; it sizes the memory that may be used.
func (r *Recorder) Keep(limit int) {
	const least, perStep, most = 64 << 20, 128, 1<<31 - 1
	r.budget = most
	if limit > 0 && limit < (most-least)/perStep {
		r.budget = least + limit*perStep
	}
	r.ForgetWarnings()
	r.calls, r.scenes.made, r.writes = calls{frame: lineFrame()}, 0, 0
	r.labeller.Data.Made, r.labeller.Returns.Made = 0, 0
	r.Record.Keep(r.step(&forth.Event{}, r.calls.frame))
}

// ForgetWarnings starts afresh, so that a run is told of mistakes that its setup made too.
func (r *Recorder) ForgetWarnings() {
	r.Mistakes.Forget()
	r.labeller.ForgetWraps()
}

// Advance takes up to n steps, or fewer if the machine finishes.
func (r *Recorder) Advance(n int) {
	m := r.Machine
	for ; n > 0 && !m.Finished(); n-- {
		if !r.Keeping() {
			m.Journal = m.Journal[:0]
		}
		written, printed := len(m.Journal), len(r.Printed())
		event := m.Step()
		if event.Action != forth.Idle {
			r.observe(event, m.Journal[written:], r.Printed()[printed:])
		} else if r.Keeping() {
			r.ExtendLast() // passing a comment moves >IN
		}
		if r.Keeping() && !m.Finished() && r.Size() > r.budget {
			m.Stop(m.NewFault(forth.OverLimit,
				"the history is full: this run changes too much to be recorded. Is a loop endless?"))
		}
	}
	if m.Finished() {
		r.Mistakes.AtEnd(r.Stack())
	}
	if m.Finished() && r.Keeping() {
		r.Close()
	}
}

// Size estimates the bytes that recording the steps so far takes.
func (r *Recorder) Size() int {
	// The journal and the output are copied as they grow, so they count for more. A scene is about as large as a frame.
	const step, node, frame, change, printed = 45, 32, 64, 48, 3
	nodes, frames := r.labeller.Data.Made+r.labeller.Returns.Made, r.calls.made+r.scenes.made
	return int(r.Last())*step + nodes*node + frames*frame + r.writes*change + len(r.Printed())*printed
}

// observe takes one step through each stage in turn.
func (r *Recorder) observe(event forth.Event, writes []forth.Change, printed []byte) {
	now, caller, cells := &r.now, r.calls.frame, r.labeller
	r.event, r.writes = event, r.writes+len(writes)
	*now = history.Moment{
		Event: &r.event, Machine: r.Machine, Index: r.Begin(), Frame: caller, Scene: r.scenes.scene,
		Before: cells.Data.Top.At(event.Executed), Data: cells.Data.Top, Returns: cells.Returns.Top,
		Origins: cells.Origins(), Writes: writes, Output: r.Printed(), Printed: printed,
	}
	r.Mistakes.BeforeStep(now)
	if event.Action == forth.Failed {
		r.store(now)
		return
	}
	now.Ended = r.calls.follow(now, r.StudyNumbers)
	now.Frame = r.calls.frame
	result := cells.Follow(now, caller)
	now.Data, now.Returns, now.Origins = cells.Data.Top, cells.Returns.Top, cells.Origins()
	if now.Frame != caller {
		now.Frame.Entry = now.Data
	}
	r.scenes.follow(now, result.Literal)
	r.Mistakes.AfterStep(now, result)
	if now.Ended != nil {
		r.calls.leave(now.Ended, now.Index)
	}
	if event.Threw {
		r.calls.unwind(now)
	}
	r.scenes.followLocals(r.Machine.Locals())
	now.Scene = r.scenes.scene
	r.store(now)
}

func (r *Recorder) store(now *history.Moment) {
	if !r.Keeping() {
		return
	}
	r.Add(now.Action, r.step(now.Event, now.Frame), now.Frame.Open || r.calls.frame.Open)
	if now.Action == forth.Failed {
		return
	}
	if now.Site.Mark != forth.NoMark {
		r.Mark()
	}
	r.board.follow(now, r.OnlyFormats)
}

func (r *Recorder) step(e *forth.Event, holder *history.Frame) history.Step {
	return history.Step{
		Site: e.Site, Word: e.Word, Frame: holder,
		Data: r.labeller.Data.Top, Return: r.labeller.Returns.Top, Scene: r.scenes.scene,
	}
}

// Stack is the top of the data stack now.
func (r *Recorder) Stack() *history.Node { return r.labeller.Data.Top }

// Scene is what the conversions look like now.
func (r *Recorder) Scene() *history.Scene { return r.scenes.scene }
