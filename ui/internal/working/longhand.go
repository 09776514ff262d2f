package working

import (
	"fmt"
	"math/big"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// arithmetic sets out arithmetic on cells of one width.
type arithmetic struct {
	theme.Theme
	bits int
}

// The stages, by shorter names.
const given, highWorked, lowWorked, worked = engine.NothingWorked, engine.HighWorked, engine.LowWorked, engine.AllWorked

// value reads cells, least significant first, as one number.
func (s arithmetic) value(signed bool, cells ...engine.Cell) *big.Int {
	n := new(big.Int)
	for i, cell := range cells {
		n.Or(n, new(big.Int).Lsh(new(big.Int).SetUint64(uint64(cell)), uint(i*s.bits)))
	}
	if size := len(cells) * s.bits; signed && n.BitLen() == size {
		n.Sub(n, power(size))
	}
	return n
}

func power(bits int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(bits)) }

// unit is what 1 in the high cell is worth.
func (s arithmetic) unit() string {
	const readable = 16
	if s.bits > readable {
		return fmt.Sprint("2^", s.bits)
	}
	return power(s.bits).String()
}

// split is what of n goes on to the next cell, and what stays.
func (s arithmetic) split(n *big.Int) (over, stays *big.Int) {
	return new(big.Int).DivMod(n, power(s.bits), new(big.Int))
}

// inUnits writes n as high × unit + low.
func (s arithmetic) inUnits(n *big.Int) string {
	high, low := s.split(n)
	return fmt.Sprintf("%s = %s × %s + %s", n, high, s.unit(), low)
}

func headings(cells int) []string {
	if cells == 1 {
		return []string{"cell"}
	}
	return []string{"high", "low"}
}

func number(n *big.Int, stage engine.Stage) figure { return figure{canvas.Text(n.String(), ""), stage} }

// whole is a row with a number's cells. It is a result unless it is given.
func (s arithmetic) whole(label string, cells []engine.Cell, signed bool, stage engine.Stage) tableRow {
	row := tableRow{label: label, stage: stage, ruled: stage == worked}
	for i := len(cells) - 1; i >= 0; i-- {
		cell := s.value(signed && len(cells) == 1, cells[i])
		row.figures = append(row.figures, figure{canvas.Text(cell.String(), s.Strong), stage})
	}
	if len(cells) > 1 {
		row.remark = "= " + s.value(signed, cells...).String()
	}
	return row
}

// carried is the row in which n is split between the two cells.
func (s arithmetic) carried(n *big.Int, stage engine.Stage) tableRow {
	over, stays := s.split(n)
	return tableRow{
		label: "carry", arrow: "←─", remark: s.inUnits(n), stage: stage,
		figures: []figure{{canvas.Text(over.String(), s.Changed), stage}, number(stays, stage)},
	}
}

// carryIn moves the carry of n from the low cell to the high one, in the row that carried made.
func (s arithmetic) carryIn(row int, n *big.Int, stage engine.Stage) *carry {
	over, _ := s.split(n)
	return &carry{over.String(), spot{row, 1}, spot{row, 0}, stage}
}

// accumulated is the true value of total × base + digit.
func (s arithmetic) accumulated(w engine.Working) *big.Int {
	n := new(big.Int).Mul(s.value(false, w.From...), s.value(false, w.With...))
	return n.Add(n, s.value(false, w.Digit))
}

func (s arithmetic) accumulation(w engine.Working) table {
	base, digit := s.value(false, w.With...), s.value(false, w.Digit)
	low := new(big.Int).Mul(s.value(false, w.From[0]), base)
	times := tableRow{label: "× " + base.String(), figures: []figure{number(low, lowWorked)}}
	plus := tableRow{label: "+ digit", figures: []figure{number(digit, worked)}, stage: worked}
	t := table{headings: headings(len(w.From)), rows: []tableRow{s.whole("total", w.From, false, given), times}}
	if len(w.From) > 1 {
		high := new(big.Int).Mul(s.value(false, w.From[1]), base)
		t.rows[1].figures = []figure{number(high, highWorked), number(low, lowWorked)}
		t.rows, t.carry = append(t.rows, s.carried(low, lowWorked)), s.carryIn(2, low, lowWorked)
		_, stays := s.split(low)
		sum := new(big.Int).Add(stays, digit)
		if over, _ := s.split(sum); over.Sign() > 0 {
			plus.figures = []figure{{canvas.Text(over.String(), s.Changed), worked}, number(digit, worked)}
			plus.arrow, plus.remark = "←─", fmt.Sprintf("%s + %s = %s", stays, digit, s.inUnits(sum))
		}
	}
	t.rows = append(t.rows, plus, s.whole("new total", w.To, false, worked))
	return s.withLoss(t, s.accumulated(w), len(w.To))
}

