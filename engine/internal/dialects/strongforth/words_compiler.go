package strongforth

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func (c *checker) defineCompiler() {
	c.defineDefiningWords()
	c.defineLiterals()
	for _, name := range []string{"[", "]", "IMMEDIATE", "BYE", "ABORT"} {
		c.adopt(name, "--")
	}
	comment := c.adopt("(", `"text" --`)
	comment.Summary = "Straight after the name of a definition, its stack diagram. Anywhere else, a comment."
	c.adopt(`\`, `"text" --`)
	c.adopt("STATE", "-- DATA -> FLAG")
	c.compiling("CAST", `SINGLE "type" -- SINGLE`, forth.Builtin{
		Summary: "Gives the top item the type named next. Between a single and a double it also converts, " +
			"as S>D and D>S do.",
		Does: "After {source} the top item reads {>0:item}.",
		Run:  c.cast,
	})
	c.compiling("POSTPONE", `"name" --`, forth.Builtin{
		Summary:     "Puts off compiling the next word, and choosing its version, until this definition runs.",
		CompileOnly: true,
		Run:         c.postpone,
	})
	c.define("THROW", "SIGNED --", forth.Builtin{
		Effect:  "n --",
		Summary: "Stops the run with an exception of that number, unless it is zero.",
		Does:    "The number is 0, so {word} lets the run go on.",
		Run:     throw,
	})
}

func throw(m *forth.Machine) {
	const pictureOverflow = -17
	n := m.PopSigned()
	switch n {
	case 0:
	case pictureOverflow:
		m.FailFor(forth.LacksSpace, 0, "exception %d: %s", n, m.HoldOverflowCause("transient area"))
	default:
		m.Fail("exception %d was thrown, and nothing catches it", n)
	}
}

func (c *checker) defineDefiningWords() {
	colon, semicolon := c.m.Offered(":"), c.m.Offered(";")
	begin, end := colon.Run, semicolon.Run
	colon.Summary = "Starts a definition. A stack diagram such as ( SIGNED -- FLAG ) follows the name; " +
		"without one it is ( -- )."
	colon.Run = func(m *forth.Machine) {
		begin(m)
		c.beginDefinition(m.Defining())
	}
	c.rules[c.define(":", `"name" --`, colon)] = rule{interpretOnly: true}
	semicolon.Summary = "Ends a definition, which must leave exactly the types that its stack diagram promises."
	semicolon.Run = func(m *forth.Machine) {
		// The machine has the better complaint about a structure left open.
		if word := m.Defining(); word != nil && len(c.body.open) == 0 {
			c.checkReturn(word)
		}
		end(m)
	}
	c.compiling(";", "--", semicolon)

	const does = "{source} adds a word to the dictionary, with the type and the value of {0:item}."
	for _, size := range []string{"SINGLE", "DOUBLE"} {
		effect := size + ` "name" --`
		c.rules[c.define("VARIABLE", effect, forth.Builtin{
			Summary: "Makes a variable that starts with this value and only ever holds its type.",
			Does:    does, Loose: true,
			Run: c.variable,
		})] = rule{interpretOnly: true}
		c.rules[c.define("CONSTANT", effect, forth.Builtin{
			Summary: "Makes a word that pushes this value, with its type.",
			Does:    does, Loose: true,
			Run: func(m *forth.Machine) { m.DefineConstant(c.taken.cells()).Effect = "-- " + c.taken[0].String() },
		})] = rule{interpretOnly: true}
	}
}

func (c *checker) variable(m *forth.Machine) {
	cells := make([]forth.Cell, c.taken.cells())
	for i := range cells {
		cells[i] = m.Pop()
	}
	m.DefineVariable(cells...).Effect = "-- DATA -> " + c.taken[0].String()
}

func constantString() typeStack { return typeStack{{charConstant, character}, {unsigned}} }

func (c *checker) defineLiterals() {
	// These take their items from the interpreter, so their diagrams are checked as usual.
	literal := func(name, effect, summary string, compile func(*forth.Machine)) {
		b := forth.Builtin{Summary: summary, Immediate: true, CompileOnly: true, Loose: true, Run: compile}
		c.rules[c.define(name, effect, b)] = rule{compile: compile}
	}
	for _, version := range [][2]string{{"LITERAL", "SINGLE --"}, {"2LITERAL", "DOUBLE --"}} {
		compile := c.m.Offered(version[0]).Run
		literal("LITERAL", version[1], "Compiles the top item as a number of the same type.", func(m *forth.Machine) {
			compile(m)
			c.leave(c.taken...)
		})
	}
	literal("SLITERAL", "CDATA -> CHARACTER UNSIGNED --", "Compiles a copy of a string, in the CONST area.",
		func(m *forth.Machine) {
			m.StringLiteral(m.PopText())
			c.leave(constantString()...)
		})
	c.checked("[CHAR]", `"c" -- CHARACTER`, func() { c.leave(dataType{character}) })

	quote := c.m.Offered(`S"`)
	quote.Run = func(m *forth.Machine) {
		m.StringLiteral(m.Parse('"'))
		if m.Compiling() {
			c.leave(constantString()...)
			return
		}
		c.replace(&c.interpreted, 0, constantString())
		m.Token().Types = constantString().shown()
	}
	c.compiling(`"`, `"text" -- CCONST -> CHARACTER UNSIGNED`, quote)
}

// parseType reads a type such as DATA -> SIGNED from the input.
func (c *checker) parseType() dataType {
	var t dataType
	for {
		name := forth.Upper(c.m.RequireName())
		b, found := basicNamed(name)
		if !found {
			c.m.Fail("%v", notAType(name))
		}
		t = append(t, b)
		next := strings.TrimLeft(c.m.RestOfLine(), " \t")
		c.m.Charge(len(next) / 32)
		if len(t) > longestType || !strings.HasPrefix(next, "-> ") && next != "->" {
			return t
		}
		c.m.ParseName()
	}
}

func (c *checker) cast(m *forth.Machine) {
	to, h := c.parseType(), c.typeStackFor(m.Compiling())
	if len(*h) == 0 {
		m.Fail("type mismatch: CAST wants an item to make into %s, but the stack is empty", to)
	}
	from := c.replace(h, 1, typeStack{to})[0]
	step := forth.Builtin{
		Summary: "No bit changes: the type only decides which words will accept the item, and how they read it.",
		Does:    fmt.Sprintf("CAST turns the %s {0:item} into the %s {>0:item}.", from, to), Loose: true,
		Run: func(*forth.Machine) {},
	}
	if from.cells() != to.cells() {
		step.Summary = "It is widened as by S>D, which copies the sign of a SIGNED and of nothing else."
		if from.cells() > to.cells() {
			step.Summary = "Only the low cell is kept, as by D>S, so a value that does not fit wraps."
		}
		step.Run = func(m *forth.Machine) { operandOf(to).push(m, operandOf(from).pop(m)) }
	}
	if m.Compiling() {
		m.CompileAction(step)
		c.label(typeStack{to})
		return
	}
	step.Run(m)
	m.Token().Types, m.Token().Why = typeStack{to}.shown(), fmt.Sprintf("It was %s. %s", from, step.Summary)
}

func (c *checker) postpone(m *forth.Machine) {
	versions := m.Versions(m.Tick().Name)
	always := func(*forth.Word) bool { return true }
	later := func(compile func(*forth.Machine)) {
		m.CompileAction(forth.Builtin{Does: "{source} compiles that word.", Loose: true,
			Run: func(m *forth.Machine) {
				if !m.Compiling() {
					m.Fail("%s was postponed, so this word can run only while another is being compiled",
						versions[0].Name)
				}
				compile(m)
			}})
	}
	if !versions[0].Immediate {
		var ordinary []*forth.Word
		for _, word := range versions {
			if !word.Immediate {
				ordinary = append(ordinary, word)
			}
		}
		later(func(m *forth.Machine) {
			chosen := c.choose(ordinary, always)
			site := m.CompileWord(chosen.word)
			site.Types = chosen.out.shown()
			if chosen.word.Kind != forth.Primitive {
				site.Why = chosen.why
			}
		})
		return
	}
	// An immediate word will run as part of this definition, on its items.
	chosen := c.choose(versions, always)
	if compile := c.rules[chosen.word].compile; compile != nil {
		later(func(m *forth.Machine) {
			c.taken = chosen.in
			compile(m)
		})
		return
	}
	m.CompileWord(chosen.word).Types = chosen.out.shown()
}
