package mistakes

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// NeverHeld is the mistake that this file finds. Literal is the token that gave the character.
const NeverHeld Mistake = "never held"

// pushedCharacter is the latest character that the learner has pushed inside a picture.
type pushedCharacter struct {
	cell history.Origin
	site *forth.Site
}

func followCharacters(f *Finder) {
	if f.learnerRan() && f.picture.open && f.Data.Depth() > f.Before.Depth() && f.Data.Label.Kind == history.Char {
		if f.Data.Origin > f.picture.character.cell { // and not a copy
			f.picture.character = pushedCharacter{f.Data.Origin, f.Site}
		}
	}
}

// checkNeverHeld looks for a character that is still in the way when the picture next needs its number or its sign.
func checkNeverHeld(f *Finder) {
	const needsNumber = forth.OneDigit | forth.AllDigits | forth.Sign | forth.EndPicture
	pushed, size := f.picture.character, f.Machine.Dialect.Format.Cells
	if f.Word.Is(forth.Hold) && f.Before != nil && f.Before.Origin == pushed.cell {
		f.picture.character.site = nil
	}
	// With no number beside it, the character is the number.
	if !f.learnerUses() || pushed.site == nil || !f.Word.Is(needsNumber) || f.Before.Depth() <= size {
		return
	}
	reach := 1
	if f.Word.Is(forth.Sign) {
		reach += size // what it tests lies on the number
	}
	for depth := range reach {
		if cell := f.Before.At(depth); cell != nil && cell.Origin == pushed.cell {
			warning := f.warn(NeverHeld, f.Site, cell, func() string {
				return fmt.Sprintf("The character %s is never held, so it is still on the stack, in the way of %s.",
					text.Quote(string([]byte{byte(cell.Value)})), f.Site.Token)
			})
			if warning != nil {
				warning.Literal = pushed.site
			}
		}
	}
}
