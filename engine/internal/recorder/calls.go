package recorder

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// calls follows which words are running.
type calls struct {
	frame *history.Frame
	made  int
}

func lineFrame() *history.Frame { return &history.Frame{Studied: true, Open: true, Learner: true} }

// follow opens the frame that a step starts, and gives the one that it ends, if any. That is not left yet.
func (r *calls) follow(now *history.Moment, studyNumbers bool) (ended *history.Frame) {
	switch defining := now.Machine.Defining(); {
	case now.Action == forth.Called:
		r.enter(history.CallFrame, now.Word, now, studyNumbers)
	case now.Action == forth.CalledReader:
		r.enter(history.NumberFrame, now.Word, now, studyNumbers)
	case now.Action == forth.Returned:
		return r.returning(now)
	case r.frame.Kind == history.LineFrame && defining != nil:
		r.enter(history.DefinitionFrame, defining, now, studyNumbers)
	case r.frame.Kind == history.DefinitionFrame && defining == nil:
		return r.frame
	}
	return nil
}

func (r *calls) enter(kind history.FrameKind, word *forth.Word, now *history.Moment, studyNumbers bool) {
	parent := r.frame
	f := &history.Frame{
		Parent: parent, Word: word, Site: now.Site, First: now.Index, Kind: kind,
		Depth: parent.Depth + 1, Origin: now.Origins, Printed: uint32(len(now.Output)),
	}
	switch kind {
	case history.CallFrame:
		f.Studied = word.Is(forth.Study) || word.Is(forth.Detail) && parent.Learner
		f.Learner = !word.System || word.Is(forth.Transparent) && parent.Learner
	case history.NumberFrame:
		f.Studied = studyNumbers
	default:
		f.Learner = true
	}
	f.Returns = int32(len(now.Machine.Returns()))
	f.Open = f.Studied && parent.Open
	if returns := now.Machine.Returns(); len(returns) > now.Returns.Depth() {
		f.Back = now.Machine.Mem.Addr(returns[len(returns)-1])
	}
	r.frame = f
	r.made++
}

// returning is the outermost frame that a return ends. That is the current
// one, unless the program has dropped return addresses to leave several.
func (r *calls) returning(now *history.Moment) *history.Frame {
	const furthest = 16
	if r.frame.Kind == history.LineFrame || r.frame.Kind == history.DefinitionFrame {
		return nil
	}
	if back := now.Returns; back != nil && r.frame.Back != 0 {
		for f, n := r.frame, 0; f.Back != 0 && n < furthest; f, n = f.Parent, n+1 {
			if forth.Cell(f.Back) == back.Value {
				return f
			}
		}
	}
	return r.frame
}

// leave ends the frames from the current one out to last.
func (r *calls) leave(last *history.Frame, at history.Index) {
	for r.frame != last.Parent {
		r.frame.Last, r.frame = at, r.frame.Parent
	}
}

// unwind ends the calls that a throw has taken off the return stack.
func (r *calls) unwind(now *history.Moment) {
	for r.frame.Parent != nil && int(r.frame.Returns) > len(now.Machine.Returns()) {
		r.frame.Thrown = true
		r.leave(r.frame, now.Index)
	}
}
