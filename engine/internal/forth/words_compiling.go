package forth

// postpone makes the definition in progress compile word when it runs.
func (m *Machine) postpone(word *Word) {
	m.CompileAction(Builtin{Does: "{source} compiles that word.", Run: func(m *Machine) { m.CompileWord(word) }})
}

func compilingWords() []Builtin {
	compiler := func(name, effect, summary string, run func(*Machine)) Builtin {
		return Builtin{Name: name, Effect: effect, Summary: summary, Run: run, Immediate: true, CompileOnly: true}
	}
	return []Builtin{
		{Name: "'", Effect: `"name" -- xt`, Gives: "execution token:a",
			Summary: "The execution token of the next word.",
			Does:    tickDoes,
			Run:     func(m *Machine) { m.Push(Cell(m.Tick().XT)) }},
		compiler("[']", `"name" -- xt`, "Compiles the execution token of the next word.", func(m *Machine) {
			m.pushOrCompile(Builtin{Gives: "execution token:a", Does: tickDoes}, Cell(m.Tick().XT))
		}),
		{Name: ">BODY", Effect: "xt -- addr", Gives: "body address:a",
			Summary: "The address of a word's data.",
			Does:    "That word's data is at {>0:u}.",
			Run:     func(m *Machine) { m.Push(Cell(m.WordAt(m.Pop()).Body)) }},
		{Name: "FIND", Effect: "addr1 -- addr2 n", Gives: "word or text:a, found?",
			Does:    "{0:counted} is {>0?|not }in the dictionary.",
			Summary: "Looks up a counted string: its execution token and -1 (1 if immediate), or the string and 0.",
			Run:     (*Machine).find},
		{Name: "[", Effect: "--", Immediate: true,
			Summary: "Lets a definition work something out while it is being compiled.",
			Does:    "{word} switches to interpreting.",
			Run:     func(m *Machine) { m.Store(stateAddr, 0) }},
		{Name: "]", Effect: "--",
			Summary: "Goes on with the definition that [ interrupted.",
			Does:    "{word} switches to compiling.",
			Run: func(m *Machine) {
				m.requireDefinition()
				m.Store(stateAddr, m.cpu.truth)
			}},
		compiler("LITERAL", "x --", "Compiles the top cell as a number.",
			func(m *Machine) { m.CompileLiteral(m.Pop()) }),
		compiler("2LITERAL", "d --", "Compiles the top double as a number.", func(m *Machine) {
			d := m.PopDouble()
			m.CompileLiteral(d.Low, d.High)
		}),
		compiler("[COMPILE]", `"name" --`, "Compiles the next word even if it is immediate.",
			func(m *Machine) { m.CompileWord(m.Tick()) }),
		compiler("COMPILE", `"name" --`, "Makes this definition compile the next word when it runs.",
			func(m *Machine) { m.postpone(m.Tick()) }),
		compiler("POSTPONE", `"name" --`, "Puts off what compiling the next word would do until this definition runs.",
			func(m *Machine) {
				word := m.Tick()
				if word.Immediate {
					m.CompileWord(word)
				} else {
					m.postpone(word)
				}
			}),
		{Name: "COMPILE,", Effect: "xt --",
			Summary: "Compiles the word with this execution token.",
			Does:    "{word} compiles a word.",
			Run:     func(m *Machine) { m.CompileWord(m.WordAt(m.Pop())) }},
	}
}

func (m *Machine) find() {
	at := m.Check(m.Pop(), 1)
	switch word := m.Find(m.Mem.Text(at+1, Addr(m.Mem.Byte(at)))); {
	case word == nil:
		m.Push(Cell(at), 0)
	case word.Immediate:
		m.Push(Cell(word.XT), 1)
	default:
		m.Push(Cell(word.XT), m.cpu.mask)
	}
}
