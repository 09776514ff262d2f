package strongforth

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// loopCells is what DO keeps on the return stack: the limit and the index.
const loopCells = 2

func (c *checker) pushReturnItem(p returnItem) {
	const most = 64
	if len(c.body.returns) == most {
		c.m.Fail("a definition may have %d items and loops on the return stack at once", most)
	}
	c.body.returns = append(c.body.returns, p)
}

// topReturnItem is the newest thing on the return stack, which must be a loop or an item as asked.
func (c *checker) topReturnItem(name string, loop bool) dataType {
	returns := c.reachable().returns
	last := len(returns) - 1
	switch {
	case last >= 0 && returns[last].loop == loop:
	case loop:
		c.m.Fail("%s needs a DO loop's cells on top of the return stack", name)
	case last >= 0:
		c.m.Fail("%s would find a DO loop's cells on top of the return stack. Match each >R with an R> inside the loop",
			name)
	default:
		c.m.Fail("%s has nothing to take: it needs an earlier >R in the same definition", name)
	}
	return returns[last].dataType
}

func (c *checker) popReturnItem() { c.body.returns = c.body.returns[:len(c.body.returns)-1] }

// defineReturnWords adds the words that use the return stack. Its types are
// followed within one definition, so they cannot be interpreted.
func (c *checker) defineReturnWords() {
	word := func(name, effect, summary string, compile func(*forth.Machine)) {
		c.compiling(name, effect, forth.Builtin{Summary: summary, CompileOnly: true, Run: compile})
	}
	bySize := func(name, does string) [2]forth.Builtin {
		steps := [2]forth.Builtin{c.m.Offered(name), c.m.Offered("2" + name)}
		steps[0].Does, steps[1].Does = does, does
		return steps
	}
	toReturn := bySize(">R", "{word} parks {0:item} on the return stack.")
	anyItem := []*diagram{c.parse(">R", "DOUBLE --"), c.parse(">R", "SINGLE --")}
	word(">R", "SINGLE --", "Moves the top item, single or double, to the return stack.", func(m *forth.Machine) {
		in, _ := c.apply(">R", anyItem...)
		c.pushReturnItem(returnItem{dataType: in[0]})
		m.CompileAction(toReturn[in.cells()-1])
	})
	fromReturn := bySize("R>", "{word} takes {>0:item} back from the return stack.")
	word("R>", "-- SINGLE", "Moves an item back from the return stack, with the type it had.", func(m *forth.Machine) {
		t := c.topReturnItem("R>", false)
		c.popReturnItem()
		m.CompileAction(fromReturn[t.cells()-1])
		c.leave(t)
	})
	copyReturn := bySize("R@", "{word} copies {>0:item} from the return stack.")
	word("R@", "-- SINGLE", "Copies the top item of the return stack, with the type it had.", func(m *forth.Machine) {
		t := c.topReturnItem("R@", false)
		m.CompileAction(copyReturn[t.cells()-1])
		c.leave(t)
	})

	for outward, name := range []string{"I", "J"} {
		b := c.m.Offered(name)
		word(name, "-- INTEGER", b.Summary+" It has the type of the loop's limits.",
			func(*forth.Machine) { c.compileIndex(b, outward) })
	}
	unloop, exit := c.m.Offered("UNLOOP"), c.m.Offered("EXIT")
	exit.Does = "{word} returns."
	word("UNLOOP", "--", unloop.Summary, func(m *forth.Machine) {
		c.topReturnItem("UNLOOP", true)
		c.popReturnItem()
		m.CompileAction(unloop)
	})
	word("EXIT", "--", exit.Summary, func(m *forth.Machine) {
		m.CompileAction(exit)
		c.checkReturn(m.Defining())
		c.body.cutOff = "EXIT"
	})
}

// compileIndex compiles a copy of a loop's index, past anything parked above it.
func (c *checker) compileIndex(b forth.Builtin, outward int) {
	above := 0
	for _, p := range slices.Backward(c.reachable().returns) {
		switch {
		case !p.loop:
			above += p.cells()
		case outward > 0:
			above, outward = above+loopCells, outward-1
		default:
			c.m.CompileAction(forth.Builtin{Effect: "-- n",
				Summary: b.Summary,
				Does:    b.Does, Gives: b.Gives,
				Run: func(m *forth.Machine) {
					m.Push(m.Returns()[len(m.Returns())-1-above])
				}})
			c.leave(p.dataType)
			return
		}
	}
	c.m.Fail("%s has no DO loop to take an index from", b.Name)
}
