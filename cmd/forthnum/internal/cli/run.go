package cli

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
	"github.com/forthnum/forthnum/ui"
)

func (a *app) in() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "in TEXT",
		Short: "Step through converting text to a number, as the interpreter does",
		Example: `  forthnum in 123.45
  forthnum in -0.4567
  forthnum in BAD-FAD --base 16
  forthnum in 123.45 --depth digits --format html-handout > handout.html
  forthnum in 12/25/1983 --depth digits --format html --key none > worksheet.html`,
		Args: between(1, 1, "the text to convert, such as 123.45"), ValidArgsFunction: cobra.NoFileCompletions,
		Annotations: map[string]string{convertsText: "yes"},
		PreRun:      a.heedsAsStepper(),
		RunE:        a.action(func(args []string) error { return a.show(a.program(engine.In, args[0])) }),
	}
	a.flags.addBase(cmd, "read the text")
	a.flags.addZoom(cmd)
	a.flags.addDocument(cmd)
	return cmd
}

func (a *app) out() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "out VALUE [PICTURE]",
		Short: "Step through formatting a number as text",
		Long: "Step through formatting VALUE, which is pushed as a double.\n" +
			"VALUE is decimal, or written as 1,000, as 0xFF, or as its picture prints it.\n" +
			"PICTURE is Forth text (by default D.) or one of money, date, time, phone, thousands.\n" +
			"Numbers inside PICTURE are read in the base given by --base.",
		Example: `  forthnum out -12345 money
  forthnum out 123.45 money
  forthnum out 3725 time
  forthnum out -75 --base 16
  forthnum out 12345 '<# # # ASCII . HOLD #S #> TYPE'
  forthnum out -12345 money --depth digits --format html > worksheet.html`,
		Args:   between(1, 2, "a value and, if you like, a picture"),
		PreRun: a.heedsAsStepper(),
		ValidArgsFunction: func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(args) == 1 {
				return engine.Pictures(), cobra.ShellCompDirectiveNoFileComp
			}
			return nil, cobra.ShellCompDirectiveNoFileComp
		},
		RunE: a.action(func(args []string) error {
			p := a.program(engine.Out, args[0])
			if len(args) > 1 {
				p.Picture = args[1]
			}
			a.tellOfCents(p)
			return a.show(p)
		}),
	}
	a.flags.addBase(cmd, "print the value")
	a.flags.addZoom(cmd)
	a.flags.addDocument(cmd)
	return cmd
}

// tellOfCents speaks up for a whole amount of money, which may have been meant as dollars.
func (a *app) tellOfCents(p engine.Program) {
	_, err := strconv.Atoi(p.Text)
	if err == nil && strings.EqualFold(p.Picture, "money") && p.Check() == nil {
		a.tell("notice: ", fmt.Sprintf("read %s as cents (for dollars, write %[1]s.00)", p.Text))
	}
}

// forthCommand is a command that takes Forth text, files, or standard input.
func (a *app) forthCommand(name, short, example string, run func(args []string) error) *cobra.Command {
	cmd := &cobra.Command{
		Use: name + " [FORTH | FILE... | -f FILE...]", Short: short, Example: example,
		Args: textOrFiles, RunE: a.action(run),
	}
	a.flags.addFile(cmd)
	return cmd
}

func (a *app) step() *cobra.Command {
	cmd := a.forthCommand("step", "Step through any Forth text; with none, open the workbench",
		"  forthnum step\n  forthnum step '12345. <# # # 46 HOLD #S #> TYPE'\n  forthnum step -f mine.fs",
		func(args []string) error {
			if len(args) == 0 && len(a.flags.files) == 0 && a.interactive() && a.readsTerminal() {
				return a.onScreen(ui.Terminal.Workbench)
			}
			return a.withText(args, a.open)
		})
	cmd.PreRun = a.heedsAsStepper()
	a.flags.addZoom(cmd)
	a.flags.addDocument(cmd)
	return cmd
}

