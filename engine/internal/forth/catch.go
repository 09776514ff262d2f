package forth

import "fmt"

// ThrowCode is the number by which a program knows an error.
type ThrowCode int64

// The codes of the machine's own errors.
const (
	Aborted         ThrowCode = -1
	AbortedWithText ThrowCode = -2
	DataOverflow    ThrowCode = -3
	DataUnderflow   ThrowCode = -4
	ReturnOverflow  ThrowCode = -5
	ReturnUnderflow ThrowCode = -6
	BadAddress      ThrowCode = -9
	ZeroDivisor     ThrowCode = -10
	OutOfRange      ThrowCode = -11
	Undefined       ThrowCode = -13
	NotCompiling    ThrowCode = -14
	NoName          ThrowCode = -16
	HoldOverflow    ThrowCode = -17
	Unbalanced      ThrowCode = -22
	BadName         ThrowCode = -32
	FloatOverflow   ThrowCode = -44
	FloatUnderflow  ThrowCode = -45
)

// Throw is like [Machine.Fail] for an error that CATCH can catch.
func (m *Machine) Throw(code ThrowCode, format string, args ...any) {
	f := m.NewFault(General, fmt.Sprintf(format, args...))
	f.Code = code
	panic(f)
}

// catchFrame is what a throw goes back to.
type catchFrame struct {
	data, returns   int // the depths of the stacks
	inputs, numbers int // how many EVALUATEs and conversions were in progress
	resume          codeIndex
	defining        *Word
	locals          *Local
}

// BeginCatch guards the next token, which executes the top cell. The one after
// that must call [Machine.EndCatch]; a throw goes on just beyond it.
func (m *Machine) BeginCatch() {
	const guardedAndEnd = 2
	if !m.inSystem() {
		m.Fail("%s works only as a part of CATCH", m.runningName())
	}
	m.dropCatches(m.returns.depth)
	m.catches = append(m.catches, catchFrame{
		data: m.data.depth - 1, returns: m.returns.depth,
		inputs: len(m.parser.outer), numbers: len(m.reader.pending),
		resume: m.cpu.ip + guardedAndEnd, defining: m.compiler.defining, locals: m.locals,
	})
}

// EndCatch ends the guard of a word that threw nothing.
func (m *Machine) EndCatch() { m.dropCatches(m.returns.depth) }

// InterpretingNumber reports whether the interpreter is converting a token, and not a program some text of its own.
func (m *Machine) InterpretingNumber() bool { return len(m.reader.pending) > 0 }

// Catching reports whether a throw would be caught.
func (m *Machine) Catching() bool {
	return len(m.catches) > 0 && m.catches[0].returns <= m.returns.depth
}

// dropCatches forgets the frames made with at least this many cells on the return stack.
func (m *Machine) dropCatches(returns int) {
	for len(m.catches) > 0 && m.catches[len(m.catches)-1].returns >= returns {
		m.catches = m.catches[:len(m.catches)-1]
	}
}

// catch completes the failed step as a throw, if the fault has a code and a CATCH is waiting.
func (m *Machine) catch(f *Fault) bool {
	m.dropCatches(m.returns.depth + 1)
	if f.Code == 0 || len(m.catches) == 0 || m.budget.batch == 0 {
		return false
	}
	frame := m.catches[len(m.catches)-1]
	m.dropCatches(frame.returns)
	m.restoreBase(frame)
	for len(m.parser.outer) > frame.inputs {
		m.parser.resume()
		m.publishPosition()
	}
	if m.compiler.defining != nil && m.compiler.defining != frame.defining {
		m.compiler.abandon()
		m.Store(stateAddr, 0)
	}
	m.reader.pending = m.reader.pending[:min(frame.numbers, len(m.reader.pending))]
	m.data.depth, m.returns.depth = frame.data, frame.returns
	m.data.push(m.Width.Wrap(int64(f.Code)))
	m.cpu.ip, m.locals = frame.resume, frame.locals
	m.budget.batch--
	if m.Journaling {
		m.describeThrow(frame)
	}
	return true
}

// restoreBase puts back the base kept by the outermost call of [Dialect.LendsBase] that a throw ends.
func (m *Machine) restoreBase(frame catchFrame) {
	outermost := m.returns.depth + 1
	consider := func(site *Site, returns int) {
		lends := site != nil && site.Owner.System && site.Owner.Name == m.Dialect.LendsBase
		if lends && site.Word != nil && site.Word.instr.op == opExecute && returns > frame.returns {
			outermost = min(outermost, returns)
		}
	}
	consider(m.running(), m.returns.depth)
	for i := frame.returns; i < m.returns.depth; i++ {
		consider(m.code.callBefore(m.returns.cells[i]), i)
	}
	for _, in := range m.parser.outer {
		consider(m.code.sites[in.resume-1], in.returns)
	}
	if outermost <= m.returns.depth {
		m.Store(m.Layout.Base, m.returns.cells[outermost-1])
	}
}

// describeThrow replaces the event, since the token did not do what its notes say.
func (m *Machine) describeThrow(frame catchFrame) {
	site := m.event.Site
	if site == nil {
		site = m.parser.token
	}
	if site.Note != "" || site.Labels != "" || site.Mark != NoMark || site.Passes != NoChar {
		site = &Site{Span: site.Span, Token: site.Token, Line: site.Line, Owner: site.Owner, Word: site.Word}
	}
	name := site.Token
	if m.event.Word != nil && m.event.Word.Name != "" {
		name = m.event.Word.Name
	}
	word := m.describe(Builtin{
		Loose: true, Gives: "throw code:n",
		Does: "{word} throws {>0:n}, so the run goes back to the latest CATCH. " +
			"The stacks return to the depths that it noted, and the code goes on top.",
	}, name)
	m.event = Event{Site: site, Word: word, Kept: min(m.event.Kept, frame.data), Threw: true}
}
