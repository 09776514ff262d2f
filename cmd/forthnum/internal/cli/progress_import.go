package cli

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/oserror"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons/progress"
)

func (c progressCommands) progressImport() *cobra.Command {
	return &cobra.Command{
		Use:   "import FILE",
		Short: "Merge an exported file into this machine's progress",
		Long: "Merge an exported file, or a copy of a progress.json, into this machine's progress.\n" +
			"On a terminal it shows what would change, and asks. No answer of yours is replaced unless you say so.",
		Example: "  forthnum progress import ada.json",
		Args:    between(1, 1, "the name of an exported file"),
		PreRun:  c.heeds(asciiFlag, courseFlag),
		RunE:    c.action(func(args []string) error { return c.importWork(args[0]) }),
	}
}

func (c progressCommands) progressUndo() *cobra.Command {
	return &cobra.Command{
		Use:    "undo",
		Short:  "Go back to your work as it was before the last import",
		Args:   between(0, 0, "no arguments"),
		PreRun: c.heeds(asciiFlag),
		RunE:   c.action(func([]string) error { return c.undoImport() }),
	}
}

func (c progressCommands) undoImport() error {
	before, err := progress.Gather(c.warn)
	if err != nil {
		return err
	}
	work, err := progress.UndoImport(c.warn)
	if err != nil {
		return err
	}
	now, err := progress.Gather(c.warn) // with its paths as they were in before
	if err != nil {
		return err
	}
	lines := []string{"Your work is back to " + work.Summary() + "."}
	if gone := before.Since(now).Changes; len(gone) > 0 {
		lines = append(append(lines, "This is set aside, whether it was imported or done since:"), gone...)
	}
	return c.printLines(append(lines, "Running this again undoes that.")...)
}

func (c progressCommands) importWork(path string) error {
	theirs, err := progress.ReadExport(path)
	if err != nil {
		return fmt.Errorf("%s was not imported: %w", path, oserror.WithoutPath(err))
	}
	if _, err = c.studied(); err != nil {
		return err
	}
	own, err := progress.Gather(c.warn)
	if err != nil {
		return fmt.Errorf("%s was not imported: %w", path, err)
	}
	file, merging, differing := text.Visible(path)+whose(theirs.Name), theirs.Beside(own), theirs.Replaces(own)
	news := own.Merge(merging).Since(own).Lines
	changes := len(news)+len(differing) > 0
	if !changes && len(own.Progress.Lessons) > 0 {
		return c.printLines(importReport(file, nil, nil)...) // which leaves the way back from an earlier import
	}
	if c.readsTerminal() && c.writesTerminal() {
		wanted, replace := true, false
		if changes {
			wanted, replace = c.askToImport(whoseWork(path, theirs, own), news, differing)
		}
		if !wanted {
			return c.printLines("Nothing was imported.")
		}
		if differing = nil; replace {
			merging = theirs.Over(own)
		}
	} else if isAnothers(theirs, own) {
		c.warn(anothers(path, theirs, own))
	}
	before, after, err := progress.Import(merging, c.warn)
	if err != nil {
		return fmt.Errorf("the work in %s could not be saved: %w", path, err)
	}
	return c.printLines(importReport(file, after.Since(before).Lines, differing)...)
}

func isAnothers(theirs, own progress.Export) bool {
	return theirs.Name != "" && own.Name != "" && !progress.SameName(theirs.Name, own.Name)
}

func anothers(path string, theirs, own progress.Export) string {
	return fmt.Sprintf("%s is the work of %s, but the work here is that of %s.", path, theirs.Name, own.Name)
}

func importReport(file string, news, differing []string) []string {
	if len(news) == 0 {
		return []string{"Nothing changed: this machine already has all the work in " + file + "."}
	}
	lines := append([]string{"Imported " + file + ". New here:"}, news...)
	if len(differing) > 0 {
		lines = append(append(lines, "Where the answers differ, yours stay:"), differing...)
	}
	return append(lines, "To go back: forthnum progress undo")
}

func whoseWork(path string, theirs, own progress.Export) string {
	switch {
	case theirs.Name == "":
		return path + " has no name in it."
	case isAnothers(theirs, own):
		return anothers(path, theirs, own)
	}
	return path + " is the work of " + theirs.Name + "."
}

// askToImport shows what a file would change, under a heading that says whose it is.
func (c progressCommands) askToImport(heading string, news, differing []string) (wanted, replace bool) {
	_ = c.printLines(append([]string{text.Visible(heading) + " It would add:"}, news...)...)
	if len(differing) > 0 {
		_ = c.printLines(append([]string{"These answers differ from yours:"}, differing...)...)
	}
	typed := bufio.NewReader(c.stdin)
	agrees := func(question string) bool {
		fmt.Fprint(c.document(), question, " [y/N] ")
		answer, _ := typed.ReadString('\n')
		return strings.HasPrefix(strings.ToLower(strings.TrimSpace(answer)), "y")
	}
	wanted = agrees("Import it?")
	return wanted, wanted && len(differing) > 0 && agrees("Put the file's answers in place of yours?")
}

func (c progressCommands) printLines(lines ...string) error {
	_, err := fmt.Fprintln(c.document(), strings.Join(lines, "\n"))
	return err
}
