package lessons

import (
	"hash/fnv"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/inputs"
)

// Grade is how an answer to an exercise stands.
type Grade uint8

// The grades. Only Passed solves an exercise.
const (
	NotLoaded  Grade = iota // the code does not load
	Failed                  // some input gives the wrong result
	SkipsPoint              // every input is right, but it lacks a required word or uses a forbidden one
	Passed
)

// Judgement is what became of an answer.
type Judgement struct {
	Grade Grade
	// Trials are the shown examples. If they all pass and the answer does not,
	// one more follows, with Unshown set. There are none if the code does not load.
	Trials []Trial
	// Inputs is how many inputs an answer has to get right.
	Inputs int
	// Err, an [*engine.Error], says why the code does not load.
	Err error
}

// Trial is one input run against some code.
type Trial struct {
	// Program runs the input with the code loaded, for the stepper.
	Program   engine.Program
	Want, Got string
	Passed    bool
	Problem   string // why it failed, beyond what Got shows
	// Step is where the run goes wrong. It is set for the first trial that fails.
	Step engine.Step
	// Unshown says that this is no example. It is the simplest input found to fail,
	// or, for an answer that skips the point, the first example over again.
	Unshown bool
}

// Failure is the first trial that did not pass, or nil.
func (j Judgement) Failure() *Trial {
	at := slices.IndexFunc(j.Trials, func(t Trial) bool { return !t.Passed })
	if at < 0 {
		return nil
	}
	return &j.Trials[at]
}

// answerKey is what the solution does on every input; nothing, if it does not load.
type answerKey struct {
	examples []engine.Result
	ranges   [][]keyedCase
	fixed    []keyedInput // inputs that are not shown, and cannot be made simpler
	size     int
}

type keyedCase struct {
	inputs.Case
	want engine.Result
}

type keyedInput struct {
	input string
	want  engine.Result
}

// workOutKey seeds the cases from the exercise's name, so that an answer always gets the same grade.
func (e *Exercise) workOutKey() answerKey {
	if e.Withheld() {
		return e.storedKey.key(e.tests)
	}
	key := answerKey{examples: make([]engine.Result, len(e.tests)), size: len(e.tests) + len(e.hidden)}
	rig, err := e.load(e.Solution)
	if err != nil {
		return key
	}
	for i, t := range e.tests {
		key.examples[i] = rig.Run(t.input)
	}
	for _, t := range e.hidden {
		key.fixed = append(key.fixed, keyedInput{t.input, rig.Run(t.input)})
	}
	seed := fnv.New64a()
	seed.Write([]byte(e.Name))
	for i, r := range e.ranges {
		var cases []keyedCase
		for _, c := range r.pattern.Cases(seed.Sum64() + uint64(i)) {
			want := rig.Run(c.String())
			cases = append(cases, keyedCase{c, want})
			if want.Stop == engine.RanAway {
				break // a fault of the script, and each such case is slow
			}
		}
		key.ranges, key.size = append(key.ranges, cases), key.size+len(cases)
	}
	return key
}

func trimOutput(output string) string { return strings.TrimRight(output, " \r\n") }

// agree reports whether a result is as good as the solution's. Where that is an
// error, running away or out of cells does not count as refusing the input.
func agree(got, want engine.Result) bool {
	if want.Stop != engine.Completed {
		return got.Stop == engine.Refused || got.Stop == engine.Starved && want.Stop == engine.Starved
	}
	return got.Stop == engine.Completed && trimOutput(got.Output) == trimOutput(want.Output) &&
		slices.Equal(got.Cells, want.Cells) && got.Base == want.Base
}

// failingCase is the first case of the ranges that the loaded code gets wrong.
func (e *Exercise) failingCase(rig *engine.Rig) (inputs.Case, bool) {
	for _, cases := range e.key().ranges {
		for _, c := range cases {
			if !agree(rig.Run(c.String()), c.want) {
				return c.Case, true
			}
		}
	}
	return inputs.Case{}, false
}

// failingInput is the first of the key's fixed inputs that the loaded code gets wrong, or nil.
func (e *Exercise) failingInput(rig *engine.Rig) *keyedInput {
	for _, fixed := range e.key().fixed {
		if !agree(rig.Run(fixed.input), fixed.want) {
			return &fixed
		}
	}
	return nil
}

