package gforth

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func doubleTestWords() []forth.Builtin {
	sign := func(name, relation string, holds func(int) bool) forth.Builtin {
		return forth.Builtin{Name: name, Effect: "d -- flag", Gives: "flag:f",
			Summary: "True if the double is " + relation + " zero.",
			Does:    "{word} tests whether the double is " + relation + " zero.",
			Run: func(m *forth.Machine) {
				d := m.PopDouble()
				m.PushFlag(holds(m.Width.Join(true, d.Low, d.High).Sign()))
			}}
	}
	order := func(name, relation string, holds func(int) bool) forth.Builtin {
		return forth.Builtin{Name: name, Effect: "ud1 ud2 -- flag", Gives: "flag:f",
			Summary: "True if ud1 is " + relation + " ud2, both unsigned.",
			Does:    "{word} tests whether the first double is " + relation + " the second, both unsigned.",
			Run: func(m *forth.Machine) {
				b, a := m.PopDouble(), m.PopDouble()
				m.PushFlag(holds(m.Width.Join(false, a.Low, a.High).Cmp(m.Width.Join(false, b.Low, b.High))))
			}}
	}
	above := func(n int) bool { return n > 0 }
	atMost := func(n int) bool { return n <= 0 }
	atLeast := func(n int) bool { return n >= 0 }
	return []forth.Builtin{
		sign("D0>", "above", above), sign("D0<=", "at most", atMost), sign("D0>=", "at least", atLeast),
		sign("D0<>", "other than", func(n int) bool { return n != 0 }),
		order("DU>", "above", above), order("DU<=", "at most", atMost), order("DU>=", "at least", atLeast),
	}
}

// action is a primitive that does the same thing whatever it is given, so one phrase serves as help and explanation.
func action(name, effect, gives, phrase string, run func(*forth.Machine)) forth.Builtin {
	return forth.Builtin{Name: name, Effect: effect, Gives: gives, Run: run,
		Summary: capitalised(phrase) + ".", Does: "{word} " + phrase + "."}
}

func cellHelperWords(m *forth.Machine) []forth.Builtin {
	comma := m.Offered(",").Run
	return []forth.Builtin{
		action("UMIN", "u1 u2 -- u", "smaller:u", "keeps the smaller of the cells, read as unsigned",
			forth.Binary(func(_ forth.Width, a, b forth.Cell) forth.Cell { return min(a, b) })),
		action("UNDER+", "n1 x n2 -- n3 x", "sum, _", "adds the top cell to the third", func(m *forth.Machine) {
			addend, between, total := m.Pop(), m.Pop(), m.Pop()
			m.Push(total+addend, between)
		}),
		action("2TUCK", "x1 x2 x3 x4 -- x3 x4 x1 x2 x3 x4", "",
			"copies the top pair under the next pair", func(m *forth.Machine) {
				top, under := m.PopDouble(), m.PopDouble()
				m.Push(top.Low, top.High, under.Low, under.High, top.Low, top.High)
			}),
		action("CLEARSTACK", "--", "", "empties the data stack", func(m *forth.Machine) {
			for len(m.Data()) > 0 {
				m.Pop()
			}
		}),
		action("2,", "x y --", "", "adds a pair of cells to the dictionary, the top one first", func(m *forth.Machine) {
			comma(m)
			comma(m)
		}),
		action("DUMP", "addr u --", "", "prints memory in hexadecimal and as characters", dump),
	}
}

func stringHelperWords() []forth.Builtin {
	test := func(name, question string, holds func(first, second string) bool) forth.Builtin {
		return action(name, "addr1 len1 addr2 len2 -- flag", "flag:f", "tests whether "+question,
			func(m *forth.Machine) {
				second := m.PopText()
				m.PushFlag(holds(m.PopText(), second))
			})
	}
	return []forth.Builtin{
		test("STR=", "the strings are the same", func(a, b string) bool { return a == b }),
		test("STR<", "the first string sorts before the second", func(a, b string) bool { return a < b }),
		test("STRING-PREFIX?", "the first string starts with the second", strings.HasPrefix),
		action("S+", "addr1 len1 addr2 len2 -- addr len", "joined text:a, length",
			"joins the strings in a temporary buffer", func(m *forth.Machine) {
				second := m.PopText()
				joined := m.PopText() + second
				m.Push(forth.Cell(m.Transient(joined)), forth.Cell(len(joined)))
			}),
		action("+PLACE", "from len to --", "", "adds a string to the end of a counted string", appendCounted),
	}
}

func appendCounted(m *forth.Machine) {
	to, text := m.Pop(), m.PopText()
	m.Push(to, 1)
	count := m.PopText()[0]
	m.StoreText(m.Check(to+1+forth.Cell(count), forth.Cell(len(text))), text)
	m.StoreText(m.Check(to, 1), string([]byte{count + byte(len(text))}))
}

func parsingHelperWords(m *forth.Machine) []forth.Builtin {
	resume, literal := m.Offered("]").Run, m.Offered("LITERAL").Run
	endLiteral := action("]L", "x --", "", "goes back to compiling, and compiles the top cell as a literal",
		func(m *forth.Machine) {
			resume(m)
			literal(m)
		})
	conditional := func(name, when string, wanted bool) forth.Builtin {
		b := action(name, `"name" --`, "", "skips to [ELSE] or [THEN] "+when+" the next token is a word",
			func(m *forth.Machine) {
				if (m.Find(m.RequireName()) != nil) != wanted {
					skipConditional(m)
				}
			})
		b.Immediate = true
		return b
	}
	printer := action(`.\"`, "--", "", "prints the text up to the quote, with its escapes worked out", nil)
	printer.Immediate = true
	printer.Run = func(m *forth.Machine) {
		text, used := unescape(m.RestOfLine())
		m.Skip(used)
		m.Charge(used)
		if !m.Compiling() {
			m.Print(text)
			return
		}
		m.CompileAction(forth.Builtin{Effect: "--", Does: printer.Does, Run: func(m *forth.Machine) { m.Print(text) }})
	}
	return []forth.Builtin{
		endLiteral, printer, conditional("[IFDEF]", "unless", true), conditional("[IFUNDEF]", "if", false),
	}
}

// dumpWidth is how many bytes DUMP shows on a line.
const dumpWidth = 16

func dump(m *forth.Machine) {
	s := popPlaced(m)
	m.Print("\n")
	for from := 0; from < len(s.text); from += dumpWidth {
		m.Charge(bigWork)
		m.Print(dumpLine(s.at+forth.Cell(from), s.text[from:min(from+dumpWidth, len(s.text))]))
	}
}

func dumpLine(at forth.Cell, bytes string) string {
	var codes, chars strings.Builder
	for i := range dumpWidth {
		code := "   "
		if i < len(bytes) {
			c := bytes[i]
			code = fmt.Sprintf("%02X ", c)
			if c < ' ' || c > '~' {
				c = '.'
			}
			chars.WriteByte(c)
		}
		codes.WriteString(code)
		switch {
		case i == dumpWidth/2-1:
			codes.WriteString("- ")
		case i%4 == 3:
			codes.WriteString(" ")
		}
	}
	return fmt.Sprintf("%X: %s%s\n", uint64(at), codes.String(), chars.String())
}
