package gforth

import "github.com/forthnum/forthnum/engine/internal/forth"

func catchWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "(CATCH)", Effect: "xt -- xt",
			Summary: "The part of CATCH that marks where a throw comes back to.",
			Does:    "{word} marks the place: from now on, a throw comes back to this CATCH.",
			Run:     (*forth.Machine).BeginCatch},
		{Name: "(END-CATCH)", Effect: "-- 0", Gives: "throw code:n",
			Summary: "The part of CATCH that runs when nothing was thrown.",
			Does:    "Nothing was thrown, so {word} pushes {>0}.",
			Run: func(m *forth.Machine) {
				m.EndCatch()
				m.Push(0)
			}},
	}
}
