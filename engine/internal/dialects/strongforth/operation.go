package strongforth

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// operand is how an item's cells stand for a number. With 16-bit cells every
// operand, and every product of two, fits in an int64.
type operand struct{ double, signed bool }

func operandOf(t dataType) operand { return operand{t.is(double), t.isSigned()} }

func (o operand) pop(m *forth.Machine) int64 {
	top := m.Pop()
	n := int64(top)
	if o.signed {
		n = m.Width.Signed(top)
	}
	if o.double {
		n = n<<m.Width | int64(m.Pop())
	}
	return n
}

// push wraps n to the operand's size.
func (o operand) push(m *forth.Machine, n int64) {
	m.Push(forth.Cell(n))
	if o.double {
		m.Push(forth.Cell(n >> m.Width))
	}
}

// operation is arithmetic written once for all its versions. Each version's
// diagram says how its items are read: as signed only if it names a signed type.
type operation struct {
	name        string
	diagrams    []string // oldest first, so the general ones come before the special
	summary     string
	does        string // filled in by placeItems
	gives       string // a label for each output
	roles       forth.Role
	operator    forth.Operator
	operand     int64 // the right side of the operator, if that is fixed
	calculation forth.Calculation
	divides     bool // the top item must not be zero
	// quick, if set, names the machine's own primitive for the first version.
	quick   string
	compute func(x, y, z int64) (a, b int64)
}

func (c *checker) defineOperations(operations ...operation) {
	for _, op := range operations {
		diagrams := make([]*diagram, len(op.diagrams))
		for i, effect := range op.diagrams {
			diagrams[i] = c.parse(op.name, effect)
		}
		for i, effect := range op.diagrams {
			d := diagrams[i]
			in, out := d.declared()
			b := forth.Builtin{
				Effect: strings.Repeat("x ", in.cells()) + "--" + strings.Repeat(" y", out.cells()),
				Run:    op.run(in, out),
			}
			if i == 0 && op.quick != "" {
				b = c.m.Offered(op.quick)
			}
			b.Summary, b.Gives, b.Roles = op.summary, sized(op.gives, out), op.roles
			b.Operator, b.Operand, b.Calculation = op.operator, op.operand, op.calculation
			b.Does = placeItems(op.does, in, out, unsignedInputs(in, diagrams[i+1:]))
			if op.roles != 0 && in[0].is(double) {
				b.Roles |= forth.TakesDouble
			}
			c.diagrams[c.define(op.name, effect, b)] = d
		}
	}
}

// unsignedInputs gives the format of each input that a version reads as unsigned
// because a newer one takes the signed case. A plain INTEGER may be labelled either way.
func unsignedInputs(in typeStack, newer []*diagram) map[int]string {
	formats := map[int]string{}
	for _, d := range newer {
		narrower, _ := d.declared()
		if !slices.EqualFunc(narrower, in, func(sub, t dataType) bool { return sub.is(t[0]) }) {
			continue
		}
		for i, t := range in {
			if narrower[i].isSigned() && !t.isSigned() {
				formats[i] = unsignedFormat(t)
			}
		}
	}
	return formats
}

func unsignedFormat(t dataType) string { return [...]string{"u", "ud"}[t.cells()-1] }

// sized gives the labels their width. Unless marked :n, they are unsigned until a type says otherwise.
func sized(gives string, out typeStack) string {
	labels := strings.Split(gives, ", ")
	for i, t := range out {
		if !strings.HasSuffix(labels[i], ":n") {
			labels[i] += ":" + unsignedFormat(t)
		}
	}
	return strings.Join(labels, ", ")
}

func (op operation) run(in, out typeStack) func(*forth.Machine) {
	var inputs, outputs [3]operand
	for i, t := range in {
		inputs[i] = operandOf(t)
	}
	for i, t := range out {
		outputs[i] = operandOf(t)
	}
	return func(m *forth.Machine) {
		var values [3]int64
		for i := len(in) - 1; i >= 0; i-- {
			values[i] = inputs[i].pop(m)
		}
		if op.divides {
			m.CheckDivisor(forth.Cell(values[len(in)-1]))
		}
		values[0], values[1] = op.compute(values[0], values[1], values[2])
		for i := range out {
			outputs[i].push(m, values[i])
		}
	}
}
