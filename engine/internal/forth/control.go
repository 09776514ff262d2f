package forth

import "fmt"

// control is an open control structure in the definition being compiled.
type control struct {
	kind   controlKind
	at     codeIndex   // the branch to patch, or the place to branch back to
	exits  []codeIndex // the LEAVEs of a loop, or the ENDOFs of a CASE
	opener *Site
}

type controlKind uint8

const (
	forward controlKind = iota
	backward
	counted
	selection
	arm
)

// failUnclosed stops the run, with a cause that ends by naming this structure.
func (c control) failUnclosed(f *Fault) {
	closer := [...]string{"THEN", "UNTIL, AGAIN or REPEAT", "LOOP or +LOOP", "ENDCASE", "ENDOF"}[c.kind]
	if Upper(c.opener.Token) == "WHILE" {
		closer = "REPEAT"
	}
	f.Cause += fmt.Sprintf("the %s on %s has no %s", c.opener.Token, LineName(c.opener.Line), closer)
	f.Opened = c.opener.Line
	panic(f)
}

func (m *Machine) unbalanced(format string, args ...any) *Fault {
	f := m.NewFault(General, fmt.Sprintf(format, args...))
	f.Code = Unbalanced
	return f
}

func (m *Machine) open(kind controlKind, at codeIndex) {
	m.requireDefinition()
	if len(m.compiler.control) >= StackCells {
		m.Fail("control structures are nested more than %d deep", StackCells)
	}
	m.compiler.pushControl(control{kind: kind, at: at, opener: m.parser.token})
}

// close takes the innermost structure, which must be of the kind that opener starts.
func (m *Machine) close(kind controlKind, opener string) control {
	c := m.compiler.innermost()
	if c == nil {
		m.Throw(Unbalanced, "unbalanced definition: %s has no %s before it", m.parser.token.Token, opener)
	}
	if c.kind != kind {
		c.failUnclosed(m.unbalanced("unbalanced definition: %s needs %s, but ", m.parser.token.Token, opener))
	}
	m.compiler.endScope(*c)
	return m.compiler.popControl()
}

func (m *Machine) requireBalance() {
	if open := m.compiler.innermost(); open != nil {
		open.failUnclosed(m.unbalanced("unbalanced definition of %s: ", m.requireDefinition().Name))
	}
}

// branch compiles a jump and gives its place, for patching.
func (m *Machine) branch(code op, to codeIndex, effect, does string) codeIndex {
	runtime := m.describe(Builtin{Effect: effect, Does: does, op: code}, m.parser.token.Token)
	if code == opBranchIfZero || code == opDo || code == opMaybeDo {
		runtime.Roles = Decides
	}
	in := runtime.instr
	in.to, in.arg = to, Cell(m.Dialect.LoopCells)
	m.emit(in, runtime, 0, 0)
	return m.code.next() - 1
}

func (m *Machine) test(to codeIndex, ifTrue, ifFalse string) codeIndex {
	does := "{word} takes {0}, which is {0?true: " + ifTrue + "|false: " + ifFalse + "}."
	return m.branch(opBranchIfZero, to, "flag --", does)
}

func (m *Machine) beginLoop(code op, does string) {
	m.open(counted, m.branch(code, 0, "limit start --", does))
}

func (m *Machine) endLoop(code op, effect, ending string) {
	loop := m.close(counted, "DO")
	m.branch(code, loop.at+1, effect,
		"{looping?The index moves from {r0:n} to {>r0:n}, so the loop goes round again|"+
			ending+", so the loop ends}.")
	m.code.resolve(loop.at)
	m.code.instrs[loop.at].arg = Cell(m.Mem.Here())
	for _, leave := range loop.exits {
		m.code.resolve(leave)
	}
}

func (m *Machine) compileLeave() {
	m.compileLoopExit(Builtin{
		Does: "{word} drops the loop's cells and leaves it at once, at index {r0:n}.",
	}, func(*Machine) bool { return true })
}

// compileLoopExit compiles an action that quits the innermost DO loop whenever leaves says so.
func (m *Machine) compileLoopExit(action Builtin, leaves func(*Machine) bool) {
	for i := len(m.compiler.control) - 1; i >= 0; i-- {
		if loop := &m.compiler.control[i]; loop.kind == counted {
			at := m.code.next()
			action.Run = func(m *Machine) {
				if leaves(m) {
					m.unloop()
					m.cpu.ip = codeIndex(m.code.instrs[at].arg)
				}
			}
			m.CompileAction(action)
			loop.exits = append(loop.exits, at)
			return
		}
	}
	m.Throw(Unbalanced, "unbalanced definition: %s is outside any DO loop", m.parser.token.Token)
}

func (m *Machine) unloop() {
	m.needReturns(m.Dialect.LoopCells)
	m.returns.depth -= m.Dialect.LoopCells
}

func (m *Machine) compileOf() {
	at := m.code.next()
	m.CompileAction(Builtin{
		Effect: "x y -- x",
		Does:   readAs("", "{1%} is {1=@0?|not }equal to {0%}, so {word} {1=@0?runs|skips} this arm."),
		Run: func(m *Machine) {
			y, x := m.Pop(), m.Pop()
			if x != y {
				m.Push(x)
				m.cpu.ip = codeIndex(m.code.instrs[at].arg)
			}
		},
	})
	m.open(arm, at)
}
