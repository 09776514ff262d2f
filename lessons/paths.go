package lessons

import (
	"embed"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// Path is an order of study. A lesson's number is its place in [Course], from 1, and never changes; its path says
// when to take it.
type Path struct {
	Title   string
	Goal    string // what the learner can do at its end, in a line
	Minutes int    // how long to allow for it; 0 if that is not estimated
	Lessons []*Lesson
}

// The course, in the order of study. Each lesson is course/ID.md, and a new one takes the next number.
const (
	firstHour = `tour:1 stack:2 cents:31 picture:32 minus:33 price-tag:34`

	fullChapter = `cells:3 doubles:4 comments:35 deciding:36 loops:37 base:5 compiling:38 workspace:6
		digit:7 convert:8 dpl:9 punctuation:10 refusing:11 number:12
		hold:13 digits:14 sign:15 unsigned:16 signed:17 print-doubles:18
		money:19 dates:20 time:21 thousands:22 fixed-point:23 traps:24 errata:25
		gforth:26 figforth:27 strongforth:28 wfroth:29 portable:30`
)

// listed gives the ID and the number of each lesson in such a list.
func listed(list string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for entry := range strings.FieldsSeq(list) {
			id, digits, _ := strings.Cut(entry, ":")
			if number, _ := strconv.Atoi(digits); !yield(id, number) {
				return
			}
		}
	}
}

//go:embed course/*.md
var scripts embed.FS

// Course is the lessons that come with forthnum, in the order of their numbers.
func Course() []*Lesson {
	const all = firstHour + " " + fullChapter
	course := make([]*Lesson, len(strings.Fields(all)))
	for id, number := range listed(all) {
		source, _ := scripts.ReadFile("course/" + id + ".md") // the tests check each of them
		lesson, _ := Parse(string(source))
		lesson.builtIn, course[number-1] = true, lesson
	}
	return course
}

// Paths arranges the lessons of [Course] as the first hour and then the full chapter, which builds on it.
// Each lesson is on one path.
func Paths(course []*Lesson) []Path {
	return []Path{
		{"A first hour", "From no Forth to a money picture of your own", 45, pick(course, firstHour)},
		{"The full chapter", "Every conversion word from the inside, in five Forths", 0, pick(course, fullChapter)},
	}
}

// Next is the lesson to take after the one with this ID. The end of one path leads to the start of the next.
// Nothing follows the last lesson, or one that is on no path.
func Next(course []*Lesson, id string) (*Lesson, bool) {
	return (&Syllabus{Lessons: course}).Next(id)
}

func pick(course []*Lesson, ids string) []*Lesson {
	var picked []*Lesson
	for id := range listed(ids) {
		if at := indexOf(course, id); at >= 0 {
			picked = append(picked, course[at])
		}
	}
	return picked
}

func indexOf(lessons []*Lesson, id string) int {
	return slices.IndexFunc(lessons, func(l *Lesson) bool { return l.ID == id })
}
