package gforth

import "github.com/forthnum/forthnum/engine/internal/forth"

const floatPushed = "{word} pushes a float." + nowHolds

func floatMemoryWords(m *forth.Machine) []forth.Builtin {
	return []forth.Builtin{
		{Name: "F@", Effect: "addr -- F: -- r",
			Summary: "Fetches the float at an address.",
			Does:    "{word} fetches a float from {0:a}." + nowHolds,
			Run:     func(m *forth.Machine) { pushFloat(m, floatOf(m.Mem.Cell(m.PopAddr(1)))) }},
		{Name: "F!", Effect: "addr -- F: r --",
			Summary: "Stores a float at an address.",
			Does:    "{word} stores the top float in {0:a}.",
			Run:     func(m *forth.Machine) { m.Store(m.PopAddr(1), cellOf(popFloat(m))) }},
		{Name: "F,", Effect: "-- F: r --",
			Summary: "Appends a float to the dictionary.",
			Does:    "{word} appends the top float to the dictionary.",
			Run:     func(m *forth.Machine) { m.Comma(cellOf(popFloat(m))) }},
		{Name: "FCONSTANT", Effect: `"name" -- F: r --`,
			Summary: "Makes a word that pushes a float.",
			Does:    definedDoes,
			Run:     defineFloatConstant},
		{Name: "FLITERAL", Effect: "-- F: r --", Immediate: true, CompileOnly: true,
			Summary: "Compiles the top float as a number.",
			Does:    "The top float is compiled into the definition.",
			Run:     compileFloat},
		// A float is the size of a cell.
		variant(m, "VARIABLE", "FVARIABLE", "Makes a word that gives the address of one float."),
		variant(m, "CELLS", "FLOATS", "The size in bytes of n1 floats, each as big as a cell."),
		variant(m, "CELL+", "FLOAT+", "Steps an address to the next float, which is one cell on."),
		variant(m, "ALIGN", "FALIGN", "Moves HERE to a float boundary, which is a cell boundary."),
		variant(m, "ALIGNED", "FALIGNED", "Rounds an address up to a float boundary."),
	}
}

func defineFloatConstant(m *forth.Machine) {
	r := popFloat(m)
	word := m.Create(m.RequireName(), forth.Created)
	word.Effect, word.Does = "-- F: -- r", floatPushed
	m.Comma(cellOf(r))
	m.Behave(word, func(m *forth.Machine) { pushFloat(m, floatOf(m.Mem.Cell(word.Body))) })
}

func compileFloat(m *forth.Machine) {
	r := popFloat(m)
	m.CompileAction(forth.Builtin{Does: floatPushed,
		Summary: "It was converted when the definition was compiled.",
		Run:     func(m *forth.Machine) { pushFloat(m, r) }})
	m.Comma(cellOf(r))
}
