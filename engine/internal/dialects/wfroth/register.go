package wfroth

import (
	"fmt"
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Addresses do not pass through the stack in wfroth. Naming a variable loads
// the A register, and the words that fetch and store go where A points.

const (
	registerName = "A"
	// registerAddr holds A, in memory so that stepping back restores it.
	registerAddr forth.Addr = 0x140
)

// showRegister gives A, and the variable or the place in the picture that it points at.
func showRegister(m *forth.Machine, mem *forth.Memory) string {
	a := mem.Cell(registerAddr)
	at := mem.Addr(a)
	bottom, top := m.Layout.HoldBounds(mem)
	switch variable := m.VariableAt(at); {
	case variable != nil:
		return fmt.Sprintf("%d = %s", a, variable.Name)
	case at == top:
		return fmt.Sprintf("%d = PAD", a)
	case bottom <= at && at < top:
		return fmt.Sprintf("%d = PAD-%d", a, top-at)
	}
	return strconv.FormatUint(uint64(a), 10)
}

// target is where A points, checked for an access of the given size.
func target(m *forth.Machine, bytes forth.Addr) forth.Addr {
	a := m.Mem.Cell(registerAddr)
	if a == 0 {
		m.Fail("the A register holds no address. wfroth fetches and stores through A, not the stack: " +
			"name a variable first, or use >A")
	}
	return m.Check(a, forth.Cell(bytes))
}

func targetCell(m *forth.Machine) forth.Addr { return target(m, m.Width.Bytes()) }

// defineVariable reads a name and makes a word that points A at the cells.
func defineVariable(m *forth.Machine, cells ...forth.Cell) {
	word := m.DefineVariable(cells...)
	word.Effect, word.Summary = "--", "A variable: it puts its address in the A register, and nothing on the stack."
	word.Does = "{word} puts its address, {$A:u}, in A."
	m.Behave(word, func(m *forth.Machine) { m.Store(registerAddr, forth.Cell(word.Body)) })
}

func installRegister(m *forth.Machine) {
	// Explanations find the register by name; programs cannot, so A stays a hex digit.
	register := m.Create(registerName, forth.Variable)
	register.Body, register.Hidden = registerAddr, true

	const defined = "{source} adds a word to the dictionary."
	m.Offer([]forth.Builtin{
		{Name: "VARIABLE", Effect: `"name" --`,
			Summary: "Makes a word that points the A register at one cell, which starts as zero.",
			Does:    defined,
			Run:     func(m *forth.Machine) { defineVariable(m, 0) }},
		{Name: "CREATE", Effect: `"name" --`,
			Summary: "Makes a word that points the A register at the space after it.",
			Does:    defined,
			Run:     func(m *forth.Machine) { defineVariable(m) }},
		{Name: ">A", Effect: "addr --",
			Summary: "Our addition, which moves an address from the stack to the A register.",
			Does:    "{word} {0?points A at {$A:a}|leaves A with no address}.",
			Run:     func(m *forth.Machine) { m.Store(registerAddr, m.Pop()) }},
		{Name: "A>", Effect: "-- addr", Gives: "address from A:a",
			Summary: "Copies the A register to the stack.",
			Does:    "{word} copies {>0:u} from A to the stack.",
			Run:     func(m *forth.Machine) { m.Push(m.Mem.Cell(registerAddr)) }},
		{Name: "A+", Effect: "--",
			Summary: "Our addition, which moves the A register on by one byte.",
			Does:    "{word} moves A on to {$A:a}.",
			Run:     func(m *forth.Machine) { m.Store(registerAddr, m.Mem.Cell(registerAddr)+1) }},
		{Name: "@", Effect: "-- x", Roles: forth.Fetches, Gives: "fetched",
			Summary: "Fetches the cell that the A register points at.",
			Does:    "{word} fetches {>0} from {$A:a}, where A points.",
			Run:     func(m *forth.Machine) { m.Push(m.Mem.Cell(targetCell(m))) }},
		{Name: "!", Effect: "x --",
			Summary: "Stores a cell where the A register points.",
			Does:    "{word} stores {0} in {$A:a}, where A points.",
			Run:     func(m *forth.Machine) { m.Store(targetCell(m), m.Pop()) }},
		{Name: "+!", Effect: "n --",
			Summary: "Adds n to the cell that the A register points at.",
			Does:    "{word} adds {0:n} to {$A:a}, which now holds {$A:cell}.{wrap $A:cell = {$A:was} + {0:n}}",
			Run: func(m *forth.Machine) {
				at := targetCell(m)
				m.Store(at, m.Mem.Cell(at)+m.Pop())
			}},
		{Name: "C@", Effect: "-- char", Roles: forth.FetchesChar, Gives: "character:c",
			Summary: "Fetches the byte that the A register points at.",
			Does:    "{word} fetches {>0?{>0:c}, code {>0:u},|a zero byte} from {$A:a}, where A points.",
			Run:     func(m *forth.Machine) { m.Push(forth.Cell(m.Mem.Byte(target(m, 1)))) }},
		{Name: "C!", Effect: "char --",
			Summary: "Stores the low byte of a cell where the A register points.",
			Does:    "{word} stores {0?{0:c}|a zero byte} at {$A:a}, where A points.{wrap 0:byte = {0}}",
			Run:     func(m *forth.Machine) { m.StoreByte(target(m, 1), byte(m.Pop())) }},
	}...)
}
