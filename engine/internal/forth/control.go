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

func (c control) unclosed() string {
	closer := [...]string{"THEN", "UNTIL, AGAIN or REPEAT", "LOOP or +LOOP", "ENDCASE", "ENDOF"}[c.kind]
	if Upper(c.opener.Token) == "WHILE" {
		closer = "REPEAT"
	}
	return fmt.Sprintf("the %s on line %d has no %s", c.opener.Token, c.opener.Line, closer)
}

func (m *Machine) open(kind controlKind, at codeIndex) {
	m.requireDefinition()
	if len(m.control) >= StackCells {
		m.Fail("control structures are nested more than %d deep", StackCells)
	}
	m.control = append(m.control, control{kind: kind, at: at, opener: m.token})
}

// close takes the innermost structure, which must be of the kind that opener starts.
func (m *Machine) close(kind controlKind, opener string) control {
	if len(m.control) == 0 {
		m.Fail("unbalanced definition: %s has no %s before it", m.token.Token, opener)
	}
	c := m.control[len(m.control)-1]
	if c.kind != kind {
		m.Fail("unbalanced definition: %s needs %s, but %s", m.token.Token, opener, c.unclosed())
	}
	m.control = m.control[:len(m.control)-1]
	return c
}

func (m *Machine) requireBalance() {
	if n := len(m.control); n > 0 {
		m.Fail("unbalanced definition of %s: %s", m.requireDefinition().Name, m.control[n-1].unclosed())
	}
}

// branch compiles a jump and gives its place, for patching.
func (m *Machine) branch(code op, to codeIndex, effect, does string) codeIndex {
	runtime := m.describe(Builtin{Effect: effect, Does: does, op: code}, m.token.Token)
	in := runtime.instr
	in.to, in.arg = to, Cell(m.Dialect.LoopCells)
	m.emit(in, runtime, 0, 0)
	return codeIndex(len(m.code) - 1)
}

// land points a forward branch at the next instruction. A native's own target
// field names its function, so it keeps the place in arg.
func (m *Machine) land(branch codeIndex) {
	if in := &m.code[branch]; in.op == opNative {
		in.arg = Cell(len(m.code))
	} else {
		in.to = codeIndex(len(m.code))
	}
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
	m.land(loop.at)
	m.code[loop.at].arg = Cell(m.Mem.Here())
	for _, leave := range loop.exits {
		m.land(leave)
	}
}

func (m *Machine) compileLeave() {
	for i := len(m.control) - 1; i >= 0; i-- {
		if loop := &m.control[i]; loop.kind == counted {
			at := codeIndex(len(m.code))
			m.CompileAction(Builtin{
				Does: "{word} drops the loop's cells and leaves it at once, at index {r0:n}.",
				Run: func(m *Machine) {
					m.unloop()
					m.ip = codeIndex(m.code[at].arg)
				},
			})
			loop.exits = append(loop.exits, at)
			return
		}
	}
	m.Fail("unbalanced definition: %s is outside any DO loop", m.token.Token)
}

func (m *Machine) unloop() {
	m.needReturns(m.Dialect.LoopCells)
	m.rp -= m.Dialect.LoopCells
}

func (m *Machine) compileOf() {
	at := codeIndex(len(m.code))
	m.CompileAction(Builtin{
		Effect: "x y -- x",
		Does:   readAs("", "{1%} is {1=@0?|not }equal to {0%}, so {word} {1=@0?runs|skips} this arm."),
		Run: func(m *Machine) {
			if y, x := m.Pop(), m.Pop(); x != y {
				m.Push(x)
				m.ip = codeIndex(m.code[at].arg)
			}
		},
	})
	m.open(arm, at)
}

