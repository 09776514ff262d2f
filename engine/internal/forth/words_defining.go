package forth

// DefineVariable reads a name and makes a variable that starts as the cells,
// the first at the lowest address.
func (m *Machine) DefineVariable(cells ...Cell) *Word {
	word := m.Create(m.RequireName(), Variable)
	word.Effect = "-- addr"
	for _, c := range cells {
		m.Comma(c)
	}
	return word
}

// DefineConstant reads a name and makes a constant of the top count cells.
func (m *Machine) DefineConstant(count int) *Word {
	m.need(count)
	word := m.Create(m.RequireName(), Constant)
	word.Effect, word.Cells = "-- x", count
	word.instr = instr{op: opValue, arg: Cell(word.Body)}
	for range count {
		m.Comma(m.Pop())
	}
	if count > 1 {
		word.Effect = "-- d"
		m.Behave(word, func(m *Machine) { m.FetchCells(word.Body, count) })
	}
	return word
}

func (m *Machine) colon(name string) *Word {
	word := m.BeginDefinition(name, Colon)
	word.Base = m.Base()
	m.Store(stateAddr, m.cpu.truth)
	return word
}

func (m *Machine) semicolon() {
	m.requireBalance()
	m.emit(instr{op: opExit}, nil, 0)
	m.EndDefinition()
}

// does compiles DOES>: at run time it gives the newest word the code that
// follows, and returns.
func (m *Machine) does() {
	m.requireBalance()
	behaviour := m.code.next() + 2
	m.CompileAction(Builtin{Does: "{word} gives the new word the code that follows.",
		Run: func(m *Machine) {
			word := m.Latest()
			if word.System && m.boot == nil || word.Kind == Colon {
				m.Fail("DOES> has no word to change: CREATE must make one first")
			}
			word.instr, word.behaviour = instr{op: opDoes, to: word.index}, behaviour
			word.Kind, word.Effect = Created, ""
			if !word.System {
				word.Roles |= Study
			}
		}})
	m.emit(instr{op: opExit}, nil, 0)
	m.compiler.locals = nil
}

// assign is IS and TO: it reads a name and stores into that word's body.
func (m *Machine) assign() {
	if m.assignLocal() {
		return
	}
	word := m.Tick()
	if word.Kind != Deferred && word.Kind != Constant && word.Kind != Variable {
		m.Throw(BadName,
			"%s cannot be changed by %s: it was not made by DEFER or as a value", word.Name, m.parser.token.Token)
	}
	store := func(m *Machine) { m.StoreCells(word.Body, max(1, word.Cells)) }
	if m.Compiling() {
		m.CompileAction(Builtin{Loose: true, Does: assignDoes, Run: store})
		return
	}
	store(m)
}

const (
	assignDoes  = "{source} stores {0} in that word."
	definedDoes = "{source} adds a word to the dictionary."
	tickDoes    = "{source} pushes that word's execution token, {>0:u}."
)

func definingWords() []Builtin {
	return []Builtin{
		{Name: ":", Effect: `"name" --`,
			Summary: "Makes a new word of the name that follows and the code up to the next ;.",
			Does:    "{source} starts a definition: tokens are now compiled, not run.",
			Run:     func(m *Machine) { m.colon(m.RequireName()) }},
		{Name: ":NONAME", Effect: "-- xt", Gives: "execution token:a",
			Summary: "Starts a definition that has no name.",
			Does:    "{word} starts a definition.",
			Run:     func(m *Machine) { m.Push(Cell(m.colon("").XT)) }},
		{Name: ";", Effect: "--", Immediate: true, CompileOnly: true,
			Summary: "Compiles a return, and lets the new word be found.",
			Does:    "{word} ends the definition.",
			Run:     (*Machine).semicolon},
		{Name: "VARIABLE", Effect: `"name" --`,
			Summary: "Makes a word that gives the address of one cell.",
			Does:    definedDoes,
			Run:     func(m *Machine) { m.DefineVariable(0) }},
		{Name: "2VARIABLE", Effect: `"name" --`,
			Summary: "Makes a word that gives the address of two cells.",
			Does:    definedDoes,
			Run:     func(m *Machine) { m.DefineVariable(0, 0) }},
		{Name: "CONSTANT", Effect: `x "name" --`, Roles: TakesSingle,
			Summary: "Makes a word that pushes x.",
			Does:    definedDoes,
			Run:     func(m *Machine) { m.DefineConstant(1) }},
		{Name: "2CONSTANT", Effect: `d "name" --`,
			Summary: "Makes a word that pushes a double.",
			Does:    definedDoes,
			Run:     func(m *Machine) { m.DefineConstant(2) }},
		{Name: "CREATE", Effect: `"name" --`,
			Summary: "Makes a word that gives the address of the space after it.",
			Does:    definedDoes,
			Run:     func(m *Machine) { m.DefineVariable() }},
		{Name: "DOES>", Effect: "-- addr", Immediate: true, CompileOnly: true, Loose: true,
			Run:     (*Machine).does,
			Summary: "Starts the code that words made by this definition will run, with their address on top."},
		{Name: "DEFER", Effect: `"name" --`,
			Summary: "Makes a word whose action is set, and can be changed, with IS.",
			Does:    definedDoes,
			Run: func(m *Machine) {
				word := m.Create(m.RequireName(), Deferred)
				word.instr = instr{op: opDeferred, to: word.index}
				m.Comma(0)
			}},
		{Name: "IS", Effect: `xt "name" --`, Immediate: true, Loose: true,
			Summary: "Sets the action of a deferred word.",
			Does:    assignDoes,
			Run:     (*Machine).assign},
		{Name: "TO", Effect: `x "name" --`, Immediate: true, Loose: true,
			Summary: "Changes a value.",
			Does:    assignDoes,
			Run:     (*Machine).assign},
		{Name: "IMMEDIATE", Effect: "--",
			Summary: "Makes the newest word run even while compiling.",
			Does:    "{word} marks the newest word.",
			Run:     func(m *Machine) { m.Latest().Immediate = true }},
		{Name: "RECURSIVE", Effect: "--", Immediate: true, CompileOnly: true,
			Summary: "Lets the word being defined call itself by name.",
			Run:     func(m *Machine) { m.requireDefinition().Hidden = false }},
		{Name: "FORGET", Effect: `"name" --`,
			Summary: "Removes a word and all that came after it.",
			Does:    "{source} shortens the dictionary.",
			Run:     func(m *Machine) { m.Forget(m.Tick()) }},
	}
}
