package lesson

import (
	"github.com/forthnum/forthnum/ui/internal/exercise"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// loadExercise sets up the page's exercise, if it has one.
func (l *lesson) loadExercise() {
	l.exercise = nil
	if l.finished() || l.current().Exercise == nil {
		return
	}
	page := l.current()
	l.exercise = exercise.New(&l.Base, &l.text, exercise.Task{
		Exercise: page.Exercise, Title: page.Title, Text: page.Text, Shown: l.examples, Glossary: l.wordsMet,
		Record: &exercise.Record{Script: l.script, Key: l.key, Progress: l.progress, Now: l.now},
	})
}

// SetDisplay implements [screen.Screen]. An attempt never passes between the learner and the projector.
func (l *lesson) SetDisplay(d screen.Display) {
	switched := d.Present != l.Present
	l.Display, l.plan = d, plan{}
	if switched {
		l.loadExercise()
	}
}

// Save implements [screen.Saver].
func (l *lesson) Save() {
	if l.exercise != nil {
		l.exercise.Save()
	}
}

// CatchUp implements [screen.Follower].
func (l *lesson) CatchUp() {
	if l.exercise != nil && l.exercise.Outdated() {
		l.loadExercise()
	}
}

// HasDraft implements [screen.Drafter].
func (l *lesson) HasDraft() bool { return l.exercise != nil && l.exercise.HasDraft() }

func (l *lesson) leaveExercise() {
	l.exercise.Leave()
	l.turnTo(l.page + 1)
}

// followExercise turns the page if the learner has finished with its exercise.
func (l *lesson) followExercise() {
	if l.exercise.Done() {
		l.leaveExercise()
	}
}

// canReveal reports whether the page has an exercise, with a solution that is not yet on show.
func (l *lesson) canReveal() bool {
	return l.exercise != nil && !l.exercise.Revealed() && !l.exercise.Withheld()
}
