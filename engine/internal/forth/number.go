package forth

import (
	"strconv"
	"strings"
)

// numberReader is the dialect's word for reading numbers, and the calls of it in progress.
type numberReader struct {
	word    *Word
	pending []pendingNumber
}

// pendingNumber is a token that the reader is still converting.
type pendingNumber struct {
	site  *Site
	depth int // of the data stack before the token
}

func (r *numberReader) begin(number pendingNumber) { r.pending = append(r.pending, number) }

func (r *numberReader) finish() pendingNumber {
	last := len(r.pending) - 1
	number := r.pending[last]
	r.pending = r.pending[:last]
	return number
}

// readNumber hands the token to the dialect's reader.
func (m *Machine) readNumber(name string) *instr {
	number := pendingNumber{m.parser.token, m.data.depth}
	if m.boot != nil {
		m.pushBootNumber(name)
		m.keepNumber(number)
		return m.compiled()
	}
	if len(m.reader.pending) >= StackCells {
		m.failReturnOverflow()
	}
	m.reader.begin(number)
	switch m.Dialect.TokenForm {
	case CountedAtHere:
		m.Push(Cell(m.Mem.Here()))
	case AddressLength:
		m.StoreText(tokenBuffer, name+" ")
		m.Push(Cell(tokenBuffer), Cell(len(name)))
	case ZeroTerminated:
		m.StoreText(tokenBuffer, name+"\x00")
		m.Push(Cell(tokenBuffer))
	}
	in := m.prepare(m.reader.word, Cell(numberReturn))
	m.event.Action = CalledReader
	return in
}

// pushBootNumber reads the plain decimal numbers of a dialect's own source,
// which has to be compiled before its reader exists.
func (m *Machine) pushBootNumber(token string) {
	digits, double := strings.CutSuffix(token, ".")
	n, err := strconv.ParseInt(digits, 10, 64)
	if err != nil {
		m.FailUnknown(token)
	}
	m.Push(Cell(n))
	if double {
		m.Push(Cell(n >> min(m.Width, 63)))
	}
}

// returnFromReader handles a return that runFast could not follow: the one from
// the reader, or one through a broken return stack.
func (m *Machine) returnFromReader() {
	if m.returns.depth == 0 {
		m.Fail("broken return stack: %s finds no address to return to. Did an R> take it?", m.runningName())
	}
	back := m.returns.peek(0)
	if back != Cell(numberReturn) || len(m.reader.pending) == 0 {
		m.Fail("broken return stack: %s finds %d there, which is not a return address. "+
			"Match each >R with an R>, and leave DO loops properly", m.runningName(), back)
	}
	m.keepNumber(m.reader.finish())
	m.returns.pop()
	m.cpu.ip = interpretIndex
}

// keepNumber leaves what the reader made on the stack, or compiles it.
func (m *Machine) keepNumber(number pendingNumber) {
	count := max(0, m.data.depth-number.depth)
	if m.Typing != nil {
		m.Typing.Literal(m, number.site, count)
	}
	if !m.Compiling() || count == 0 {
		return
	}
	m.event.Compiled = m.CompileLiteral(m.Data()[number.depth:]...)
	m.data.depth = number.depth
}
