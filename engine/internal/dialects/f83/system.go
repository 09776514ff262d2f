package f83

import (
	"math/bits"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// stackBase is where the stack's copy starts, growing downwards.
const stackBase = 0xFF00

func systemWords(m *forth.Machine) []forth.Builtin {
	const (
		oneVocabulary = "forthnum has only one vocabulary"
		anyAddress    = "the 8086 can use a cell at any address"
	)
	return []forth.Builtin{
		countingCR(m),
		{Name: "FLIP", Effect: "u1 -- u2", Gives: "bytes swapped:u",
			Summary: "Swaps the two bytes of a cell.",
			Does:    "With its two bytes swapped, {0:u} is {>0:u}.",
			Run: forth.Unary(func(_ forth.Width, x forth.Cell) forth.Cell {
				return forth.Cell(bits.ReverseBytes16(uint16(x)))
			})},
		{Name: "SP@", Effect: "-- addr", Gives: "copy of the stack:a",
			Summary: "The address of the top cell of the stack, with deeper cells above it. " +
				"Here it is a copy, so storing there does not change the stack.",
			Does: "{word} copies the stack to memory, and pushes {>0:u}, the address of its top.",
			Run:  copyStack},
		idle("FORTH", "Chooses the main vocabulary", oneVocabulary),
		idle("DEFINITIONS", "Sends new words to the chosen vocabulary", oneVocabulary),
		idle("ONLY", "Cuts down the list of vocabularies to search", oneVocabulary),
		idle("ALSO", "Makes room in the list of vocabularies to search", oneVocabulary),
		idle("ALIGN", "Readies HERE for a cell", anyAddress),
		idle("EVEN", "Readies an address for a cell", anyAddress),
		idle("PAUSE", "Gives other tasks a turn", "forthnum runs only one task"),
	}
}

// idle is a word that listings name, but that has no work to do here.
func idle(name, purpose, reason string) forth.Builtin {
	return forth.Builtin{
		Name: name, Effect: "--",
		Summary: purpose + ". It changes nothing, because " + reason + ".",
		Does:    "{word} changes nothing, because " + reason + ".",
		Run:     func(*forth.Machine) {},
	}
}

// countingCR is a CR that keeps #OUT and #LINE. Nothing else resets #OUT, not even 10 EMIT.
func countingCR(m *forth.Machine) forth.Builtin {
	cr := m.Offered("CR")
	newLine := cr.Run
	cr.Run = func(m *forth.Machine) {
		newLine(m)
		countLine(m)
	}
	return cr
}

func countLine(m *forth.Machine) {
	lines := m.Address("#LINE")
	m.Store(lines, m.Mem.Cell(lines)+1)
	m.Store(m.Address("#OUT"), 0)
}

func copyStack(m *forth.Machine) {
	cells := m.Data()
	size := m.Width.Bytes()
	at := stackBase - forth.Addr(len(cells))*size
	if _, pad := m.Layout.HoldBounds(&m.Mem); at < pad {
		m.Fail("the dictionary has grown into the place where SP@ shows the stack")
	}
	m.Charge(len(cells))
	for i, cell := range cells {
		m.Store(stackBase-forth.Addr(i+1)*size, cell)
	}
	m.Push(forth.Cell(at))
}
