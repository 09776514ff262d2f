package engine

import (
	"iter"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/history"
)

// Depth is how much of a run a walk visits.
type Depth uint8

// The depths.
const (
	WordSteps  Depth = iota // what [Cursor.Next] visits
	DigitSteps              // each digit or mark read, character held and warning, and the last step
	AllSteps                // every machine step
)

// Walk finishes the run and visits its steps in order, with one cursor that
// the caller must not move. It also gives the number of steps.
func (r *Run) Walk(depth Depth) (steps iter.Seq[*Cursor], count int) {
	r.Extend(everything)
	c := r.Cursor()
	count, stop := r.rec.Stops(), r.rec.Numbered
	switch depth {
	case AllSteps:
		count = int(r.rec.Last())
		stop = func(n int) history.Stop { return history.Stop{Index: history.Index(n)} }
	case DigitSteps:
		stops := r.digitStops(c.at)
		count = len(stops)
		stop = func(n int) history.Stop { return stops[n-1] }
	case WordSteps:
	}
	return func(yield func(*Cursor) bool) {
		for n := 1; n <= count; n++ {
			c.at.Jump(stop(n))
			if !yield(c) {
				return
			}
		}
	}, count
}

func (r *Run) digitStops(start *history.Cursor) []history.Stop {
	if r.Steps() == 0 {
		return nil
	}
	r.advise()
	indexes := slices.Clone(start.Marks())
	for _, w := range r.rec.Mistakes.Warnings {
		indexes = append(indexes, w.Step)
	}
	slices.Sort(indexes)
	last := r.rec.Numbered(r.rec.Stops())
	var stops []history.Stop
	for _, i := range slices.Compact(indexes) {
		if i < last.Index {
			stops = append(stops, history.Stop{Index: i})
		}
		if i >= last.First() && i < last.Index {
			last.Folded = nil // or its warnings would be told twice
		}
	}
	return append(stops, last)
}
