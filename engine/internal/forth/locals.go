package forth

import "slices"

// LocalType says how one kind of local is filled, pushed and shown.
type LocalType struct {
	Take func(*Machine) Double
	Give func(*Machine, Double)
	Show func(Double) string
	// Reading is as in a label, or "" if the value does not go to the data stack.
	Reading string
}

// LocalName is a local as the compiler knows it.
type LocalName struct {
	Name string
	Type *LocalType

	owner  *Word
	at     codeIndex // of its declaration
	fetch  *Word
	hidden bool // its control structure has ended
}

// Local is a live local, on top of the older ones. It never changes, so a history can keep it.
type Local struct {
	name    *LocalName
	value   Double
	returns int // the depth of the return stack when it was made
	below   *Local
}

// Locals is the newest live local, or nil.
func (m *Machine) Locals() *Local { return m.locals }

// Shown gives the names and values of the locals of the newest call that has any, oldest first.
func (l *Local) Shown() (names, values []string) {
	var seen []*LocalName
	for at := l; at != nil && at.name.owner == l.name.owner && !slices.Contains(seen, at.name); at = at.below {
		seen = append(seen, at.name)
		names = append(names, at.name.Name)
		values = append(values, at.name.Type.Show(at.value))
	}
	slices.Reverse(names)
	slices.Reverse(values)
	return names, values
}

// madeBy reports whether l belongs to the call of owner that has this many cells on the return stack.
func (l *Local) madeBy(owner *Word, returns int) bool {
	return l != nil && l.name.owner == owner && l.returns >= returns
}

// with is the list in which the newest local of this name, which must exist, has another value.
func (l *Local) with(name *LocalName, value Double) *Local {
	changed := *l
	if l.name == name {
		changed.value = value
	} else {
		changed.below = l.below.with(name, value)
	}
	return &changed
}

// DeclareLocals compiles a step that fills the locals, the last from the top of its stack.
func (m *Machine) DeclareLocals(names []*LocalName) {
	const most = 64
	if len(m.compiler.locals)+len(names) > most {
		m.Fail("a definition may have %d locals", most)
	}
	for _, name := range names {
		name.owner, name.at, name.fetch = m.requireDefinition(), m.code.next(), m.fetcher(name)
	}
	m.compiler.locals = append(m.compiler.locals, names...)
	m.CompileAction(Builtin{Loose: true,
		Does: "{source} takes a value for each local that it names.",
		Run: func(m *Machine) {
			values := make([]Double, len(names))
			for i, name := range slices.Backward(names) {
				values[i] = name.Type.Take(m)
			}
			for i, name := range names {
				m.bindLocal(name, values[i])
			}
		}})
}

func (m *Machine) fetcher(name *LocalName) *Word {
	fetch := Builtin{
		Loose: true, CompileOnly: true,
		Summary: "A local: it pushes its value, which lasts until this call of the definition ends.",
		Does:    "{word} is a local, and pushes its value on the float stack.",
		Run:     func(m *Machine) { name.Type.Give(m, m.liveLocal(name).value) },
	}
	if name.Type.Reading != "" {
		fetch.Does, fetch.Gives = "{word} pushes its present value, {pushed}.", "local:"+name.Type.Reading
	}
	return m.describe(fetch, name.Name)
}

// bindLocal makes a local, or fills it again if a loop has come back to its declaration.
func (m *Machine) bindLocal(name *LocalName, value Double) {
	m.Charge(16)
	for l := m.locals; l.madeBy(name.owner, m.returns.depth); l = l.below {
		if l.name == name {
			m.locals = m.locals.with(name, value)
			return
		}
	}
	m.locals = &Local{name: name, value: value, returns: m.returns.depth, below: m.locals}
}

func (m *Machine) liveLocal(name *LocalName) *Local {
	for l := m.locals; l != nil; l = l.below {
		if l.name == name {
			return l
		}
		m.Charge(1)
	}
	m.Fail("the local %s has no value here: the run did not pass its declaration", name.Name)
	return nil
}

// findLocal is the newest local in scope with this name, or nil.
func (c *compiler) findLocal(token string) *LocalName {
	for _, name := range slices.Backward(c.locals) {
		if !name.hidden && Upper(name.Name) == Upper(token) {
			return name
		}
	}
	return nil
}

// endScope hides the locals declared in a structure that the run may skip.
func (c *compiler) endScope(closed control) {
	for _, name := range c.locals {
		if closed.kind != backward && name.at > closed.at {
			name.hidden = true
		}
	}
}

// assignLocal compiles TO if the next name is a local, and reports whether it was.
func (m *Machine) assignLocal() bool {
	if len(m.compiler.locals) == 0 || !m.Compiling() {
		return false
	}
	m.skipBlanks(false)
	name := m.compiler.findLocal(m.peekName())
	if name == nil {
		return false
	}
	m.ParseName()
	m.CompileAction(Builtin{Loose: true,
		Does: "{source} gives that local a new value.",
		Run: func(m *Machine) {
			m.liveLocal(name)
			m.locals = m.locals.with(name, name.Type.Take(m))
		}})
	return true
}

// releaseLocals drops the locals of the running definition, which is about to return.
func (m *Machine) releaseLocals() {
	site := m.running()
	for site != nil && m.locals.madeBy(site.Owner, m.returns.depth) {
		m.locals = m.locals.below
	}
}

// ParseNameOnAnyLine is like [Machine.ParseName], but goes on past the end of the line.
func (m *Machine) ParseNameOnAnyLine() string {
	m.adoptPosition()
	m.skipBlanks(true)
	m.publishPosition()
	return m.ParseName()
}
