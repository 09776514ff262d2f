package forth

// StackCells is the capacity of each stack.
const StackCells = 2048

// stackRoom leaves space for the step that overflows a stack to complete.
const stackRoom = StackCells + 16

// stack is the data stack or the return stack. Its methods check nothing; the machine's do.
type stack struct {
	depth int
	cells [stackRoom]Cell
}

func (s *stack) contents() []Cell { return s.cells[:s.depth] }

func (s *stack) full() bool { return s.depth >= StackCells }

// peek is the cell n places below the top.
func (s *stack) peek(n int) Cell { return s.cells[s.depth-1-n] }

func (s *stack) push(c Cell) {
	s.cells[s.depth] = c
	s.depth++
}

func (s *stack) pop() Cell {
	s.depth--
	return s.cells[s.depth]
}

// take removes the top n cells, and gives them bottom first. They are valid until the next push.
func (s *stack) take(n int) []Cell {
	s.depth -= n
	return s.cells[s.depth : s.depth+n]
}

// remove takes out the cell n places below the top.
func (s *stack) remove(n int) {
	at := s.depth - 1 - n
	copy(s.cells[at:], s.cells[at+1:s.depth])
	s.depth--
}

func (s *stack) replace(cells []Cell) { s.depth = copy(s.cells[:], cells) }

// Data is the data stack, bottom first. It is valid until the next step.
func (m *Machine) Data() []Cell { return m.data.contents() }

// Returns is the return stack, bottom first. It is valid until the next step.
func (m *Machine) Returns() []Cell { return m.returns.contents() }

// Push puts cells on the data stack, wrapping each to the width.
func (m *Machine) Push(cells ...Cell) {
	for _, c := range cells {
		if m.data.full() {
			m.failOverflow()
		}
		m.data.push(c & m.cpu.mask)
	}
}

// Pop takes the top cell off the data stack.
func (m *Machine) Pop() Cell {
	m.need(1)
	top := m.data.pop()
	m.event.Kept = min(m.event.Kept, m.data.depth)
	return top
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
func (m *Machine) PushFlag(b bool) { m.Push(flag(b, m.cpu.truth)) }

// PushReturn puts a cell on the return stack.
func (m *Machine) PushReturn(c Cell) {
	if m.returns.full() {
		m.failReturnOverflow()
	}
	m.returns.push(c & m.cpu.mask)
}

// PopReturn takes the top cell off the return stack.
func (m *Machine) PopReturn() Cell {
	m.needReturns(1)
	return m.returns.pop()
}

func (m *Machine) need(cells int) {
	if m.data.depth < cells {
		m.failUnderflow(cells)
	}
}

func (m *Machine) needReturns(cells int) {
	if m.returns.depth < cells {
		m.failReturnUnderflow(cells)
	}
}
