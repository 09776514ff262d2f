// Package cli parses forthnum's command line and wires its commands together.
package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/ui"
)

const version = "1.0.0"

// The exit codes.
const (
	exitOK    = 0
	exitFault = 1
	exitUsage = 2
)

// usageError is a mistake in the arguments that only a command can find.
type usageError struct{ error }

// errTold is a failure that the command has explained already.
var errTold = errors.New("it has been told")

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Main runs the command line and returns the exit code.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	call := &invocation{console: &console{stdin: stdin, stdout: stdout, stderr: stderr, rawStderr: stderr}}
	root := commands(call)
	// Cobra would otherwise turn away a double-click on Windows.
	cobra.MousetrapHelpText = ""
	if runtime.GOOS == "windows" {
		args = withSingleQuotes(args)
	}
	root.SetArgs(protectNegatives(root, withCommand(root, args)))
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteC()
	if err == nil || errors.Is(err, syscall.EPIPE) {
		return exitOK
	}
	if !errors.Is(err, errTold) {
		call.tell("", err.Error())
	}
	if _, wrongUsage := errors.AsType[usageError](err); wrongUsage || !call.started {
		fmt.Fprintf(stderr, "See: %s --help\n", cmd.CommandPath())
		return exitUsage
	}
	return exitFault
}

// commands gives each command what it uses.
func commands(call *invocation) *cobra.Command {
	s := &study{invocation: call}
	stepping, printing, learning := stepCommands{s}, printCommands{call}, lessonCommands{s}
	root := learning.root()
	call.flags.addGlobal(root)
	root.PersistentPreRun = call.beforeAnyCommand
	root.AddCommand(
		stepping.in(), stepping.out(), stepping.step(), stepping.compare(),
		printing.eval(), printing.trace(), printing.see(),
		learning.lesson(), learning.lessons(), tryCommand{s}.try(), practiceCommand{s}.practice(),
		progressCommands{s}.progress(), markCommand{s}.mark(),
		checkCommand{call}.check(), courseCommands{call}.course(),
	)
	return root
}

func (c lessonCommands) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "forthnum",
		Short: "Watch Forth turn text into numbers and numbers into text",
		Long: "forthnum steps through Forth's number conversion words, forwards and backwards.\n" +
			"With no command it opens the home screen: follow the course, or type a number.\n" +
			"A number, Forth text or a file needs no command before it.",
		Example: `  forthnum                        the course, and a place to type a number
  forthnum in 123.45              watch the text 123.45 become a number
  forthnum out -12345 money       watch -12345 become -$123.45
  forthnum step "255 HEX ."       step through any Forth
  forthnum compare 1,000          see how five Forths read it`,
		Version: version, SilenceErrors: true, SilenceUsage: true,
		PreRun: c.heedsOnScreen([]string{courseFlag}, globalFlags()...),
	}
	root.RunE = c.action(func([]string) error {
		if !c.interactive() {
			return c.withoutScreen(root)
		}
		return c.onScreen(ui.Terminal.Home)
	})
	root.SetVersionTemplate("forthnum {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version")
	return root
}

// withoutScreen stands in for the home screen where there is no terminal.
func (c lessonCommands) withoutScreen(root *cobra.Command) error {
	if c.flags.courseDir == "" {
		return root.Help()
	}
	return c.listCourse()
}
