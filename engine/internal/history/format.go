package history

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// clip shortens a text that would swamp a sentence.
func clip(s string) string {
	const longest = 140
	if len(s) <= longest {
		return s
	}
	end := longest
	for end > longest-utf8.UTFMax && !utf8.RuneStart(s[end]) {
		end--
	}
	return s[:end] + "..."
}

// Quote shows a string of the program's inside a sentence.
func Quote(s string) string { return `"` + text.Visible(clip(s)) + `"` }

func quoteChar(c byte) string { return Quote(string([]byte{c})) }

// Decimal is the value that ends in the cell n, read as its label says.
func (n *Node) Decimal(w forth.Width) string {
	return decimal(w, n, n.Span(), n.signed())
}

// CellDecimal is this one cell, signed only if it holds its value's sign.
func (n *Node) CellDecimal(w forth.Width) string { return decimal(w, n, 1, n.signed()) }

func (n *Node) signed() bool { return n.Label.Kind.Signed() && int(n.Part) == n.Label.Kind.Cells()-1 }

func decimal(w forth.Width, n *Node, cells int, signed bool) string {
	switch {
	case cells > 1:
		return n.Join(w, cells, signed).String()
	case signed:
		return strconv.FormatInt(w.Signed(n.Value), 10)
	}
	return strconv.FormatUint(uint64(n.Value), 10)
}

// format writes a cell in one of the formats that are not numbers.
func (m *templateScope) format(n *Node, format string) string {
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
		return Quote(mem.Text(mem.Addr(n.Below.Value), min(at, forth.MaxToken)))
	case "counted":
		return Quote(mem.Text(at+1, forth.Addr(mem.Byte(at))))
	case "z":
		s, _, _ := strings.Cut(mem.Text(at, forth.MaxToken), "\x00")
		return Quote(s)
	}
	return Missing
}

// place names an address by the variable or the landmark nearest to it.
func (m *templateScope) place(n *Node) string {
	if variable := n.Label.variable; variable != nil {
		return text.Visible(variable.Name)
	}
	if name := m.Landmark(m.Mem.Addr(n.Value)); name != "" {
		return name
	}
	return "address " + strconv.FormatUint(uint64(n.Value), 10)
}

// Landmark names an address in the hold area or the word buffer, as in PAD-2
// or HERE+1. For any other address it gives "".
func (c *Cursor) Landmark(a forth.Addr) string {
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

// HeldRange is the part of the hold area in use. It is empty while the pointer
// is outside the area, or is left over from before the area moved.
func (c *Cursor) HeldRange() (from, to forth.Addr) {
	bottom, top := c.Machine.Layout.HoldBounds(c.Mem)
	pointer := c.Mem.Addr(c.Mem.Cell(c.Machine.Layout.HoldPointer))
	stale := c.Machine.Dialect.Hold.AboveHere != 0 && c.Step(c.At.Index).Scene.HoldTop != top
	if pointer < bottom || pointer > top || stale {
		return top, top
	}
	return pointer, top
}

// Held is the text from the hold pointer to the top of the hold area.
func (c *Cursor) Held() string {
	from, to := c.HeldRange()
	return c.Mem.Text(from, to-from)
}

// Meaning is a cell's label with its live parts filled in.
func (c *Cursor) Meaning(n *Node) string {
	meaning := n.Label.Text
	if strings.Contains(meaning, "{") {
		step := Step{Data: n, Scene: c.Step(c.At.Index).Scene}
		meaning = (&templateScope{Cursor: c, before: step, after: step, frame: c.Here()}).expand(meaning)
	}
	switch kind := n.Label.Kind; {
	case kind == Char && n.Value <= 0xFF:
		meaning += " " + quoteChar(byte(n.Value))
	case kind == Flag && strings.HasSuffix(meaning, "?") && n.Value != 0:
		meaning += " yes"
	case kind == Flag && strings.HasSuffix(meaning, "?"):
		meaning += " no"
	case kind == Flag:
		meaning += ": " + strconv.FormatBool(n.Value != 0)
	}
	return text.Visible(meaning)
}
