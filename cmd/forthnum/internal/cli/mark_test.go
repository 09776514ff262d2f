package cli_test

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/cli"
)

const homework = `# Leading zeros

~~~lesson
format: 4
id: zeros
withhold: yes
~~~

## Exercise: two digits

Write .TWO, which prints at least two digits.

~~~exercise
name: two
test: 7. .TWO ==> 07
test: 12. .TWO ==> 12
hidden: 123. .TWO ==> 123
solution: : .TWO <# # #S #> TYPE ;
~~~

## Exercise: double

Write TWICE.

~~~exercise
name: twice
test: 2 TWICE . ==> 4
test: 5 TWICE . ==> 10
solution: : TWICE 2* ;
~~~
`

func exitsWith(t *testing.T, code int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, errs strings.Builder
	if got := cli.Main(args, strings.NewReader(""), &out, &errs); got != code {
		t.Fatalf("%q exits with %d, want %d\n%s%s", args, got, code, &out, &errs)
	}
	return out.String(), errs.String()
}

func putFile(t *testing.T, folder, name, content string) {
	t.Helper()
	if err := os.MkdirAll(folder, 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestHomeworkIsSetSolvedHandedInAndMarked(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	putFile(t, "week1", "01-zeros.md", strings.ReplaceAll(homework, "~~~", "```"))
	putFile(t, "handed-in", "cut-short.json", `{"format": "forthnum progress export", "vers`)
	exitsWith(t, 0, "check", "week1")
	exitsWith(t, 0, "course", "students", "week1", "given")

	student := func(name, file string, answers map[string]string) {
		t.Setenv("XDG_STATE_HOME", t.TempDir())
		for exercise, code := range answers {
			exitsWith(t, 0, "try", "--course", "given", "zeros/"+exercise, code, "--save")
		}
		exitsWith(t, 0, "progress", "export", filepath.Join("handed-in", file), "--name", name)
	}
	student("Zoë Ibáñez", "1.json", map[string]string{"two": ": .TWO <# # #S #> TYPE ;", "twice": ": TWICE DUP + ;"})
	// This passes every test of the students' copy, and not the hidden one.
	student("=Ben", "2.json", map[string]string{"two": ": .TWO <# # # #> TYPE ;"})

	marks, notes := exitsWith(t, 1, "mark", "handed-in", "--course", "week1")
	if !strings.Contains(notes, "cut-short.json: not marked: it is damaged") || strings.Contains(notes, "\r") {
		t.Errorf("the notes are %q", notes)
	}
	rows, err := csv.NewReader(strings.NewReader(marks)).ReadAll()
	if err != nil || !strings.HasPrefix(marks, "\uFEFF") {
		t.Fatalf("%v in %q", err, marks)
	}
	want := [][]string{
		{"student", "lesson", "exercise", "result", "input", "wanted", "got"},
		{"Zoë Ibáñez", "zeros", "two", "pass", "", "", ""},
		{"Zoë Ibáñez", "zeros", "twice", "pass", "", "", ""},
		{"'=Ben", "zeros", "two", "fail", "123. .TWO", `"123"`, `"23"`},
		{"'=Ben", "zeros", "twice", "none", "", "", ""},
	}
	if !slices.EqualFunc(rows, want, func(row, want []string) bool { return slices.Equal(row[1:8], want) }) {
		t.Errorf("the marks are\n%s", marks)
	}

	first := filepath.Join("handed-in", "1.json")
	if _, notes = exitsWith(t, 0, "mark", first, "--course", "week1"); notes != "" {
		t.Errorf("a sound file draws %q", notes)
	}
	if _, notes = exitsWith(t, 0, "mark", first); !strings.Contains(notes, "check --course") {
		t.Errorf("marking by the wrong course says %q", notes)
	}
	marks, notes = exitsWith(t, 1, "mark", first, "--course", "given")
	if marks != "" || !strings.Contains(notes, "students' copy") {
		t.Errorf("marking by the students' copy prints %q and says %q", marks, notes)
	}
	putFile(t, "week1", "01-zeros.md", strings.NewReplacer("~~~", "```", "2* ;", "2*X ;").Replace(homework))
	marks, notes = exitsWith(t, 1, "mark", first, "--course", "week1")
	if marks != "" || !strings.Contains(notes, "01-zeros.md:") {
		t.Errorf("marking by a faulty course prints %q and says %q", marks, notes)
	}
}
