package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// Index numbers the steps of a run; 0 is the state before the first.
type Index int32

// Frame is one call, or another stretch of steps that can be passed over whole.
type Frame struct {
	Parent *Frame
	Word   *forth.Word // nil for the typed line
	Site   *forth.Site // the token that started it
	Entry  *Node       // the data stack just after entering
	// Last is zero while the frame is running, or if it never returned.
	First, Last Index
	Kind        FrameKind
	// Thrown says that a throw ended it, so it has no result.
	Thrown bool

	study   bool // stepping enters it from an open parent
	open    bool // it and all its ancestors are studied
	learner bool // its code is the learner's, so it can be mistaken
	depth   int32
	returns int32      // the depth of the return stack just after entering
	back    forth.Addr // its return address
	origin  Origin     // cells made in it have at least this origin
	printed uint32     // the length of the output when it began
}

// FrameKind is what a frame stands for.
type FrameKind uint8

// The kinds of frame.
const (
	LineFrame FrameKind = iota
	CallFrame
	NumberFrame     // the interpreter converting a token
	DefinitionFrame // the compiler at work, from : to ;
)

func (r *Recorder) enter(kind FrameKind, word *forth.Word, site *forth.Site) {
	parent := r.frame
	f := &Frame{
		Parent: parent, Word: word, Site: site, First: r.index, Kind: kind,
		depth: parent.depth + 1, origin: r.origins, printed: uint32(len(r.output)),
	}
	switch kind {
	case CallFrame:
		f.study = word.Is(forth.Study) || word.Is(forth.Detail) && parent.learner
		f.learner = !word.System || word.Is(forth.Transparent) && parent.learner
	case NumberFrame:
		f.study = r.StudyNumbers
	default:
		f.learner = true
	}
	f.returns = int32(len(r.Machine.Returns()))
	f.open = f.study && parent.open
	if returns := r.Machine.Returns(); len(returns) > r.returns.top.Depth() {
		f.back = r.Machine.Mem.Addr(returns[len(returns)-1])
	}
	r.frame = f
	r.frames++
}

// returning is the outermost frame that a return ends. That is the current
// one, unless the program has dropped return addresses to leave several.
func (r *Recorder) returning() *Frame {
	const furthest = 16
	if r.frame.Kind == LineFrame || r.frame.Kind == DefinitionFrame {
		return nil
	}
	if back := r.returns.top; back != nil && r.frame.back != 0 {
		for f, n := r.frame, 0; f.back != 0 && n < furthest; f, n = f.Parent, n+1 {
			if forth.Cell(f.back) == back.Value {
				return f
			}
		}
	}
	return r.frame
}

// leave ends the frames from the current one out to last.
func (r *Recorder) leave(last *Frame) {
	for r.frame != last.Parent {
		r.frame.Last, r.frame = r.index, r.frame.Parent
	}
}
