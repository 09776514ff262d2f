package forth

// dictionaryMargin keeps room above HERE for the word buffer, the hold area and PAD.
const dictionaryMargin = 1024

// maxEntries bounds the words and instructions made in one machine's life,
// since FORGET frees addresses but the history still refers to the rest.
const maxEntries = 1 << 18

// Allot moves HERE by n bytes and returns where it was.
func (m *Machine) Allot(n int64) Addr {
	here := m.Mem.Here()
	free := int64(m.Mem.Size()) - dictionaryMargin - int64(here)
	switch {
	case n > free:
		m.FailFor(LacksSpace, 0,
			"the dictionary is full: %d bytes were asked for, and %d are free", n, max(0, free))
	case n < int64(m.dictionary.systemEnd)-int64(here):
		m.Fail("giving back %d bytes would move HERE into the system's own words", uint64(-n))
	}
	m.Store(hereAddr, Cell(int64(here)+n))
	return here
}

// Comma appends a cell to the dictionary.
func (m *Machine) Comma(c Cell) { m.Store(m.Allot(int64(m.Width.Bytes())), c) }

// Align moves HERE to a cell boundary. The 16-bit systems never do.
func (m *Machine) Align() {
	if size := m.Width.Bytes(); size > 2 {
		m.Allot(int64(-m.Mem.Here() % size))
	}
}

// Create lays down a header: a link, the counted name and a code field. The
// new word pushes the address of its body until something changes that.
func (m *Machine) Create(name string, kind WordKind) *Word {
	if len(m.dictionary.words) >= maxEntries {
		m.FailFor(LacksSpace, 0,
			"the dictionary is full: %d words have been defined", len(m.dictionary.words))
	}
	name = m.Fold(name)
	word := &Word{
		Name:   name,
		Kind:   kind,
		System: m.boot != nil,
		start:  m.Mem.Here(),
		index:  codeIndex(len(m.dictionary.words)),
	}
	m.Align()
	if len(m.dictionary.words) > 0 {
		m.Comma(Cell(m.Latest().start))
	}
	if m.boot == nil {
		m.StoreText(m.Allot(int64(1+len(name))), string([]byte{byte(len(name))})+name)
		m.Align()
	}
	word.XT = m.Mem.Here()
	m.Comma(Cell(kind))
	word.Body = m.Mem.Here()
	word.instr = instr{op: opLiteral, arg: Cell(word.Body)}
	m.dictionary.add(word)
	return word
}

// Behave makes word run a Go function.
func (m *Machine) Behave(word *Word, run func(*Machine)) {
	word.instr = instr{op: opNative, to: m.code.addNative(run)}
}

// Forget removes word and everything defined after it.
func (m *Machine) Forget(word *Word) {
	if word.System {
		m.Fail("%s belongs to the system and cannot be forgotten", word.Name)
	}
	m.Charge(len(m.dictionary.words) - int(word.index))
	m.dictionary.forget(word)
	m.Store(hereAddr, Cell(word.start))
}
