package cli

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

// exportReport says what the file holds, given the work of this machine.
func exportReport(path string, own, written progress.Export) string {
	var answers, predictions int
	for _, lesson := range written.Progress.Lessons {
		answers += len(newAnswers(progress.Lesson{}, lesson))
		predictions += newPredictions(progress.Lesson{}, lesson)
	}
	report := fmt.Sprintf("Wrote %s%s: %s and %s in %s, and %s.\n", text.Visible(path), whose(written.Name),
		count(answers, "answer"), count(predictions, "prediction"), count(len(written.Progress.Lessons), "lesson"),
		count(newResults(progress.Record{}, written.Practice), "practice result"))
	switch {
	case len(written.Progress.Lessons) == 0 && written.Practice.Empty():
		report += "No work is saved on this machine yet.\n"
	case slices.ContainsFunc(changedLessons(own, written), func(c lessonChange) bool { return len(c.answers) > 0 }):
		report += "The file held answers that this machine lacks, and keeps them. " +
			"forthnum progress import brings them here.\n"
	}
	if written.Name == "" {
		report += "It has no name in it. To hand it in, add --name 'Your Name'.\n"
	}
	return report
}

func whose(name string) string {
	if name == "" {
		return ""
	}
	return " (" + text.Visible(name) + ")"
}

func importReport(path, name string, before, after progress.Export) string {
	var rows, kept []string
	for _, change := range changedLessons(before, after) {
		rows = append(rows, "  "+change.lesson+": "+strings.Join(change.parts(), "; "))
		for _, exercise := range change.displaced {
			kept = append(kept, "  "+change.lesson+": "+exercise)
		}
	}
	if results := newResults(before.Practice, after.Practice); results > 0 {
		rows = append(rows, "  practice: "+count(results, "result"))
	} else if !maps.Equal(before.Practice.Reviews, after.Practice.Reviews) {
		rows = append(rows, "  practice: when questions are due")
	}
	if len(rows) == 0 {
		return fmt.Sprintf("Nothing changed: this machine already has all the work in %s%s.\n", path, whose(name))
	}
	rows = slices.Insert(rows, 0, fmt.Sprintf("Imported %s%s. New here:", path, whose(name)))
	if len(kept) > 0 {
		rows = append(rows, "These exercises had different code in the two places, and both are kept.",
			"Ctrl+R on the exercise's page brings back the other:")
	}
	return text.VisibleLines(strings.Join(slices.Concat(rows, kept), "\n")) + "\n"
}

// lessonChange is what a merge did to one lesson.
type lessonChange struct {
	lesson             string
	answers, displaced []string // the names of exercises
	predictions        int
	help, place        bool
}

func changedLessons(before, after progress.Export) []lessonChange {
	var changes []lessonChange
	for _, key := range slices.Sorted(maps.Keys(after.Progress.Lessons)) {
		old, now := before.Progress.Lessons[key], after.Progress.Lessons[key]
		change := lessonChange{
			lesson:  text.Visible(strings.TrimPrefix(strings.TrimPrefix(key, "course:"), "file:")),
			answers: newAnswers(old, now), displaced: newlyDisplaced(old, now), predictions: newPredictions(old, now),
			place: old.Page != now.Page || old.Read != now.Read || old.Done != now.Done,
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
	add(len(c.answers) > 0, count(len(c.answers), "answer")+" ("+strings.Join(c.answers, ", ")+")")
	add(len(c.answers) == 0 && len(c.displaced) > 0, "other code")
	add(c.predictions > 0, count(c.predictions, "prediction"))
	add(c.help, "help used or exercises skipped")
	add(c.place, "how far you have got")
	return parts
}

func newAnswers(old, now progress.Lesson) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(now.Answers)), func(name string) bool {
		was, is := old.Answers[name], now.Answers[name]
		return was.Code == is.Code && was.Passed == is.Passed && was.Solved == is.Solved
	})
}

func newlyDisplaced(old, now progress.Lesson) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(now.Displaced)), func(name string) bool {
		return slices.Equal(old.Displaced[name], now.Displaced[name])
	})
}

func newPredictions(old, now progress.Lesson) int {
	changed := 0
	for key, p := range now.Predictions {
		if p != old.Predictions[key] {
			changed++
		}
	}
	return changed
}

func newResults(old, now progress.Record) int {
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
