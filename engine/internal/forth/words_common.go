package forth

// commonWords are outside the standards, but several systems have them under the same names.
func commonWords() []Builtin {
	return []Builtin{
		{Name: "?LEAVE", Effect: "flag --", Immediate: true, CompileOnly: true, Loose: true,
			Summary: "Leaves the innermost DO loop at once if the flag is not zero.",
			Run:     (*Machine).compileMaybeLeave},
		{Name: "SKIP", Effect: "addr1 len1 char -- addr2 len2", Gives: "rest of the text:a, length",
			Summary: "Takes every leading copy of a character off a string.",
			Does:    "{word} leaves {>0:s}, which is the rest of {1:s}.",
			Run:     (*Machine).skipLeading},
		{Name: "MS", Effect: "u --",
			Summary: "Stands for a pause of u milliseconds. forthnum goes straight on.",
			Does:    "{word} is asked for a pause of {0:u} ms, but forthnum does not wait.",
			Run:     func(m *Machine) { m.Pop() }},
	}
}

// PushParsedWord takes a delimiter and parses as WORD does, but leaves ( addr len ).
func (m *Machine) PushParsedWord() { m.pushTransient(m.parseWord(byte(m.Pop()))) }

func (m *Machine) skipLeading() {
	char := m.Pop()
	m.need(2)
	at := m.data.peek(1)
	text := m.PopText()
	skipped := 0
	for skipped < len(text) && Cell(text[skipped]) == char {
		skipped++
	}
	m.Push(at+Cell(skipped), Cell(len(text)-skipped))
}

func (m *Machine) compileMaybeLeave() {
	m.compileLoopExit(Builtin{
		Effect: "flag --", Roles: Decides,
		Does: "{word} takes {0}, which is {0?true: leave the loop|false: stay in the loop}.",
	}, func(m *Machine) bool { return m.Pop() != 0 })
}
