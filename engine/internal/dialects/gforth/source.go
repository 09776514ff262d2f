package gforth

import "github.com/forthnum/forthnum/engine/internal/forth"

// inputWords deal with where text comes from.
func inputWords() []forth.Builtin {
	return []forth.Builtin{
		{Name: "KEY", Effect: "-- char", Gives: "key:c",
			Does:    "{word} takes {>0:c} from the input.",
			Run:     func(m *forth.Machine) { m.Push(forth.Cell(m.Key())) },
			Summary: "Waits for one keystroke and gives its code, without showing it. Enter is 10."},
		{Name: "ACCEPT", Effect: "addr len1 -- len2", Gives: "length",
			Run:     accept,
			Does:    "{word} stores {>0:u#typed character} at {1:a}.",
			Summary: "Stores a typed line, up to len1 characters of it, and echoes it."},
		{Name: "REFILL", Effect: "-- flag", Gives: "another line?:f",
			Summary: "Drops the rest of this line and makes the next one the input.",
			Does:    "{>0?{word} moves on to the next line|This input has no next line}.",
			Run:     func(m *forth.Machine) { m.PushFlag(!m.Evaluating() && m.NextLine()) }},
		{Name: "SOURCE-ID", Effect: "-- n", Gives: "input source",
			Summary: "-1 while EVALUATE is interpreting a string, and otherwise 0.",
			Does:    "The input is {>0?a string|the typed text}, so {word} pushes {>0:n}.",
			Run:     func(m *forth.Machine) { m.PushFlag(m.Evaluating()) }},
		{Name: "SOURCELINE#", Effect: "-- u", Gives: "line number:u",
			Summary: "The number of the line being interpreted.",
			Does:    "The interpreter is on line {>0}.",
			Run:     func(m *forth.Machine) { m.Push(forth.Cell(m.Token().Line)) }},
	}
}

func accept(m *forth.Machine) {
	line, ok := m.ReadLine(0)
	if !ok {
		m.NoticeNoKeys()
	}
	room := m.Pop()
	at := m.Check(m.Pop(), room)
	line = line[:min(forth.Cell(len(line)), room)]
	m.StoreText(at, line)
	m.Print(line + " ")
	m.Push(forth.Cell(len(line)))
}

// conditionalWords choose which text is interpreted.
func conditionalWords() []forth.Builtin {
	defined := func(name, summary string, wanted bool) forth.Builtin {
		return forth.Builtin{Name: name, Effect: `"name" -- flag`, Immediate: true, Gives: "flag:f",
			Summary: summary,
			Does:    "{source} is {>0:f}.",
			Run:     func(m *forth.Machine) { m.PushFlag((m.Find(m.RequireName()) != nil) == wanted) }}
	}
	return []forth.Builtin{
		defined("[DEFINED]", "True if the next token is a word.", true),
		defined("[UNDEFINED]", "True unless the next token is a word.", false),
		{Name: "[IF]", Effect: "flag --", Roles: forth.Decides, Immediate: true,
			Summary: "Skips the text up to [ELSE] or [THEN] if the flag is zero.",
			Does:    "The flag is {0:f}, so the text that follows is {0?read|skipped}.",
			Run: func(m *forth.Machine) {
				if m.Pop() == 0 {
					skipConditional(m)
				}
			}},
		{Name: "[ELSE]", Effect: "--", Immediate: true,
			Summary: "Skips the text up to [THEN].",
			Does:    "{word} skips the other case.",
			Run:     skipConditional},
		{Name: "[THEN]", Effect: "--", Immediate: true,
			Summary: "Ends the text that [IF] chooses.",
			Does:    "{word} only marks a place.",
			Run:     func(*forth.Machine) {}},
	}
}

// skipConditional passes tokens up to the matching [ELSE] or [THEN].
func skipConditional(m *forth.Machine) {
	for depth := 1; depth > 0; {
		token := forth.Upper(m.ParseName())
		switch {
		case token == "" && !m.NextLine():
			m.Fail("the text ended while [IF] was skipping: it needs a [THEN]")
		case token == "[IF]", token == "[IFDEF]", token == "[IFUNDEF]":
			depth++
		case token == "[THEN]", token == "[ENDIF]", token == "[ELSE]" && depth == 1:
			depth--
		}
	}
}
