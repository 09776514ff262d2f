package main

import (
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/ui/internal/screens"
)

// modes make the terminal a grid that neither scrolls nor wraps, and that reports pastes and the mouse.
const modes = ansi.SetModeAltScreenSaveCursor + ansi.HideCursor + ansi.ResetModeAutoWrap +
	ansi.SetModeBracketedPaste + ansi.SetModeMouseButtonEvent + ansi.SetModeMouseExtSgr

// display is the app, sending each frame to the page as it is made. Bubble Tea's
// own renderer wakes 60 times a second, which would drain a tablet that is left open.
type display struct {
	*screens.App
	page *page
	rows []string // as the terminal has them
}

func (d *display) Init() tea.Cmd {
	d.page.write(modes)
	return d.App.Init()
}

func (d *display) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if _, resized := msg.(tea.WindowSizeMsg); resized {
		d.rows = nil
	}
	_, cmd := d.App.Update(msg)
	return d, cmd
}

// View sends the rows that have changed.
func (d *display) View() string {
	rows := strings.Split(d.App.View(), "\n")
	var changes strings.Builder
	if d.rows == nil {
		changes.WriteString(ansi.EraseEntireScreen) // a narrowed terminal still holds text beyond its edge
	}
	for i, row := range rows {
		if i >= len(d.rows) || row != d.rows[i] {
			fmt.Fprint(&changes, ansi.CursorPosition(1, i+1), ansi.EraseEntireLine, row)
		}
	}
	d.rows = rows
	d.page.report(d.PageState())
	if changes.Len() > 0 {
		// The cursor is hidden, but a magnifier follows it, and text that is being composed appears there.
		if x, y, found := d.Caret(); found {
			changes.WriteString(ansi.CursorPosition(x+1, y+1))
		}
		d.page.write(changes.String())
	}
	return ""
}
