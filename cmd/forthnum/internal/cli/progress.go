package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/oserror"
	"github.com/forthnum/forthnum/lessons/progress"
)

type progressCommands struct{ *study }

func (c progressCommands) progress() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "progress export FILE | import FILE | undo",
		Short:   "Carry your work to another machine, or hand it in",
		Example: "  forthnum progress export ada.json --name \"Ada Byron\"\n  forthnum progress import ada.json",
		Args:    between(0, 0, "export FILE, import FILE or undo"),
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(c.progressExport(), c.progressImport(), c.progressUndo())
	return cmd
}

func (c progressCommands) progressExport() *cobra.Command {
	var name string
	cmd := &cobra.Command{
		Use:   "export FILE [--name NAME]",
		Short: "Write your answers, predictions and practice to one file",
		Long: "Write your answers, predictions and practice, and the help that you used, to one file.\n" +
			"If FILE is an earlier export, the work in it is kept too. No other file is replaced.",
		Example: "  forthnum progress export ada.json --name \"Ada Byron\"",
		Args:    between(1, 1, "the name of the file to write"),
		PreRun:  c.heeds(asciiFlag, courseFlag),
		RunE:    c.action(func(args []string) error { return c.exportWork(args[0], strings.TrimSpace(name)) }),
	}
	cmd.Flags().StringVar(&name, "name", "", "your `NAME`, for whoever marks the work; it is remembered")
	return cmd
}

func (c progressCommands) exportWork(path, name string) error {
	const longestName = 200
	if !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl) ||
		utf8.RuneCountInString(name) > longestName {
		return usagef("--name takes one line of text, of up to %d characters", longestName)
	}
	_, err := c.studied()
	if err != nil {
		return err
	}
	work, err := progress.Gather(c.warn)
	if err != nil {
		return err
	}
	isNew := name != "" && name != work.Name
	work.Name = cmp.Or(name, work.Name)
	if isNew && path == "-" {
		c.rememberName(name)
	}
	if path == "-" {
		return work.Write(c.stdout)
	}
	written, err := work.Save(path)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s was not written: its folder does not exist", path)
	}
	if err != nil {
		return fmt.Errorf("%s was not written: %w", path, oserror.WithoutPath(err))
	}
	if isNew {
		c.rememberName(name)
	}
	_, err = fmt.Fprint(c.document(), exportReport(path, work, written))
	return err
}

// rememberName only warns of a failure, since an export is the way out when saving fails.
func (c progressCommands) rememberName(name string) {
	if err := progress.RememberName(name, c.warn); err != nil {
		c.warn("your name will not be remembered: " + err.Error())
	}
}
