package lessons

import "github.com/forthnum/forthnum/engine"

// Failure is the first thing that is wrong with an answer.
type Failure struct {
	Grade Grade
	// Trial is that of [Judgement.Failure]. For code that does not load, its program is the
	// loading, its step the last, and its problem the error.
	Trial
	// RanAway says that the code used up its steps or its room.
	RanAway bool
}

// FirstFailure is nil for code that passes. It is quicker than [Exercise.Judge], which explains every example.
func (e *Exercise) FirstFailure(code string) *Failure {
	rig, err := e.load(code)
	if err != nil {
		return e.loadingFailure(code, err)
	}
	for i, t := range e.tests {
		got, want := rig.Run(t.input), e.key().examples[i]
		if !agree(got, want) {
			trial := comparison{e, code, t.input, got, want}.trial(true)
			return &Failure{Failed, trial, got.Stop == engine.RanAway}
		}
	}
	j := e.Judge(code)
	trial := j.Failure()
	if trial == nil {
		return nil
	}
	ranAway := j.Grade == Failed && rig.Run(trial.Program.Text).Stop == engine.RanAway
	return &Failure{j.Grade, *trial, ranAway}
}

func (e *Exercise) loadingFailure(code string, err error) *Failure {
	f := &Failure{Grade: NotLoaded}
	f.Program = engine.Program{Dialect: e.dialect, Setup: e.given, Text: code}
	f.Problem = e.outsideDefinition(code, withoutLimitHint(err)).Error()
	run, err := f.Program.Record(stepLimit)
	if err == nil {
		f.Step, f.RanAway = run.Steps(), run.OverLimit()
	}
	return f
}
