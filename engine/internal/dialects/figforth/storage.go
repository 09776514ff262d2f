package figforth

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// update is a word such as 2+!; verb and preposition say what op does to the variable.
func update(name string, s size, op operation, verb, preposition string) forth.Builtin {
	return forth.Builtin{
		Name: name, Effect: s.letter() + " addr --",
		Summary: fmt.Sprintf("%s a %s %s the one at an address, where the answer wraps if it does not fit.",
			verb, s.noun(), preposition),
		Does: fmt.Sprintf("{word} %s {1:%s} %s the %s in {0:a}.",
			strings.ToLower(verb), s.letter(), preposition, s.noun()),
		Run: func(m *forth.Machine) {
			at := s.popAddr(m)
			s.store(m, at, op(s.fetch(m, at), s.pop(m)))
		},
	}
}

// stackMover is @! or 2@!, which take the source on top of the destination.
func stackMover(name string, s size) forth.Builtin {
	return forth.Builtin{
		Name: name, Effect: "to from --",
		Summary: fmt.Sprintf("Copies a %s from the top address to the one below it.", s.noun()),
		Does:    fmt.Sprintf("{word} copies the %s in {0:a} to {1:a}.", s.noun()),
		Run: func(m *forth.Machine) {
			n := s.fetch(m, s.popAddr(m))
			s.store(m, s.popAddr(m), n)
		},
	}
}

// namedMover is -> or TO, which read the destination from the input.
func namedMover(name string, s size) forth.Builtin {
	does := fmt.Sprintf("{source} copies the %s in {0:a} to that variable.", s.noun())
	return forth.Builtin{
		Name: name, Effect: `addr "name" --`, Immediate: true, Loose: true,
		Does:    does,
		Summary: fmt.Sprintf("Copies a %s from one variable to another, as in OLD %s NEW.", s.noun(), name),
		Run: func(m *forth.Machine) {
			target := m.Tick()
			if target.Kind != forth.Variable {
				m.Fail("%s copies from one variable to another, and %s is not a variable", name, target.Name)
			}
			move := func(m *forth.Machine) { s.store(m, target.Body, s.fetch(m, s.popAddr(m))) }
			if m.Compiling() {
				m.CompileAction(forth.Builtin{Effect: "addr --", Does: does, Run: move})
				return
			}
			move(m)
		},
	}
}

func storageWords() []forth.Builtin {
	decrease := update("-!", single, subtract, "Subtracts", "from")
	decrease.Does = "{word} subtracts {1:n} from {0:a}, which now holds {0:cell}.{wrap 0:cell = {0:was} - {1:n}}"
	return []forth.Builtin{
		{Name: "4@", Effect: "addr -- q", Gives: "fetched:q",
			Summary: "Fetches a quad, whose low double comes first in memory.",
			Does:    "{word} fetches {>0:q} from {0:a}.",
			Run:     func(m *forth.Machine) { quadruple.push(m, quadruple.fetch(m, quadruple.popAddr(m))) }},
		{Name: "4!", Effect: "q addr --",
			Summary: "Stores a quad, low double first.",
			Does:    "{word} stores {1:q} in {0:a}.",
			Run:     func(m *forth.Machine) { quadruple.store(m, quadruple.popAddr(m), quadruple.pop(m)) }},
		decrease,
		update("2+!", double, add, "Adds", "to"), update("2-!", double, subtract, "Subtracts", "from"),
		update("4+!", quadruple, add, "Adds", "to"), update("4-!", quadruple, subtract, "Subtracts", "from"),
		stackMover("@!", single), stackMover("2@!", double), namedMover("->", single), namedMover("TO", double),
	}
}
