package lesson

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// attempt is a learner's work on an exercise.
type attempt struct {
	*lessons.Exercise
	editor    editor.Editor
	trials    []lessons.Trial
	tried     string // the code that the trials are of; "" for none
	saved     string
	loadError error
	hints     int
	revealed  bool
}

func (l *lesson) newAttempt(e *lessons.Exercise) *attempt {
	code := e.Start + " "
	saved, found := l.progress().Lessons[l.key].Answers[e.Name]
	if found && !l.Present {
		code = saved.Code
	}
	a := &attempt{Exercise: e, editor: editor.New(strings.TrimLeft(code, " ")), trials: e.Examples()}
	if a.saved = a.editor.Value(); saved.Solved && !l.Present {
		a.try()
	}
	return a
}

func (a *attempt) code() string { return strings.TrimSpace(a.editor.Value()) }

func (a *attempt) try() {
	a.tried = a.code()
	if a.trials, a.loadError = a.Try(a.tried); a.loadError != nil || a.tried == "" {
		a.trials = a.Examples()
	}
}

// failing is the first trial that did not pass, or -1.
func (a *attempt) failing() int {
	return slices.IndexFunc(a.trials, func(t lessons.Trial) bool { return !t.Passed })
}

func (a *attempt) solved() bool { return a.failing() < 0 && a.tried == a.code() }

// Save keeps what is in the editor, finished or not. Untouched code is
// left alone, in case another running copy has saved better.
func (l *lesson) Save() {
	a := l.exercise
	if a == nil || a.editor.Value() == a.saved && !a.solved() {
		return
	}
	changed := a.editor.Value() != a.saved
	a.saved = a.editor.Value()
	code, solved := a.saved, a.solved()
	l.saveProgress(func(saved *progress.Lesson) {
		if old := saved.Answers[a.Name]; changed || !old.Solved {
			saved.Answers[a.Name] = progress.Answer{Code: code, Solved: old.Solved || solved}
		}
	})
}

func (l *lesson) pressInExercise(msg tea.KeyMsg) {
	a, k := l.exercise, &l.Keys
	switch {
	case key.Matches(msg, k.Enter) && a.solved():
		l.turnTo(l.page + 1)
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ:
		a.try()
		if l.Save(); screen.Unfinished(a.loadError) {
			a.editor.InsertString("\n  ")
		}
		a.revealed = a.revealed && !a.solved()
	case key.Matches(msg, k.NewLine):
		a.editor.InsertString("\n")
	case key.Matches(msg, k.Hint) && a.hints == len(a.Hints):
		l.Say("There are no more hints. Ctrl+O shows a solution.")
	case key.Matches(msg, k.Hint):
		a.hints, a.revealed = a.hints+1, false
	case key.Matches(msg, k.Solution):
		a.revealed = !a.revealed
	case key.Matches(msg, k.Tab):
		l.openTrial()
	default:
		a.editor.Press(msg)
	}
}

// openTrial steps through the learner's code on the first input that fails, or on the first of all.
func (l *lesson) openTrial() {
	a := l.exercise
	if a.try(); a.loadError != nil || a.tried == "" {
		l.Say("Your code has to load before it can be stepped through.")
		return
	}
	l.Save()
	l.Send(screen.StepProgram{Program: a.trials[max(0, a.failing())].Program, From: "exercise"})
}
