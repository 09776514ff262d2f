package home

import (
	"cmp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
)

// entry is a row that can be chosen: a lesson, or else a word's help page.
type entry struct {
	lesson *lessons.Lesson
	word   engine.Word
	// path is set on the first lesson of a path.
	path *lessons.Path
	// group is the heading that the row stands under.
	group string
}

// courseEntries lists the lessons in the order of study.
func courseEntries(course *lessons.Syllabus) []entry {
	var entries []entry
	for _, path := range course.Paths() {
		part := ""
		for i, lesson := range path.Lessons {
			part = cmp.Or(course.PartOf(lesson), part)
			e := entry{lesson: lesson, group: part}
			if i == 0 {
				e.path = &path
			}
			if e.group == path.Title {
				e.group = ""
			}
			entries = append(entries, e)
		}
	}
	return entries
}

// search finds lessons and words, the best first. It compares plainly, because
// Forth names such as . and # would match anything fuzzily.
func search(term string, order []*lessons.Lesson, dictionary *engine.Run) []entry {
	teaching, order := split(order, func(l *lessons.Lesson) bool { return hasWord(l.Words, term) })
	named, _ := dictionary.Lookup(term)
	var using []*lessons.Lesson
	if len(teaching) == 0 && len(named) > 0 {
		using, order = split(order, func(l *lessons.Lesson) bool { return hasWord(wordsUsed(l), term) })
	}
	titled, _ := split(order, func(l *lessons.Lesson) bool { return contains(searchText(l), term) })

	in := " in " + dictionary.Program().Dialect.Title()
	return slices.Concat(
		lessonEntries("Lessons that teach it", teaching),
		wordEntries("Its help page"+in, named),
		lessonEntries("Lessons that use it", using),
		lessonEntries("Lessons that match", titled),
		wordEntries("Words that match"+in, wordsLike(term, dictionary)),
	)
}

func split[T any](all []T, wanted func(T) bool) (matching, rest []T) {
	for _, item := range all {
		if wanted(item) {
			matching = append(matching, item)
		} else {
			rest = append(rest, item)
		}
	}
	return matching, rest
}

func hasWord(words []string, term string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(word, term) })
}

func contains(text, term string) bool {
	return strings.Contains(strings.ToLower(text), strings.ToLower(term))
}

func searchText(l *lessons.Lesson) string {
	return strings.Join(append([]string{l.ID, l.Title, l.Part}, l.Words...), " ")
}

// wordsUsed is the Forth in a lesson's prose and solutions.
func wordsUsed(l *lessons.Lesson) []string {
	var words []string
	for _, page := range l.Pages {
		for _, paragraph := range page.Text {
			for _, span := range paragraph.Spans {
				if span.Code || paragraph.Verbatim {
					words = append(words, strings.Fields(span.Text)...)
				}
			}
		}
		if page.Exercise != nil {
			words = append(words, strings.Fields(page.Exercise.Solution)...)
		}
	}
	return words
}

// wordsLike gives the words with term as part of their name, and then those with it in their summary.
func wordsLike(term string, dictionary *engine.Run) []engine.Word {
	const shortestInProse = 4
	_, others := split(dictionary.Words(), func(w engine.Word) bool { return strings.EqualFold(w.Name, term) })
	found, others := split(others, func(w engine.Word) bool { return contains(w.Name, term) })
	if len(term) < shortestInProse {
		return found
	}
	described, _ := split(others, func(w engine.Word) bool { return contains(w.Summary, term) })
	return append(found, described...)
}

func lessonEntries(group string, found []*lessons.Lesson) []entry {
	var entries []entry
	for _, lesson := range found {
		entries = append(entries, entry{lesson: lesson, group: group})
	}
	return entries
}

// wordEntries gives one entry to each name, since a help page shows every version of a word.
func wordEntries(group string, found []engine.Word) []entry {
	var entries []entry
	listed := map[string]bool{}
	for _, word := range found {
		if !listed[word.Name] {
			entries = append(entries, entry{word: word, group: group})
		}
		listed[word.Name] = true
	}
	return entries
}
