// Browser runs forthnum's screens as WebAssembly, in a worker of the page that .ci/web builds.
// The page's side is in the folder page, and page/src/protocol.ts describes what passes between them.
package main

import (
	"fmt"
	"io"
	"runtime"
	"runtime/debug"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screens"
	"github.com/forthnum/forthnum/ui/internal/wholekeys"
)

func main() {
	// A long recording is nearly all live data, and a page never gets its memory back, so the heap
	// may grow only a little. The ballast is never touched; it keeps a small heap from being collected at each frame.
	const heapSlack, ballastBytes = 40, 64 << 20
	debug.SetGCPercent(heapSlack)
	defer runtime.KeepAlive(make([]byte, ballastBytes))

	page := connect()
	err := run(page)
	if err != nil {
		page.fail(err)
	}
}

func run(page *page) error {
	start := page.nextEvent()
	settings := screens.Settings{Limit: engine.RecordLimit, NoAnimation: !start.Animate}
	if start.Course != nil {
		course, err := lessons.ParseSyllabus(start.Course)
		if err != nil {
			return fmt.Errorf("the course in this page cannot be used:\n%w", err)
		}
		settings.Course = course
	}
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI)
	app := screens.New(settings, renderer)
	app.RunIn(page, start.Link)

	keyboard, keys := io.Pipe()
	program := tea.NewProgram(&display{App: app, page: page},
		tea.WithInput(wholekeys.Reader{From: keyboard}),
		tea.WithoutRenderer(), tea.WithoutSignalHandler(), tea.WithoutCatchPanics())
	go func() {
		program.Send(start.size())
		for {
			forward(page.nextEvent(), program, keys)
		}
	}()
	_, err := program.Run()
	return err
}

// forward writes each key by itself, so that Esc and the next key are never taken for one.
func forward(e event, program *tea.Program, keys io.Writer) {
	switch e.Kind {
	case "keys":
		_, _ = io.WriteString(keys, e.Text) // the pipe is never closed
	case "resize":
		program.Send(e.size())
	case "link":
		program.Send(screens.FollowLink(e.Link))
	case "left":
		program.Send(screens.PageLeft{})
	case "resumed":
		program.Send(screens.PageResumed{})
	case "animate":
		program.Send(screens.Animate(e.Animate))
	}
}
