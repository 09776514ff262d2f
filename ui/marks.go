package ui

import (
	"github.com/forthnum/forthnum/ui/internal/screens"
	"github.com/forthnum/forthnum/ui/internal/screens/marks"
)

type (
	// Class is what marking found.
	Class = marks.Class
	// MissedQuestion is an exercise or a prediction that some of a class got wrong.
	MissedQuestion = marks.Question
	// WrongAnswer is one student's answer to it.
	WrongAnswer = marks.Answer
)

// Marks shows what a class missed, and steps through any wrong answer. It must have missed something.
func (t Terminal) Marks(class Class) error {
	return t.show(func(app *screens.App) { app.OpenMarks(class) })
}
