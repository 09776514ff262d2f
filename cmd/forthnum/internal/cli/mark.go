package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/marking"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
)

type markCommand struct{ *study }

func (c markCommand) mark() *cobra.Command {
	var predictions bool
	cmd := &cobra.Command{
		Use:   "mark FILE...",
		Short: "Mark the work that a class has handed in, as CSV",
		Long: "mark runs every answer in files from \"progress export\" again, and prints a row for each student\n" +
			"and exercise. A folder stands for the files in it. Give --course the teacher's copy.\n" +
			"On a terminal it sums up what the class missed most, and steps through any wrong answer.",
		Example: "  forthnum mark handed-in --course week1 > marks.csv\n  forthnum mark ana.json ben.json",
		Args:    between(1, manyFiles, "the files that were handed in, or their folder"),
		PreRun:  c.heedsOnScreen([]string{courseFlag, asciiFlag}, presentFlag, stillFlag, limitFlag),
		RunE:    c.action(func(args []string) error { return c.markFiles(args, predictions) }),
	}
	cmd.Flags().BoolVar(&predictions, "predictions", false, "add a row for each prediction")
	return cmd
}

func (c markCommand) markFiles(paths []string, predictions bool) error {
	course, err := c.syllabus()
	if err == nil {
		err = c.fitToMark(course)
	}
	if err != nil {
		return err
	}
	files := marking.Files(paths, c.outputFile())
	if len(files) == 0 {
		return fmt.Errorf("there is no file to mark in %s", strings.Join(paths, " or "))
	}
	table := marking.Table{Paper: marking.NewPaper(course), To: c.stdout, Predictions: predictions}
	if c.writesTerminal() {
		table.To = c.document() // a file keeps its accents, whatever the terminal can show
	}
	class, err := c.writeMarks(table, files)
	if err != nil {
		return err
	}
	for _, note := range class.Notes {
		c.tell("", text.Visible(note))
	}
	var shortfall error
	if class.Unreadable > 0 {
		shortfall = errors.New(text.Count(class.Unreadable, "file") + " could not be marked")
	}
	if isTerminal(c.rawStderr) {
		fmt.Fprint(c.stderr, classSummary(class, !c.interactive()))
	}
	if c.interactive() && c.readsTerminal() && len(class.Missed()) > 0 {
		err = c.terminal().Marks(classOnScreen(class, shortfall))
	}
	return errors.Join(err, shortfall)
}

// outputFile is the file that the marks are going to, or nil.
func (c *console) outputFile() fs.FileInfo {
	file, ok := c.stdout.(*os.File)
	if !ok {
		return nil
	}
	info, _ := file.Stat()
	return info
}

func (c markCommand) writeMarks(table marking.Table, files []string) (*marking.Class, error) {
	err := table.Begin(!c.writesTerminal())
	if err != nil {
		return nil, err
	}
	class := marking.NewClass(table.Paper)
	bar := c.progressBar(len(files))
	defer bar.erase()
	bar.draw()
	for sheet := range table.Paper.Mark(files) {
		bar.erase()
		err = table.Write(sheet)
		if err != nil {
			return nil, err
		}
		class.Add(sheet)
		bar.done++
		bar.draw()
	}
	return class, nil
}

// fitToMark refuses a course that would give wrong marks.
func (c markCommand) fitToMark(course *lessons.Syllabus) error {
	if slices.ContainsFunc(course.Lessons, (*lessons.Lesson).IsStudentsCopy) {
		return fmt.Errorf("%s is a students' copy, which lacks the solutions or hidden tests to mark by; "+
			"give --course the teacher's copy", course.Dir())
	}
	return c.checkOwn(course, course.Lessons...)
}
