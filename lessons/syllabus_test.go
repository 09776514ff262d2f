package lessons_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
)

func scriptWithID(id string) string {
	return "# Lesson " + id + "\n\n```lesson\nformat: 1\nid: " + id + "\n```\n\n## A page\n\nText.\n"
}

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		path := filepath.Join(dir, name)
		_ = os.MkdirAll(filepath.Dir(path), 0o700) // a failure shows in the write
		err := os.WriteFile(path, []byte(content), 0o600)
		if err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func keysIn(t *testing.T, dir string) (*lessons.Syllabus, []string) {
	t.Helper()
	course, err := lessons.ReadSyllabus(dir)
	if err != nil {
		t.Fatal(err)
	}
	var keys []string
	for _, lesson := range course.Lessons {
		keys = append(keys, course.Key(lesson))
	}
	return course, keys
}

// The folder is pinned: a change that it does not survive needs a new format.
func TestAManifestOfFormat1KeepsOpening(t *testing.T) {
	course, keys := keysIn(t, "testdata/course-1")
	if want := []string{"course:forth-101/hold", "stack", "course:forth-101/first"}; !slices.Equal(keys, want) {
		t.Errorf("the keys are %q, want %q", keys, want)
	}
	if path := course.Paths()[0]; path.Title != "Forth 101: numbers" || path.Goal != "Print a price" {
		t.Errorf("the title is %q and the goal %q", path.Title, path.Goal)
	}
	if next, _ := course.Next("stack"); next != course.Lessons[2] {
		t.Error("a built-in lesson does not lead on within the course")
	}
	if _, found := course.Next("hold"); found {
		t.Error("the built-in hold leads into the course")
	}
}

func TestAFolderWithNoManifestHasKeysThatLast(t *testing.T) {
	files := map[string]string{
		"10-b.md": scriptWithID("b"), "9-a.md": scriptWithID("a"),
		"README.md": scriptWithID("a"), ".9-a.md": "\x00", "9-a.md~": "", "#9-a.md#": "", "~$9-a.md": "\x00",
		"old/9-a.md": scriptWithID("a"), "sub.md/x": "", "notes.md": "Ask about the room.",
	}
	want := []string{"course:folder-1481b0b4/a", "course:folder-1481b0b4/b"}
	course, keys := keysIn(t, folderOf(t, files))
	if !slices.Equal(keys, want) {
		t.Errorf("the keys are %q, want %q", keys, want)
	}
	files[lessons.ManifestName] = course.Manifest()
	files["9-a.md"] = strings.Replace(files["9-a.md"], "Lesson", "Retitled", 1)
	if _, keys = keysIn(t, folderOf(t, files)); !slices.Equal(keys, want) {
		t.Errorf("with its manifest written, the keys are %q, want %q", keys, want)
	}
}

func TestFaultsOfAFolder(t *testing.T) {
	const head = "format: 1\nid: x\n"
	for manifest, want := range map[string]string{
		"":                           `course.txt:1: a course's manifest needs the line "format: 1"`,
		"format: 2\nnew: key":        "course.txt:1: this course needs a newer forthnum",
		"format: 1":                  "course.txt:1: the course needs a line such as \"id: ",
		"format: 1\nid: a/b":         "course.txt:2: an id is made of",
		head + "id: y":               "course.txt:3: a course has only one id",
		head + "stack.md":            `course.txt:3: expected "key: value"`,
		head + "lessons: stack.md":   `course.txt:3: there is no key "lessons"`,
		head + "lesson: gone.md":     `course.txt:3: the folder has no file "gone.md"`,
		head + "lesson: stack":       "did you mean stack.md?",
		head + "lesson: hold":        `write "built-in: hold"`,
		head + "lesson: ../stack.md": "must lie beside course.txt",
		head + "built-in: stak":      `course.txt:3: there is no built-in lesson "stak"`,
		head + "built-in: stack":     `stack.md:5: the id "stack" is already that of a built-in`,
		head + "lesson: stack.md\nlesson: Stack.md": "course.txt:4: stack.md is listed twice",
	} {
		dir := folderOf(t, map[string]string{lessons.ManifestName: manifest, "stack.md": scriptWithID("stack")})
		_, err := lessons.ReadSyllabus(dir)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", manifest, err, want)
		}
	}
}
