package cli

import (
	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/lessons"
)

func (a *app) course() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "course",
		Short: "Make a course of your own",
		Long: "A course is a folder of lessons. forthnum --course DIR opens it,\n" +
			"and forthnum check DIR checks it.",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	return cmd
}

// syllabus is the course that --course names, or else the built-in one. Its lessons are parsed, but not checked.
func (a *app) syllabus() (*lessons.Syllabus, error) {
	if a.chosenCourse != nil {
		return a.chosenCourse, nil
	}
	if a.flags.courseDir == "" {
		a.chosenCourse = lessons.BuiltIn()
		return a.chosenCourse, nil
	}
	course, err := lessons.ReadSyllabus(a.flags.courseDir)
	a.chosenCourse = course
	return course, err
}
