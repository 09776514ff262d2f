package engine

import (
	"cmp"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/explain"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Stack is the upper part of a stack.
type Stack struct {
	Depth int    // of the whole stack
	Items []Item // the top cells, deepest first
}

// Item is one cell with its meaning.
type Item struct {
	Cell Cell
	// ID stays with a cell, and its copies, wherever they move.
	ID uint32
	// Text is the cell in decimal, signed or not as its meaning asks.
	Text  string
	Label string
	// Brief is the label for a narrow place, and Question is the label without what it tells of the value.
	Brief, Question string
	Type            string // in a typed dialect
	Class           Class
	// Changed says that the current step put the cell here.
	Changed bool
	// A value of several cells has Parts above 1, and counts each cell's Part
	// from the least significant.
	Part, Parts int
	Whole       string // the whole value in decimal
}

// Class is what sort of thing a cell is.
type Class uint8

// The classes.
const (
	Value Class = iota
	Flag
	Character
	Address
	ReturnAddress
	LoopCell
)

// Stacks gives at least the top n cells of each stack, if it has that many.
func (c *Cursor) Stacks(n int) (data, returns Stack) {
	now := c.at.Step(c.at.At.Index)
	before := c.at.Step(max(0, c.at.At.First()-1))
	return c.stack(now.Data, before.Data, n), c.stack(now.Return, before.Return, n)
}

func (c *Cursor) stack(top, before *history.Node, most int) Stack {
	w := c.at.Mem.Width
	s := Stack{Depth: top.Depth(), Items: make([]Item, 0, min(top.Depth(), most+3))}
	for n := top; n != nil && len(s.Items) < most; {
		parts, whole := n.Span(), n.Decimal(w)
		label, question := explain.Meaning(c.at, n)
		if size := n.Label.Kind.Cells(); size > parts {
			label = partName(n.Part, size) + " of " + label
			question = label
		} else if parts == 2 && n.Label.Type == "" && n.Below.Label.Text != n.Label.Text {
			label, question = "double", "double" // halves of two values, which neither name describes
		}
		brief := cmp.Or(text.Visible(n.Label.Brief), label)
		for part := parts - 1; part >= 0; part, n = part-1, n.Below {
			old := before.At(before.Depth() - n.Depth())
			s.Items = append(s.Items, Item{
				Cell: Cell(n.Value), ID: uint32(n.Origin), Text: n.CellDecimal(w), Label: label, Type: n.Label.Type,
				Class: classOf(n.Label.Kind), Changed: old.Depth() != n.Depth() || old.Origin != n.Origin,
				Brief: brief, Question: question, Part: part, Parts: parts, Whole: whole,
			})
		}
	}
	slices.Reverse(s.Items)
	return s
}

func partName(part uint8, size int) string {
	switch {
	case size > 2:
		return "part"
	case part == 0:
		return "low half"
	}
	return "high half"
}

func classOf(kind history.Kind) Class {
	switch kind {
	case history.Flag:
		return Flag
	case history.Char:
		return Character
	case history.Address:
		return Address
	case history.ReturnAddress:
		return ReturnAddress
	case history.LoopCell:
		return LoopCell
	default:
		return Value
	}
}
