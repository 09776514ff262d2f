package lessons

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// Exercise asks for Forth that behaves like a solution on several inputs.
type Exercise struct {
	Name     string // identifies the learner's saved answer
	Start    string // what the editor holds at first
	Hints    []Paragraph
	Solution string

	line, solutionLine int
	dialect            engine.Dialect
	given              []string // definitions that the learner may use
	tests              []test
}

type test struct {
	input, stated string
	line          int
}

func (r *reader) exercise(fields []field, line int) *Exercise {
	e := &Exercise{line: line, dialect: r.dialect}
	for _, f := range fields {
		switch f.key {
		case "name":
			e.Name = f.value
		case "start":
			e.Start = f.value
		case "define":
			e.given = append(e.given, f.value)
		case "dialect":
			e.dialect = r.dialectOf(f)
		case "test":
			input, stated, _ := strings.Cut(f.value, arrow)
			e.tests = append(e.tests, test{strings.TrimSpace(input), stated, f.line})
		case "hint":
			e.Hints = append(e.Hints, inline(f.value))
		case "solution":
			e.Solution, e.solutionLine = f.value, f.line
		default:
			r.unknown(f, "exercise", "name, start, define, dialect, test, hint and solution")
		}
	}
	const mostTests = 50
	if e.Name == "" || e.Solution == "" || len(e.tests) < 2 || len(e.tests) > mostTests {
		r.fail(line, "an exercise block needs a name, a solution and from 2 to %d tests", mostTests)
	}
	sameName := func(p Page) bool { return p.Exercise != nil && p.Exercise.Name == e.Name }
	if slices.ContainsFunc(r.lesson.Pages, sameName) {
		r.fail(line, "two exercises are named %q, so their saved answers would be mixed up", e.Name)
	}
	return e
}

// Trial is one input run against some code.
type Trial struct {
	// Program runs the input with the code loaded, for the stepper.
	Program   engine.Program
	Want, Got string
	Passed    bool
	Problem   string // why it failed, beyond what Got shows
}

// outcome is what a program did, as far as an exercise cares.
type outcome struct {
	output   string
	cells    []engine.Cell
	stack    string
	base     engine.Cell
	err      error
	warnings []engine.Warning
}

func (e *Exercise) program(code, input string) engine.Program {
	return engine.Program{Dialect: e.dialect, Setup: append(slices.Clone(e.given), code), Text: input}
}

func outcomeOf(p engine.Program) outcome {
	run, err := p.Record(stepLimit)
	if err != nil {
		return outcome{err: err}
	}
	run.PostponeAdvice() // a remedy that knows nothing of the tests could mislead
	c := run.Cursor()
	c.Seek(run.Steps())
	o := outcome{
		output:   strings.TrimRight(run.Output(), " \r\n"),
		base:     c.State().Base,
		err:      run.Err(),
		warnings: run.Warnings(),
	}
	if fault, ok := errors.AsType[*engine.Error](o.err); ok && run.OverLimit() {
		fault.Hint = "" // no flag raises a lesson's limit
	}
	o.cells, _ = c.Cells()
	o.stack = quantity("stack").read(c).text
	return o
}

func (o outcome) String() string {
	const longest = 200
	printed := `"` + text.Visible(o.output[:min(len(o.output), longest)]) + `"`
	switch {
	case o.err != nil:
		return "an error"
	case len(o.cells) == 0:
		return printed
	case o.output == "":
		return "stack " + o.stack
	}
	return printed + ", stack " + o.stack
}

// Examples is each input with what it should give, and nothing tried yet.
func (e *Exercise) Examples() []Trial {
	var trials []Trial
	for _, t := range e.tests {
		p := e.program(e.Solution, t.input)
		trials = append(trials, Trial{Program: p, Want: outcomeOf(p).String()})
	}
	return trials
}

// Try runs code on every input. It passes one if it prints what the solution
// prints, apart from trailing spaces, and leaves the same stack and BASE. The
// error, an [*engine.Error], is from code that does not load.
func (e *Exercise) Try(code string) ([]Trial, error) {
	_, err := e.program(code, "").Start(stepLimit)
	if err != nil {
		return nil, err
	}
	var trials []Trial
	for _, t := range e.tests {
		p := e.program(code, t.input)
		got, want := outcomeOf(p), outcomeOf(e.program(e.Solution, t.input))
		problem, passed := compare(got, want)
		trials = append(trials, Trial{p, want.String(), got.String(), passed, problem})
	}
	return trials, nil
}

func compare(got, want outcome) (problem string, passed bool) {
	fault, failed := errors.AsType[*engine.Error](got.err)
	switch {
	case want.err != nil && failed:
		return "", true
	case want.err != nil:
		return "This input should be refused with an error.", false
	case failed:
		problem = strings.TrimSpace(fmt.Sprintf("%s: %s %s", fault.Token, fault.Cause, fault.Hint))
	case got.output != want.output:
		problem = "The output differs."
	case !slices.Equal(got.cells, want.cells):
		problem = fmt.Sprintf("It leaves %s on the stack, and should leave %s.", got.stack, want.stack)
	case got.base != want.base:
		problem = fmt.Sprintf("It leaves BASE at %d, and should leave it at %d.", got.base, want.base)
	default:
		return "", true
	}
	if len(got.warnings) > 0 {
		problem += " " + got.warnings[0].Text
	}
	return problem, false
}
