package progress

import "github.com/forthnum/forthnum/lessons"

// Renamed is the work with each renamed exercise's answer under its new name too, unless that has one already.
func (l Lesson) Renamed(script *lessons.Lesson) Lesson {
	for _, page := range script.Pages {
		if page.Exercise == nil {
			continue
		}
		for _, old := range page.Exercise.Was {
			name := page.Exercise.Name
			if answer, found := l.Answers[old]; found && l.Answers[name].Code == "" {
				l.keep(name, answer, l.Displaced[old])
			}
		}
	}
	return l
}

// CarryRenamed saves what [Lesson.Renamed] gives for the work under a key.
func (s *Store) CarryRenamed(key string, script *lessons.Lesson) {
	before := s.progress.Lessons[key]
	if after := before.Renamed(script); len(newAnswers(before, after)) > 0 {
		s.edit(func(Progress) edit { return edit{Key: key, Before: before, After: after, Unseen: true} })
	}
}
