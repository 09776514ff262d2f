package strongforth

import "github.com/forthnum/forthnum/engine/internal/forth"

// baseAddr is where the manual's example finds BASE.
const baseAddr = 396

// defineMemoryWords adds the words that use addresses. The DATA and CONST areas
// are one memory here; only the types keep them apart.
func (c *checker) defineMemoryWords() {
	m := c.m
	for _, area := range []string{"DATA", "CONST"} {
		c.define("@", area+" -> SINGLE -- 2ND", m.Offered("@"))
		c.define("@", area+" -> DOUBLE -- 2ND", showingItems(m.Offered("2@"), "{word} fetches {>0:item} from {0:a}."))
		c.define("@", "C"+area+" -> SINGLE -- 2ND", m.Offered("C@"))
	}
	c.define("!", "SINGLE DATA -> 1ST --", m.Offered("!"))
	c.define("!", "DOUBLE DATA -> 1ST --", showingItems(m.Offered("2!"), "{word} stores {1:item} in {0:a}."))
	c.define("!", "SINGLE CDATA -> 1ST --", m.Offered("C!"))
	// One version serves signed and unsigned variables, so it cannot say how the sum reads.
	add := showingItems(m.Offered("+!"), "{word} adds {1:item} to {0:a}.")
	add.Summary = "Adds to the single at an address, where the sum wraps if it does not fit."
	c.define("+!", "INTEGER DATA -> INTEGER --", add)
	c.define("+!", "INTEGER DATA -> CADDRESS --", m.Offered("+!"))
	c.define("+!", "INTEGER-DOUBLE DATA -> INTEGER-DOUBLE --", forth.Builtin{
		Effect:  "d addr --",
		Summary: "Adds a double to the one at an address, where the sum wraps if it does not fit.",
		Does:    "{word} adds {1:item} to {0:a}.",
		Run: func(m *forth.Machine) {
			at := m.PopAddr(2)
			m.FetchCells(at, 2)
			m.PushDouble(m.Width.Add(m.PopDouble(), m.PopDouble()))
			m.StoreCells(at, 2)
		},
	})

	c.adopt("MOVE", "CDATA -> SINGLE CDATA -> 2ND UNSIGNED --")
	c.adopt("MOVE", "CCONST -> SINGLE CDATA -> 2ND UNSIGNED --")
	c.define("MOVE", "CFAR-ADDRESS -> SINGLE CDATA -> 2ND UNSIGNED --", forth.Builtin{
		Effect:  "d to len --",
		Summary: "Copies bytes from a full address.",
		Does:    "{word} copies {0:u#byte} to {1:a}.",
		Run: func(m *forth.Machine) {
			n, to := m.Pop(), m.Pop()
			m.StoreText(m.Check(to, n), popFarText(m, n))
		},
	})
	c.adopt("FILL", "CDATA -> SINGLE UNSIGNED 2ND --")
	c.adopt("HERE", "-- DATA")
	c.adopt("ALLOT", "INTEGER --")
	c.adopt(",", "SINGLE --")
	c.adopt("C,", "SINGLE --")
	c.adopt("CELLS", "INTEGER -- 1ST")

	base := c.define("BASE", "-- DATA -> UNSIGNED", forth.Builtin{
		Effect:  "-- addr",
		Summary: "A variable: the base in which numbers are read and printed, from 2 to 36.",
		Run:     func(m *forth.Machine) { m.Push(baseAddr) },
	})
	base.Kind, base.Body = forth.Variable, baseAddr
}

func showingItems(b forth.Builtin, does string) forth.Builtin {
	b.Does = does
	return b
}

// popFarText reads n bytes at a full address: an 8086 segment above an offset.
func popFarText(m *forth.Machine, n forth.Cell) string {
	const paragraph = 16
	far := m.PopDouble()
	m.Charge(int(n) / 8)
	return m.Mem.Text(m.Check(far.High*paragraph+far.Low, n), forth.Addr(n))
}
