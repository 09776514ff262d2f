package lessons

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Syllabus is a course: the built-in one, or a teacher's folder. docs/courses.md describes a folder.
type Syllabus struct {
	ID, Title string // the built-in course has the ID ""
	// Lessons are by number, which in a folder is also the order of study.
	Lessons []*Lesson

	goal     string
	dir      string
	files    map[*Lesson]string
	manifest string // its text, or "" if the folder has none
	remarks  []string
}

// BuiltIn is the course that comes with forthnum.
func BuiltIn() *Syllabus { return &Syllabus{Title: "The course", Lessons: Course()} }

// Key names the lesson in saved progress. It is the ID, except for a lesson that was read as part of a folder.
func (l *Lesson) Key() string { return cmp.Or(l.key, l.ID) }

func courseKey(course, lesson string) string { return "course:" + course + "/" + lesson }

// Key names one of the course's lessons in saved progress: "course:COURSE/LESSON" by their IDs,
// or the plain ID for a built-in lesson.
func (s *Syllabus) Key(l *Lesson) string { return l.Key() }

// File is the name of a lesson's file in the folder, or "" for a built-in lesson.
func (s *Syllabus) File(l *Lesson) string { return s.files[l] }

// Dir is the folder as it was named, or "" for the built-in course.
func (s *Syllabus) Dir() string { return s.dir }

// Remarks tells the author of things in the folder that may be slips, but are no faults.
func (s *Syllabus) Remarks() []string { return s.remarks }

// Find is the lesson with this ID, in either case, or else with this number.
func (s *Syllabus) Find(id string) (*Lesson, bool) {
	for _, lesson := range s.Lessons {
		if strings.EqualFold(lesson.ID, id) {
			return lesson, true
		}
	}
	for i, lesson := range s.Lessons {
		if strconv.Itoa(i+1) == id {
			return lesson, true
		}
	}
	return nil, false
}

// At is the lesson whose file is at path, however that is spelled.
func (s *Syllabus) At(path string) (*Lesson, bool) {
	wanted, err := os.Stat(path)
	if err != nil {
		return nil, false
	}
	for lesson, name := range s.files {
		file, err := os.Stat(filepath.Join(s.dir, name))
		if err == nil && os.SameFile(file, wanted) {
			return lesson, true
		}
	}
	return nil, false
}

// PartOf is the heading that a lesson is listed under, or "" if it brings none.
// A built-in lesson does not bring its own into a folder.
func (s *Syllabus) PartOf(l *Lesson) string {
	if s.dir != "" && s.File(l) == "" {
		return ""
	}
	return l.Part
}

// Paths gives the order of study. A folder is one path.
func (s *Syllabus) Paths() []Path {
	if s.dir == "" {
		return Paths(s.Lessons)
	}
	return []Path{{Title: s.Title, Goal: s.goal, Lessons: s.Lessons}}
}

// Next is the lesson to take after the one with this key. Nothing follows the last, or one of another course.
func (s *Syllabus) Next(key string) (*Lesson, bool) {
	var order []*Lesson
	for _, path := range s.Paths() {
		order = append(order, path.Lessons...)
	}
	at := slices.IndexFunc(order, func(l *Lesson) bool { return l.Key() == key })
	if at < 0 || at == len(order)-1 {
		return nil, false
	}
	return order[at+1], true
}
