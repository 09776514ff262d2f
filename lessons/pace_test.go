package lessons

import (
	"strings"
	"testing"
	"time"
)

// The allowances for a newcomer, which docs/teaching.md explains.
const (
	wordsAMinute    = 150
	lookingTime     = 10 * time.Second // at the machine, on each page
	predictionTime  = 30 * time.Second
	exerciseTime    = time.Minute
	solutionPerWord = 10 * time.Second
)

// studyTime estimates a page for a learner who reads all its prose, hints included, and does its task.
func studyTime(page *Page) time.Duration {
	total := lookingTime
	for _, paragraph := range proseOf(page) {
		words := len(strings.Fields(paragraph.String()))
		total += time.Duration(words) * time.Minute / wordsAMinute
	}
	if page.Prediction != nil {
		total += predictionTime
	}
	if page.Exercise != nil {
		toWrite := len(codeTokens(page.Exercise.Solution))
		total += exerciseTime + time.Duration(toWrite)*solutionPerWord
	}
	return total
}

func firstHourPages() []*Page {
	var pages []*Page
	for _, lesson := range Paths(Course())[0].Lessons {
		for i := range lesson.Pages {
			pages = append(pages, &lesson.Pages[i])
		}
	}
	return pages
}

func TestTheFirstHourTakesAtMost45Minutes(t *testing.T) {
	path := Paths(Course())[0]
	var total time.Duration
	for _, lesson := range path.Lessons {
		var inLesson time.Duration
		for i := range lesson.Pages {
			inLesson += studyTime(&lesson.Pages[i])
		}
		t.Logf("%s: %.1f minutes", lesson.ID, inLesson.Minutes())
		total += inLesson
	}
	if total.Minutes() > float64(path.Minutes) || path.Minutes > 45 {
		t.Errorf("it takes %.1f minutes, and promises %d", total.Minutes(), path.Minutes)
	}
}

func TestTheFirstHourHasATaskAtLeastEveryOtherPage(t *testing.T) {
	justRead := false
	for _, page := range firstHourPages() {
		onlyReading := page.Prediction == nil && page.Exercise == nil
		if onlyReading && justRead {
			t.Errorf("%q is the second page running with nothing to do", page.Title)
		}
		justRead = onlyReading
	}
}

func TestTheFirstHourEndsWithMoneyInAnEmptyEditor(t *testing.T) {
	var last *Exercise
	for _, page := range firstHourPages() {
		if page.Exercise != nil {
			last = page.Exercise
		}
	}
	if last.Start != "" {
		t.Errorf("the editor starts with %q", last.Start)
	}
	const answer = `: .PRICE SWAP OVER DABS <# # # 46 HOLD #S 36 HOLD ROT SIGN #> TYPE ;`
	if !passes(last, answer) {
		t.Errorf("a money picture that is not the solution's fails")
	}
	for _, slip := range [][2]string{{"ROT SIGN", "ROT DROP"}, {"DABS", ""}, {"# # 46", "# 46"}} {
		if passes(last, strings.Replace(answer, slip[0], slip[1], 1)) {
			t.Errorf("it passes with %q in place of %q", slip[1], slip[0])
		}
	}
}
