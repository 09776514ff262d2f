package screens

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func TestAPagePlaysItsDivisionsInTurn(t *testing.T) {
	const page = "## One\nA.\n~~~machine\nrun: 12345. <# #S #> TYPE\ngo: after <#\npoint: overview\n~~~\n" +
		"~~~predict\nask: Held?\ngo: after #S\nvalue: held\n~~~\n"
	var divisions []int
	moving := func(a *App) { a.OpenLesson(scripted(t, page), "file:mine") }
	d := plain(t, moving).settle().enter("12345").shows("Right")
	for ; d.ticking; d.tick() {
		divisions = append(divisions, strings.Count(d.text(), " r "))
	}
	if divisions = slices.Compact(divisions); len(divisions) != 5 || !slices.IsSorted(divisions) {
		t.Errorf("the page showed %v divisions", divisions)
	}
	// A key does not wait, and without motion the rows arrive together.
	plain(t, moving).enter("12345").keys("right").shows("the end of this lesson")
	plain(t, playing(scripted(t, page))).enter("12345").shows("1 ÷ 10")
}

func TestTheFirstHourAsksAboutEveryPartOfTheMachine(t *testing.T) {
	var scripts string
	for _, lesson := range lessons.Paths(lessons.Course())[0].Lessons {
		scripts += lesson.Source
	}
	for asked := range strings.SplitSeq("value: stack,value: return,value: dpl,value: hld,value: held,20. HEX", ",") {
		if !strings.Contains(scripts, asked) {
			t.Errorf("no page has %q", asked)
		}
	}
}

func TestNoLessonNeedsAShell(t *testing.T) {
	for _, lesson := range lessons.Course() {
		if found := regexp.MustCompile("`forthnum[^`]*`|Ctrl\\+[TWN]").FindString(lesson.Source); found != "" {
			t.Errorf("%s names %s, which a browser lacks", lesson.ID, found)
		}
	}
}

func TestAWordFromAnExerciseCanBeUsedAtTheWorkbench(t *testing.T) {
	d := plain(t, (*App).OpenWorkbench)
	d.serve(screen.SaveProgress{Lesson: "punctuation", Change: func(saved *progress.Lesson) {
		saved.Answers = map[string]progress.Answer{"signed-reader": {Code: ": signed 0 0 BL WORD CONVERT DROP ;"}}
	}})
	d.enter("SIGNED 42 D.").shows("You wrote SIGNED in the lesson", "Enter runs both")
	d.keys("enter").shows("│42").enter("SIGNED 7 D.").shows("│7").enter("OTHER").lacks("You wrote")
}
