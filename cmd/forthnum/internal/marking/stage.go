package marking

import (
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

// Stage is the machine where a failed answer goes wrong, or where a prediction has been played out.
func (q *Question) Stage(m Mark) (*engine.Cursor, error) {
	if q.Exercise == nil {
		return q.Lesson.Stage(q.page, true)
	}
	if m.trial != nil {
		return m.trial.Stage()
	}
	cursor, err := lessons.Trial{Program: q.loading(m.Answer)}.Stage()
	if err == nil {
		cursor.Seek(cursor.Run().Steps())
	}
	return cursor, err
}

// loading runs code after the definitions that the exercise gives. An example's setup is those, then the solution.
func (q *Question) loading(code string) engine.Program {
	example := q.Exercise.Examples()[0].Program
	given := slices.Clone(example.Setup[:len(example.Setup)-1])
	return engine.Program{Dialect: example.Dialect, Setup: given, Text: code}
}

// runsAway reports whether a failed answer uses up its steps or its room, while it loads or on the failing input.
func (q *Question) runsAway(m Mark) bool {
	const lessonLimit = 200_000 // steps
	var program engine.Program
	if m.trial == nil {
		program = q.loading(m.Answer)
	} else {
		program = m.trial.Program
	}
	rig, err := program.Rig(lessonLimit)
	return err == nil && rig.Run(program.Text).Stop == engine.RanAway
}
