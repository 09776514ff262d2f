package history

import (
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Decimal is the value that ends in the cell n, read as its label says.
func (n *Node) Decimal(w forth.Width) string {
	return n.DecimalOf(w, n.Span(), n.Signed())
}

// CellDecimal is this one cell, signed only if it holds its value's sign.
func (n *Node) CellDecimal(w forth.Width) string { return n.DecimalOf(w, 1, n.Signed()) }

// Signed reports whether the cell's label makes its top bit a sign.
func (n *Node) Signed() bool { return n.Label.Kind.Signed() && int(n.Part) == n.Label.Kind.Cells()-1 }

// DecimalOf reads so many cells, this one the most significant, as one number.
func (n *Node) DecimalOf(w forth.Width, cells int, signed bool) string {
	switch {
	case cells > 1:
		return n.Join(w, cells, signed).String()
	case signed:
		return strconv.FormatInt(w.Signed(n.Value), 10)
	}
	return strconv.FormatUint(uint64(n.Value), 10)
}

// IsLarge reports whether the cell is shown as unsigned and has its top bit set.
func (n *Node) IsLarge(w forth.Width) bool { return !n.Signed() && w.Negative(n.Value) }

// Unchanged is how many cells from the bottom are the same cells in both stacks.
func Unchanged(a, b *Node) int {
	same := min(a.Depth(), b.Depth())
	for a, b = a.At(a.Depth()-same), b.At(b.Depth()-same); a != b; a, b = a.Below, b.Below {
		if a.Origin != b.Origin {
			same = a.Depth() - 1
		}
	}
	return same
}
