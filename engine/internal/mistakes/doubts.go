package mistakes

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// Doubts are things that sound code seldom does. They are too weak to warn of,
// but they tell a remedy from an edit that only silences a warning.
type Doubts struct {
	// Oddities counts uses of a cell as something that it is not.
	Oddities int
	// NeedsSign says that a negative number was stripped of its sign for a picture, or read as unsigned.
	NeedsSign bool
	unsigned  bool // a negative number has lost its sign
}

// Doubts is those of the run so far.
func (f *Finder) Doubts() Doubts {
	doubts := f.doubts
	doubts.Oddities += len(f.nested)
	if f.picture.open {
		doubts.Oddities++
	}
	return doubts
}

func countDoubts(f *Finder) {
	word, stack := f.Word, f.Before
	if !f.learnerUses() || stack == nil {
		return
	}
	doubts, arg := &f.doubts, stack.At(word.Arg)
	formats := word.Is(forth.Prints|forth.TakesDouble|forth.OneDigit|forth.AllDigits) && !word.Is(forth.TakesSigned)
	if arg.Has(history.Negative) && formats || word.Is(forth.OneDigit|forth.AllDigits) && f.doubts.unsigned {
		doubts.NeedsSign = true
	}
	doubts.unsigned = doubts.unsigned || arg.Has(history.Negative) && word.Is(forth.Magnitude)
	usesRegister := f.Machine.Layout.AddressRegister != 0
	switch {
	case word.Is(forth.Types) && !isAddress(typedFrom(f, stack)),
		stack.Label.Kind == history.ReturnAddress,
		word.Is(forth.BeginPicture) && f.picture.open,
		word.Is(forth.Sign) && word.Arg == 0 && stack.Label.Kind == history.Char,
		word.Is(forth.Fetches|forth.FetchesChar|forth.Stores) && !usesRegister && !isAddress(stack),
		word.Is(forth.Hold) && word.Is(forth.TakesSingle) &&
			stack.Label.Kind != history.Char && stack.Label.Kind != history.Number,
		word.Is(forth.Magnitude) && !word.Is(forth.TakesDouble) && stack.Has(history.Wide),
		word.Is(forth.Prints) && arg != nil && (arg.Has(history.Wide) || arg.Label.Kind == history.Address):
		doubts.Oddities++
	}
}

func isAddress(n *history.Node) bool { return n != nil && n.Label.Kind == history.Address }
