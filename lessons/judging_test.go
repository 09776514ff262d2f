package lessons

import (
	"fmt"
	"strings"
	"testing"
)

func mustParse(t *testing.T, script string) *Lesson {
	t.Helper()
	lesson, faults := Parse(script)
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	return lesson
}

func TestAnExerciseComparesCellsAndRefusals(t *testing.T) {
	const solution = `: X DUP 0< ABORT" negative" 1+ ;`
	script := header + block("exercise", "name: x", "test: 1 X", "test: -1 X ==> error", "solution: "+solution)
	e := mustParse(t, script).Pages[0].Exercise
	for code, want := range map[string]bool{
		solution:                           true,
		`: X DUP 0< ABORT" no" 1 + ;`:      true,
		`: X DUP 0< ABORT" negative" 2+ ;`: false,
		`: X 1+ ;`:                         false,
	} {
		if passes(e, code) != want {
			t.Errorf("%s passes: %v", code, !want)
		}
	}
}

func TestMalformedTasksAndMovesAreFaults(t *testing.T) {
	exercise := func(name string) string {
		return block("exercise", "name: "+name, "test: 1 X", "test: 2 X", "solution: : X . ;")
	}
	for want, script := range map[string]string{
		"from 2 to 50 tests":      block("exercise", "name: x", "test: 1 X", "solution: : X . ;"),
		"two exercises are named": exercise("x") + "## Q\n" + exercise("x"),
		"one question at most":    exercise("x") + exercise("y"),
		`cannot go "next 0"`:      block("machine", "run: 1", "go: next 0"),
	} {
		_, faults := Parse(header + script)
		if !strings.Contains(fmt.Sprint(faults), want) {
			t.Errorf("%q has the faults %v; want %s", script, faults, want)
		}
	}
}

func TestAVerdictFitsTheAnswerGiven(t *testing.T) {
	for _, c := range []struct {
		value, answer                 string
		correct, unreadable, foreseen bool
	}{
		{value: "top", answer: "5", correct: true},
		{value: "top", answer: "$6", foreseen: true},
		{value: "top", answer: "7"},
		{value: "top", answer: "lots", unreadable: true},
		{value: "accepted", answer: "", unreadable: true},
		{value: "output", answer: " ", unreadable: true},
	} {
		question := block("predict", "ask: ?", "go: end", "value: "+c.value, "wrong: 6 ==> One too many.")
		lesson := mustParse(t, header+block("machine", "run: 5")+question)
		after, err := lesson.Stage(0, true)
		if err != nil {
			t.Fatal(err)
		}
		v := lesson.Pages[0].Prediction.Judge(after, c.answer)
		foreseen := v.Reasons[0].String() == "One too many."
		if v.Correct != c.correct || v.Unreadable != c.unreadable || foreseen != c.foreseen {
			t.Errorf("%q as the %s gets %+v", c.answer, c.value, v)
		}
	}
}

func TestAPredictionIsNotPlayedOutBeforeItIsAnswered(t *testing.T) {
	question := block("predict", "ask: ?", "go: end", "value: depth")
	lesson := mustParse(t, header+block("machine", "run: 1 2")+question+"## Next\nText.\n")
	for page, want := range []int{0, 2} {
		c, err := lesson.Stage(page, false)
		if err != nil {
			t.Fatal(err)
		}
		cells, _ := c.Cells()
		if len(cells) != want {
			t.Errorf("page %d opens with the stack %v", page, cells)
		}
	}
}

func TestALessonIsFoundByItsNumberOrItsID(t *testing.T) {
	for _, name := range []string{"1", "tour", "TOUR"} {
		lesson, found := Find(name)
		if !found || lesson.ID != "tour" {
			t.Errorf("%s does not find the tour", name)
		}
	}
}

func TestListsKeepTheirNumbers(t *testing.T) {
	var bullets []string
	for _, p := range mustParse(t, header+"3. a\n4. b\n\n- c\n").Pages[0].Text {
		bullets = append(bullets, p.Bullet)
	}
	if strings.Join(bullets, " ") != "3. 4. -" {
		t.Errorf("the bullets are %q", bullets)
	}
}
