package practice

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// FullStrength is the most that a topic's strength can be.
const FullStrength = 10

// Learner is what is known of the one who practises.
type Learner struct {
	Course   []*lessons.Lesson
	Progress progress.Progress
	Record   progress.Record
}

// Standing is how a learner stands in one topic.
type Standing struct {
	Topic Topic
	Title string
	// Strength goes up one for a right answer and down two for a miss, between 0 and [FullStrength].
	Strength int
	// Tried says that it has been practised, and Taught that its lessons have been read.
	Tried, Taught bool
	// Lesson is the next one to read for a topic that is not taught. It is nil if the course has none.
	Lesson *lessons.Lesson
	// Due counts the missed questions that are waiting.
	Due int
}

// Standings has one entry for each of [Topics].
func (l Learner) Standings(now time.Time) []Standing {
	var standings []Standing
	due := l.dueQuestions(now)
	for _, entry := range topicTable() {
		results, untaught := l.Record.Results[string(entry.name)], l.untaught(entry.needs)
		s := Standing{
			Topic: entry.name, Title: entry.title, Strength: strength(results),
			Tried: len(results) > 0, Taught: untaught == "", Lesson: l.teacherOf(untaught),
		}
		for _, r := range due {
			if r.topic == entry.name {
				s.Due++
			}
		}
		standings = append(standings, s)
	}
	return standings
}

// Due counts the missed questions and skipped exercises that are waiting.
func (l Learner) Due(now time.Time) int { return len(l.dueQuestions(now)) + len(l.dueExercises(now)) }

func strength(results []progress.Result) int {
	score := 0
	for _, result := range results {
		if result.Right {
			score = min(FullStrength, score+1)
		} else {
			score = max(0, score-2)
		}
	}
	return score
}

func (l Learner) level(topic Topic) level {
	const rightsPerLevel = 3
	return min(hard, easy+level(strength(l.Record.Results[string(topic)])/rightsPerLevel))
}

// untaught is the first of some words that is in no lesson that has been read, or "".
func (l Learner) untaught(words string) string {
	for word := range strings.FieldsSeq(words) {
		taught := slices.ContainsFunc(l.Course, func(lesson *lessons.Lesson) bool {
			saved := l.Progress.Lessons[lesson.Key()]
			return slices.Contains(lesson.Words, word) && saved.Standing(lesson).Stage >= progress.Read
		})
		if !taught {
			return word
		}
	}
	return ""
}

// teacherOf is the first lesson in the order of study that teaches a word, or nil.
func (l Learner) teacherOf(word string) *lessons.Lesson {
	var order []*lessons.Lesson
	builtIn := slices.DeleteFunc(slices.Clone(l.Course), func(s *lessons.Lesson) bool { return s.Key() != s.ID })
	for _, path := range lessons.Paths(builtIn) {
		order = append(order, path.Lessons...)
	}
	for _, lesson := range append(order, l.Course...) {
		if slices.Contains(lesson.Words, word) {
			return lesson
		}
	}
	return nil
}

// waits is how long a missed question stays in each box. From the last box, a right answer retires it.
func waits() []time.Duration {
	const day = 24 * time.Hour
	return []time.Duration{3 * time.Minute, day, 3 * day, 7 * day}
}

// dueQuestions has the one that has waited longest first.
func (l Learner) dueQuestions(now time.Time) []recipe {
	reviews := l.Record.Reviews
	byAge := func(a, b string) int { return cmp.Or(reviews[a].At.Compare(reviews[b].At), cmp.Compare(a, b)) }
	var due []recipe
	for _, key := range slices.SortedFunc(maps.Keys(reviews), byAge) {
		r, known := recipeOf(key)
		review := reviews[key]
		if known && review.Box < len(waits()) && now.Sub(review.At) >= waits()[max(0, review.Box)] {
			due = append(due, r)
		}
	}
	return due
}

// dueExercises leaves out those with a withheld solution, since a question must be able to show its answer.
func (l Learner) dueExercises(now time.Time) []*Question {
	var due []*Question
	for _, lesson := range l.Course {
		for _, page := range lesson.Pages {
			e := page.Exercise
			if e != nil && !e.Withheld() && l.Progress.Lessons[lesson.Key()].Answers[e.Name].Due(now) {
				due = append(due, &Question{
					Title: page.Title, Again: true, Text: page.Text,
					Exercise: e, Lesson: lesson, Answer: e.Solution, key: lesson.Key() + "/" + e.Name,
				})
			}
		}
	}
	return due
}

// Outcome is how a question went.
type Outcome int

// The outcomes.
const (
	// Missed is a wrong answer, or none. It lowers the topic's strength, and the question comes back.
	Missed Outcome = iota
	// Helped is right after a look at the machine. The question comes back.
	Helped
	// Right raises the topic's strength.
	Right
)

// Save keeps how a question went, and sets when it comes back. An exercise
// of the course is left alone, since it belongs to its lesson's progress.
func (q *Question) Save(store *progress.Practice, outcome Outcome, now time.Time) {
	if q.Lesson != nil {
		return
	}
	if outcome != Helped {
		store.AddResult(string(q.Topic), now, outcome == Right)
	}
	review, scheduled := store.Record().Reviews[q.key]
	switch {
	case outcome != Right:
		store.SetReview(q.key, progress.Review{At: now})
	case scheduled && q.Again:
		store.SetReview(q.key, progress.Review{Box: review.Box + 1, At: now})
	}
}
