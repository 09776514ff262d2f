package forth

import "strings"

// pushOrCompile pushes the cells now, or compiles them while STATE is on.
func (m *Machine) pushOrCompile(literal Builtin, cells ...Cell) {
	if !m.Compiling() {
		m.Push(cells...)
		return
	}
	literal.Run = func(m *Machine) { m.Push(cells...) }
	if len(cells) == 1 {
		literal.Run, literal.op, literal.arg = nil, opLiteral, int64(cells[0])
	}
	runtime := m.describe(literal, m.parser.token.Token)
	m.emit(runtime.instr, runtime, append([]Cell{0}, cells...)...)
}

// StringLiteral leaves ( addr len ) for s, now or when the definition runs.
func (m *Machine) StringLiteral(s string) {
	place := m.Transient
	if m.Compiling() {
		place = m.CompileText
	}
	m.pushOrCompile(Builtin{Gives: stringLabels, Does: stringDoes}, Cell(place(s)), Cell(len(s)))
}

const (
	stringLabels = "string address:a, length"
	stringDoes   = "{word} pushes the address and length of {>0:s}."
	charDoes     = "The code of {>0:c} is {>0:u}."
	printedDoes  = "{word} prints {printed}."
)

func (m *Machine) printLiteral() {
	text := m.Parse('"')
	if !m.Compiling() {
		m.Print(text)
		return
	}
	m.CompileText(text)
	m.CompileAction(Builtin{Does: printedDoes, Run: func(m *Machine) { m.Print(text) }})
}

func (m *Machine) compileAbort() {
	text := m.Parse('"')
	m.CompileText(text)
	m.CompileAction(Builtin{Effect: "flag --", Roles: Decides,
		Does: "The flag is 0, so {word} lets the run go on.",
		Run: func(m *Machine) {
			if m.Pop() != 0 {
				m.Throw(AbortedWithText, "%s", text)
			}
		}})
}

func (m *Machine) pushTransient(s string) { m.Push(Cell(m.Transient(s)), Cell(len(s))) }

func (m *Machine) spaces() {
	n := max(0, m.PopSigned())
	m.Charge(int(min(n, 1<<40)))
	for ; n > 0; n -= 1024 {
		m.Print(strings.Repeat(" ", int(min(n, 1024))))
	}
}

