package lessons

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// outcome is a recorded run, as far as an exercise cares.
type outcome struct {
	run      *engine.Run // nil if it could not start
	output   string
	stack    string // "" for an empty one
	err      error
	warnings []engine.Warning
}

func outcomeOf(p engine.Program) outcome {
	run, err := p.Record(stepLimit)
	if err != nil {
		return outcome{err: err}
	}
	run.PostponeAdvice() // no key may wait for it
	o := outcome{run: run, output: trimOutput(run.Output()), err: withoutLimitHint(run.Err()), warnings: run.Warnings()}
	c := run.Cursor()
	c.Seek(run.Steps())
	if cells, _ := c.Cells(); len(cells) > 0 {
		o.stack = quantity("stack").read(c).text
	}
	return o
}

// withoutLimitHint drops the advice to raise the limit, which no flag does for a lesson.
func withoutLimitHint(err error) error {
	if fault, ok := errors.AsType[*engine.Error](err); ok && strings.Contains(fault.Hint, "--max-steps") {
		fault.Hint = ""
	}
	return err
}

func (o outcome) String() string {
	const longest = 200
	printed := `"` + text.Visible(o.output[:min(len(o.output), longest)]) + `"`
	switch {
	case o.err != nil:
		return "an error"
	case o.stack == "":
		return printed
	case o.output == "":
		return "stack " + o.stack
	}
	return printed + ", stack " + o.stack
}

// comparison is what some code and the solution made of one input.
type comparison struct {
	exercise    *Exercise
	code, input string
	got, want   engine.Result
}

// shown describes a result. Only cells need a recorded run, to tell signed from unsigned.
func (c comparison) shown(code string, result engine.Result) string {
	switch {
	case result.Stop == engine.RanAway:
		return "no end"
	case result.Stop != engine.Completed:
		return "an error"
	case len(result.Cells) == 0:
		return outcome{output: trimOutput(result.Output)}.String()
	}
	return outcomeOf(c.exercise.program(code, c.input)).String()
}

func (c comparison) trial(first bool) Trial {
	t := Trial{
		Program: c.exercise.program(c.code, c.input), Passed: agree(c.got, c.want),
		Want: c.shown(c.exercise.Solution, c.want), Got: c.shown(c.code, c.got),
	}
	switch {
	case t.Passed:
	case !first && c.got.Stop == engine.RanAway:
		t.Problem = "It does not come to an end."
	default:
		t.Problem, t.Step = c.explain(outcomeOf(t.Program))
	}
	return t
}

func (c comparison) explain(got outcome) (problem string, step engine.Step) {
	fault, failed := errors.AsType[*engine.Error](got.err)
	switch {
	case c.want.Stop != engine.Completed && !failed:
		return "This input should be refused with an error.", 0
	case failed:
		problem = strings.TrimSpace(fmt.Sprintf("%s: %s %s", fault.Token, fault.Cause, fault.Hint))
	case got.output != trimOutput(c.want.Output):
		problem = "The output differs."
	case !slices.Equal(c.got.Cells, c.want.Cells):
		problem = fmt.Sprintf("It leaves %s on the stack, and should leave %s.", cmp.Or(got.stack, "nothing"),
			cmp.Or(outcomeOf(c.exercise.program(c.exercise.Solution, c.input)).stack, "nothing"))
	default:
		problem = fmt.Sprintf("It leaves BASE at %d, and should leave it at %d.", c.got.Base, c.want.Base)
	}
	if len(got.warnings) > 0 {
		problem += " " + got.warnings[0].Text
	}
	return problem, 0
}
