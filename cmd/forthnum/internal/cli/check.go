package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui"
)

func (a *app) check() *cobra.Command {
	const manyFiles = 1 << 20
	return &cobra.Command{
		Use:     "check FILE...",
		Short:   "Run every stop, stated value and solution of lesson scripts",
		Example: "  forthnum lessons --source hold > mine.md\n  forthnum check mine.md",
		Args:    between(1, manyFiles, "the files to check"),
		PreRun:  a.heeds(asciiFlag),
		RunE: a.action(func(args []string) error {
			var last error
			for _, name := range args {
				lesson, err := a.loadScript(name)
				if err == nil {
					a.warnOfMisfits(name, lesson)
					fmt.Fprintf(a.document(), "%s: ok, %s\n", text.Visible(name), count(len(lesson.Pages), "page"))
					continue
				}
				if last != nil {
					a.tell("", last.Error())
				}
				last = err
			}
			return last
		}),
	}
}

// warnOfMisfits tells of pages that are too big for the smallest terminal. They still play, so they are no faults.
func (a *app) warnOfMisfits(name string, lesson *lessons.Lesson) {
	for _, misfit := range ui.Misfits(lesson) {
		fmt.Fprintf(a.stderr, "%s:%d: warning: %s\n", text.Visible(name), misfit.Line, misfit.Message)
	}
}
