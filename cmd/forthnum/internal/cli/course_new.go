package cli

import (
	"crypto/rand"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
)

//go:embed course_example.md
var exampleLesson string

const exampleFile = "01-two-digits.md"

const exampleManifest = `format: 1
# Progress is kept by the id, so leave it as it is once the course is given out.
id: %s
title: %s
goal: Print numbers in a shape of your own

# The order of study. Lessons in this folder that are not listed follow, in order of file name.
lesson: %s
# To include one of forthnum's own lessons, which forthnum lessons lists, take the # from a line like this:
# built-in: cents
`

func (c courseCommands) newCourse() *cobra.Command {
	return &cobra.Command{
		Use:   "new DIR",
		Short: "Start a course in a folder, with an example lesson",
		Long: "new writes a manifest, " + lessons.ManifestName + ", and an example lesson. It overwrites nothing.\n" +
			"A folder that already has lessons gets only a manifest, which lists them.",
		Example: "  forthnum course new forth-101\n  forthnum --course forth-101",
		Args:    between(1, 1, "the name of a folder"),
		PreRun:  c.heeds(asciiFlag),
		RunE:    c.action(func(args []string) error { return c.startCourse(args[0]) }),
	}
}

func (c courseCommands) startCourse(dir string) error {
	if dir == "" {
		return usagef("course new needs the name of a folder")
	}
	files, err := startingFiles(dir)
	if err != nil {
		return err
	}
	err = os.MkdirAll(dir, 0o755)
	if err != nil {
		return err
	}
	for _, file := range files {
		err = createFile(file.path, file.content)
		if err != nil {
			return err
		}
		fmt.Fprintf(c.document(), "Wrote %s\n", text.Visible(file.path))
	}
	_, err = fmt.Fprintf(c.document(), "\nOpen it:      forthnum --course %[1]s\nCheck it:     forthnum check %[1]s\n"+
		"Give it out:  forthnum course students %[1]s OUT\n", text.Visible(asArgument(dir)))
	return err
}

type newFile struct{ path, content string }

func startingFiles(dir string) ([]newFile, error) {
	if isFile(dir) {
		return nil, fmt.Errorf("%s is a file, and a course is a folder", dir)
	}
	manifest := filepath.Join(dir, lessons.ManifestName)
	existing, faults := lessons.SurveySyllabus(dir)
	switch {
	case existing == nil && !isFile(manifest):
	case existing == nil, existing.HasManifest():
		return nil, fmt.Errorf("%s is already a course, so nothing was written", dir)
	case len(faults) > 0:
		return nil, fmt.Errorf("nothing was written, because the lessons in %s have faults:\n%w",
			dir, errors.Join(faults...))
	default:
		return []newFile{{manifest, existing.Manifest()}}, nil
	}
	full, err := filepath.Abs(dir)
	title := text.Visible(filepath.Base(full))
	return []newFile{
		{filepath.Join(dir, exampleFile), exampleLesson},
		{manifest, fmt.Sprintf(exampleManifest, freshID(title), title, exampleFile)},
	}, err
}

// freshID ends at random, so that two teachers' folders called "forth" are two courses.
func freshID(title string) string {
	const randomLength = 6
	words := strings.FieldsFunc(title, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.ToLower(strings.Join(append(words, rand.Text()[:randomLength]), "-"))
}

func createFile(path, content string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s is there already, and was left as it is", path)
	}
	if err != nil {
		return err
	}
	_, err = file.WriteString(content)
	return errors.Join(err, file.Close())
}
