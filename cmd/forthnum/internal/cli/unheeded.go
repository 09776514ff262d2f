package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
)

// Every command accepts the global flags, so that an alias can carry them. Each
// says in its PreRun which it acts on, and the user is told of any other.

type preRun = func(*cobra.Command, []string)

func (a *app) beforeAnyCommand(cmd *cobra.Command, args []string) {
	a.flags.given = cmd.Flags().Changed
	completing := cmd.Name() == cobra.ShellCompRequestCmd
	if cmd.PreRun == nil && !completing {
		a.heeds()(cmd, args)
	}
}

// heeds is for a command that acts on just these global flags.
func (a *app) heeds(flags ...string) preRun { return a.heedsOnScreen(flags) }

// heedsAsStepper is for a command that opens the stepper or prints its trace.
func (a *app) heedsAsStepper() preRun {
	return a.heedsOnScreen([]string{dialectFlag, limitFlag, asciiFlag}, presentFlag, stillFlag, courseFlag)
}

// heedsOnScreen is for a command that acts on some flags always, and on more when it opens a screen.
func (a *app) heedsOnScreen(always []string, onScreen ...string) preRun {
	return func(cmd *cobra.Command, _ []string) {
		for _, flag := range globalFlags() {
			switch {
			case !a.flags.given(flag), slices.Contains(always, flag):
			case !slices.Contains(onScreen, flag):
				a.tell("notice: ", fmt.Sprintf("--%s has no effect on %s", flag, cmd.Name()))
			case !a.interactive():
				a.tell("notice: ", fmt.Sprintf("--%s has no effect here, because no screen is opened", flag))
			}
		}
	}
}
