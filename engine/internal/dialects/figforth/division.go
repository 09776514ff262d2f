package figforth

import (
	"fmt"
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// overflowAddr holds the OV flag, in memory so that stepping back restores it.
const overflowAddr forth.Addr = 0x140

func overflowGauge() forth.Gauge {
	return forth.Gauge{Name: "OV", Read: func(_ *forth.Machine, mem *forth.Memory) string {
		return strconv.Itoa(int(mem.Cell(overflowAddr)))
	}}
}

// division is one of the dividing words. They round toward zero and never stop
// the run: a quotient that does not exist or does not fit gives zeros and sets OV.
type division struct {
	dividend, divisor, quotient size
	as                          signedness
	scaled                      bool // the dividend is the product of two singles
	keeps                       results
}

// signedness is how the top bit of a number is read.
type signedness bool

const (
	signed   signedness = true
	unsigned signedness = false
)

type results uint8

const (
	keepQuotient results = 1 << iota
	keepRemainder
	keepBoth = keepQuotient | keepRemainder
)

// divide takes the operands off the stack; ok is false on overflow.
func (d division) divide(m *forth.Machine) (quotient, remainder uint64, ok bool) {
	if d.as == unsigned {
		divisor, dividend := d.divisor.pop(m), d.dividend.pop(m)
		if divisor == 0 {
			return 0, 0, false
		}
		return dividend / divisor, dividend % divisor, (dividend/divisor)>>d.quotient.bits() == 0
	}
	divisor, dividend := d.divisor.popSigned(m), d.dividend.popSigned(m)
	if d.scaled {
		dividend *= m.PopSigned()
	}
	if divisor == 0 {
		return 0, 0, false
	}
	quotient = uint64(dividend / divisor)
	return quotient, uint64(dividend % divisor), d.quotient.signed(quotient) == dividend/divisor
}

func (d division) run(m *forth.Machine) {
	var overflow forth.Cell
	quotient, remainder, ok := d.divide(m)
	if !ok {
		quotient, remainder, overflow = 0, 0, 1
	}
	m.Store(overflowAddr, overflow)
	if d.keeps&keepRemainder != 0 {
		d.divisor.push(m, remainder)
	}
	if d.keeps&keepQuotient != 0 {
		d.quotient.push(m, quotient)
	}
}

// format is what labels and templates call a number of this size in the division.
func (d division) format(s size) string {
	switch {
	case d.as == signed:
		return s.letter()
	case s == single:
		return "u"
	}
	return "u" + s.letter()
}

// problem is the template for the division as it would be written on paper.
func (d division) problem() string {
	dividend := fmt.Sprintf("{%d:%s}", d.divisor, d.format(d.dividend))
	if d.scaled {
		dividend = "{2:n} × " + dividend
	}
	return fmt.Sprintf("%s ÷ {0:%s}", dividend, d.format(d.divisor))
}

// outputs gives the labels of what the division leaves, and the references to them for {calc}.
func (d division) outputs() (labels, references string) {
	quotient, remainder := d.format(d.quotient), d.format(d.divisor)
	switch d.keeps {
	case keepQuotient:
		return "quotient:" + quotient, ">0:" + quotient
	case keepRemainder:
		return "remainder:" + remainder, ",>0:" + remainder
	}
	return "remainder:" + remainder + ", quotient:" + quotient,
		fmt.Sprintf(">0:%s,>%d:%s", quotient, d.quotient, remainder)
}

func (d division) word(name, effect, summary string) forth.Builtin {
	labels, references := d.outputs()
	zeros, sort := "0", "unsigned"
	if d.keeps == keepBoth {
		zeros = "0 for both results"
	}
	if d.as == signed {
		sort = "signed"
	}
	outcome := "so {word} leaves " + zeros + " and sets OV"
	tooBig := fmt.Sprintf("{exact %s}. That quotient does not fit in %d %s bits, %s",
		d.problem(), d.quotient.bits(), sort, outcome)
	b := forth.Builtin{
		Name: name, Effect: effect, Gives: labels,
		Run:     d.run,
		Summary: summary + " If it overflows, it leaves zero and sets OV.",
		Does: fmt.Sprintf("{0:%s?{$OVERFLOW?%s|{calc %s = %s}}|Nothing can be divided by zero, %s}.",
			d.format(d.divisor), tooBig, references, d.problem(), outcome),
	}
	if d.keeps == keepBoth {
		b.Calculation = forth.Divides
	}
	if d.dividend == single {
		b.Roles = forth.Arithmetic
		if d.as == signed {
			b.Roles |= forth.SignedOperands
		}
	}
	return b
}

func installDivision(m *forth.Machine) {
	// Explanations find the flag by this name; programs use OV.
	flag := m.Create("OVERFLOW", forth.Variable)
	flag.Body, flag.Hidden = overflowAddr, true

	plain := func(keeps results) division { return division{single, single, single, signed, false, keeps} }
	scaled := func(keeps results) division { return division{single, single, single, signed, true, keeps} }
	mixed := func(keeps results) division { return division{double, single, double, signed, false, keeps} }
	m.Offer(
		plain(keepQuotient).word("/", "n1 n2 -- quot",
			"Divides the second cell by the top one, rounding toward zero."),
		plain(keepRemainder).word("MOD", "n1 n2 -- rem",
			"The remainder of a division, which has the sign of n1."),
		plain(keepBoth).word("/MOD", "n1 n2 -- rem quot",
			"Divides, rounding toward zero, and leaves the remainder under the quotient."),
		scaled(keepQuotient).word("*/", "n1 n2 n3 -- quot",
			"Multiplies and then divides, with a double in between."),
		scaled(keepBoth).word("*/MOD", "n1 n2 n3 -- rem quot",
			"Like */, keeping the remainder too."),
		division{single, single, single, unsigned, false, keepQuotient}.word("U/", "u1 u2 -- u3",
			"Divides one unsigned single by another."),
		mixed(keepQuotient).word("M/", "d1 n -- d2",
			"Divides a signed double by a single; the quotient is a double."),
		mixed(keepBoth).word("M/MOD", "d1 n -- rem d2",
			"Divides a signed double by a single, leaving the remainder under a double quotient."),
		division{quadruple, double, double, unsigned, false, keepBoth}.word("DU/", "uq ud -- ud-rem ud-quot",
			"Divides an unsigned quad by a double; remainder and quotient are doubles."),
		forth.Builtin{
			Name: "OV", Effect: "-- flag", Gives: "overflow?:f",
			Summary: "True if the last division was by zero, or had a quotient too big to leave. # leaves it alone.",
			Does:    "{>0?An overflow is on record|No overflow is on record}, so {word} pushes {>0:n}.",
			Run:     func(m *forth.Machine) { m.Push(m.Mem.Cell(overflowAddr)) },
		},
	)
}
