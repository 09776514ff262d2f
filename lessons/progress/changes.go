package progress

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
)

// Summary counts what the export holds, in part of a sentence.
func (e Export) Summary() string {
	var answers, predictions int
	for _, lesson := range e.Progress.Lessons {
		answers += len(newAnswers(Lesson{}, lesson))
		for _, p := range lesson.Predictions {
			predictions += oneIf(p.Given != "")
		}
	}
	return fmt.Sprintf("%s and %s in %s, and %s",
		text.Count(answers, "answer"), text.Count(predictions, "prediction"),
		text.Count(len(e.Progress.Lessons), "lesson"),
		text.Count(newResults(Record{}, e.Practice), "practice result"))
}

// News is what a merge added to a learner's work.
type News struct {
	// Lines tell the learner of it, and are safe to show. There are none if nothing changed.
	Lines []string
	// Changes is the first of those, which say only what differs in each lesson and in practice.
	Changes []string
	// Answers counts those that are new or changed.
	Answers int
}

// Since is what e has that before, which was merged into it, did not.
func (e Export) Since(before Export) News {
	var news News
	var rows, kept []string
	for _, change := range changedLessons(before, e) {
		news.Answers += len(change.answers)
		rows = append(rows, "  "+change.lesson+": "+strings.Join(change.parts(), "; "))
		for _, exercise := range change.displaced {
			kept = append(kept, "  "+change.lesson+": "+exercise)
		}
	}
	if results := newResults(before.Practice, e.Practice); results > 0 {
		rows = append(rows, "  practice: "+text.Count(results, "result"))
	} else if !maps.Equal(before.Practice.Reviews, e.Practice.Reviews) {
		rows = append(rows, "  practice: when questions are due")
	}
	changes := len(rows)
	if len(kept) > 0 {
		rows = append(rows, "These exercises have different code in the two places. Both are kept, and exported.",
			"Ctrl+R on the exercise's page brings back the other:")
	}
	for _, row := range slices.Concat(rows, kept) {
		news.Lines = append(news.Lines, text.Visible(row))
	}
	news.Changes = news.Lines[:changes:changes]
	return news
}

// lessonChange is what a merge did to one lesson.
type lessonChange struct {
	lesson                        string
	answers, displaced            []string // the names of exercises
	predictions, otherPredictions int
	help, place                   bool
}

func lessonName(key string) string {
	return text.Visible(strings.TrimPrefix(strings.TrimPrefix(key, coursePrefix), filePrefix))
}

func changedLessons(before, after Export) []lessonChange {
	var changes []lessonChange
	for _, key := range slices.Sorted(maps.Keys(after.Progress.Lessons)) {
		old, now := before.Progress.Lessons[key], after.Progress.Lessons[key]
		change := lessonChange{
			lesson:  lessonName(key),
			answers: newAnswers(old, now), displaced: newlyDisplaced(old, now), predictions: newPredictions(old, now),
			place: old.Page != now.Page || old.Read != now.Read || old.Done != now.Done,
		}
		for name := range now.Predictions {
			change.otherPredictions += oneIf(!slices.Equal(old.Displaced[name], now.Displaced[name]))
		}
		for name, is := range now.Answers {
			was := old.Answers[name]
			helped := was.Hints != is.Hints || was.SolutionSeen != is.SolutionSeen
			change.help = change.help || helped || was.Skips != is.Skips
		}
		if len(change.parts()) > 0 {
			changes = append(changes, change)
		}
	}
	return changes
}

func (c lessonChange) parts() []string {
	var parts []string
	add := func(changed bool, part string) {
		if changed {
			parts = append(parts, part)
		}
	}
	add(len(c.answers) > 0, text.Count(len(c.answers), "answer")+" ("+strings.Join(c.answers, ", ")+")")
	add(len(c.answers) == 0 && len(c.displaced) > 0, "a second version of an answer")
	add(c.predictions > 0, text.Count(c.predictions, "prediction"))
	add(c.otherPredictions > 0, text.Count(c.otherPredictions, "differing prediction")+", kept aside")
	add(c.help, "help used or exercises skipped")
	add(c.place, "how far you have got")
	return parts
}

func newAnswers(old, now Lesson) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(now.Answers)), func(name string) bool {
		was, is := old.Answers[name], now.Answers[name]
		return was.Code == is.Code && was.Passed == is.Passed && was.Solved == is.Solved
	})
}

func newlyDisplaced(old, now Lesson) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(now.Displaced)), func(name string) bool {
		_, isExercise := now.Answers[name]
		return !isExercise || slices.Equal(old.Displaced[name], now.Displaced[name])
	})
}

func newPredictions(old, now Lesson) int {
	changed := 0
	for key, p := range now.Predictions {
		if p != old.Predictions[key] {
			changed++
		}
	}
	return changed
}

func newResults(old, now Record) int {
	added := 0
	for topic, results := range now.Results {
		for _, result := range results {
			if !slices.Contains(old.Results[topic], result) {
				added++
			}
		}
	}
	return added
}
