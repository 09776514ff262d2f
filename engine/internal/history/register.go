package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// In a dialect with an address register, addresses do not pass through the
// stack, and a picture's text is known by its address alone.

// registerCell is the address register as a labelled cell, or nil if there is none.
func (l *labels) registerCell(m *forth.Machine, mem *forth.Memory) *Node {
	if m.Layout.AddressRegister == 0 {
		return nil
	}
	cell := &Node{Value: mem.Cell(m.Layout.AddressRegister), Label: l.plain}
	if variable := m.VariableAt(mem.Addr(cell.Value)); variable != nil {
		cell.Label = l.pushedBy(variable)
	}
	return cell
}

// fetchedFrom is the address that a fetching word used, given the top cell before it ran.
func (r *Recorder) fetchedFrom(top *Node) *Node {
	if cell := r.labels.registerCell(r.Machine, &r.Machine.Mem); cell != nil {
		return cell
	}
	return top
}

// typedFrom is the address of the string that a word with the types role is given.
func (r *Recorder) typedFrom(stack *Node) *Node {
	if r.Machine.Dialect.TokenForm == forth.ZeroTerminated {
		return stack
	}
	return stack.At(1)
}

// noteRegisterText remembers a finished picture when its address is copied
// from the register, so that overwriting it can be noticed.
func (r *Recorder) noteRegisterText(result *Node) {
	mem, layout := &r.Machine.Mem, &r.Machine.Layout
	if layout.AddressRegister == 0 || r.mistakes.picture.open || result.Label.Kind != Address ||
		result.Value != mem.Cell(layout.AddressRegister) {
		return
	}
	switch {
	case r.frame.learner && result.Value == r.mistakes.inRegister.at:
		r.mistakes.finished.add(result.Origin, r.mistakes.inRegister.text)
	case result.Value == mem.Cell(layout.HoldPointer):
		r.mistakes.finished.add(result.Origin, zeroTerminated(mem, result.Value))
	}
}
