package history

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// cell resolves a reference: 0 before the step, >0 after it, r0 and >r0 on the
// return stack, ^0 on entry to this word, TOKEN^0 before that token last ran
// in it, $NAME in a variable, $1234 at an address, or one of the machine's measures.
func (m *templateScope) cell(ref string) *Node {
	value, ok := m.measure(ref)
	if ok {
		return &Node{Value: forth.Cell(value), Label: m.labels.plain}
	}
	if name, found := strings.CutPrefix(ref, "$"); found {
		return m.variable(name)
	}
	stack := m.before.Data
	switch token, rest, earlier := strings.Cut(ref, "^"); {
	case earlier:
		stack, ref = m.stackBefore(token), rest
	case strings.HasPrefix(ref, ">r"):
		stack, ref = m.after.Return, ref[2:]
	case strings.HasPrefix(ref, ">"):
		stack, ref = m.after.Data, ref[1:]
	case strings.HasPrefix(ref, "r"):
		stack, ref = m.before.Return, ref[1:]
	}
	depth, err := strconv.Atoi(ref)
	if err != nil {
		return nil
	}
	return stack.At(depth)
}

func (m *templateScope) measure(name string) (forth.Addr, bool) {
	switch name {
	case "bits":
		return forth.Addr(m.Mem.Width), true
	case "bytes":
		return m.Mem.Width.Bytes(), true
	case "here":
		return m.Mem.Here(), true
	case "top":
		_, top := m.Machine.Layout.HoldBounds(m.Mem)
		return top, true
	}
	return 0, false
}

func (m *templateScope) variable(name string) *Node {
	if name == m.Machine.Dialect.AddressRegister {
		return m.labels.registerCell(m.Machine, m.Mem)
	}
	at := m.Machine.Address(name)
	if number, err := strconv.Atoi(name); err == nil {
		at = forth.Addr(number)
	}
	if at == 0 {
		return nil
	}
	return &Node{Value: m.Mem.Cell(at), Label: m.labels.plain}
}

func (m *templateScope) stackBefore(token string) *Node {
	if token == "" {
		return m.frame.Entry
	}
	for i := m.first - 1; i > m.frame.First; i-- {
		f := m.Step(i).Frame
		if f != m.frame {
			for f.Parent != m.frame && f.Parent != nil {
				f = f.Parent
			}
			i = max(1, f.First)
		}
		if m.Step(i).Site.Token == token {
			return m.Step(i - 1).Data
		}
	}
	return nil
}

// reading is some bits taken as a number.
type reading struct {
	value  *big.Int
	bits   int
	signed bool
}

// read takes the cells that end in n as a number; ok is false for a format that is not one.
func (m *templateScope) read(n *Node, format string) (r reading, ok bool) {
	if n == nil {
		return reading{}, false
	}
	w, cells, signed := m.Mem.Width, 1, !strings.HasPrefix(format, "u")
	switch format {
	case "":
		signed = n.signed()
	case "n", "u":
	case "d", "ud":
		cells = 2
	case "q", "uq":
		cells = 4
	case "double":
		cells, signed = 2, n.Label.Kind != UnsignedDouble
	case "item":
		cells, signed = n.Span(), n.signed()
	case "byte":
		return reading{big.NewInt(int64(byte(n.Value))), 8, false}, true
	case "cell", "was":
		at := m.Mem.Addr(n.Value)
		n, signed = &Node{Value: m.Mem.Cell(at)}, at != m.Machine.Layout.HoldPointer
		if format == "was" {
			m.Before(func() { n.Value = m.Mem.Cell(at) })
		}
	default:
		return reading{}, false
	}
	return reading{n.Join(w, cells, signed), cells * int(w), signed}, true
}

// readOperand reads a reference with its format, as in >0:ud.
func (m *templateScope) readOperand(operand string) (reading, bool) {
	ref, _, format := cutPastToken(operand, ":")
	return m.read(m.cell(ref), format)
}

// compared is one side of a condition, which is signed unless its format says otherwise.
func (m *templateScope) compared(operand string) (*big.Int, bool) {
	ref, _, format := cutPastToken(operand, ":")
	if format == "" {
		format = "n"
	}
	r, ok := m.read(m.cell(ref), format)
	return r.value, ok
}

// takesUnsigned reports whether the step took a cell that would be negative if it were shown as signed.
func (m *templateScope) takesUnsigned() bool {
	taken := m.before.Data.Depth() - Unchanged(m.before.Data, m.after.Data)
	if word := m.after.Word; word != nil {
		taken = max(taken, word.Takes())
	}
	for n := m.before.Data; n != nil && taken > 0; n, taken = n.Below, taken-1 {
		if n.isLarge(m.Mem.Width) {
			return true
		}
	}
	return false
}

// isLarge reports whether the cell is shown as unsigned and has its top bit set.
func (n *Node) isLarge(w forth.Width) bool { return !n.signed() && w.Negative(n.Value) }

// noteReading remembers an operand that is read otherwise than the stack showed it.
func (m *templateScope) noteReading(n *Node, r reading) {
	w := m.Mem.Width
	if m.reread != "" || r.bits != n.Span()*int(w) || r.signed == n.signed() || !w.Negative(n.Value) {
		return
	}
	m.reread = " Read as " + r.sort() + ", " + n.Decimal(w) + " is " + r.value.String() + "."
}

func parseInteger(s string) (*big.Int, bool) { return new(big.Int).SetString(s, 10) }
