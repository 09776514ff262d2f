package remedy

import (
	"strings"
	"unicode"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
	"github.com/forthnum/forthnum/engine/internal/recorder"
	"github.com/forthnum/forthnum/engine/text"
)

// outcome is what one watched run did.
type outcome struct {
	pieces  map[*forth.Source]int
	reached int // the last piece that was started
	reports []report
	fault   *forth.Fault
	steps   int // of the longest piece
	base    forth.Cell
	output  string
	left    string // says what is left at the end, or ""
	// depthBefore is that of the stack when the last piece began, and leftovers how far the end differs.
	depthBefore, leftovers int
	doubts                 mistakes.Doubts
}

// report is a warning, or with no kind the error, as the run gave it.
type report struct {
	mistakes.Warning
	piece int
	fault forth.FaultKind
}

// note takes in what one piece did.
func (o *outcome) note(r *recorder.Recorder, piece int) {
	m := r.Machine
	o.pieces[m.Fed()] = piece
	o.steps = max(o.steps, m.Steps())
	for _, warning := range r.Mistakes.Warnings {
		o.reports = append(o.reports, report{Warning: warning, piece: piece})
	}
	if m.Fault == nil {
		return
	}
	o.fault = m.Fault
	sites := r.Mistakes.Failure().Sites
	if len(sites) == 0 {
		sites = []*forth.Site{m.Caller(), m.Token()}
	}
	o.reports = append(o.reports, report{mistakes.Warning{Sites: sites}, piece, m.Fault.Kind})
}

func (o *outcome) sumUp(r *recorder.Recorder) {
	m := r.Machine
	o.doubts, o.base = r.Mistakes.Doubts(), m.Base()
	o.leftovers = max(len(m.Data())-o.depthBefore, o.depthBefore-len(m.Data()))
	for _, gauge := range m.Dialect.Gauges {
		if gauge.Result && gauge.Read(m, &m.Mem) != "" {
			o.leftovers++
		}
	}
	if int(r.Last()) < m.Steps() {
		return
	}
	if held, found := r.Mistakes.Picture(r.Stack()); found && held != "" {
		o.left = "holds " + text.Quote(held)
	} else if top := r.Stack(); top != nil {
		o.left = "leaves " + top.Decimal(m.Width) + " on top of the stack"
	}
}

// flaws counts the signs that a run is not what anyone meant.
func (o *outcome) flaws() int {
	flaws := o.doubts.Oddities
	if o.doubts.NeedsSign && !strings.ContainsAny(o.output, "-(") {
		flaws++
	}
	unprintable := func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }
	if strings.ContainsFunc(o.output, unprintable) {
		flaws++
	}
	return flaws
}

// strayMarks counts the marks in the output that are not where numbers have them.
func (o *outcome) strayMarks() int {
	text := " " + o.output + " "
	isDigit := func(at int) bool { return text[at] >= '0' && text[at] <= '9' }
	stray := 0
	for at := 1; at < len(text)-1; at++ {
		switch text[at] {
		case '.', ',', ':', '/':
			if !isDigit(at-1) || !isDigit(at+1) {
				stray++
			}
		case '%', ')':
			if !isDigit(at - 1) {
				stray++
			}
		case '$', '(':
			if isDigit(at-1) || !isDigit(at+1) {
				stray++
			}
		case '-':
			if !isDigit(at+1) && text[at+1] != '$' {
				stray++
			}
		}
	}
	return stray
}

// finding is a report placed in the draft, so that it can be recognised after an edit.
type finding struct {
	kind    mistakes.Mistake // NoMistake for an error
	fault   forth.FaultKind
	places  []place // the tokens that were running, innermost first
	literal place
	amount  int
	wanted  string
	piece   int
}

func (f finding) place() place {
	if len(f.places) == 0 {
		return nowhere
	}
	return f.places[0]
}

func (f finding) isError() bool { return f.kind == mistakes.NoMistake }

func (f finding) isUnknownWord() bool { return f.fault == forth.Unknown || f.fault == forth.NotNumber }

func (f finding) same(other finding) bool {
	return f.kind == other.kind && f.fault == other.fault && f.place() == other.place()
}

func (o *outcome) findings(d *draft, v version) []finding {
	locate := func(site *forth.Site) place {
		if site == nil {
			return nowhere
		}
		piece, found := o.pieces[site.Source]
		if !found {
			return nowhere
		}
		return v.origin(d, piece, site.Start)
	}
	var findings []finding
	for _, r := range o.reports {
		f := finding{
			kind: r.Kind, fault: r.fault, piece: r.piece,
			literal: locate(r.Literal), amount: r.Amount, wanted: r.Wanted,
		}
		for _, site := range r.Sites {
			if p := locate(site); p != nowhere {
				f.places = append(f.places, p)
			}
		}
		findings = append(findings, f)
	}
	return findings
}
