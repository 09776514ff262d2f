package lesson

import (
	"time"

	"github.com/forthnum/forthnum/engine"
)

// rowPause is how long a row that a page passes through stays at rest.
const rowPause = 450 * time.Millisecond

// rowsBetween is the rows that end after one step of a run and before another, unless they are too many to sit through.
func rowsBetween(run *engine.Run, from, to int) []int {
	const most = 16
	var rows []int
	for n := range min(run.Rows(), most*most) {
		if row := run.Row(n); row.At > from && row.Last < to {
			rows = append(rows, n)
		}
	}
	if len(rows) > most {
		return nil
	}
	return rows
}

// playOn shows the next row on the way to the page's own step, or at last that step.
func (l *lesson) playOn() {
	l.Cursor = l.goal
	if len(l.passing) > 0 {
		l.Cursor = l.goal.Clone()
		l.Cursor.SeekRow(l.passing[0])
		l.passing = l.passing[1:]
	}
	l.Show(true)
}

// playing reports whether the machine has yet to reach the page's own step.
func (l *lesson) playing() bool { return l.Cursor != nil && l.Cursor != l.goal }
