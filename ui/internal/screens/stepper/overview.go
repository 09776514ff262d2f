package stepper

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
)

// show looks at the cursor again. In the overview the cursor rests only at the end of a row.
func (s *stepper) show(animate bool) {
	if row, complete := s.Cursor.Row(); s.Overview && !complete {
		s.Cursor.SeekRow(row)
	}
	s.Show(animate)
}

// forwards takes a step, or writes a row; backwards takes one back.
func (s *stepper) forwards() bool {
	if s.Overview {
		return s.moveRows(1)
	}
	return s.Cursor.Next()
}

func (s *stepper) backwards() bool {
	if s.Overview {
		return s.moveRows(-1)
	}
	return s.Cursor.Back()
}

func (s *stepper) moveRows(by int) bool {
	row, _ := s.Cursor.Row()
	return s.Cursor.SeekRow(row + by)
}

// findCharacter goes to the nearest digit, mark or held character.
func (s *stepper) findCharacter(dir engine.Direction) bool {
	if !s.Overview {
		return s.Cursor.FindDigit(dir)
	}
	at, _ := s.Cursor.Row()
	for n := at + int(dir); n >= 0 && n < s.run.Rows(); n += int(dir) {
		if s.run.Row(n).Char != "" {
			return s.Cursor.SeekRow(n)
		}
	}
	return false
}

// zooms reports whether a key changes between the rows and the steps. Going into a row is zooming in.
func (s *stepper) zooms(msg tea.KeyMsg) bool {
	return key.Matches(msg, s.Keys.Zoom) || s.Overview && key.Matches(msg, s.Keys.Into)
}

// zoom goes from a step to its row, and from a row to its first step, or to the step that it was left at.
func (s *stepper) zoom() {
	s.playing, s.chasing, s.Overview = false, false, !s.Overview
	row, _ := s.Cursor.Row()
	switch {
	case s.Overview:
		s.leftAt = s.Cursor.Clone()
	case s.leftIn(row):
		s.Cursor = s.leftAt
	case row >= 0:
		s.enterRow(row)
	}
	s.show(false)
}

func (s *stepper) leftIn(row int) bool {
	if s.leftAt == nil || s.leftAt.Run() != s.run {
		return false
	}
	left, _ := s.leftAt.Row()
	return left == row
}

func (s *stepper) enterRow(row int) {
	s.Cursor.SeekRow(row - 1)
	s.Cursor.Next()
	if reached, _ := s.Cursor.Row(); reached > row { // the row is inside a word that stepping passes over
		s.Cursor.Back()
		s.Cursor.Into()
	}
}

func (s *stepper) overviewWelcome() canvas.Line {
	first := "Press → to write the first row, or p to play. "
	if s.Present {
		first = "PgDn writes a row, and PgUp takes it back. "
	}
	return canvas.Text(first, s.Theme.Strong).Add("z zooms into the Forth behind a row, and back out.", "")
}

// moveHints are the first keys of the bottom row.
func (s *stepper) moveHints() []key.Binding {
	k := &s.Keys
	unit, zoom := "step", keys.Brief(k.Zoom, "overview")
	if s.Overview {
		unit, zoom = "row", keys.Brief(k.Zoom, "zoom in")
	}
	switch {
	case s.Present:
		return []key.Binding{keys.Brief(k.PageDown, unit), keys.Brief(k.PageUp, "back"), zoom}
	case s.Overview:
		return []key.Binding{keys.Brief(k.Next, unit), keys.Brief(k.Previous, "back"), zoom}
	}
	moves := []key.Binding{
		keys.Brief(k.Next, unit), keys.Brief(k.Previous, "back"), keys.Brief(k.Into, "into"),
		keys.Brief(k.Out, "out"), zoom,
	}
	const roomForDigit = 100
	if s.Width >= roomForDigit {
		moves = append(moves, keys.Brief(k.NextDigit, "digit"))
	}
	return moves
}

// overviewNoteRows leaves the board all that it can, unless the run has a warning or an error to explain.
func (s *stepper) overviewNoteRows() int {
	const projected, usual, urgent = 2, 3, 4
	switch {
	case len(s.warnings) > 0 || s.run.Err() != nil:
		return urgent
	case s.Present:
		return projected
	}
	return usual
}
