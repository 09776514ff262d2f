package lessons

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/differ"
)

// comparison is what some code and the solution made of one input.
type comparison struct {
	exercise    *Exercise
	code, input string
	got, want   engine.Result
}

// shown describes a result. Only cells need a recorded run, to tell signed from unsigned.
func (c comparison) shown(result engine.Result, recorded func() outcome) string {
	switch {
	case result.Stop != engine.Completed && c.want.Stop != engine.Completed && !agree(result, c.want):
		return "a crash"
	case result.Stop != engine.Completed:
		return "an error"
	case len(result.Cells) == 0:
		return outcome{output: trimOutput(result.Output)}.String()
	}
	return recorded().String()
}

// trial explains a failure in full, except that only the first is worth recording an endless run for.
func (c comparison) trial(first bool) Trial {
	e := c.exercise
	t := Trial{Program: e.program(c.code, c.input), Passed: agree(c.got, c.want)}
	t.Want = c.shown(c.want, func() outcome { return e.wanted(c.input) })
	t.Got = c.shown(c.got, func() outcome { return outcomeOf(t.Program) })
	t.Program.Goal = &engine.Goal{Text: c.input}
	if t.Passed {
		return t
	}
	t.Program.Goal.Remedy = func() string { return e.LastHint(c.code) }
	t.Problem = "It runs out of steps or of room."
	if first || c.got.Stop != engine.RanAway {
		found := c.explain(outcomeOf(t.Program), e.wanted(c.input))
		t.Problem, t.Step = found.text, found.step
	}
	return t
}

// finding is what went wrong, and the step that shows it.
type finding struct {
	text string
	step engine.Step
}

func (f finding) and(more finding) finding {
	return finding{strings.TrimSpace(f.text + " " + more.text), cmp.Or(f.step, more.step)}
}

func (c comparison) explain(got, want outcome) finding {
	if got.run == nil {
		return finding{text: got.err.Error()}
	}
	cause := cmp.Or(buriedCharacter(got.run, want.output), c.loadingWarning(), firstWarning(got, want))
	return c.symptom(got, want).and(cause).and(finding{step: got.run.Steps()})
}

// loadingWarning is one that the answer draws while it is compiled, and the solution does not.
func (c comparison) loadingWarning() finding {
	compiled := func(code string) outcome {
		e := c.exercise
		return outcomeOf(engine.Program{Dialect: e.dialect, Setup: e.given, Text: code})
	}
	return finding{text: firstWarning(compiled(c.code), compiled(c.exercise.Solution)).text}
}

// firstWarning leaves out any that the solution draws too, since those cannot be why the test fails.
func firstWarning(got, want outcome) finding {
	for _, w := range got.warnings {
		if !slices.ContainsFunc(want.warnings, func(same engine.Warning) bool { return same.Text == w.Text }) {
			return finding{w.Text, w.Step}
		}
	}
	return finding{}
}

func (c comparison) symptom(got, want outcome) finding {
	fault, failed := errors.AsType[*engine.Error](got.err)
	switch {
	case want.err != nil && !failed:
		return finding{text: "This input should be refused with an error."}
	case want.err != nil:
		return finding{text: "This input should be refused on purpose, with an error of its own."}.
			and(stopped(got.run, fault))
	case failed && c.isUndefined(fault.Token, got.run, want.run):
		return finding{text: fmt.Sprintf("The test needs a word called `%s`, and there is none.", fault.Token)}
	case failed && c.got.Stop == engine.Starved && failsInTest(got.run):
		const sentence = "The test's own `%s` finds too few cells. " +
			"Your word has used up what it should leave on the stack."
		return finding{text: fmt.Sprintf(sentence, fault.Token)}
	case failed:
		return stopped(got.run, fault)
	case got.output != want.output:
		how := differ.Describe(got.output, want.output, c.exercise.dialect.Bits())
		found := finding{text: cmp.Or(how.Text, unnamedDifference)}
		if (how.Kind == differ.Unnamed || how.Kind == differ.Blank) && len(c.got.Cells) != len(c.want.Cells) {
			found = found.and(wrongStack(got, want)).and(unprinted(got.run, c.got.Cells))
		}
		return found.and(wrongCharacter(got, want.output))
	case !slices.Equal(c.got.Cells, c.want.Cells):
		return wrongStack(got, want).and(c.wrongCell(got.run))
	}
	left := fmt.Sprintf("It leaves BASE at %d, and should leave it at %d.", c.got.Base, c.want.Base)
	return finding{text: left}.and(lastBaseChange(got.run))
}

const unnamedDifference = "The output differs."

func (c comparison) isUndefined(name string, answer, solution *engine.Run) bool {
	_, lacked := answer.Lookup(name)
	if c.exercise.Withheld() {
		return lacked != nil && slices.Contains(c.exercise.storedKey.needs, strings.ToUpper(name))
	}
	words, _ := solution.Lookup(name)
	return lacked != nil && len(words) > 0 && words[0].Own
}

// failsInTest reports whether a run stopped at a word of the system that the test itself called.
func failsInTest(run *engine.Run) bool {
	end := run.Cursor()
	end.Seek(run.Steps())
	return end.Maker().In == ""
}

func wrongStack(got, want outcome) finding {
	return finding{text: fmt.Sprintf("It leaves %s on the stack, and should leave %s.",
		cmp.Or(got.stack, "nothing"), cmp.Or(want.stack, "nothing"))}
}

// stopped gives an error without its hint, which would be about the test's own token.
// For a run that met its limit, the step is where the loop was first run.
func stopped(run *engine.Run, fault *engine.Error) finding {
	found := finding{text: fault.Token + ": " + fault.Cause}
	if !run.OverLimit() {
		return found
	}
	c := run.Cursor()
	c.Seek(run.Steps())
	last := c.Maker()
	for c.Seek(0); found.step == 0 && c.Next(); {
		if m := c.Maker(); m.Token == last.Token && m.In == last.In && m.Nth == last.Nth {
			found.step = m.Step
		}
	}
	return found
}

// outsideDefinition gives a better hint for code that fails to load because it defines nothing.
func (e *Exercise) outsideDefinition(code string, err error) error {
	fault, failed := errors.AsType[*engine.Error](err)
	model := strings.Fields(e.Solution)
	if needs := e.storedKey.needs; len(needs) > 0 {
		model = []string{":", needs[0]}
	}
	if failed && len(model) > 1 && model[0] == ":" && !strings.Contains(code, ":") {
		const hint = "This code is run at once. To define a word, start with `: %s` and end with `;`."
		fault.Hint = fmt.Sprintf(hint, model[1])
	}
	return err
}
