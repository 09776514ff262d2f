package forth

import (
	"strings"
	"unicode/utf8"
)

// MaxToken is the longest token in bytes: its length must fit in a count byte.
const MaxToken = 255

// take passes n bytes of text and a delimiter of the given size.
func (m *Machine) take(n, delimiter int) string {
	in := &m.parser.input
	text := in.rest()[:n]
	in.advance(n + delimiter)
	in.parsedEnd = in.pos
	m.Charge(n / 8)
	m.publishPosition()
	return text
}

// publishPosition keeps >IN up to date for programs that read it.
func (m *Machine) publishPosition() {
	m.parser.input.toIn = Cell(m.parser.input.pos-m.parser.input.lineStart) & m.cpu.mask
	m.Store(toInAddr, m.parser.input.toIn)
}

// adoptPosition obeys a program that has stored into >IN.
func (m *Machine) adoptPosition() {
	in := &m.parser.input
	if wanted := m.Mem.Cell(toInAddr); wanted != in.toIn && m.parser.token != nil {
		m.adoptLine()
		in.pos = in.lineStart
		line := in.restOfLine()
		in.pos += int(min(wanted, Cell(len(line))))
		m.publishPosition()
	}
}

func (m *Machine) skipBlanks(acrossLines bool) {
	rest, n := m.parser.input.rest(), 0
	for n < len(rest) && (acrossLines || rest[n] != '\n') {
		size := m.tidier.blankAt(rest[n:])
		if size == 0 {
			break
		}
		n += size
	}
	m.parser.input.advance(n)
	m.Charge(n)
	if acrossLines && m.parser.input.passKeys() {
		m.skipBlanks(true)
	}
}

// peekName is the raw text up to the next blank.
func (m *Machine) peekName() string {
	rest, n := m.parser.input.rest(), 0
	for n < len(rest) && m.tidier.blankAt(rest[n:]) == 0 {
		n++
	}
	return rest[:n]
}

// ParseName reads the next token on this line, or "" if there is none.
func (m *Machine) ParseName() string {
	m.adoptPosition()
	m.skipBlanks(false)
	raw := m.peekName()
	if raw == "" {
		return ""
	}
	delimiter := 0
	if after := m.parser.input.rest()[len(raw):]; after != "" && after[0] != '\n' {
		delimiter = m.tidier.blankAt(after)
	}
	m.take(len(raw), delimiter)
	m.parser.input.parsedEnd -= delimiter
	m.Charge(len(raw))
	return m.tidier.tidyToken(raw)
}

// RequireName reads the name that the current word needs after it.
func (m *Machine) RequireName() string {
	name := m.ParseName()
	if name == "" {
		m.Throw(NoName, "%s needs a name after it on the same line", m.runningName())
	}
	m.checkLength(name)
	return name
}

func (m *Machine) checkLength(token string) {
	if len(token) > MaxToken {
		m.Fail("a token may be %d bytes long, and this one has %d", MaxToken, len(token))
	}
}

// Parse reads up to the delimiter or the end of the line, exactly as written.
func (m *Machine) Parse(delimiter byte) string {
	m.adoptPosition()
	line := m.parser.input.restOfLine()
	if delimiter == '"' {
		at := m.tidier.curlyClose(line, m.parser.token)
		if at >= 0 {
			_, size := utf8.DecodeRuneInString(line[at:])
			return m.take(at, size)
		}
	}
	if at := strings.IndexByte(line, delimiter); at >= 0 {
		return m.take(at, 1)
	}
	return m.take(len(line), 0)
}

// ParseComment reads up to a closing parenthesis, on a later line if need be.
func (m *Machine) ParseComment() string {
	if rest := m.parser.input.rest(); len(rest) > m.parser.input.unclosed {
		if at := strings.IndexByte(rest[:len(rest)-m.parser.input.unclosed], ')'); at >= 0 {
			return m.take(at, 1)
		}
		m.parser.input.unclosed = len(rest)
	}
	return m.Parse(')')
}

// RestOfLine is the text that Parse would see, without passing it.
func (m *Machine) RestOfLine() string { return m.parser.input.restOfLine() }

// Skip passes n bytes of [Machine.RestOfLine].
func (m *Machine) Skip(n int) { m.take(n, 0) }

// NextLine drops the rest of this line and reports whether there is another.
func (m *Machine) NextLine() bool {
	n := len(m.parser.input.restOfLine())
	if n == len(m.parser.input.rest()) {
		m.take(n, 0)
		return false
	}
	m.take(n, 1)
	m.parser.input.passKeys()
	m.publishPosition()
	return true
}

// parseWord is WORD: it skips leading delimiters, then reads up to the next.
func (m *Machine) parseWord(delimiter byte) string {
	if delimiter == ' ' {
		return m.ParseName()
	}
	m.adoptPosition()
	line := m.parser.input.restOfLine()
	m.Skip(len(line) - len(strings.TrimLeft(line, string(rune(delimiter)))))
	return m.Parse(delimiter)
}

// placeCounted leaves text at HERE with a length before it and a blank after.
func (m *Machine) placeCounted(text string) Addr {
	m.checkLength(text)
	at := m.Mem.Here()
	m.StoreText(at, string([]byte{byte(len(text))})+text+" ")
	return at
}
