package screens

import (
	"io"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// driver works an app as Bubble Tea would, but with time under its control.
type driver struct {
	testing.TB
	*App
	file    string  // of saved progress
	cmd     tea.Cmd // what the last message asked for
	ticking bool    // it asked for a tick
	// Each key comes keyGap after the last.
	keyGap  time.Duration
	typedAt time.Time
}

//nolint:gochecknoglobals // the course never changes, and is slow to read for every screen
var builtIn = sync.OnceValue(lessons.BuiltIn)

func drive(t testing.TB, profile termenv.Profile, open func(*App)) *driver {
	t.Helper()
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	d := &driver{TB: t, App: New(Settings{Limit: engine.RecordLimit, Course: builtIn()}, renderer)}
	d.file, d.console = filepath.Join(t.TempDir(), "progress.json"), nil
	d.keyGap, d.typedAt = time.Second, practiceDay()
	d.after = func(wait time.Duration, ended func(time.Time) tea.Msg) tea.Cmd {
		d.ticking = true
		return tea.Tick(wait, ended)
	}
	d.keyboard.now = func() time.Time {
		d.typedAt = d.typedAt.Add(d.keyGap)
		return d.typedAt
	}
	d.work.Open.Progress = func() *progress.Background { return progress.OpenBackgroundFile(d.file) }
	d.work.Open.Practice = func() *progress.Practice {
		return progress.OpenPracticeFile(filepath.Join(filepath.Dir(d.file), "practice.json"))
	}
	d.work.Open.Workbench = func() *progress.Workbench {
		return progress.OpenWorkbenchFile(filepath.Join(filepath.Dir(d.file), "workbench.json"))
	}
	t.Cleanup(func() { _ = d.Close() })
	open(d.App)
	return d.resize(80, 24)
}

func plain(t testing.TB, open func(*App)) *driver { return drive(t, termenv.Ascii, open) }

func stepping(p engine.Program) func(*App) {
	return func(a *App) {
		_, err := a.OpenStepper(p)
		if err != nil {
			panic(err)
		}
	}
}

func in(text string) func(*App)    { return stepping(engine.Program{Kind: engine.In, Text: text}) }
func forth(text string) func(*App) { return stepping(engine.Program{Text: text}) }

func out(value, picture string) func(*App) {
	return stepping(engine.Program{Kind: engine.Out, Text: value, Picture: picture})
}

func studying(id string) func(*App) {
	return func(a *App) {
		l, _ := builtIn().Find(id)
		a.OpenLesson(l, id)
	}
}

func comparing(token string) func(*App) {
	return func(a *App) {
		readings, _ := engine.Compare(token, 0)
		a.OpenComparison(readings)
	}
}

// inSteps opens the stepper as --zoom steps does.
func inSteps(open func(*App)) func(*App) {
	return func(a *App) {
		a.Zoom = screen.StepsZoom
		open(a)
	}
}

func presenting(open func(*App)) func(*App) {
	return func(a *App) {
		a.Present = true
		open(a)
	}
}

func (d *driver) send(msg tea.Msg) *driver {
	d.ticking = false
	_, d.cmd = d.Update(msg)
	d.View()
	return d
}

func (d *driver) resize(width, height int) *driver {
	return d.send(tea.WindowSizeMsg{Width: width, Height: height})
}

// keys presses the named keys; a name that is no key's is typed in one burst.
func (d *driver) keys(names string) *driver {
	for name := range strings.FieldsSeq(names) {
		d.send(keyNamed(name))
	}
	return d
}

func (d *driver) write(text string) *driver {
	return d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)})
}

func (d *driver) paste(text string) *driver {
	return d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
}

func (d *driver) tick() *driver { return d.send(d.lastTick) }

// settle lets time pass until the app asks for no more.
func (d *driver) settle() *driver {
	for d.tick(); d.ticking; {
		d.tick()
	}
	return d
}

func (d *driver) text() string { return ansi.Strip(d.View()) }

// shows checks for each text, which may be wrapped over lines.
func (d *driver) shows(texts ...string) *driver {
	d.Helper()
	flat := strings.Join(strings.Fields(d.text()), " ")
	for _, text := range texts {
		if !strings.Contains(flat, text) {
			d.Fatalf("the screen lacks %q:\n%s", text, d.text())
		}
	}
	return d
}

func (d *driver) lacks(text string) *driver {
	d.Helper()
	if strings.Contains(d.text(), text) {
		d.Fatalf("the screen has %q:\n%s", text, d.text())
	}
	return d
}
