package forth

import (
	"fmt"
	"io"
	"math"
)

// StackCells is the capacity of each stack.
const StackCells = 2048

// stackRoom leaves space for the step that overflows a stack to complete.
const stackRoom = StackCells + 16

// Machine is one running Forth system. All its state is in this value.
type Machine struct {
	sp, rp int
	ip     codeIndex
	fuel   int
	mask   Cell
	truth  Cell
	lowest Cell // the first address that may be used
	Width  Width
	stored Change // the last write made by spin
	code   []instr
	Mem    Memory
	codeAt []codeIndex // for each address that is a place to return to, its instruction

	Dialect *Dialect
	Layout  Layout
	Typing  Typing
	Out     io.Writer

	// While Journaling, every write to memory is appended to Journal.
	Journaling bool
	Journal    []Change

	// Fault is why the run stopped, if it did not end well.
	Fault *Fault
	// Notices say how pasted text was tidied.
	Notices []string

	sites   []*Site // one for each instruction in code
	natives []func(*Machine)
	words   []*Word
	names   map[string]*Word
	byXT    map[Addr]*Word
	caps    Addr
	fence   Addr // HERE may not go below it
	reader  *Word
	literal *Word // describes a compiled number

	input    input
	outer    []input // the inputs that EVALUATE interrupted
	token    *Site   // the token of the input being handled
	numbers  []pendingNumber
	ringUsed Addr

	defining   *Word
	definedAt  *Site
	control    []control
	codeReturn codeIndex

	steps, limit int
	effort       int
	finished     bool
	event        Event
	pending      instr
	boot         *bootState

	data, returns [stackRoom]Cell
}

// Event says what one step did.
type Event struct {
	Site   *Site
	Word   *Word // the word that ran or was entered, after EXECUTE or DEFER
	Action Action
	// Shape is how cells moved; nil if the step only pushed or popped.
	Shape *Shape
	// Kept is how many data cells the step left untouched.
	Kept int
	// Executed is how many execution tokens lay above the arguments of Word.
	Executed int
	// Compiled is the site of the literal that this step laid down, if any.
	Compiled *Site
}

// Action is the kind of thing a step did.
type Action uint8

// The actions.
const (
	Ran          Action = iota
	Compiled            // added the token to a definition
	Called              // entered a definition
	CalledReader        // gave a token to the dialect's number reader
	Returned            // left a definition
	StartedLoop         // put a loop's cells on the return stack
	Failed              // stopped the run and changed neither stack
	Idle                // there was nothing left to run
)

// Feed starts on new text, keeping the dictionary, the memory and the data
// stack. The run may take limit steps; 0 means any number.
func (m *Machine) Feed(text string, limit int) {
	m.input = input{source: &Source{Text: m.tidyLines(text), System: m.boot != nil}, line: 1}
	m.outer, m.numbers, m.token = nil, nil, nil
	m.ip, m.rp = interpretIndex, 0
	m.steps, m.effort, m.limit = 0, 0, limit
	if limit <= 0 || limit > math.MaxInt/8 {
		m.limit = math.MaxInt / 8
	}
	m.finished, m.Fault = false, nil
}

// FeedNumber is like Feed for one token that goes straight to the number
// reader, even if it is also a word.
func (m *Machine) FeedNumber(token string, limit int) {
	m.Feed(token, limit)
	m.input.number = true
}

// Source is the text being interpreted.
func (m *Machine) Source() *Source { return m.input.source }

// Fed is the text last given to [Machine.Feed], even while a string is being evaluated.
func (m *Machine) Fed() *Source {
	if len(m.outer) > 0 {
		return m.outer[0].source
	}
	return m.input.source
}

// Steps is how many have been taken in this text.
func (m *Machine) Steps() int { return m.steps }

// Work is the steps taken in this text, and the bulk work charged to them.
func (m *Machine) Work() int { return m.steps + m.effort }

// Finished reports whether the text has ended or a fault has stopped it.
func (m *Machine) Finished() bool { return m.finished }

// Run goes on until the machine is finished.
func (m *Machine) Run() { m.run(m.limit - m.steps) }

// Step runs one token.
func (m *Machine) Step() Event {
	next, before := m.code[m.ip], m.steps
	m.event = Event{Site: m.sites[m.ip], Kept: m.sp}
	if site := m.event.Site; site != nil {
		m.note(site.Runs(), &next)
	}
	m.stored.Addr = noStore
	m.run(1)
	if m.stored.Addr != noStore && m.Journaling {
		m.Journal = append(m.Journal, m.stored)
	}
	switch {
	case m.steps > before:
		m.event.Kept = max(0, min(m.event.Kept, m.sp))
	case m.Fault != nil && m.event.Site != nil:
		m.event.Action = Failed
	default:
		m.event.Action = Idle
	}
	return m.event
}

