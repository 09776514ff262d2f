package engine

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// Cursor is a place in a run. Each move reports whether it went anywhere.
// A cursor sees only the steps recorded so far.
type Cursor struct {
	run      *Run
	at       *history.Cursor
	listings map[*forth.Word]*layout
}

// Cursor starts before the first step.
func (r *Run) Cursor() *Cursor {
	return &Cursor{r, r.rec.NewCursor(), map[*forth.Word]*layout{}}
}

// Run is the run that the cursor is in.
func (c *Cursor) Run() *Run { return c.run }

// Clone is an independent cursor at the same place.
func (c *Cursor) Clone() *Cursor { return &Cursor{c.run, c.at.Clone(), c.listings} }

// Next takes a step. It enters the conversion words and the learner's own, and
// passes over helpers, definitions and the conversion of literals.
func (c *Cursor) Next() bool { return c.at.Next() }

// Back undoes the last Next, Into, Over or Out; otherwise it is the reverse of Next.
func (c *Cursor) Back() bool { return c.at.Back() }

// Into takes exactly one machine step.
func (c *Cursor) Into() bool { return c.at.Into() }

// Over runs the next token without entering it.
func (c *Cursor) Over() bool { return c.at.Over() }

// Out finishes the current word.
func (c *Cursor) Out() bool { return c.at.Out() }

// Seek goes to step n, or the nearest that the run has.
func (c *Cursor) Seek(n Step) bool { return c.at.Jump(c.at.Numbered(int(n))) }

// AtEnd reports whether the cursor is on the last step of a finished run.
func (c *Cursor) AtEnd() bool { return c.run.Finished() && c.at.At.Index == c.at.Last() }

// Direction is the way a search goes.
type Direction int8

// The directions.
const (
	Forwards  Direction = 1
	Backwards Direction = -1
)

// FindDigit goes to the nearest step that reads a digit or punctuation, or holds
// a character. [State.Digit] is false at punctuation.
func (c *Cursor) FindDigit(dir Direction) bool { return c.at.SeekMark(history.Direction(dir)) }

// FindWord goes to the nearest use of a word or token.
func (c *Cursor) FindWord(name string, dir Direction) bool {
	return c.at.SeekWord(name, history.Direction(dir))
}

// FindOutput goes to the nearest step that prints.
func (c *Cursor) FindOutput(dir Direction) bool { return c.at.SeekOutput(history.Direction(dir)) }

// FindWarning goes to the nearest step that has a warning.
func (c *Cursor) FindWarning(dir Direction) bool {
	c.run.advise()
	warned := func(i history.Index) bool { return len(c.run.rec.Mistakes.WarningsAt(history.Stop{Index: i})) > 0 }
	return c.at.SeekEffect(history.Direction(dir), warned)
}

// FindChange goes to the nearest step that changes the named variable. HLD
// names the pointer into the hold area in any dialect.
func (c *Cursor) FindChange(variable string, dir Direction) bool {
	m := c.at.Machine
	at := m.Layout.HoldPointer
	if !strings.EqualFold(variable, "HLD") {
		word := m.Find(forth.Upper(variable))
		if word == nil {
			return false
		}
		at = word.Body
	}
	return c.at.SeekChange(at, history.Direction(dir))
}
