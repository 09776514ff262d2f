package gforth

import (
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

const restLabels = "rest of the text:a, length"

func charSizeWords(m *forth.Machine) []forth.Builtin {
	chars := variant(m, "NOOP", "CHARS", "The size of n characters in bytes, which is n.")
	chars.Effect, chars.Does = "n -- n", "A character is one byte, so {word} leaves {0} as it is."
	return []forth.Builtin{chars, variant(m, "1+", "CHAR+", "Steps an address to the next character.")}
}

func stringWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "COMPARE", Effect: "addr1 len1 addr2 len2 -- n", Gives: "order",
			Summary: "Compares two strings: -1, 0 or 1 as the first is less, equal or greater.",
			Does:    "{2:s} is {>0?{>0<0?before|after}|the same as} {0:s}.",
			Run: func(m *forth.Machine) {
				second := m.PopText()
				m.Push(m.Width.Wrap(int64(strings.Compare(m.PopText(), second))))
			}},
		{Name: "SEARCH", Effect: "addr1 len1 addr2 len2 -- addr3 len3 flag", Gives: restLabels + ", found?:f",
			Run:     search,
			Summary: "Finds the second string in the first, and leaves the first from there on.",
			Does:    "{0:s} is {>0?|not }in {2:s}."},
		{Name: "SCAN", Effect: "addr1 len1 char -- addr2 len2", Gives: restLabels,
			Run:     scan,
			Summary: "Skips a string up to the first such character, or to its end.",
			Does:    "{word} {>0?finds|does not find} {0:c} in {1:s}."},
		{Name: "TOUPPER", Effect: "char1 -- char2", Gives: "character:c",
			Summary: "Puts a to z in upper case.",
			Does:    "{0:u<256?In upper case, {0:c} is {>0:c}|{0:u} is no letter from a to z, so it stays}.",
			Run: forth.Unary(func(_ forth.Width, c forth.Cell) forth.Cell {
				if 'a' <= c && c <= 'z' {
					return c - 'a' + 'A'
				}
				return c
			})},
		{Name: "TAKE-CHAR", Effect: "addr1 len1 -- addr2 len2 u", Gives: restLabels + ", character code:u",
			Run:     takeChar,
			Summary: "Our helper that takes one UTF-8 character off the front of a string, and leaves its code.",
			Does:    "The first character of {0:s} has the code {>0:u}."},
		{Name: "PAGE", Effect: "--",
			Summary: "Clears the screen.",
			Does:    "{word} prints the codes that clear a terminal.",
			Run:     func(m *forth.Machine) { m.Print("\x1b[2J\x1b[1;1H") }},
	}
}

// placedText is a string and where it lies in memory.
type placedText struct {
	at   forth.Cell
	text string
}

func popPlaced(m *forth.Machine) placedText {
	at := m.Data()[len(m.Data())-2]
	return placedText{at, m.PopText()}
}

// pushFrom pushes ( addr len ) for all but the first n bytes.
func (s placedText) pushFrom(m *forth.Machine, n int) {
	m.Push(s.at+forth.Cell(n), forth.Cell(len(s.text)-n))
}

func search(m *forth.Machine) {
	wanted, s := m.PopText(), popPlaced(m)
	m.Charge(len(s.text))
	found := strings.Index(s.text, wanted)
	s.pushFrom(m, max(0, found))
	m.PushFlag(found >= 0)
}

func scan(m *forth.Machine) {
	c, s := byte(m.Pop()), popPlaced(m)
	found := strings.IndexByte(s.text, c)
	if found < 0 {
		found = len(s.text)
	}
	s.pushFrom(m, found)
}

func takeChar(m *forth.Machine) {
	s := popPlaced(m)
	if s.text == "" {
		m.Fail("TAKE-CHAR was given an empty string")
	}
	code, size := decodeChar(s.text)
	s.pushFrom(m, size)
	m.Push(code)
}

// decodeChar reads the first character of a text that is not empty. A byte that
// is not UTF-8 stands for itself.
func decodeChar(text string) (code forth.Cell, size int) {
	r, size := utf8.DecodeRuneInString(text)
	if size == 1 {
		return forth.Cell(text[0]), 1
	}
	return forth.Cell(r), size
}
