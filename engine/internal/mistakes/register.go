package mistakes

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// In a dialect with an address register, addresses do not pass through the
// stack, and a picture's text is known by its address alone.

// typedFrom is the address of the string that a word with the types role is given.
func typedFrom(f *Finder, stack *history.Node) *history.Node {
	if f.Machine.Dialect.TokenForm == forth.ZeroTerminated {
		return stack
	}
	return stack.At(1)
}

// noteRegisterText remembers a finished picture when its address is copied
// from the register, so that overwriting it can be noticed.
func noteRegisterText(f *Finder) {
	mem, layout, result := &f.Machine.Mem, &f.Machine.Layout, f.Data
	if layout.AddressRegister == 0 || !f.result.Computed || f.picture.open || result.Label.Kind != history.Address ||
		result.Value != mem.Cell(layout.AddressRegister) {
		return
	}
	switch {
	case f.Frame.Learner && result.Value == f.inRegister.at:
		f.finished.Add(result.Origin, finishedText{text: f.inRegister.text})
	case result.Value == mem.Cell(layout.HoldPointer):
		f.finished.Add(result.Origin, finishedText{text: zeroTerminated(mem, result.Value)})
	}
}
