package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui"
)

type checkCommand struct{ *invocation }

func (c checkCommand) check() *cobra.Command {
	return &cobra.Command{
		Use:   "check FILE|DIR...",
		Short: "Run every stop, stated value and solution of lesson scripts or a course",
		Example: "  forthnum lessons --source hold > mine.md\n  forthnum check mine.md\n" +
			"  forthnum check forth-101",
		Args: func(cmd *cobra.Command, args []string) error {
			if c.flags.courseDir != "" {
				return nil
			}
			return between(1, manyFiles, "the files to check")(cmd, args)
		},
		PreRun: c.heeds(asciiFlag, courseFlag),
		RunE: c.action(func(args []string) error {
			var last error
			note := func(err error) {
				if err != nil && last != nil {
					c.tell("", last.Error())
				}
				last = cmp.Or(err, last)
			}
			if c.flags.courseDir != "" && !slices.Contains(args, c.flags.courseDir) {
				note(c.checkCourse(c.flags.courseDir))
			}
			for _, name := range args {
				note(c.checkPath(name))
			}
			return last
		}),
	}
}

func (c checkCommand) checkPath(name string) error {
	info, err := os.Stat(name)
	switch {
	case err == nil && info.IsDir():
		return c.checkCourse(name)
	case err == nil && filepath.Base(name) == lessons.ManifestName:
		return c.checkCourse(filepath.Dir(name))
	}
	lesson, err := c.readScript(name, faultsForAuthor)
	if err == nil {
		c.approve(name, lesson)
	}
	return err
}

// checkCourse goes on after a fault, so that the author hears of them all.
func (c checkCommand) checkCourse(dir string) error {
	course, flaws := lessons.SurveySyllabus(dir)
	if course == nil {
		return errors.Join(flaws...)
	}
	for _, flaw := range flaws {
		fmt.Fprintln(c.stderr, text.Visible(flaw.Error()))
	}
	faults := len(flaws)
	for _, lesson := range course.Lessons {
		if course.File(lesson) == "" {
			continue
		}
		found := c.tellFaults(pathOf(course, lesson), faultsForAuthor(lesson))
		if found == 0 {
			c.approve(pathOf(course, lesson), lesson)
		}
		faults += found
	}
	for _, remark := range course.Remarks() {
		fmt.Fprintln(c.stderr, remark)
	}
	if faults > 0 {
		return faultyCourse(course, faults)
	}
	fmt.Fprintf(c.document(), "%s: ok, %s\n", text.Visible(dir), text.Count(len(course.Lessons), "lesson"))
	if !course.HasManifest() {
		fmt.Fprintf(c.document(), "It has no %s, so its first lesson's id and title identify it. "+
			"To be free to change them: forthnum course new %s\n", lessons.ManifestName, text.Visible(asArgument(dir)))
	}
	return nil
}

func (c checkCommand) approve(name string, lesson *lessons.Lesson) {
	c.warnOfMisfits(name, lesson)
	fmt.Fprintf(c.document(), "%s: ok, %s\n", text.Visible(name), text.Count(len(lesson.Pages), "page"))
}

// warnOfMisfits tells of pages that are too big for the smallest terminal. They still play, so they are no faults.
func (c checkCommand) warnOfMisfits(name string, lesson *lessons.Lesson) {
	for _, misfit := range ui.Misfits(lesson) {
		fmt.Fprintf(c.stderr, "%s:%d: warning: %s\n", text.Visible(name), misfit.Line, misfit.Message)
	}
}
