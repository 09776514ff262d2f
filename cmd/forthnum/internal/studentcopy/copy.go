// Package studentcopy makes the copy of a teacher's course that is given to students.
package studentcopy

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
)

// Copy is a students' copy that has not been written yet.
type Copy struct {
	// Leaks are the places that give a withheld solution away, and Warnings those that may. Each starts FILE:LINE.
	Leaks, Warnings []string

	course *lessons.Syllabus
	files  map[string]string // the text of each, by its name
}

// Make copies the manifest and the lessons, and nothing else. The error gives a lesson's fault as FILE:LINE.
func Make(course *lessons.Syllabus) (*Copy, error) {
	c := &Copy{course: course, files: map[string]string{lessons.ManifestName: withoutComments(course.Manifest())}}
	own := slices.DeleteFunc(slices.Clone(course.Lessons), func(l *lessons.Lesson) bool { return course.File(l) == "" })
	for _, lesson := range own {
		name := course.File(lesson)
		script, err := lesson.ForStudents()
		if fault, found := errors.AsType[lessons.Fault](err); found {
			err = errors.New(c.at(name, fault.Line) + fault.Message)
		}
		if err != nil {
			return nil, err
		}
		c.files[name] = script
		c.inspect(name, lesson.Given(), own)
	}
	c.inspect(lessons.ManifestName, c.files[lessons.ManifestName], own)
	c.inspectBuiltIn(own)
	return c, nil
}

// withoutComments drops the teacher's notes from a manifest.
func withoutComments(manifest string) string {
	var kept strings.Builder
	for line := range strings.Lines(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(manifest)) {
		if !strings.HasPrefix(strings.TrimSpace(line), "#") {
			kept.WriteString(line)
		}
	}
	return kept.String()
}

func (c *Copy) path(name string) string { return text.Visible(filepath.Join(c.course.Dir(), name)) }

func (c *Copy) at(name string, line int) string { return fmt.Sprintf("%s:%d: ", c.path(name), line) }

// inspect looks in what students get of one file for the secrets of every lesson.
func (c *Copy) inspect(name, given string, own []*lessons.Lesson) {
	for _, owner := range own {
		for _, leak := range owner.LeaksIn(given) {
			message := leak.Message
			if c.course.File(owner) != name {
				message += " in " + text.Visible(c.course.File(owner))
			}
			if leak.Whole {
				c.Leaks = append(c.Leaks, c.at(name, leak.Line)+message)
			} else {
				c.Warnings = append(c.Warnings, c.at(name, leak.Line)+"warning: "+message)
			}
		}
	}
	for i, line := range strings.Split(given, "\n") {
		if strings.Contains(line, "<!--") {
			c.Warnings = append(c.Warnings, c.at(name, i+1)+"warning: students will see this comment")
		}
	}
}

// inspectBuiltIn finds withheld solutions that come with forthnum, as in a lesson made from one of its own.
func (c *Copy) inspectBuiltIn(own []*lessons.Lesson) {
	for _, builtIn := range lessons.Course() {
		for _, owner := range own {
			if slices.ContainsFunc(owner.LeaksIn(builtIn.Source), func(leak lessons.Leak) bool { return leak.Whole }) {
				c.Warnings = append(c.Warnings, fmt.Sprintf("%s: warning: a solution that it withholds is also in "+
					"the built-in lesson %s, which every student has", c.path(c.course.File(owner)), builtIn.ID))
			}
		}
	}
}
