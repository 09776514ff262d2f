package cli

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

func (a *app) lessonIDs(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	var ids []string
	for _, lesson := range a.offered() {
		ids = append(ids, cobra.CompletionWithDesc(lesson.ID, lesson.Title))
	}
	return ids, cobra.ShellCompDirectiveDefault
}

func (a *app) lesson() *cobra.Command {
	return &cobra.Command{
		Use:     "lesson ID|FILE",
		Short:   "Play a lesson of the course, or a script of your own",
		Example: "  forthnum lesson convert\n  forthnum lesson money --present\n  forthnum lesson mine.md",
		Args:    between(1, 1, "a lesson's ID or a script's file name"), ValidArgsFunction: a.lessonIDs,
		PreRun: a.heedsOnScreen([]string{dialectFlag, asciiFlag, courseFlag}, limitFlag, presentFlag, stillFlag),
		RunE: a.action(func(args []string) error {
			lesson, key, err := a.findLesson(args[0])
			if err != nil {
				return err
			}
			return a.play(lesson, key)
		}),
	}
}

// loadScript reads and checks a script that is to be played, and tells of each fault with its line.
func (a *app) loadScript(name string) (*lessons.Lesson, error) {
	return a.readScript(name, func(lesson *lessons.Lesson) []lessons.Fault { return a.faultsInPlay(name, lesson) })
}

// faultsInPlay only warns of slips, so that a script which has always opened still does.
func (a *app) faultsInPlay(name string, lesson *lessons.Lesson) []lessons.Fault {
	for _, slip := range lesson.Slips() {
		fmt.Fprintf(a.stderr, "%s:%d: warning: %s\n", text.Visible(name), slip.Line, slip.Message)
	}
	return lesson.Check()
}

// faultsForAuthor counts slips as faults. They come first, and alone, since they can cause others.
func faultsForAuthor(lesson *lessons.Lesson) []lessons.Fault {
	if slips := lesson.Slips(); len(slips) > 0 {
		return slips
	}
	return lesson.Check()
}

func (a *app) readScript(name string, check func(*lessons.Lesson) []lessons.Fault) (*lessons.Lesson, error) {
	file, err := text.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if file.Notice != "" {
		a.tell("notice: ", name+": "+file.Notice)
	}
	lesson, faults := lessons.Parse(file.Text)
	if len(faults) == 0 {
		faults = check(lesson)
	}
	if a.tellFaults(name, faults) > 0 {
		return nil, fmt.Errorf("%s has %s", name, text.Count(len(faults), "fault"))
	}
	return lesson, nil
}

// tellFaults says how many it told of.
func (a *app) tellFaults(name string, faults []lessons.Fault) int {
	for _, fault := range faults {
		fmt.Fprintf(a.stderr, "%s:%d: %s\n", text.Visible(name), fault.Line, fault.Message)
	}
	return len(faults)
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
		PreRun:            a.heeds(asciiFlag, courseFlag),
	}
	cmd.RunE = a.action(func([]string) error {
		switch {
		case asJSON:
			return a.courseJSON()
		case reset:
			return a.resetProgress()
		case cmd.Flags().Changed("source"):
			return a.printSource(source)
		}
		return a.listCourse()
	})
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the course and your progress as JSON")
	cmd.Flags().StringVar(&source, "source", "", "print the script of the lesson with this `ID`")
	cmd.Flags().BoolVar(&reset, "reset", false, "forget your progress, answers and practice, keeping the old files")
	cmd.MarkFlagsMutuallyExclusive("json", "source", "reset")
	_ = cmd.RegisterFlagCompletionFunc("source", a.lessonIDs)
	return cmd
}

func (a *app) printSource(id string) error {
	course, err := a.syllabus()
	if err != nil {
		return err
	}
	lesson, found := course.Find(id)
	if !found {
		return noSuchLesson(course, id)
	}
	_, err = fmt.Fprint(a.document(), lesson.Source)
	return err
}

func (a *app) openProgress() *progress.Store {
	store := progress.Open()
	a.warnOfStore(store)
	return store
}

// warnOfStore says each thing once, though the file may be opened more often.
func (a *app) warnOfStore(store *progress.Store) {
	for _, message := range store.Messages() {
		if !slices.Contains(a.warned, message) {
			a.tell("warning: ", message)
			a.warned = append(a.warned, message)
		}
	}
}

func (a *app) listCourse() error {
	course, err := a.studied()
	if err != nil {
		return err
	}
	saved := a.openProgress().Progress()
	idWidth := 13
	for _, lesson := range course.Lessons {
		idWidth = max(idWidth, utf8.RuneCountInString(lesson.ID))
	}
	var page strings.Builder
	for _, path := range course.Paths() {
		title := path.Title
		if path.Minutes > 0 {
			title += fmt.Sprintf(" (about %d minutes)", path.Minutes)
		}
		fmt.Fprintf(&page, "%s: %s\n", title, totals(saved, path.Lessons))
		if path.Goal != "" {
			fmt.Fprintf(&page, "%s.\n", path.Goal)
		}
		part := path.Title
		for _, lesson := range path.Lessons {
			if own := course.PartOf(lesson); own != part && own != "" {
				part = own
				fmt.Fprintf(&page, "\n  %s\n", part)
			}
			standing := saved.Lessons[lesson.Key()].Standing(lesson)
			number := slices.Index(course.Lessons, lesson) + 1
			fmt.Fprintf(&page, "  %2d  %-5s  %-*s  %s", number, standing.Stage, idWidth, lesson.ID, lesson.Title)
			switch {
			case standing.Stage == progress.Begun && standing.Unfinished() && standing.TasksDone() == standing.Tasks():
				page.WriteString(" (every task done; not yet read to its end)")
			case standing.Unfinished():
				fmt.Fprintf(&page, " (%d/%d tasks)", standing.TasksDone(), standing.Tasks())
			}
			if standing.Lapsed > 0 {
				fmt.Fprintf(&page, " (%s)", standing.Lapses())
			}
			page.WriteString("\n")
		}
		page.WriteString("\n")
	}
	fmt.Fprintf(&page, "%s. Play one with: forthnum lesson ID%s\n",
		totals(saved, course.Lessons), text.Visible(courseOption(course)))
	_, err = fmt.Fprint(a.document(), &page)
	return err
}

func totals(saved progress.Progress, scripts []*lessons.Lesson) string {
	done, read := saved.Count(scripts, progress.Done), saved.Count(scripts, progress.Read)
	return fmt.Sprintf("%d of %d lessons done, %d read", done, len(scripts), read)
}

func (a *app) resetProgress() error {
	if a.flags.courseDir != "" {
		return usagef("--reset forgets your work in every course, not just one; to do that, leave out --course")
	}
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
