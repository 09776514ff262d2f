package forth

import (
	"slices"
	"strings"
)

// A definition takes up its usual space in memory, one cell a token, so HERE
// and return addresses are real. What runs is the decoded copy in m.code.

// compiler is the state of the definition in progress.
type compiler struct {
	defining  *Word
	definedAt *Site
	control   []control // the open structures, outermost first
	locals    []*LocalName
	literal   *Word // describes a compiled number
}

// Defining is the definition in progress, or nil.
func (c *compiler) Defining() *Word { return c.defining }

func (c *compiler) abandon() { c.defining, c.control, c.locals = nil, nil, nil }

// innermost is the control structure opened last, or nil.
func (c *compiler) innermost() *control {
	if len(c.control) == 0 {
		return nil
	}
	return &c.control[len(c.control)-1]
}

func (c *compiler) pushControl(open control) { c.control = append(c.control, open) }

func (c *compiler) popControl() control {
	open := *c.innermost()
	c.control = c.control[:len(c.control)-1]
	return open
}

// Compiling reports whether STATE is on.
func (m *Machine) Compiling() bool { return m.Mem.Cell(stateAddr) != 0 }

// BeginDefinition starts a colon or code word and reads its stack comment, if
// one comes next. The word stays hidden until [Machine.EndDefinition].
func (m *Machine) BeginDefinition(name string, kind WordKind) *Word {
	if m.compiler.defining != nil {
		m.Fail("the definition of %s is unfinished: it needs a ; before another starts", m.compiler.defining.Name)
	}
	word := m.Create(name, kind)
	word.Hidden = true
	if !word.System {
		word.Roles = Study
	}
	m.compiler.defining, m.compiler.definedAt = word, m.parser.token
	m.readEffect(word)
	word.Text = Span{m.parser.input.source, m.parser.input.pos, m.parser.input.pos}
	entry := m.code.next()
	word.instr = instr{op: opCall, to: entry}
	if kind == Code {
		m.Behave(word, func(m *Machine) {
			m.cpu.codeReturn, m.cpu.ip = m.cpu.ip, entry
			m.event.Action = Called
		})
	}
	return word
}

func (m *Machine) readEffect(word *Word) {
	saved := m.parser.input
	m.skipBlanks(true)
	if name := Upper(m.peekName()); name != "(" && (name != "(S" || m.Find(name) == nil) {
		m.parser.input = saved
		return
	}
	m.ParseName()
	word.Effect = strings.Join(strings.Fields(m.ParseComment()), " ")
}

// EndDefinition makes the definition in progress visible.
func (m *Machine) EndDefinition() {
	word := m.requireDefinition()
	if word.Text.Source == m.parser.input.source {
		word.Text.End = max(word.Text.Start, m.parser.input.parsedEnd)
	}
	// Only now is it safe to return into this code: all its jumps are in place.
	m.code.allowReturns(m.code.next() - codeIndex(len(word.Sites)))
	word.Hidden = word.Name == ""
	if word.Hidden {
		word.Name = ":NONAME"
	}
	m.compiler.defining, m.compiler.locals = nil, nil
	m.Store(stateAddr, 0)
}

func (m *Machine) requireDefinition() *Word {
	if m.compiler.defining == nil {
		m.Fail("there is no definition to compile into: start one with :")
	}
	return m.compiler.defining
}

// emit appends an instruction for the current token, taking cells of memory.
func (m *Machine) emit(in instr, runtime *Word, cells ...Cell) *Site {
	owner := m.requireDefinition()
	if len(m.code.instrs) >= maxEntries {
		m.FailFor(LacksSpace, 0,
			"the dictionary is full: %d tokens have been compiled", len(m.code.instrs))
	}
	for _, c := range cells {
		m.Comma(c)
	}
	if in.op == opExit && len(m.compiler.locals) > 0 {
		in.op = opExitLocals
	}
	if in.mayCall() {
		in.arg = Cell(m.Mem.Here())
	}
	if m.event.Action == Ran && m.running() == nil {
		m.event.Action = Compiled
	}
	site := *m.parser.token
	site.Span, site.Owner, site.Runtime = m.Parsed(), owner, runtime
	owner.Sites = append(owner.Sites, &site)
	m.code.add(in, &site)
	return &site
}

// CompileWord appends a use of word to the definition in progress.
func (m *Machine) CompileWord(word *Word) *Site {
	return m.emit(word.instr, word, Cell(word.XT))
}

// CompileLiteral appends code that pushes the cells.
func (m *Machine) CompileLiteral(cells ...Cell) *Site {
	cells = slices.Clone(cells)
	in := instr{op: opLiteral, arg: cells[0]}
	if len(cells) > 1 {
		in = instr{op: opNative, to: m.code.addNative(func(m *Machine) { m.Push(cells...) })}
	}
	return m.emit(in, m.compiler.literal, append([]Cell{0}, cells...)...)
}

// CompileAction appends a step that runs a Go function; the rest of the
// description is what the stepper says about it.
func (m *Machine) CompileAction(action Builtin) *Site {
	runtime := m.describe(action, m.parser.token.Token)
	return m.emit(runtime.instr, runtime, 0)
}

// CompileText stores s in the definition and gives its address.
func (m *Machine) CompileText(s string) Addr {
	m.requireDefinition()
	at := m.Allot(int64(len(s)))
	m.StoreText(at, s)
	m.Align()
	return at
}

// Label is a place in compiled code, for the jumps of a code word.
type Label codeIndex

// NextLabel is the place of the next instruction to be compiled.
func (m *Machine) NextLabel() Label { return Label(m.code.next()) }

// Jump makes the code at the label run next.
func (m *Machine) Jump(to Label) { m.cpu.ip = codeIndex(to) }

// LeaveCode returns from a code word, which keeps nothing on the return stack.
func (m *Machine) LeaveCode() {
	m.cpu.ip = m.cpu.codeReturn
	m.event.Action = Returned
}

// ReadInstruction starts a new token for an assembler: the rest of the line.
// Comments are passed first, so annotations work as they do in colon words.
func (m *Machine) ReadInstruction() string {
	m.seekToken()
	start, line := m.parser.input.pos, m.parser.input.line
	text := m.Parse('\n')
	m.parser.token = &Site{Span: Span{m.parser.input.source, start, m.parser.input.pos}, Token: text, Line: line}
	return text
}
