package progress

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/forthnum/forthnum/engine/text"
)

// clash is a question that two exports answer differently, where a merge would put theirs in place of one's own.
type clash struct {
	lesson, question string
	isExercise       bool
	own, theirs      string
}

func (e Export) clashesWith(own Export) []clash {
	var clashes []clash
	merged := own.Progress.merge(e.Progress.portableTo(own.Progress))
	for _, key := range slices.Sorted(maps.Keys(own.Progress.Lessons)) {
		was, is := own.Progress.Lessons[key], merged.Lessons[key]
		for _, name := range slices.Sorted(maps.Keys(was.Answers)) {
			clashes = append(clashes, clash{key, name, true, was.Answers[name].Code, is.Answers[name].Code})
		}
		for _, name := range slices.Sorted(maps.Keys(was.Predictions)) {
			clashes = append(clashes, clash{key, name, false, was.Predictions[name].Given, is.Predictions[name].Given})
		}
	}
	return slices.DeleteFunc(clashes, func(c clash) bool {
		return strings.TrimSpace(c.own) == "" || strings.TrimSpace(c.own) == strings.TrimSpace(c.theirs)
	})
}

// Replaces tells of each answer in own that importing e would replace, in lines that are safe to show.
func (e Export) Replaces(own Export) []string {
	const longest = 60
	var lines []string
	for _, c := range e.clashesWith(own) {
		quoted := func(answer string) string {
			return text.QuoteWithin(strings.Join(strings.Fields(answer), " "), longest)
		}
		lines = append(lines, text.Visible("  "+lessonName(c.lesson)+": "+c.question),
			"    yours:      "+quoted(c.own), "    the file's: "+quoted(c.theirs))
	}
	return lines
}

// Beside is e changed so that importing it replaces no answer in own. Those of its
// answers that would have done so are kept as [Lesson.Displaced].
func (e Export) Beside(own Export) Export {
	clashes := e.clashesWith(own)
	e.Progress = e.Progress.portableTo(own.Progress)
	for _, c := range clashes {
		lesson, mine := e.Progress.Lessons[c.lesson].clone(), own.Progress.Lessons[c.lesson]
		lesson.Displaced[c.question] = append(lesson.Displaced[c.question], c.theirs)
		if c.isExercise {
			theirs := lesson.Answers[c.question]
			lesson.Displaced[c.question] = append(lesson.Displaced[c.question], theirs.Passed)
			if e.Name != "" && own.Name != "" && !SameName(e.Name, own.Name) {
				theirs.Solved = false // a classmate's pass is not one's own
			}
			lesson.Answers[c.question] = mine.Answers[c.question].withPassOf(theirs)
		} else {
			lesson.Predictions[c.question] = mine.Predictions[c.question]
		}
		e.Progress.Lessons = with(e.Progress.Lessons, c.lesson, lesson)
	}
	for _, c := range own.clashesWith(e) {
		if !c.isExercise { // its first answer was the later, and a merge would drop that
			lesson := e.Progress.Lessons[c.lesson].clone()
			lesson.Displaced[c.question] = append(lesson.Displaced[c.question], c.own)
			e.Progress.Lessons = with(e.Progress.Lessons, c.lesson, lesson)
		}
	}
	return e
}

// Over is e with the predictions that importing it would replace in own kept as [Lesson.Displaced], as code is.
func (e Export) Over(own Export) Export {
	clashes := e.clashesWith(own)
	e.Progress = e.Progress.portableTo(own.Progress)
	for _, c := range clashes {
		lesson := e.Progress.Lessons[c.lesson].clone()
		lesson.Displaced[c.question] = append(lesson.Displaced[c.question], c.own)
		e.Progress.Lessons = with(e.Progress.Lessons, c.lesson, lesson)
	}
	return e
}

// withPassOf makes an unsolved answer a later draft over the other's pass. Either way it is the later of the two.
func (a Answer) withPassOf(other Answer) Answer {
	if !a.Solved && other.Solved {
		a.Solved, a.Passed, a.Fingerprint = true, cmp.Or(other.Passed, other.Code), other.Fingerprint
	}
	a.Edited = stampAfter(other.Edited.Add(time.Millisecond), a.Edited)
	return a
}
