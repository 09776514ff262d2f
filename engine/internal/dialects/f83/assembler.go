package f83

import (
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// This is just enough of an 8086, in F83's postfix notation, to assemble and
// run DIGIT one instruction at a time. The registers live in memory, so that
// stepping back restores them.

const (
	axAddr forth.Addr = 0x140 + 2*iota
	dxAddr
	carryAddr   // the last subtraction went below zero, unsigned
	greaterAddr // its first operand was the greater, signed
)

func registerGauges() []forth.Gauge {
	gauge := func(name string, read func(*forth.Memory) int) forth.Gauge {
		return forth.Gauge{Name: name, Within: "DIGIT", Read: func(_ *forth.Machine, mem *forth.Memory) string {
			return strconv.Itoa(read(mem))
		}}
	}
	return []forth.Gauge{
		gauge("AX", func(mem *forth.Memory) int { return int(mem.Cell(axAddr)) }),
		gauge("AL", func(mem *forth.Memory) int { return int(mem.Byte(axAddr)) }),
		gauge("DX", func(mem *forth.Memory) int { return int(mem.Cell(dxAddr)) }),
		gauge("carry", func(mem *forth.Memory) int { return int(mem.Cell(carryAddr)) }),
	}
}

// operand is a register, or a number if at is zero.
type operand struct {
	at     forth.Addr
	isByte bool
	value  forth.Cell
}

func (o operand) get(m *forth.Machine) forth.Cell {
	switch {
	case o.at == 0:
		return o.value
	case o.isByte:
		return forth.Cell(m.Mem.Byte(o.at))
	}
	return m.Mem.Cell(o.at)
}

func (o operand) set(m *forth.Machine, c forth.Cell) {
	if o.isByte {
		m.StoreByte(o.at, byte(c))
	} else {
		m.Store(o.at, c)
	}
}

type assembler struct {
	labels map[string]forth.Label
	skip   *forth.Label // where the open IF goes when its condition fails
}

func installAssembler(m *forth.Machine) {
	// Explanations find the registers by name; programs cannot.
	for i, name := range []string{"AX", "DX", "CARRY", "GREATER"} {
		register := m.Create(name, forth.Variable)
		register.Body, register.Hidden = axAddr+2*forth.Addr(i), true
	}
	a := &assembler{labels: map[string]forth.Label{}}
	m.OfferToSource("CODE", a.assemble)
	m.OfferToSource("LABEL", func(m *forth.Machine) {
		a.assemble(m)
		m.Behave(m.Latest(), func(m *forth.Machine) {
			m.Fail("FAIL is a piece of DIGIT's machine code, not a word to run")
		})
	})
}

func (a *assembler) assemble(m *forth.Machine) {
	word := m.BeginDefinition(m.RequireName(), forth.Code)
	a.labels[word.Name] = m.NextLabel()
	for {
		line := m.ReadInstruction()
		switch line {
		case "END-CODE":
			m.EndDefinition()
			return
		case "THEN":
			*a.skip = m.NextLabel()
		default:
			m.CompileAction(forth.Builtin{Loose: true, Run: a.instruction(m, strings.Fields(line))})
		}
	}
}

func (a *assembler) instruction(m *forth.Machine, fields []string) func(*forth.Machine) {
	operands := parseOperands(fields[:len(fields)-1])
	jumpIf := func(carry forth.Cell) func(*forth.Machine) {
		target := a.labels[fields[0]]
		return func(m *forth.Machine) {
			if m.Mem.Cell(carryAddr) == carry {
				m.Jump(target)
			}
		}
	}
	switch mnemonic := fields[len(fields)-1]; mnemonic {
	case "POP":
		return func(m *forth.Machine) { operands[0].set(m, m.Pop()) }
	case "PUSH":
		return func(m *forth.Machine) { m.Push(operands[0].get(m)) }
	case "MOV":
		return func(m *forth.Machine) { operands[1].set(m, operands[0].get(m)) }
	case "CMP":
		return func(m *forth.Machine) { subtract(m, operands[1], operands[0]) }
	case "SUB":
		return func(m *forth.Machine) { operands[1].set(m, subtract(m, operands[1], operands[0])) }
	case "JB":
		return jumpIf(1)
	case "JAE":
		return jumpIf(0)
	case "IF":
		target := new(forth.Label)
		a.skip = target
		return func(m *forth.Machine) {
			if m.Mem.Cell(greaterAddr) == 0 {
				m.Jump(*target)
			}
		}
	case "1PUSH", "2PUSH":
		return func(m *forth.Machine) {
			if mnemonic == "2PUSH" {
				m.Push(m.Mem.Cell(dxAddr))
			}
			m.Push(m.Mem.Cell(axAddr))
			m.LeaveCode()
		}
	}
	m.Fail("the assembler does not know this instruction")
	return nil
}

func parseOperands(fields []string) []operand {
	var operands []operand
	for i, field := range fields {
		n, err := strconv.Atoi(field)
		switch {
		case i > 0 && fields[i-1] == "ASCII":
			operands = append(operands, operand{value: forth.Cell(field[0])})
		case field == "AX" || field == "AL":
			operands = append(operands, operand{at: axAddr, isByte: field == "AL"})
		case field == "DX" || field == "DL":
			operands = append(operands, operand{at: dxAddr, isByte: field == "DL"})
		case field == "TRUE":
			operands = append(operands, operand{value: 0xFFFF})
		case err == nil:
			operands = append(operands, operand{value: forth.Cell(n)})
		}
	}
	return operands
}

// subtract gives to - from and sets the flags.
func subtract(m *forth.Machine, to, from operand) forth.Cell {
	x, y := to.get(m), from.get(m)
	width := forth.Width(16)
	if to.isByte {
		width = 8
	}
	setFlag(m, carryAddr, x < y)
	setFlag(m, greaterAddr, width.Signed(x) > width.Signed(y))
	return x - y
}

func setFlag(m *forth.Machine, at forth.Addr, on bool) {
	if on {
		m.Store(at, 1)
	} else {
		m.Store(at, 0)
	}
}
