package screens

import (
	"errors"
	"fmt"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screens/marks"
)

func marked(app *App) {
	lesson, _ := lessons.Find("digits")
	question := marks.Question{Name: "digits/four", Passed: 3}
	for i, page := range lesson.Pages {
		if page.Exercise != nil && page.Exercise.Name == "four" {
			question.Page = &lesson.Pages[i]
		}
	}
	for i := range 40 {
		question.Students = append(question.Students, fmt.Sprintf("Zoë\x1b %d", i+1))
	}
	question.Answer = func(i int) (marks.Answer, error) {
		if i > 0 {
			return marks.Answer{}, errors.New("the file is gone")
		}
		const code = ": .FOUR <# # # # # #S #> TYPE ;"
		t := question.Page.Exercise.Judge(code).Failure()
		return marks.Answer{Text: code, Input: t.Program.Text, Want: t.Want, Got: t.Got, Stage: t.Stage}, nil
	}
	app.OpenMarks(marks.Class{Size: 45, Missed: []marks.Question{question}, Notes: []string{"a.json: damaged"}})
}

func TestMarksLeadFromTheClassToTheStepAndBack(t *testing.T) {
	d := plain(t, marked).shows("40 3 2 digits/four")
	d.keys("!").shows("a.json: damaged").keys("esc")
	d.keys("enter").shows(`Zoë\x1B 1`, "Input: 7. .FOUR", `Wanted: "0007"`, `Got: "00007"`)
	d.keys("enter").shows("Data stack", "Esc marks").keys("esc").shows("Who failed")
	d.keys("end").shows("40 of 40", `› Zoë\x1B 40`, "the file is gone").keys("enter").shows("Who failed")
	d.keys("esc esc").shows("What the class missed most")
}

func TestTheProjectorNamesNoStudent(t *testing.T) {
	plain(t, presenting(marked)).keys("enter").shows("Student 1", "7. .FOUR").lacks("Zoë")
}
