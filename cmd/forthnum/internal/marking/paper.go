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

	failure  *lessons.Failure // of an exercise
	unjudged int              // versions beyond mostVersions
}

// Question is an exercise or a prediction. Its methods are safe for concurrent use.
type Question struct {
	Lesson *lessons.Lesson
	*lessons.Page
	// Name is that of the exercise, or the key of the prediction.
	Name string

	page   int
	key    string // of the lesson's progress
	played func() (*engine.Cursor, error)
	inUse  sync.Mutex // guards the cursor of played
}

// Paper is every question of a course, in order.
type Paper []*Question

// NewPaper collects a course's questions.
func NewPaper(course *lessons.Syllabus) Paper {
	var paper Paper
	for _, lesson := range course.Lessons {
		for i := range lesson.Pages {
			q := &Question{Lesson: lesson, Page: &lesson.Pages[i], page: i, key: course.Key(lesson)}
			switch {
			case q.Exercise != nil:
				q.Name = q.Exercise.Name
			case q.Prediction != nil:
				q.Name = progress.PredictionKey(lesson, i)
				q.played = sync.OnceValues(func() (*engine.Cursor, error) { return lesson.Stage(i, true) })
			default:
				continue
			}
			paper = append(paper, q)
		}
	}
	return paper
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
	saved := work.Lessons[q.key]
	if q.Exercise == nil {
		return q.markPrediction(saved.Predictions[q.Name])
	}
	answer := saved.Answers[q.Name]
	mark := q.markCode(slices.Concat([]string{answer.Code, answer.Passed}, saved.Displaced[q.Name]))
	mark.Hints, mark.SolutionSeen = answer.Hints, answer.SolutionSeen
	return mark
}

// Stage is the machine where a failed answer goes wrong, or where a prediction has been played out.
func (q *Question) Stage(m Mark) (*engine.Cursor, error) {
	if m.failure != nil {
		return m.failure.Stage()
	}
	return q.Lesson.Stage(q.page, true)
}

func (q *Question) markPrediction(saved progress.Prediction) Mark {
	mark := Mark{Result: None, Answer: strings.TrimSpace(saved.Given), SolutionSeen: saved.Skipped}
	if mark.Answer == "" {
		return mark
	}
	played, err := q.played()
	if err != nil {
		mark.Problem = "The lesson is at fault: " + err.Error()
		return mark
	}
	q.inUse.Lock()
	defer q.inUse.Unlock()
	verdict := q.Prediction.Judge(played, mark.Answer)
	if verdict.Correct {
		mark.Result = Pass
		return mark
	}
	if verdict.Unreadable { // only an earlier release saved such an answer
		mark.Want, mark.Problem = verdict.Answer, "The answer was not understood, so it is left for you to mark."
		return mark
	}
	mark.Result, mark.Want, mark.Got = Fail, verdict.Answer, mark.Answer
	mark.Problem = verdict.Reasons[0].String()
	return mark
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
