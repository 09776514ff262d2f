package progress

import (
	"maps"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons"
)

// keysOf is what resetting a course forgets. A built-in lesson belongs to the
// built-in course wherever else it is listed, and so does a lesson that was played from a file.
func (p Progress) keysOf(course *lessons.Syllabus) []string {
	var former []string
	for _, script := range course.Lessons {
		former = append(former, course.FormerKeys(script)...) // or else the work would be carried over again
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(p.Lessons)), func(key string) bool {
		if course.ID == "" {
			return strings.HasPrefix(key, coursePrefix)
		}
		return !strings.HasPrefix(key, coursePrefix+course.ID+"/") && !slices.Contains(former, key)
	})
}

func (p Progress) without(keys []string) Progress {
	p.Lessons = copyOf(p.Lessons)
	for _, key := range keys {
		delete(p.Lessons, key)
	}
	if slices.Contains(keys, p.Last) {
		p.Last = ""
	}
	if len(p.Lessons) == 0 && len(keys) > 0 {
		p.Learner = "" // the machine may be passing to someone else
	}
	return p
}

// ResetCourse forgets the work on one course, and reports whether there was any.
// The old progress is kept in another file, which a later message names.
func (b *Background) ResetCourse(course *lessons.Syllabus) (had bool, err error) {
	keys := b.Progress().keysOf(course)
	if len(keys) == 0 {
		return false, b.Status().Err // a file that cannot be read may hold some
	}
	return true, b.reset(edit{Forget: keys})
}
