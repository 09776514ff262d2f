package forth

// A run has no keyboard, so the lines after the current one stand in for it,
// as they do when text is piped into a real system.

// Key takes the next keystroke; it reports false if the text has none left.
// The interpreter finishes its line and then goes on after the last key taken.
func (m *Machine) Key() (byte, bool) {
	in := &m.parser.input
	if m.Evaluating() {
		in = &m.parser.outer[0]
	}
	if in.keysTo <= in.pos {
		line := in.restOfLine()
		m.Charge(len(line) / 32)
		in.keysFrom = in.pos + len(line) + 1
		in.keysTo = min(in.keysFrom, len(in.source.Text))
	}
	if in.keysTo == len(in.source.Text) {
		return 0, false
	}
	in.keysTo++
	return in.source.Text[in.keysTo-1], true
}

// passKeys skips what [Machine.Key] took, if the interpreter has come to it.
func (in *input) passKeys() bool {
	if in.pos < in.keysFrom || in.pos >= in.keysTo {
		return false
	}
	in.advance(in.keysTo - in.pos)
	return true
}
