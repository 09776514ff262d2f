package forth

// runSlow deals with an instruction at which runFast stopped. It completes the
// step and returns nil, or returns another instruction to run as the same step.
func (m *Machine) runSlow(in *instr) *instr {
	m.need(int(in.need))
	if m.data.depth-int(in.need) > StackCells {
		m.failOverflow()
	}
	switch in.op {
	case opInterpret:
		m.cpu.ip = interpretIndex
		return m.interpret()
	case opNative:
		m.Charge(4)
		m.code.natives[in.to](m)
		if m.cpu.ip == interpretIndex {
			m.parser.token.Span = m.Parsed()
		}
	case opExecute:
		word := m.WordAt(m.data.peek(0))
		m.Pop()
		m.event.Executed++
		return m.prepare(word, in.arg)
	case opDeferred:
		return m.prepare(m.Target(m.dictionary.words[in.to]), in.arg)
	case opDoes:
		word := m.dictionary.words[in.to]
		m.PushReturn(in.arg)
		m.Push(Cell(word.Body))
		m.cpu.ip = word.behaviour
	case opExitLocals:
		m.releaseLocals()
		m.cpu.direct = instr{op: opExit}
		return &m.cpu.direct
	case opExit:
		m.returnFromReader()
	default:
		m.failRefused(in)
	}
	m.budget.batch--
	return nil
}

// prepare gives the instruction that runs word and then returns to back.
func (m *Machine) prepare(word *Word, back Cell) *instr {
	m.Charge(4)
	if m.compiler.defining != nil && (word == m.compiler.defining || word.behaviour >= m.compiler.defining.instr.to) {
		m.Fail("%s cannot run before the definition of %s is finished", word.Name, m.compiler.defining.Name)
	}
	m.cpu.direct = word.instr
	if m.cpu.direct.mayCall() {
		m.cpu.direct.arg = back
	}
	m.describeStep(word, &m.cpu.direct)
	return &m.cpu.direct
}

// Target is the word that a deferred word runs at present.
func (m *Machine) Target(deferred *Word) *Word {
	const longestChain = 64
	word := deferred
	for range longestChain {
		xt := m.Mem.Cell(word.Body)
		if xt == 0 {
			m.Fail("%s is deferred and has no action yet; give it one with IS", word.Name)
		}
		word = m.WordAt(xt)
		if word.Kind != Deferred {
			return word
		}
	}
	m.Fail("%s is deferred to itself, so it would never reach a word to run", deferred.Name)
	return nil
}

// failRefused names the fault that made runFast refuse an instruction of its own.
func (m *Machine) failRefused(in *instr) {
	switch in.op {
	case opCall, opDo, opMaybeDo, opToReturn:
		m.failReturnOverflow()
	case opLoop, opPlusLoop:
		m.failReturnUnderflow(int(in.arg))
	case opFromReturn, opCopyReturn:
		m.failReturnUnderflow(1)
	case opWideDivide, opDoubleDivide:
		m.CheckDivisor(m.data.peek(0))
		m.failQuotient()
	case opHoldByte:
		m.Check(m.data.peek(0), 1)
		m.FailHoldOverflow()
	default:
		m.failAddress(m.data.peek(0), 1)
	}
}
