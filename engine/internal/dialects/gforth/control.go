package gforth

import "github.com/forthnum/forthnum/engine/internal/forth"

func controlWords(m *forth.Machine) []forth.Builtin {
	return []forth.Builtin{
		loopCell("I'", 1, "loop limit", "The limit of the innermost DO loop."),
		loopCell("K", 4, "outermost loop index", "The index of the second DO loop out."),
		{Name: "2RDROP", Effect: "-- R: x y --",
			Summary: "Discards the top two cells of the return stack.",
			Does:    "{word} discards {r1} and {r0} from the return stack.",
			Run: func(m *forth.Machine) {
				m.PopReturn()
				m.PopReturn()
			}},
		{Name: "THROW", Effect: "n --",
			Summary: "Unless n is zero, takes the code n back to the latest CATCH. With none, the run stops.",
			Does:    "The code is 0, so {word} lets the run go on.",
			Run:     throw},
		variant(m, "BYE", "QUIT", "Abandons the rest of the text, without a message."),
	}
}

// loopCell copies the cell that lies depth places down the return stack.
func loopCell(name string, depth int, label, summary string) forth.Builtin {
	return forth.Builtin{Name: name, Effect: "-- n", Gives: label,
		Summary: summary,
		Does:    "{word} copies the " + label + ", {>0}.",
		Run: func(m *forth.Machine) {
			returns := m.Returns()
			if len(returns) <= depth {
				m.FailFor(forth.LacksCells, 0,
					"return stack underflow: %s is not inside enough DO loops", name)
			}
			m.Push(returns[len(returns)-1-depth])
		}}
}

func throw(m *forth.Machine) {
	code := m.PopSigned()
	if code == 0 {
		return
	}
	meaning := map[int64]string{
		-1: "aborted", -2: "aborted", -3: "stack overflow", -4: "stack underflow", -9: "invalid memory address",
		-10: "division by zero", -11: "result out of range", -13: "undefined word",
		-17: "pictured numeric output string overflow", -24: "invalid numeric argument",
	}[code]
	if meaning == "" {
		meaning = "an error code of the program's choosing"
	}
	m.Throw(forth.ThrowCode(code), "THROW found no CATCH, and stopped the run with %d: %s", code, meaning)
}
