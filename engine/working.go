package engine

import (
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Working is one calculation on cells, with the machine's own operands and results.
type Working struct {
	Kind  WorkingKind
	Token string // that did it
	// From is the number worked on, With the multiplier, divisor or addend, and To the result.
	// Each has its least significant cell first.
	From, With, To []Cell
	// Signed says that their top bits are signs. A magnitude is signed only in From.
	Signed bool
	// Digit is the digit that a conversion adds after multiplying, or the remainder of a division.
	Digit Cell
	// For a Wrap, Exact is the true value of Sum, which is in decimal.
	Sum   string
	Exact *big.Int

	Start int // the [State.Index] of its first step
	Stage Stage
	// Live says that the current step is part of it, and OfDigit that it belongs to the conversion's newest character.
	Live, OfDigit bool
}

// WorkingKind is what a [Working] works out.
type WorkingKind uint8

// The kinds of working.
const (
	NoWorking    WorkingKind = iota
	Accumulation             // From × With + Digit
	Product                  // of two cells, as a double
	Division
	Addition
	Negation
	Magnitude
	Widening
	SignTest // To is the flag
	Wrap     // To cannot hold Exact
)

// Stage is how far the steps have got with a [Working].
type Stage uint8

// The stages. The high cell is worked on first.
const (
	NothingWorked Stage = iota
	HighWorked
	LowWorked
	AllWorked
)

// Working is the calculation under way, or else the last one, if that was recent.
// Its cost does not grow with the run.
func (c *Cursor) Working() Working {
	const furthest = 1000 // machine steps
	now := c.at.At
	for i := now.Index; i > max(0, now.Index-furthest); i-- {
		w, last := c.workingAt(i)
		if w.Kind == NoWorking {
			continue
		}
		w.Live = last >= now.First()
		w.OfDigit = c.madeNewestDigit(w, last)
		if w.Token == "" {
			w.Token = c.at.Step(i).Site.Token
		}
		w.Token = text.Visible(w.Token)
		return w
	}
	return Working{}
}

// workingAt is the working that step i takes further, if any, and its last step.
func (c *Cursor) workingAt(i history.Index) (w Working, last history.Index) {
	step, action := c.at.Step(i), c.at.Action(i)
	calculation := step.Word.Calculation()
	switch {
	case action == forth.Called && calculation == forth.Divides:
		return c.longDivision(step.Frame)
	case action == forth.Returned && step.Frame.Word.Calculation() == forth.Divides:
		return c.longDivision(step.Frame)
	case action != forth.Ran || step.Word == nil || step.Word.Shape == nil:
		return Working{}, i
	case step.Frame.Word.Calculation() == forth.Divides:
		return c.longDivision(step.Frame)
	case step.Frame.Word != nil && step.Frame.Word.ReadsDigits:
		return c.accumulation(i)
	}
	w = c.oneStep(i, calculation)
	w.Start, w.Stage = int(i), AllWorked
	return w, i
}

func (c *Cursor) madeNewestDigit(w Working, last history.Index) bool {
	digit := c.at.Step(c.at.At.Index).Scene.Digits
	switch {
	case digit == nil || digit.Number == nil || w.Stage != AllWorked:
		return false
	case w.Kind == Accumulation:
		return digit.Number == c.at.Step(last).Data
	}
	return w.Kind == Division && digit.Held && c.at.Step(last).Scene.Digits != digit &&
		digit.Number.Join(c.at.Mem.Width, len(w.From), false).Cmp(c.join(w.From, false)) == 0
}

// cellsAt is count cells, least significant first, of which top is the most significant.
func cellsAt(top *history.Node, count int) []Cell {
	cells := make([]Cell, count)
	for i := count - 1; i >= 0 && top != nil; i, top = i-1, top.Below {
		cells[i] = Cell(top.Value)
	}
	return cells
}

func (c *Cursor) join(cells []Cell, signed bool) *big.Int {
	raw := make([]forth.Cell, len(cells))
	for i, cell := range cells {
		raw[i] = forth.Cell(cell)
	}
	return c.at.Mem.Width.Join(signed, raw...)
}
