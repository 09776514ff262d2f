package forth

import (
	"bytes"
	"encoding/binary"
)

// The machine's own part of memory. A dialect may fix variables of its own in
// the gaps, and its dictionary starts above all of these.
const (
	stateAddr      Addr = 0x100
	hereAddr       Addr = 0x108
	toInAddr       Addr = 0x110
	spanAddr       Addr = 0x1F0
	lineLengthAddr Addr = 0x1F8
	tokenBuffer    Addr = 0x200
	stringRing     Addr = 0x1000
	stringRingSize      = 0x1000
	lineBuffer     Addr = 0x2000
	lineBufferSize      = 0xC00
	lineReturn     Addr = 0x2FF0 // where a word called from the typed line returns
	numberReturn   Addr = 0x2FF8 // where the dialect's number reader returns
	dictionaryBase Addr = 0x3000

	// wideMemory is the size of memory when cells could address more than 64 KiB.
	wideMemory = 256 << 10
	// slack lets every access move eight bytes, whatever the width.
	slack = 8
)

// Memory is a machine's bytes, little-endian. Reads outside it give zero.
type Memory struct {
	Width Width
	bytes []byte
	// A program may use the addresses from lowest to just below end.
	lowest, end Cell
	ringUsed    Addr // how much of the string ring is taken
}

func newMemory(w Width) Memory {
	// The lowest addresses of a wide machine are out of bounds, so that a null pointer is caught.
	lowest, end := Cell(stateAddr), Cell(wideMemory)
	if w == 16 {
		lowest, end = 0, 1<<16
	}
	return Memory{Width: w, bytes: make([]byte, end+slack), lowest: lowest, end: end}
}

// Size is the number of addresses.
func (mem *Memory) Size() Addr { return Addr(len(mem.bytes) - slack) }

// Clone is an independent copy.
func (mem *Memory) Clone() *Memory {
	clone := *mem
	clone.bytes = bytes.Clone(mem.bytes)
	return &clone
}

// usable reports whether a program may use the address.
func (mem *Memory) usable(a Cell) bool { return a >= mem.lowest && a < mem.end }

// Equal reports whether both hold the same bytes.
func (mem *Memory) Equal(other *Memory) bool { return bytes.Equal(mem.bytes, other.bytes) }

// Cell reads the cell at a.
func (mem *Memory) Cell(a Addr) Cell {
	if a >= mem.Size() {
		return 0
	}
	return Cell(binary.LittleEndian.Uint64(mem.bytes[a:])) & mem.Width.Mask()
}

// Byte reads the byte at a.
func (mem *Memory) Byte(a Addr) byte { return byte(mem.Cell(a)) }

// Text reads up to n bytes from a.
func (mem *Memory) Text(a, n Addr) string {
	a = min(a, mem.Size())
	return string(mem.bytes[a : a+min(n, mem.Size()-a)])
}

// Here is the first free address of the dictionary.
func (mem *Memory) Here() Addr { return mem.Addr(mem.Cell(hereAddr)) }

// Addr reads c as an address; one that is too large becomes [Memory.Size].
func (mem *Memory) Addr(c Cell) Addr { return Addr(min(c, Cell(mem.Size()))) }

// Apply makes the change, or takes it back if it was the last one made there.
func (mem *Memory) Apply(c Change) {
	at := mem.bytes[c.Addr:]
	binary.LittleEndian.PutUint64(at, binary.LittleEndian.Uint64(at)^c.Flip)
}

// Check stops the run unless the n bytes at c are in memory.
func (m *Machine) Check(c, n Cell) Addr {
	if size := Cell(m.Mem.Size()); n > 0 && (c < m.Mem.lowest || c >= size || n > size-c) {
		m.failAddress(c, n)
	}
	return m.Mem.Addr(c)
}

// Store writes the cell at a.
func (m *Machine) Store(a Addr, c Cell) { m.write(a, uint64(c), uint64(m.Width.Mask())) }

// StoreByte writes the byte at a.
func (m *Machine) StoreByte(a Addr, b byte) { m.write(a, uint64(b), 0xFF) }

// StoreText copies s into memory at a.
func (m *Machine) StoreText(a Addr, s string) {
	m.Check(Cell(a), Cell(len(s)))
	m.Charge(len(s) / 8)
	if !m.Journaling {
		copy(m.Mem.bytes[a:], s)
		return
	}
	for ; s != ""; a += 8 {
		var chunk [8]byte
		n := copy(chunk[:], s)
		m.write(a, binary.LittleEndian.Uint64(chunk[:]), ^uint64(0)>>(64-8*n))
		s = s[n:]
	}
}

func (m *Machine) write(a Addr, value, mask uint64) {
	m.Check(Cell(a), 1)
	change := Change{a, (binary.LittleEndian.Uint64(m.Mem.bytes[a:]) ^ value) & mask}
	m.Mem.Apply(change)
	m.journal.record(change)
}

// Transient copies s to a scratch area that later strings reuse in rotation.
func (m *Machine) Transient(s string) Addr {
	if len(s) > stringRingSize/2 {
		m.Fail("this string is %d bytes long, and the limit outside a definition is %d", len(s), stringRingSize/2)
	}
	at := m.Mem.reserveInRing(Addr(len(s)))
	m.StoreText(at, s)
	return at
}

func (mem *Memory) reserveInRing(size Addr) Addr {
	if mem.ringUsed+size > stringRingSize {
		mem.ringUsed = 0
	}
	at := stringRing + mem.ringUsed
	mem.ringUsed += size
	return at
}
