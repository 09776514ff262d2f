package forth

// DoesAnywhere is DOES> for a system that also allows it outside a definition, straight after CREATE.
func (m *Machine) DoesAnywhere() Builtin {
	b := m.Offered("DOES>")
	b.CompileOnly = false
	b.Summary += " Outside a definition, it gives that code to the newest word."
	b.Does = "{word} starts the code that the new word will run."
	b.Run = func(m *Machine) {
		if m.Compiling() {
			m.does()
			return
		}
		word := m.Latest()
		if word.System || word.Kind == Colon {
			m.Fail("DOES> has no word to change: CREATE must make one first")
		}
		m.colon("")
		word.instr, word.behaviour = instr{op: opDoes, to: word.index}, m.code.next()
		word.Kind, word.Effect = Created, ""
		word.Roles |= Study
	}
	return b
}
