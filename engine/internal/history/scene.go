package history

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Scene is the progress of the current conversion. It changes seldom, so
// neighbouring steps share one.
type Scene struct {
	Locals  *forth.Local // the newest live local
	Subject Subject
	// Holding says that output, not input, was the last thing converted.
	Holding bool
	Open    bool // a picture has been started and not ended
	// HoldTop is the top of the hold area when it was last used; once that has
	// moved, the pointer into it is stale.
	HoldTop forth.Addr
	Filled  forth.Addr // the pointer into it when a character was last stored
	Digits  *Digit     // the newest character of this conversion
	Literal *Literal   // what the last token converted became
	// Outer is the scene that the innermost nested picture interrupted, or nil.
	Outer *Scene
}

// Subject is the text in memory that is being converted.
type Subject struct {
	At, Len forth.Addr
	Reading forth.Addr  // the address last read from, or 0
	Taken   forth.Addr  // the address of the last digit taken into the total, or 0
	Counted bool        // a length byte comes before it
	Span    *forth.Span // where it came from in the input, if that is known
}

// Literal is the result of converting a token.
type Literal struct {
	Cells    []Node
	Compiled bool
}

// Digit is one character read or held.
type Digit struct {
	Previous *Digit
	Char     byte
	Held     bool
	Base     forth.Cell
	// Number has on top the total after a digit was read, or the number that a
	// held digit came from. It is nil for a character that is not a digit.
	Number *Node
	// Signed says that the word which held the digit read Number as signed.
	Signed bool
	// Reader is the call that read the digit.
	Reader *Frame
}

// Top is the literal as a stack of its own.
func (l *Literal) Top() *Node {
	var top *Node
	for _, cell := range l.Cells {
		cell.Below = top
		top = new(cell)
	}
	return top
}
