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

type lessonCommands struct{ *study }

func (c lessonCommands) lessonIDs(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	var ids []string
	for _, lesson := range c.offered() {
		ids = append(ids, cobra.CompletionWithDesc(lesson.ID, lesson.Title))
	}
	return ids, cobra.ShellCompDirectiveDefault
}

func (c lessonCommands) lesson() *cobra.Command {
	return &cobra.Command{
		Use:     "lesson ID|FILE",
		Short:   "Play a lesson of the course, or a script of your own",
		Example: "  forthnum lesson convert\n  forthnum lesson money --present\n  forthnum lesson mine.md",
		Args:    between(1, 1, "a lesson's ID or a script's file name"), ValidArgsFunction: c.lessonIDs,
		PreRun: c.heedsOnScreen([]string{dialectFlag, asciiFlag, courseFlag}, limitFlag, presentFlag, stillFlag),
		RunE: c.action(func(args []string) error {
			lesson, key, err := c.findLesson(args[0])
			if err != nil {
				return err
			}
			return c.play(lesson, key)
		}),
	}
}

// loadScript reads and checks a script that is to be played, and tells of each fault with its line.
func (c *console) loadScript(name string) (*lessons.Lesson, error) {
	return c.readScript(name, func(lesson *lessons.Lesson) []lessons.Fault { return c.faultsInPlay(name, lesson) })
}

// faultsInPlay only warns of slips, so that a script which has always opened still does.
func (c *console) faultsInPlay(name string, lesson *lessons.Lesson) []lessons.Fault {
	for _, slip := range lesson.Slips() {
		fmt.Fprintf(c.stderr, "%s:%d: warning: %s\n", text.Visible(name), slip.Line, slip.Message)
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

func (c *console) readScript(name string, check func(*lessons.Lesson) []lessons.Fault) (*lessons.Lesson, error) {
	file, err := text.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if file.Notice != "" {
		c.tell("notice: ", name+": "+file.Notice)
	}
	lesson, faults := lessons.Parse(file.Text)
	if len(faults) == 0 {
		faults = check(lesson)
	}
	if c.tellFaults(name, faults) > 0 {
		return nil, fmt.Errorf("%s has %s", name, text.Count(len(faults), "fault"))
	}
	return lesson, nil
}

// tellFaults says how many it told of.
func (c *console) tellFaults(name string, faults []lessons.Fault) int {
	for _, fault := range faults {
		fmt.Fprintf(c.stderr, "%s:%d: %s\n", text.Visible(name), fault.Line, fault.Message)
	}
	return len(faults)
}

func (c lessonCommands) lessons() *cobra.Command {
	var asJSON, reset bool
	var source string
	cmd := &cobra.Command{
		Use:     "lessons [--json | --source ID | --reset]",
		Short:   "List the course with your progress",
		Example: "  forthnum lessons\n  forthnum lessons --json\n  forthnum lessons --source hold > mine.md",
		Args:    between(0, 0, "no arguments (forthnum lesson ID plays one)"),

		ValidArgsFunction: cobra.NoFileCompletions,
		PreRun:            c.heeds(asciiFlag, courseFlag),
	}
	cmd.RunE = c.action(func([]string) error {
		switch {
		case asJSON:
			return c.courseJSON()
		case reset:
			return c.resetProgress()
		case cmd.Flags().Changed("source"):
			return c.printSource(source)
		}
		return c.listCourse()
	})
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the course and your progress as JSON")
	cmd.Flags().StringVar(&source, "source", "", "print the script of the lesson with this `ID`")
	cmd.Flags().BoolVar(&reset, "reset", false, "forget your work on the course, keeping the old files")
	cmd.MarkFlagsMutuallyExclusive("json", "source", "reset")
	_ = cmd.RegisterFlagCompletionFunc("source", c.lessonIDs)
	return cmd
}

func (c lessonCommands) printSource(id string) error {
	course, err := c.syllabus()
	if err != nil {
		return err
	}
	lesson, found := course.Find(id)
	if !found {
		return noSuchLesson(course, id)
	}
	_, err = fmt.Fprint(c.document(), lesson.Source)
	return err
}

func (c *study) openProgress() *progress.Store {
	store := progress.Open()
	c.warnOfStore(store)
	return store
}

// warnOfStore says each thing once, though the file may be opened more often.
func (c *study) warnOfStore(store *progress.Store) {
	for _, message := range store.Messages() {
		if !slices.Contains(c.warned, message) {
			c.warn(message)
			c.warned = append(c.warned, message)
		}
	}
}

func (c lessonCommands) listCourse() error {
	course, err := c.studied()
	if err != nil {
		return err
	}
	saved := c.openProgress().Progress()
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
	_, err = fmt.Fprint(c.document(), &page)
	return err
}

func totals(saved progress.Progress, scripts []*lessons.Lesson) string {
	done, read := saved.Count(scripts, progress.Done), saved.Count(scripts, progress.Read)
	return fmt.Sprintf("%d of %d lessons done, %d read", done, len(scripts), read)
}
