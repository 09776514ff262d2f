package working

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// bitwise sets out the bits of cells, in groups of four. A cell with too many groups loses its middle ones.
type bitwise struct {
	arithmetic
	groups int
}

const groupBits, leastGroups = 4, 3

// widest is the table with as many bits as fit in width. Cells of more than 16 bits leave room for a remark.
func (s arithmetic) widest(width int, write func(bitwise) table) table {
	const enough, remarks = 4, 16
	for groups := s.bits / groupBits; ; groups = min(groups-1, groups*3/4) {
		t, room := write(bitwise{s, groups}), width
		if groups > enough {
			room -= remarks
		}
		if t.width() <= room || groups <= leastGroups {
			return t
		}
	}
}

// binary is the lowest count bits of n, in two's complement.
func (s bitwise) binary(n *big.Int, count int) string {
	digits := new(big.Int).Mod(n, power(count)).Text(2)
	digits = strings.Repeat("0", count-len(digits)) + digits
	var groups []string
	for first := (count-1)%groupBits + 1; digits != ""; first = groupBits {
		groups, digits = append(groups, digits[:first]), digits[first:]
	}
	if len(groups) > s.groups {
		groups = append([]string{groups[0], "…"}, groups[len(groups)-s.groups+1:]...)
	}
	return strings.Join(groups, " ")
}

// row is the bits of n in so many cells. With signed, the top bit stands out.
func (s bitwise) row(label string, n *big.Int, cells int, signed bool, stage engine.Stage) tableRow {
	row := tableRow{label: label, stage: stage}
	for i := cells - 1; i >= 0; i-- {
		bits := s.binary(new(big.Int).Rsh(n, uint(i*s.bits)), s.bits)
		line := canvas.Text(bits, "")
		if signed && i == cells-1 {
			line = canvas.Text(bits[:1], s.Reading).Add(bits[1:], "")
		}
		row.figures = append(row.figures, figure{line, stage})
	}
	return row
}

// cells is the bits of a number, with its value.
func (s bitwise) cells(label string, cells []engine.Cell, signed bool, stage engine.Stage) tableRow {
	n := s.value(signed, cells...)
	row := s.row(label, n, len(cells), signed, stage)
	row.remark = "= " + n.String()
	return row
}

// marked is a number's bits, with a mark under its sign if it has one.
func (s bitwise) marked(label string, cells []engine.Cell, signed bool, stage engine.Stage) tableRow {
	row := s.cells(label, cells, signed, stage)
	if signed {
		row.under = canvas.Text("▲ sign bit", s.Accent)
	}
	return row
}

// signVerdict says what the sign bit of a working's number shows.
func (s bitwise) signVerdict(w engine.Working) (verdict string, negative bool) {
	switch {
	case !w.Signed:
		return "The number is unsigned, so it is never negative", false
	case s.value(true, w.From...).Sign() < 0:
		return "The sign bit is 1, so the number is negative", true
	}
	return "The sign bit is 0, so the number is not negative", false
}

func (s bitwise) signTest(w engine.Working) table {
	verdict, _ := s.signVerdict(w)
	return table{
		lead:     fmt.Sprintf("%s, and the flag is %t.", verdict, w.To[0] != 0),
		headings: headings(len(w.From)), rows: []tableRow{s.marked("number", w.From, w.Signed, given)},
	}
}

func (s bitwise) negation(w engine.Working) table {
	t := table{lead: "To change the sign, invert every bit and add 1.", headings: headings(len(w.From))}
	t.rows = []tableRow{s.marked("number", w.From, w.Signed, given)}
	if w.Kind == engine.Magnitude {
		verdict, negative := s.signVerdict(w)
		if !negative {
			t.lead = verdict + ", and it stays as it is."
			t.rows = append(t.rows, s.cells("magnitude", w.To, false, worked))
			return t
		}
		t.lead = verdict + ": invert every bit and add 1."
	}
	inverted := s.row("inverted", new(big.Int).Not(s.value(false, w.From...)), len(w.From), false, lowWorked)
	result := s.cells("+ 1", w.To, w.Kind == engine.Negation, worked)
	result.ruled = true
	t.rows = append(t.rows, inverted, result)
	return t
}

func (s bitwise) widening(w engine.Working) table {
	t := table{lead: "The number is unsigned, so the high cell is 0.", headings: headings(len(w.To))}
	t.rows = []tableRow{s.marked("single", w.From, w.Signed, given), s.cells("double", w.To, w.Signed, worked)}
	if w.Signed {
		t.lead = "Every bit of the high cell is a copy of the sign bit."
	}
	return t
}

// wrap shows the true value of a sum over what the cells keep of it.
func (s bitwise) wrap(sum string, exact *big.Int, kept []engine.Cell, signed bool) table {
	size, sort := len(kept)*s.bits, "unsigned"
	if signed {
		sort = "signed"
	}
	t := table{lead: fmt.Sprintf("%s does not fit in %d %s bits.", sum, size, sort), headings: headings(len(kept))}
	whole := s.row("exact", exact, len(kept), false, given)
	whole.remark = "= " + exact.String()
	needs := exact.BitLen()
	if exact.Sign() < 0 {
		needs = new(big.Int).Not(exact).BitLen() + 1
	}
	if needs > size {
		lost := s.binary(new(big.Int).Rsh(exact, uint(size)), needs-size)
		t.headings = append([]string{"lost"}, t.headings...)
		whole.figures = append([]figure{{line: canvas.Text(lost, s.Bad)}}, whole.figures...)
		whole.under = canvas.Text(strings.NewReplacer("0", "✗", "1", "✗").Replace(lost), s.Bad)
	}
	result := s.marked("kept", kept, signed, worked)
	result.ruled = true
	t.rows = []tableRow{whole, result}
	return t
}

// change is the bits of a number before and after the arithmetic.
func (s bitwise) change(w engine.Working) table {
	return table{headings: headings(max(len(w.From), len(w.To))), rows: []tableRow{
		s.cells("before", w.From, w.Signed, given), s.cells("after", w.To, w.Signed, worked),
	}}
}

// apart takes a value on the stack to pieces.
func (s bitwise) apart(items []engine.Item) table {
	top := items[len(items)-1]
	negative := strings.HasPrefix(top.Whole, "-")
	var cells []engine.Cell
	values := tableRow{label: "decimal"}
	for _, item := range items {
		cells = append(cells, item.Cell)
		values.figures = append([]figure{{line: canvas.Text(item.Text, s.Strong)}}, values.figures...)
	}
	t := table{lead: "The top cell (" + top.Label + ")", headings: headings(len(items))}
	if len(items) > 1 {
		t.lead = fmt.Sprintf("The top double (%s): %s", top.Label, s.inUnits(s.value(negative, cells...)))
	}
	t.rows = []tableRow{values, s.marked("bits", cells, negative, given)}
	t.rows[1].remark = ""
	return t
}
