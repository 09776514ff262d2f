package panels

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// Board is the rows of a run, as far as they have been written.
type Board struct {
	// Rows are the latest rows, up to the current one, which is row At of Count. At the start At is -1.
	Rows      []engine.Row
	At, Count int
	// ahead are the next rows. They are never shown, but leave room so that the columns stay still.
	ahead []engine.Row
}

// HasConversion reports whether a run is about its rows. A line's literals count only if one is all that it has.
func HasConversion(run *engine.Run) bool {
	return run.Converts() || len(strings.Fields(run.Program().Source())) == 1 && run.Row(0).Reading
}

// BetterInRows reports whether a step says more as rows than as code. On the typed line
// there is no code to list, and a picture that has just been built is the thing to see.
func BetterInRows(c *engine.Cursor) bool {
	row, complete := c.Row()
	if !complete {
		row--
	}
	run := c.Run()
	afterPicture := run.Row(row).Holding || run.Row(row-1).Holding
	return len(c.Listings(1)) == 0 && (afterPicture || run.Program().Kind == engine.In)
}

// takeBoard looks at the rows around the cursor, which is at a machine step.
func takeBoard(c *engine.Cursor, step int) Board {
	const behind, ahead = 40, 40
	run := c.Run()
	at, _ := c.Row()
	if at == run.Rows() || at >= 0 && run.Row(at).At > step {
		at--
	}
	b := Board{At: at, Count: run.Rows()}
	for n := max(0, at-behind); n < min(b.Count, at+ahead); n++ {
		if n <= at {
			b.Rows = append(b.Rows, run.Row(n))
		} else {
			b.ahead = append(b.ahead, run.Row(n))
		}
	}
	return b
}

// Current is the row just written; at the start it is the zero Row.
func (b Board) Current() engine.Row {
	if len(b.Rows) == 0 {
		return engine.Row{}
	}
	return b.Rows[len(b.Rows)-1]
}

// nearestFirst visits the written rows from the current one back, and then those to come.
func (b Board) nearestFirst(yield func(*engine.Row) bool) {
	for i := range slices.Backward(b.Rows) {
		if !yield(&b.Rows[i]) {
			return
		}
	}
	for i := range b.ahead {
		if !yield(&b.ahead[i]) {
			return
		}
	}
}

// inHand counts the lines of the written rows of the latest conversion.
func (b Board) inHand() int {
	for i, row := range slices.Backward(b.Rows) {
		if row.Kind == engine.StartRow {
			return linesOf(b.Rows[i:]) - 1 // less the names
		}
	}
	return len(b.Rows)
}

// afterReading is the first of the written rows that follow the last reading, if a picture is among them.
func (b Board) afterReading() int {
	holds := false
	for i, row := range slices.Backward(b.Rows) {
		if row.Reading && holds {
			return i + 1
		}
		if row.Reading {
			break
		}
		holds = holds || row.Holding
	}
	return 0
}

// direction is the way that a conversion goes.
type direction uint8

const (
	neither direction = iota
	reading
	holding
)

func directionOf(row *engine.Row) direction {
	switch {
	case row.Reading:
		return reading
	case row.Holding:
		return holding
	}
	return neither
}

// linesOf is what some rows take, with the columns' names wherever the direction changes.
func linesOf(rows []engine.Row) int {
	lines, last := len(rows), neither
	for i := range rows {
		if way := directionOf(&rows[i]); way != neither && way != last {
			lines, last = lines+1, way
		}
		if wraps(&rows[i]) {
			lines++
		}
	}
	return lines
}
