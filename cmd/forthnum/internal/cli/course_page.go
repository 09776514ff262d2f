package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine/text"
)

func (c courseCommands) coursePage() *cobra.Command {
	var from string
	cmd := &cobra.Command{
		Use:   "page DIR OUT.html",
		Short: "Write the browser page with a course of your own in it",
		Long: "page puts the students' copy of the course in DIR into forthnum's browser page.\n" +
			"That page is the release file forthnum.html, or any page that this command has written.\n" +
			"Run it again after an edit. It replaces no file but such a page.",
		Example: "  forthnum course page forth-101 forth-101.html --from forthnum.html",
		Args:    between(2, 2, "the course's folder, and a name for the page"),
		PreRun:  c.heeds(asciiFlag),
		RunE:    c.action(func(args []string) error { return c.writeCoursePage(args[0], from, args[1]) }),
	}
	cmd.Flags().StringVar(&from, "from", "forthnum.html", "the browser page to start from, as a `FILE`")
	return cmd
}

func (c courseCommands) writeCoursePage(dir, from, out string) error {
	if dir == "" || from == "" || out == "" {
		return usagef("course page needs the names of a folder and of two files")
	}
	course, copied, err := c.prepareForStudents(dir)
	if err != nil {
		return err
	}
	pageVersion, err := copied.WritePage(from, out)
	if err != nil {
		return err
	}
	if pageVersion != version {
		c.warn(fmt.Sprintf("%s is forthnum %s, and the course was checked with %s; try the page before you give it out",
			from, pageVersion, version))
	}
	_, err = fmt.Fprintf(c.document(), "%sWrote %s to %s. Students open it in a browser, from a disk or a web site.\n",
		omissionsText(course), text.Count(len(course.Lessons), "lesson"), text.Visible(out))
	return err
}
