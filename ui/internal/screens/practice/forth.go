package practice

import (
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/exercise"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// This file is the part of the quiz for questions whose answer is Forth.

func (q *quiz) newPane(a *attempt) *exercise.Pane {
	task := exercise.Task{
		Exercise: a.Exercise, Title: a.Title, Text: a.Text, Shown: a.Exercise.Examples(), Glossary: a.words,
		JudgeCode: a.JudgeCode, Repair: a.Topic == "bug",
	}
	if a.Lesson != nil {
		saved := func() progress.Progress { return q.desk.Learner().Progress }
		task.Record = &exercise.Record{Script: a.Lesson, Key: a.Lesson.Key(), Progress: saved, Now: q.desk.Now}
	}
	q.page = prose.NewPage()
	return exercise.New(&q.Base, &q.page, task)
}

func (q *quiz) pressInExercise(msg tea.KeyMsg) {
	pane, k := q.attempt.pane, &q.Keys
	goOn := key.Matches(msg, k.PageDown) || q.Present && key.Matches(msg, k.Next, k.Enter)
	switch {
	case key.Matches(msg, k.LookUp):
		pane.LookUp(q.attempt.tokens(), keys.Practice)
	case goOn && !q.page.AtBottom():
		q.page.PageDown()
	case goOn && q.attempt.over():
		q.goOn()
	case goOn:
		pane.Reveal(true)
		q.followExercise()
	default:
		pane.Press(msg)
		q.followExercise()
	}
}

// followExercise saves the outcome once there is one. Code is mended by trying it, so a failed check is no miss.
// It does make the question come back, however the learner leaves it.
func (q *quiz) followExercise() {
	a := q.attempt
	switch {
	case a.pane.Solved() && a.helped:
		q.settle(practice.Helped)
	case a.pane.Solved():
		q.settle(practice.Right)
	case a.pane.Revealed():
		q.settle(practice.Missed)
	case a.pane.Failed() && !a.helped && !a.settled:
		a.helped = true
		a.Save(q.desk.Store(), practice.Helped, q.desk.Now())
	}
	if a.pane.Done() {
		q.goOn()
	}
}

// leaveExercise counts wrong Forth that is left unmended as a miss.
func (q *quiz) leaveExercise() {
	pane := q.attempt.pane
	if pane.Revealed() {
		pane.Leave()
	} else {
		pane.Save()
	}
	if pane.Failed() && !pane.Solved() {
		q.settle(practice.Missed)
	}
}

func (q *quiz) drawExercise(area canvas.Rect) {
	a, t := q.attempt, q.Theme
	a.pane.Remarks = nil
	if a.pane.Solved() {
		a.pane.Remarks = append(a.pane.Remarks, canvas.Text(q.praise(), ""))
	}
	if why := prose.Styled(t, a.Why, ""); a.over() && a.Topic == "bug" {
		a.pane.Remarks = append(a.pane.Remarks, append(t.Badge("The bug", t.Token), why...))
	} else if a.over() && why.Width() > 0 {
		a.pane.Remarks = append(a.pane.Remarks, why)
	}
	a.pane.Draw(area)
}

// NextTick implements [screen.Ticker].
func (q *quiz) NextTick() (time.Duration, bool) {
	if q.attempt.pane == nil {
		return 0, false
	}
	return q.attempt.pane.NextTick()
}

// Tick implements [screen.Ticker].
func (q *quiz) Tick() {
	if q.attempt.pane != nil {
		q.attempt.pane.Tick()
		q.followExercise()
	}
}

// Save implements [screen.Saver].
func (q *quiz) Save() {
	if q.attempt.pane != nil {
		q.attempt.pane.Save()
	}
}

// HasDraft implements [screen.Drafter]. Forth for a question with fresh numbers is never saved.
func (q *quiz) HasDraft() bool { return q.attempt.pane != nil && q.attempt.pane.HasDraft() }

// Mouse implements [screen.MouseHandler].
func (q *quiz) Mouse(msg tea.MouseMsg) {
	if q.attempt.pane != nil && screen.IsClick(msg) {
		q.attempt.pane.Click(msg)
	}
}
