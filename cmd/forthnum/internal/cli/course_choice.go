package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// study is what a command needs if it uses a course, saved progress or a screen.
type study struct {
	*invocation
	chosenCourse *lessons.Syllabus // once it has been read
	warned       []string          // of saved progress
}

// syllabus is the course that --course names, or else the built-in one. Its lessons are parsed, but not checked.
func (c *study) syllabus() (*lessons.Syllabus, error) {
	if c.chosenCourse != nil {
		return c.chosenCourse, nil
	}
	if c.flags.courseDir == "" {
		c.chosenCourse = lessons.BuiltIn()
		return c.chosenCourse, nil
	}
	course, err := lessons.ReadSyllabus(c.flags.courseDir)
	if c.chosenCourse = course; err == nil {
		c.tellLeftOut(course)
	}
	return course, err
}

// tellLeftOut passes on the remarks about files that were plainly meant as part of a course. check gives them all.
func (c *study) tellLeftOut(course *lessons.Syllabus) {
	for _, remark := range course.Remarks() {
		if file, _, _ := strings.Cut(remark, ": "); strings.HasSuffix(strings.ToLower(file), ".txt") {
			c.tell("", remark)
		}
	}
}

// studied is [study.syllabus] for a command that uses saved progress, which it first carries over to the course.
func (c *study) studied() (*lessons.Syllabus, error) {
	course, err := c.syllabus()
	if err == nil && course.Dir() != "" && !c.flags.present {
		store := progress.Open()
		store.Carry(course)
		c.warnOfStore(store)
	}
	return course, err
}

// checkOwn runs those of the scripts that lie in the course's folder, and tells of each fault.
func (c *study) checkOwn(course *lessons.Syllabus, scripts ...*lessons.Lesson) error {
	faults := 0
	for _, lesson := range scripts {
		if course.File(lesson) != "" {
			path := pathOf(course, lesson)
			faults += c.tellFaults(path, c.faultsInPlay(path, lesson))
		}
	}
	if faults > 0 {
		return faultyCourse(course, faults)
	}
	return nil
}

func faultyCourse(course *lessons.Syllabus, faults int) error {
	return fmt.Errorf("the course in %s has %s", course.Dir(), text.Count(faults, "fault"))
}

func pathOf(course *lessons.Syllabus, lesson *lessons.Lesson) string {
	return filepath.Join(course.Dir(), course.File(lesson))
}

// findLesson takes an ID, a number or a script's file, and gives a checked lesson with the key of its progress.
func (c *study) findLesson(name string) (*lessons.Lesson, string, error) {
	course, err := c.syllabus()
	if err != nil {
		return nil, "", err
	}
	lesson, found := course.Find(name)
	if !found {
		lesson, found = course.At(name)
	}
	if found {
		return lesson, lesson.Key(), c.checkOwn(course, lesson)
	}
	info, err := os.Stat(name)
	if err != nil && !strings.ContainsAny(name, `./\`) {
		return nil, "", noSuchLesson(course, name)
	}
	if err == nil && info.IsDir() {
		return nil, "", usagef("%s is a folder; to open it as a course: forthnum --course %[1]s", name)
	}
	lesson, key, err := c.lessonInFile(name)
	if err == nil && !c.flags.present {
		store := progress.Open()
		store.Claim(key)
		store.CarryRenamed(key, lesson)
		c.warnOfStore(store)
	}
	return lesson, key, err
}

// lessonInFile gives a script the key that it has in its folder's course, if that folder is known to be one:
// it has a manifest, or has been studied with --course.
func (c *study) lessonInFile(name string) (*lessons.Lesson, string, error) {
	script, err := c.loadScript(name)
	if err != nil {
		return nil, "", err
	}
	key, err := progress.FileKey(name)
	course, faults := lessons.SurveySyllabus(filepath.Dir(name))
	if err != nil || course == nil {
		return script, key, err
	}
	lesson, found := course.At(name)
	if !found || !course.HasManifest() && !c.hasStudied(course) {
		return script, key, nil
	}
	// A fault in another lesson does not stop this one, which then leads nowhere.
	sound := len(faults) == 0 && !slices.ContainsFunc(course.Lessons, func(other *lessons.Lesson) bool {
		return c.interactive() && course.File(other) != "" && len(other.Check()) > 0
	})
	if sound && c.flags.courseDir == "" {
		c.chosenCourse = course
	}
	return lesson, lesson.Key(), nil
}

func (c *study) hasStudied(course *lessons.Syllabus) bool {
	if c.flags.present {
		return false
	}
	saved := c.openProgress().Progress()
	return slices.ContainsFunc(course.Lessons, func(lesson *lessons.Lesson) bool {
		_, found := saved.Lessons[lesson.Key()]
		return found
	})
}

func noSuchLesson(course *lessons.Syllabus, id string) error {
	const enough = 3
	var near []string
	for _, lesson := range course.Lessons {
		start := strings.ToLower(id[:min(len(id), enough)])
		if strings.HasPrefix(lesson.ID, start) || slices.Contains(lesson.Words, strings.ToUpper(id)) {
			near = append(near, lesson.ID)
		}
	}
	where := ""
	if course.Dir() != "" {
		where = " in " + course.Dir()
	}
	if len(near) > 0 && len(near) <= enough {
		return usagef("there is no lesson %q%s; did you mean %s?", id, where, strings.Join(near, " or "))
	}
	return usagef("there is no lesson %q%s; forthnum lessons%s lists them", id, where, courseOption(course))
}

// courseOption is what a suggested command needs in order to find the course.
func courseOption(course *lessons.Syllabus) string {
	if course.Dir() == "" {
		return ""
	}
	return " --course " + asArgument(course.Dir())
}

func asArgument(path string) string {
	if strings.ContainsAny(path, " '&();") {
		return `"` + path + `"`
	}
	return path
}

// offered is the lessons that completion suggests. It keeps quiet about a faulty course.
func (c *study) offered() []*lessons.Lesson {
	if c.flags.courseDir == "" {
		return lessons.Course()
	}
	course, err := lessons.ReadSyllabus(c.flags.courseDir)
	if err != nil {
		return nil
	}
	return course.Lessons
}
