package audit

import (
	"math/big"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// Probe is the raw machine at a cursor, which only the engine's own tests can reach.
type Probe interface {
	// Peek is n bytes of memory, or as many of them as there are.
	Peek(at engine.Cell, n int) string
	Here() engine.Cell
	// Bodies is where the words of this name keep their data.
	Bodies(name string) []engine.Cell
	Defines(name string) bool
	// Index counts machine steps from the start.
	Index() int
	// Token is the current token. The offset tells apart those in the system's own source.
	Token() (token string, offset int)
	// Failed reports whether this is the step at which the run stopped with an error.
	Failed() bool
	// Typed reports whether the stack words move whole typed items.
	Typed() bool
}

// machine is the machine on one side of a step. Its stacks are top first.
type machine struct {
	cursor        *engine.Cursor
	probe         Probe
	data, returns []engine.Cell

	shown  *[2][]engine.Item
	status *engine.State
}

func (w *walker) look(c *engine.Cursor) *machine {
	data, returns := c.Cells()
	slices.Reverse(data)
	slices.Reverse(returns)
	return &machine{cursor: c, probe: w.probe(c), data: data, returns: returns}
}

func (m *machine) stacks() [2][]engine.Item {
	if m.shown == nil {
		const reach = 10
		data, returns := m.cursor.Stacks(reach)
		slices.Reverse(data.Items)
		slices.Reverse(returns.Items)
		m.shown = &[2][]engine.Item{data.Items, returns.Items}
	}
	return *m.shown
}

func (m *machine) items() []engine.Item       { return m.stacks()[0] }
func (m *machine) returnItems() []engine.Item { return m.stacks()[1] }

func (m *machine) state() engine.State {
	if m.status == nil {
		m.status = new(m.cursor.State())
	}
	return *m.status
}

// gauge is the value shown for a register or a side stack, or "".
func (m *machine) gauge(name string) string {
	for _, gauge := range m.cursor.Memory().Extras {
		if gauge.Name == name {
			return gauge.Value
		}
	}
	return ""
}

// fetch is the cell in memory at an address.
func (s *Step) fetch(m *machine, at engine.Cell) engine.Cell {
	var cell engine.Cell
	for i, b := range []byte(m.probe.Peek(at, s.bits/8)) {
		cell |= engine.Cell(b) << (8 * i)
	}
	return cell
}

// printed is what the step wrote.
func (s *Step) printed() string {
	return s.after.cursor.Run().Output()[s.before.state().Printed:s.State.Printed]
}

// taken is the data stack that the word saw: EXECUTE first removes the token of the word that it runs.
func (s *Step) taken() (cells []engine.Cell, skipped int) {
	if strings.EqualFold(s.State.Token, "EXECUTE") && len(s.before.data) > 0 {
		skipped = 1
	}
	return s.before.data[skipped:], skipped
}

// join reads cells, most significant first, as one number.
func (s *Step) join(cells []engine.Cell, signed bool) *big.Int {
	n := new(big.Int)
	for _, cell := range cells {
		n.Lsh(n, uint(s.bits))
		n.Or(n, new(big.Int).SetUint64(uint64(cell)))
	}
	if width := s.bits * len(cells); signed && width > 0 && n.Bit(width-1) == 1 {
		n.Sub(n, power(width))
	}
	return n
}

// spells reports whether the cells are n, read as either signed or unsigned.
func (s *Step) spells(cells []engine.Cell, n *big.Int) bool {
	return s.join(cells, n.Sign() < 0).Cmp(n) == 0
}

// spans reports whether the numbers, deepest first, are the top cells of a stack. It gives every count of cells for
// which they are, since each number may take one cell, two or four.
func (s *Step) spans(stack []engine.Cell, numbers []*big.Int) []int {
	if len(numbers) == 0 {
		return []int{0}
	}
	var counts []int
	last := len(numbers) - 1
	for _, size := range []int{1, 2, 4} {
		if size <= len(stack) && s.spells(stack[:size], numbers[last]) {
			for _, rest := range s.spans(stack[size:], numbers[:last]) {
				counts = append(counts, size+rest)
			}
		}
	}
	return counts
}

func power(bits int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(bits)) }

// number reads a decimal; anything else is 0.
func number(text string) *big.Int {
	n, ok := new(big.Int).SetString(strings.Trim(text, "()"), 10)
	if !ok {
		return new(big.Int)
	}
	return n
}

func numbers(texts ...string) []*big.Int {
	list := make([]*big.Int, len(texts))
	for i, text := range texts {
		list[i] = number(text)
	}
	return list
}
