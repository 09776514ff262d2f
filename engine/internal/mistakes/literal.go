package mistakes

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// WrappedLiteral is the mistake that this file finds.
const WrappedLiteral Mistake = "wrapped literal"

// checkLiteral looks at a token that has just become a number, and notes where each literal's cell came from.
func checkLiteral(f *Finder) {
	if literal := f.result.Literal; literal != nil {
		if f.result.Spelt != nil {
			warnWrapped(f, f.result.Spelt, literal)
		}
		noteLiteral(f, f.Ended.Site, f.Compiled, literal.Cells)
	}
	if !f.learnerRan() || f.Word == nil || f.Word.Name != "" || f.Data == nil {
		return
	}
	if note, found := f.compiled[f.Site]; found {
		f.literals.Add(f.Data.Origin, note)
	}
}

func warnWrapped(f *Finder, typed *big.Int, literal *history.Literal) {
	warning := f.warn(WrappedLiteral, f.Frame.Site, nil, func() string {
		w, cells := f.Machine.Width, literal.Cells
		kept := literal.Top().Join(w, len(cells), true)
		if len(cells) == 1 && f.Machine.Dialect.Format.Cells == 2 && typed.BitLen() <= 2*int(w) {
			return fmt.Sprintf("%s does not fit in one %d-bit cell: its high cell is lost, and it wraps to %s.",
				typed, w, kept)
		}
		return fmt.Sprintf("%s does not fit in %d bits, so it wraps to %s.", typed, len(cells)*int(w), kept)
	})
	if warning == nil {
		return
	}
	warning.Literal = f.Frame.Site
	w, low := f.Machine.Width, literal.Cells[0].Value
	if len(literal.Cells) == 1 && w <= shortSums && typed.Sign() > 0 && !w.Negative(low) {
		warning.goOn("%s is %s × %s + %d.", typed, new(big.Int).Rsh(typed, uint(w)), w.Span(1), low)
	}
}

// literalNote is how a number in the text was read.
type literalNote struct {
	site   *forth.Site
	base   forth.Cell
	plain  bool // a point is its only mark, and the dialect counts the places after it
	places int
	given  bool // see [Finder.GivenValue]
}

// noteLiteral remembers where cells came from; compiled is their site in a definition, or nil.
func noteLiteral(f *Finder, site, compiled *forth.Site, cells []history.Node) {
	if len(cells) == 0 {
		return
	}
	m := f.Machine
	note := literalNote{site: site, base: m.Base(), given: f.GivenValue}
	f.GivenValue = false
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(site.Token, "-"), ".")
	if m.Layout.DPL != 0 && !strings.ContainsAny(whole+fraction, m.Dialect.Numbers.Punctuation) {
		note.places, note.plain = len(fraction), true
	}
	if compiled != nil {
		f.compiled[compiled] = note
		return
	}
	f.literals.Add(cells[len(cells)-1].Origin, note)
}

// attachLiteral tells a warning, which may be nil, the number in the text that a cell came from.
func (f *Finder) attachLiteral(warning *Warning, cell *history.Node) {
	if warning == nil || cell == nil {
		return
	}
	if note := f.literals.Find(cell.Origin); note != nil {
		warning.Literal = note.site
	}
}
