package forth

import (
	"fmt"

	"github.com/forthnum/forthnum/engine/text"
)

// seekToken moves to the next token, passing comments. It reports false if
// the input has ended instead, or has given control back to compiled code.
func (m *Machine) seekToken() bool {
	for {
		m.adoptPosition()
		m.skipBlanks(true)
		if m.parser.input.rest() == "" {
			if !m.Evaluating() {
				m.finish()
				return false
			}
			m.cpu.ip = m.parser.resume()
			m.publishPosition()
			if m.cpu.ip != interpretIndex {
				return false
			}
			continue
		}
		if c := m.parser.input.rest()[0]; c != '\\' && c != '(' || m.parser.input.number {
			return true
		}
		comment := m.Find(m.peekName())
		if !comment.Is(Comment) {
			return true
		}
		m.ParseName()
		m.code.natives[comment.instr.to](m)
	}
}

func (m *Machine) finish() {
	if m.compiler.defining != nil {
		cause := fmt.Sprintf("the definition of %s is unfinished: it needs a ; at its end", m.compiler.defining.Name)
		if open := m.compiler.innermost(); open != nil {
			open.failUnclosed(faultAt(m.compiler.definedAt, Unfinished, cause+", and "))
		}
		panic(faultAt(m.compiler.definedAt, Unfinished, cause))
	}
	if m.returns.depth > 0 {
		m.Fail("the text ended with %s on the return stack. Each >R needs an R>", text.Count(m.returns.depth, "cell"))
	}
	m.cpu.finished = true
}

// interpret handles one token of the input. It returns the instruction that
// completes the step, or nil if there was no token.
func (m *Machine) interpret() *instr {
	if !m.seekToken() {
		return nil
	}
	m.Charge(32)
	start, line := m.parser.input.pos, m.parser.input.line
	m.publishPosition()
	name := m.ParseName()
	site := &Site{Span: Span{m.parser.input.source, start, m.parser.input.parsedEnd}, Token: name, Line: line}
	m.parser.token, m.event.Site = site, site
	m.checkLength(name)
	name = m.Fold(name)
	if m.Dialect.TokenForm == CountedAtHere && m.boot == nil {
		m.placeCounted(name)
	}
	site.Word = m.Find(name)
	if local := m.compiler.findLocal(name); local != nil {
		site.Word = local.fetch
	}
	if site.Word == nil || m.parser.input.number {
		site.Word = nil
		return m.readNumber(name)
	}
	if m.Typing != nil && !m.boot.owns(site.Word) {
		site.Word = m.Typing.Choose(m, site, m.Versions(name))
	}
	word := site.Word
	m.noticeAddition(word)
	switch {
	case m.Compiling() && !word.Immediate:
		m.CompileWord(word)
		return m.compiled()
	case word.CompileOnly && !m.Compiling():
		m.Throw(NotCompiling, "%s works only inside a colon definition", word.Name)
	}
	return m.prepare(word, Cell(lineReturn))
}

func (m *Machine) compiled() *instr {
	m.event.Action = Compiled
	m.cpu.direct = instr{op: opNothing}
	return &m.cpu.direct
}
