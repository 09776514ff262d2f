package engine

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Digits lists the last n characters that the current conversion has read or
// held, oldest first, each with its arithmetic.
func (c *Cursor) Digits(n int) []string {
	var rows []string
	for d := c.at.Step(c.at.At.Index).Scene.Digits; d != nil && len(rows) < n; d = d.Previous {
		rows = append(rows, text.Quote(string([]byte{d.Char}))+"  "+c.arithmeticOf(d))
	}
	slices.Reverse(rows)
	return rows
}

func (c *Cursor) arithmeticOf(d *history.Digit) string {
	if d.Number == nil || d.Base == 0 {
		return "held as it is"
	}
	var row Row
	c.deriveDigit(&row, d)
	if !d.Held && (d.Previous == nil || d.Previous.Held) {
		return fmt.Sprintf("worth %s, total %s", row.Digit, row.After)
	}
	var sum strings.Builder
	for _, term := range arithmetic(row) {
		sum.WriteString(term.Text)
	}
	return sum.String()
}

// deriveDigit fills in a row's character and arithmetic, from the cells that the machine had.
func (c *Cursor) deriveDigit(row *Row, d *history.Digit) {
	w, size := c.at.Mem.Width, c.at.Machine.Dialect.Format.Cells
	base := w.Join(d.Signed, d.Base)
	var before, digit, exact, after *big.Int
	if d.Held {
		before = c.numberOf(d)
		exact, digit = new(big.Int).QuoRem(before, base, new(big.Int))
		after = exact
	} else {
		// The digit's worth is what the machine added, which the character alone does not always tell.
		before, after = c.totalBefore(d), c.numberOf(d)
		exact = new(big.Int).Mul(before, base)
		digit = new(big.Int).Sub(after, exact)
		digit.Mod(digit, w.Span(size))
		exact.Add(exact, digit)
	}
	row.Kind, row.Char, row.Holding, row.Reading = DigitRow, string([]byte{d.Char}), d.Held, !d.Held
	row.Before, row.Base, row.Digit = before.String(), base.String(), digit.String()
	row.Exact, row.After = exact.String(), after.String()
}

// totalBefore is the total that a digit was added to.
func (c *Cursor) totalBefore(d *history.Digit) *big.Int {
	size, entry := c.at.Machine.Dialect.Format.Cells, d.Reader.Entry
	if d.Previous != nil && d.Previous.Reader == d.Reader {
		return c.numberOf(d.Previous)
	}
	if taken := entry.Depth() - history.Unchanged(entry, d.Number); taken > size { // it was given one, under the text
		return entry.At(taken-size).Join(c.at.Mem.Width, size, false)
	}
	return new(big.Int)
}

// numberOf is the total after a digit was read, or the number that a held digit came from.
func (c *Cursor) numberOf(d *history.Digit) *big.Int {
	return d.Number.Join(c.at.Mem.Width, c.at.Machine.Dialect.Format.Cells, d.Signed)
}

// Number is the number being converted, in decimal: the total of the digits
// read so far, or what a picture has left to turn into digits. It is "" while
// no conversion is under way.
func (c *Cursor) Number() string {
	scene := c.at.Step(c.at.At.Index).Scene
	d := scene.Digits
	for d != nil && d.Number == nil {
		d = d.Previous
	}
	switch reading := c.readsNumber(); {
	case reading && d != nil && !d.Held:
		return c.numberOf(d).String()
	case reading:
		return c.startingTotal()
	case !scene.Open:
		return ""
	}
	return c.leftToConvert(d)
}

// readsNumber reports whether text is still being converted to a number.
func (c *Cursor) readsNumber() bool {
	here := c.at.Here()
	done := here.Kind == history.NumberFrame && here.Last == c.at.At.Index && !here.Thrown
	return c.at.Reading() && !done
}

// startingTotal is the total that the word being run was given to add digits to.
func (c *Cursor) startingTotal() string {
	size := c.at.Machine.Dialect.Format.Cells
	for f := c.at.Here(); f.Word != nil; f = f.Parent {
		names, _, _ := forth.SplitEffect(f.Word.Effect)
		if f.Word.ReadsDigits && len(names) > 0 && strings.HasPrefix(names[0], "ud") {
			return f.Entry.At(f.Word.Takes()-size).Join(c.at.Mem.Width, size, false).String()
		}
	}
	return "0"
}

// leftToConvert is the number that the open picture is working on; last is its newest digit, if any.
func (c *Cursor) leftToConvert(last *history.Digit) string {
	w, size := c.at.Mem.Width, c.at.Machine.Dialect.Format.Cells
	var row Row
	if last != nil && last.Held && last.Base != 0 {
		c.deriveDigit(&row, last)
	}
	rest := row.After
	step := c.at.Step(c.at.At.Index)
	stack := step.Data
	for f := c.at.Here(); f.Word != nil; f = f.Parent {
		switch {
		case f.Word.Is(forth.OneDigit) && rest != "" && last.Number == f.Entry:
			return rest
		case f.Word.Is(forth.OneDigit) && f.Entry.Depth() >= size:
			return f.Entry.Join(w, size, f.Word.Is(forth.TakesSigned)).String()
		case f.Word.System && !f.Word.Is(forth.Transparent):
			stack = f.Entry // what it has pushed since is its own business
		}
	}
	// Between digits the program may have parked the number, or changed it.
	const reach = 8
	found := ""
	for _, n := range []*history.Node{stack, step.Return} {
		for i := 0; n.Depth() >= size && i < reach; n, i = n.Below, i+1 {
			if n.Join(w, size, last != nil && last.Signed).String() == rest {
				return rest
			}
			if found == "" && n.Span() == size && classOf(n.Label.Kind) == Value {
				found = n.Decimal(w)
			}
		}
	}
	return found
}
