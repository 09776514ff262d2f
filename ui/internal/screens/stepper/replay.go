package stepper

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// otherRuns is those that the run on screen is compared with.
type otherRuns struct {
	// typed is set if the value was scaled for its picture, and Forth would print something else.
	typed *engine.Run
	// scaled is the program that this one is the unscaled form of.
	scaled *engine.Program
	// previous is the result of the run that a what-if replaced.
	previous string
}

// typedRun is what Forth itself does with a run's value, if that goes well and prints something else.
func (s *stepper) typedRun() *engine.Run {
	p, found := s.run.Program().AsTyped()
	if !found || !s.run.Finished() {
		return nil
	}
	typed, err := p.Start(s.limit)
	if err != nil {
		return nil
	}
	typed.PostponeAdvice()
	typed.Extend(screen.SliceSteps)
	if !typed.Finished() || typed.Err() != nil || typed.Output() == "" || typed.Output() == s.run.Output() {
		return nil
	}
	return typed
}

// scaling says that the machine was not given the value as it was written.
func (s *stepper) scaling() canvas.Line {
	written, typed := strings.TrimSpace(s.run.Program().Text), s.other.typed
	given, _, _ := strings.Cut(s.run.Program().Source(), " ")
	given = strings.TrimSuffix(given, ".")
	return canvas.Text(fmt.Sprintf("%s was scaled to %s to suit the picture. ", written, given), s.Theme.Strong).
		Add(fmt.Sprintf(`Forth itself reads it as %s, and prints "%s". `, firstValue(typed), typed.Output()), "").
		Add("Press t to watch.", s.Theme.Strong)
}

// unscaled says why a value as it was typed gives another result.
func (s *stepper) unscaled() canvas.Line {
	read := fmt.Sprintf("Forth reads %s as %s. ", strings.TrimSpace(s.other.scaled.Text), firstValue(s.run))
	return canvas.Text(read, s.Theme.Strong).
		Add("A point or other mark is not kept in the number, and the picture puts in marks of its own.", "")
}

// firstValue is what the interpreter made of the first number that a run read.
func firstValue(run *engine.Run) string {
	for n := range run.Rows() {
		if row := run.Row(n); row.Kind == engine.EndRow && row.Reading {
			return row.After
		}
	}
	return ""
}

// switchScaling goes between a value as its picture wants it, and as Forth would read it.
func (s *stepper) switchScaling() {
	var err error
	switch own, result := s.run.Program(), resultOf(s.run); {
	case s.other.typed != nil:
		err = s.replay(s.other.typed.Program())
		s.other.scaled, s.other.previous = &own, "scaled, "+result
	case s.other.scaled != nil:
		err = s.replay(*s.other.scaled)
		s.other.previous = ""
	default:
		s.Say("Nothing in this run was scaled.")
	}
	if err != nil {
		s.Say("%v", err)
	}
}

// replay puts a changed program in place of this one. It waits at the start, so that its result can be predicted.
func (s *stepper) replay(p engine.Program) error {
	run, err := p.Start(s.limit)
	if err != nil {
		return err
	}
	previous, converted := resultOf(s.run), panels.HasConversion(s.run)
	s.load(run.Cursor())
	if converted != panels.HasConversion(s.run) {
		s.OnRows = panels.HasConversion(s.run)
	}
	if previous != "" {
		s.other.previous = "before, " + previous
	}
	s.seek(0)
	return nil
}

// resultOf is a run and its outcome in a few words, or "" if it has not ended.
func resultOf(run *engine.Run) string {
	if !run.Finished() {
		return ""
	}
	p, last := run.Program(), run.Row(run.Rows()-1)
	asked := screen.FirstLine(p.Text)
	if p.Base != 0 && p.Base != engine.Decimal {
		asked += fmt.Sprint(" in base ", p.Base)
	}
	switch {
	case last.Kind == engine.ErrorRow:
		return asked + " failed"
	case last.Kind == engine.ResultRow && last.Text != "":
		return asked + ` gave "` + last.Text + `"`
	case last.Kind == engine.EndRow && last.After != "" && last.DPL != "":
		return asked + " gave " + last.After + ", DPL " + last.DPL
	case last.Kind == engine.EndRow && last.After != "":
		return asked + " gave " + last.After
	}
	return ""
}

// beside is what the output is to be compared with.
func (s *stepper) beside() canvas.Line {
	switch {
	case s.other.previous != "":
		return canvas.Text(s.other.previous, s.Theme.Strong)
	case s.other.typed != nil:
		return canvas.Text("unscaled, "+resultOf(s.other.typed), s.Theme.Strong)
	}
	return nil
}

// switchDialect goes to the same place in the next dialect that can start the run.
func (s *stepper) switchDialect(by int) {
	was, now := s.run, s.Now
	p, wasAtEnd, skipped := was.Program(), s.Cursor.AtEnd(), ""
	for range len(engine.Dialects()) - 1 {
		p.Dialect = screen.NextDialect(p.Dialect, by)
		run, err := p.Start(s.limit)
		if err != nil {
			skipped = cmp.Or(skipped, fmt.Sprintf("Skipped %s: %v", p.Dialect.Title(), err))
			continue
		}
		s.load(run.Cursor())
		switch {
		case wasAtEnd:
			s.Cursor.Seek(run.Steps())
		case now.Board.At > 0 || now.Board.At == 0 && !s.OnRows:
			s.Cursor.SeekRow(matchingRow(run, was, now.Board.At))
		case !s.OnRows:
			s.Cursor.Seek(now.Step)
		}
		s.finishRow()
		s.Show(false)
		break
	}
	if skipped != "" {
		s.Send(screen.Say(skipped))
	}
}
