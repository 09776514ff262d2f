package strongforth_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func program(t testing.TB, kind engine.Kind, text string) engine.Program {
	t.Helper()
	d, err := engine.DialectNamed("strongforth")
	if err != nil {
		t.Fatal(err)
	}
	return engine.Program{Dialect: d, Kind: kind, Text: text}
}

func record(t testing.TB, p engine.Program) *engine.Run {
	t.Helper()
	run, err := p.Record(engine.RecordLimit)
	if err != nil {
		t.Fatalf("%q: %v", p.Source(), err)
	}
	return run
}

func runLine(t testing.TB, text string) *engine.Run {
	t.Helper()
	return record(t, program(t, engine.Line, text))
}

// example is Forth text and what should come of it.
type example struct{ text, want string }

// expectOutput also requires that sound code draws no warning.
func expectOutput(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		run := runLine(t, e.text)
		if run.Output() != e.want || run.Err() != nil || len(run.Warnings()) > 0 {
			t.Errorf("%q printed %q, with error %v and warnings %v; want %q",
				e.text, run.Output(), run.Err(), run.Warnings(), e.want)
		}
	}
}

func expectErrors(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		err := runLine(t, e.text).Err()
		if err == nil || !strings.Contains(err.Error(), e.want) {
			t.Errorf("%.80q gave the error %v; want one with %q", e.text, err, e.want)
		}
	}
}
