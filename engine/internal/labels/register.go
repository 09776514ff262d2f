package labels

import (
	"cmp"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// Register is the address register as a labelled cell, or nil in a dialect that has none.
func Register(m *forth.Machine, mem *forth.Memory) *history.Node {
	if m.Layout.AddressRegister == 0 {
		return nil
	}
	cell := Plain(mem.Cell(m.Layout.AddressRegister))
	if variable := m.VariableAt(mem.Addr(cell.Value)); variable != nil {
		cell.Label = pushedBy(variable)
	}
	return cell
}

// FetchedFrom is the address that a fetching word used, given the top cell before it ran.
func FetchedFrom(m *forth.Machine, mem *forth.Memory, top *history.Node) *history.Node {
	return cmp.Or(Register(m, mem), top)
}

// Plain is a cell of which nothing is known but its value.
func Plain(value forth.Cell) *history.Node {
	return &history.Node{Value: value, Label: &history.Label{Text: plainText}}
}
