package forth

import "strings"

// PopAddr takes an address off the data stack, checking the cells that start there.
func (m *Machine) PopAddr(cells int) Addr {
	return m.Check(m.Pop(), Cell(cells)*Cell(m.Width.Bytes()))
}

// FetchCells pushes cells from memory; the one at the lowest address ends on top.
func (m *Machine) FetchCells(at Addr, count int) {
	for i := count - 1; i >= 0; i-- {
		m.Push(m.Mem.Cell(at + Addr(i)*m.Width.Bytes()))
	}
}

// StoreCells is the inverse of [Machine.FetchCells].
func (m *Machine) StoreCells(at Addr, count int) {
	m.need(count)
	for i := range Addr(count) {
		m.Store(at+i*m.Width.Bytes(), m.Pop())
	}
}

func (m *Machine) fill(c byte) {
	n := m.Pop()
	m.StoreText(m.Check(m.Pop(), n), strings.Repeat(string([]byte{c}), int(n)))
}

// copyBytes copies one byte at a time, upwards (+1) or downwards (-1), so that
// overlapping areas smear as they do on a real system; 0 copies them whole.
func copyBytes(direction int) func(*Machine) {
	return func(m *Machine) {
		n := m.Pop()
		to := m.Check(m.Pop(), n)
		from := m.Check(m.Pop(), n)
		m.Charge(int(n))
		text := []byte(m.Mem.Text(from, Addr(n)))
		if gap := int(to) - int(from); direction > 0 && gap > 0 {
			for i := gap; i < len(text); i++ {
				text[i] = text[i-gap]
			}
		} else if direction < 0 && gap < 0 {
			for i := len(text) + gap - 1; i >= 0; i-- {
				text[i] = text[i-gap]
			}
		}
		m.StoreText(to, string(text))
	}
}

