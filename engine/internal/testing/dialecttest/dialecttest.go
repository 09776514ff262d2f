// Package dialecttest checks what a dialect prints, refuses, warns of and explains.
package dialecttest

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine"
)

// Dialect is the name of the dialect under test.
type Dialect string

// Example is Forth text, and then what it should print or part of the message it should get.
type Example [2]string

// Record runs p in the dialect.
func (d Dialect) Record(t *testing.T, p engine.Program) *engine.Run {
	t.Helper()
	var err error
	p.Dialect, err = engine.DialectNamed(string(d))
	if err != nil {
		t.Fatal(err)
	}
	run, err := p.Record(engine.RecordLimit)
	if err != nil {
		t.Fatalf("%q: %v", p.Source(), err)
	}
	return run
}

// Line runs Forth text.
func (d Dialect) Line(t *testing.T, source string) *engine.Run {
	t.Helper()
	return d.Record(t, engine.Program{Text: source})
}

// AtEnd is a cursor on the run's last step.
func AtEnd(run *engine.Run) *engine.Cursor {
	c := run.Cursor()
	c.Seek(run.Steps())
	return c
}

// ExpectOutput also requires the code to be found sound, and to leave the stack empty.
func (d Dialect) ExpectOutput(t *testing.T, examples []Example) {
	t.Helper()
	for _, e := range examples {
		run := d.Line(t, e[0])
		left, _ := AtEnd(run).Cells()
		if run.Output() != e[1] || run.Err() != nil || len(run.Warnings()) > 0 || len(left) > 0 {
			t.Errorf("%q printed %q and left %v, with error %v and warnings %v; want %q",
				e[0], run.Output(), left, run.Err(), run.Warnings(), e[1])
		}
	}
}

// ExpectErrors requires each example to stop with its message.
func (d Dialect) ExpectErrors(t *testing.T, examples []Example) {
	t.Helper()
	for _, e := range examples {
		if err := d.Line(t, e[0]).Err(); err == nil || !strings.Contains(err.Error(), e[1]) {
			t.Errorf("%q gave the error %v; want one with %q", e[0], err, e[1])
		}
	}
}

// ExpectWarnings requires each example to draw its warning first.
func (d Dialect) ExpectWarnings(t *testing.T, examples []Example) {
	t.Helper()
	for _, e := range examples {
		if warnings := d.Line(t, e[0]).Warnings(); len(warnings) == 0 || !strings.Contains(warnings[0].Text, e[1]) {
			t.Errorf("%q gave the warnings %v; want first one with %q", e[0], warnings, e[1])
		}
	}
}

// ExpectExplained requires every step, helpers included, to have a whole note that fits the smallest screen.
func (d Dialect) ExpectExplained(t *testing.T, sources ...string) {
	t.Helper()
	const longest = 290
	for _, source := range sources {
		run := d.Line(t, source)
		if run.Err() != nil {
			t.Errorf("%q: %v", source, run.Err())
		}
		steps, _ := run.Walk(engine.AllSteps)
		for c := range steps {
			s := c.State()
			note := s.Effect + " " + s.Reason
			if s.Effect == "" || s.In != "" && s.Reason == "" || strings.Contains(note, "(nothing)") ||
				strings.ContainsAny(note, "{}") || utf8.RuneCountInString(note) > longest {
				t.Errorf("%q: %s in %q has the note %q", source, s.Token, s.In, note)
			}
		}
	}
}

// Gauge is the value of one of the dialect's own gauges, or "".
func Gauge(c *engine.Cursor, name string) string {
	for _, g := range c.Memory().Extras {
		if g.Name == name {
			return g.Value
		}
	}
	return ""
}
