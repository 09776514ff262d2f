package progress

import (
	"time"

	"github.com/forthnum/forthnum/lessons"
)

// Stage is how far a lesson has got. Each stage includes those before it.
type Stage int

// The stages, in order.
const (
	Unopened Stage = iota
	Begun
	Read
	Done
)

// String is the word that lists show, which for [Unopened] is "".
func (s Stage) String() string {
	return map[Stage]string{Begun: "begun", Read: "read", Done: "done"}[s]
}

// Standing is what the saved work on a lesson amounts to.
type Standing struct {
	Stage Stage
	// Of the script's Predictions, some were Answered, and some of those were right at the first try.
	Predictions, Answered, RightFirst int
	// Of its Exercises, some are Solved.
	Exercises, Solved int
	// Lapsed counts the exercises that were solved, but have changed and now fail that answer.
	Lapsed int
}

// Tasks counts the lesson's predictions and exercises.
func (s Standing) Tasks() int { return s.Predictions + s.Exercises }

// TasksDone counts the predictions answered and the exercises solved.
func (s Standing) TasksDone() int { return s.Answered + s.Solved }

// Unfinished reports whether the lesson is started and has tasks, but is not done.
func (s Standing) Unfinished() bool { return s.Stage > Unopened && s.Stage < Done && s.Tasks() > 0 }

// Standing holds the one rule for "done": the lesson is read to its last page, every
// prediction has an answer, right or wrong, and every exercise has a pass that holds. A lesson
// saved as done stays done, unless a pass has lapsed. A built-in one stays done even then.
func (l Lesson) Standing(script *lessons.Lesson) Standing {
	var s Standing
	for i, page := range script.Pages {
		if page.Prediction != nil {
			p := l.Predictions[PredictionKey(script, i)]
			s.Predictions++
			s.Answered += oneIf(p.Given != "")
			s.RightFirst += oneIf(p.RightFirst)
		}
		if page.Exercise != nil {
			s.Exercises++
			answer := l.Answers[page.Exercise.Name]
			holds := answer.Holds(page.Exercise)
			s.Solved += oneIf(holds)
			s.Lapsed += oneIf(answer.Solved && !holds)
		}
	}
	switch {
	case l.Done && (s.Lapsed == 0 || script.IsBuiltIn()), l.Read && s.TasksDone() == s.Tasks():
		s.Stage = Done
	case l.Read, l.Done:
		s.Stage = Read
	case l.Page > 0, len(l.Answers)+len(l.Predictions) > 0:
		s.Stage = Begun
	}
	return s
}

// OpenTask is the first page whose task is not yet done.
func (l Lesson) OpenTask(script *lessons.Lesson) (page int, found bool) {
	for i, p := range script.Pages {
		unanswered := p.Prediction != nil && l.Predictions[PredictionKey(script, i)].Given == ""
		unsolved := p.Exercise != nil && !l.Answers[p.Exercise.Name].Holds(p.Exercise)
		if unanswered || unsolved {
			return i, true
		}
	}
	return 0, false
}

// Count says how many of these lessons, saved under their keys, have reached a stage.
func (p Progress) Count(scripts []*lessons.Lesson, stage Stage) int {
	count := 0
	for _, script := range scripts {
		count += oneIf(p.Lessons[script.Key()].Standing(script).Stage >= stage)
	}
	return count
}

// Due reports whether a skipped exercise should come back. The wait grows with each skip.
func (a Answer) Due(now time.Time) bool {
	const day = 24 * time.Hour
	waits := []time.Duration{time.Hour, day, 3 * day, 7 * day}
	if a.Solved || a.Skips < 1 {
		return false
	}
	return now.Sub(a.Skipped) >= waits[min(a.Skips, len(waits))-1]
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
