package screens

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

const (
	bracketSolution = ": BOX <# 93 HOLD #S 91 HOLD #> TYPE ;"
	bracketPages    = "## Guess\nLook at `DUP`.\n~~~machine\nrun: 1 2 SWAP\n~~~\n" +
		"~~~predict\nask: The stack?\ngo: end\nvalue: stack\nwhy: `OVER` would copy.\n~~~\n" +
		"## Brackets\nWrite `BOX` with `HOLD`.\n~~~exercise\nname: box\ntest: 1. BOX\ntest: 22. BOX\nany: {ud} BOX\n" +
		"require: HOLD\nhint: Work from the right.\nsolution: " + bracketSolution + "\n~~~\n"
)

func atBrackets(t *testing.T) *driver {
	return plain(t, playing(scripted(t, bracketPages))).keys("pgdown pgdown").shows("Brackets")
}

func (d *driver) mine() progress.Lesson { return d.onDisk().Lessons["file:mine"] }

func TestAnExerciseWithNoStartHasAnEmptyEditor(t *testing.T) {
	atBrackets(t).shows("┃ ▏ ┃").keys("enter").shows("Type your Forth first")
}

func TestACounterexampleJoinsTheExamples(t *testing.T) {
	d := atBrackets(t).enter(": BOX DROP 0 <# 93 HOLD #S 91 HOLD #> TYPE ;").settle()
	d.shows("✓ 1. BOX", "✓ 22. BOX", `✗ 65536. BOX "[65536]" "[0]"`, "The examples pass, but not 65536. BOX")
	d.resize(140, 40).shows("Where it goes wrong", "HOLD [#S] 91")
	d.keys("tab").shows("Esc exercise", "65536. [BOX]").lacks("step 0 of")
}

func TestInColourAReportMarksCodeAsTheProseDoes(t *testing.T) {
	d := drive(t, termenv.ANSI, playing(scripted(t, bracketPages))).keys("pgdown pgdown")
	d.enter(": BOX <# 91 HOLD #S 93 HOLD #> TYPE ;").settle().shows("HOLD in BOX").lacks("`")
}

func TestAnAnswerThatSkipsThePointIsNotSolved(t *testing.T) {
	d := atBrackets(t).enter(`: BOX ." [" <# #S #> TYPE ." ]" ;`).settle().shows("Nearly", "skips the point").lacks("✗")
	if d.mine().Answers["box"].Solved {
		t.Error("it is saved as solved")
	}
}

func TestKeysDoNotWaitForAJudgement(t *testing.T) {
	d := atBrackets(t).enter(": BOX BEGIN AGAIN ;").shows("Checking")
	d.write(" \\ more").shows("\\ more").settle().shows("Not yet")
	// A key that needs the judgement takes effect when that comes.
	atBrackets(t).enter(bracketSolution).keys("enter").settle().shows("the end of this lesson", "solved: 1 of 1")
	atBrackets(t).enter(": BOX D. ;").keys("enter").settle().shows("Not yet")
	atBrackets(t).write(": BOX D. ;").keys("tab").settle().shows("Esc exercise")
}

func TestAPassIsSavedThoughTheLearnerHasLeft(t *testing.T) {
	d := atBrackets(t).enter(bracketSolution)
	// Leaving saves as this does, unless the judgement has come already.
	d.save(d.top())
	late := d.takeCommands()
	d.keys("esc")
	if late != nil {
		d.send(late())
	}
	if !d.mine().Answers["box"].Solved {
		t.Errorf("saved %+v", d.mine())
	}
}

func TestTheLastHintMendsTheLearnersCode(t *testing.T) {
	d := atBrackets(t).keys("ctrl+t ctrl+t").shows("until you write something")
	d.write(": BOX <# 93 HOLD # 91 HOLD #> TYPE ;").keys("ctrl+t").settle().shows("Last hint:", "`#S`")
	if seen := d.mine().Answers["box"]; seen.Hints != 2 || seen.SolutionSeen {
		t.Errorf("saved %+v", seen)
	}
	if !d.keys("ctrl+o").mine().Answers["box"].SolutionSeen {
		t.Error("the solution is not saved as seen")
	}
}

func TestAPassThatNoLongerHoldsIsNotCounted(t *testing.T) {
	script := scripted(t, bracketPages)
	d := plain(t, func(a *App) {
		a.work.ProgressStore().Update("file:mine", func(saved *progress.Lesson) {
			saved.TurnTo(script, 1, time.Now())
			saved.Done, saved.Answers = true, map[string]progress.Answer{"box": {Code: ": BOX D. ;", Solved: true}}
		})
		playing(script)(a)
	})
	d.settle().shows("Not yet", "BOX D. ;", "no longer passes")
	d.keys("pgdown").shows("Read:", "solved: 0 of 1", "1 answer no longer passes", "page 2 Brackets")
}

