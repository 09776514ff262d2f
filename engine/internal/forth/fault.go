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
	// Lack is what the machine itself ran out of. A program that throws the same code or words lacks nothing.
	Lack Lack
	// Opened is the line of a control structure that was never closed, which Cause names with [LineName].
	Opened int
}

// Lack is something that a run needed more of.
type Lack uint8

// The things.
const (
	LacksNothing Lack = iota
	LacksCells        // on a stack
	LacksSpace        // in a stack, the hold area or the dictionary
)

// FailFor is [Machine.Throw] for a fault that comes of a lack. With a code of 0 it cannot be caught.
func (m *Machine) FailFor(lack Lack, code ThrowCode, format string, args ...any) {
	f := m.NewFault(General, fmt.Sprintf(format, args...))
	f.Lack, f.Code = lack, code
	panic(f)
}

// LineName is how a fault speaks of a line of its text.
func LineName(line int) string { return fmt.Sprint("line ", line) }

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
