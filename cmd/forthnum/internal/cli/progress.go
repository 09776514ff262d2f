package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/oserror"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

type progressCommands struct{ *study }

func (c progressCommands) progress() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "progress export|import FILE",
		Short:   "Carry your work to another machine, or hand it in",
		Example: "  forthnum progress export ada.json --name 'Ada Byron'\n  forthnum progress import ada.json",
		Args:    between(0, 0, "export FILE or import FILE"),
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(c.progressExport(), c.progressImport())
	return cmd
}

func (c progressCommands) progressExport() *cobra.Command {
	var name string
	cmd := &cobra.Command{
		Use:   "export FILE [--name NAME]",
		Short: "Write your answers, predictions and practice to one file",
		Long: "Write your answers, predictions and practice, and the help that you used, to one file.\n" +
			"If FILE is an earlier export, the work in it is kept too. No other file is replaced.",
		Example: "  forthnum progress export ada.json --name 'Ada Byron'",
		Args:    between(1, 1, "the name of the file to write"),
		PreRun:  c.heeds(asciiFlag, courseFlag),
		RunE:    c.action(func(args []string) error { return c.exportWork(args[0], strings.TrimSpace(name)) }),
	}
	cmd.Flags().StringVar(&name, "name", "", "your `NAME`, for whoever marks the work")
	return cmd
}

func (c progressCommands) progressImport() *cobra.Command {
	return &cobra.Command{
		Use:   "import FILE",
		Short: "Merge an exported file into this machine's progress",
		Long: "Merge an exported file, or a copy of a progress.json, into this machine's progress.\n" +
			"No answer is lost, and importing a file again changes nothing.",
		Example: "  forthnum progress import ada.json",
		Args:    between(1, 1, "the name of an exported file"),
		PreRun:  c.heeds(asciiFlag, courseFlag),
		RunE:    c.action(func(args []string) error { return c.importWork(args[0]) }),
	}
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
	work.Name = name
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
	_, err = fmt.Fprint(c.document(), exportReport(path, work, written))
	return err
}

func (c progressCommands) importWork(path string) error {
	work, err := progress.ReadExport(path)
	if err != nil {
		return fmt.Errorf("%s was not imported: %w", path, oserror.WithoutPath(err))
	}
	_, err = c.studied()
	if err != nil {
		return err
	}
	before, after, err := progress.Import(work, c.warn)
	if err != nil {
		return fmt.Errorf("the work in %s could not be saved: %w", path, err)
	}
	_, err = fmt.Fprint(c.document(), importReport(text.Visible(path), work.Name, before, after))
	return err
}
