package screens

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/lessons"
)

func withheldBrackets(t *testing.T) *lessons.Lesson {
	t.Helper()
	pages := strings.Replace(bracketPages, "name: box\n", "name: box\nwithhold: yes\nhidden: 777. BOX\n", 1)
	teacher, _ := lessons.Parse("# Mine\n~~~lesson\nformat: 4\n~~~\n" + pages)
	script, err := teacher.ForStudents()
	copied, faults := lessons.Parse(script)
	if err != nil || len(faults) > 0 {
		t.Fatal(err, faults)
	}
	return copied
}

const leftOut = "The solution is withheld, and your teacher has further tests."

func TestAWithheldSolutionIsSaidToBeSo(t *testing.T) {
	d := plain(t, playing(withheldBrackets(t))).keys("pgdown pgdown").shows(leftOut, `"[22]"`).lacks("Ctrl+O")
	d.keys("ctrl+o").shows("only your teacher's copy has it").lacks("One solution")
	d.enter(bracketSolution).settle().shows("Solved", leftOut).lacks("One solution")
	if answer := d.mine().Answers["box"]; answer.SolutionSeen || !answer.Solved {
		t.Errorf("saved %+v", answer)
	}
}

func TestAProjectorHasNoWithheldSolutionToReveal(t *testing.T) {
	d := plain(t, presenting(playing(withheldBrackets(t)))).keys("pgdown pgdown").shows(leftOut).lacks("reveal")
	d.keys("pgdown").lacks(leftOut)
}