// withLoss adds a row for what a sum carries out of its top cell, if anything.
func (s arithmetic) withLoss(t table, exact *big.Int, cells int) table {
	lost := new(big.Int).Rsh(exact, uint(cells*s.bits))
	if lost.Sign() == 0 {
		return t
	}
	figures := make([]figure, cells)
	figures[0] = figure{canvas.Text("✗ "+lost.String(), s.Bad), worked}
	t.rows = append(t.rows, tableRow{
		label: "dropped", figures: figures, remark: "no cell is left to carry it into", stage: worked, late: true,
	})
	return t
}

func (s arithmetic) product(w engine.Working) table {
	by := s.value(false, w.With...)
	product := new(big.Int).Mul(s.value(false, w.From...), by)
	return table{headings: headings(2), carry: s.carryIn(2, product, lowWorked), rows: []tableRow{
		s.whole("number", w.From, false, given),
		{label: "× " + by.String(), figures: []figure{number(product, lowWorked)}},
		s.carried(product, lowWorked),
		s.whole("product", w.To, false, worked),
	}}
}

func (s arithmetic) addition(w engine.Working) table {
	low := new(big.Int).Add(s.value(false, w.From[0]), s.value(false, w.With[0]))
	high := new(big.Int).Add(s.value(false, w.From[1]), s.value(false, w.With[1]))
	t := table{headings: headings(2), carry: s.carryIn(3, low, lowWorked), rows: []tableRow{
		s.whole("number", w.From, w.Signed, given),
		s.whole("+", w.With, w.Signed, given),
		{label: "each cell", figures: []figure{number(high, lowWorked), number(low, lowWorked)}},
		s.carried(low, lowWorked),
		s.whole("sum", w.To, w.Signed, worked),
	}}
	return s.withLoss(t, new(big.Int).Add(s.value(false, w.From...), s.value(false, w.With...)), len(w.To))
}

func (s arithmetic) division(w engine.Working) table {
	by, remainder := s.value(w.Signed, w.With...), s.value(w.Signed, w.Digit)
	divided := func(n, quotient, rest *big.Int, stage engine.Stage) tableRow {
		return tableRow{
			label: "÷ " + by.String(), figures: []figure{number(quotient, stage)}, stage: stage,
			remark: fmt.Sprintf("%s ÷ %s = %s, remainder %s", n, by, quotient, rest),
		}
	}
	t := table{headings: headings(len(w.From)), rows: []tableRow{s.whole("number", w.From, w.Signed, given)}}
	low := s.value(w.Signed, w.From[0])
	if len(w.From) > 1 {
		high := s.value(false, w.From[1])
		quotient, rest := new(big.Int).QuoRem(high, by, new(big.Int))
		first := divided(high, quotient, rest, highWorked)
		first.figures = append(first.figures, figure{})
		low.Add(low, new(big.Int).Lsh(rest, uint(s.bits)))
		t.rows = append(t.rows, first, tableRow{
			label: "left over", arrow: "─→", remark: s.inUnits(low), stage: highWorked,
			figures: []figure{{canvas.Text(rest.String(), s.Changed), highWorked}, number(low, highWorked)},
		})
		t.carry = &carry{rest.String(), spot{2, 0}, spot{2, 1}, highWorked}
	}
	t.rows = append(t.rows,
		divided(low, s.value(w.Signed, w.To[0]), remainder, lowWorked),
		s.whole("quotient", w.To, w.Signed, worked),
		tableRow{label: "remainder", figures: []figure{{canvas.Text(remainder.String(), s.Strong), worked}}},
	)
	return t
}

// ranges says what a cell can hold, and a double if that fits in width.
func (s arithmetic) ranges(width int) table {
	t := table{headings: []string{"least", "greatest"}}
	for i, name := range []string{"cell", "double"} {
		size, one := (i+1)*s.bits, big.NewInt(1)
		half := power(size - 1)
		for _, reading := range []struct {
			name         string
			least, limit *big.Int
		}{{"unsigned ", new(big.Int), power(size)}, {"signed ", new(big.Int).Neg(half), half}} {
			t.rows = append(t.rows, tableRow{
				label: reading.name + name, remark: fmt.Sprint(size, " bits"),
				figures: []figure{number(reading.least, given), number(new(big.Int).Sub(reading.limit, one), given)},
			})
		}
	}
	if t.width() > width {
		t.rows = t.rows[:len(t.rows)/2]
	}
	return t
}
