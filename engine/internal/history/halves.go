package history

import (
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// suspectedHalf is a double whose high cell has been printed or stored alone.
// That is a mistake only if the low cell is never used.
type suspectedHalf struct {
	warning Warning
	low     Origin
}

const mostHalves = 16

func (r *Recorder) suspectHalf(site *forth.Site, arg *Node) {
	w := &r.mistakes
	w.halves = slices.DeleteFunc(w.halves, func(h suspectedHalf) bool { return h.low == arg.Origin })
	whole := arg.isHigh() && arg.Span() == 2 && r.Machine.Typing == nil
	if !whole || len(w.halves) == mostHalves || !r.mayWarn(HalfOfDouble, site) {
		return
	}
	warning := r.suspect(HalfOfDouble, site)
	warning.Text = fmt.Sprintf("%s is one double in two cells, and %s takes only its high cell, %s.",
		arg.Decimal(r.Machine.Width), site.Token, arg.CellDecimal(r.Machine.Width))
	if w.picture.open && arg.has(quotient) && !arg.At(2).has(quotient) {
		warning.Text = fmt.Sprintf("%s is the word that prints a number, not a character to hold. "+
			"It takes the high cell, %s, of the number that the picture is converting.", site.Token,
			arg.CellDecimal(r.Machine.Width))
		r.confirm(warning)
		return
	}
	w.halves = append(w.halves, suspectedHalf{warning, arg.Below.Origin})
}

// suspectLength does the same for the length of a finished picture, taken without its address.
func (r *Recorder) suspectLength(site *forth.Site, arg *Node) {
	w := &r.mistakes
	if arg.Below == nil || len(w.halves) == mostHalves || r.Machine.Layout.AddressRegister != 0 {
		return
	}
	text := w.finished.find(arg.Below.Origin)
	if text == nil || forth.Cell(len(*text)) != arg.Value || arg.Label.Text != "length" {
		return
	}
	warning := r.suspect(NotString, site)
	warning.Text = fmt.Sprintf("A picture leaves an address and a length, and %s takes only the length, %d. "+
		"The text, %s, is not printed.",
		site.Token, arg.Value, Quote(*text))
	w.halves = append(w.halves, suspectedHalf{warning, arg.Below.Origin})
}

func (r *Recorder) confirmHalves() {
	for _, half := range r.mistakes.halves {
		for n := r.data.top; n != nil; n = n.Below {
			if n.Origin == half.low {
				r.confirm(half.warning)
				break
			}
		}
	}
	r.mistakes.halves = nil
}
