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
	m := &Machine{
		Dialect: d, Width: d.Width, mask: d.Width.Mask(), truth: d.Width.Wrap(d.True),
		Mem: newMemory(d.Width), Out: io.Discard,
		names: make(map[string]*Word, 512), byXT: make(map[Addr]*Word, 512),
		code: make([]instr, 2, 1024), sites: make([]*Site, 2, 1024),
		boot: &bootState{offered: make(map[string]*Builtin, 256)},
	}
	if d.Width > 16 {
		m.lowest = Cell(stateAddr) // so that a null pointer is caught
	}
	m.codeAt = make([]codeIndex, m.Mem.Size())
	m.codeAt[lineReturn], m.codeAt[numberReturn] = interpretIndex, numberIndex
	m.Store(hereAddr, Cell(dictionaryBase))
	m.literal = m.describe(Builtin{op: opLiteral, Loose: true}, "")
	for _, group := range catalogue() {
		m.Offer(group...)
	}
	m.installBootWords()
	if d.Install != nil {
		d.Install(m)
	}
	for i, source := range d.Source {
		m.Feed(source, 0)
		m.Run()
		if f := m.Fault; f != nil {
			panic(fmt.Sprintf("%s: source %d, line %d: %s: %s", d.Name, i, f.Line, f.Token, f.Cause))
		}
	}
	m.applyNotes(d.Notes)
	m.settleLayout()
	return m
}

func (m *Machine) settleLayout() {
	d := m.Dialect
	for _, word := range m.boot.words {
		word.Hidden = true
		delete(m.byXT, word.XT)
	}
	m.boot, m.Notices = nil, nil
	if d.Here != 0 {
		if m.Mem.Here() > d.Here {
			panic(d.Name + ": the source does not fit below Here")
		}
		m.Store(hereAddr, Cell(d.Here))
	}
	m.fence = m.Mem.Here()
	m.reader = m.Find(d.Reader)
	m.caps = m.Address(d.Caps)
	m.Layout = Layout{Base: m.Address("BASE"), DPL: m.Address(d.DPL), HoldPointer: m.Address(d.Hold.Pointer), aboveHere: d.Hold.AboveHere}
	m.Layout.AddressRegister = m.Address(d.AddressRegister)
	if d.Hold.AboveHere == 0 {
		m.Layout.holdBottom, m.Layout.holdTop = m.Address(d.Hold.Bottom), m.Address(d.Hold.Top)
	}
	_, top := m.Layout.HoldBounds(&m.Mem)
	m.Store(m.Layout.HoldPointer, Cell(top))
}

// Address is the body of the system's own word with this name, whatever a
// program has defined since; zero if there is none.
func (m *Machine) Address(name string) Addr {
	for word := m.names[m.key(name)]; word != nil; word = word.older {
		if word.System {
			return word.Body
		}
	}
	return 0
}

func (m *Machine) adopt(offered, name string) *Word {
	b := m.boot.offered[offered]
	if b == nil {
		m.Fail("no primitive is called %s", offered)
	}
	word := m.Create(name, Primitive)
	m.embody(word, b)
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
			m.adopt(name, name)
		}
	})
	m.OfferToSource("PRIMITIVE", func(m *Machine) {
		offered := m.RequireName()
		m.readEffect(m.adopt(offered, m.RequireName()))
	})
	m.OfferToSource("FIXED", func(m *Machine) {
		word := m.DefineVariable()
		word.Body = Addr(m.Pop())
		word.instr.arg = Cell(word.Body)
	})
	m.OfferToSource("COMPILE-ONLY", func(m *Machine) { m.Latest().CompileOnly = true })
}
