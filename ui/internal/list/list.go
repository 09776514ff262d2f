// Package list is a choice among entries that scrolls. Bubbles' list does not serve: it turns whole
// pages, and needs every entry to be as tall as the next, where ours may stand under headings.
package list

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// List is the choice. Each entry is drawn as any headings and then its own row.
type List struct {
	Length, Chosen int
	top            int // the first row on screen
	// clicked keeps the rows still, so that a second click finds the same one.
	clicked bool

	// As last drawn:
	area canvas.Rect
	rows []int // each entry's own
}

// Move goes down by so many entries, and stops at either end.
func (l *List) Move(by int) {
	l.Chosen, l.clicked = max(0, min(l.Chosen+by, l.Length-1)), false
}

// Turn moves by nearly a screenful, so that headings make it miss nothing.
func (l *List) Turn(direction int) { l.Move(direction * max(1, l.area.H*2/3)) }

// Press moves the choice, and reports whether the key was one that does. Letters never do while a field is typed in.
func (l *List) Press(msg tea.KeyMsg, k *keys.Map, typing bool) bool {
	switch {
	case key.Matches(msg, k.Down), !typing && key.Matches(msg, k.Into):
		l.Move(1)
	case key.Matches(msg, k.Up), !typing && key.Matches(msg, k.Out):
		l.Move(-1)
	case key.Matches(msg, k.PageDown):
		l.Turn(1)
	case key.Matches(msg, k.PageUp):
		l.Turn(-1)
	case !typing && key.Matches(msg, k.Start):
		l.Move(-l.Length)
	case !typing && key.Matches(msg, k.End):
		l.Move(l.Length)
	default:
		return false
	}
	return true
}

// Mouse follows the wheel and clicks. It reports a click on the entry that was chosen already.
func (l *List) Mouse(msg tea.MouseMsg) (opened bool) {
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		l.Move(-1)
	case msg.Button == tea.MouseButtonWheelDown:
		l.Move(1)
	case screen.IsClick(msg) && l.area.Holds(msg.X, msg.Y):
		if index, found := slices.BinarySearch(l.rows, l.top+msg.Y-l.area.Y); found {
			opened = index == l.Chosen
			l.Chosen, l.clicked = index, true
		}
	}
	return opened
}

// Draw scrolls so that the chosen entry shows, with its headings and what follows it.
// It gives a note for the foot of the list's box, if there are more entries than it drew.
func (l *List) Draw(d *screen.Display, area canvas.Rect, entry func(index int) []string) (more canvas.Line) {
	const lookAhead = 2
	var rows []string
	var from, to int
	l.area, l.rows = area, l.rows[:0]
	for i := range l.Length {
		block := entry(i)
		if i == l.Chosen {
			from, to = len(rows), len(rows)+len(block)
		}
		rows = append(rows, block...)
		l.rows = append(l.rows, len(rows)-1)
	}
	if !l.clicked {
		l.top = min(max(l.top, to+lookAhead-area.H), from)
	}
	l.top = max(0, min(max(l.top, to-area.H), len(rows)-area.H))
	end := min(l.top+area.H, len(rows))
	d.Canvas.Styled(area, layout.Stack(rows[l.top:end]...))
	switch above, below := l.top > 0, end < len(rows); {
	case above && below:
		return canvas.Text("↑ ↓ more", d.Theme.Dim)
	case above:
		return canvas.Text("↑ more", d.Theme.Dim)
	case below:
		return canvas.Text("↓ more", d.Theme.Dim)
	}
	return nil
}

// Row is an entry's title, marked if it is the chosen one.
func (l *List) Row(t theme.Theme, index int, title string) canvas.Line {
	if index == l.Chosen {
		return canvas.Text("› "+title+" ", t.Token)
	}
	return canvas.Text("  "+title+" ", "")
}
