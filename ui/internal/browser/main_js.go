// Browser runs forthnum's screens as WebAssembly, in a worker of the page that .ci/web builds.
// The page's side is in the folder page, and page/src/protocol.ts describes what passes between them.
package main

import (
	"fmt"
	"io"
	"runtime/debug"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/screens"
)

func main() {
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
	renderer := lipgloss.NewRenderer(page)
	renderer.SetColorProfile(termenv.ANSI)
	app := screens.New(settings, renderer)
	app.RunIn(page, start.Link)

	// A long recording is nearly all live data, and a page never gets its memory back.
	const heapSlack = 40 // per cent
	debug.SetGCPercent(heapSlack)

	keyboard, keys := io.Pipe()
	program := tea.NewProgram(&reporter{App: app, page: page},
		tea.WithInput(keyboard), tea.WithOutput(page), tea.WithAltScreen(), tea.WithMouseCellMotion(),
		tea.WithoutSignalHandler(), tea.WithoutCatchPanics())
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

// reporter is the app, telling the page its state with each frame.
type reporter struct {
	*screens.App
	page *page
}

func (r *reporter) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	_, cmd := r.App.Update(msg)
	return r, cmd
}

func (r *reporter) View() string {
	frame := r.App.View()
	r.page.report(r.PageState())
	return frame
}