const noStore = ^Addr(0)

// note records in the event that in, which belongs to word, is about to run.
func (m *Machine) note(word *Word, in *instr) {
	e := &m.event
	e.Word, e.Shape = word, nil
	e.Kept = min(e.Kept, m.sp-int(in.need))
	if word != nil {
		e.Shape = word.Shape
	}
	switch in.op {
	case opCall, opDoes:
		e.Action = Called
	case opExit:
		e.Action = Returned
	case opDo, opMaybeDo:
		e.Action = StartedLoop
	default:
	}
}

// run takes up to steps steps. Recorded and unrecorded runs both come here.
func (m *Machine) run(steps int) {
	m.fuel = steps
	defer func() {
		m.steps += steps - m.fuel
		switch stop := recover().(type) {
		case nil:
		case *Fault:
			m.Fault, m.finished = stop, true
		default:
			panic(stop)
		}
	}()
	for m.fuel > 0 && !m.finished {
		in := &m.code[m.ip]
		m.ip++
		for in != nil {
			if in = m.spin(in); in != nil {
				in = m.assist(in)
			}
		}
	}
	if !m.finished && m.ip == interpretIndex {
		m.seekToken()
	}
	if !m.finished && m.steps+steps-m.fuel >= m.limit {
		m.failLimit()
	}
}

// Halt ends the run successfully, as BYE does.
func (m *Machine) Halt() { m.finished = true }

// Charge accounts for work that one step does in bulk, in units of about one
// step, so that a loop of large copies meets the limit as soon as any other.
func (m *Machine) Charge(work int) {
	const allowance = 1 << 26
	if m.effort += work; m.effort > 2*m.limit+allowance {
		panic(m.NewFault(OverLimit, fmt.Sprintf(
			"this is more work than the limit of %d steps allows. Is a loop endless, or a count huge?", m.limit)))
	}
}

// Data is the data stack, bottom first. It is valid until the next step.
func (m *Machine) Data() []Cell { return m.data[:m.sp] }

// Returns is the return stack, bottom first. It is valid until the next step.
func (m *Machine) Returns() []Cell { return m.returns[:m.rp] }

// Push puts cells on the data stack, wrapping each to the width.
func (m *Machine) Push(cells ...Cell) {
	for _, c := range cells {
		if m.sp >= StackCells {
			m.failOverflow()
		}
		m.data[m.sp] = c & m.mask
		m.sp++
	}
}

// Pop takes the top cell off the data stack.
func (m *Machine) Pop() Cell {
	m.need(1)
	m.sp--
	m.event.Kept = min(m.event.Kept, m.sp)
	return m.data[m.sp]
}

// PushDouble pushes d with its high cell on top.
func (m *Machine) PushDouble(d Double) { m.Push(d.Low, d.High) }

// PopDouble takes a double off the data stack.
func (m *Machine) PopDouble() Double {
	high := m.Pop()
	return Double{m.Pop(), high}
}

// PopSigned takes the top cell off the data stack as a signed number.
func (m *Machine) PopSigned() int64 { return m.Width.Signed(m.Pop()) }

// PopText takes ( addr len ) off the data stack and reads that string.
func (m *Machine) PopText() string {
	n := m.Pop()
	at := m.Check(m.Pop(), n)
	m.Charge(int(n) / 8)
	return m.Mem.Text(at, Addr(n))
}

// PushFlag pushes the dialect's true or false.
func (m *Machine) PushFlag(b bool) { m.Push(flag(b, m.truth)) }

// PushReturn puts a cell on the return stack.
func (m *Machine) PushReturn(c Cell) {
	if m.rp >= StackCells {
		m.failReturnOverflow()
	}
	m.returns[m.rp] = c & m.mask
	m.rp++
}

// PopReturn takes the top cell off the return stack.
func (m *Machine) PopReturn() Cell {
	m.needReturns(1)
	m.rp--
	return m.returns[m.rp]
}

func (m *Machine) need(cells int) {
	if m.sp < cells {
		m.failUnderflow(cells)
	}
}

func (m *Machine) needReturns(cells int) {
	if m.rp < cells {
		m.failReturnUnderflow(cells)
	}
}

// Print sends s to the output.
func (m *Machine) Print(s string) {
	m.Charge(2 * len(s))
	if _, err := io.WriteString(m.Out, s); err != nil {
		panic(&Fault{Kind: OutputFailed, Cause: err.Error(), Err: err})
	}
}

// Base is the current value of BASE.
func (m *Machine) Base() Cell { return m.Mem.Cell(m.Layout.Base) }
