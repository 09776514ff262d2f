package forth

import (
	"fmt"
	"strings"
)

// keyboardWords read the keyboard as Forth-83 does, where the interpreter's own line lies in TIB.
func keyboardWords() []Builtin {
	shared := func(name, gives, does, summary string, at Addr) Builtin {
		return Builtin{Name: name, Effect: "-- addr", Gives: gives, Does: does, Summary: summary,
			Run: func(m *Machine) {
				m.shareLine()
				m.Push(Cell(at))
			}}
	}
	return []Builtin{
		{Name: "KEY", Effect: "-- char", Gives: "key:c",
			Summary: "Waits for one keystroke and gives its code, without showing it. Enter is 13.",
			Does:    "{word} takes {>0:c} from the input.",
			Run: func(m *Machine) {
				c := m.Key()
				if c == '\n' {
					c = '\r'
				}
				m.Push(Cell(c))
			}},
		{Name: "KEY?", Effect: "-- flag", Gives: "key waiting?:f",
			Summary: "True if a key has been pressed. The key stays there for KEY to take.",
			Does:    "{word} finds {>0?a|no} keystroke waiting.",
			Run:     func(m *Machine) { m.PushFlag(m.KeyWaiting()) }},
		{Name: "EXPECT", Effect: "addr len --",
			Summary: "Stores and shows what is typed, until Enter or until len characters have come. " +
				"Their number goes in SPAN; no count or blank is stored with them.",
			Does: "{word} puts what is typed at {1:a} and its length in SPAN{printed?, and echoes {printed}|}.",
			Run: func(m *Machine) {
				m.expect(m.Check(m.data.peek(1), m.data.peek(0)), int(m.data.peek(0)))
				m.Pop()
				m.Pop()
			}},
		{Name: "QUERY", Effect: "--",
			Summary: "Reads a line of up to 80 characters into TIB, where WORD and then the interpreter find it. " +
				"It replaces the rest of the line that was being interpreted.",
			Does: "{word} makes the typed line the input, in place of the rest of this one, and echoes {printed}.",
			Run:  (*Machine).query},
		shared("TIB", "input buffer:u", "{word} pushes the address of the line being interpreted.",
			"The address of the terminal input buffer, which holds the line being interpreted.", lineBuffer),
		shared("#TIB", "address of #TIB:u", "{word} pushes the address where the length of the line is kept.",
			"A variable: how many characters TIB holds.", lineLengthAddr),
		shared("SPAN", "address of SPAN:u", "{word} pushes the address where EXPECT leaves its count.",
			"A variable: how many characters EXPECT last stored. The interpreter reads each line with EXPECT, "+
				"so fetch it before the line ends.", spanAddr),
	}
}

// expect stores a typed line and echoes it, with a space for the Enter that ended it.
func (m *Machine) expect(at Addr, room int) string {
	line := ""
	if room > 0 {
		var ok bool
		line, ok = m.ReadLine(room)
		if !ok {
			m.failNoKeys()
		}
	}
	m.shareLine()
	m.StoreText(at, line)
	m.Store(spanAddr, Cell(len(line)))
	m.Print(line)
	if len(line) < room {
		m.Print(" ")
	}
	return line
}

func (m *Machine) query() {
	const room = 80
	line := m.expect(lineBuffer, room)
	m.Store(lineLengthAddr, Cell(len(line)))
	m.replaceLine(line)
	m.publishPosition()
}

// wholeLine is the line being interpreted, as much of it as TIB has room for.
func (in *input) wholeLine() string {
	line := in.source.Text[in.lineStart : in.pos+len(in.restOfLine())]
	return line[:min(len(line), lineBufferSize)]
}

// shareLine leaves memory as if QUERY had read the current line. It is put off until a program looks.
func (m *Machine) shareLine() {
	in := &m.parser.input
	if in.sharedLine == in.line {
		return
	}
	in.sharedLine = in.line
	line := in.wholeLine()
	m.StoreText(lineBuffer, line)
	m.Store(lineLengthAddr, Cell(len(line)))
	m.Store(spanAddr, Cell(len(line)))
}

// adoptLine obeys a program that has put a line of its own in TIB.
func (m *Machine) adoptLine() {
	in := &m.parser.input
	if in.sharedLine != in.line {
		return
	}
	line := m.Mem.Text(lineBuffer, min(Addr(m.Mem.Cell(lineLengthAddr)), lineBufferSize))
	m.Charge(len(line) / 8)
	if line != in.wholeLine() {
		m.replaceLine(line)
	}
}

// replaceLine drops the rest of the current line, and has this one interpreted before the next.
func (m *Machine) replaceLine(line string) {
	in := &m.parser.input
	typed := input{source: &Source{Text: line}, line: 1, sharedLine: 1, addr: lineBuffer, typed: true}
	if in.typed {
		*in = typed
		return
	}
	rest := in.restOfLine()
	if lost := strings.Fields(rest); len(lost) > 0 && lost[0] != `\` && lost[0] != "(" {
		m.notice(fmt.Sprintf("the typed line replaced the rest of line %d, as on the real system; "+
			"put what follows in the definition, or on the next line", in.line))
	}
	in.advance(len(rest))
	m.parser.interrupt(typed, interpretIndex)
}
