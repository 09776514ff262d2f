package progress

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons"
)

const filePrefix, coursePrefix = "file:", "course:"

// FileKey is the key of a script that is played by itself, outside any course. It may have
// been made from a built-in lesson and still have that one's ID, so its path identifies it.
func FileKey(path string) (string, error) {
	full, err := filepath.Abs(path)
	return filePrefix + full, err
}

// Carry brings under a course's keys the work that was saved for its lessons under others.
func (s *Store) Carry(course *lessons.Syllabus) {
	s.copyFormer(course)
	for _, key := range slices.Sorted(maps.Keys(s.progress.Lessons)) {
		path, byPath := strings.CutPrefix(key, filePrefix)
		if !byPath {
			continue
		}
		script, found := scriptOnceAt(course, path, s.progress.Lessons[key])
		if found {
			s.Move(key, script.Key())
		}
	}
	for _, script := range course.Lessons {
		s.CarryRenamed(script.Key(), script)
	}
}

// scriptOnceAt finds the lesson whose file is at path. If no file is there now, the folder may have
// moved or the work been imported, so a lesson with the same file name will do if the work fits it.
func scriptOnceAt(course *lessons.Syllabus, path string, work Lesson) (*lessons.Lesson, bool) {
	_, err := os.Stat(path)
	if filepath.IsAbs(path) && !errors.Is(err, fs.ErrNotExist) {
		return course.At(path)
	}
	name := path[strings.LastIndexAny(path, `/\`)+1:]
	for _, script := range course.Lessons {
		if name != "" && course.File(script) == name && work.fits(script) {
			return script, true
		}
	}
	return nil, false
}

// fits reports whether the script has every exercise that was answered, or with no answers, the page that was open.
func (l Lesson) fits(script *lessons.Lesson) bool {
	answered, hasPage, hasQuestion := 0, false, false
	for i, page := range script.Pages {
		hasPage = hasPage || page.Title == l.PageTitle
		if page.Exercise != nil {
			_, found := l.Answers[page.Exercise.Name]
			answered += oneIf(found)
		}
		if page.Prediction != nil {
			_, found := l.Predictions[PredictionKey(script, i)]
			hasQuestion = hasQuestion || found
		}
	}
	if len(l.Answers) > 0 {
		return answered == len(l.Answers)
	}
	return hasPage || hasQuestion || l.PageTitle == "" && len(l.Predictions) == 0
}

// copyFormer starts unopened lessons from the work done while they or their course had another ID.
// That work also stays where it is, since another folder may have that ID still.
func (s *Store) copyFormer(course *lessons.Syllabus) {
	former := map[string]Lesson{}
	for _, script := range course.Lessons {
		if _, opened := s.progress.Lessons[script.Key()]; opened {
			continue
		}
		for _, key := range course.FormerKeys(script) {
			if work, found := s.progress.Lessons[key]; found {
				former[script.Key()] = work.Merge(former[script.Key()])
			}
		}
	}
	// The latest goes last, so that it is the one to go on with.
	byVisit := func(a, b string) int { return former[a].Visited.Compare(former[b].Visited) }
	for _, key := range slices.SortedFunc(maps.Keys(former), byVisit) {
		s.Update(key, func(l *Lesson) { *l = l.Merge(former[key]) })
	}
}
