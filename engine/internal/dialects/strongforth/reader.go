package strongforth

import "github.com/forthnum/forthnum/engine/internal/forth"

// readerName is the word in input.fs that converts a token.
const readerName = "INTERPRET-NUMBER"

// offerReaderWords gives the reader its two ways to end. Only the dialect's own
// source may use them, since DELIVER leaves cells that no diagram accounts for.
func (c *checker) offerReaderWords() {
	anyItem := []*diagram{c.parse("DELIVER", "DOUBLE --"), c.parse("DELIVER", "SINGLE --")}
	c.m.OfferToSource("DELIVER", func(m *forth.Machine) {
		in, _ := c.apply("DELIVER", anyItem...)
		m.CompileAction(forth.Builtin{
			Does: "DELIVER hands {0:item} to the interpreter as " + in.String() + ".", Loose: true,
			Run: func(*forth.Machine) { c.delivered = in[0] },
		})
	}).Immediate = true

	test := c.parse("?NUMBER", "FLAG --")
	c.m.OfferToSource("?NUMBER", func(m *forth.Machine) {
		c.apply("?NUMBER", test)
		m.CompileAction(forth.Builtin{
			Effect: "flag --",
			Does:   "The flag is {0:f}, so ?NUMBER lets the number through.",
			Run: func(m *forth.Machine) {
				if m.Pop() == 0 {
					m.FailNotNumber(m.Token().Token)
				}
			},
		})
	}).Immediate = true
}
