package history

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// labelToken labels the token that the interpreter has just given its reader.
func (r *Recorder) labelToken() {
	spec := "address of the token:a"
	if r.Machine.Dialect.TokenForm == forth.AddressLength {
		spec += ", length"
	}
	r.relabelAs(spec, r.data.depth())
	r.mistakes.typed.SetInt64(0)
}

// labelLiteral labels what a token has become, on the stack or in a definition.
func (r *Recorder) labelLiteral(e *forth.Event, f *Frame) {
	below := f.Entry.Depth() - 1
	if r.Machine.Dialect.TokenForm == forth.AddressLength {
		below--
	}
	// A compiled number has already left the machine's stack; label it there first.
	count := max(0, r.data.top.Depth()-below)
	if e.Compiled != nil {
		r.data.floor, r.data.cells = r.data.top, r.data.cells[:0]
	}
	cells := r.data.reach(count)
	r.describeLiteral(cells)
	r.labelTypes(f.Site.Types)
	cells = slices.Clone(r.data.reach(count))
	r.noteLiteral(f.Site, e.Compiled, cells)
	r.changeScene().Literal = &Literal{cells, e.Compiled != nil}
	if e.Compiled != nil {
		r.labels.literals[e.Compiled] = cells
		r.data.cells = r.data.cells[:len(r.data.cells)-len(cells)]
	}
}

// describeLiteral compares the cells with the number whose digits were read.
func (r *Recorder) describeLiteral(cells []Node) {
	if len(cells) != 1 && len(cells) != 2 {
		return
	}
	w, typed := r.Machine.Width, &r.mistakes.typed
	values := make([]forth.Cell, len(cells))
	for i := range cells {
		values[i] = cells[i].Value
	}
	span := w.Span(len(cells))
	kept := w.Join(false, values...)
	positive := new(big.Int).Mod(typed, span).Cmp(kept) == 0
	negated := !positive && new(big.Int).Mod(new(big.Int).Neg(typed), span).Cmp(kept) == 0
	// Only the lowest signed number is its own negative; it is not a mistake.
	lowest := new(big.Int).Rsh(span, 1)
	minus := negated || r.Machine.Mem.Byte(r.scene.Subject.At) == '-'

	var facts fact
	kind := Number
	switch {
	case positive && typed.Cmp(span) >= 0, minus && (positive || negated) && typed.Cmp(lowest) > 0:
		r.warnWrapped(w.Join(true, values...), cells, minus)
	case positive && !minus && typed.Cmp(lowest) >= 0:
		facts, kind = pastSigned, Unsigned
	case minus && typed.Sign() > 0:
		facts = negative
	}
	label := Label{Text: "number", Kind: kind}
	if len(cells) == 2 {
		label = Label{Text: "double", Kind: kind + Double}
		facts |= wide | punctuated
	}
	for part := range cells {
		cells[part].Label, cells[part].Part, cells[part].facts = r.labels.intern(label), uint8(part), facts
	}
}

func (r *Recorder) labelCompiledNumber(site *forth.Site) {
	made := r.data.cells
	known := r.labels.literals[site]
	if len(known) != len(made) {
		if len(made) == 2 {
			r.relabelAs("double:d", 2)
		}
		return
	}
	for i, cell := range known {
		made[i].Label, made[i].Part, made[i].facts = cell.Label, cell.Part, cell.facts
	}
}

func (r *Recorder) warnWrapped(kept *big.Int, cells []Node, minus bool) {
	warning := r.warn(WrappedLiteral, r.frame.Site, nil, func() string {
		w, typed := r.Machine.Width, new(big.Int).Set(&r.mistakes.typed)
		if minus {
			typed.Neg(typed)
		}
		if len(cells) == 1 && r.Machine.Dialect.Format.Cells == 2 && typed.BitLen() <= 2*int(w) {
			return fmt.Sprintf("%s does not fit in one %d-bit cell: its high cell is lost, and it wraps to %s.",
				typed, w, kept)
		}
		return fmt.Sprintf("%s does not fit in %d bits, so it wraps to %s.", typed, len(cells)*int(w), kept)
	})
	if warning != nil {
		warning.Literal = r.frame.Site
	}
}

// literalNote is how a number in the text was read.
type literalNote struct {
	site   *forth.Site
	base   forth.Cell
	places int  // the digits after its point, if that is its only mark and the dialect counts them
	given  bool // see [Recorder.GivenValue]
}

// noteLiteral remembers where cells came from; compiled is their site in a definition, or nil.
func (r *Recorder) noteLiteral(site, compiled *forth.Site, cells []Node) {
	if len(cells) == 0 {
		return
	}
	m := r.Machine
	note := literalNote{site: site, base: m.Base(), given: r.GivenValue}
	r.GivenValue = false
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(site.Token, "-"), ".")
	if m.Layout.DPL != 0 && !strings.ContainsAny(whole+fraction, m.Dialect.Numbers.Punctuation) {
		note.places = len(fraction)
	}
	if compiled != nil {
		r.mistakes.compiled[compiled] = note
		return
	}
	r.mistakes.literals.add(cells[len(cells)-1].Origin, note)
}

// attachLiteral tells a warning, which may be nil, the number in the text that a cell came from.
func (r *Recorder) attachLiteral(warning *Warning, cell *Node) {
	if warning == nil || cell == nil {
		return
	}
	if note := r.mistakes.literals.find(cell.Origin); note != nil {
		warning.Literal = note.site
	}
}
