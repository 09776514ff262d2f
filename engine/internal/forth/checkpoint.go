package forth

import (
	"bytes"
	"slices"
)

// Checkpoint is a machine's state between two inputs. Restoring one is far
// quicker than booting again.
type Checkpoint struct {
	pages      [][]byte
	data       []Cell
	code       codeIndex
	natives    int
	dictionary dictionaryState
	ringUsed   Addr
	typing     func()
}

// dictionaryState describes each of the program's own words. Besides that, only
// the newest word can change once it is made.
type dictionaryState struct {
	entries []entryState
	latest  Word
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
		code: m.code.next(), natives: len(m.code.natives),
		dictionary: m.dictionary.save(), ringUsed: m.Mem.ringUsed,
	}
	if typing, ok := m.Typing.(Rewinder); ok {
		saved.typing = typing.Checkpoint()
	}
	return saved
}

// Restore goes back to a checkpoint of this machine, and spoils any made since.
func (m *Machine) Restore(saved *Checkpoint) {
	m.dictionary.restore(saved.dictionary)
	m.code.truncate(saved.code, saved.natives)
	for i, page := range saved.pages {
		copy(m.Mem.bytes[i*pageSize:], page)
	}
	m.data.replace(saved.data)
	m.returns.replace(nil)
	m.Mem.ringUsed = saved.ringUsed
	m.compiler.abandon()
	if saved.typing != nil {
		saved.typing()
	}
}

// Detach gives a copy of the machine that keeps its memory, stacks, journal and
// fault when this one goes on. The copy is only for looking at.
func (m *Machine) Detach() *Machine {
	detached := *m
	detached.Mem = *m.Mem.Clone()
	detached.dictionary.words = slices.Clone(m.dictionary.words)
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

func (d *dictionary) save() dictionaryState {
	saved := dictionaryState{latest: *d.Latest()}
	for _, word := range d.ownWords() {
		saved.entries = append(saved.entries, entryState{word.Hidden, d.byXT[word.XT] == word})
	}
	return saved
}

func (d *dictionary) restore(saved dictionaryState) {
	d.unlinkOwnWords()
	d.words = d.words[:saved.latest.index+1]
	*d.Latest() = saved.latest
	d.linkOwnWords(saved.entries)
}

// ownWords is the words that did not come with the dialect, oldest first.
func (d *dictionary) ownWords() []*Word {
	first := len(d.words)
	for first > 0 && !d.words[first-1].System {
		first--
	}
	return d.words[first:]
}

func (d *dictionary) unlinkOwnWords() {
	for _, word := range d.ownWords() {
		delete(d.byXT, word.XT)
		older := word.older
		for older != nil && !older.System {
			older = older.older
		}
		if older == nil {
			delete(d.names, d.key(word.Name))
		} else {
			d.names[d.key(word.Name)] = older
		}
	}
}

func (d *dictionary) linkOwnWords(entries []entryState) {
	for i, word := range d.ownWords() {
		word.Hidden = entries[i].hidden
		if entries[i].executable {
			d.byXT[word.XT] = word
		}
		if !word.Hidden {
			d.names[d.key(word.Name)] = word
		}
	}
}
