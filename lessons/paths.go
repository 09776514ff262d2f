package lessons

import (
	"slices"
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

// The IDs on each path, in order.
const (
	firstHour = `tour stack cents picture minus price-tag`

	fullChapter = `cells doubles comments deciding loops base compiling workspace
		digit convert dpl punctuation refusing number
		hold digits sign unsigned signed print-doubles
		money dates time thousands fixed-point traps errata
		gforth figforth strongforth wfroth portable`
)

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
	for id := range strings.FieldsSeq(ids) {
		if at := indexOf(course, id); at >= 0 {
			picked = append(picked, course[at])
		}
	}
	return picked
}

func indexOf(lessons []*Lesson, id string) int {
	return slices.IndexFunc(lessons, func(l *Lesson) bool { return l.ID == id })
}
