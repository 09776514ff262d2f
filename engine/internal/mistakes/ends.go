package mistakes

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// WrongEnd is the mistake that this file finds.
// Its Amount is 1 for a symbol that should lead, and -1 for one that should trail.
const WrongEnd Mistake = "wrong end"

var (
	leaderAtEnd    = regexp.MustCompile(`^-?[\d.,]+[$(]$`)
	trailerAtStart = regexp.MustCompile(`^[%)]-?[\d.,]+$`)
)

// checkEnds looks at a finished picture for a symbol on the side of the number where nobody writes it.
func checkEnds(f *Finder) {
	if f.learnerUses() && f.Word.Is(forth.Hold) {
		f.picture.lastHold = f.Site
		if f.picture.firstHold == nil {
			f.picture.firstHold = f.Site
		}
	}
	ends := f.learnerUses() && f.Word.Is(forth.EndPicture)
	if !ends || f.picture.firstHold == nil || f.Machine.Base() != decimalBase {
		return
	}
	mem := &f.Machine.Mem
	_, top := f.Machine.Layout.HoldBounds(mem)
	from := mem.Addr(mem.Cell(f.Machine.Layout.HoldPointer))
	if from > top {
		return
	}
	held := mem.Text(from, min(top-from, forth.MaxToken))
	site, symbol, when, end, way := f.picture.firstHold, held[max(0, len(held)-1):], "first", "right", 1
	switch {
	case leaderAtEnd.MatchString(held):
	case trailerAtStart.MatchString(held) && strings.Trim(held, "%01") != "": // % may mark a binary number
		site, symbol, when, end, way = f.picture.lastHold, held[:1], "last", "left", -1
	default:
		return
	}
	warning := f.warn(WrongEnd, f.Site, nil, func() string {
		return fmt.Sprintf("%s is held %s, so it lands on the %s, in %s.",
			text.Quote(symbol), when, end, text.Quote(held))
	}).goOn("A picture grows from right to left.")
	if warning != nil {
		warning.Literal, warning.Amount = site, way
	}
}
