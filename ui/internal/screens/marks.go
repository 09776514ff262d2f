package screens

import "github.com/forthnum/forthnum/ui/internal/screens/marks"

// OpenMarks shows the questions that a class missed.
func (a *App) OpenMarks(class marks.Class) { a.push(marks.New(class)) }
