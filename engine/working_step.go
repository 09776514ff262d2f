package engine

import (
	"fmt"
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// oneStep is the working of the primitive at step i, if it has one that is worth showing from here.
func (c *Cursor) oneStep(i history.Index, calculation forth.Calculation) Working {
	step := c.at.Step(i)
	owner := step.Site.Owner
	own := owner == nil || !owner.System
	if w := c.wrapAt(i, calculation, own); w.Kind != NoWorking {
		return w
	}
	before, in, out := c.at.Step(i-1).Data, step.Word.Shape.In, len(step.Word.Shape.Out)
	if calculation == forth.NoCalculation || before.Depth() < in || c.at.Aside(i) {
		return Working{}
	}
	// The system's own single cells matter only where they are the number being converted.
	converting := !own && (owner.Is(forth.Study) || !c.at.InHelper(i))
	if in == 1 && !own && !converting {
		return Working{}
	}
	w := Working{From: cellsAt(before, in), To: cellsAt(step.Data, out), Signed: true}
	switch calculation {
	case forth.Multiplies:
		if in == 2 && out == 2 {
			return c.product(w, step.Data)
		}
	case forth.Divides:
		if in == 3 && out <= 3 || in == 2 && owner.Is(forth.OneDigit) {
			return c.division(before, step.Data, in-1, out-1)
		}
	case forth.Adds:
		if in == 4 && out == 2 {
			w.Kind, w.From, w.With, w.Signed = Addition, w.From[:2], w.From[2:], step.Data.Signed()
		}
	case forth.Negates:
		w.Kind = Negation
	case forth.RemovesSign:
		w.Kind, w.Signed = Magnitude, c.takesSigned(before)
	case forth.Widens:
		w.Kind, w.Signed = Widening, c.takesSigned(before)
	case forth.TestsSign:
		if own || owner.Is(forth.Sign|forth.Prints) {
			w.Kind, w.Signed = SignTest, c.takesSigned(before)
		}
	default:
	}
	// The remainder of a signed division loses its sign too, but the division is the thing to see.
	if w.Kind == Magnitude && owner.Is(forth.OneDigit) {
		return Working{}
	}
	return w
}

// takesSigned reports whether a word about signs finds one in top. Only a type can say that there is none.
func (c *Cursor) takesSigned(top *history.Node) bool {
	return top.Label.Type == "" || top.Signed()
}

// product has no working for a factor below zero, whose cells do not multiply as they stand.
func (c *Cursor) product(w Working, result *history.Node) Working {
	w.Kind, w.From, w.With, w.Signed = Product, w.From[:1], w.From[1:], false
	if result.Signed() && c.at.Mem.Width.Negative(forth.Cell(w.From[0]|w.With[0])) {
		return Working{}
	}
	return w
}

// wrapAt is the working of step i if its result is not the true one.
func (c *Cursor) wrapAt(i history.Index, calculation forth.Calculation, own bool) Working {
	step, before, width := c.at.Step(i), c.at.Step(i-1).Data, c.at.Mem.Width
	shape, result := step.Word.Shape, step.Data
	w, size := Working{Kind: Wrap}, len(shape.Out)
	switch {
	case result == nil || before.Depth() < shape.In:
		return Working{}
	case calculation == forth.Narrows && own, c.dropsHighCell(i):
		if !own {
			w.Token = step.Frame.Site.Token
		}
		w.Exact, size = before.Join(width, 2, c.takesSigned(before)), 1
		w.Sum = w.Exact.String()
	case own && step.Word.Operator != 0 && step.Word.Operator != '&' && size > 0 && size <= 2:
		w.Sum, w.Exact = c.exactResult(step.Word, before, size)
	default:
		return Working{}
	}
	w.To, w.Signed = cellsAt(result, size), result.Signed() || result.Span() < result.Label.Kind.Cells()
	kept := c.join(w.To, w.Signed)
	lost := new(big.Int).Sub(w.Exact, kept)
	// A word that scales its operand, as address arithmetic may, is not the sum that its operator says.
	if lost.Sign() == 0 || int(lost.TrailingZeroBits()) < size*int(width) {
		return Working{}
	}
	return w
}

// dropsHighCell reports whether step i is the interpreter making a single of the number that it has read.
func (c *Cursor) dropsHighCell(i history.Index) bool {
	step, before := c.at.Step(i), c.at.Step(i-1).Data
	shape := step.Word.Shape
	return step.Frame.Kind == history.NumberFrame && shape.In == 1 && len(shape.Out)+len(shape.ReturnOut) == 0 &&
		before.Span() == 2
}

// exactResult writes out and works out a word's operator, for a result of size cells.
func (c *Cursor) exactResult(word *forth.Word, top *history.Node, size int) (sum string, exact *big.Int) {
	read := func(n *history.Node, cells int) *big.Int { return n.Join(c.at.Mem.Width, cells, n.Signed()) }
	x, y := read(top, size), big.NewInt(word.Operand)
	if right := word.Shape.In - size; right > 0 {
		x, y = read(top.At(right), size), read(top, right)
	}
	operator := word.Operator
	if word.Operand < 0 {
		operator = '-'
		y.Neg(y)
	}
	right := y.String()
	if y.Sign() < 0 {
		right = "(" + right + ")"
	}
	switch operator {
	case '+':
		return fmt.Sprint(x, " + ", right), new(big.Int).Add(x, y)
	case '-':
		return fmt.Sprint(x, " - ", right), new(big.Int).Sub(x, y)
	}
	return fmt.Sprint(x, " × ", right), new(big.Int).Mul(x, y)
}
