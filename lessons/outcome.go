package lessons

import (
	"errors"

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
	if fault, ok := errors.AsType[*engine.Error](err); ok && fault.OverLimit {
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
