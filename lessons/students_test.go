package lessons

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

func fixture(t *testing.T, name string) *Lesson {
	t.Helper()
	source, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return mustParse(t, string(source))
}

func studentsCopy(t *testing.T, l *Lesson) *Lesson {
	t.Helper()
	script, err := l.ForStudents()
	if err != nil {
		t.Fatal(err)
	}
	copied := mustParse(t, script)
	if faults := copied.Check(); len(faults) > 0 {
		t.Fatal(faults)
	}
	return copied
}

func TestEveryLessonWorksWithItsSolutionsWithheld(t *testing.T) {
	for _, original := range sweep.Some(Course(), 6) {
		t.Run(original.ID, func(t *testing.T) {
			t.Parallel()
			source := regexp.MustCompile(`format: \d`).ReplaceAllString(original.Source, "format: 4\nwithhold: yes")
			teacher := mustParse(t, source)
			copied := studentsCopy(t, teacher)
			if copied.ID != original.ID || len(copied.Pages) != len(original.Pages) {
				t.Fatalf("the copy is %s, with %d pages", copied.ID, len(copied.Pages))
			}
			for i, e := range teacher.exercises() {
				c := copied.exercises()[i]
				present := c.Solution != "" || strings.Contains(squeezed(copied.Source), squeezed(e.Solution))
				if !c.Withheld() || present || c.Name != e.Name {
					t.Errorf("%s: the solution is still there", e.Name)
				}
				for at, example := range c.Examples() {
					if want := e.Examples()[at].Want; example.Want != want {
						t.Errorf("%s: an example should give %s, not %s", e.Name, want, example.Want)
					}
				}
				if c.Grade(e.Solution) != Passed || c.Judge(e.Start+" ;").Grade == Passed {
					t.Errorf("%s: the solution fails, or an empty answer passes", e.Name)
				}
				compareGrades(t, e, c)
			}
		})
	}
}

func squeezed(text string) string { return strings.Join(strings.Fields(text), " ") }

// compareGrades drops some words of the solution, one at a time.
func compareGrades(t *testing.T, teacher, student *Exercise) {
	t.Helper()
	words := regexp.MustCompile(`\S+`).FindAllStringIndex(teacher.Solution, -1)
	for i := len(words) - 2; i > 0; i -= 1 + len(words)/5 {
		code := teacher.Solution[:words[i][0]] + teacher.Solution[words[i][1]:]
		j := student.Judge(code)
		if want := teacher.Grade(code); j.Grade != want || j.Grade == Failed && j.Failure().Problem == "" {
			t.Errorf("%s: grade %d, want %d with a reason", code, j.Grade, want)
		}
	}
}

func TestTheCopyHasNoTraceOfWhatIsLeftOut(t *testing.T) {
	teacher := fixture(t, "format-4.md")
	copied := studentsCopy(t, teacher)
	for _, secret := range []string{"PAD2", "private", "<#", "4711", "7000", "no such digit", "DIGIT", "-9", "hidden"} {
		if strings.Contains(copied.Source, secret) {
			t.Errorf("the copy has %q", secret)
		}
	}
	if teacher.IsStudentsCopy() || !copied.IsStudentsCopy() || studentsCopy(t, copied).Source != copied.Source {
		t.Error("the copies are not told apart, or a copy's copy differs")
	}
	if got := fmt.Sprint(teacher.Omissions()); got != "[{two true 2} {value true 0} {twice false 1}]" {
		t.Errorf("it leaves out %s", got)
	}
}

