package forth

import "strings"

// input is a text being interpreted.
type input struct {
	source    *Source
	pos       int
	line      int
	lineStart int
	lineEnd   int  // found once for each line, which may be very long
	unclosed  int  // how much of the end of the text is known to have no )
	parsedEnd int  // the end of the text last parsed, for spans
	number    bool // the token goes to the number reader whatever it is
	toIn      Cell // what the machine last wrote to >IN
	// The text between these was read as keystrokes, and is not interpreted.
	keysFrom, keysTo int
	sharedLine       int  // the line that TIB holds, if any
	typed            bool // the text is a line that QUERY read

	// For a string given to EVALUATE:
	addr Addr
	// For an input that EVALUATE interrupted:
	resume  codeIndex
	returns int // the depth of the return stack
	token   *Site
}

func (in *input) rest() string { return in.source.Text[in.pos:] }

func (in *input) restOfLine() string {
	if in.lineEnd <= in.pos {
		line, _, _ := strings.Cut(in.rest(), "\n")
		in.lineEnd = in.pos + len(line)
	}
	return in.source.Text[in.pos:in.lineEnd]
}

func (in *input) advance(n int) {
	passed := in.rest()[:n]
	if last := strings.LastIndexByte(passed, '\n'); last >= 0 {
		in.line += strings.Count(passed, "\n")
		in.lineStart = in.pos + last + 1
	}
	in.pos += n
}

// parser is the interpreter's place in the text, and in any strings that the text evaluates.
type parser struct {
	input input
	outer []input // the inputs that EVALUATE interrupted
	token *Site   // the token of the input being handled
}

// Source is the text being interpreted.
func (p *parser) Source() *Source { return p.input.source }

// Fed is the text last given to [Machine.Feed], even while a string is being evaluated.
func (p *parser) Fed() *Source {
	if p.Evaluating() {
		return p.outer[0].source
	}
	return p.input.source
}

// Token is the site of the input token being handled.
func (p *parser) Token() *Site { return p.token }

// Parsed is the current token together with the text it has parsed so far.
func (p *parser) Parsed() Span {
	span := p.token.Span
	if span.Source == p.input.source && p.token.Line == p.input.line {
		span.End = max(span.End, p.input.parsedEnd)
	}
	return span
}

// Evaluating reports whether the input is a string given to EVALUATE.
func (p *parser) Evaluating() bool { return len(p.outer) > 0 }

// outermostToken is the token being handled in the text that was fed.
func (p *parser) outermostToken() *Site {
	if p.Evaluating() {
		return p.outer[0].token
	}
	return p.token
}

// interrupt starts on inner, and keeps the instruction to go back to.
func (p *parser) interrupt(inner input, resume codeIndex) {
	p.input.resume, p.input.token = resume, p.token
	p.outer = append(p.outer, p.input)
	p.input = inner
}

// resume goes back to the input interrupted last, and gives its instruction.
func (p *parser) resume() codeIndex {
	last := len(p.outer) - 1
	p.input, p.outer = p.outer[last], p.outer[:last]
	p.token = p.input.token
	return p.input.resume
}

// evaluate interrupts the current input with the string ( addr len ).
func (m *Machine) evaluate() {
	const deepest = 64
	if len(m.parser.outer) >= deepest {
		m.FailFor(LacksSpace, 0,
			"EVALUATE is nested %d deep. Does a string evaluate itself?", deepest)
	}
	addr := m.Mem.Addr(m.data.peek(1))
	text := m.PopText()
	m.parser.input.returns = m.returns.depth
	m.parser.interrupt(input{source: &Source{Text: text}, line: 1, addr: addr}, m.cpu.ip)
	m.cpu.ip = interpretIndex
	m.publishPosition()
}

// pushSource is SOURCE: it puts the current line in memory.
func (m *Machine) pushSource() {
	in := &m.parser.input
	if m.Evaluating() {
		m.Push(Cell(in.addr), Cell(len(in.source.Text)))
		return
	}
	line := in.source.Text[in.lineStart : in.pos+len(in.restOfLine())]
	if len(line) > lineBufferSize {
		m.Fail("this line is %d bytes long, and SOURCE has room for %d", len(line), lineBufferSize)
	}
	m.StoreText(lineBuffer, line)
	m.Push(Cell(lineBuffer), Cell(len(line)))
}
