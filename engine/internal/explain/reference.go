package explain

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/labels"
)

// cell resolves a reference: 0 before the step, >0 after it, r0 and >r0 on the
// return stack, ^0 on entry to this word, TOKEN^0 before that token last ran
// in it, $NAME in a variable, $1234 at an address, or one of the machine's measures.
func (m *scope) cell(ref string) *history.Node {
	value, ok := m.measure(ref)
	if ok {
		return labels.Plain(forth.Cell(value))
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

func (m *scope) measure(name string) (forth.Addr, bool) {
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

func (m *scope) variable(name string) *history.Node {
	if name == m.Machine.Dialect.AddressRegister {
		return labels.Register(m.Machine, m.Mem)
	}
	at := m.Machine.Address(name)
	if number, err := strconv.Atoi(name); err == nil {
		at = forth.Addr(number)
	}
	if at == 0 {
		return nil
	}
	return labels.Plain(m.Mem.Cell(at))
}

func (m *scope) stackBefore(token string) *history.Node {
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
func (m *scope) read(n *history.Node, format string) (r reading, ok bool) {
	if n == nil {
		return reading{}, false
	}
	w, cells, signed := m.Mem.Width, 1, !strings.HasPrefix(format, "u")
	switch format {
	case "":
		signed = n.Signed()
	case "n", "u":
	case "d", "ud":
		cells = 2
	case "q", "uq":
		cells = 4
	case "double":
		cells, signed = 2, n.Label.Kind != history.UnsignedDouble
	case "item":
		cells, signed = n.Span(), n.Signed()
	case "byte":
		return reading{big.NewInt(int64(byte(n.Value))), 8, false}, true
	case "cell", "was":
		at := m.Mem.Addr(n.Value)
		n, signed = &history.Node{Value: m.Mem.Cell(at)}, at != m.Machine.Layout.HoldPointer
		if format == "was" {
			m.Before(func() { n.Value = m.Mem.Cell(at) })
		}
	default:
		return reading{}, false
	}
	return reading{n.Join(w, cells, signed), cells * int(w), signed}, true
}

// readOperand reads a reference with its format, as in >0:ud.
func (m *scope) readOperand(operand string) (reading, bool) {
	ref, _, format := cutPastToken(operand, ":")
	return m.read(m.cell(ref), format)
}

// compared is one side of a condition, which is signed unless its format says otherwise.
func (m *scope) compared(operand string) (*big.Int, bool) {
	ref, _, format := cutPastToken(operand, ":")
	if format == "" {
		format = "n"
	}
	r, ok := m.read(m.cell(ref), format)
	return r.value, ok
}

// takesUnsigned reports whether the step took a cell that would be negative if it were shown as signed.
func (m *scope) takesUnsigned() bool {
	taken := m.before.Data.Depth() - history.Unchanged(m.before.Data, m.after.Data)
	if word := m.after.Word; word != nil {
		taken = max(taken, word.Takes())
	}
	for n := m.before.Data; n != nil && taken > 0; n, taken = n.Below, taken-1 {
		if n.IsLarge(m.Mem.Width) {
			return true
		}
	}
	return false
}

// noteReading remembers an operand that is read otherwise than the stack showed it.
func (m *scope) noteReading(n *history.Node, r reading) {
	w := m.Mem.Width
	if m.reread != "" || r.bits != n.Span()*int(w) || r.signed == n.Signed() || !w.Negative(n.Value) {
		return
	}
	m.reread = " Read as " + r.sort() + ", " + n.Decimal(w) + " is " + r.value.String() + "."
}

func parseInteger(s string) (*big.Int, bool) { return new(big.Int).SetString(s, 10) }
