package screens

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func (a *App) display() screen.Display {
	d := screen.Display{
		Canvas: &a.canvas, Theme: a.theme, Keys: a.keys, Radix: a.radix, Width: a.width,
		Present: a.Present, Animate: !a.NoAnimation, InBrowser: a.tab != nil,
	}
	if a.Present {
		d.Theme = a.theme.Projected()
	}
	return d
}

func (a *App) shareDisplay() {
	for _, s := range a.stack {
		s.SetDisplay(a.display())
	}
}

func (a *App) fits() bool { return a.width >= frame.MinWidth && a.height >= frame.MinHeight }

// View implements [tea.Model].
func (a *App) View() string {
	if a.width == 0 {
		return ""
	}
	c := &a.canvas
	c.Reset(a.width, a.height, a.ASCII)
	if !a.fits() {
		c.Lines(c.Rect, canvas.Wrap(canvas.Text(a.tooSmall(), ""), a.width))
		return c.String()
	}
	area, foot := c.Bottom(1)
	a.draw(len(a.stack)-1, area)
	if a.unsaved() {
		foot = c.Right(foot, a.alarm("Not saved"))
	}
	if a.reloading != nil && a.reloading.stale {
		foot = c.Right(foot, a.alarm("Old file"))
	}
	if a.message == "" {
		a.drawHints(foot.From(1))
	} else {
		a.drawMessage()
	}
	return c.String()
}

func (a *App) tooSmall() string {
	if a.tab != nil {
		return "This window is too small for forthnum. Enlarge it, or choose Full screen."
	}
	quit := a.keys.Quit
	if fieldOwnsKeys(a.top()) {
		quit = a.keys.Interrupt
	}
	return fmt.Sprintf("This terminal is too small: it is %dx%d, and forthnum needs %dx%d. "+
		"Enlarge it, or press %s to quit.", a.width, a.height, frame.MinWidth, frame.MinHeight, quit.Help().Key)
}

// draw draws the screen at one level of the stack.
func (a *App) draw(level int, area canvas.Rect) {
	if _, ok := a.stack[level].(screen.Dialog); ok && level > 0 {
		a.draw(level-1, area)
	}
	a.stack[level].Draw(area)
}

func (a *App) drawHints(row canvas.Rect) {
	t := a.theme.Gloss
	hints := help.Model{
		Width: row.W, ShortSeparator: "  ", Ellipsis: "…",
		Styles: help.Styles{ShortKey: t.Accent, ShortDesc: t.Plain, ShortSeparator: t.Plain, Ellipsis: t.Plain},
	}
	a.canvas.Styled(row, hints.ShortHelpView(a.hints()))
}

// hints are the top screen's. In a page q goes home, which is not worth saying of two keys.
func (a *App) hints() []key.Binding {
	hints := a.top().Hints()
	doesAsQuit := func(b key.Binding) bool { return b.Help().Desc == a.keys.Quit.Help().Desc }
	first := slices.IndexFunc(hints, doesAsQuit)
	return append(hints[:first+1], slices.DeleteFunc(hints[first+1:], doesAsQuit)...)
}

func (a *App) drawMessage() {
	const mostRows = 4
	lines := canvas.Wrap(a.theme.Badge("Note", a.theme.Warning).Add(a.message, a.theme.Strong), a.width-2)
	_, foot := a.canvas.Bottom(min(len(lines), mostRows))
	a.canvas.Fill(foot, "", "")
	a.canvas.Lines(foot.From(1), lines)
}

func (a *App) alarm(text string) canvas.Line {
	if a.theme.Error == "" {
		return canvas.Text("["+text+"]", "")
	}
	return canvas.Text(" "+text+" ", a.theme.Error)
}
