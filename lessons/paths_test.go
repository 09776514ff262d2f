package lessons

import (
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestFollowingNextVisitsEveryLessonOnceInTheOrderOfThePaths(t *testing.T) {
	course := Course()
	paths := Paths(course)
	want := slices.Concat(paths[0].Lessons, paths[1].Lessons)
	var visited []*Lesson
	for lesson, more := want[0], true; more && len(visited) <= len(course); lesson, more = Next(course, lesson.ID) {
		visited = append(visited, lesson)
	}
	if !slices.Equal(visited, want) || len(visited) != len(course) {
		t.Errorf("visited %d lessons; the paths have %d and the course %d", len(visited), len(want), len(course))
	}
	if next, found := Next(course, "my-own"); found {
		t.Errorf("%s follows a lesson that is on no path", next.ID)
	}
}

func TestALessonKeepsItsNumber(t *testing.T) {
	ids := strings.Fields(`tour stack cells doubles base workspace digit convert dpl punctuation
		refusing number hold digits sign unsigned signed print-doubles money dates
		time thousands fixed-point traps errata gforth figforth strongforth wfroth portable`)
	for i, id := range ids {
		lesson, found := Find(strconv.Itoa(i + 1))
		if !found || lesson.ID != id {
			t.Errorf("lesson %d is not %s", i+1, id)
		}
	}
}
