package mistakes

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// The mistakes that this file finds.
const (
	LengthAsAddress Mistake = "length as address"
	StringAsNumber  Mistake = "string as number"
	ValueAsDigit    Mistake = "value as digit"
)

// followStrings notes the string that a literal has just left.
func followStrings(f *Finder) {
	top := f.Data
	isLiteral := f.learnerRan() && strings.HasSuffix(f.Site.Token, `"`)
	if isLiteral && top.Depth() == f.Before.Depth()+2 && isAddress(top.Below) {
		mem := &f.Machine.Mem
		written := mem.Text(mem.Addr(top.Below.Value), min(mem.Addr(top.Value), forth.MaxToken))
		f.strings.Add(top.Below.Origin, finishedText{written, top.Label})
	}
}

// stringOnTop is the text whose address and length are the top two cells, be it a literal or a picture.
func (f *Finder) stringOnTop(top *history.Node) (string, bool) {
	if top.At(1) == nil || f.Machine.Layout.AddressRegister != 0 {
		return "", false
	}
	for _, found := range []*finishedText{f.strings.Find(top.Below.Origin), f.finished.Find(top.Below.Origin)} {
		if found != nil && top.Label == found.length && top.Value == forth.Cell(len(found.text)) {
			return found.text, true
		}
	}
	return "", false
}

// checkStrings looks for a string given to a word that takes one cell, and for its address printed as a number.
func checkStrings(f *Finder) {
	word, top := f.Word, f.Before
	if !f.learnerUses() || top == nil {
		return
	}
	token := inSentence(f.Site)
	if word.Is(forth.Prints) && word.Is(forth.TakesSigned) && word.Arg == 0 && !word.Is(forth.TakesDouble) &&
		(f.strings.Find(top.Origin) != nil || f.finished.Find(top.Origin) != nil) {
		f.warn(StringAsNumber, f.Site, top, func() string {
			return fmt.Sprintf("%s prints %d, which is the address of a string, and not its text.", token, top.Value)
		})
	}
	written, found := f.stringOnTop(top)
	if !found || word.Takes() != 1 {
		return
	}
	has := fmt.Sprintf("%s is an address and a length, and %s takes only the length, %d,",
		text.Quote(written), token, top.Value)
	switch {
	case word.Is(forth.Fetches | forth.FetchesChar | forth.ReadsCounted):
		f.warn(LengthAsAddress, f.Site, nil, func() string { return has + " for an address." })
	case word.Is(forth.Hold) || word.Is(forth.TakesSingle) && len(f.Printed) == 1:
		f.warn(StringAsNumber, f.Site, nil, func() string { return has + " for the code of a character." })
	}
}

// checkSmallCodes looks for a digit's value being held or printed as if it were the digit.
func checkSmallCodes(f *Finder) {
	const firstUseful = 7 // the bell
	const computed = history.Quotient | history.Wide | history.Fetched
	word, top := f.Word, f.Before
	if !f.learnerUses() || top == nil || top.Value >= firstUseful || top.Has(computed) {
		return
	}
	emits := word.Kind == forth.Primitive && word.Is(forth.TakesSingle) && string(f.Printed) == string(rune(top.Value))
	if !emits && (!word.Is(forth.Hold) || word.Takes() != 1) || top.Label.Kind == history.Char {
		return
	}
	f.warn(ValueAsDigit, f.Site, nil, func() string {
		return fmt.Sprintf(`%s takes a character's code, and %d is that of no visible one. `+
			`The digit "%[2]d" has the code %d.`,
			f.Site.Token, top.Value, '0'+top.Value)
	})
}
