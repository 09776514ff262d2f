package forth

import (
	"io"

	"github.com/forthnum/forthnum/engine/internal/turn"
)

// Machine is one running Forth system. All its state is in this value, and no
// part points back at it. A part is embedded only to lend the machine its exported names.
type Machine struct {
	Dialect *Dialect
	Width   Width
	Layout  Layout
	Typing  Typing
	Out     io.Writer
	Mem     Memory
	// Keyboard is not touched by [Machine.Feed] or [Machine.Restore].
	Keyboard Keyboard
	// Fault is why the run stopped, if it did not end well.
	Fault *Fault

	dictionary
	parser
	tidier
	compiler
	budget
	journal

	cpu           processor
	code          codeSpace
	reader        numberReader
	event         Event
	boot          *bootState
	data, returns stack
	catches       []catchFrame
	locals        *Local
}

// processor is the registers, other than the stacks'.
type processor struct {
	ip         codeIndex // the next instruction
	codeReturn codeIndex // where the code word being run goes back to
	direct     instr     // what to run for a word that is reached by name or execution token
	mask       Cell      // the bits of a cell
	truth      Cell      // the dialect's true
	finished   bool
}

// Feed starts on new text, keeping the dictionary, the memory and the data
// stack. The run may take limit steps; 0 means any number.
func (m *Machine) Feed(text string, limit int) {
	source := &Source{Text: m.tidier.tidyLines(text), System: m.boot != nil}
	m.parser = parser{input: input{source: source, line: 1}}
	m.reader.pending = nil
	m.returns.replace(nil)
	m.catches, m.locals = nil, nil
	m.cpu.ip = interpretIndex
	m.budget = newBudget(limit)
	m.cpu.finished, m.Fault = false, nil
}

// FeedNumber is like Feed for one token that goes straight to the number
// reader, even if it is also a word.
func (m *Machine) FeedNumber(token string, limit int) {
	m.Feed(token, limit)
	m.parser.input.number = true
}

// Finished reports whether the text has ended or a fault has stopped it.
func (m *Machine) Finished() bool { return m.cpu.finished }

// Run goes on until the machine is finished.
func (m *Machine) Run() {
	const slice = 20_000
	for turn.Needed && !m.Finished() {
		turn.Yield()
		if m.budget.stepsLeft() <= slice {
			break
		}
		m.run(slice)
	}
	m.run(m.budget.stepsLeft())
}

// Halt ends the run successfully, as BYE does.
func (m *Machine) Halt() { m.cpu.finished = true }

// Print sends s to the output.
func (m *Machine) Print(s string) {
	m.Charge(2 * len(s))
	_, err := io.WriteString(m.Out, s)
	if err != nil {
		panic(&Fault{Kind: OutputFailed, Cause: err.Error(), Err: err})
	}
	if at := m.Layout.column; at != 0 {
		m.Store(at, m.Mem.Cell(at)+Cell(len(s)))
	}
}

// Base is the current value of BASE.
func (m *Machine) Base() Cell { return m.Mem.Cell(m.Layout.Base) }
