package forth

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// These word the faults that the machine itself can raise.

// FailNotNumber is how a dialect's reader rejects text.
func (m *Machine) FailNotNumber(text string) {
	if text == "" && m.parser.input.typed {
		m.Fail("the typed line has no text left to read as a number")
	}
	cause := fmt.Sprintf("not a number in base %d", m.Base())
	switch token := m.parser.token; {
	case token == nil || !strings.EqualFold(token.Token, text):
		cause = fmt.Sprintf("%s is %s", text, cause)
	case token.Word != nil:
		// The word buffer, which the reader names, still holds the name of the word that called it.
		cause = "the text that it gives to be read is " + cause
	case !m.parser.input.number:
		cause = "not a word, and " + cause
	}
	f := m.NewFault(NotNumber, cause)
	f.Text, f.Code = text, Undefined
	panic(f)
}

// FailUnknown reports a name that is not in the dictionary.
func (m *Machine) FailUnknown(name string) {
	f := m.NewFault(Unknown, "there is no word called "+name)
	f.Text, f.Code = name, Undefined
	panic(f)
}

// FailHoldOverflow reports a picture that has outgrown the hold area.
func (m *Machine) FailHoldOverflow() {
	m.FailFor(LacksSpace, HoldOverflow, "%s", m.HoldOverflowCause("hold area"))
}

// HoldOverflowCause describes that fault, given the dialect's name for the area.
func (m *Machine) HoldOverflowCause(area string) string {
	bottom, top := m.Layout.HoldBounds(&m.Mem)
	cause := fmt.Sprintf("the %s overflowed: it has room for %d characters, and the next would land below %s",
		area, top-bottom, m.Dialect.Hold.Bottom)
	if m.Base() == 1 {
		cause += ". BASE is 1, and dividing by 1 never uses a number up"
	}
	return cause
}

// CheckDivisor stops the run if n is zero.
func (m *Machine) CheckDivisor(n Cell) {
	switch {
	case n != 0:
	case m.Base() == 0:
		m.Throw(ZeroDivisor, "division by zero%s: BASE is 0, and each digit comes from dividing by BASE", m.place())
	default:
		m.Throw(ZeroDivisor, "division by zero%s%s", m.place(), m.originalDivision())
	}
}

// Holds says how few cells a stack has.
func Holds(cells int) string {
	if cells == 0 {
		return "is empty"
	}
	return fmt.Sprintf("holds only %d", cells)
}

func (m *Machine) failUnderflow(cells int) {
	cause := fmt.Sprintf("%s needs %s, and the data stack %s",
		m.runningName(), text.Count(cells, "cell"), Holds(m.data.depth))
	if m.inSystem() {
		cause = fmt.Sprintf("%s runs out of cells. Further in, %s", m.Caller().Place(), cause)
	}
	f := m.NewFault(Underflow, "stack underflow: "+cause)
	f.Text, f.Code, f.Lack = m.runningName(), DataUnderflow, LacksCells
	panic(f)
}

func (m *Machine) failReturnUnderflow(cells int) {
	m.FailFor(LacksCells, ReturnUnderflow,
		"return stack underflow: %s needs %s there, and it %s. Each R> needs an earlier >R in the same word",
		m.runningName(), text.Count(cells, "cell"), Holds(m.returns.depth))
}

func (m *Machine) failOverflow() {
	m.FailFor(LacksSpace, DataOverflow,
		"data stack overflow%s: it holds %d cells. Is a loop leaving cells behind?", m.place(), StackCells)
}

func (m *Machine) failReturnOverflow() {
	m.FailFor(LacksSpace, ReturnOverflow,
		"return stack overflow%s: it holds %d cells. Does a recursion never end?", m.place(), StackCells)
}

func (m *Machine) failQuotient() {
	m.Throw(OutOfRange, "division overflow%s: the quotient does not fit in one %d-bit cell%s",
		m.place(), m.Width, m.originalDivision())
}

func (m *Machine) originalDivision() string {
	if !m.Dialect.Original.DividesOn {
		return ""
	}
	return ". The real " + m.Dialect.Title + " goes on, with a result that means nothing"
}

func (m *Machine) failAddress(a, n Cell) {
	what := fmt.Sprintf("address %d is", a)
	if n > 1 {
		what = fmt.Sprintf("%d bytes from address %d reach", n, a)
	}
	m.Throw(BadAddress, "invalid memory address%s: %s outside memory, which runs from %d to %d",
		m.place(), what, m.Mem.lowest, m.Mem.Size()-1)
}

func (m *Machine) failLimit() {
	where := ""
	if site := m.code.sites[m.cpu.ip]; site != nil {
		where = " in " + site.Owner.Name
	}
	panic(m.NewFault(OverLimit, fmt.Sprintf(
		"still running%s at the limit of %d steps. Is a loop endless?", where, m.budget.limit)))
}
