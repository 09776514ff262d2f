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

	Studied bool // stepping enters it from an open parent
	Open    bool // it and all its ancestors are studied
	Learner bool // its code is the learner's, so it can be mistaken
	Depth   int32
	Returns int32      // the depth of the return stack just after entering
	Back    forth.Addr // its return address
	Origin  Origin     // cells made in it have at least this origin
	Printed uint32     // the length of the output when it began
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

// IsReader reports whether the frame converts text to a number.
func (f *Frame) IsReader() bool {
	const readers = forth.ReadsCounted | forth.ReadsString | forth.ReadsZeroed
	return f.Kind == NumberFrame || f.Kind == CallFrame && (f.Word.Is(readers) || f.Word.ReadsDigits)
}

// IsPassing reports whether the frame, which may be nil, reads a literal that stepping passes over.
func (f *Frame) IsPassing() bool { return f != nil && f.Kind == NumberFrame && !f.Studied }
