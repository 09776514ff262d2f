package progress

import (
	"cmp"
	"fmt"

	"github.com/forthnum/forthnum/lessons"
)

// Holds reports whether the answer is solved, and the code that passed passes the exercise as it is now.
// A later draft makes no difference.
func (a Answer) Holds(e *lessons.Exercise) bool {
	return a.Solved && (a.passing() == "" || e.StillPasses(a.passing(), a.Fingerprint) || a.draftOverPass(e))
}

// draftOverPass reports whether the code is plainly not what passed. Version 1, which
// kept no times, let a later draft replace that code, and still called the answer solved.
func (a Answer) draftOverPass(e *lessons.Exercise) bool {
	if !a.Edited.IsZero() || a.Fingerprint != "" {
		return false
	}
	_, err := e.Load(a.Code)
	return err != nil
}

// Lapsed reports whether the answer passed once, but the exercise has changed and now fails it.
func (a Answer) Lapsed(e *lessons.Exercise) bool { return a.Solved && !a.Holds(e) }

// passing is the code that a solved answer passed with.
func (a Answer) passing() string { return cmp.Or(a.Passed, a.Code) }

// Lapses says how many answers no longer pass, or is "" if all do.
func (s Standing) Lapses() string {
	switch s.Lapsed {
	case 0:
		return ""
	case 1:
		return "1 answer no longer passes"
	}
	return fmt.Sprintf("%d answers no longer pass", s.Lapsed)
}

// renew gives each pass that holds its present fingerprint, and reports whether any lacked it.
func (l *Lesson) renew(script *lessons.Lesson) (changed bool) {
	for _, page := range script.Pages {
		if page.Exercise == nil {
			continue
		}
		answer := l.Answers[page.Exercise.Name]
		if !answer.Holds(page.Exercise) || answer.passing() == "" {
			continue
		}
		if now := page.Exercise.Fingerprint(answer.passing()); now != answer.Fingerprint {
			answer.Fingerprint, changed = now, true
			l.Answers = with(l.Answers, page.Exercise.Name, answer)
		}
	}
	return changed
}

// Renew saves which passes still hold in lessons that have changed, so that the next start need not judge them.
func (b *Background) Renew(scripts []*lessons.Lesson) {
	for _, script := range scripts {
		before := b.Progress().Lessons[script.Key()]
		after := before
		if b.Status().Err == nil && after.renew(script) {
			b.saver.Edit(edit{Key: script.Key(), Before: before, After: after, Unseen: true})
		}
	}
}
