package forth

import "strings"

// Upper puts a to z in upper case and leaves every other byte alone.
func Upper(s string) string {
	for i := range len(s) {
		if 'a' <= s[i] && s[i] <= 'z' {
			b := []byte(s)
			for ; i < len(b); i++ {
				if 'a' <= b[i] && b[i] <= 'z' {
					b[i] -= 'a' - 'A'
				}
			}
			return string(b)
		}
	}
	return s
}

// Fold upper-cases a token if the dialect's interpreter would do so now.
func (m *Machine) Fold(token string) string {
	if m.Layout.caps != 0 && m.Mem.Cell(m.Layout.caps) != 0 {
		return Upper(token)
	}
	return token
}

// Versions is every visible word with this name, newest first.
func (m *Machine) Versions(name string) []*Word {
	words := m.dictionary.versions(name)
	m.Charge(len(words))
	return words
}

// WordAt is the word with this execution token; any other number stops the run.
func (m *Machine) WordAt(xt Cell) *Word {
	word := m.WordWithXT(xt)
	if word == nil {
		m.Throw(BadAddress, "%s was given %d, which is not the execution token of any word. Get one with ' NAME",
			m.runningName(), xt)
	}
	return word
}

// WordWithXT is like WordAt, but gives nil for a stray number.
func (m *Machine) WordWithXT(xt Cell) *Word { return m.dictionary.byXT[m.Mem.Addr(xt)] }

// Tick reads a name and finds its word.
func (m *Machine) Tick() *Word {
	name := m.RequireName()
	word := m.Find(m.Fold(name))
	if word == nil {
		m.FailUnknown(name)
	}
	m.noticeAddition(word)
	return word
}

// VariableAt is the variable whose body starts at a, or nil. It names an address
// that was never on the stack to be labelled, such as one in [Dialect.AddressRegister].
func (m *Machine) VariableAt(a Addr) *Word {
	if word := m.dictionary.byXT[a-m.Width.Bytes()]; word != nil && word.Kind == Variable && word.Body == a {
		return word
	}
	return nil
}

// IsDecimal reports whether text holds nothing but decimal digits. Empty text does.
func IsDecimal(text string) bool { return strings.Trim(text, "0123456789") == "" }
