package mistakes

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// The mistakes that this file finds.
const (
	EmitInPicture   Mistake = "emit in picture"
	NotCharacter    Mistake = "not character"
	CodeInWrongBase Mistake = "code in wrong base"
	WordAsCharacter Mistake = "word as character"
	NotString       Mistake = "not string"
	Overwritten     Mistake = "overwritten"
)

// heldText is a finished picture.
type heldText struct {
	at   forth.Cell
	text string
}

// finishedText is a finished picture whose address is on the stack.
type finishedText struct {
	text   string
	length *history.Label // of the cell that went with the address, if one did
}

// finishPicture remembers the text that a call has just finished.
func finishPicture(f *Finder) {
	call := f.returnedFrom(forth.EndPicture)
	if call == nil {
		return
	}
	mem, top := &f.Machine.Mem, f.Data
	if register := f.Machine.Layout.AddressRegister; register != 0 {
		if call.Parent.Learner {
			f.inRegister = heldText{mem.Cell(register), zeroTerminated(mem, mem.Cell(register))}
		}
		return
	}
	if top.At(1) != nil {
		text := mem.Text(mem.Addr(top.Below.Value), min(mem.Addr(top.Value), forth.MaxToken))
		f.finished.Add(top.Below.Origin, finishedText{text, top.Label})
	}
}

// Picture is the finished text that a run has left unprinted, if there is one.
func (f *Finder) Picture(stack *history.Node) (string, bool) {
	if address := stack.At(1); address != nil {
		if held := f.finished.Find(address.Origin); held != nil {
			return held.text, true
		}
	}
	text := f.inRegister.text
	return text, text != ""
}

func zeroTerminated(mem *forth.Memory, at forth.Cell) string {
	text, _, _ := strings.Cut(mem.Text(mem.Addr(at), forth.MaxToken), "\x00")
	return text
}

// checkType looks at the string that is about to be printed.
func checkType(f *Finder, site *forth.Site, stack *history.Node) {
	address := typedFrom(f, stack)
	if address == nil {
		return
	}
	switch p := f.picture; {
	case p.open && (stack.Has(history.Quotient) || address.Has(history.Quotient) || address.Value == 0):
		f.warn(NotString, site, nil, func() string {
			return fmt.Sprintf("%s comes before the picture has ended, "+
				"so it takes the number being converted for a string.", site.Token)
		})
	case address != stack &&
		(address.Origin == stack.Origin || isAddress(stack) && !isAddress(address) && stack.Value > forth.MaxToken):
		f.warn(NotString, site, nil, func() string {
			return fmt.Sprintf("%s needs an address with a length on top, and finds %d with %d on top.",
				site.Token, address.Value, stack.Value)
		})
	}
	old := f.finished.Find(address.Origin)
	if old == nil {
		return
	}
	mem := &f.Machine.Mem
	now := mem.Text(mem.Addr(address.Value), forth.Addr(len(old.text)))
	if now == old.text {
		return
	}
	f.warn(Overwritten, site, nil, func() string {
		return fmt.Sprintf("The held string was %s, but it was overwritten before %s and now reads %s.",
			text.Quote(old.text), site.Token, text.Quote(now))
	}).goOn("All pictures share one buffer.")
}

// checkPrintedEarly looks for a step that prints while text to its right is still only held.
func checkPrintedEarly(f *Finder) {
	e := f.Event
	if !f.learnerRan() || !f.picture.open || len(f.Printed) == 0 || e.Word.Is(forth.Types) {
		return
	}
	m := f.Machine
	_, top := m.Layout.HoldBounds(&m.Mem)
	// Whatever is printed before anything is held comes first, which suits all but a sign that trails.
	trails := string(f.Printed) == "%" && m.Base() == decimalBase
	if m.Mem.Cell(m.Layout.HoldPointer) == forth.Cell(top) && !trails {
		return
	}
	f.warn(EmitInPicture, e.Site, nil, func() string {
		return fmt.Sprintf("%s prints %s at once, in the middle of a picture, "+
			"so it comes out ahead of all the held text.",
			e.Site.Token, text.Quote(string(f.Printed)))
	})
}

// checkHeld looks at a cell that is about to be held as a character.
func checkHeld(f *Finder, site *forth.Site, cell *history.Node) {
	// A double that was on top when the picture began is its number, however it was typed.
	given := f.picture.given
	isNumber := !cell.Has(history.Punctuated) || given != nil && given.Origin == cell.Origin
	if cell.Has(history.Quotient) && cell.Value < ' ' || cell.IsHigh() && cell.Span() == 2 && isNumber {
		f.warn(NotCharacter, site, cell, func() string {
			return fmt.Sprintf("%s needs a character, but what is on top, %s, belongs to the number being converted.",
				site.Token, cell.CellDecimal(f.Machine.Width))
		})
	}
	note := f.literals.Find(cell.Origin)
	if note == nil {
		return
	}
	const marks = " $,-./:"
	code, err := strconv.ParseUint(note.site.Token, 10, 8)
	held := byte(cell.Value)
	if err != nil || !strings.Contains(marks, string(rune(code))) || strings.Contains(marks, string(rune(held))) {
		return
	}
	warning := f.warn(CodeInWrongBase, site, cell, func() string {
		return fmt.Sprintf("%s was read in base %d, so %s holds %s, code %d.",
			note.site.Token, note.base, site.Token, text.Quote(string([]byte{held})), held)
	}).goOn("In decimal, %d is the code of %s.", code, text.Quote(string(rune(code))))
	f.attachLiteral(warning, cell)
}

// checkParsedCharacter looks for a word that was swallowed for its first character.
func checkParsedCharacter(f *Finder) {
	site := f.Site
	if site.Owner != nil || !site.Word.Is(forth.ParsesChar) || !f.Frame.Learner {
		return
	}
	fields := strings.Fields(site.String())
	if len(fields) != 2 || len(fields[1]) < 2 {
		return
	}
	m := f.Machine
	if m.Find(m.Fold(fields[1])) == nil {
		next, _, _ := strings.Cut(strings.TrimSpace(m.RestOfLine()), " ")
		if m.Find(m.Fold(next)).Is(forth.Hold) {
			f.warn(WordAsCharacter, site, nil, func() string {
				first := text.Quote(fields[1][:1])
				return fmt.Sprintf("%s gives only the first character of %s, %s.", site.Token, fields[1], first)
			})
		}
		return
	}
	f.warn(WordAsCharacter, site, nil, func() string {
		return fmt.Sprintf("%s reads the next token for its first character, %s, so the word %s is not run.",
			site.Token, text.Quote(fields[1][:1]), fields[1])
	})
	f.miscompiled = f.Machine.Defining()
}
