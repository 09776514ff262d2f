package engine

import (
	"math/big"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// longestWorking is more machine steps than any dialect takes to multiply or divide by the base.
const longestWorking = 24

// accumulation is the total × base + digit that step i multiplies for, or completes.
func (c *Cursor) accumulation(i history.Index) (w Working, last history.Index) {
	step := c.at.Step(i)
	if step.Site.Mark != forth.DigitRead && step.Word.Calculation() != forth.Multiplies || c.at.Aside(i) {
		return Working{}, i
	}
	for last = i; c.at.Step(last).Site.Mark != forth.DigitRead; last++ {
		if last == min(c.at.Last(), i+longestWorking) {
			return Working{}, i
		}
	}
	w = Working{Kind: Accumulation, Token: step.Frame.Word.Name}
	w.To = cellsAt(c.at.Step(last).Data, c.at.Machine.Dialect.Format.Cells)
	products := c.productsBefore(last)
	for _, at := range products {
		word, operands := c.at.Step(at).Word, c.at.Step(at-1).Data
		w.With = cellsAt(operands, 1)
		if word.Calculation() == forth.MultipliesAdds {
			w.From = cellsAt(operands.At(2), 2)
		} else {
			w.From = append(cellsAt(operands.Below, word.Shape.In-1), w.From...)
		}
		if at <= c.at.At.Index {
			w.Stage = LowWorked - Stage(len(w.To)-len(w.From))
		}
	}
	if len(w.From) != len(w.To) || c.at.Action(last) != forth.Ran {
		return Working{}, i
	}
	if last <= c.at.At.Index {
		w.Stage = AllWorked
	}
	// What was added is whatever the machine's total has beyond the product.
	added := new(big.Int).Mul(c.join(w.From, false), c.join(w.With, false))
	added.Sub(c.join(w.To, false), added)
	w.Digit, w.Start = Cell(c.at.Mem.Width.Split(added, 1)[0]), int(products[0])
	return w, last
}

// productsBefore lists the steps that multiply the total for the digit taken in at step last.
func (c *Cursor) productsBefore(last history.Index) []history.Index {
	var products []history.Index
	frame := c.at.Step(last).Frame
	for i := last; i > max(frame.First, last-longestWorking); i-- {
		step := c.at.Step(i)
		if step.Frame != frame || i < last && step.Site.Mark == forth.DigitRead {
			break
		}
		if kind := step.Word.Calculation(); kind == forth.Multiplies || kind == forth.MultipliesAdds {
			products = append(products, i)
		}
	}
	slices.Reverse(products)
	return products
}

// longDivision is the call of a word that divides a double a cell at a time.
func (c *Cursor) longDivision(f *history.Frame) (w Working, last history.Index) {
	const operands = 3
	if f.Last == 0 || f.Thrown || f.Word.Takes() != operands ||
		f.Entry.Depth() < operands || c.at.Aside(f.First) {
		return Working{}, f.Last
	}
	w = c.division(f.Entry, c.at.Step(f.Last).Data, 2, 2)
	w.Token, w.Start, w.Stage = f.Word.Name, int(f.First), AllWorked
	if now := c.at.At.Index; now < f.Last {
		w.Stage = NothingWorked
		for i := f.First + 1; i <= now; i++ {
			if c.at.Step(i).Word.Calculation() == forth.Divides {
				w.Stage = min(LowWorked, w.Stage+1)
			}
		}
	}
	return w, f.Last
}

// division reads a dividend and a quotient of so many cells off the stacks. There is no working for one that
// overflowed, nor for a double below zero, which is not divided cell by cell.
func (c *Cursor) division(before, after *history.Node, dividend, quotient int) Working {
	w := Working{
		Kind: Division, From: cellsAt(before.Below, dividend), With: cellsAt(before, 1),
		To: cellsAt(after, quotient), Digit: cellsAt(after.At(quotient), 1)[0],
	}
	negative := after.Signed() && slices.ContainsFunc([]*history.Node{before, before.Below},
		func(n *history.Node) bool { return c.at.Mem.Width.Negative(n.Value) })
	w.Signed = negative
	whole := new(big.Int).Mul(c.join(w.To, negative), c.join(w.With, negative))
	whole.Add(whole, c.join([]Cell{w.Digit}, negative))
	if negative && dividend > 1 || whole.Cmp(c.join(w.From, negative)) != 0 || !negative && w.Digit >= w.With[0] {
		return Working{}
	}
	return w
}
