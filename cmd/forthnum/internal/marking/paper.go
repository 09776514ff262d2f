// Package marking judges the work that a class hands in against the teacher's
// copy of a course. It believes nothing that a file says about its own marks.
package marking

import (
	"slices"
	"strings"
	"sync"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// Result is how one student fared with one question.
type Result string

// The results.
const (
	Pass Result = "pass"
	Fail Result = "fail"
	None Result = "none"
)

// mostVersions bounds the work on one exercise, however many versions of an answer a file holds.
const mostVersions = 8

// Mark is one answer, judged again.
type Mark struct {
	Result Result
	Answer string
	// Input, Want, Got and Problem describe a failure, as far as each applies.
	Input, Want, Got, Problem string
	// Hints and SolutionSeen are on the student's word.
	Hints        int
	SolutionSeen bool

	failure    *lessons.Failure // of an exercise
	unjudged   int              // versions beyond mostVersions
	secondHand bool             // it passes only by displaced code
	outdated   bool             // it answered a prediction whose result has changed
}

// Question is an exercise or a prediction. Its methods are safe for concurrent use.
type Question struct {
	Lesson *lessons.Lesson
	*lessons.Page
	// Name is that of the exercise, or the key of the prediction.
	Name string

	page       int
	key        string // of the lesson's progress
	formerKeys []string
	siblings   []string // the names of all the lesson's predictions
	unwanted   bool     // it is neither judged nor shown
	// judged has the marks of a prediction's short answers, which a class repeats.
	// They take far less room than the machine that judges them.
	judged map[string]Mark
	inUse  sync.Mutex    // guards judged
	wanted func() string // a prediction's right answer
}

// Paper is every question of a course, in order.
type Paper []*Question

// NewPaper collects a course's questions.
func NewPaper(course *lessons.Syllabus) Paper {
	var paper Paper
	for _, lesson := range course.Lessons {
		var predictions []string
		for i, page := range lesson.Pages {
			if page.Prediction != nil {
				predictions = append(predictions, progress.PredictionKey(lesson, i))
			}
		}
		for i := range lesson.Pages {
			q := &Question{Lesson: lesson, Page: &lesson.Pages[i], page: i, key: course.Key(lesson)}
			q.formerKeys, q.siblings = course.FormerKeys(lesson), predictions
			switch {
			case q.Exercise != nil:
				q.Name = q.Exercise.Name
			case q.Prediction != nil:
				q.Name = progress.PredictionKey(lesson, i)
				q.judged, q.wanted = map[string]Mark{}, sync.OnceValue(q.machinesAnswer)
			default:
				continue
			}
			paper = append(paper, q)
		}
	}
	return paper
}

// Restrict leaves the questions of all other lessons unmarked.
func (p Paper) Restrict(wanted []*lessons.Lesson) {
	for _, q := range p {
		q.unwanted = !slices.Contains(wanted, q.Lesson)
	}
}

// workIn is a student's work on the question's lesson, under any ID that it has had.
func (q *Question) workIn(work progress.Progress) progress.Lesson {
	saved := work.Lessons[q.key]
	for _, key := range q.formerKeys {
		if earlier, found := work.Lessons[key]; found {
			saved = saved.Merge(earlier)
		}
	}
	return saved
}

// Path names the question in a message.
func (q *Question) Path() string {
	if q.Exercise == nil {
		return q.Lesson.ID + ", prediction"
	}
	return q.Lesson.ID + "/" + q.Name
}

// Mark judges a student's answer to the question.
func (q *Question) Mark(work progress.Progress) Mark {
	if q.unwanted {
		return Mark{Result: None}
	}
	saved := q.workIn(work)
	if q.Exercise == nil {
		return q.markPrediction(saved)
	}
	var kept, own []string
	var help progress.Answer
	for _, name := range q.names() {
		answer := saved.Answers[name]
		kept = slices.Concat(kept, []string{answer.Code, answer.Passed}, saved.Displaced[name])
		own = append(own, strings.TrimSpace(answer.Code), strings.TrimSpace(answer.Passed))
		help.Hints, help.SolutionSeen = max(help.Hints, answer.Hints), help.SolutionSeen || answer.SolutionSeen
	}
	mark := q.markCode(kept)
	mark.secondHand = mark.Result == Pass && !slices.Contains(own, mark.Answer)
	if mark.secondHand {
		mark.Problem = "The student's latest answer fails. This one came from an import, or from another running copy."
	}
	mark.Hints, mark.SolutionSeen = help.Hints, help.SolutionSeen
	return mark
}

// names are all that the question has had, the present one first.
func (q *Question) names() []string {
	if q.Exercise == nil {
		return []string{q.Name}
	}
	return append([]string{q.Name}, q.Exercise.Was...)
}

// Stage is the machine where a failed answer goes wrong, or where a prediction has been played out.
func (q *Question) Stage(m Mark) (*engine.Cursor, error) {
	if m.failure != nil {
		return m.failure.Stage()
	}
	return q.Lesson.Stage(q.page, true)
}

// markCode passes the first version that passes, and otherwise explains the first, which is the latest.
func (q *Question) markCode(kept []string) Mark {
	versions, unjudged := q.versions(kept)
	if len(versions) == 0 {
		return Mark{Result: None}
	}
	for _, code := range versions {
		if q.Exercise.Grade(code) == lessons.Passed {
			return Mark{Result: Pass, Answer: code}
		}
	}
	failure := q.Exercise.FirstFailure(versions[0])
	mark := Mark{Result: Fail, Answer: versions[0], Problem: failure.Problem, failure: failure, unjudged: unjudged}
	switch failure.Grade {
	case lessons.NotLoaded:
		mark.Problem = "Does not load: " + failure.Problem
	case lessons.Failed:
		mark.Input, mark.Want, mark.Got = failure.Program.Text, failure.Want, failure.Got
	case lessons.SkipsPoint, lessons.Passed:
	}
	return mark
}

// versions leaves out blanks, repeats and the code that the editor started with.
func (q *Question) versions(kept []string) (versions []string, unjudged int) {
	for _, code := range kept {
		code = strings.TrimSpace(code)
		switch {
		case code == "", code == strings.TrimSpace(q.Exercise.Start), slices.Contains(versions, code):
		case len(versions) == mostVersions:
			unjudged++
		default:
			versions = append(versions, code)
		}
	}
	return versions, unjudged
}
