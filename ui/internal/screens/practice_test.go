package screens

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func practiceDay() time.Time { return time.Date(2026, time.January, 5, 9, 0, 0, 0, time.UTC) }

// practising asks the questions of sheet 7.
func practising(topic practice.Topic) func(*App) {
	seed := practice.Seed(7)
	return func(a *App) { a.OpenPractice(screen.OpenPractice{Topic: topic, Seed: &seed}) }
}

// choosingAt opens the topics with the clock under the test's control.
func choosingAt(now *time.Time) func(*App) {
	return func(a *App) {
		a.now = func() time.Time { return *now }
		a.OpenPractice(screen.OpenPractice{})
	}
}

func firstOnSheet(topic practice.Topic) *practice.Question {
	return practice.Fixed(topic, 7).Next(practice.Learner{}, time.Time{})
}

func (d *driver) savedPractice(topic practice.Topic) (results []progress.Result, reviews int) {
	record := d.work.Practice().Record()
	return record.Results[string(topic)], len(record.Reviews)
}

func TestGoldenPractice(t *testing.T) {
	now := practiceDay()
	for name, scene := range map[string]struct {
		open func(*App)
		keys string
	}{
		"topics": {choosingAt(&now), "up up up"},
		"slip":   {practising(""), "65551 enter enter 100 enter"},
		"answer": {practising("picture"), "pgdown pgdown 1 enter 2 enter"},
		"bug":    {practising("bug"), "pgdown"},
	} {
		d := plain(t, scene.open).keys(scene.keys)
		golden(t, "testdata/practice-"+name+"-80x24.txt", d.text()+"\n")
		golden(t, "testdata/practice-"+name+"-140x40.txt", d.resize(140, 40).text()+"\n")
	}
}

func TestEveryQuestionCanBeAnsweredAndFitsWhole(t *testing.T) {
	t.Parallel()
	for _, topic := range practice.Topics() {
		d, sheet := plain(t, practising(topic)), practice.Fixed(topic, 7)
		for i := range sweep.Count(4, 10) {
			q := sheet.Next(practice.Learner{}, time.Time{})
			switch {
			case i%2 == 0 && q.Exercise != nil:
				d.keys("ctrl+u backspace ctrl+u").paste(q.Answer).keys("enter").settle().shows("Solved")
			case i%2 == 0:
				d.write(q.Answer).keys("enter").shows("Right")
			case q.Exercise != nil:
				d.settle().keys("pgdown").shows(strings.Join(strings.Fields(q.Answer), " "))
			default:
				d.write("9 9").keys("enter").write("9 9").keys("enter").shows("Answer: " + q.Answer)
			}
			for _, row := range q.Working {
				d.shows(strings.Join(strings.Fields(row), " "))
			}
			d.shows(strings.Fields(q.Text[0].String())[0], q.Text[len(q.Text)-1].Spans[0].Text).keys("pgdown")
		}
	}
}

func TestAWrongAnswerIsNamedAndGetsOneMoreTry(t *testing.T) {
	d := plain(t, practising("")).keys("enter").shows("Type a decimal number.")
	d.keys("16 enter").shows("Not quite: 16", "adds the cells as equals").lacks("65551")
	d.keys("65551 enter").shows("Right", "come back later", "0 of 1 right")
	d.keys("enter 7 enter 8 enter").shows("Answer: 4", "2 × 2 + 0 = 4")
	if results, reviews := d.savedPractice("cells"); len(results) != 1 || results[0].Right || reviews != 2 {
		t.Errorf("saved %v and %d reviews", results, reviews)
	}
}

func TestALookAtTheStepperEarnsNoStrength(t *testing.T) {
	q := firstOnSheet("held")
	d := plain(t, practising("held")).write(q.Answer)
	d.keys("tab").shows("│ "+strings.Join(strings.Split(q.Answer, ""), " │ ")+" │", "Esc question")
	d.keys("esc enter").shows("Right")
	if results, reviews := d.savedPractice("held"); len(results) != 0 || reviews != 1 {
		t.Errorf("saved %v and %d reviews", results, reviews)
	}
}

func TestForthQuestionsOpenInTheStepper(t *testing.T) {
	plain(t, practising("bug")).keys("tab").settle().shows("SHOW", "Esc exercise").lacks("step 0 of")
	d := plain(t, practising("write")).keys("pgdown tab").shows("SHOW", "Esc exercise")
	d.keys("esc").write("NOSUCH ;").keys("tab").settle().shows("has to load")
}

func TestWrongForthComesBackHoweverItIsLeft(t *testing.T) {
	for leaving, wantResults := range map[string]int{"esc": 1, "pgdown pgdown": 1, "ctrl+c": 0} {
		d := plain(t, practising("write")).enter("D. ;").settle().shows("Not yet").keys(leaving)
		if results, reviews := d.savedPractice("write"); len(results) != wantResults || reviews != 1 {
			t.Errorf("after %s, saved %v and %d reviews", leaving, results, reviews)
		}
	}
	d := plain(t, practising("bug")).keys("enter").settle().keys("esc")
	if results, reviews := d.savedPractice("bug"); len(results)+reviews != 0 {
		t.Errorf("a check of the code that was given saved %v and %d reviews", results, reviews)
	}
}

func TestPracticeExplainsItsWords(t *testing.T) {
	plain(t, practising("picture")).keys("ctrl+g").shows("HOLD ( char -- )").keys("esc").shows("What does this print?")
	plain(t, practising("write")).write("#S").keys("ctrl+g").shows("#S in F83")
}

func TestAMissComesBackLater(t *testing.T) {
	now := practiceDay()
	d := plain(t, choosingAt(&now)).keys("enter").shows("only about lessons that you have read")
	d.keys("down enter pgdown esc").lacks("1 due")
	now = now.Add(time.Hour)
	d.keys("up").shows("1 due").keys("enter").shows("The two cells of a double again")
}

func TestASkippedExerciseComesBackAndIsSolvedInItsLesson(t *testing.T) {
	now := practiceDay()
	script, _ := lessons.Find("hold")
	var exercise *lessons.Exercise
	for _, page := range script.Pages {
		if page.Exercise != nil {
			exercise = page.Exercise
		}
	}
	d := plain(t, choosingAt(&now))
	d.serve(screen.SaveProgress{Lesson: "hold", Change: func(l *progress.Lesson) { l.Skip(exercise.Name, now) }})
	now = now.Add(time.Hour)
	d.keys("enter").shows("skipped before").keys("ctrl+t").shows("Hint 1 of")
	d.keys("pgdown").shows("One solution").keys("pgdown").lacks("1 due")
	now = now.Add(24 * time.Hour)
	d.keys("enter ctrl+u backspace ctrl+u backspace ctrl+u")
	d.paste(exercise.Solution).keys("enter").settle().shows("solved in its lesson")
	if answer := d.work.Progress().Lessons["hold"].Answers[exercise.Name]; !answer.Solved || answer.Unaided {
		t.Errorf("saved %+v", answer)
	}
}

func TestTheProjectorSavesNoPractice(t *testing.T) {
	now := practiceDay()
	d := plain(t, presenting(choosingAt(&now))).keys("pgdown pgdown").shows("Question 1", "Answer:")
	d.keys("pgdown pgdown").shows("Question 2").keys("P").lacks("Answer:").shows("Your answer")
	if err := d.Close(); err != nil {
		t.Fatal(err)
	}
	if files, _ := os.ReadDir(filepath.Dir(d.file)); len(files) > 0 {
		t.Errorf("it wrote %v", files)
	}
}
