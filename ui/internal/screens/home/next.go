package home

import (
	"cmp"
	"slices"
	"time"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
)

// spot is a page of a lesson.
type spot struct {
	lesson *lessons.Lesson
	page   int
}

// onward is where the course goes on, and the verb for going there.
type onward struct {
	spot
	verb string
}

// goOn finds the way on through lessons in the order of study: the one that was
// left open, then the next that is unread, and at last the tasks that are left.
func goOn(order []*lessons.Lesson, saved progress.Progress) onward {
	last, verb := lastOpened(order, saved), "continue"
	if last < 0 {
		last, verb = 0, "start"
	}
	for i, lesson := range slices.Concat(order[last:], order[:last]) {
		state := saved.Lessons[lesson.Key()]
		stage := state.Standing(lesson).Stage
		leftOpen := i == 0 && state.Page > 0 && stage < progress.Done
		if leftOpen || stage < progress.Read {
			return onward{spot{lesson, state.Place(lesson)}, verb}
		}
	}
	for _, lesson := range order {
		state := saved.Lessons[lesson.Key()]
		page, open := state.OpenTask(lesson)
		if open && state.Standing(lesson).Stage < progress.Done {
			return onward{spot{lesson, page}, "finish"}
		}
	}
	return onward{spot{order[0], 0}, "all done; read again"}
}

// lastOpened is a place in order, or -1. The learner may have been in another course since.
func lastOpened(order []*lessons.Lesson, saved progress.Progress) int {
	last, latest := -1, time.Time{}
	for i, lesson := range order {
		if lesson.Key() == saved.Last {
			return i
		}
		state, opened := saved.Lessons[lesson.Key()]
		if opened && (last < 0 || state.Visited.After(latest)) {
			last, latest = i, state.Visited
		}
	}
	return last
}

// dueExercises are the skipped exercises that should come back, in the order of study.
func dueExercises(order []*lessons.Lesson, saved progress.Progress, now time.Time) []spot {
	var due []spot
	for _, lesson := range order {
		answers := saved.Lessons[lesson.Key()].Answers
		for i, page := range lesson.Pages {
			if page.Exercise != nil && answers[page.Exercise.Name].Due(now) {
				due = append(due, spot{lesson, i})
			}
		}
	}
	return due
}

// neediest is the topic with the most questions due, or else the weakest of those
// that the learner has met. There is none if those are all at full strength.
func neediest(standings []practice.Standing) (practice.Standing, bool) {
	needy, _ := split(standings, func(s practice.Standing) bool {
		return s.Due > 0 || (s.Tried || s.Taught) && s.Strength < practice.FullStrength
	})
	if len(needy) == 0 {
		return practice.Standing{}, false
	}
	byNeed := func(a, b practice.Standing) int { return cmp.Or(b.Due-a.Due, a.Strength-b.Strength) }
	return slices.MinFunc(needy, byNeed), true
}
