package ui

import (
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens"
)

// Practice asks questions on a topic, or offers the topics if that is "".
// With a seed they are the questions of that sheet.
func (t Terminal) Practice(topic practice.Topic, seed *practice.Seed) error {
	return t.show(func(app *screens.App) { app.OpenPractice(screen.OpenPractice{Topic: topic, Seed: seed}) })
}
