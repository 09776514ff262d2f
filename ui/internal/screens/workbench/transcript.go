package workbench

import (
	"errors"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// transcript is the lines of a workbench. Each line runs on a fresh machine that
// has replayed those before it, so undoing one is only forgetting it.
type transcript struct {
	dialect engine.Dialect
	lines   []pastLine
	last    *engine.Run // the machine as the good lines leave it
	state   *panels.Snapshot
	words   []engine.Word
}

type pastLine struct {
	program  engine.Program
	output   []string
	warnings []engine.Warning
	advising *engine.Run // set while its remedies are being looked for
	err      error       // a line that failed is shown, but has left no trace on the machine
}

func newTranscript(d engine.Dialect) *transcript {
	t := &transcript{dialect: d}
	t.refresh()
	return t
}

// next is the program that runs text after the good lines so far.
func (t *transcript) next(text string) engine.Program {
	for i := len(t.lines) - 1; i >= 0; i-- {
		if t.lines[i].err == nil {
			return t.lines[i].program.Then(text)
		}
	}
	return engine.Program{Dialect: t.dialect, Text: text}
}

// refresh looks at the machine after the good lines. Those all ran once, so no limit is needed.
func (t *transcript) refresh() bool {
	run, err := t.next("").Record(0)
	if err != nil {
		return false
	}
	t.last, t.state, t.words = run, panels.Take(run.Cursor(), panels.SnapshotRows), run.Words()
	return true
}

// add keeps a finished run as the next line.
func (t *transcript) add(run *engine.Run) {
	const mostLines = 200
	end := run.Cursor()
	end.Seek(run.Steps())
	t.lines = append(t.lines, pastLine{run.Program(), end.Output(mostLines), run.Warnings(), run, run.Err()})
	t.takeAdvice()
	if line := &t.lines[len(t.lines)-1]; line.err == nil && !t.refresh() {
		line.err = errors.New("as a line of Forth this would not work, so it is not kept")
	}
}

// takeAdvice adds the remedies that have been found, and reports whether any are still to come.
func (t *transcript) takeAdvice() (waiting bool) {
	for i := range t.lines {
		line := &t.lines[i]
		if line.advising != nil && line.advising.AdviceReady() {
			line.warnings, line.advising = line.advising.Warnings(), nil
		}
		waiting = waiting || line.advising != nil
	}
	return waiting
}

// undo forgets the last good line and any failures since, and gives its text.
func (t *transcript) undo() (string, bool) {
	for i := len(t.lines) - 1; i >= 0; i-- {
		if line := t.lines[i]; line.err == nil {
			t.lines = t.lines[:i]
			t.refresh()
			return line.program.Source(), true
		}
	}
	return "", false
}

// find is the newest word with this name, in either case.
func (t *transcript) find(name string) (engine.Word, bool) {
	for i := len(t.words) - 1; i >= 0; i-- {
		if strings.EqualFold(t.words[i].Name, name) {
			return t.words[i], true
		}
	}
	return engine.Word{}, false
}
