package history

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Stop is a way of looking at a step. With Folded set, the step is the last
// of that frame, and is shown as the one token that started it.
type Stop struct {
	Index  Index
	Folded *Frame
}

// Cursor is a place in a recorded run, with the memory as it was there.
type Cursor struct {
	*Record
	At  Stop
	Mem *forth.Memory

	applied uint32 // how much of the journal Mem reflects
	trail   []Stop // the stops that going back will retrace
}

// NewCursor is a cursor at step 0.
func (r *Record) NewCursor() *Cursor {
	c := &Cursor{Record: r, Mem: r.start.Clone()}
	c.show(Stop{})
	return c
}

// Clone is an independent cursor at the same place.
func (c *Cursor) Clone() *Cursor {
	return &Cursor{c.Record, c.At, c.Mem.Clone(), c.applied, slices.Clone(c.trail)}
}

func (c *Cursor) show(s Stop) {
	from, to := c.applied, c.Step(s.Index).journal
	// A change undoes itself, and their order does not matter.
	for _, change := range c.Machine.Journal[min(from, to):max(from, to)] {
		c.Mem.Apply(change)
	}
	c.At, c.applied = s, to
}

// Before calls look with Mem as it was just before the current stop.
func (c *Cursor) Before(look func()) {
	at := c.At
	c.show(Stop{Index: max(0, at.First()-1)})
	c.At = at
	look()
	c.show(at)
}

// Jump goes straight to a stop and reports whether that was a move.
func (c *Cursor) Jump(s Stop) bool {
	moved := s != c.At
	c.show(s)
	c.trail = c.trail[:0]
	return moved
}

func (c *Cursor) advance(s Stop, ok bool) bool {
	const longestTrail = 1 << 16
	if !ok || s == c.At {
		return false
	}
	if len(c.trail) == longestTrail {
		c.trail = c.trail[:0]
	}
	c.trail = append(c.trail, c.At)
	c.show(s)
	return true
}

// Here is the frame whose tokens the cursor is among.
func (c *Cursor) Here() *Frame { return c.frameOf(c.At) }

// Reading reports whether the cursor is inside a word that converts text to a number.
func (c *Cursor) Reading() bool {
	for f := c.Here(); f != nil; f = f.Parent {
		if f.IsReader() {
			return true
		}
	}
	return false
}

func (r *Record) frameOf(s Stop) *Frame {
	if s.Folded != nil {
		return s.Folded.Parent
	}
	return r.Step(s.Index).Frame
}

// First is the first machine step that a stop covers.
func (s Stop) First() Index {
	if s.Folded != nil {
		return s.Folded.First
	}
	return s.Index
}

// fold is the stop that shows f whole; there is none while f is being recorded.
func (r *Record) fold(f *Frame) (Stop, bool) {
	if f.Last == 0 {
		return Stop{r.index, f}, r.Machine.Finished()
	}
	return Stop{f.Last, f}, true
}

// outermostClosed is the outermost frame around step i that matches closed, leaving
// aside those that the cursor is in.
func (r *Record) outermostClosed(i Index, here *Frame, closed func(*Frame) bool) *Frame {
	return r.outermostClosedAbove(r.Step(i).Frame, here, closed)
}

func passedOver(f *Frame) bool { return !f.Studied }

func (r *Record) outermostClosedAbove(f, here *Frame, closed func(*Frame) bool) *Frame {
	var outermost *Frame
	for f != here && !f.Open {
		if here.Depth > f.Depth {
			here = here.Parent
			continue
		}
		if closed(f) {
			outermost = f
		}
		f = f.Parent
	}
	return outermost
}

// stopFor is the stop that covers step i for someone stepping from here.
func (r *Record) stopFor(i Index, here *Frame) (Stop, bool) {
	if f := r.outermostClosed(i, here, passedOver); f != nil {
		return r.fold(f)
	}
	return Stop{Index: i}, true
}

// Next enters the words being studied and passes over the others.
func (c *Cursor) Next() bool {
	return c.At.Index < c.index && c.advance(c.stopFor(c.At.Index+1, c.Here()))
}

// Back takes back the last step forwards, of whichever kind.
func (c *Cursor) Back() bool {
	if last := len(c.trail) - 1; last >= 0 {
		c.show(c.trail[last])
		c.trail = c.trail[:last]
		return true
	}
	if c.At.Index == 0 {
		return false
	}
	s, _ := c.stopFor(c.At.First()-1, c.Here())
	return c.Jump(s)
}

// Into takes one machine step. At the end of a run that stopped inside a word
// which was passed over, it opens that word instead.
func (c *Cursor) Into() bool {
	if c.At.Index == c.index {
		return c.advance(Stop{Index: c.index}, c.At.Folded != nil && c.At.Folded.Last == 0)
	}
	return c.advance(Stop{Index: c.At.Index + 1}, true)
}

// Over passes over the next token, whatever it is.
func (c *Cursor) Over() bool {
	if next := c.At.Index + 1; next <= c.index && c.Step(next).Frame.First == next {
		return c.advance(c.fold(c.Step(next).Frame))
	}
	return c.Next()
}

// Out finishes the current word, or the run if there is none.
func (c *Cursor) Out() bool {
	if here := c.Here(); here.Kind != LineFrame {
		return c.advance(c.fold(here))
	}
	return c.advance(c.Numbered(c.Stops()), true)
}

// Stops is how many steps plain stepping takes through what is recorded.
func (r *Record) Stops() int { return max(0, len(r.stops)-1) }

// Numbered is the stop that plain stepping reaches after n steps.
func (r *Record) Numbered(n int) Stop {
	s, _ := r.stopFor(r.stops[max(0, min(n, r.Stops()))], r.Step(0).Frame)
	return s
}

// Number is the inverse of Numbered. Inside a word that plain stepping passes
// over, it gives the stop before, and how many machine steps lie beyond that.
func (r *Record) Number(s Stop) (n, beyond int) {
	if !r.keeping {
		return 0, 0
	}
	n, found := slices.BinarySearch(r.stops, s.Index)
	if !found {
		n--
	}
	return n, int(s.Index - r.stops[n])
}

// Site is the token that the current stop stands for; nil at the start.
func (c *Cursor) Site() *forth.Site { return c.Step(c.At.First()).Site }
