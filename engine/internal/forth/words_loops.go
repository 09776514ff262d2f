package forth

// LoopWords are the counted loops and the tests that go beyond the standard's.
func (m *Machine) LoopWords() []Builtin {
	exit, keep, isZero := m.Offered("EXIT"), m.Offered("?DUP"), m.Offered("0=")
	compiler := func(name, effect, summary string, run func(*Machine)) Builtin {
		return Builtin{Name: name, Effect: effect, Summary: summary,
			Run: run, Immediate: true, CompileOnly: true, Loose: true}
	}
	guarded := func(name, relation string, enters func(w Width, limit, start Cell) bool) Builtin {
		return compiler(name, "limit start --", "Like DO, but skips the loop unless start is "+relation+".",
			func(m *Machine) { m.beginGuardedLoop(relation, enters) })
	}
	return []Builtin{
		guarded("+DO", "below the limit", func(w Width, limit, start Cell) bool {
			return w.Signed(start) < w.Signed(limit)
		}),
		guarded("-DO", "above the limit", func(w Width, limit, start Cell) bool {
			return w.Signed(start) > w.Signed(limit)
		}),
		guarded("U+DO", "below the limit, both unsigned",
			func(_ Width, limit, start Cell) bool { return start < limit }),
		guarded("U-DO", "above the limit, both unsigned",
			func(_ Width, limit, start Cell) bool { return start > limit }),
		compiler("-LOOP", "u --", "Takes u from the index and goes round again while that is above the limit.",
			(*Machine).endDownwardLoop),
		compiler("FOR", "u --", "Starts a loop whose index runs from u down to zero, both included.",
			(*Machine).beginFor),
		compiler("NEXT", "--", "Ends a FOR loop: counts down and goes round again, unless the index was zero.",
			(*Machine).endFor),
		compiler("?EXIT", "flag --", "Returns from the current word if the flag is not zero.", func(m *Machine) {
			test := m.test(0, "return now", "carry on")
			m.CompileWord(m.describe(exit, m.parser.token.Token))
			m.code.resolve(test)
		}),
		compiler("?DUP-IF", "x -- x", "Runs what follows, keeping x, unless x is zero.", func(m *Machine) {
			m.CompileWord(m.describe(keep, m.parser.token.Token))
			m.open(forward, m.test(0, "run what follows", "skip ahead"))
		}),
		compiler("?DUP-0=-IF", "x -- x", "Runs what follows if x is zero, and otherwise keeps x.", func(m *Machine) {
			m.CompileWord(m.describe(keep, m.parser.token.Token))
			m.CompileWord(m.describe(isZero, m.parser.token.Token))
			m.open(forward, m.test(0, "run what follows", "skip ahead"))
		}),
	}
}

const loopStartDoes = "{word} puts the loop's limit and first index on the return stack."

// beginGuardedLoop compiles a test that can jump past the loop, and then the loop's start.
func (m *Machine) beginGuardedLoop(relation string, enters func(w Width, limit, start Cell) bool) {
	guard := m.code.next()
	m.CompileAction(Builtin{Effect: "limit start -- limit start",
		Does: "{word} runs the loop only if the start is " + relation + ".",
		Run: func(m *Machine) {
			if !enters(m.Width, m.data.peek(1), m.data.peek(0)) {
				m.Pop()
				m.Pop()
				m.cpu.ip = codeIndex(m.code.instrs[guard].arg)
			}
		}})
	m.beginLoop(opDo, loopStartDoes)
	loop := m.compiler.popControl()
	loop.exits = append(loop.exits, guard)
	m.compiler.pushControl(loop)
}

func (m *Machine) beginFor() {
	m.CompileAction(Builtin{Effect: "u -- limit u", Gives: "limit, first index",
		Does: "{word} counts down to zero, so that goes underneath as the limit.",
		Run:  func(m *Machine) { m.Push(0, m.Pop()) }})
	m.beginLoop(opDo, loopStartDoes)
}

func (m *Machine) endFor() {
	m.endCountdown("FOR", Builtin{Effect: "--",
		Does: "{word} counts down and goes round again, unless the index was already zero.",
	}, func(_ *Machine, left Cell) (Cell, bool) { return 1, left != 0 })
}

func (m *Machine) endDownwardLoop() {
	m.endCountdown("-DO", Builtin{Effect: "u --",
		Does: "{word} lowers the index and goes round again, unless that would reach or pass the limit.",
	}, func(m *Machine, left Cell) (Cell, bool) {
		step := m.Pop()
		return step, left > step
	})
}

// endCountdown closes a loop whose index falls. next is told how far above the limit the index is.
// It gives the step, and whether to go round again.
func (m *Machine) endCountdown(opener string, action Builtin, next func(m *Machine, left Cell) (Cell, bool)) {
	loop := m.close(counted, opener)
	top := loop.at + 1
	action.Run = func(m *Machine) {
		m.needReturns(m.Dialect.LoopCells)
		index, limit := m.returns.peek(0), m.returns.peek(1)
		step, again := next(m, (index-limit)&m.cpu.mask)
		if !again {
			m.unloop()
			return
		}
		m.PopReturn()
		m.PushReturn((index - step) & m.cpu.mask)
		m.cpu.ip = top
	}
	m.CompileAction(action)
	m.code.resolve(loop.at)
	for _, leave := range loop.exits {
		m.code.resolve(leave)
	}
}
