package lesson

import (
	"cmp"
	"slices"
	"strings"
	"time"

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
		saved = l.progress().Lessons[l.key].Answers[e.Name]
	}
	code := strings.TrimLeft(cmp.Or(saved.Code, e.Start+" "), " ")
	a := &attempt{Exercise: e, editor: editor.New(code), trials: e.Examples()}
	a.saved = a.editor.Value()
	if saved.Solved {
		a.try()
	}
	l.exercise = a
}

// SetDisplay implements [screen.Screen]. An attempt never passes between the learner and the projector.
func (l *lesson) SetDisplay(d screen.Display) {
	switched := d.Present != l.Present
	l.Display, l.plan = d, plan{}
	if switched {
		l.loadExercise()
	}
}

func (a *attempt) edited() bool { return a.editor.Value() != a.saved }

// isStub reports whether the editor holds nothing of the learner's.
func (a *attempt) isStub() bool {
	words := strings.Fields(a.editor.Value())
	return len(words) == 0 || slices.Equal(words, strings.Fields(a.Start))
}

func (a *attempt) code() string { return strings.TrimSpace(a.editor.Value()) }

func (a *attempt) try() {
	a.tried = a.code()
	a.trials, a.loadError = a.Try(a.tried)
	if a.loadError != nil || a.tried == "" {
		a.trials = a.Examples()
	}
}

// failing is the first trial that did not pass, or -1.
func (a *attempt) failing() int {
	return slices.IndexFunc(a.trials, func(t lessons.Trial) bool { return !t.Passed })
}

func (a *attempt) solved() bool { return a.failing() < 0 && a.tried == a.code() }

// Save implements [screen.Saver]. It keeps what is in the editor, finished or not.
// Untouched code is left alone, in case another running copy has saved better.
func (l *lesson) Save() {
	a := l.exercise
	if a == nil {
		return
	}
	code, edited, solved := a.editor.Value(), a.edited(), a.solved()
	a.saved = code
	if !solved && (!edited || a.isStub()) {
		return
	}
	l.saveProgress(func(saved *progress.Lesson) {
		if answer := saved.Answers[a.Name]; edited || !answer.Solved {
			answer.Code, answer.Solved = code, answer.Solved || solved
			saved.Answers[a.Name] = answer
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
		l.Save()
		if screen.Unfinished(a.loadError) {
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
	a.try()
	if a.loadError != nil || a.tried == "" {
		l.Say("Your code has to load before it can be stepped through.")
		return
	}
	l.Save()
	l.Send(screen.StepProgram{Program: a.trials[max(0, a.failing())].Program, From: "exercise"})
}
