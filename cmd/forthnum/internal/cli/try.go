package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// task is one exercise, and where it is.
type task struct {
	lesson *lessons.Lesson
	key    string // of the lesson's progress
	lessons.Page
}

type tryCommand struct{ *study }

func (c tryCommand) try() *cobra.Command {
	var hint, save bool
	cmd := &cobra.Command{
		Use:   "try LESSON/EXERCISE [FORTH | -f FILE]",
		Short: "Judge an answer to an exercise, written in your own editor",
		Long: "try judges an answer as the lesson would, and exits with 0 if it passes and 1 if not.\n" +
			"With no answer it shows the task. LESSON is an ID, a number or a script's file.",
		Example: "  forthnum try digits/four\n  forthnum try digits/four \": .FOUR <# # # # #S #> TYPE ;\"\n" +
			"  forthnum try digits/four -f four.fs --save\n  forthnum try mine.md/two -f two.fs --hint",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) > 1 && allFiles(unprotect(args[1:])) {
				return nil
			}
			return between(1, 2, "an exercise, such as digits/four, and an answer")(cmd, args)
		},
		ValidArgsFunction: c.exercisePaths,
		PreRun:            c.heeds(asciiFlag, courseFlag),
	}
	cmd.RunE = c.action(func(args []string) error {
		t, err := c.findTask(args[0])
		if err != nil {
			return err
		}
		if len(args) > 1 && len(c.flags.files) > 0 && !allFiles(args[1:]) {
			return usagef("give Forth text or -f FILE, not both")
		}
		if len(args) > 1 || len(c.flags.files) > 0 {
			return c.withText(args[1:], func(s source) error { return c.judge(t, answerOf(s.Program), hint, save) })
		}
		if save {
			return usagef("--save needs an answer: give Forth text or -f FILE")
		}
		_, err = fmt.Fprint(c.document(), taskText(t, hint))
		return err
	})
	cmd.Flags().StringArrayVarP(&c.flags.files, "file", "f", nil, "read the answer from `FILE`; - is standard input")
	cmd.Flags().BoolVar(&hint, "hint", false, "show the hints, and last an edit that makes the answer pass")
	cmd.Flags().BoolVar(&save, "save", false, "keep an answer that passes in your progress")
	return cmd
}

func answerOf(p engine.Program) string {
	if len(p.Files) == 0 {
		return p.Text
	}
	var texts []string
	for _, file := range p.Files {
		texts = append(texts, file.Text)
	}
	return strings.Join(texts, "\n")
}

func exercisesOf(lesson *lessons.Lesson) []lessons.Page {
	return slices.DeleteFunc(slices.Clone(lesson.Pages), func(p lessons.Page) bool { return p.Exercise == nil })
}

func (c tryCommand) exercisePaths(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveDefault
	}
	var paths []string
	for _, lesson := range c.offered() {
		for _, page := range exercisesOf(lesson) {
			paths = append(paths, cobra.CompletionWithDesc(lesson.ID+"/"+page.Exercise.Name, page.Title))
		}
	}
	return paths, cobra.ShellCompDirectiveDefault
}

// findTask lets a lesson with only one exercise stand for it.
func (c tryCommand) findTask(path string) (task, error) {
	where, name := path, ""
	if at := strings.LastIndexByte(path, '/'); at >= 0 && !isFile(path) && filepath.Ext(path) != ".md" {
		where, name = path[:at], path[at+1:]
	}
	lesson, key, err := c.findLesson(where)
	t := task{lesson: lesson, key: key}
	if err != nil {
		return t, err
	}
	pages := exercisesOf(t.lesson)
	var paths []string
	for _, page := range pages {
		if strings.EqualFold(page.Exercise.Name, name) || name == "" && len(pages) == 1 {
			t.Page = page
			return t, nil
		}
		paths = append(paths, where+"/"+page.Exercise.Name)
	}
	switch {
	case len(pages) == 0:
		return t, usagef("%s has no exercise", where)
	case name == "":
		return t, usagef("say which exercise: %s", strings.Join(paths, " or "))
	}
	return t, usagef("%s has no exercise %q; try %s", where, name, strings.Join(paths, " or "))
}

func (c tryCommand) judge(t task, code string, hint, save bool) error {
	j := t.Exercise.Judge(code)
	report := judgementText(j) + leftOutText(t.Exercise)
	passed := j.Grade == lessons.Passed
	if hint && !passed {
		report += hintsText(t.Exercise, t.Exercise.LastHint(code))
	}
	switch {
	case save && passed && c.saveAnswer(t, code):
		report += "It is saved in your progress.\n"
	case save && !passed:
		report += "It is not saved: --save keeps only an answer that passes.\n"
	}
	_, err := fmt.Fprint(c.document(), report)
	if !passed {
		return errors.New("the answer does not pass")
	}
	return err
}

// saveAnswer names no earlier draft, so one written in the lesson's editor is kept beside it.
// It reports whether the answer is now in the file.
func (c tryCommand) saveAnswer(t task, code string) bool {
	store := c.openProgress()
	store.Carry(c.chosenCourse)
	store.Update(t.key, func(saved *progress.Lesson) {
		draft := progress.Draft{Exercise: t.Exercise.Name, Code: strings.TrimSpace(code), Passes: true}
		saved.Write(t.lesson, draft, time.Now())
	})
	c.warnOfStore(store)
	return progress.Open().Progress().Lessons[t.key].Answers[t.Exercise.Name].Code == strings.TrimSpace(code)
}
