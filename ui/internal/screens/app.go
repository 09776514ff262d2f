// Package screens is the root model, which routes between the screens in its
// subfolders. To add a screen, give it a package there, a message in package
// screen that opens it, and a case in route.go.
package screens

import (
	"runtime"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/screens/pager"
	"github.com/forthnum/forthnum/ui/internal/screens/workbench"
	"github.com/forthnum/forthnum/ui/internal/theme"
	"github.com/forthnum/forthnum/ui/internal/work"
)

// Settings are what the command line chose.
type Settings struct {
	Dialect                     engine.Dialect
	Limit                       engine.Limit
	Present, ASCII, NoAnimation bool
	// Course fills the home screen; nil is the built-in one.
	Course *lessons.Syllabus
	// Zoom is where [App.OpenStepper] opens.
	Zoom screen.Zoom
}

// App is the Bubble Tea model. It keeps a stack of screens and routes to the top one.
type App struct {
	Settings
	stack []screen.Screen

	// What outlives a screen.
	work      *work.Work
	stores    []*watchedStore
	benches   map[*progress.Workbench]*workbench.Benches
	practised []*lessons.Lesson

	canvas        canvas.Canvas
	theme         theme.Theme
	keys          keys.Map
	keyboard      keyboard
	radix         panels.Radix
	width, height int
	message       string // shown in place of the hints until the next key

	commands []tea.Cmd // for Bubble Tea, when Update returns
	quitting bool
	// lastTick tags the one tick that counts, since a tick cannot be cancelled.
	lastTick tick
	// now and after are [time.Now] and [tea.Tick], except in tests.
	now       func() time.Time
	after     func(time.Duration, func(time.Time) tea.Msg) tea.Cmd
	console   *windowsConsole // nil on other systems
	reloading *reloading      // nil unless files are followed
	tab       *tab            // nil in a terminal
}

type tick int

// resumed ends a suspension, or an attempt at one.
type resumed struct{ stopped bool }

// New is an app with no screen yet.
func New(settings Settings, renderer *lipgloss.Renderer) *App {
	a := &App{
		Settings: settings, theme: theme.New(renderer), keys: keys.New(), now: time.Now, after: tea.Tick,
		keyboard: keyboard{now: time.Now},
		benches:  map[*progress.Workbench]*workbench.Benches{},
	}
	a.work = work.New(func() bool { return a.Present }, a.watch)
	if runtime.GOOS == "windows" {
		a.console = new(windowsConsole)
	}
	return a
}

// Init implements [tea.Model].
func (a *App) Init() tea.Cmd { return tea.Batch(a.takeCommands(), a.nextTick()) }

// Update implements [tea.Model].
func (a *App) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	shown := a.top()
	restartWait := a.deliver(msg)
	a.serveRequests()
	switch {
	case a.quitting:
		return a, tea.Quit
	case restartWait || a.top() != shown:
		return a, tea.Batch(a.takeCommands(), a.nextTick())
	}
	return a, a.takeCommands()
}

// deliver passes a message on, and reports whether the top screen may now want another tick.
func (a *App) deliver(msg tea.Msg) bool {
	if a.tab != nil && a.tab.deliver(msg) {
		return true
	}
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case resumed:
		a.commands = append(a.commands, tea.EnableMouseCellMotion)
		if !msg.stopped {
			a.message = "There is no shell here to go back to, so Ctrl+Z does nothing. Ctrl+C quits."
		}
	case tea.KeyMsg:
		a.readKey(msg)
		return true
	case burstEnded:
		if msg == a.console.lastWait {
			a.pressAll(a.console.release())
			return true
		}
	case screen.SaveProgress: // from work that has outlived its screen
		a.work.Update(msg.Lesson, msg.Change)
	case attemptEnded:
		a.report(msg.watchedStore)
		if a.tab != nil {
			a.tab.catchUp()
		}
	case looked:
		return a.reload(msg)
	case tea.MouseMsg:
		a.useMouse(msg)
		return true
	case tick:
		if s, ok := a.top().(screen.Ticker); ok && msg == a.lastTick {
			s.Tick()
			return true
		}
	default:
		for _, s := range a.stack {
			if receiver, ok := s.(screen.Receiver); ok {
				receiver.Receive(msg)
			}
		}
		_, received := a.top().(screen.Receiver)
		return received
	}
	return false
}

func (a *App) resize(width, height int) {
	if width <= 0 || height <= 0 {
		width, height = frame.MinWidth, frame.MinHeight // a terminal that does not know its size
	}
	a.width, a.height = width, height
	a.shareDisplay()
}

func (a *App) toggleKeyList() {
	if group := a.top().KeyGroup(); group == keys.NoGroup {
		a.back()
	} else {
		a.push(pager.KeyList(a.display(), group))
	}
}

func (a *App) toggleProjector() {
	a.save(a.top())
	a.Present = !a.Present
	a.shareDisplay()
}

func (a *App) takeCommands() tea.Cmd {
	commands := a.commands
	a.commands = nil
	return tea.Batch(commands...)
}

// nextTick sets the clock for the top screen. A screen at rest gets no tick.
func (a *App) nextTick() tea.Cmd {
	a.lastTick++
	s, ok := a.top().(screen.Ticker)
	if !ok {
		return nil
	}
	wait, due := s.NextTick()
	if !due {
		return nil
	}
	tag := a.lastTick
	return a.after(wait, func(time.Time) tea.Msg { return tag })
}
