package stepper

import (
	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// opensOnRows reports whether the run is shown by rows, when the choice is as given and the cursor as it stands.
func (s *stepper) opensOnRows(zoom screen.Zoom) bool {
	if zoom != screen.UsualZoom {
		return zoom == screen.RowsZoom
	}
	return s.Cursor.State().Index == 0 && panels.HasConversion(s.run)
}

// finishRow moves the cursor to the end of its row, if rows are shown. The start has the first row written.
func (s *stepper) finishRow() {
	if row, _ := s.Cursor.Row(); s.OnRows {
		s.Cursor.SeekRow(max(0, row))
	}
}

// forwards takes a step, or writes a row; backwards takes one back.
func (s *stepper) forwards() bool {
	if !s.OnRows {
		return s.Cursor.Next()
	}
	return s.Cursor.SeekRow(s.Now.Board.At + 1)
}

func (s *stepper) backwards() bool {
	if !s.OnRows {
		return s.Cursor.Back()
	}
	row, _ := s.Cursor.Row()
	return row > 0 && s.Cursor.SeekRow(row-1)
}

// findCharacter goes to the nearest digit, mark or held character.
func (s *stepper) findCharacter(dir engine.Direction) bool {
	if !s.OnRows {
		return s.Cursor.FindDigit(dir)
	}
	for n := s.Now.Board.At + int(dir); n >= 0 && n < s.run.Rows(); n += int(dir) {
		if s.run.Row(n).Char != "" {
			return s.Cursor.SeekRow(n)
		}
	}
	return false
}

// zoom changes between the rows and the steps, and leaves the machine where it is.
func (s *stepper) zoom() {
	s.playing, s.chasing, s.OnRows = false, false, !s.OnRows
	if s.Now.Board.At < 0 { // there is no row to show yet
		s.finishRow()
	}
	s.Show(false)
}

// enterRow zooms in at the first step of the current row.
func (s *stepper) enterRow() {
	if row := s.Now.Board.At; row >= 0 {
		s.Cursor.SeekRow(row - 1)
		s.Cursor.Next()
		if reached, _ := s.Cursor.Row(); reached > row { // the row is inside a word that stepping passes over
			s.Cursor.Back()
			s.Cursor.Into()
		}
	}
	s.zoom()
}

// matchingRow is the row of one run that best answers to a row of another: the one that
// has had as many of its kind before it, or else the last before any that has had more.
func matchingRow(in, other *engine.Run, n int) int {
	type sort struct {
		kind             engine.RowKind
		holding, hasChar bool
	}
	sortOf := func(row engine.Row) sort { return sort{row.Kind, row.Holding, row.Char != ""} }
	const furthest = 2000
	n = min(n, furthest)
	want, seen := sortOf(other.Row(n)), 0
	for i := range n + 1 {
		if sortOf(other.Row(i)) == want {
			seen++
		}
	}
	for i := range min(in.Rows(), 2*furthest) {
		if sortOf(in.Row(i)) == want {
			seen--
		}
		if seen == 0 {
			return i
		}
	}
	return n
}
