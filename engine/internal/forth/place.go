package forth

import (
	"fmt"
	"slices"
)

// These find and name the token that is running, for messages.

// running is the compiled token being run, or nil on the typed line.
func (m *Machine) running() *Site {
	if m.cpu.ip <= interpretIndex {
		return nil
	}
	return m.code.sites[m.cpu.ip-1]
}

// runningName names the token being run, with its definition if it has one.
func (m *Machine) runningName() string {
	if site := m.running(); site != nil {
		return site.Place()
	}
	return m.parser.token.Token
}

// Place names the token, with its definition if it has one.
func (s *Site) Place() string {
	if s.Owner == nil {
		return s.Token
	}
	return s.Token + " in " + s.Owner.Name
}

// Caller is the innermost token being run that the program wrote, or nil.
func (m *Machine) Caller() *Site {
	if site := m.running(); site != nil && !site.Owner.System {
		return site
	}
	for _, back := range slices.Backward(m.Returns()) {
		if site := m.code.callBefore(back); site != nil && !site.Owner.System {
			return site
		}
	}
	return m.parser.token
}

// inSystem reports whether a word of the system is running for the program.
func (m *Machine) inSystem() bool {
	site := m.running()
	return site != nil && site.Owner.System && m.boot == nil
}

func (m *Machine) place() string {
	if m.running() == nil {
		return ""
	}
	if m.inSystem() {
		return fmt.Sprintf(" at %s (further in, at %s)", m.Caller().Place(), m.runningName())
	}
	return " at " + m.runningName()
}
