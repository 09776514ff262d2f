package practice

import (
	"errors"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

// judgeForth runs an answer to a question that has an exercise.
func (q *Question) judgeForth(code string) Verdict {
	if q.task != nil {
		code = q.task.asDefinition(code)
	}
	j := q.Exercise.Judge(code)
	fault, isFault := errors.AsType[*engine.Error](j.Err)
	switch {
	case isFault && fault.Unfinished:
		return Verdict{Unreadable: true, Unfinished: true, Reply: prose("The definition goes on. End it with `;`")}
	case j.Err != nil:
		return Verdict{Unreadable: true, Reply: prose("It does not load: %v", j.Err)}
	case j.Grade == lessons.Passed:
		return Verdict{Right: true, Trials: j.Trials}
	}
	v, failure := Verdict{Trials: j.Trials}, j.Failure()
	v.Reply = prose("With `%s`: %s", failure.Program.Text, failure.Problem)
	switch {
	case q.task == nil:
	case slices.Equal(strings.Fields(code), strings.Fields(q.task.broken)):
		v.Unreadable, v.Reply = true, prose("Nothing is changed yet. Compare what it gives with what it should give.")
	default:
		if cause := q.task.diagnose(code); cause != "" {
			v.Reply = prose("%s", cause)
		}
	}
	return v
}

// asDefinition lets a picture be given without the definition round it.
func (t *task) asDefinition(code string) string {
	words := strings.Fields(code)
	if slices.Contains(words, "<#") && !slices.Contains(words, ";") && words[0] != ":" {
		return t.define(code + "\n")
	}
	return code
}

func (q *Question) stepForth(code string) (*engine.Cursor, error) {
	v := q.judgeForth(code)
	if len(v.Trials) == 0 {
		return nil, errors.New("the code does not load")
	}
	trial := v.Trials[max(0, slices.IndexFunc(v.Trials, func(t lessons.Trial) bool { return !t.Passed }))]
	run, err := trial.Program.Record(stepLimit)
	if err != nil {
		return nil, err
	}
	c := run.Cursor()
	if trial.Passed {
		c.FindOutput(engine.Forwards)
	} else {
		c.Seek(trial.Step)
	}
	return c, nil
}
