package practice

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

// JudgeCode runs an answer to a question that has an exercise. If it fails by a known mistake, the failing
// trial's Problem names that. It is safe for concurrent use.
func (q *Question) JudgeCode(code string) lessons.Judgement {
	if q.task == nil {
		return q.Exercise.Judge(code)
	}
	code = q.task.asDefinition(code)
	j := q.Exercise.Judge(code)
	if failure := j.Failure(); failure != nil && !q.task.isBroken(code) {
		failure.Problem = cmp.Or(q.task.diagnose(code), failure.Problem)
	}
	return j
}

func (q *Question) judgeForth(code string) Verdict {
	j := q.JudgeCode(code)
	fault, isFault := errors.AsType[*engine.Error](j.Err)
	switch {
	case isFault && fault.Unfinished:
		return Verdict{Unreadable: true, Unfinished: true, Reply: prose("The definition goes on. End it with `;`")}
	case j.Err != nil:
		return Verdict{Unreadable: true, Reply: prose("It does not load: %v", j.Err)}
	case j.Grade == lessons.Passed:
		return Verdict{Right: true, Trials: j.Trials}
	case q.task != nil && q.task.isBroken(code):
		const unchanged = "Nothing is changed yet. Compare what it gives with what it should give."
		return Verdict{Unreadable: true, Reply: prose(unchanged), Trials: j.Trials}
	}
	return Verdict{Reply: prose("With `%s`: %s", j.Failure().Program.Text, j.Failure().Problem), Trials: j.Trials}
}

// isBroken reports whether code is what was given to mend.
func (t *task) isBroken(code string) bool {
	return slices.Equal(strings.Fields(code), strings.Fields(t.broken))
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
