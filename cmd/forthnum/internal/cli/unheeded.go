package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
)

// Every command accepts the global flags, so that an alias can carry them. Each
// says in its PreRun which it acts on, and the user is told of any other.

type preRun = func(*cobra.Command, []string)

func (c *invocation) beforeAnyCommand(cmd *cobra.Command, args []string) {
	c.flags.given = cmd.Flags().Changed
	completing := cmd.Name() == cobra.ShellCompRequestCmd
	if cmd.PreRun == nil && !completing {
		c.heeds()(cmd, args)
	}
}

// heeds is for a command that acts on just these global flags.
func (c *invocation) heeds(flags ...string) preRun { return c.heedsOnScreen(flags) }

// heedsAsStepper is for a command that opens the stepper or prints its trace.
func (c *invocation) heedsAsStepper() preRun {
	return c.heedsOnScreen([]string{dialectFlag, limitFlag, asciiFlag}, presentFlag, stillFlag, courseFlag)
}

// heedsOnScreen is for a command that acts on some flags always, and on more when it opens a screen.
func (c *invocation) heedsOnScreen(always []string, onScreen ...string) preRun {
	return func(cmd *cobra.Command, _ []string) {
		for _, flag := range globalFlags() {
			switch {
			case !c.flags.given(flag), slices.Contains(always, flag):
			case !slices.Contains(onScreen, flag):
				c.tell("notice: ", fmt.Sprintf("--%s has no effect on %s", flag, cmd.Name()))
			case !c.interactive():
				c.tell("notice: ", fmt.Sprintf("--%s has no effect here, because no screen is opened", flag))
			}
		}
	}
}