func textWords() []Builtin {
	emit := func(s string) func(*Machine) { return func(m *Machine) { m.Print(s) } }
	char := func(m *Machine) {
		m.pushOrCompile(Builtin{Gives: "character:c", Does: charDoes}, Cell(m.RequireName()[0]))
	}
	return []Builtin{
		{Name: "EMIT", Effect: "char --", Roles: TakesSingle,
			Summary: "Prints one character.",
			Does:    printedDoes + "{wrap 0:byte = {0}}",
			Run:     func(m *Machine) { m.Print(string([]byte{byte(m.Pop())})) }},
		{Name: "TYPE", Effect: "addr len --", Roles: Types,
			Summary: "Prints a string.",
			Does:    printedDoes,
			Run:     func(m *Machine) { m.Print(m.PopText()) }},
		{Name: "SPACE", Effect: "--", Summary: "Prints one space.", Does: "{word} prints 1 space.", Run: emit(" ")},
		{Name: "SPACES", Effect: "n --",
			Summary: "Prints n spaces, or none if n is negative.",
			Does:    "{0<1?{word} prints nothing for a count of {0:n}|{word} prints {0:n#space}}.",
			Run:     (*Machine).spaces},
		{Name: "CR", Effect: "--", Summary: "Starts a new line.", Does: "{word} starts a new line.", Run: emit("\n")},
		{Name: "BL", Effect: "-- char", op: opLiteral, arg: ' ', Gives: "blank:c",
			Summary: "The code of a space.",
			Does:    "{word} pushes {>0:u}, the code of a space."},
		{Name: "COUNT", Effect: "addr1 -- addr2 len", Roles: FetchesChar, Gives: stringLabels,
			Summary: "Turns a counted string into an address and a length.",
			Does:    "{word} finds {>0} in the byte at {0:a}, and steps past it.",
			Run: func(m *Machine) {
				at := m.Check(m.Pop(), 1)
				m.Push(Cell(at+1), Cell(m.Mem.Byte(at)))
			}},
		{Name: "/STRING", Effect: "addr1 len1 n -- addr2 len2", op: opSkipChars, Gives: "rest of the text:a, length",
			Summary: "Takes n characters off the front of a string.",
			Does: "{word} {0<0?moves by {0:n#character}|skips {0:n#character}}, " +
				"leaving {>0<0?a length of {>0:n}, which is no string|{>0:s}}."},
		{Name: "BOUNDS", Effect: "addr len -- end addr", Gives: "end address:a, _",
			Summary: "Turns a string into the limit and start of a DO loop.",
			Does:    "A string of {0#character} at {1:u} ends just before {value >1:u = {1:u} + {0}}.",
			Run: func(m *Machine) {
				n, at := m.Pop(), m.Pop()
				m.Push(at+n, at)
			}},
		{Name: "-TRAILING", Effect: "addr len1 -- addr len2", Gives: "length",
			Summary: "Shortens a string to leave out trailing spaces.",
			Does:    "{word} leaves {>0:s}.",
			Run: func(m *Machine) {
				at := m.data.peek(1)
				m.Push(at, Cell(len(strings.TrimRight(m.PopText(), " "))))
			}},
		{Name: "WORD", Effect: `char "text" -- addr`, Roles: Parses, Gives: "address of the token:a",
			Does: "{word} copies {>0:counted} from the input to {>0:a}.",
			Summary: "Reads input up to the delimiter char and leaves it at HERE, " +
				"with a length before it and a blank after.",
			Run: func(m *Machine) { m.Push(Cell(m.placeCounted(m.parseWord(byte(m.Pop()))))) }},
		{Name: "PARSE", Effect: `char "text" -- addr len`, Gives: stringLabels,
			Summary: "Reads input up to the delimiter char.",
			Does:    "{word} reads {>0:s} from the input.",
			Run:     func(m *Machine) { m.pushTransient(m.Parse(byte(m.Pop()))) }},
		{Name: "PARSE-NAME", Effect: `"name" -- addr len`, Gives: stringLabels,
			Summary: "Reads the next token of the input.",
			Does:    "{word} reads {>0:s} from the input.",
			Run:     func(m *Machine) { m.pushTransient(m.ParseName()) }},
		{Name: "SOURCE", Effect: "-- addr len", Gives: stringLabels,
			Summary: "The line being interpreted.",
			Does:    stringDoes,
			Run:     (*Machine).pushSource},
		{Name: "CHAR", Effect: `"c" -- char`, Roles: ParsesChar, Gives: "character:c",
			Summary: "The code of the next character in the input.",
			Does:    charDoes,
			Run:     func(m *Machine) { m.Push(Cell(m.RequireName()[0])) }},
		{Name: "[CHAR]", Effect: `"c" -- char`, Roles: ParsesChar, Immediate: true, CompileOnly: true,
			Summary: "Compiles the code of the next character.",
			Run:     char},
		{Name: "ASCII", Effect: `"c" -- char`, Roles: ParsesChar, Immediate: true, Gives: "character:c",
			Does: charDoes,
			Run:  char,
			Summary: "The code of the next character, inside or outside a definition. " +
				"ASCII A leaves 65, and ASCII . HOLD holds a point."},
		{Name: `S"`, Effect: `"text" -- addr len`, Immediate: true, Gives: stringLabels,
			Does:    stringDoes,
			Summary: "The text up to the next quote, as a string.",
			Run:     func(m *Machine) { m.StringLiteral(m.Parse('"')) }},
		{Name: `C"`, Effect: `"text" -- addr`, Immediate: true, CompileOnly: true,
			Summary: "The text up to the next quote, as a counted string.",
			Run: func(m *Machine) {
				text := m.Parse('"')
				m.checkLength(text)
				at := m.CompileText(string([]byte{byte(len(text))}) + text)
				m.pushOrCompile(Builtin{Gives: "counted string:a",
					Does: "{word} pushes the address of {>0:counted}."}, Cell(at))
			}},
		{Name: `."`, Effect: `"text" --`, Immediate: true,
			Summary: "Prints the text up to the next quote.",
			Does:    printedDoes,
			Run:     (*Machine).printLiteral},
		{Name: ".(", Effect: `"text" --`, Immediate: true,
			Summary: "Prints the text up to the next ) at once.",
			Does:    printedDoes,
			Run:     func(m *Machine) { m.Print(m.Parse(')')) }},
		{Name: `ABORT"`, Effect: `flag "text" --`, Immediate: true, CompileOnly: true, Loose: true,
			Summary: "Stops the run with the text as its message if the flag is true.",
			Run:     (*Machine).compileAbort},
		{Name: "(", Effect: `"text" --`, Immediate: true, Roles: Comment,
			Summary: "A comment, up to the next ).",
			Run:     func(m *Machine) { m.ParseComment() }},
		{Name: `\`, Effect: `"text" --`, Immediate: true, Roles: Comment,
			Summary: "A comment, to the end of the line.",
			Run:     (*Machine).lineComment},
	}
}

func (m *Machine) lineComment() {
	if m.boot != nil {
		m.annotate()
		return
	}
	m.Parse('\n')
}
