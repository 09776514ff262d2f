package forth

import "github.com/forthnum/forthnum/engine/internal/turn"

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
	// Threw says that the step ended in a throw, which a CATCH caught.
	Threw bool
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

// Step runs one token.
func (m *Machine) Step() Event {
	const slice = 256
	if turn.Needed && m.budget.steps%slice == 0 {
		turn.Yield()
	}
	next, before := m.code.instrs[m.cpu.ip], m.budget.steps
	m.event = Event{Site: m.code.sites[m.cpu.ip], Kept: m.data.depth}
	if site := m.event.Site; site != nil {
		m.describeStep(site.Runs(), &next)
	}
	m.journal.beginStep()
	m.run(1)
	m.journal.endStep()
	switch {
	case m.budget.steps > before:
		m.event.Kept = max(0, min(m.event.Kept, m.data.depth))
	case m.Fault != nil && m.event.Site != nil:
		m.event.Action = Failed
	default:
		m.event.Action = Idle
	}
	return m.event
}

// describeStep records in the event that in, which belongs to word, is about to run.
func (m *Machine) describeStep(word *Word, in *instr) {
	e := &m.event
	e.Word, e.Shape = word, nil
	e.Kept = min(e.Kept, m.data.depth-int(in.need))
	if word != nil {
		e.Shape = word.Shape
	}
	switch in.op {
	case opCall, opDoes:
		e.Action = Called
	case opExit, opExitLocals:
		e.Action = Returned
	case opDo, opMaybeDo:
		e.Action = StartedLoop
	default:
	}
}

// run takes up to steps steps. Recorded and unrecorded runs both come here.
func (m *Machine) run(steps int) {
	m.budget.batch = steps
	for caught := true; caught; {
		caught = m.runUntilThrow(steps)
	}
	m.budget.steps += steps - m.budget.batch
}

// runUntilThrow goes on with a batch of steps, and reports whether a caught throw interrupted it.
func (m *Machine) runUntilThrow(steps int) (caught bool) {
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case *Fault:
			caught = m.catch(stop)
			if !caught {
				m.Fault, m.cpu.finished = stop, true
			}
		default:
			panic(stop)
		}
	}()
	for m.budget.batch > 0 && !m.cpu.finished {
		in := &m.code.instrs[m.cpu.ip]
		m.cpu.ip++
		for in != nil {
			in = m.runFast(in)
			if in != nil {
				in = m.runSlow(in)
			}
		}
	}
	if !m.cpu.finished && m.cpu.ip == interpretIndex {
		m.seekToken()
	}
	if !m.cpu.finished && m.budget.steps+steps-m.budget.batch >= m.budget.limit {
		m.failLimit()
	}
	return false
}
