package strongforth

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// checker is the static type system of one machine. It applies a word's
// diagram when the token is met, before the word runs or is compiled.
type checker struct {
	m        *forth.Machine
	diagrams map[*forth.Word]*diagram // read from each word's Effect on first use
	rules    map[*forth.Word]rule

	interpreted typeStack  // the types on the data stack between tokens
	body        definition // the definition being compiled
	taken       typeStack  // what the word now running took, for those that copy a type
	delivered   dataType   // what the reader made of the last token
}

// rule is what sets a primitive apart from the words that a diagram describes fully.
type rule struct {
	// ownTypes says that running it updates the heaps, and its diagram is only for people.
	ownTypes bool
	// interpretOnly says that it cannot be compiled.
	interpretOnly bool
	// compile is what it does while compiling, for POSTPONE.
	compile func(*forth.Machine)
}

func newChecker(m *forth.Machine) *checker {
	return &checker{m: m, diagrams: make(map[*forth.Word]*diagram, 256), rules: map[*forth.Word]rule{}}
}

// define adds a version of name. The builtin's own Effect, in cells, has by
// then told the machine how labels travel, so the diagram can replace it.
func (c *checker) define(name, effect string, b forth.Builtin) *forth.Word {
	b.Name = name
	// The types rule out the mistakes that these roles look for.
	b.Roles &^= forth.TakesSingle | forth.Arithmetic | forth.Stores
	word := c.m.Define(b)
	word.Effect = effect
	return word
}

// adopt adds one of the machine's own primitives under the same name.
func (c *checker) adopt(name, effect string) *forth.Word {
	return c.define(name, effect, c.m.Offered(name))
}

func (c *checker) diagramOf(word *forth.Word) *diagram {
	d := c.diagrams[word]
	if d == nil {
		d = c.parse(word.Name, word.Effect)
		c.diagrams[word] = d
	}
	return d
}

func (c *checker) parse(name, effect string) *diagram {
	d, err := parseDiagram(effect)
	if err != nil {
		c.m.Fail("the stack diagram of %s is faulty: %v", name, err)
	}
	return d
}

// Choose picks the newest version that accepts the types on top.
func (c *checker) Choose(m *forth.Machine, site *forth.Site, candidates []*forth.Word) *forth.Word {
	// An immediate word runs now, so it takes the interpreter's items even while compiling.
	chosen := c.choose(candidates, func(word *forth.Word) bool { return m.Compiling() && !word.Immediate })
	site.Types, site.Why = chosen.out.shown(), chosen.why
	c.taken = chosen.in
	return chosen.word
}

// choice is a version of a word, with the types that it took and left.
type choice struct {
	word    *forth.Word
	in, out typeStack
	why     string
}

// choose finds the version and applies it: to the definition's type stack if it is
// being compiled, and otherwise to the interpreter's.
func (c *checker) choose(candidates []*forth.Word, compiled func(*forth.Word) bool) choice {
	for i, word := range candidates {
		if c.rules[word].ownTypes {
			return choice{word: word}
		}
		d, h := c.diagramOf(word), c.typeStackFor(compiled(word))
		c.m.Charge(4 * len(d.in))
		out, ok := d.match(*h)
		if !ok {
			continue
		}
		c.checkUsable(word, compiled(word))
		in := c.replace(h, len(d.in), out)
		return choice{word, in, out, c.why(candidates, i, in)}
	}
	diagrams := make([]*diagram, len(candidates))
	for i, word := range candidates {
		diagrams[i] = c.diagramOf(word)
	}
	c.failMismatch(candidates[0].Name, diagrams, compiled(candidates[0]))
	return choice{}
}

func (c *checker) checkUsable(word *forth.Word, compiled bool) {
	switch {
	case word.System && word.Name == readerName:
		c.m.Fail("only the interpreter may call %s, because the type it leaves depends on the text. Use READ-TOKEN",
			word.Name)
	case compiled && c.rules[word].interpretOnly:
		c.m.Fail("%s works only outside a definition", word.Name)
	}
}

func (c *checker) typeStackFor(compiled bool) *typeStack {
	if compiled {
		return &c.reachable().data
	}
	return &c.interpreted
}

// replace swaps the top n types of h for out, and gives the ones it took.
func (c *checker) replace(h *typeStack, n int, out typeStack) typeStack {
	// Each branch keeps a copy of a definition's type stack, so that one must stay small.
	const mostItems = 256
	for _, t := range out {
		c.m.Charge(4 * len(t))
		if len(t) > longestType {
			c.m.Fail("a data type may have %d parts, and this one would have %d", longestType, len(t))
		}
	}
	taken := slices.Clone(h.top(n))
	*h = append((*h)[:len(*h)-n], out...)
	if h != &c.interpreted && len(*h) > mostItems {
		c.m.Fail("a definition may have %d items on the stack at once", mostItems)
	}
	return taken
}

// Literal gives a number the type that the reader delivered it with.
func (c *checker) Literal(m *forth.Machine, site *forth.Site, cells int) {
	t := c.delivered
	if site.Source.System {
		t = sourceLiteral(site.Token, cells)
	}
	c.replace(c.typeStackFor(m.Compiling()), 0, typeStack{t})
	site.Types = typeStack{t}.shown()
}

// sourceLiteral types a number of the dialect's own source, which is compiled
// before the reader exists.
func sourceLiteral(token string, cells int) dataType {
	if token[0] == '+' || token[0] == '-' {
		return dataType{[...]basic{signed, signedDouble}[cells-1]}
	}
	return dataType{[...]basic{unsigned, unsignedDouble}[cells-1]}
}
