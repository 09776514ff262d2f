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

func (a *app) check() *cobra.Command {
	return &cobra.Command{
		Use:   "check FILE|DIR...",
		Short: "Run every stop, stated value and solution of lesson scripts or a course",
		Example: "  forthnum lessons --source hold > mine.md\n  forthnum check mine.md\n" +
			"  forthnum check forth-101",
		Args: func(cmd *cobra.Command, args []string) error {
			if a.flags.courseDir != "" {
				return nil
			}
			return between(1, manyFiles, "the files to check")(cmd, args)
		},
		PreRun: a.heeds(asciiFlag, courseFlag),
		RunE: a.action(func(args []string) error {
			var last error
			note := func(err error) {
				if err != nil && last != nil {
					a.tell("", last.Error())
				}
				last = cmp.Or(err, last)
			}
			if a.flags.courseDir != "" && !slices.Contains(args, a.flags.courseDir) {
				note(a.checkCourse(a.flags.courseDir))
			}
			for _, name := range args {
				note(a.checkPath(name))
			}
			return last
		}),
	}
}

func (a *app) checkPath(name string) error {
	info, err := os.Stat(name)
	switch {
	case err == nil && info.IsDir():
		return a.checkCourse(name)
	case err == nil && filepath.Base(name) == lessons.ManifestName:
		return a.checkCourse(filepath.Dir(name))
	}
	lesson, err := a.readScript(name, faultsForAuthor)
	if err == nil {
		a.approve(name, lesson)
	}
	return err
}

// checkCourse goes on after a fault, so that the author hears of them all.
func (a *app) checkCourse(dir string) error {
	course, flaws := lessons.SurveySyllabus(dir)
	if course == nil {
		return errors.Join(flaws...)
	}
	for _, flaw := range flaws {
		fmt.Fprintln(a.stderr, text.Visible(flaw.Error()))
	}
	faults := len(flaws)
	for _, lesson := range course.Lessons {
		if course.File(lesson) == "" {
			continue
		}
		found := a.tellFaults(pathOf(course, lesson), faultsForAuthor(lesson))
		if found == 0 {
			a.approve(pathOf(course, lesson), lesson)
		}
		faults += found
	}
	for _, remark := range course.Remarks() {
		fmt.Fprintln(a.stderr, remark)
	}
	if faults > 0 {
		return faultyCourse(course, faults)
	}
	fmt.Fprintf(a.document(), "%s: ok, %s\n", text.Visible(dir), text.Count(len(course.Lessons), "lesson"))
	if !course.HasManifest() {
		fmt.Fprintf(a.document(), "It has no %s, so its first lesson's id and title identify it. "+
			"To be free to change them: forthnum course new %s\n", lessons.ManifestName, text.Visible(asArgument(dir)))
	}
	return nil
}

func (a *app) approve(name string, lesson *lessons.Lesson) {
	a.warnOfMisfits(name, lesson)
	fmt.Fprintf(a.document(), "%s: ok, %s\n", text.Visible(name), text.Count(len(lesson.Pages), "page"))
}

// warnOfMisfits tells of pages that are too big for the smallest terminal. They still play, so they are no faults.
func (a *app) warnOfMisfits(name string, lesson *lessons.Lesson) {
	for _, misfit := range ui.Misfits(lesson) {
		fmt.Fprintf(a.stderr, "%s:%d: warning: %s\n", text.Visible(name), misfit.Line, misfit.Message)
	}
}
