package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui"
)

func (c stepCommands) compare() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "compare TEXT",
		Short:   "Show how each dialect reads the same text",
		Example: "  forthnum compare 1,000\n  forthnum compare '$FF'\n  forthnum compare ff --base 16",
		Args:    between(1, 1, "the text to compare, such as 1,000"), ValidArgsFunction: cobra.NoFileCompletions,
		Annotations: map[string]string{convertsText: "yes"},
		PreRun:      c.heedsOnScreen([]string{asciiFlag}, limitFlag, presentFlag, stillFlag, courseFlag),
		RunE: c.action(func(args []string) error {
			files, err := c.readFiles(c.flags.files)
			if err != nil {
				return err
			}
			readings, err := engine.CompareAfter(files, args[0], c.flags.base)
			if _, inFile := errors.AsType[*engine.Error](err); inFile {
				return err
			}
			if err != nil {
				return usageError{err}
			}
			if c.interactive() {
				return c.onScreen(func(t ui.Terminal) error { return t.Following(files).Compare(readings) })
			}
			return c.printReadings(readings)
		}),
	}
	c.flags.addBase(cmd, "read the text")
	c.flags.addDefinitions(cmd)
	return cmd
}

func (c stepCommands) printReadings(readings []engine.Reading) error {
	table := tabwriter.NewWriter(c.document(), 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Dialect\tResult\tValue\tCells\tDPL\tWhy")
	for _, r := range readings {
		result := "refused"
		if r.Accepted {
			result = "accepted"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\n", r.Program.Dialect.Name(), result,
			cmp.Or(r.Value, "-"), cmp.Or(strings.Join(r.Cells, " "), "-"), cmp.Or(r.DPL, "-"), r.Reason)
	}
	return table.Flush()
}
