package figforth

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

func definingWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "VARIABLE", Effect: `n "name" --`, Roles: forth.TakesSingle,
			Summary: "Makes a word that gives the address of one cell, which starts as n.",
			Does:    "{source} makes a variable that starts as {0}.",
			Run:     func(m *forth.Machine) { m.DefineVariable(m.Pop()) }},
		{Name: "2VARIABLE", Effect: `d "name" --`, Roles: forth.TakesDouble,
			Summary: "Makes a word that gives the address of a double, which starts as d.",
			Does:    "{source} makes a variable that starts as {0:d}.",
			Run: func(m *forth.Machine) {
				d := m.PopDouble()
				m.DefineVariable(d.High, d.Low)
			}},
		{Name: "4VARIABLE", Effect: `"name" --`,
			Summary: "Makes a word that gives the address of a quad. It takes no starting value, " +
				"since a quad cannot be typed.",
			Does: "{source} makes a variable of four cells, all zero.",
			Run:  func(m *forth.Machine) { m.DefineVariable(0, 0, 0, 0) }},
		{Name: "ARRAY", Effect: `n "name" --`, Roles: forth.TakesSingle,
			Summary: "Makes a word that gives the address of n bytes, all zero.",
			Does:    "{source} reserves {0:u#byte}, all zero.",
			Run:     defineArray},
		{Name: "+CONSTANT", Effect: `n "name" --`, Roles: forth.TakesSingle,
			Summary: "Makes a word that adds n to the top cell.",
			Does:    "{source} makes a word that adds {0:n}.",
			Run:     defineAdder},
	}
}

func defineArray(m *forth.Machine) {
	bytes := m.Pop()
	m.DefineVariable()
	m.StoreText(m.Allot(int64(bytes)), strings.Repeat("\x00", int(bytes)))
}

func defineAdder(m *forth.Machine) {
	amount := m.Pop()
	word := m.Create(m.RequireName(), forth.Created)
	m.Comma(amount)
	word.Effect, word.Gives = "n1 -- n2", "sum"
	word.Does = fmt.Sprintf("{calc >0 = {0} + %d}.", m.Width.Signed(amount))
	word.Summary = "Adds the number that +CONSTANT gave it."
	m.Behave(word, func(m *forth.Machine) { m.Push(m.Pop() + m.Mem.Cell(word.Body)) })
}
