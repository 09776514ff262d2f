package gforth

import "github.com/forthnum/forthnum/engine/internal/forth"

const definedDoes = "{source} adds a word to the dictionary."

func definingWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "VALUE", Effect: `x "name" --`, Roles: forth.TakesSingle,
			Does:    definedDoes,
			Run:     defineValue(1),
			Summary: "Makes a word that pushes x, until TO gives it another value."},
		{Name: "2VALUE", Effect: `d "name" --`,
			Does:    definedDoes,
			Run:     defineValue(2),
			Summary: "Makes a word that pushes a double, until TO gives it another. It is newer than Gforth 0.7.3."},
		{Name: "BUFFER:", Effect: `u "name" --`,
			Does:    definedDoes,
			Run:     defineBuffer,
			Summary: "Makes a word that gives the address of u bytes. It is newer than Gforth 0.7.3."},
		{Name: "MARKER", Effect: `"name" --`,
			Does:    definedDoes,
			Run:     defineMarker,
			Summary: "Makes a word that removes itself and all that came after it."},
		{Name: "DEFER@", Effect: "xt1 -- xt2", Gives: actionLabel,
			Does:    actionDoes,
			Summary: "The action of a deferred word.",
			Run:     func(m *forth.Machine) { m.Push(m.Mem.Cell(actionCell(m, m.WordAt(m.Pop())))) }},
		{Name: "DEFER!", Effect: "xt2 xt1 --",
			Does:    "{word} makes {1:u} that word's action.",
			Summary: "Makes xt2 the action of the deferred word xt1.",
			Run:     func(m *forth.Machine) { m.Store(actionCell(m, m.WordAt(m.Pop())), m.Pop()) }},
		{Name: "ACTION-OF", Effect: `"name" -- xt`, Immediate: true, Gives: actionLabel,
			Does:    actionDoes,
			Run:     actionOf,
			Summary: "The action of the deferred word that comes next."},
	}
}

const (
	actionLabel = "execution token:a"
	actionDoes  = "{source} pushes that word's present action, {>0:u}."
)

func defineValue(cells int) func(*forth.Machine) {
	return func(m *forth.Machine) {
		m.DefineConstant(cells).Does = "{word} pushes its present value, {pushed}."
	}
}

func defineBuffer(m *forth.Machine) {
	size := m.PopSigned()
	if size < 0 {
		m.Fail("a buffer cannot have %d bytes", size)
	}
	m.DefineVariable()
	m.Allot(size)
}

func defineMarker(m *forth.Machine) {
	word := m.Create(m.RequireName(), forth.Primitive)
	word.Effect, word.Does = "--", "{word} removes itself and every later word from the dictionary."
	m.Behave(word, func(m *forth.Machine) {
		switch {
		case word.Hidden:
			m.Fail("the marker %s has already been removed", word.Name)
		case m.Defining() != nil:
			m.Fail("the marker %s cannot run before the definition of %s is finished", word.Name, m.Defining().Name)
		}
		m.Forget(word)
	})
}

// actionCell is where a deferred word keeps its action.
func actionCell(m *forth.Machine, word *forth.Word) forth.Addr {
	if word.Kind != forth.Deferred {
		m.Fail("%s has no action to get or set: it was not made by DEFER", word.Name)
	}
	return word.Body
}

func actionOf(m *forth.Machine) {
	at := actionCell(m, m.Tick())
	fetch := func(m *forth.Machine) { m.Push(m.Mem.Cell(at)) }
	if !m.Compiling() {
		fetch(m)
		return
	}
	m.CompileAction(forth.Builtin{Effect: "-- xt", Gives: actionLabel, Does: actionDoes, Run: fetch})
}
