package lesson

import (
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// saveDelay is how long typing must stop for the draft to be saved.
const saveDelay = 400 * time.Millisecond

// loadExercise sets up the page's exercise, if it has one. The learner goes on
// from their saved work. A room gets the bare task, and is never shown or given theirs.
func (l *lesson) loadExercise() {
	l.exercise = nil
	if l.finished() || l.current().Exercise == nil {
		return
	}
	e := l.current().Exercise
	var saved progress.Answer
	if !l.Present {
		saved = l.saved().Answers[e.Name]
	}
	l.exercise = newAttempt(e, l.examples, saved)
}

// SetDisplay implements [screen.Screen]. An attempt never passes between the learner and the projector.
func (l *lesson) SetDisplay(d screen.Display) {
	switched := d.Present != l.Present
	l.Display, l.plan = d, plan{}
	if switched {
		l.loadExercise()
	}
}

// Save implements [screen.Saver]. The screen may never tick again, so a
// judgement that is still to come is left to record its own pass.
func (l *lesson) Save() {
	a := l.exercise
	if a == nil {
		return
	}
	a.collect()
	l.saveDraft()
	if a.judging != nil {
		l.Send(passOnceJudged(l.script, l.key, a.Name, a.judging))
	}
}

// CatchUp implements [screen.Follower].
func (l *lesson) CatchUp() {
	a := l.exercise
	if a != nil && !l.Present && !a.edited() && l.saved().Answers[a.Name].Code != a.written.Code {
		l.loadExercise()
	}
}

// HasDraft implements [screen.Drafter].
func (l *lesson) HasDraft() bool { return l.exercise != nil && l.exercise.edited() }

func passOnceJudged(script *lessons.Lesson, key, exercise string, judging *job[string, result]) tea.Cmd {
	return func() tea.Msg {
		if judging.wait().Grade != lessons.Passed {
			return nil
		}
		now := time.Now()
		return screen.SaveProgress{Lesson: key, Change: func(saved *progress.Lesson) {
			code := saved.Answers[exercise].Code
			if strings.TrimSpace(code) == judging.input {
				saved.Write(script, progress.Draft{Exercise: exercise, Code: code, Passes: true, From: code}, now)
			}
		}}
	}
}

// saveDraft keeps what is in the editor, finished or not.
// Untouched code is left alone, in case another running copy has saved better.
func (l *lesson) saveDraft() {
	a := l.exercise
	draft := progress.Draft{Exercise: a.Name, Code: a.editor.Value(), Passes: a.solved(), From: a.written.Code}
	edited := a.edited() && !a.isStub()
	a.seen = draft.Code
	newPass := draft.Passes && (!a.written.Passes || a.written.Code != draft.Code)
	if !edited && !newPass {
		return
	}
	a.written = draft
	script, now := l.script, time.Now()
	l.saveProgress(func(saved *progress.Lesson) { saved.Write(script, draft, now) })
}

func (l *lesson) pressInExercise(msg tea.KeyMsg) {
	a, k := l.exercise, &l.Keys
	a.then = stay
	if a.judging.ended() { // each key puts the next tick off
		l.tickExercise()
	}
	switch {
	case key.Matches(msg, k.Enter) && a.solved():
		l.leaveExercise()
	case key.Matches(msg, k.Enter) && a.checking() && a.asked == a.code():
		a.then = turnPage
	case key.Matches(msg, k.Enter, k.Tab) && a.code() == "":
		l.Say("Type your Forth first. %s gives a hint, and PgDn skips the exercise.", k.Hint.Help().Key)
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ:
		a.check()
		l.saveDraft()
		if a.judged() && screen.Unfinished(a.result.Err) {
			a.editor.InsertString("\n  ")
		}
	case key.Matches(msg, k.NewLine):
		a.editor.InsertString("\n")
	case key.Matches(msg, k.Recall):
		l.recall()
	case key.Matches(msg, k.Hint):
		l.nextHint()
	case key.Matches(msg, k.Solution) && a.Withheld():
		l.Say("The solution is withheld: only your teacher's copy has it.")
	case key.Matches(msg, k.Solution):
		a.revealed = !a.revealed
		l.saveProgress(func(saved *progress.Lesson) { saved.SeeSolution(a.Name) })
	case key.Matches(msg, k.Tab):
		a.check()
		a.then = stepThrough
		l.followUp()
	default:
		a.editor.Press(msg)
	}
}

// leaveExercise goes on to the next page. An exercise that is not solved is due to come back.
func (l *lesson) leaveExercise() {
	name, now := l.exercise.Name, time.Now()
	l.Save()
	l.saveProgress(func(saved *progress.Lesson) { saved.Skip(name, now) })
	l.turnTo(l.page + 1)
}

// nextHint gives the written hints in turn, and then looks for an edit that mends the learner's own code.
func (l *lesson) nextHint() {
	a := l.exercise
	switch {
	case a.hints < len(a.Hints):
		a.hints++
		l.seeHints(a.hints)
	case a.solved():
		l.Say("There are no more hints, and your answer needs none.")
	case a.isStub():
		l.Say("No more hints until you write something. %s", a.lastResort()) // one row, to cover no hint
	case a.mending:
	case a.remedy == nil || a.remedy.input != a.code():
		a.remedy, a.mending = start(a.code(), a.LastHint), true
		a.check()
	}
	a.revealed = false
}

func (l *lesson) seeHints(count int) {
	name := l.exercise.Name
	l.saveProgress(func(saved *progress.Lesson) { saved.SeeHints(name, count) })
}

// tickExercise shows the work that has ended.
func (l *lesson) tickExercise() {
	a := l.exercise
	if a.mending && a.remedy.ended() {
		a.mending = false
		if a.remedy.wait() != "" {
			l.seeHints(len(a.Hints) + 1)
		}
	}
	a.collect()
	l.saveDraft()
	l.followUp()
}

// followUp carries out the key that was waiting for the judgement, once that has come.
func (l *lesson) followUp() {
	a := l.exercise
	if !a.judged() {
		return
	}
	then := a.then
	a.then = stay
	switch {
	case then == turnPage && a.solved():
		l.leaveExercise()
	case then != stepThrough:
	case a.result.Grade == lessons.NotLoaded:
		l.Say("Your code has to load before it can be stepped through.")
	case a.result.fault.Cursor != nil:
		l.Send(screen.OpenStepper{At: a.result.fault.Cursor.Clone(), From: "exercise"})
	default:
		l.Send(screen.StepProgram{Program: a.result.Trials[0].Program, From: "exercise"})
	}
}
