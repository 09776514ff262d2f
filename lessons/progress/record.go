package progress

import (
	"fmt"
	"strings"
	"time"

	"github.com/forthnum/forthnum/lessons"
)

// PredictionKey names the prediction on a page by the page's title and the question,
// so it survives pages being added or moved. Pages alike in both are numbered.
func PredictionKey(script *lessons.Lesson, page int) string {
	key := wording(script.Pages[page])
	alike := 1
	for _, earlier := range script.Pages[:page] {
		if earlier.Prediction != nil && wording(earlier) == key {
			alike++
		}
	}
	if alike > 1 {
		return fmt.Sprintf("%s (%d)", key, alike)
	}
	return key
}

func wording(page lessons.Page) string {
	words := strings.Fields(page.Title + ": " + page.Prediction.Question.String())
	return strings.Join(words, " ")
}

// TurnTo records that a page is on screen. The page after the last stands for the
// lesson's end, from where the next visit starts afresh.
func (l *Lesson) TurnTo(script *lessons.Lesson, page int, now time.Time) {
	l.Read = l.Read || page >= len(script.Pages)-1
	l.Page, l.PageTitle, l.Visited = 0, "", stampAfter(l.Visited, now)
	if page > 0 && page < len(script.Pages) {
		l.Page, l.PageTitle = page, script.Pages[page].Title
	}
	l.settle(script)
}

// Place is the page to go on from, wherever an edit of the script has moved it.
func (l Lesson) Place(script *lessons.Lesson) int {
	inRange := l.Page >= 0 && l.Page < len(script.Pages)
	if inRange && script.Pages[l.Page].Title == l.PageTitle {
		return l.Page
	}
	for i, page := range script.Pages {
		if l.PageTitle != "" && page.Title == l.PageTitle {
			return i
		}
	}
	if inRange {
		return l.Page
	}
	return 0
}

// Predict records an answer to the prediction on a page. A blank one is a skip. If the question's own answer has
// changed since the first, this one is a first answer too, and is kept under the key followed by that.
func (l *Lesson) Predict(script *lessons.Lesson, page int, given string, right bool, now time.Time) {
	key, wanted := PredictionKey(script, page), ""
	if played, err := script.Stage(page, true); err == nil && played != nil {
		wanted = script.Pages[page].Prediction.Judge(played, "").Answer
	}
	if first := l.Predictions[key]; first.Wanted != "" && wanted != "" && first.Wanted != wanted {
		key += " ==> " + wanted
	}
	p := l.Predictions[key]
	given = strings.TrimSpace(given)
	switch {
	case given == "":
		p.Skipped = p.Skipped || p.Given == ""
	case p.Given == "":
		p.Given, p.At, p.Wanted = given, stamp(now), wanted
		p.Right, p.RightFirst = right, right && !p.Skipped
	default:
		p.Right = p.Right || right
	}
	l.Predictions = with(l.Predictions, key, p)
	l.settle(script)
}

// Draft is what an exercise's editor holds.
type Draft struct {
	Exercise string // its name
	Code     string
	Passes   bool
	// From is the [Answer.Code] that the editor was loaded with, or the Code of its previous
	// draft. If something else is saved now, another running copy put it there.
	From string
}

// Write records a draft. One that does not pass never replaces another copy's solved
// answer; whichever code gives way is kept in [Lesson.Displaced].
func (l *Lesson) Write(script *lessons.Lesson, d Draft, now time.Time) {
	old := l.Answers[d.Exercise]
	if d.Code == old.Code && (!d.Passes || old.passes()) {
		return
	}
	foreign := old.Code != d.From
	answer := old
	if d.Passes || !foreign || !old.Solved {
		answer = old.rewritten(d, now)
	}
	for _, page := range script.Pages {
		if d.Passes && page.Exercise != nil && page.Exercise.Name == d.Exercise {
			answer.Fingerprint = page.Exercise.Fingerprint(d.Code)
		}
	}
	others := without(l.Displaced[d.Exercise], d.From)
	if foreign {
		others = append(others, old.Code, old.Passed, d.Code)
	}
	l.keep(d.Exercise, answer, others)
	l.settle(script)
}

func (a Answer) rewritten(d Draft, now time.Time) Answer {
	switch {
	case d.Passes:
		a.Unaided = a.Unaided || !a.Solved && a.Hints == 0 && !a.SolutionSeen
		a.Solved, a.Passed = true, ""
	case d.Code == a.Passed:
		a.Passed = ""
	case a.passes():
		a.Passed = a.Code
	}
	a.Code, a.Edited = d.Code, stampAfter(a.Edited, now)
	return a
}

// SeeHints records that the first count hints of an exercise were shown.
func (l *Lesson) SeeHints(exercise string, count int) {
	answer := l.Answers[exercise]
	answer.Hints = max(answer.Hints, count)
	l.Answers = with(l.Answers, exercise, answer)
}

// SeeSolution records that an exercise's solution was shown.
func (l *Lesson) SeeSolution(exercise string) {
	answer := l.Answers[exercise]
	answer.SolutionSeen = true
	l.Answers = with(l.Answers, exercise, answer)
}

// Skip records that the learner went on past an exercise. It does nothing
// to one that is solved, or that is already waiting to come back.
func (l *Lesson) Skip(exercise string, now time.Time) {
	answer := l.Answers[exercise]
	if answer.Solved || answer.Skips > 0 && !answer.Due(now) {
		return
	}
	answer.Skips++
	answer.Skipped = stamp(now)
	l.Answers = with(l.Answers, exercise, answer)
}

func (l *Lesson) settle(script *lessons.Lesson) {
	l.renew(script)
	l.Done = l.Done || l.Standing(script).Stage == Done
}

// stampAfter is never before the time that it replaces, which may be from a machine whose
// clock is ahead. So a merge prefers work to the earlier work that it was made from.
func stampAfter(earlier, now time.Time) time.Time {
	if stamp(now).Before(earlier) {
		return stamp(earlier.Add(time.Millisecond))
	}
	return stamp(now)
}

// stamp gives a time that is still equal to itself after being saved and read.
func stamp(now time.Time) time.Time { return now.UTC().Truncate(time.Millisecond) }

// with gives a copy of a map in which key has this value.
func with[V any](original map[string]V, key string, value V) map[string]V {
	changed := copyOf(original)
	changed[key] = value
	return changed
}
