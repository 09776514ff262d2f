package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui"
)

// stepCommands open a screen on a run, or print it if there is no terminal.
type stepCommands struct{ *study }

func (c stepCommands) in() *cobra.Command {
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
		PreRun:      c.heedsAsStepper(),
		RunE:        c.action(func(args []string) error { return c.show(c.program(engine.In, args[0])) }),
	}
	c.flags.addBase(cmd, "read the text")
	c.flags.addDefinitions(cmd)
	c.flags.addZoom(cmd)
	c.flags.addDocument(cmd)
	return cmd
}

func (c stepCommands) out() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "out VALUE [PICTURE]",
		Short: "Step through formatting a number as text",
		Long: "Step through formatting VALUE, which is pushed as a double.\n" +
			"VALUE is decimal, or written as 1,000, as 0xFF, as its picture prints it,\n" +
			"or as any token that the dialect reads as a number.\n" +
			"PICTURE is Forth text (by default D.) or one of money, date, time, phone, thousands.\n" +
			"Numbers inside PICTURE are read in the base given by --base.",
		Example: `  forthnum out -12345 money
  forthnum out 123.45 money
  forthnum out 3725 time
  forthnum out 3725 HMS -f hms.fs
  forthnum out -75 --base 16
  forthnum out 12345 "<# # # ASCII . HOLD #S #> TYPE"
  forthnum out -12345 money --depth digits --format html > worksheet.html`,
		Args:   between(1, 2, "a value and, if you like, a picture"),
		PreRun: c.heedsAsStepper(),
		ValidArgsFunction: func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(args) == 1 {
				return engine.Pictures(), cobra.ShellCompDirectiveNoFileComp
			}
			return nil, cobra.ShellCompDirectiveNoFileComp
		},
		RunE: c.action(func(args []string) error {
			p := c.program(engine.Out, args[0])
			if len(args) > 1 {
				p.Picture = args[1]
			}
			c.tellOfCents(p)
			return c.show(p)
		}),
	}
	c.flags.addBase(cmd, "print the value")
	c.flags.addDefinitions(cmd)
	c.flags.addZoom(cmd)
	c.flags.addDocument(cmd)
	return cmd
}

// tellOfCents speaks up for a whole amount of money, which may have been meant as dollars.
func (c stepCommands) tellOfCents(p engine.Program) {
	_, err := strconv.Atoi(p.Text)
	if err == nil && strings.EqualFold(p.Picture, "money") && p.Check() == nil {
		c.tell("notice: ", fmt.Sprintf("read %s as cents (for dollars, write %[1]s.00)", p.Text))
	}
}

func (c stepCommands) step() *cobra.Command {
	cmd := c.forthCommand("step", "Step through any Forth text; with none, open the workbench",
		"  forthnum step\n  forthnum step \"12345. <# # # 46 HOLD #S #> TYPE\"\n  forthnum step -f mine.fs\n"+
			"  forthnum step -f hms.fs \"3725. HMS\"",
		func(args []string) error {
			if len(args) == 0 && len(c.flags.files) == 0 && c.interactive() && c.readsTerminal() {
				return c.onScreen(ui.Terminal.Workbench)
			}
			return c.withText(args, c.open)
		})
	cmd.PreRun = c.heedsAsStepper()
	c.flags.addZoom(cmd)
	c.flags.addDocument(cmd)
	return cmd
}

// show opens a program whose text and base are arguments, so that a fault in them is one of usage.
func (c stepCommands) show(p engine.Program) error {
	if err := p.Check(); err != nil {
		return usageError{err}
	}
	return c.afterFiles(p, c.open)
}

func (c stepCommands) open(s source) error {
	if c.interactive() {
		return c.onScreen(func(t ui.Terminal) error { return t.Following(s.files).Step(s.Program) })
	}
	if c.flags.given(zoomFlag) {
		c.tell("notice: ", "--zoom has no effect here, because no screen is opened; --depth digits prints the rows")
	}
	return c.printTrace(s)
}
