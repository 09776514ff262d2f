package forth

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Fault is why a run stopped. Primitives raise one by calling [Machine.Fail],
// which unwinds to the run loop.
type Fault struct {
	Kind  FaultKind
	Token string // the token of the input that was being handled
	Line  int
	// Column counts characters from 1 to the start of Token.
	Column int
	Cause  string
	// Text is what could not be found or read, for the kinds Unknown and NotNumber.
	// For an Underflow it names the token that found too few cells.
	Text string
	// Code is what CATCH gives for it; 0 if it cannot be caught, as no limit can.
	Code ThrowCode
	Err  error // for OutputFailed
}

// FaultKind sorts out the faults that callers treat specially.
type FaultKind uint8

// The kinds of fault.
const (
	General FaultKind = iota
	Unknown
	NotNumber
	Unfinished
	OverLimit
	OutputFailed
	Underflow
	Waiting // for the keyboard; the run is repeated with more keys
)

// Fail stops the run at the current step. It does not return.
func (m *Machine) Fail(format string, args ...any) {
	panic(m.NewFault(General, fmt.Sprintf(format, args...)))
}

// NewFault is a fault located at the current token of the outermost input.
func (m *Machine) NewFault(kind FaultKind, cause string) *Fault {
	f := faultAt(m.parser.outermostToken(), kind, cause)
	if m.parser.input.typed {
		f.Token = m.parser.token.Token // the learner typed it, though it is not in the text
	}
	return f
}

func faultAt(site *Site, kind FaultKind, cause string) *Fault {
	f := &Fault{Kind: kind, Cause: cause, Line: 1}
	if site != nil {
		before := site.Source.Text[:site.Start]
		f.Token, f.Line = site.Token, site.Line
		f.Column = 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
	}
	return f
}

// Stop ends the run from outside, between steps.
func (m *Machine) Stop(f *Fault) { m.Fault, m.cpu.finished = f, true }
