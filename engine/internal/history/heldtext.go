package history

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// heldText is a finished picture.
type heldText struct {
	at   forth.Cell
	text string
}

// finishPicture remembers the text that a call has just finished.
func (r *Recorder) finishPicture(call *Frame) {
	mem, top := &r.Machine.Mem, r.data.top
	if register := r.Machine.Layout.AddressRegister; register != 0 {
		if call.Parent.learner {
			r.mistakes.inRegister = heldText{mem.Cell(register), zeroTerminated(mem, mem.Cell(register))}
		}
		return
	}
	if top.At(1) != nil {
		text := mem.Text(mem.Addr(top.Below.Value), min(mem.Addr(top.Value), forth.MaxToken))
		r.mistakes.finished.add(top.Below.Origin, text)
	}
}

// Picture is the finished text that the run has left unprinted, if there is one.
func (r *Recorder) Picture() (string, bool) {
	if address := r.data.top.At(1); address != nil {
		if text := r.mistakes.finished.find(address.Origin); text != nil {
			return *text, true
		}
	}
	text := r.mistakes.inRegister.text
	return text, text != ""
}

func zeroTerminated(mem *forth.Memory, at forth.Cell) string {
	text, _, _ := strings.Cut(mem.Text(mem.Addr(at), forth.MaxToken), "\x00")
	return text
}

// checkType looks at the string that is about to be printed.
func (r *Recorder) checkType(site *forth.Site, stack *Node) {
	address := r.typedFrom(stack)
	if address == nil {
		return
	}
	switch p := r.mistakes.picture; {
	case p.open && (stack.has(quotient) || address.has(quotient) || address.Value == 0):
		r.warn(NotString, site, nil, func() string {
			return fmt.Sprintf("%s comes before the picture has ended, "+
				"so it takes the number being converted for a string.", site.Token)
		})
	case address != stack &&
		(address.Origin == stack.Origin || isAddress(stack) && !isAddress(address) && stack.Value > forth.MaxToken):
		r.warn(NotString, site, nil, func() string {
			return fmt.Sprintf("%s needs an address with a length on top, and finds %d with %d on top.",
				site.Token, address.Value, stack.Value)
		})
	}
	old := r.mistakes.finished.find(address.Origin)
	if old == nil {
		return
	}
	mem := &r.Machine.Mem
	now := mem.Text(mem.Addr(address.Value), forth.Addr(len(*old)))
	if now == *old {
		return
	}
	r.warn(Overwritten, site, nil, func() string {
		return fmt.Sprintf("The held string was %s, but it was overwritten before %s and now reads %s. "+
			"All pictures share one buffer.",
			Quote(*old), site.Token, Quote(now))
	})
}

// checkPrintedEarly looks for a step that prints while text to its right is still only held.
func (r *Recorder) checkPrintedEarly(e *forth.Event) {
	if !r.mistakes.picture.open || len(r.output) == r.mistakes.printed || e.Word.Is(forth.Types) {
		return
	}
	m := r.Machine
	_, top := m.Layout.HoldBounds(&m.Mem)
	if m.Mem.Cell(m.Layout.HoldPointer) == forth.Cell(top) {
		return
	}
	r.warn(EmitInPicture, e.Site, nil, func() string {
		return fmt.Sprintf("%s prints %s at once, in the middle of a picture, "+
			"so it comes out ahead of all the held text.",
			e.Site.Token, Quote(string(r.output[r.mistakes.printed:])))
	})
}

// checkHeld looks at a cell that is about to be held as a character.
func (r *Recorder) checkHeld(site *forth.Site, cell *Node) {
	// A double that was on top when the picture began is its number, however it was typed.
	given := r.mistakes.picture.given
	isNumber := !cell.has(punctuated) || given != nil && given.Origin == cell.Origin
	if cell.has(quotient) && cell.Value < ' ' || cell.isHigh() && cell.Span() == 2 && isNumber {
		r.warn(NotCharacter, site, cell, func() string {
			return fmt.Sprintf("%s needs a character, but what is on top, %s, belongs to the number being converted.",
				site.Token, cell.CellDecimal(r.Machine.Width))
		})
	}
	note := r.mistakes.literals.find(cell.Origin)
	if note == nil {
		return
	}
	const marks = " $,-./:"
	code, err := strconv.ParseUint(note.site.Token, 10, 8)
	held := byte(cell.Value)
	if err != nil || !strings.Contains(marks, string(rune(code))) || strings.Contains(marks, string(rune(held))) {
		return
	}
	warning := r.warn(CodeInWrongBase, site, cell, func() string {
		return fmt.Sprintf("%s was read in base %d, so %s holds %s, code %d. In decimal, %d is the code of %s.",
			note.site.Token, note.base, site.Token, Quote(string([]byte{held})), held, code, Quote(string(rune(code))))
	})
	r.attachLiteral(warning, cell)
}

// checkParsedCharacter looks for a word that was swallowed for its first character.
func (r *Recorder) checkParsedCharacter(site *forth.Site) {
	if !site.Word.Is(forth.ParsesChar) || !r.frame.learner {
		return
	}
	fields := strings.Fields(site.String())
	if len(fields) != 2 || len(fields[1]) < 2 {
		return
	}
	m := r.Machine
	if m.Find(m.Fold(fields[1])) == nil {
		next, _, _ := strings.Cut(strings.TrimSpace(m.RestOfLine()), " ")
		if m.Find(m.Fold(next)).Is(forth.Hold) {
			r.warn(WordAsCharacter, site, nil, func() string {
				first := Quote(fields[1][:1])
				return fmt.Sprintf("%s gives only the first character of %s, %s.", site.Token, fields[1], first)
			})
		}
		return
	}
	r.warn(WordAsCharacter, site, nil, func() string {
		return fmt.Sprintf("%s reads the next token for its first character, %s, so the word %s is not run.",
			site.Token, Quote(fields[1][:1]), fields[1])
	})
	r.mistakes.miscompiled = r.Machine.Defining()
}