// Grade is the grade that [Exercise.Judge] gives, without the work of explaining it.
func (e *Exercise) Grade(code string) Grade {
	rig, err := e.load(code)
	if err != nil {
		return NotLoaded
	}
	for i, t := range e.tests {
		if !agree(rig.Run(t.input), e.key().examples[i]) {
			return Failed
		}
	}
	if _, found := e.failingCase(rig); found || e.failingInput(rig) != nil {
		return Failed
	}
	if rule, _ := e.brokenRule(rig); rule != nil {
		return SkipsPoint
	}
	return Passed
}

// Judge runs code on the examples, and on edge values and random ones from the
// exercise's ranges. It passes an input if it prints what the solution prints,
// apart from trailing spaces, and leaves the same stack and BASE.
func (e *Exercise) Judge(code string) Judgement {
	j := Judgement{Grade: Failed, Inputs: e.key().size}
	rig, err := e.load(code)
	if err != nil {
		j.Grade, j.Err = NotLoaded, e.outsideDefinition(code, withoutLimitHint(err))
		return j
	}
	for i, t := range e.tests {
		attempt := comparison{e, code, t.input, rig.Run(t.input), e.key().examples[i]}
		j.Trials = append(j.Trials, attempt.trial(j.Failure() == nil))
	}
	if j.Failure() != nil {
		return j
	}
	if c, found := e.failingCase(rig); found {
		j.Trials = append(j.Trials, e.counterexample(code, rig, c))
		return j
	}
	if fixed := e.failingInput(rig); fixed != nil {
		trial := comparison{e, code, fixed.input, rig.Run(fixed.input), fixed.want}.trial(true)
		trial.Unshown = true
		j.Trials = append(j.Trials, trial)
		return j
	}
	j.Grade = Passed
	if rule, word := e.brokenRule(rig); rule != nil {
		again := j.Trials[0]
		again.Passed, again.Unshown, again.Problem = false, true, rule.explain(word)
		j.Grade, j.Trials = SkipsPoint, append(j.Trials, again)
	}
	return j
}

func (e *Exercise) counterexample(code string, rig *engine.Rig, failing inputs.Case) Trial {
	solution, _ := e.load(e.Solution) // it has loaded before, or there would be no case
	input := shrink(failing, func(line string) (bool, int) {
		got, want := rig.Run(line), solution.Run(line)
		return !agree(got, want), got.Work + want.Work
	})
	trial := comparison{e, code, input, rig.Run(input), solution.Run(input)}.trial(true)
	trial.Unshown = true
	return trial
}

// shrink is the simplest form of a failing case that a bounded amount of work finds.
func shrink(c inputs.Case, try func(line string) (fails bool, work int)) string {
	const allWork, eachRun = 8_000_000, 2000
	spent := 0
	return c.Shrink(func(line string) bool {
		if spent > allWork {
			return false
		}
		fails, work := try(line)
		spent += work + eachRun
		return fails
	}).String()
}

// Examples is each shown input with what it should give, and nothing tried yet.
func (e *Exercise) Examples() []Trial {
	var trials []Trial
	for _, t := range e.tests {
		p := e.program(e.Solution, t.input)
		trials = append(trials, Trial{Program: p, Want: e.wanted(t.input).String()})
	}
	return trials
}

// wanted is what the solution makes of an input. If that is withheld, there is no run.
func (e *Exercise) wanted(input string) outcome {
	if e.Withheld() {
		return e.storedKey.results[input].outcome()
	}
	return outcomeOf(e.program(e.Solution, input))
}

// Try gives the trials and the error of [Exercise.Judge]. The code passes if every trial does.
func (e *Exercise) Try(code string) ([]Trial, error) {
	j := e.Judge(code)
	return j.Trials, j.Err
}

// LastHint is one small edit that makes the code pass, or "" if the search finds
// none. It can take some tenths of a second, so a screen runs it in the background.
func (e *Exercise) LastHint(code string) string {
	j := e.Judge(code)
	if j.Grade == Passed {
		return ""
	}
	var lines []string
	if failure := j.Failure(); failure != nil {
		lines = append(lines, failure.Program.Text)
	}
	for _, t := range e.tests {
		lines = append(lines, t.input)
	}
	passes := func(mended string) bool { return e.Grade(mended) == Passed }
	answer := engine.Program{Dialect: e.dialect, Setup: e.given, Text: code}
	if e.Withheld() {
		return answer.MendTo(e.storedKey.resultsOf(lines), e.vocabulary(code), lines, passes)
	}
	return answer.Mend(e.Solution, lines, passes)
}
