package strongforth

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// compiling adds an immediate word that looks after the types itself. Its
// diagram tells people what the compiled code does.
func (c *checker) compiling(name, effect string, b forth.Builtin) {
	b.Immediate, b.Loose = true, true
	c.rules[c.define(name, effect, b)] = rule{ownTypes: true, compile: b.Run}
}

// checked adds one of the machine's compiling words, followed by a check. The
// machine goes first, so the check can rely on the structures being balanced.
func (c *checker) checked(name, effect string, check func()) {
	b := c.m.Offered(name)
	compile := b.Run
	b.Run = func(m *forth.Machine) {
		compile(m)
		check()
	}
	c.compiling(name, effect, b)
}

// testing is like checked, for a word whose compiled step takes items as its diagram says.
func (c *checker) testing(name, effect string, check func()) {
	d := c.parse(name, effect)
	c.checked(name, effect, func() {
		c.apply(name, d)
		check()
	})
}

func (c *checker) defineControlWords() {
	c.testing("IF", "SINGLE --", func() { c.push(c.body.flow, false) })
	c.checked("ELSE", "--", func() {
		skipped := c.pop()
		c.push(c.body.flow, false)
		c.body.flow = skipped
	})
	c.checked("THEN", "--", func() { c.body.flow = c.join(c.pop(), c.body.flow) })

	c.checked("BEGIN", "--", func() { c.push(*c.reachable(), false) })
	c.testing("UNTIL", "SINGLE --", func() { c.goBack(c.pop()) })
	c.checked("AGAIN", "--", func() {
		c.goBack(c.pop())
		c.body.cutOff = "AGAIN"
	})
	c.testing("WHILE", "SINGLE --", func() {
		top := c.pop()
		c.push(c.body.flow, false)
		c.push(top, false)
	})
	c.checked("REPEAT", "--", func() {
		c.goBack(c.pop())
		c.body.flow = c.pop()
	})
	c.testing(`ABORT"`, `SINGLE "text" --`, func() {})
	c.checked("RECURSE", "--", func() {
		word := c.m.Defining()
		_, out := c.apply(word.Name, c.diagramOf(word))
		c.label(out)
	})
	c.defineLoops()
	c.defineCase()
}

func (c *checker) defineLoops() {
	ranges := []*diagram{c.parse("DO", "CADDRESS 1ST --"), c.parse("DO", "INTEGER 1ST --")}
	for _, name := range []string{"DO", "?DO"} {
		c.checked(name, "INTEGER 1ST --", func() {
			in, _ := c.apply(name, ranges...)
			c.pushReturnItem(returnItem{in[0], true})
			c.push(c.body.flow, true)
		})
	}
	end := func() {
		top := c.pop()
		c.goBack(top)
		top.returns = top.returns[:len(top.returns)-1]
		c.body.flow = top
	}
	c.checked("LOOP", "--", end)
	c.testing("+LOOP", "INTEGER --", end)
	c.checked("LEAVE", "--", func() {
		for _, s := range slices.Backward(c.body.open) {
			if s.loop {
				c.goBack(s.flow)
				break
			}
		}
		c.body.cutOff = "LEAVE"
	})
}

// defineCase keeps, as the structure of a CASE, the flow that its arms end with.
func (c *checker) defineCase() {
	c.checked("CASE", "--", func() { c.push(flow{cutOff: "CASE"}, false) })
	compare, drop := c.parse("OF", "SINGLE 1ST -- 1ST"), c.parse("ENDCASE", "SINGLE --")
	c.checked("OF", "SINGLE 1ST -- 1ST", func() {
		_, out := c.apply("OF", compare)
		c.push(c.body.flow, false)
		c.replace(&c.body.data, len(out), nil)
	})
	c.checked("ENDOF", "--", func() {
		unmatched := c.pop()
		c.push(c.join(c.pop(), c.body.flow), false)
		c.body.flow = unmatched
	})
	c.checked("ENDCASE", "SINGLE --", func() {
		if c.body.cutOff == "" {
			c.apply("ENDCASE", drop)
		}
		c.body.flow = c.join(c.pop(), c.body.flow)
	})
}
