package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/marking"
	"github.com/forthnum/forthnum/cmd/forthnum/internal/oserror"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/internal/safefile"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

type markCommand struct{ *study }

// markChoices are the flags of mark.
type markChoices struct {
	predictions, totals bool
	lessons             []string
	output              string
}

func (c markCommand) mark() *cobra.Command {
	var chosen markChoices
	cmd := &cobra.Command{
		Use:   "mark FILE...",
		Short: "Mark the work that a class has handed in, as CSV",
		Long: "mark runs every answer in files from \"progress export\" again, and prints a row for each student\n" +
			"and exercise. A folder or a .zip stands for the files in it. Give --course the teacher's copy.\n" +
			"On a terminal it sums up what the class missed most, and steps through any wrong answer.",
		Example: "  forthnum mark handed-in.zip --course week1 --totals -o marks.csv\n" +
			"  forthnum mark ana.json ben.json",
		Args:   between(1, manyFiles, "the files that were handed in, or their folder or archive"),
		PreRun: c.heedsOnScreen([]string{courseFlag, asciiFlag}, presentFlag, stillFlag, limitFlag),
		RunE:   c.action(func(args []string) error { return c.markFiles(args, chosen) }),
	}
	cmd.Flags().BoolVar(&chosen.predictions, "predictions", false, "count the predictions too")
	cmd.Flags().BoolVar(&chosen.totals, "totals", false, "give each student one row")
	cmd.Flags().StringArrayVar(&chosen.lessons, "lesson", nil, "mark only the lesson with this `ID`; may be repeated")
	cmd.Flags().StringVarP(&chosen.output, "output", "o", "", "write the sheet to a `FILE`")
	return cmd
}

// paper is the questions to mark.
func (c markCommand) paper(ids []string) (marking.Paper, error) {
	course, err := c.syllabus()
	if err == nil {
		err = c.fitToMark(course)
	}
	if err != nil {
		return nil, err
	}
	paper := marking.NewPaper(course)
	var wanted []*lessons.Lesson
	for _, id := range ids {
		lesson, found := course.Find(id)
		wasCalled := func(l *lessons.Lesson) bool { return slices.Contains(l.Was, id) }
		if at := slices.IndexFunc(course.Lessons, wasCalled); !found && at >= 0 {
			lesson, found = course.Lessons[at], true
		}
		if !found {
			return nil, noSuchLesson(course, id)
		}
		wanted = append(wanted, lesson)
	}
	if len(wanted) > 0 {
		paper.Restrict(wanted)
	}
	return paper, nil
}

func (c markCommand) markFiles(paths []string, chosen markChoices) error {
	paper, err := c.paper(chosen.lessons)
	if err != nil {
		return err
	}
	output, err := c.sheetFile(chosen.output)
	if err != nil {
		return err
	}
	pile := marking.Gather(paths, output)
	defer pile.Close()
	for _, note := range pile.Skipped() {
		c.tell("", text.Visible(note))
	}
	if len(pile.Files) == 0 {
		return fmt.Errorf("there is no file to mark in %s", strings.Join(paths, " or "))
	}
	table := marking.Table{Paper: paper, Predictions: chosen.predictions, Totals: chosen.totals}
	class, err := c.writeSheet(table, pile.Files, chosen.output)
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

// sheetFile is the file that the marks are going to, or nil. Of those with content, only a sheet may be replaced.
func (c markCommand) sheetFile(path string) (fs.FileInfo, error) {
	if redirected, ok := c.stdout.(*os.File); ok && path == "" {
		info, _ := redirected.Stat()
		return info, nil
	}
	if ending := strings.ToLower(filepath.Ext(path)); ending == ".xlsx" || ending == ".xls" || ending == ".ods" {
		return nil, usagef("the sheet is CSV, which a spreadsheet will not open as %s; give -o a .csv name", ending)
	}
	info, _ := os.Stat(path) // writing will say what is wrong
	if info == nil || info.Mode().IsRegular() && info.Size() == 0 {
		return info, nil
	}
	if old, _ := text.ReadFile(path); marking.IsSheet(old.Text) || isOtherSheet(path, info) {
		return info, nil
	}
	return nil, fmt.Errorf("%s exists, and is not a sheet of marks; choose another name for -o", path)
}

// isOtherSheet allows for one that a spreadsheet has saved again, or that is too long to read as text.
func isOtherSheet(path string, info fs.FileInfo) bool {
	_, err := progress.ReadExport(path)
	return err != nil && info.Mode().IsRegular() && strings.EqualFold(filepath.Ext(path), ".csv")
}

// writeSheet writes to the file at path, in one step, or with no path to standard output.
func (c markCommand) writeSheet(table marking.Table, files []marking.File, path string) (*marking.Class, error) {
	var sheet bytes.Buffer
	switch {
	case path != "":
		table.To = &sheet
	case c.writesTerminal():
		table.To = c.document() // a file keeps its accents, whatever the terminal can show
	default:
		table.To = c.stdout
	}
	class, err := c.writeMarks(table, files, path != "" || !c.writesTerminal())
	if err != nil || path == "" {
		return class, err
	}
	if len(class.Students) == 0 {
		c.tell("", path+" was not written, since no student was marked")
		return class, nil
	}
	if err = c.replaceSheet(path, sheet.Bytes()); err != nil {
		return nil, fmt.Errorf("%s was not written: %w; is it open in a spreadsheet, or its folder missing?",
			path, oserror.WithoutPath(err))
	}
	c.tell("", fmt.Sprintf("wrote the marks of %s to %s", text.Count(len(class.Students), "student"), path))
	return class, nil
}

// replaceSheet keeps a copy of any sheet that differs, since the teacher may have marked in it by hand.
func (c markCommand) replaceSheet(path string, sheet []byte) error {
	if old, _ := safefile.Read(path); len(old) > 0 && !bytes.Equal(old, sheet) {
		spare, err := safefile.KeepCopy(path)
		if err != nil {
			return err
		}
		c.tell("", "the earlier sheet is kept as "+spare)
	}
	return safefile.Write(path, sheet, 0o644)
}

func (c markCommand) writeMarks(table marking.Table, files []marking.File, toFile bool) (*marking.Class, error) {
	err := table.Begin(toFile)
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
