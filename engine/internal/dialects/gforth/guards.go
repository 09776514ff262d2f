package gforth

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// asCharacter is what input.fs stores in READ-AS for a character literal.
const asCharacter = -1

// guardWords are the primitives with which the conversion words raise errors.
func guardWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "?NUMBER", Effect: "addr len flag --",
			Summary: "Our check: it stops with an error that names the text, if the flag is false.",
			Does:    "The flag is {0:f}, so ?NUMBER lets {1:s} through.",
			Run: func(m *forth.Machine) {
				accepted, text := m.Pop() != 0, m.PopText()
				if !accepted {
					refuse(m, text)
				}
			}},
		{Name: "?HOLD-ROOM", Effect: "addr -- addr",
			Summary: "Our check: it stops with an error if the address is below the hold buffer.",
			Does:    "{0:u} is not below the hold buffer.",
			Run: func(m *forth.Machine) {
				if top(m) < variable(m, "HOLDBUF") {
					m.FailHoldOverflow()
				}
			}},
		{Name: "?NESTED", Effect: "addr -- addr",
			Summary: "Our check: it stops with an error unless the address is the end of a nested picture.",
			Does:    "{0:u} is below the end of the buffer, so a <<# is open.",
			Run: func(m *forth.Machine) {
				if top(m) >= variable(m, "HOLDBUF-END") {
					m.Throw(forth.HoldOverflow,
						"#>> has no <<# to undo. Each <<# needs one #>>, and a plain <# in between cancels them all")
				}
			}},
	}
}

func top(m *forth.Machine) forth.Cell { return m.Data()[len(m.Data())-1] }

// variable is the value of one of the system's own variables or constants.
func variable(m *forth.Machine, name string) forth.Cell { return m.Mem.Cell(m.Address(name)) }

// refuse rejects text in the terms in which the reader tried it.
func refuse(m *forth.Machine, text string) {
	switch readAs := m.Width.Signed(variable(m, "READ-AS")); {
	case m.Catching() && !m.InterpretingNumber():
		m.Throw(forth.AbortedWithText, "not a number") // Gforth's NUMBER fails with ABORT"
	case readAs == asCharacter:
		refuseCharacter(m, text)
	case readAs > 0 && !m.Catching():
		// The message judges digits by BASE, and a prefix had overridden that.
		// The run ends here, so no later step sees the change.
		m.Store(m.Layout.Base, forth.Cell(readAs))
	}
	m.FailNotNumber(text)
}

func refuseCharacter(m *forth.Machine, text string) {
	const refused = "not a word, and not a character literal: "
	_, quoted, _ := strings.Cut(text, "'")
	if quoted == "" {
		m.Throw(forth.Undefined, refused+"no character follows the tick")
	}
	if m.Find(quoted) != nil {
		m.Throw(forth.Undefined, refused+"a tick takes only one character. Did you mean ' %s, with a space?", quoted)
	}
	_, size := decodeChar(quoted)
	m.Throw(forth.Undefined, refused+`a tick takes one character and perhaps a closing tick, so "%s" is left over`,
		strings.TrimPrefix(quoted[size:], "'"))
}
