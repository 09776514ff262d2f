package lessons

import (
	"strings"
	"testing"
)

func TestFirstFailureAgreesWithTheJudge(t *testing.T) {
	for _, lesson := range Course()[:8] {
		for _, page := range lesson.Pages {
			e := page.Exercise
			if e == nil {
				continue
			}
			for _, code := range []string{e.Solution, e.Start, strings.Replace(e.Solution, "#S", "# #", 1)} {
				j, got := e.Judge(code), e.FirstFailure(code)
				switch want := j.Failure(); {
				case (got == nil) != (j.Grade == Passed), got != nil && got.Grade != j.Grade:
					t.Errorf("%q has the grade %d, and the failure %+v", code, j.Grade, got)
				case want != nil && (got.Program.Text != want.Program.Text || got.Step != want.Step):
					t.Errorf("%q fails as %+v, want %+v", code, got.Trial, *want)
				}
			}
		}
	}
}
