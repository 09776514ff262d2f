package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

func lessonIDs(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	var ids []string
	for _, lesson := range lessons.Course() {
		ids = append(ids, cobra.CompletionWithDesc(lesson.ID, lesson.Title))
	}
	return ids, cobra.ShellCompDirectiveDefault
}

func noSuchLesson(id string) error {
	const enough = 3
	var near []string
	for _, lesson := range lessons.Course() {
		start := strings.ToLower(id[:min(len(id), enough)])
		if strings.HasPrefix(lesson.ID, start) || slices.Contains(lesson.Words, strings.ToUpper(id)) {
			near = append(near, lesson.ID)
		}
	}
	if len(near) > 0 && len(near) <= enough {
		return usagef("there is no lesson %q; did you mean %s?", id, strings.Join(near, " or "))
	}
	return usagef("there is no lesson %q; forthnum lessons lists them", id)
}

func (a *app) lesson() *cobra.Command {
	return &cobra.Command{
		Use:     "lesson ID|FILE",
		Short:   "Play a lesson of the course, or a script of your own",
		Example: "  forthnum lesson convert\n  forthnum lesson money --present\n  forthnum lesson mine.md",
		Args:    between(1, 1, "a lesson's ID or a script's file name"), ValidArgsFunction: lessonIDs,
		PreRun: a.heedsOnScreen([]string{dialectFlag, asciiFlag}, limitFlag, presentFlag, stillFlag),
		RunE: a.action(func(args []string) error {
			name := args[0]
			if lesson, found := lessons.Find(name); found {
				return a.play(lesson, lesson.ID)
			}
			if _, err := os.Stat(name); err != nil && !strings.ContainsAny(name, `./\`) {
				return noSuchLesson(name)
			}
			lesson, err := a.loadScript(name)
			if err != nil {
				return err
			}
			// A script made from one of the course's has that one's ID, so its file identifies it.
			path, err := filepath.Abs(name)
			if err != nil {
				return err
			}
			return a.play(lesson, "file:"+path)
		}),
	}
}

// loadScript reads and checks a script, and tells of each fault with its line.
func (a *app) loadScript(name string) (*lessons.Lesson, error) {
	file, err := text.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if file.Notice != "" {
		a.tell("notice: ", name+": "+file.Notice)
	}
	lesson, faults := lessons.Parse(file.Text)
	if len(faults) == 0 {
		faults = lesson.Check()
	}
	for _, fault := range faults {
		fmt.Fprintf(a.stderr, "%s:%d: %s\n", text.Visible(name), fault.Line, fault.Message)
	}
	if len(faults) > 0 {
		return nil, fmt.Errorf("%s has %s", name, count(len(faults), "fault"))
	}
	return lesson, nil
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func (a *app) lessons() *cobra.Command {
	var asJSON, reset bool
	var source string
	cmd := &cobra.Command{
		Use:     "lessons [--json | --source ID | --reset]",
		Short:   "List the course with your progress",
		Example: "  forthnum lessons\n  forthnum lessons --json\n  forthnum lessons --source hold > mine.md",
		Args:    between(0, 0, "no arguments (forthnum lesson ID plays one)"),

		ValidArgsFunction: cobra.NoFileCompletions,
		PreRun:            a.heeds(asciiFlag),
	}
	cmd.RunE = a.action(func([]string) error {
		switch {
		case asJSON:
			return a.courseJSON()
		case reset:
			return a.resetProgress()
		case cmd.Flags().Changed("source"):
			lesson, found := lessons.Find(source)
			if !found {
				return noSuchLesson(source)
			}
			_, err := fmt.Fprint(a.document(), lesson.Source)
			return err
		}
		return a.listCourse()
	})
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the course as JSON")
	cmd.Flags().StringVar(&source, "source", "", "print the script of the lesson with this `ID`")
	cmd.Flags().BoolVar(&reset, "reset", false, "forget your progress, answers and practice, keeping the old files")
	cmd.MarkFlagsMutuallyExclusive("json", "source", "reset")
	_ = cmd.RegisterFlagCompletionFunc("source", lessonIDs)
	return cmd
}

func (a *app) courseJSON() error {
	type entry struct {
		ID    string   `json:"id"`
		Title string   `json:"title"`
		Words []string `json:"words"`
		Part  string   `json:"part"`
	}
	var entries []entry
	for _, lesson := range lessons.Course() {
		entries = append(entries, entry{lesson.ID, lesson.Title, append([]string{}, lesson.Words...), lesson.Part})
	}
	encoder := json.NewEncoder(a.document())
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(entries)
}

func (a *app) openProgress() *progress.Store {
	store := progress.Open()
	for _, message := range store.Messages() {
		a.tell("warning: ", message)
	}
	return store
}

func (a *app) listCourse() error {
	saved, course := a.openProgress().Progress(), lessons.Course()
	var page strings.Builder
	for _, path := range lessons.Paths(course) {
		title := path.Title
		if path.Minutes > 0 {
			title += fmt.Sprintf(" (about %d minutes)", path.Minutes)
		}
		fmt.Fprintf(&page, "%s: %s\n%s.\n", title, totals(saved, path.Lessons), path.Goal)
		part := path.Title
		for _, lesson := range path.Lessons {
			if lesson.Part != part {
				part = lesson.Part
				fmt.Fprintf(&page, "\n  %s\n", part)
			}
			standing := saved.Lessons[lesson.ID].Standing(lesson)
			number := slices.Index(course, lesson) + 1
			fmt.Fprintf(&page, "  %2d  %-5s  %-13s  %s", number, standing.Stage, lesson.ID, lesson.Title)
			if standing.Unfinished() {
				fmt.Fprintf(&page, " (%d/%d tasks)", standing.TasksDone(), standing.Tasks())
			}
			page.WriteString("\n")
		}
		page.WriteString("\n")
	}
	fmt.Fprintf(&page, "%s. Play one with: forthnum lesson ID\n", totals(saved, course))
	_, err := fmt.Fprint(a.document(), &page)
	return err
}

func totals(saved progress.Progress, scripts []*lessons.Lesson) string {
	done, read := saved.Count(scripts, progress.Done), saved.Count(scripts, progress.Read)
	return fmt.Sprintf("%d of %d lessons done, %d read", done, len(scripts), read)
}

func (a *app) resetProgress() error {
	kept, err := a.openProgress().Reset()
	if err != nil {
		return err
	}
	if kept != "" {
		fmt.Fprintf(a.document(), "Progress is reset. The old file is kept as %s\n", text.Visible(kept))
	}
	hadPractice, err := a.resetPractice()
	if err == nil && kept == "" && !hadPractice {
		_, err = fmt.Fprintln(a.stdout, "There was no progress to reset.")
	}
	return err
}
