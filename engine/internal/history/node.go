// Package history watches a machine step by step. It gives each cell a
// meaning, spots mistakes, and keeps enough to show any step again exactly.
// It only reads the machine: looking never changes it.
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
	facts fact
}

// Origin identifies a computed cell.
type Origin uint32

// fact is something known about where a cell came from.
type fact uint8

const (
	punctuated fact = 1 << iota // half of a literal that punctuation made a double
	pastSigned                  // typed without a minus, yet its sign bit is set
	wide                        // made as part of a double, not merely called one
	quotient                    // left by converting a digit
	magnitude                   // had its sign removed
	fromBase                    // fetched from BASE
	fetched                     // read from memory, so nothing else is known of it
	negative                    // typed with a minus, or computed to be below zero
)

// Label is what a cell means.
type Label struct {
	Text string // a template in which {0} is the cell
	Kind Kind
	Type string // in a typed dialect

	variable *forth.Word // set if the cell is that word's address
}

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

func (n *Node) has(f fact) bool { return n != nil && n.facts&f != 0 }

// isHigh reports whether the cell was made as the high half of a double.
func (n *Node) isHigh() bool { return n.has(wide) && n.Part == 1 }

// isLow reports whether the cell is the low half of a double.
func (n *Node) isLow() bool { return n.has(wide) && n.Part == 0 && n.Label.Kind.Cells() == 2 }

// stack builds the next state of a stack. Only the cells that a step touches
// are unpacked, and those that come out unchanged are reused.
type stack struct {
	top   *Node   // the last committed state
	floor *Node   // the part not unpacked
	cells []Node  // the unpacked part, bottom first
	old   []*Node // scratch for commit
	made  int
}

func (s *stack) depth() int { return s.floor.Depth() + len(s.cells) }

// reach unpacks up to n cells from the top and returns them, bottom first.
func (s *stack) reach(n int) []Node {
	n = min(n, s.depth())
	if more := n - len(s.cells); more > 0 {
		s.cells = append(s.cells, make([]Node, more)...)
		copy(s.cells[more:], s.cells)
		for i := more - 1; i >= 0; i-- {
			s.cells[i], s.floor = *s.floor, s.floor.Below
		}
	}
	return s.cells[len(s.cells)-n:]
}

func (s *stack) commit() {
	at := s.floor
	s.old = s.old[:0]
	for n := s.top; n.Depth() > at.Depth(); n = n.Below {
		s.old = append(s.old, n)
	}
	for i, cell := range s.cells {
		cell.Below, cell.depth = at, uint16(at.Depth()+1)
		if j := len(s.old) - 1 - i; j >= 0 && *s.old[j] == cell {
			at = s.old[j]
			continue
		}
		at = new(Node)
		*at = cell
		s.made++
	}
	s.top, s.floor, s.cells = at, at, s.cells[:0]
}

// Variable names the variable whose address the cell is, or is "".
func (n *Node) Variable() string {
	if n.Label.variable == nil {
		return ""
	}
	return n.Label.variable.Name
}
