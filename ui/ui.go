// Package ui shows forthnum's screens on the terminal. Each method of
// [Terminal] takes the terminal over until the user quits.
package ui

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens"
	"github.com/forthnum/forthnum/ui/internal/screens/lesson"
	"github.com/forthnum/forthnum/ui/internal/wholekeys"
)

// Terminal is how the screens are to be shown.
type Terminal struct {
	// Dialect is the one that the home screen and an empty workbench start in.
	Dialect                     engine.Dialect
	Limit                       engine.Limit
	Present, ASCII, NoAnimation bool
	// Course fills the home screen; nil is the built-in one.
	Course *lessons.Syllabus
	// Zoom is where [Terminal.Step] opens.
	Zoom Zoom

	followed *[]engine.File
}

// Following is a terminal whose stepper and comparison run again when one of the files is saved.
// Their program must have been made from those files, as [engine.Program.After] or its Files.
func (t Terminal) Following(files []engine.File) Terminal {
	t.followed = &files
	return t
}

// Zoom is how closely the stepper looks at a run. The zero value is rows, if the run has a conversion.
type Zoom = screen.Zoom

// The zooms that can be insisted on.
const (
	RowsZoom  = screen.RowsZoom
	StepsZoom = screen.StepsZoom
)

// Home opens the course and the ways to try a number.
func (t Terminal) Home() error { return t.show((*screens.App).OpenHome) }

// Workbench opens an empty workbench.
func (t Terminal) Workbench() error { return t.show((*screens.App).OpenWorkbench) }

// Lesson plays a lesson; key names its saved progress.
func (t Terminal) Lesson(script *lessons.Lesson, key string) error {
	return t.show(func(app *screens.App) { app.OpenLesson(script, key) })
}

// Compare shows the readings of a token, each of which can be stepped through.
func (t Terminal) Compare(readings []engine.Reading) error {
	return t.show(func(app *screens.App) { app.OpenComparison(readings) })
}

// Step opens the stepper. If the program ran into a Forth error, that is returned afterwards.
func (t Terminal) Step(p engine.Program) error {
	app := t.app()
	run, err := app.OpenStepper(p)
	if err == nil {
		err = play(app)
	}
	if err != nil {
		return err
	}
	if _, waiting := run.Question(); waiting || app.Reloaded() {
		return nil
	}
	return run.Err()
}

// Misfits says what the lesson's pages cannot show on the smallest terminal.
// The lesson must have passed [lessons.Lesson.Check]. It does not use the terminal.
func Misfits(script *lessons.Lesson) []lessons.Fault { return lesson.Misfits(script) }

func (t Terminal) app() *screens.App {
	app := screens.New(screens.Settings{
		Dialect: t.Dialect, Limit: t.Limit, Course: t.Course, Zoom: t.Zoom,
		Present: t.Present, ASCII: t.ASCII, NoAnimation: t.NoAnimation,
	}, newRenderer())
	if t.followed != nil && len(*t.followed) > 0 {
		app.Follow(*t.followed)
	}
	return app
}

func (t Terminal) show(open func(*screens.App)) error {
	app := t.app()
	open(app)
	return play(app)
}

func play(app *screens.App) error {
	// A long recording is nearly all live data. Left alone, the collector would
	// let the garbage of drawing frames double it.
	const heapSlack = 20 // per cent
	defer debug.SetGCPercent(debug.SetGCPercent(heapSlack))

	// These are caught until the work is saved, since a closing terminal sends several.
	// Bubble Tea's own handler is left out, as it can hang when another way of quitting wins.
	signalled, stop := signal.NotifyContext(context.Background(),
		os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	defer closeAndWarn(app)
	options := []tea.ProgramOption{tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler()}
	if keyboard, found := openKeyboard(); found {
		options = append(options, tea.WithInput(wholekeys.Terminal{File: keyboard}))
	}
	program := tea.NewProgram(app, options...)
	defer context.AfterFunc(signalled, program.Quit)()
	_, err := program.Run()
	if signalled.Err() != nil {
		return nil
	}
	return err
}

// openKeyboard finds the terminal that Bubble Tea would read. A Windows console sends events, not bytes.
func openKeyboard() (keyboard *os.File, found bool) {
	if runtime.GOOS == "windows" {
		return nil, false
	}
	if term.IsTerminal(os.Stdin.Fd()) {
		return os.Stdin, true
	}
	keyboard, err := os.Open("/dev/tty")
	return keyboard, err == nil
}

// closeAndWarn runs once the terminal is restored, so that its warning stays on screen.
func closeAndWarn(app *screens.App) {
	if err := app.Close(); err != nil {
		fmt.Fprintln(os.Stderr, "forthnum:", err)
	}
}
