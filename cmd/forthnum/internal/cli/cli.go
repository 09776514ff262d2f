// Package cli parses forthnum's command line and wires its commands together.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui"
)

const version = "1.0.0"

// The exit codes.
const (
	exitOK    = 0
	exitFault = 1
	exitUsage = 2
)

// app is one use of the command line.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	console        io.Writer // stderr as it was given, before any --ascii
	flags          flags
	chosenCourse   *lessons.Syllabus // once it has been read
	warned         []string          // of saved progress
	started        bool              // the arguments were parsed, so a later error is not one of usage
}

// usageError is a mistake in the arguments that only a command can find.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Main runs the command line and returns the exit code.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr, console: stderr}
	root := a.root()
	// Cobra would otherwise turn away a double-click on Windows.
	cobra.MousetrapHelpText = ""
	root.SetArgs(protectNegatives(root, withCommand(root, args)))
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteC()
	if err == nil || errors.Is(err, syscall.EPIPE) {
		return exitOK
	}
	a.tell("", err.Error())
	if _, wrongUsage := errors.AsType[usageError](err); wrongUsage || !a.started {
		fmt.Fprintf(stderr, "See: %s --help\n", cmd.CommandPath())
		return exitUsage
	}
	return exitFault
}

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "forthnum",
		Short: "Watch Forth turn text into numbers and numbers into text",
		Long: "forthnum steps through Forth's number conversion words, forwards and backwards.\n" +
			"With no command it opens the home screen: follow the course, or type a number.\n" +
			"A number, Forth text or a file needs no command before it.",
		Example: `  forthnum                        the course, and a place to type a number
  forthnum in 123.45              watch the text 123.45 become a number
  forthnum out -12345 money       watch -12345 become -$123.45
  forthnum step '255 HEX .'       step through any Forth
  forthnum compare 1,000          see how five Forths read it`,
		Version: version, SilenceErrors: true, SilenceUsage: true,
		PreRun: a.heedsOnScreen([]string{courseFlag}, globalFlags()...),
	}
	root.RunE = a.action(func([]string) error {
		if !a.interactive() {
			return a.withoutScreen(root)
		}
		return a.onScreen(ui.Terminal.Home)
	})
	root.SetVersionTemplate("forthnum {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version")
	a.flags.addGlobal(root)
	root.AddCommand(a.in(), a.out(), a.step(), a.eval(), a.trace(), a.compare(), a.see())
	root.AddCommand(a.lesson(), a.lessons(), a.check(), a.try(), a.course())
	root.AddCommand(a.practice())
	root.AddCommand(a.progress())
	root.AddCommand(a.mark())
	root.PersistentPreRun = a.beforeAnyCommand
	return root
}

// withoutScreen stands in for the home screen where there is no terminal.
func (a *app) withoutScreen(root *cobra.Command) error {
	if a.flags.courseDir == "" {
		return root.Help()
	}
	return a.listCourse()
}

// action checks the flags and gives run the arguments as they were typed.
func (a *app) action(run func(args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		if err := a.flags.resolve(); err != nil {
			return err
		}
		a.flags.ascii = a.flags.ascii || !a.flags.given(asciiFlag) && a.writesTerminal() && lacksUnicode()
		if a.flags.ascii && cmd.Name() != "eval" {
			a.stderr = &asciiWriter{to: a.stderr}
		}
		a.started = true
		return run(unprotect(args))
	}
}

// tell writes a message to standard error.
func (a *app) tell(kind, message string) {
	fmt.Fprintf(a.stderr, "forthnum: %s%s\n", kind, text.VisibleLines(message))
}

func (a *app) report(report engine.Report) {
	for _, notice := range report.Notices {
		a.tell("notice: ", notice)
	}
	for _, w := range report.Warnings {
		a.tell("warning: ", w.Where+": "+w.Text)
	}
}

// document is where a command's text goes.
func (a *app) document() io.Writer {
	if a.flags.ascii {
		return &asciiWriter{to: a.stdout}
	}
	return a.stdout
}

func (a *app) readsTerminal() bool {
	file, ok := a.stdin.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}

func (a *app) writesTerminal() bool { return isTerminal(a.stdout) }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}
