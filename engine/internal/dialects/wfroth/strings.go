package wfroth

import "github.com/forthnum/forthnum/engine/internal/forth"

// popString takes an address off the stack and reads up to the zero that ends its string.
func popString(m *forth.Machine) string {
	start := m.Check(m.Pop(), 1)
	var length forth.Addr
	for m.Mem.Byte(start+length) != 0 { // past the end of memory, bytes read as zero
		length++
	}
	m.Charge(int(length))
	return m.Mem.Text(start, length)
}

const (
	stringGives = "address of the string:a"
	stringDoes  = "{word} pushes the address of {>0:z}, which has a zero byte after it."
)

func stringLiteral(m *forth.Machine) {
	text := m.Parse('"') + "\x00"
	if !m.Compiling() {
		m.Push(forth.Cell(m.Transient(text)))
		return
	}
	at := forth.Cell(m.CompileText(text))
	m.CompileAction(forth.Builtin{
		Effect: "-- sz",
		Gives:  stringGives,
		Does:   stringDoes,
		Run:    func(m *forth.Machine) { m.Push(at) },
	})
}

func stringWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: `"`, Effect: `"text" -- sz`, Immediate: true, Gives: stringGives,
			Does: stringDoes,
			Run:  stringLiteral,
			Summary: "The text up to the next quote, as a zero-terminated string. " +
				"It works inside and outside a definition."},
		{Name: "TYPE", Effect: "sz --", Roles: forth.Types,
			Summary: "Prints a zero-terminated string. It needs no length.",
			Does:    "{word} prints {printed}, and stops at the zero byte.",
			Run:     func(m *forth.Machine) { m.Print(popString(m)) }},
		{Name: "SZ-LENGTH", Effect: "sz -- len", Gives: "length",
			Summary: "Counts the characters before the zero that ends a string.",
			Does:    "The length of {0:z} is {>0}.",
			Run:     func(m *forth.Machine) { m.Push(forth.Cell(len(popString(m)))) }},
	}
}
