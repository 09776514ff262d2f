package forth

import (
	"bytes"
	"slices"
)

// Checkpoint is a machine's state between two inputs. Restoring one is far
// quicker than booting again.
type Checkpoint struct {
	pages         [][]byte
	data          []Cell
	code, natives int
	// entries describes each of the program's own words. Besides those, only
	// the newest word can change once it is made.
	entries  []entryState
	latest   Word
	ringUsed Addr
	typing   func()
}

type entryState struct{ hidden, executable bool }

// Rewinder is a [Typing] that keeps state between inputs.
type Rewinder interface {
	// Checkpoint gives a function that puts the present state back.
	Checkpoint() (restore func())
}

// Checkpoint saves the state of a machine that is not inside a definition. It
// shares the pages of memory that have not changed since earlier, which may be nil.
func (m *Machine) Checkpoint(earlier *Checkpoint) *Checkpoint {
	saved := &Checkpoint{
		pages: m.Mem.pages(earlier), data: slices.Clone(m.Data()),
		code: len(m.code), natives: len(m.natives),
		latest: *m.Latest(), ringUsed: m.ringUsed,
	}
	for _, word := range m.ownWords() {
		saved.entries = append(saved.entries, entryState{word.Hidden, m.byXT[word.XT] == word})
	}
	if typing, ok := m.Typing.(Rewinder); ok {
		saved.typing = typing.Checkpoint()
	}
	return saved
}

// Restore goes back to a checkpoint of this machine, and spoils any made since.
func (m *Machine) Restore(saved *Checkpoint) {
	m.unlinkOwnWords()
	m.words = m.words[:saved.latest.index+1]
	m.code, m.sites = m.code[:saved.code], m.sites[:saved.code]
	m.natives = m.natives[:saved.natives]
	*m.Latest() = saved.latest
	m.linkOwnWords(saved.entries)

	for i, page := range saved.pages {
		copy(m.Mem.bytes[i*pageSize:], page)
	}
	m.sp = copy(m.data[:], saved.data)
	m.rp, m.ringUsed = 0, saved.ringUsed
	m.defining, m.control = nil, nil
	if saved.typing != nil {
		saved.typing()
	}
}

// Detach gives a copy of the machine that keeps its memory, stacks, journal and
// fault when this one goes on. The copy is only for looking at.
func (m *Machine) Detach() *Machine {
	detached := *m
	detached.Mem = *m.Mem.Clone()
	detached.words = slices.Clone(m.words)
	m.Journal = nil
	return &detached
}

const pageSize = 1024

func (mem *Memory) pages(earlier *Checkpoint) [][]byte {
	pages := slices.Collect(slices.Chunk(mem.bytes, pageSize))
	for i, page := range pages {
		if earlier != nil && bytes.Equal(page, earlier.pages[i]) {
			pages[i] = earlier.pages[i]
		} else {
			pages[i] = bytes.Clone(page)
		}
	}
	return pages
}

// ownWords is the words that did not come with the dialect, oldest first.
func (m *Machine) ownWords() []*Word {
	first := len(m.words)
	for first > 0 && !m.words[first-1].System {
		first--
	}
	return m.words[first:]
}

// ownCode is the index of the first instruction that did not come with the dialect.
func (m *Machine) ownCode() int {
	first := len(m.code)
	for m.sites[first-1] != nil && !m.sites[first-1].Owner.System {
		first--
	}
	return first
}

func (m *Machine) unlinkOwnWords() {
	for _, word := range m.ownWords() {
		delete(m.byXT, word.XT)
		older := word.older
		for older != nil && !older.System {
			older = older.older
		}
		if older == nil {
			delete(m.names, m.key(word.Name))
		} else {
			m.names[m.key(word.Name)] = older
		}
	}
	for _, in := range m.code[m.ownCode():] {
		if in.mayCall() {
			m.codeAt[in.arg] = 0
		}
	}
}

func (m *Machine) linkOwnWords(entries []entryState) {
	for i, word := range m.ownWords() {
		word.Hidden = entries[i].hidden
		if entries[i].executable {
			m.byXT[word.XT] = word
		}
		if !word.Hidden {
			m.names[m.key(word.Name)] = word
		}
	}
	m.allowReturns(m.ownCode())
}
