package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// Doubts are things that sound code seldom does. They are too weak to warn of,
// but they tell a remedy from an edit that only silences a warning.
type Doubts struct {
	// Oddities counts uses of a cell as something that it is not.
	Oddities int
	// NeedsSign says that a negative number was stripped of its sign, or read as unsigned.
	NeedsSign bool
}

// Doubts is those of the run so far.
func (r *Recorder) Doubts() Doubts {
	doubts := r.mistakes.doubts
	doubts.Oddities += len(r.mistakes.nested)
	if r.mistakes.picture.open {
		doubts.Oddities++
	}
	return doubts
}

func (r *Recorder) countDoubts(word *forth.Word, stack *Node) {
	if stack == nil {
		return
	}
	doubts, arg := &r.mistakes.doubts, stack.At(word.Arg)
	formats := word.Is(forth.Prints|forth.TakesDouble|forth.OneDigit|forth.AllDigits) && !word.Is(forth.TakesSigned)
	if arg.has(negative) && (formats || word.Is(forth.Magnitude)) {
		doubts.NeedsSign = true
	}
	usesRegister := r.Machine.Layout.AddressRegister != 0
	switch {
	case word.Is(forth.Types) && !isAddress(r.typedFrom(stack)),
		stack.Label.Kind == ReturnAddress,
		word.Is(forth.BeginPicture) && r.mistakes.picture.open,
		word.Is(forth.Sign) && word.Arg == 0 && stack.Label.Kind == Char,
		word.Is(forth.Fetches|forth.FetchesChar|forth.Stores) && !usesRegister && !isAddress(stack),
		word.Is(forth.Hold) && word.Is(forth.TakesSingle) && stack.Label.Kind != Char && stack.Label.Kind != Number,
		word.Is(forth.Magnitude) && !word.Is(forth.TakesDouble) && stack.has(wide),
		word.Is(forth.Prints) && arg != nil && (arg.has(wide) || arg.Label.Kind == Address):
		doubts.Oddities++
	}
}

func isAddress(n *Node) bool { return n != nil && n.Label.Kind == Address }
