package screen

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/link"
)

// Requests about the program as a whole.
type (
	// Back closes the top screen.
	Back struct{}
	// Quit saves every screen and ends the program, or in a browser goes home.
	Quit struct{}
	// Say shows a note in place of the key hints until the next key.
	Say string
	// NextRadix changes how every screen shows values.
	NextRadix struct{}
	// SaveProgress changes one lesson's saved progress. The projector ignores it.
	SaveProgress struct {
		Lesson string
		Change func(*progress.Lesson)
	}
	// ResetProgress forgets all progress. The projector refuses it.
	ResetProgress struct{}
)

// Requests that open a screen over the top one.
type (
	// Open shows a screen from the sender's own package.
	Open struct{ Screen Screen }
	// OpenHome shows the course.
	OpenHome struct{ Dialect engine.Dialect }
	// OpenLesson plays a lesson from where it was left; Key names its saved progress.
	OpenLesson struct {
		Script *lessons.Lesson
		Key    string
		// Page, counted from 1, is opened in place of that one. 0 is none.
		Page int
	}
	// OpenStepper steps on from a cursor.
	OpenStepper struct {
		At   *engine.Cursor
		From Origin
		Zoom Zoom
		// Link, if set, says where in the run to go, and how to show it.
		Link *link.Link
	}
	// StepProgram starts a program in the stepper, or says why it cannot.
	StepProgram struct {
		Program engine.Program
		From    Origin
	}
	// OpenWorkbench shows a dialect's workbench.
	OpenWorkbench struct{ Dialect engine.Dialect }
	// ContinueRun opens a workbench with a run's definitions and stack.
	ContinueRun struct{ Run *engine.Run }
	// OpenPractice shows the topics, or the questions on one. With a seed they are those of that sheet.
	OpenPractice struct {
		Topic practice.Topic
		Seed  *practice.Seed
	}
	// OpenWanted shows the table of what a program should print.
	OpenWanted struct {
		Program engine.Program
		// Unedited, if set, is the program as its files gave it, before an earlier table changed it.
		Unedited *engine.Program
		// Edited, if set, is given the program when the table is left with its code changed.
		Edited func(engine.Program)
	}
	// OpenComparison shows the readings of one token.
	OpenComparison struct {
		Readings []engine.Reading
		Chosen   engine.Dialect
		Files    []engine.File // that the readings were made after
	}
	// OpenPager shows text, wrapped to fit.
	OpenPager struct {
		Title string
		Lines []canvas.Line
	}
	// OpenWordHelp shows a word of a run's dictionary, or says why it cannot.
	OpenWordHelp struct {
		Run  *engine.Run
		Name string
	}
	// OpenForm asks for the parts of a program.
	OpenForm struct {
		Title   string
		Program engine.Program
		// Use takes the program; after an error the form stays, with what was typed.
		Use func(engine.Program) error
		// Typed are keys that the form starts with.
		Typed []tea.KeyMsg
	}
)

// Zoom is how closely the stepper looks at a run when it opens.
type Zoom uint8

// The zooms. The usual one is rows at the start of a run that has a conversion, and otherwise steps.
const (
	UsualZoom Zoom = iota
	RowsZoom
	StepsZoom
)

// Origin names the screen that Esc returns to from the stepper; "" is not worth saying.
type Origin string

// The screens that the stepper's keys go back to, instead of opening another.
const (
	FromWorkbench Origin = "workbench"
	FromWanted    Origin = "table"
)