func TestCodeThatGaveWayComesBackAndNoneIsLost(t *testing.T) {
	const mine, other = ": BOX <# 93 HOLD #S 91 HOLD #> TYPE ;", ": BOX <# 93 HOLD #S 91 HOLD #>  TYPE ;"
	const draft = ": BOX D."
	script := scripted(t, bracketPages)
	d := plain(t, func(a *App) {
		a.work.ProgressStore().Update("file:mine", func(saved *progress.Lesson) {
			saved.TurnTo(script, 1, time.Now())
			saved.Answers = map[string]progress.Answer{"box": {Code: mine, Solved: true}}
			saved.Displaced = map[string][]string{"box": {other, draft}}
		})
		playing(script)(a)
	})
	d.settle().shows("Ctrl+R brings it back").keys("ctrl+r").settle().shows(draft, "still counts as solved")
	d.keys("ctrl+r").settle().shows("Solved")
	saved := d.mine()
	if saved.Answers["box"].Code != other || strings.Join(saved.Displaced["box"], "|") != mine+"|"+draft {
		t.Errorf("saved %+v", saved)
	}
}

func TestPagingThroughIsReadingAndNotDoing(t *testing.T) {
	d := atBrackets(t).keys("pgdown")
	d.shows("Read:", "answered: 0 of 1", "solved: 0 of 1", "page 1 Guess page 2 Brackets")
	if saved := d.mine(); saved.Done || !saved.Read || saved.Answers["box"].Skips != 1 {
		t.Errorf("saved %+v", saved)
	}
	d.keys("tab").enter("2 1").shows("Right").keys("enter").enter(bracketSolution).settle().keys("enter")
	d.shows("Done:", "1 of 1, with 0 right at first sight").lacks("Left to do")
}

func TestEveryLessonHasSomethingToDo(t *testing.T) {
	for _, script := range lessons.Course() {
		if (progress.Lesson{}).Standing(script).Tasks() == 0 {
			t.Errorf("paging through %s would make it done", script.ID)
		}
	}
}

func TestTheFirstAnswerToAPredictionCounts(t *testing.T) {
	script := scripted(t, bracketPages)
	d := plain(t, playing(script)).enter("7 7").shows("Not quite").keys("esc")
	playing(script)(d.App)
	saved := d.enter("2 1").shows("Right").mine().Predictions[progress.PredictionKey(script, 0)]
	if saved.Given != "7 7" || saved.RightFirst || !saved.Right || saved.Skipped {
		t.Errorf("saved %+v", saved)
	}
}

func TestANearMissIsToldApart(t *testing.T) {
	script := scripted(t, bracketPages)
	d := plain(t, playing(script)).enter("1 2").shows("Nearly: You said 1 2; the machine has 2 1", "would copy")
	d.whole()
	if saved := d.mine().Predictions[progress.PredictionKey(script, 0)]; saved.Right || saved.Given != "1 2" {
		t.Errorf("saved %+v", saved)
	}
}

func TestWordHelpWithNoMachineIsInTheLessonsDialect(t *testing.T) {
	script, _ := lessons.Parse("# Mine\n~~~lesson\nformat: 1\ndialect: gforth\n~~~\n## One\nSee `HOLD`.\n")
	plain(t, playing(script)).keys("ctrl+g").shows("Words on this page, in Gforth", "HOLD")
}

func TestWordHelpOnAPage(t *testing.T) {
	d := plain(t, playing(scripted(t, bracketPages))).shows("Ctrl+G words").write("2").keys("ctrl+g")
	d.shows("Words on this page, in F83", "▶ DUP", "SWAP").lacks("OVER")
	d.keys("down enter").shows("SWAP in F83").keys("esc").write("hol").shows("▶ HOLD")
	d.keys("ctrl+u").enter("SWPA").shows("SWAP").keys("esc").shows("› 2")
	plain(t, studying("gforth")).keys("ctrl+g").shows("Words on this page, in Gforth")
}

func TestWordHelpInTheEditor(t *testing.T) {
	d := atBrackets(t).write(": BOX <# #s").keys("ctrl+g").shows("#S in F83").keys("esc")
	d.send(tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{' '}}).keys("ctrl+g").shows("▶ #S", "HOLD").lacks("TYPE")
}
