package explain

import (
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

func quoteChar(c byte) string { return text.Quote(string([]byte{c})) }

// format writes a cell in one of the formats that are not numbers.
func (m *scope) format(n *history.Node, format string) string {
	if n == nil {
		return Missing
	}
	mem, at := m.Mem, m.Mem.Addr(n.Value)
	switch format {
	case "c":
		return quoteChar(byte(n.Value))
	case "f":
		return strconv.FormatBool(n.Value != 0)
	case "a":
		return m.place(n)
	case "at":
		return quoteChar(mem.Byte(at))
	case "s":
		if n.Below == nil {
			return Missing
		}
		return text.Quote(mem.Text(mem.Addr(n.Below.Value), min(at, forth.MaxToken)))
	case "counted":
		return text.Quote(mem.Text(at+1, forth.Addr(mem.Byte(at))))
	case "z":
		s, _, _ := strings.Cut(mem.Text(at, forth.MaxToken), "\x00")
		return text.Quote(s)
	}
	return Missing
}

// place names an address by the variable or the landmark nearest to it.
func (m *scope) place(n *history.Node) string {
	if variable := n.Label.Variable; variable != nil {
		return text.Visible(variable.Name)
	}
	if name := Landmark(m.Cursor, m.Mem.Addr(n.Value)); name != "" {
		return name
	}
	return "address " + strconv.FormatUint(uint64(n.Value), 10)
}

// Landmark names an address in the hold area or the word buffer, as in PAD-2
// or HERE+1. For any other address it gives "".
func Landmark(c *history.Cursor, a forth.Addr) string {
	offset := func(name string, from forth.Addr) string {
		switch {
		case a > from:
			return name + "+" + strconv.Itoa(int(a-from))
		case a < from:
			return name + "-" + strconv.Itoa(int(from-a))
		}
		return name
	}
	d, here := c.Machine.Dialect, c.Mem.Here()
	bottom, top := c.Machine.Layout.HoldBounds(c.Mem)
	scene := c.Step(c.At.Index).Scene
	inWord := d.TokenForm == forth.CountedAtHere && a >= here && a <= here+forth.Addr(c.Mem.Byte(here))+1
	switch {
	case inWord && (!scene.Holding || a == here):
		return offset("HERE", here)
	case a+1 >= bottom && a <= top:
		return offset(d.Hold.Top, top)
	}
	return ""
}

// Meaning is a cell's label with its live parts filled in.
// The question is the label without what it tells of the value.
func Meaning(c *history.Cursor, n *history.Node) (label, question string) {
	label = n.Label.Text
	if strings.Contains(label, "{") {
		step := history.Step{Data: n, Scene: c.Step(c.At.Index).Scene}
		label = (&scope{Cursor: c, before: step, after: step, frame: c.Here()}).expand(label)
	}
	label = text.Visible(label)
	question = label
	switch kind := n.Label.Kind; {
	case kind == history.Char && n.Value <= 0xFF:
		label += " " + quoteChar(byte(n.Value))
		question = [...]string{
			history.CharNamed: question, history.CharObject: question + " this character", history.CharCoded: label,
		}[n.Label.Reading]
	case kind == history.Flag && strings.HasSuffix(label, "?") && n.Value != 0:
		label += " yes"
	case kind == history.Flag && strings.HasSuffix(label, "?"):
		label += " no"
	case kind == history.Flag:
		label += ": " + strconv.FormatBool(n.Value != 0)
	}
	return label, question
}
