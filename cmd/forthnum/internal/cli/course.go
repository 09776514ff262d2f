package cli

import (
	"github.com/spf13/cobra"
)

type courseCommands struct{ *invocation }

func (c courseCommands) course() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "course",
		Short: "Make a course of your own",
		Long: "A course is a folder of lessons. forthnum --course DIR opens it,\n" +
			"and forthnum check DIR checks it.",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(c.newCourse(), c.studentsCopy(), c.coursePage())
	return cmd
}