func memoryWords() []Builtin {
	const copied = "{word} copies {0:u#byte} from {2:a} to {1:a}."
	address := func(name, summary string, at Addr) Builtin {
		return Builtin{Name: name, Effect: "-- addr", op: opLiteral, arg: int64(at), Gives: "address of " + name + ":a",
			Summary: summary,
			Does:    "{word} pushes its address, {>0:u}."}
	}
	return []Builtin{
		{Name: "@", Effect: "addr -- x", op: opFetch, Roles: Fetches, Gives: "fetched",
			Summary: "Fetches the cell at an address.",
			Does:    "{word} fetches {>0} from {0:a}."},
		{Name: "!", Effect: "x addr --", Roles: Stores, op: opStore,
			Summary: "Stores a cell at an address.",
			Does:    "{word} stores {1} in {0:a}."},
		{Name: "+!", Effect: "n addr --", op: opAddStore,
			Summary: "Adds n to the cell at an address.",
			Does:    "{word} adds {1:n} to {0:a}, which now holds {0:cell}.{wrap 0:cell = {0:was} + {1:n}}"},
		{Name: "C@", Effect: "addr -- char", op: opFetchByte, Roles: FetchesChar, Gives: "character:c",
			Summary: "Fetches the byte at an address.",
			Does:    "{word} fetches {>0:c}, code {>0:u}, from {0:a}."},
		{Name: "C!", Effect: "char addr --", op: opStoreByte,
			Summary: "Stores the low byte of a cell at an address.",
			Does:    "{word} stores {1:c} at {0:a}.{wrap 1:byte = {1}}"},
		{Name: "2@", Effect: "addr -- d", Gives: "fetched:d",
			Summary: "Fetches two cells; the first in memory ends on top.",
			Does:    "{word} fetches {>0:d} from {0:a}.",
			Run:     func(m *Machine) { m.FetchCells(m.PopAddr(2), 2) }},
		{Name: "2!", Effect: "d addr --",
			Summary: "Stores two cells, the top one first.",
			Does:    "{word} stores {1:double} in {0:a}.",
			Run:     func(m *Machine) { m.StoreCells(m.PopAddr(2), 2) }},
		{Name: "ON", Effect: "addr --",
			Summary: "Stores true at an address.",
			Does:    "{word} stores {0:cell} in {0:a}.",
			Run:     func(m *Machine) { m.Store(m.PopAddr(1), m.cpu.truth) }},
		{Name: "OFF", Effect: "addr --",
			Summary: "Stores zero at an address.",
			Does:    "{word} stores 0 in {0:a}.",
			Run:     func(m *Machine) { m.Store(m.PopAddr(1), 0) }},
		{Name: "FILL", Effect: "addr len char --",
			Summary: "Stores one character in len bytes.",
			Does:    "{word} stores {0:c} in {1:u#byte} from {2:a}.{wrap 0:byte = {0}}",
			Run:     func(m *Machine) { m.fill(byte(m.Pop())) }},
		{Name: "ERASE", Effect: "addr len --",
			Summary: "Stores zero in len bytes.",
			Does:    "{word} clears {0:u#byte} from {1:a}.",
			Run:     func(m *Machine) { m.fill(0) }},
		{Name: "BLANK", Effect: "addr len --",
			Summary: "Stores a space in len bytes.",
			Does:    "{word} blanks {0:u#byte} from {1:a}.",
			Run:     func(m *Machine) { m.fill(' ') }},
		{Name: "CMOVE", Effect: "from to len --",
			Summary: "Copies bytes, lowest address first.",
			Does:    copied,
			Run:     copyBytes(1)},
		{Name: "CMOVE>", Effect: "from to len --",
			Summary: "Copies bytes, highest address first.",
			Does:    copied,
			Run:     copyBytes(-1)},
		{Name: "MOVE", Effect: "from to len --",
			Summary: "Copies bytes, even between areas that overlap.",
			Does:    copied,
			Run:     copyBytes(0)},
		{Name: "HERE", Effect: "-- addr", op: opValue, arg: int64(hereAddr), Gives: "{0=here?|old }HERE:a",
			Summary: "The first free address after the dictionary.",
			Does:    "The dictionary ends at {>0:u}."},
		{Name: "ALLOT", Effect: "n --",
			Summary: "Reserves n bytes at HERE.",
			Does:    "{word} moves HERE by {0:n#byte}.",
			Run:     func(m *Machine) { m.Allot(m.PopSigned()) }},
		{Name: ",", Effect: "x --",
			Summary: "Appends a cell to the dictionary.",
			Does:    "{word} appends {0} to the dictionary.",
			Run:     func(m *Machine) { m.Comma(m.Pop()) }},
		{Name: "C,", Effect: "char --",
			Summary: "Appends a byte to the dictionary.",
			Does:    "{word} appends the byte {0:byte} to the dictionary.{wrap 0:byte = {0}}",
			Run:     func(m *Machine) { m.StoreByte(m.Allot(1), byte(m.Pop())) }},
		{Name: "ALIGN", Effect: "--",
			Summary: "Moves HERE to a cell boundary.",
			Does:    "{word} moves HERE to a cell boundary.",
			Run:     (*Machine).Align},
		{Name: "ALIGNED", Effect: "addr1 -- addr2", Gives: "address:a",
			Summary: "Rounds an address up to a cell boundary.",
			Does:    "{0:u} {>0:u<@0:u?has no boundary above it, so it wraps|rounds up} to {>0:u}.",
			Run:     Unary(func(w Width, a Cell) Cell { return a + -a%Cell(w.Bytes()) })},
		{Name: "CELLS", Effect: "n1 -- n2", Roles: SingleOperands, Gives: "bytes",
			Summary: "The size of n1 cells in bytes.",
			Does:    "The size of {0#cell} in bytes is {value >0 = {0} × {bytes}}.",
			Run:     Unary(func(w Width, n Cell) Cell { return n * Cell(w.Bytes()) })},
		{Name: "CELL+", Effect: "addr1 -- addr2", Gives: "address:a",
			Summary: "Steps an address to the next cell.",
			Does:    "The cell after {0:u} is at {value >0:u = {0:u} + {bytes}}.",
			Run:     Unary(func(w Width, a Cell) Cell { return a + Cell(w.Bytes()) })},
		{Name: "UNUSED", Effect: "-- u", Gives: "free bytes:u",
			Summary: "The free space in the dictionary.",
			Does:    "{>0#byte is|bytes are} free.",
			Run:     func(m *Machine) { m.Push(Cell(m.Mem.Size() - dictionaryMargin - m.Mem.Here())) }},
		address("STATE", "A variable that is true while compiling.", stateAddr),
		address("DP", "A variable that holds HERE.", hereAddr),
		address(">IN", "A variable holding how far along its line the interpreter is.", toInAddr),
	}
}
