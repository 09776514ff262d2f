package forth

import (
	"fmt"
	"io"
	"slices"
)

// bootState exists only while a dialect's own source is being compiled.
type bootState struct {
	offered map[string]*Builtin
	words   []*Word // the words that only a dialect's source may use
	noted   int     // the sites before this one have had their chance of a note
	text    *string // the annotation that a continuation line extends
	remark  int     // the last line of a comment that stands alone
}

func (b *bootState) owns(word *Word) bool { return b != nil && slices.Contains(b.words, word) }

// New boots a machine. It panics if the dialect's own source is faulty.
func New(d *Dialect) *Machine {
	mem := newMemory(d.Width)
	m := &Machine{
		Dialect:    d,
		Width:      d.Width,
		Out:        io.Discard,
		Mem:        mem,
		dictionary: newDictionary(d.Caps == ""),
		cpu:        processor{mask: d.Width.Mask(), truth: d.Width.Wrap(d.True)},
		code:       newCodeSpace(mem.Size()),
		boot:       &bootState{offered: make(map[string]*Builtin, 256)},
	}
	m.Store(hereAddr, Cell(dictionaryBase))
	m.compiler.literal = m.describe(Builtin{op: opLiteral, Loose: true}, "")
	for _, group := range catalogue() {
		m.Offer(group...)
	}
	m.installBootWords()
	if d.Install != nil {
		d.Install(m)
	}
	for i, source := range append(slices.Clip(d.Source), d.Helpers) {
		m.boot.remark = 0 // each source counts its own lines
		m.Feed(source, 0)
		m.Run()
		if f := m.Fault; f != nil {
			panic(fmt.Sprintf("%s: source %d, line %d: %s: %s", d.Name, i, f.Line, f.Token, f.Cause))
		}
	}
	m.applyNotes(d.Notes)
	m.finishBoot()
	return m
}

func (m *Machine) finishBoot() {
	d := m.Dialect
	for _, word := range m.boot.words {
		word.Hidden = true
		delete(m.dictionary.byXT, word.XT)
	}
	m.boot, m.Notices = nil, nil
	if d.Here != 0 {
		if m.Mem.Here() > d.Here {
			panic(d.Name + ": the source does not fit below Here")
		}
		m.Store(hereAddr, Cell(d.Here))
	}
	m.dictionary.systemEnd = m.Mem.Here()
	m.markAdditions()
	m.reader.word = m.Find(d.Reader)
	m.Layout = Layout{
		Base:            m.Address("BASE"),
		DPL:             m.Address(d.DPL),
		HoldPointer:     m.Address(d.Hold.Pointer),
		AddressRegister: m.Address(d.AddressRegister),
		caps:            m.Address(d.Caps),
		column:          m.Address(d.Column),
		aboveHere:       d.Hold.AboveHere,
	}
	if d.Hold.AboveHere == 0 {
		m.Layout.holdBottom, m.Layout.holdTop = m.Address(d.Hold.Bottom), m.Address(d.Hold.Top)
	}
	_, top := m.Layout.HoldBounds(&m.Mem)
	m.Store(m.Layout.HoldPointer, Cell(top))
}

func (m *Machine) addOffered(offered, name string) *Word {
	b := m.boot.offered[offered]
	if b == nil {
		m.Fail("no primitive is called %s", offered)
	}
	word := m.Create(name, Primitive)
	m.applyBuiltin(word, b)
	return word
}

// OfferToSource defines a word that only the dialect's own source can use.
// It is for [Dialect.Install].
func (m *Machine) OfferToSource(name string, run func(*Machine)) *Word {
	word := m.Create(name, Primitive)
	m.Behave(word, run)
	m.boot.words = append(m.boot.words, word)
	return word
}

// installBootWords defines the words with which a source builds its dictionary.
func (m *Machine) installBootWords() {
	m.OfferToSource(`\`, (*Machine).lineComment).Roles = Comment
	m.OfferToSource("PRIMITIVES", func(m *Machine) {
		for name := m.ParseName(); name != ""; name = m.ParseName() {
			m.addOffered(name, name)
		}
	})
	m.OfferToSource("PRIMITIVE", func(m *Machine) {
		offered := m.RequireName()
		m.readEffect(m.addOffered(offered, m.RequireName()))
	})
	m.OfferToSource("FIXED", func(m *Machine) {
		word := m.DefineVariable()
		word.Body = Addr(m.Pop())
		word.instr.arg = Cell(word.Body)
	})
	m.OfferToSource("COMPILE-ONLY", func(m *Machine) { m.Latest().CompileOnly = true })
}
