package stepper

import (
	"math"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// share is how much of a run has gone by, from 0 to 1. The rows of a conversion have equal parts, each divided among
// its steps, since a number on the line is many rows but one step. Zooming therefore leaves the share as it is.
type share float64

// shareAt is the share at a cursor, whose state is given.
func shareAt(c *engine.Cursor, at *engine.State) share {
	run := c.Run()
	if !panels.HasConversion(run) {
		return share(at.Step) / share(max(1, run.Steps()))
	}
	n, complete := c.Row()
	rows := share(n + 1)
	if row := run.Row(n); !complete {
		rows -= share(max(0, row.Last-at.Index)) / share(row.Last-row.First+1)
	}
	return min(1, rows/share(max(1, run.Rows())))
}

// warningShares is where the run's warnings are.
func warningShares(run *engine.Run) []share {
	var shares []share
	for c := run.Cursor(); c.FindWarning(engine.Forwards); {
		at := c.State()
		shares = append(shares, shareAt(c, &at))
	}
	return shares
}

func (s share) of(whole int) int { return int(math.Round(float64(s) * float64(whole))) }

// seekShare goes to the nearest row or step.
func (s *stepper) seekShare(to share) {
	c, rows := s.Cursor, s.run.Rows()
	switch {
	case !panels.HasConversion(s.run):
		s.seek(engine.Step(to.of(int(s.run.Steps()))))
	case s.OnRows:
		c.SeekRow(max(0, to.of(rows)-1))
		s.showPlace()
	default:
		row, part := math.Modf(float64(to) * float64(rows))
		c.SeekRow(int(row) - 1)
		first := c.State().Step
		c.SeekRow(int(row))
		s.seek(first + engine.Step(share(part).of(int(c.State().Step-first))))
	}
}

// shareAtColumn is the share that a column of the timeline stands for.
func shareAtColumn(line canvas.Rect, x int) share {
	return max(0, min(1, share(x-line.X)/share(max(1, line.W-1))))
}

// drawTimeline marks the cursor and each warning. A class that is to vote is not shown the warnings ahead.
func (s *stepper) drawTimeline(line canvas.Rect) {
	column := func(at share) canvas.Rect { return line.From(at.of(line.W - 1)) }
	now := shareAt(s.Cursor, &s.Now.State)
	s.Canvas.Fill(line, "━", s.Theme.Accent)
	s.Canvas.Fill(column(now), "─", s.Theme.Dim)
	for _, warning := range s.survey.warnings {
		if !s.Present || warning <= now {
			s.Canvas.Put(column(warning), "!", s.Theme.Warning)
		}
	}
	s.Canvas.Put(column(now), "●", s.Theme.Accent)
}
