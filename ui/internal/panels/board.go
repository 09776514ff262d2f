package panels

import "github.com/forthnum/forthnum/engine"

// Board is the overview, as far as it has been written.
type Board struct {
	// Rows are the latest rows, up to the current one, which is row At of Count. At the start At is -1.
	Rows      []engine.Row
	At, Count int
	// ahead are the next rows. They are never shown, but leave room so that the columns stay still.
	ahead []engine.Row
}

// takeBoard looks at the rows around the cursor. A row is written once its character has been taken.
func takeBoard(c *engine.Cursor, atDigit bool) *Board {
	const behind, ahead = 48, 40
	at, complete := c.Row()
	if !complete && !atDigit {
		at--
	}
	b := &Board{At: at, Count: c.Run().Rows()}
	for n := max(0, at-behind); n < min(b.Count, at+ahead); n++ {
		if n <= at {
			b.Rows = append(b.Rows, c.Run().Row(n))
		} else {
			b.ahead = append(b.ahead, c.Run().Row(n))
		}
	}
	return b
}

// Current is the row just written; at the start it is the zero Row.
func (b *Board) Current() engine.Row {
	if len(b.Rows) == 0 {
		return engine.Row{}
	}
	return b.Rows[len(b.Rows)-1]
}

// TakeOverview is [Take] with a board, and with the row's explanation in place of the step's.
func TakeOverview(c *engine.Cursor, rows int) *Snapshot {
	s := Take(c, rows)
	s.Board = takeBoard(c, s.Digit)
	row := s.Board.Current()
	s.Effect, s.Reason, s.Warnings = row.Note, "", row.Warnings
	if row.Kind == engine.DigitRow && s.Working.OfDigit {
		s.Working.Live, s.Working.Token = true, row.Word // it belongs to the row, though its steps are past
	}
	if row.Kind == engine.WarningRow || s.Err != nil || s.Summary != nil {
		s.Effect = "" // it is said already
	}
	return s
}