func TestAStoredStudentsCopyJudgesAnswers(t *testing.T) {
	teacher, student := fixture(t, "format-4.md").exercises(), fixture(t, "format-4-students.md").exercises()
	const two = ": .TWO <# # #S #> TYPE ;"
	for _, c := range []struct {
		exercise       int
		code           string
		teacher, wrong string // the input that fails in the teacher's copy; what the student is told
	}{
		{0, two, "", ""},
		{0, ": .TWO OVER 4711 = IF 2DROP 0. THEN <# # #S #> TYPE ;", "4711. .TWO", ""},
		{0, ": .TWO DROP 0 <# # #S #> TYPE ;", "70000. .TWO", ""},
		{0, ": .TWO OVER 9 20 WITHIN IF 2DROP 0. THEN <# # #S #> TYPE ;", "9. .TWO", `9. .TWO "09"`},
		{0, ": .TOO ;", "7. .TWO", "needs a word called `.TWO`"},
		{1, ": VALUE? 16 DIGIT 0= ABORT\" no\" ;", "65 VALUE?", "should leave it at 16"},
		{1, ": VALUE? 16 DIGIT HEX ;", "65 VALUE?", "should leave 10"},
		{1, ": VALUE? 16 DIGIT DROP HEX ;", "33 VALUE?", "should be refused"},
		{2, ": TWICE ABS 2* ;", "-9 TWICE", ""},
	} {
		marked, told := "", ""
		if f := teacher[c.exercise].Judge(c.code).Failure(); f != nil {
			marked = f.Program.Text
		}
		if f := student[c.exercise].Judge(c.code).Failure(); f != nil {
			told = f.Program.Text + " " + f.Want + " " + f.Problem
		}
		if marked != c.teacher || !strings.Contains(told, c.wrong) || (told == "") != (c.wrong == "") {
			t.Errorf("%s fails the teacher's %q, and the student is told %q", c.code, marked, told)
		}
		if passed := teacher[c.exercise].Grade(c.code) == Passed; passed != (marked == "") {
			t.Errorf("%s: Grade and Judge differ", c.code)
		}
	}
	if hint := student[0].LastHint(": .TWO <# #S #> TYPE ;"); !strings.Contains(hint, "passes") {
		t.Errorf("the last hint is %q", hint)
	}
}

func TestFaultsOfWithholding(t *testing.T) {
	teacher, student := fixture(t, "format-4.md").Source, fixture(t, "format-4-students.md").Source
	for _, c := range []struct{ script, old, edited, want string }{
		{teacher, "format: 4", "format: 3", `needs "format: 4"`},
		{teacher, "withhold: no", "withhold: maybe", `write "withhold: yes"`},
		{teacher, "withhold: no", "withheld: yes", `write "withhold: yes"`},
		{teacher, "withhold: no", "withheld: solution", `write "withhold: yes"`},
		{teacher, "==> 4711", "==> 4712", "the script states 4712"},
		{student, "test: 123.", "test: 124.", "this test has no result"},
		{student, ` base "10"`, "", "this result is damaged"},
	} {
		if got := fmt.Sprint(faultsOf(strings.Replace(c.script, c.old, c.edited, 1))); !strings.Contains(got, c.want) {
			t.Errorf("with %q the faults are %s; want %s", c.edited, got, c.want)
		}
	}
}

func TestLeaksAreFoundWhateverTheirSpelling(t *testing.T) {
	teacher := fixture(t, "format-4.md")
	if leaks := teacher.LeaksIn(teacher.Given()); len(leaks) > 0 {
		t.Errorf("the lesson leaks: %v", leaks)
	}
	for given, whole := range map[string]bool{
		"define: : .two\n  pad2 ( print it ) type ;":                                 true,
		"<!--: .TWO PAD2 TYPE ;-->":                                                  true,
		`start: \ : .TWO ( ud -- ) PAD2 TYPE ;`:                                      true,
		"hint: Try `<# # #S #>`.":                                                    false,
		"```exercise\nsolution: : .TWO <# #S #> DUP 1 = IF 48 EMIT THEN TYPE ;\n```": true,
		"test: 4711.  .TWO":                                                          false,
	} {
		leaks := teacher.LeaksIn("One line.\n" + given)
		if len(leaks) != 1 || leaks[0].Line != 2+strings.Count(given, "```exercise") || leaks[0].Whole != whole {
			t.Errorf("%q has the leaks %+v", given, leaks)
		}
	}
}