func (a *app) trace() *cobra.Command {
	cmd := a.forthCommand("trace", "Print the steps of Forth text as a document",
		"  forthnum trace '-5 .'\n  forthnum trace '255 HEX U.' --format json --depth all\n"+
			"  forthnum trace -f mine.fs --format markdown",
		func(args []string) error { return a.withText(args, a.printTrace) })
	cmd.PreRun = a.heeds(dialectFlag, limitFlag, asciiFlag)
	a.flags.addDocument(cmd)
	return cmd
}

func (a *app) eval() *cobra.Command {
	cmd := a.forthCommand("eval", "Print exactly what Forth text prints",
		"  forthnum eval '123.45 D. DPL ?'\n  forthnum eval --dialect gforth '$FF .'\n"+
			"  forthnum eval -f words.fs -f test.fs",
		func(args []string) error { return a.withText(args, a.printOutput) })
	cmd.PreRun = a.heeds(dialectFlag, limitFlag)
	return cmd
}

func (a *app) program(kind engine.Kind, source string) engine.Program {
	return engine.Program{Dialect: a.flags.dialect, Kind: kind, Text: source, Base: a.flags.base}
}

// interactive reports whether a command should open a screen, not print.
func (a *app) interactive() bool {
	return a.writesTerminal() && !a.flags.given("format") && !a.flags.given("depth") && !a.flags.given(keyFlag)
}

// show opens a program whose text and base are arguments, so that a fault in them is one of usage.
func (a *app) show(p engine.Program) error {
	if err := p.Check(); err != nil {
		return usageError{err}
	}
	return a.open(p)
}

func (a *app) open(p engine.Program) error {
	if a.interactive() {
		return a.onScreen(func(t ui.Terminal) error { return t.Step(p) })
	}
	if a.flags.given(zoomFlag) {
		a.tell("notice: ", "--zoom has no effect here, because no screen is opened; --depth digits prints the rows")
	}
	return a.printTrace(p)
}

func (a *app) printTrace(p engine.Program) error {
	p.Keyboard = a.keyboard()
	run, err := p.Record(a.flags.limit(engine.RecordLimit))
	if err != nil {
		return err
	}
	err = trace.Options{Format: a.flags.format, Depth: a.flags.depth, Key: a.flags.key}.Write(a.document(), run)
	if err != nil {
		return err
	}
	a.tellOfPaper(run)
	a.report(engine.Report{Warnings: run.Warnings(), Notices: run.Notices()})
	return run.Err()
}

// tellOfPaper speaks up when a document is not likely to be the one that was wanted for a class.
func (a *app) tellOfPaper(run *engine.Run) {
	const pageful = 40
	format := a.flags.format
	if a.flags.given(keyFlag) && !format.HasKey() {
		a.tell("notice: ", fmt.Sprintf("--key has no effect on %s, which has no blanks; "+
			"--format worksheet or html has", format))
	}
	toPrint := format == trace.HTML || format == trace.HTMLHandout
	if toPrint && !a.flags.given("depth") && run.Steps() > pageful {
		a.tell("notice: ", fmt.Sprintf("the page has all %d steps; --depth digits makes a short one", run.Steps()))
	}
}

// lineWatcher notes whether the text written so far stops in mid-line.
type lineWatcher struct {
	io.Writer
	midLine bool
}

func (w *lineWatcher) Write(p []byte) (int, error) {
	if len(p) > 0 {
		w.midLine = p[len(p)-1] != '\n'
	}
	return w.Writer.Write(p)
}

func (a *app) printOutput(p engine.Program) error {
	out := &lineWatcher{Writer: a.stdout}
	p.Keyboard = a.keyboard()
	report, err := p.Eval(out, a.flags.limit(evalLimit))
	if out.midLine && a.writesTerminal() {
		fmt.Fprintln(a.stdout)
	}
	a.report(report)
	return err
}

// evalLimit has a fifth to spare over the engine's, since Gforth takes many steps to read a digit.
const evalLimit = engine.EvalLimit + engine.EvalLimit/5