func controlWords() []Builtin {
	compiler := func(name, effect, summary string, run func(*Machine)) Builtin {
		return Builtin{Name: name, Effect: effect, Summary: summary, Run: run, Immediate: true, CompileOnly: true,
			Loose: true}
	}
	here := func(m *Machine) codeIndex { return codeIndex(len(m.code)) }
	return []Builtin{
		compiler("IF", "flag --", "Runs what follows only if the flag is not zero.", func(m *Machine) {
			m.open(forward, m.test(0, "run what follows", "skip ahead"))
		}),
		compiler("ELSE", "--", "Starts the part that runs when the flag given to IF was zero.", func(m *Machine) {
			test := m.close(forward, "IF")
			m.open(forward, m.branch(opBranch, 0, "--", "The true part is done, so {word} skips the false part."))
			m.land(test.at)
		}),
		compiler("THEN", "--", "Marks where both ways through an IF join again.", func(m *Machine) {
			m.land(m.close(forward, "IF").at)
		}),
		compiler("BEGIN", "--", "Marks the top of a loop that ends with UNTIL, AGAIN or REPEAT.", func(m *Machine) {
			m.open(backward, here(m))
		}),
		compiler("UNTIL", "flag --", "Goes back to BEGIN while the flag is zero.", func(m *Machine) {
			m.test(m.close(backward, "BEGIN").at, "the loop is over", "back to BEGIN")
		}),
		compiler("AGAIN", "--", "Always goes back to BEGIN.", func(m *Machine) {
			m.branch(opBranch, m.close(backward, "BEGIN").at, "--", "{word} goes back to BEGIN.")
		}),
		compiler("WHILE", "flag --", "Leaves a BEGIN loop when the flag is zero.", func(m *Machine) {
			begin := m.close(backward, "BEGIN")
			m.open(forward, m.test(0, "stay in the loop", "leave the loop"))
			m.control = append(m.control, begin)
		}),
		compiler("REPEAT", "--", "Goes back to BEGIN; a false WHILE lands just after it.", func(m *Machine) {
			m.branch(opBranch, m.close(backward, "BEGIN").at, "--", "{word} goes back to BEGIN.")
			m.land(m.close(forward, "WHILE").at)
		}),
		compiler("DO", "limit start --", "Starts a loop whose index runs from start up to, but not including, limit.", func(m *Machine) {
			m.beginLoop(opDo, "{word} starts a loop at index {0:n}, with a limit of {1:n}.")
		}),
		compiler("?DO", "limit start --", "Like DO, but skips the loop if start equals limit.", func(m *Machine) {
			m.beginLoop(opMaybeDo, "{looping?{word} starts a loop at index {0:n}, with a limit of {1:n}|"+
				"Start and limit are both {0:n}, so {word} skips the loop}.")
		}),
		compiler("LOOP", "--", "Adds 1 to the index and goes round again unless that reaches the limit.", func(m *Machine) {
			m.endLoop(opLoop, "--", "The index after {r0:n} would be the limit, {r1:n}")
		}),
		compiler("+LOOP", "n --", "Adds n to the index and goes round again unless that crosses the limit.", func(m *Machine) {
			m.endLoop(opPlusLoop, "n --",
				"A step of {0:n} from {r0:n} would {0<0?go below|reach or pass} the limit, {r1:n}")
		}),
		compiler("LEAVE", "--", "Leaves the innermost DO loop at once.", (*Machine).compileLeave),
		compiler("RECURSE", "--", "Calls the word that is being defined.", func(m *Machine) {
			m.CompileWord(m.requireDefinition())
		}),
		compiler("CASE", "--", "Starts a choice among OF arms.", func(m *Machine) { m.open(selection, 0) }),
		compiler("OF", "x y -- x", "Runs this arm, without x, if x equals y.", (*Machine).compileOf),
		compiler("ENDOF", "--", "Ends an arm of a CASE.", func(m *Machine) {
			of := m.close(arm, "OF")
			choice := m.close(selection, "CASE")
			choice.exits = append(choice.exits, m.branch(opBranch, 0, "--", "This arm is done, so {word} leaves the CASE."))
			m.control = append(m.control, choice)
			m.land(of.at)
		}),
		compiler("ENDCASE", "x --", "Ends a CASE, dropping x if no arm matched.", func(m *Machine) {
			choice := m.close(selection, "CASE")
			m.branch(opDrop, 0, "x --", "No arm matched, so {word} drops {0}.")
			for _, exit := range choice.exits {
				m.land(exit)
			}
		}),
		{Name: "EXIT", Effect: "--", Summary: "Returns from the current word early.", op: opExit, CompileOnly: true},
		{Name: "UNLOOP", Effect: "--", Summary: "Drops a DO loop's cells, so that EXIT may follow.", CompileOnly: true,
			Does: "{word} drops the loop's cells, at index {r0:n}.", Run: (*Machine).unloop},
		{Name: "I", Effect: "-- n R: x -- x", Summary: "The index of the innermost DO loop.", op: opCopyReturn,
			Gives: "loop index", Does: "{word} copies the loop index, {>0}."},
		{Name: "J", Effect: "-- n", Summary: "The index of the next DO loop out.", Gives: "outer loop index",
			Does: "{word} copies the outer loop's index, {>0}.", Run: func(m *Machine) {
				m.needReturns(m.Dialect.LoopCells + 1)
				m.Push(m.returns[m.rp-m.Dialect.LoopCells-1])
			}},
		{Name: "EXECUTE", Effect: "xt --", Summary: "Runs the word whose execution token is on top.", op: opExecute},
		{Name: "EVALUATE", Effect: "addr len --", Summary: "Interprets a string as if it had been typed.",
			Does: "{word} starts interpreting {0:s}.", Run: (*Machine).evaluate},
		{Name: "BYE", Effect: "--", Summary: "Ends the run.", Does: "{word} ends the run.", Run: (*Machine).Halt},
		{Name: "ABORT", Effect: "--", Summary: "Stops the run with an error.", Run: func(m *Machine) {
			m.Fail("the program gave up with %s", m.culprit())
		}},
	}
}
