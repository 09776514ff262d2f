package cli

import (
	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
)

// invocation is one use of the command line: its streams and its flags.
type invocation struct {
	*console
	flags   flags
	started bool // the arguments were parsed, so a later error is not one of usage
}

// action checks the flags and gives run the arguments as they were typed.
func (c *invocation) action(run func(args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		if err := c.flags.resolve(); err != nil {
			return err
		}
		c.ascii = c.flags.ascii || !c.flags.given(asciiFlag) && c.writesTerminal() && lacksUnicode()
		if c.ascii && cmd.Name() != "eval" {
			c.stderr = &asciiWriter{to: c.stderr}
		}
		c.started = true
		return run(unprotect(args))
	}
}

func (c *invocation) program(kind engine.Kind, source string) engine.Program {
	return engine.Program{Dialect: c.flags.dialect, Kind: kind, Text: source, Base: c.flags.base}
}

// interactive reports whether a command should open a screen, not print.
func (c *invocation) interactive() bool {
	return c.writesTerminal() && !c.flags.given("format") && !c.flags.given("depth") && !c.flags.given(keyFlag)
}

// forthCommand is a command that takes Forth text, files, or standard input.
func (c *invocation) forthCommand(name, short, example string, run func(args []string) error) *cobra.Command {
	cmd := &cobra.Command{
		Use: name + " [FORTH | FILE... | -f FILE...]", Short: short, Example: example,
		Args: textOrFiles, RunE: c.action(run),
	}
	c.flags.addFile(cmd)
	return cmd
}
