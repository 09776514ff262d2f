package lessons

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

func TestEveryShippedLessonChecks(t *testing.T) {
	names, _ := fs.Glob(scripts, "course/*.md")
	if listed := len(Course()); listed != len(names) {
		t.Fatalf("the course lists %d lessons, and has %d scripts", listed, len(names))
	}
	ids := map[string]bool{}
	for _, name := range names {
		source, _ := scripts.ReadFile(name)
		lesson, faults := Parse(string(source))
		for _, fault := range append(faults, lesson.Check()...) {
			t.Errorf("%s: %v", name, fault)
		}
		if name != "course/"+lesson.ID+".md" || lesson.Part == "" || ids[lesson.ID] {
			t.Errorf("%s has the ID %q and the part %q", name, lesson.ID, lesson.Part)
		}
		ids[lesson.ID] = true
		if !slices.ContainsFunc(lesson.Pages, func(p Page) bool { return p.Prediction != nil || p.Exercise != nil }) {
			t.Errorf("%s has no task", name)
		}
	}
}

func TestTheCourseStepsThroughEveryWordOfTheChapter(t *testing.T) {
	taught := map[string]bool{}
	for _, lesson := range Course() {
		for i := range lesson.Pages {
			for _, answered := range []bool{false, true} {
				if c, _ := lesson.Stage(i, answered); c != nil {
					for _, word := range append(c.Calls(), c.State().Token) {
						taught[word] = taught[word] || slices.Contains(lesson.Words, word)
					}
				}
			}
		}
	}
	for word := range strings.FieldsSeq(`DIGIT FAIL DOUBLE? CONVERT (NUMBER?) NUMBER? (NUMBER) NUMBER
		HOLD <# #> SIGN # #S
		(U.) U. U.R (.) . .R (UD.) UD. UD.R (D.) D. D.R HEX MONEY DATE TIME PHONE THOUSANDS`) {
		if !taught[word] {
			t.Errorf("no lesson that names %s stops in it", word)
		}
	}
}

func TestExercises(t *testing.T) {
	inPart, total := map[string]int{}, 0
	for _, lesson := range Course() {
		inPart[lesson.Part] += 0
		for _, page := range lesson.Pages {
			if page.Exercise != nil {
				inPart[lesson.Part]++
				total++
				if total%sweep.Count(4, 1) == 0 {
					checkExercise(t, page.Exercise)
				}
			}
		}
	}
	for part, n := range inPart {
		if n == 0 || total < 15 {
			t.Errorf("%s has %d of the %d exercises", part, n, total)
		}
	}
}

func passes(e *Exercise, code string) bool {
	trials, err := e.Try(code)
	return err == nil && !slices.ContainsFunc(trials, func(t Trial) bool { return !t.Passed })
}

func checkExercise(t *testing.T, e *Exercise) {
	t.Helper()
	if !passes(e, e.Solution) || passes(e, e.Start) || len(e.Hints) == 0 {
		t.Errorf("%s: the solution fails, the starting text passes, or there is no hint", e.Name)
	}
	name := strings.Fields(e.Solution)[1]
	for _, test := range e.tests {
		o := outcomeOf(e.program(e.Solution, test.input))
		if len(o.warnings) > 0 {
			t.Errorf("%s: the solution draws %v", e.Name, o.warnings)
		}
		if passes(e, ": "+name+` BEGIN DEPTH WHILE DROP REPEAT ." `+test.stated+`" ;`) {
			t.Errorf("%s: printing a fixed string passes", e.Name)
		}
	}
	run, _ := e.program("", e.Solution).Record(stepLimit)
	if len(run.Warnings()) > 0 {
		t.Errorf("%s: compiling the solution draws %v", e.Name, run.Warnings())
	}
}
