package strongforth

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (c *checker) defineTextWords() {
	const printed = "{word} prints {printed}."
	c.adopt("EMIT", "INTEGER --")
	c.adopt("TYPE", "CDATA -> CHARACTER UNSIGNED --")
	c.adopt("TYPE", "CCONST -> CHARACTER UNSIGNED --")
	c.define("TYPE", "CFAR-ADDRESS -> CHARACTER UNSIGNED --", forth.Builtin{
		Effect:  "d len --",
		Summary: "Prints a string at a full address: a segment and an offset.",
		Does:    printed,
		Run:     func(m *forth.Machine) { m.Print(popFarText(m, m.Pop())) },
	})
	c.adopt("CHAR", `"c" -- CHARACTER`)
	c.adopt("PARSE", `CHARACTER "text" -- CDATA -> CHARACTER UNSIGNED`)
	c.define("PARSE-WORD", `"name" -- CDATA -> CHARACTER UNSIGNED`, c.m.Offered("PARSE-NAME"))
	c.adopt("/STRING", "CADDRESS -> CHARACTER UNSIGNED INTEGER -- 1ST 3RD")
	c.adopt("-TRAILING", "CADDRESS -> CHARACTER UNSIGNED -- 1ST 3RD")
	c.define(".S", "--", forth.Builtin{
		Summary: "Prints the types on the stack, not the values. Inside a definition it acts at once, " +
			"and prints the types at that place.",
		Does: printed, Immediate: true, Loose: true,
		Run: c.printTypes,
	})
	c.define("WORDS", `"name" --`, forth.Builtin{
		Summary: "Lists the versions of the next word in the order they are tried, " +
			"or every word if the line ends there.",
		Does: printed, Loose: true,
		Run: printWords,
	})
}

func (c *checker) printTypes(m *forth.Machine) {
	for _, t := range *c.typeStackFor(m.Compiling()) {
		m.Print(t.String() + " ")
	}
}

func printWords(m *forth.Machine) {
	var words []*forth.Word
	name := m.ParseName()
	if name == "" {
		words = m.Words()
		slices.Reverse(words)
	} else {
		words = m.Versions(name)
		if len(words) == 0 {
			m.FailUnknown(name)
		}
	}
	for _, word := range words {
		effect := word.Effect
		if effect == "" {
			effect = "--"
		}
		m.Print(word.Name + " ( " + effect + " )\n")
	}
}
