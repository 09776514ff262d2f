package labels

import (
	"math/big"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// labelToken labels the token that the interpreter has just given its reader.
func (l *Labeller) labelToken() {
	spec := "address of the token:a"
	if l.Machine.Dialect.TokenForm == forth.AddressLength {
		spec += ", length"
	}
	l.relabelAs(spec, l.Data.Depth())
	l.typed.SetInt64(0)
}

// labelLiteral labels what a token has become, on the stack or in a definition.
func (l *Labeller) labelLiteral(e *forth.Event, f *history.Frame) {
	below := f.Entry.Depth() - 1
	if l.Machine.Dialect.TokenForm == forth.AddressLength {
		below--
	}
	// A compiled number has already left the machine's stack; label it there first.
	count := max(0, l.Data.Top.Depth()-below)
	if e.Compiled != nil {
		l.Data.Undo()
	}
	cells := l.Data.Reach(count)
	l.describeLiteral(cells)
	l.labelTypes(f.Site.Types)
	cells = slices.Clone(l.Data.Reach(count))
	l.result.Literal = &history.Literal{Cells: cells, Compiled: e.Compiled != nil}
	if e.Compiled != nil {
		l.labels.literals[e.Compiled] = cells
		l.Data.Cells = l.Data.Cells[:len(l.Data.Cells)-len(cells)]
	}
}

// describeLiteral compares the cells with the number whose digits were read.
func (l *Labeller) describeLiteral(cells []history.Node) {
	if len(cells) != 1 && len(cells) != 2 {
		return
	}
	w, typed := l.Machine.Width, &l.typed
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
	minus := negated || l.Machine.Mem.Byte(l.now.Scene.Subject.At) == '-'

	var facts history.Fact
	kind := history.Number
	switch {
	case positive && typed.Cmp(span) >= 0, minus && (positive || negated) && typed.Cmp(lowest) > 0:
		l.result.Spelt = new(big.Int).Set(typed)
		if minus {
			l.result.Spelt.Neg(typed)
		}
	case positive && !minus && typed.Cmp(lowest) >= 0:
		facts, kind = history.PastSigned, history.Unsigned
	case minus && typed.Sign() > 0:
		facts = history.Negative
	}
	label := history.Label{Text: "number", Kind: kind}
	if len(cells) == 2 {
		label = history.Label{Text: "double", Kind: kind + history.Double}
		facts |= history.Wide | history.Punctuated
	}
	for part := range cells {
		cells[part].Label, cells[part].Part, cells[part].Facts = l.labels.intern(label), uint8(part), facts
	}
}

func (l *Labeller) labelCompiledNumber(site *forth.Site) {
	made := l.Data.Cells
	known := l.labels.literals[site]
	if len(known) != len(made) {
		if len(made) == 2 {
			l.relabelAs("double:d", 2)
		}
		return
	}
	for i, cell := range known {
		made[i].Label, made[i].Part, made[i].Facts = cell.Label, cell.Part, cell.Facts
	}
}

// countDigit adds the digit just read to the number that the token spells.
func (l *Labeller) countDigit() {
	const longest = 2048 // bits; far past anything that could fit
	if m, typed := l.Machine, &l.typed; typed.BitLen() < longest {
		char := m.Mem.Byte(l.now.Scene.Subject.Reading)
		typed.Mul(typed, new(big.Int).SetUint64(uint64(m.Base())))
		typed.Add(typed, big.NewInt(int64(m.Dialect.Numbers.DigitValue(char))))
	}
}
