package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/studentcopy"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
)

func (c courseCommands) studentsCopy() *cobra.Command {
	return &cobra.Command{
		Use:   "students DIR OUT",
		Short: "Write the students' copy of a course, without withheld solutions or hidden tests",
		Long: "students copies the manifest and the lessons in DIR, and nothing else, to the folder OUT.\n" +
			"It leaves out each solution marked \"withhold: yes\" and each \"hidden:\" test.\n" +
			"Run it again after an edit. It replaces only files that it wrote itself.",
		Example: "  forthnum course students forth-101 forth-101-students",
		Args:    between(2, 2, "the course's folder, and a folder for the copy"),
		PreRun:  c.heeds(asciiFlag),
		RunE:    c.action(func(args []string) error { return c.copyForStudents(args[0], args[1]) }),
	}
}

func (c courseCommands) copyForStudents(dir, out string) error {
	if dir == "" || out == "" {
		return usagef("course students needs the names of two folders")
	}
	course, copied, err := c.prepareForStudents(dir)
	if err != nil {
		return err
	}
	others, err := copied.Write(out)
	if err != nil {
		return err
	}
	for _, name := range others {
		c.warn(fmt.Sprintf("%s also holds %s, which is not part of the copy", out, name))
	}
	_, err = fmt.Fprintf(c.document(), "%sWrote %s to %s. Students open it with: forthnum --course %s\n",
		omissionsText(course), text.Count(len(course.Lessons), "lesson"),
		text.Visible(out), text.Visible(asArgument(out)))
	return err
}

// prepareForStudents checks a teacher's folder, and gives a copy that lets no withheld solution out.
func (c courseCommands) prepareForStudents(dir string) (*lessons.Syllabus, *studentcopy.Copy, error) {
	course, err := lessons.ReadSyllabus(dir)
	if err != nil {
		return nil, nil, err
	}
	if slices.ContainsFunc(course.Lessons, (*lessons.Lesson).IsStudentsCopy) {
		return nil, nil, fmt.Errorf("%s is itself a students' copy; name the teacher's folder first", dir)
	}
	faults := 0
	for _, lesson := range course.Lessons {
		if course.File(lesson) != "" {
			faults += c.tellFaults(pathOf(course, lesson), faultsForAuthor(lesson))
		}
	}
	if faults > 0 {
		return nil, nil, faultyCourse(course, faults)
	}
	copied, err := studentcopy.Make(course)
	if err != nil {
		return nil, nil, err
	}
	for _, line := range slices.Concat(course.Remarks(), copied.Warnings, copied.Leaks) {
		fmt.Fprintln(c.stderr, line)
	}
	if len(copied.Leaks) > 0 {
		return nil, nil, fmt.Errorf("nothing was written, since students would find a withheld solution in %s; "+
			`change the text there, or give that exercise "withhold: no"`, text.Count(len(copied.Leaks), "place"))
	}
	return course, copied, nil
}

// omissionsText says of every exercise what is left out, and whether its solution remains.
func omissionsText(course *lessons.Syllabus) string {
	var leftOut, remaining []string
	for _, lesson := range course.Lessons {
		for _, o := range lesson.Omissions() {
			name := text.Visible(lesson.ID + "/" + o.Exercise)
			var parts []string
			switch {
			case o.Solution:
				parts = append(parts, "the solution")
			case course.File(lesson) == "":
				remaining = append(remaining, name+" (built in)")
			default:
				remaining = append(remaining, name)
			}
			if o.Tests > 0 {
				parts = append(parts, text.Count(o.Tests, "hidden test"))
			}
			if len(parts) > 0 {
				leftOut = append(leftOut, name+": "+strings.Join(parts, " and "))
			}
		}
	}
	page := listText("Left out:", leftOut)
	if page == "" {
		page = "Nothing was left out. To withhold a solution, give its exercise the line \"withhold: yes\".\n"
	}
	return page + listText("Solutions that remain in:", remaining) +
		"The answers to predictions remain in, as the lessons show them.\n\n"
}

func listText(heading string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	return heading + "\n  " + strings.Join(items, "\n  ") + "\n"
}
