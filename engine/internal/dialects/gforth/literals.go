package gforth

import (
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func literalWords(m *forth.Machine) []forth.Builtin {
	char, compiledChar := m.Offered("CHAR"), m.Offered("[CHAR]")
	char.Run = func(m *forth.Machine) { m.Push(parseChar(m)) }
	compiledChar.Run = func(m *forth.Machine) {
		// The step is a plain literal, but it is explained as CHAR would be.
		m.CompileLiteral(parseChar(m)).Runtime = &forth.Word{Name: compiledChar.Name, System: true,
			Summary: char.Summary,
			Does:    char.Does, Gives: char.Gives}
	}
	escaped := variant(m, `S"`, `S\"`,
		`Like S", with escapes such as \n for a new line, \q for a quote and \x41 for a code.`)
	escaped.Run = func(m *forth.Machine) {
		text, used := unescape(m.RestOfLine())
		m.Skip(used)
		m.Charge(used)
		m.StringLiteral(text)
	}
	return []forth.Builtin{char, compiledChar, escaped,
		{Name: "SLITERAL", Effect: "addr len --", Immediate: true, CompileOnly: true,
			Summary: "Compiles a copy of the string on top.",
			Run:     func(m *forth.Machine) { m.StringLiteral(m.PopText()) }},
	}
}

func parseChar(m *forth.Machine) forth.Cell {
	code, _ := decodeChar(m.RequireName())
	return code
}

// unescape reads up to a closing quote, and says how many bytes that took.
func unescape(line string) (text string, used int) {
	var b strings.Builder
	for used < len(line) {
		c := line[used]
		used++
		switch {
		case c == '"':
			return b.String(), used
		case c == '\\' && used < len(line):
			meaning, size := escape(line[used:])
			b.WriteString(meaning)
			used += size
		default:
			b.WriteByte(c)
		}
	}
	return b.String(), used
}

// escape reads what follows a backslash. An unknown letter stands for itself.
func escape(s string) (meaning string, size int) {
	const letters, controls = "abeflnqrtvz", "\a\b\x1b\f\n\n\"\r\t\v\x00"
	switch at := strings.IndexByte(letters, s[0]); {
	case at >= 0:
		return controls[at : at+1], 1
	case s[0] == 'm':
		return "\r\n", 1
	case s[0] == 'x':
		meaning, size = byteCode(s[1:], 16, 2)
		return meaning, 1 + size
	case '0' <= s[0] && s[0] <= '7':
		return byteCode(s, 8, 3)
	}
	return s[:1], 1
}

// byteCode reads as many digits as there are, up to most, as one byte.
func byteCode(s string, base, most int) (meaning string, size int) {
	for size = min(most, len(s)); size > 0; size-- {
		if code, err := strconv.ParseUint(s[:size], base, 16); err == nil {
			return string([]byte{byte(code)}), size
		}
	}
	return "\x00", 0
}
