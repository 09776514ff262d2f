package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
)

// printCommands never open a screen.
type printCommands struct{ *invocation }

func (c printCommands) trace() *cobra.Command {
	cmd := c.forthCommand("trace", "Print the steps of Forth text as a document",
		"  forthnum trace \"-5 .\"\n  forthnum trace \"255 HEX U.\" --format json --depth all\n"+
			"  forthnum trace -f mine.fs --format markdown",
		func(args []string) error { return c.withText(args, c.printTrace) })
	cmd.PreRun = c.heeds(dialectFlag, limitFlag, asciiFlag)
	c.flags.addDocument(cmd)
	return cmd
}

func (c printCommands) eval() *cobra.Command {
	var want string
	cmd := c.forthCommand("eval", "Print exactly what Forth text prints",
		"  forthnum eval \"123.45 D. DPL ?\"\n  forthnum eval --dialect gforth '$FF .'\n"+
			"  forthnum eval -f words.fs -f test.fs\n  forthnum eval --want 8.75 \"875. <# # 46 HOLD #S #> TYPE\"",
		func(args []string) error {
			return c.withText(args, func(s source) error {
				if c.flags.given(wantFlag) {
					return c.printWanting(s.Program, engine.Wish{Want: want})
				}
				report, err := c.evaluate(s.Program, c.stdout)
				c.report(report)
				return err
			})
		})
	cmd.Flags().StringVar(&want, wantFlag, "", "the `TEXT` that it should print; if it does not, look for an edit")
	cmd.PreRun = c.heeds(dialectFlag, limitFlag)
	return cmd
}

func (c *invocation) printTrace(s source) error {
	p := s.Program
	p.Keyboard = c.keyboard()
	run, err := p.Record(c.flags.limit(engine.RecordLimit))
	if err != nil {
		return err
	}
	err = trace.Options{Format: c.flags.format, Depth: c.flags.depth, Key: c.flags.key}.Write(c.document(), run)
	if err != nil {
		return err
	}
	c.tellOfPaper(run)
	c.report(engine.Report{Warnings: run.Warnings(), Notices: run.Notices()})
	return run.Err()
}

// tellOfPaper speaks up when a document is not likely to be the one that was wanted for a class.
func (c *invocation) tellOfPaper(run *engine.Run) {
	const pageful = 40
	format := c.flags.format
	if c.flags.given(keyFlag) && !format.HasKey() {
		c.tell("notice: ", fmt.Sprintf("--key has no effect on %s, which has no blanks; "+
			"--format worksheet or html has", format))
	}
	toPrint := format == trace.HTML || format == trace.HTMLHandout
	if toPrint && !c.flags.given("depth") && run.Steps() > pageful {
		c.tell("notice: ", fmt.Sprintf("the page has all %d steps; --depth digits makes a short one", run.Steps()))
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

func (c printCommands) evaluate(p engine.Program, to io.Writer) (engine.Report, error) {
	out := &lineWatcher{Writer: to}
	p.Keyboard = c.keyboard()
	report, err := p.Eval(out, c.flags.limit(evalLimit))
	if out.midLine && c.writesTerminal() {
		fmt.Fprintln(c.stdout)
	}
	return report, err
}

// evalLimit has a fifth to spare over the engine's, since Gforth takes many steps to read a digit.
const evalLimit = engine.EvalLimit + engine.EvalLimit/5
