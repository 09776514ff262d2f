// Package history is the record of a run: each step's cells, calls and conversion, and a cursor that
// shows any of them again exactly. Package recorder writes it, and all others only read it.
package history

import (
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Node is one labelled cell of a stack. Nodes never change, so a step keeps a
// whole stack by keeping its top node, and shares the rest with its neighbours.
type Node struct {
	Value forth.Cell
	Below *Node
	Label *Label
	// Origin is shared by a cell's copies and follows it wherever it moves.
	// Later cells have larger ones.
	Origin Origin
	depth  uint16
	// Part is the cell's place in a wider number, 0 for the least significant.
	Part  uint8
	Facts Fact
}

// Origin identifies a computed cell.
type Origin uint32

// Fact is something known about where a cell came from.
type Fact uint8

// The facts.
const (
	Punctuated Fact = 1 << iota // half of a literal that punctuation made a double
	PastSigned                  // typed without a minus, yet its sign bit is set
	Wide                        // made as part of a double, not merely called one
	Quotient                    // left by converting a digit
	Magnitude                   // had its sign removed
	FromBase                    // fetched from BASE
	Fetched                     // read from memory, so nothing else is known of it
	Negative                    // typed with a minus, or computed to be below zero
)

// Label is what a cell means.
type Label struct {
	Text string // a template in which {0} is the cell
	// Brief, if set, is Text for a narrow place.
	Brief string
	Kind  Kind
	Type  string // in a typed dialect
	// Reading says how a character goes with Text.
	Reading  CharReading
	Variable *forth.Word // set if the cell is that word's address
}

// CharReading is the part that a character plays in its label.
type CharReading uint8

// The parts.
const (
	CharNamed  CharReading = iota // Text is whole without it: minus sign "-"
	CharObject                    // it completes Text: stopped at "."
	CharCoded                     // it is given, and the cell is its code: code of "0"
)

// Kind is how a cell is to be read.
type Kind uint8

// The kinds of cell.
const (
	Number Kind = iota
	Unsigned
	Char
	Flag
	Address
	Double
	UnsignedDouble
	Quad
	UnsignedQuad
	ReturnAddress
	LoopCell
)

// Cells is how many cells make one value of this kind.
func (k Kind) Cells() int {
	switch k {
	case Double, UnsignedDouble:
		return 2
	case Quad, UnsignedQuad:
		return 4
	default:
		return 1
	}
}

// Signed reports whether the top bit of such a value is a sign.
func (k Kind) Signed() bool {
	return k == Number || k == Flag || k == Double || k == Quad || k == LoopCell
}

// Depth is the number of cells from this one down; nil is the empty stack.
func (n *Node) Depth() int {
	if n == nil {
		return 0
	}
	return int(n.depth)
}

// At is the cell i places down, or nil.
func (n *Node) At(i int) *Node {
	for ; n != nil && i > 0; i-- {
		n = n.Below
	}
	return n
}

// Values is the stack, bottom first.
func (n *Node) Values() []forth.Cell {
	values := make([]forth.Cell, n.Depth())
	for ; n != nil; n = n.Below {
		values[n.depth-1] = n.Value
	}
	return values
}

// Join reads count cells, this one the most significant, as one number.
func (n *Node) Join(w forth.Width, count int, signed bool) *big.Int {
	cells := make([]forth.Cell, count)
	for i := count - 1; i >= 0 && n != nil; i, n = i-1, n.Below {
		cells[i] = n.Value
	}
	return w.Join(signed, cells...)
}

// Span is how many cells the value that ends in this cell takes: 1 unless all
// its parts are still together and in order.
func (n *Node) Span() int {
	size := n.Label.Kind.Cells()
	for part, at := size-1, n; part >= 0; part, at = part-1, at.Below {
		if at == nil || int(at.Part) != part || at.Label.Kind.Cells() != size {
			return 1
		}
	}
	return size
}

// Has reports whether any of the facts is known of the cell, which may be nil.
func (n *Node) Has(f Fact) bool { return n != nil && n.Facts&f != 0 }

// IsHigh reports whether the cell was made as the high half of a double.
func (n *Node) IsHigh() bool { return n.Has(Wide) && n.Part == 1 }

// IsLow reports whether the cell is the low half of a double.
func (n *Node) IsLow() bool { return n.Has(Wide) && n.Part == 0 && n.Label.Kind.Cells() == 2 }

// Variable names the variable whose address the cell is, or is "".
func (n *Node) Variable() string {
	if n.Label.Variable == nil {
		return ""
	}
	return n.Label.Variable.Name
}
