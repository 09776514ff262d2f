package history

import (
	"io"
	"math/big"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Recorder steps a machine and follows what happens. It keeps nothing until
// [Recorder.Keep], so it can also watch a run that is not to be replayed.
type Recorder struct {
	Machine *forth.Machine
	// StudyNumbers makes stepping enter the conversion of literals.
	StudyNumbers bool
	// GivenValue says that the first literal is not the learner's, but a value handed to the text.
	GivenValue bool
	// OnlyFormats says that the run is about its picture, so that no literal on the line is a milestone.
	OnlyFormats bool
	Warnings    []Warning

	data, returns  stack
	frame          *Frame
	scene          *Scene
	origins        Origin
	frames, writes int // how many have been made, for Size
	labels         labels
	mistakes       mistakeState
	failed         Failure
	inputs         []Node // scratch: what the current step consumed

	index   Index // the step being observed; after it, the last one
	keeping bool
	budget  int
	steps
	start  *forth.Memory
	output []byte
	stops  []Index // the steps that plain stepping visits, from 0
	marks  []Index // the steps that read a digit or punctuation, or hold a character
	board  milestones
}

// NewRecorder starts watching m, whose stacks must be empty. What m prints
// from now on also goes to out.
func NewRecorder(m *forth.Machine, out io.Writer) *Recorder {
	r := &Recorder{Machine: m, frame: lineFrame(), scene: &Scene{}, labels: newLabels(), mistakes: newMistakeState()}
	m.Journaling = true
	m.Out = io.MultiWriter((*outputLog)(r), out)
	return r
}

// Fork is a recorder that goes on from this one's state and keeps nothing. It
// is for a machine that is restored to that state before each use.
func (r *Recorder) Fork() *Recorder {
	fork := &Recorder{
		Machine:  r.Machine,
		frame:    lineFrame(),
		scene:    r.scene,
		origins:  r.origins,
		labels:   r.labels,
		mistakes: r.mistakes,
		data:     stack{top: r.data.top, floor: r.data.top},
	}
	if values := r.Machine.Data(); !slices.Equal(values, r.data.top.Values()) {
		// The machine has run on unwatched, so nothing is known of its cells.
		fork.data = stack{}
		fork.refill(&fork.data, values, nil, false)
		fork.data.commit()
	}
	fork.mistakes.typed = big.Int{}
	fork.mistakes.nested = slices.Clone(r.mistakes.nested)
	fork.mistakes.forgetWarnings()
	r.Machine.Journaling, r.Machine.Out = true, (*outputLog)(fork)
	return fork
}

func lineFrame() *Frame { return &Frame{study: true, open: true, learner: true} }

type outputLog Recorder

func (r *outputLog) Write(p []byte) (int, error) {
	r.output = append(r.output, p...)
	return len(p), nil
}

// Keep makes the present state step 0 and records every step from here on.
// limit is the most steps expected, or 0; it sizes the memory that may be used.
func (r *Recorder) Keep(limit int) {
	const least, perStep, most = 64 << 20, 128, 1<<31 - 1
	r.budget = most
	if limit > 0 && limit < (most-least)/perStep {
		r.budget = least + limit*perStep
	}
	r.keeping, r.index, r.frame = true, 0, lineFrame()
	r.start, r.output = r.Machine.Mem.Clone(), nil
	r.Machine.Journal = nil
	r.ForgetWarnings()
	r.data.made, r.returns.made, r.frames, r.writes = 0, 0, 0, 0
	r.store(forth.Event{Action: forth.Idle}, r.frame)
	r.stops = append(r.stops, 0)
}

// ForgetWarnings starts afresh, so that a run is told of mistakes that its setup made too.
func (r *Recorder) ForgetWarnings() {
	r.Warnings = nil
	r.mistakes.forgetWarnings()
}

// Advance takes up to n steps, or fewer if the machine finishes.
func (r *Recorder) Advance(n int) {
	m := r.Machine
	for ; n > 0 && !m.Finished(); n-- {
		if !r.keeping {
			m.Journal = m.Journal[:0]
		}
		written := len(m.Journal)
		event := m.Step()
		if event.Action != forth.Idle {
			r.index++
			r.writes += len(m.Journal) - written
			r.observe(&event, m.Journal[written:])
		} else if r.keeping {
			r.extendLast(len(m.Journal)) // passing a comment moves >IN
		}
		if r.keeping && !m.Finished() && r.Size() > r.budget {
			m.Stop(m.NewFault(forth.OverLimit,
				"the history is full: this run changes too much to be recorded. Is a loop endless?"))
		}
	}
	if m.Finished() {
		r.checkEnding()
	}
	if m.Finished() && r.keeping && r.stops[len(r.stops)-1] != r.index {
		r.stops = append(r.stops, r.index)
	}
}

// Size estimates the bytes that recording the steps so far takes.
func (r *Recorder) Size() int {
	// The journal and the output are copied as they grow, so they count for more.
	const step, node, frame, change, printed = 45, 32, 64, 48, 3
	return int(r.index)*step + (r.data.made+r.returns.made)*node + r.frames*frame + r.writes*change +
		len(r.output)*printed
}

// observe brings the labels, the frames and the scene up to date with one step.
func (r *Recorder) observe(e *forth.Event, writes []forth.Change) {
	before, caller := r.data.top.At(e.Executed), r.frame
	r.checkUse(e, before)
	var ended *Frame
	switch e.Action {
	case forth.Failed:
		r.failed = r.failureAt(e.Site)
		r.store(*e, caller)
		return
	case forth.Called:
		r.enter(CallFrame, e.Word, e.Site)
	case forth.CalledReader:
		r.enter(NumberFrame, e.Word, e.Site)
	case forth.Returned:
		ended = r.returning()
	default:
		ended = r.followDefinition(e)
	}
	holder := r.frame
	r.moveCells(e, caller)
	r.labelCells(e, ended)
	r.followValues(e, before)
	r.data.commit()
	r.returns.commit()
	if holder != caller {
		holder.Entry = r.data.top
	}
	r.followScene(e, before)
	r.checkResult(e, before, ended, writes)
	if ended != nil {
		r.leave(ended)
	}
	if e.Threw {
		r.unwind()
	}
	r.followLocals()
	r.store(*e, holder)
	if r.keeping {
		r.followMilestones(e, before, holder, ended, writes)
	}
}

// followDefinition opens a frame at : and returns it at ;.
func (r *Recorder) followDefinition(e *forth.Event) *Frame {
	defining := r.Machine.Defining()
	switch {
	case r.frame.Kind == LineFrame && defining != nil:
		r.enter(DefinitionFrame, defining, e.Site)
	case r.frame.Kind == DefinitionFrame && defining == nil:
		return r.frame
	}
	return nil
}

func (r *Recorder) store(e forth.Event, holder *Frame) {
	if !r.keeping {
		return
	}
	r.add(e.Action, Step{
		Site: e.Site, Word: e.Word, Frame: holder, Data: r.data.top, Return: r.returns.top, Scene: r.scene,
		journal: uint32(len(r.Machine.Journal)), printed: uint32(len(r.output)),
	})
	if r.index == 0 {
		return
	}
	if holder.open || r.frame.open {
		r.stops = append(r.stops, r.index)
	}
	if e.Site.Mark != forth.NoMark && e.Action != forth.Failed {
		r.marks = append(r.marks, r.index)
	}
}

// Last is the newest step recorded.
func (r *Recorder) Last() Index { return r.index }

// Output is all that had been printed after step i. The caller must not change it.
func (r *Recorder) Output(i Index) []byte { return r.output[:r.Step(i).printed] }

// Printed is all that has been printed. The caller must not change it.
func (r *Recorder) Printed() []byte { return r.output }

// Stack is the top of the data stack now.
func (r *Recorder) Stack() *Node { return r.data.top }

// Scene is what the conversions look like now.
func (r *Recorder) Scene() *Scene { return r.scene }
