package engine

import (
	"slices"
	"sort"

	"github.com/forthnum/forthnum/engine/internal/history"
)

// RowKind is what a row of the overview is about.
type RowKind uint8

// The kinds of row.
const (
	StartRow   RowKind = iota // a conversion begins
	DigitRow                  // a digit is read or held
	MarkRow                   // punctuation is read
	SignRow                   // a sign is read or held; or with no Char, is applied to the number or taken off it
	PrefixRow                 // a prefix is read
	HoldRow                   // any other character is held
	BaseRow                   // BASE changes
	EndRow                    // a conversion ends
	WarningRow                // a step outside the other rows draws a warning
	ErrorRow                  // the run stops
	ResultRow                 // the run ends well, later than its last conversion
)

// Row is one line of the overview: the run as a teacher would write it on a
// board. Its numbers are in decimal, and its texts are safe to show.
type Row struct {
	Kind RowKind
	// Reading and Holding say that the row is part of turning text into a number, or a number into text.
	Reading, Holding bool
	// Word is the word that did it, such as #S, HOLD or CONVERT, and In the definition that called that, if any.
	Word, In string
	// Char is the character read or held; a prefix may have two.
	Char string

	// A digit read is Before × Base + Digit = Exact, which the cells keep as After; the two differ at a wrap.
	// A digit held is Before ÷ Base = After, remainder Digit. A BaseRow goes from Before to After,
	// and so does the number in a SignRow that has no Char.
	// Otherwise only Base is set, and After where it is known: the total at a mark, the number
	// that a picture starts with, or the value of a token that the interpreter has converted.
	Before, Base, Digit, Exact, After string

	// DPL is as it stands once the character is counted; it is "" in a dialect without one.
	DPL string
	// HLD is the pointer into the hold area while Holding, as in PAD-2.
	HLD string
	// Token is the whole text being read. Text is as much of it as has been
	// read, or what is held; in a ResultRow it is the end of what was printed.
	Token, Text string

	// Working is the row's arithmetic, or a few words in its place.
	Working []Term
	// Note explains the row in a line. It may give the arithmetic away.
	Note string
	// Warnings are those of the row's steps, and Cause is the opening sentence of the first.
	Warnings []string
	Cause    string
	// First and Last are the machine steps that the row covers, as in [State.Index].
	// Each step is in one row. At is the one that does what the row says; any after it only tidy up.
	First, At, Last int
}

// overview places the rows that are not milestones among those that are.
type overview struct {
	milestones []history.Milestone
	extras     []extraRow
	// look is the cursor from which rows are described.
	look *Cursor
	// described keeps recent rows of a run that will not change, since look may have far to go between them.
	described map[int]Row
}

// extraRow is a warning's own row, or the last row of the run.
type extraRow struct {
	row  int
	step history.Index
}

// plan brings the overview up to date. Its cost does not grow with the run, which has few warnings.
func (r *Run) plan() *overview {
	r.layOut(&r.overview, r.rec.Milestones())
	return &r.overview
}

func (r *Run) layOut(o *overview, milestones []history.Milestone) {
	r.advise() // which may withdraw a warning
	o.milestones, o.extras = milestones, o.extras[:0]
	for _, w := range r.rec.Mistakes.Warnings {
		o.add(w.Step, false)
	}
	if r.Finished() {
		o.add(r.rec.Last(), true)
	}
}

// add gives a step a row, unless it has one. Steps must come in order.
func (o *overview) add(step history.Index, mustEnd bool) {
	at := o.milestoneAt(step)
	covered := at < len(o.milestones) && o.milestones[at].Step <= step && (!mustEnd || o.milestones[at].End() == step)
	if n := len(o.extras); !covered && (n == 0 || o.extras[n-1].step != step) {
		o.extras = append(o.extras, extraRow{at + n, step})
	}
}

// milestoneAt counts the milestones that have settled before a step.
func (o *overview) milestoneAt(step history.Index) int {
	return sort.Search(len(o.milestones), func(i int) bool { return o.milestones[i].End() >= step })
}

func (o *overview) count() int { return len(o.milestones) + len(o.extras) }

// find gives the last step of row n, and its place among the milestones or -1.
func (o *overview) find(n int) (last history.Index, milestone int) {
	at, found := slices.BinarySearchFunc(o.extras, n, func(e extraRow, n int) int { return e.row - n })
	if found {
		return o.extras[at].step, -1
	}
	return o.milestones[n-at].End(), n - at
}

// Rows is how many rows the overview has. A finished run has at least one.
// Until it is finished, and has its advice, the rows may still change.
func (r *Run) Rows() int { return r.plan().count() }

// Converts reports whether the steps recorded so far build a picture, or read
// a number other than the literals that [Cursor.Next] passes over.
func (r *Run) Converts() bool { return r.rec.Converts() }

// Row is row n of the overview, counting from 0, or the zero Row if there is none.
// A literal inside a definition or a picture has rows only in a run that converts nothing else.
func (r *Run) Row(n int) Row {
	o := r.plan()
	if n < 0 || n >= o.count() {
		return Row{}
	}
	const mostKept = 512
	if o.look == nil {
		o.look, o.described = r.Cursor(), map[int]Row{}
	}
	row, known := o.described[n]
	if !known {
		row = o.describe(n)
	}
	if len(o.described) >= mostKept {
		clear(o.described)
	}
	if r.Finished() && !r.wantsAdvice() {
		o.described[n] = row
	}
	row.Warnings, row.Working = slices.Clone(row.Warnings), slices.Clone(row.Working)
	return row
}

func (o *overview) describe(n int) Row {
	last, milestone := o.find(n)
	first := min(1, last)
	if n > 0 {
		first, _ = o.find(n - 1)
		first++
	}
	o.look.at.Jump(history.Stop{Index: last})
	return o.look.describeRow(first, o.milestones[:milestone+1])
}

// SeekRow goes to the last step of row n, or of the nearest that there is. Before row 0 is the start.
func (c *Cursor) SeekRow(n int) bool { return c.seekRow(c.run.plan(), n) }

func (c *Cursor) seekRow(o *overview, n int) bool {
	if n < 0 || o.count() == 0 {
		return c.Seek(0)
	}
	last, _ := o.find(min(n, o.count()-1))
	if step, beyond := c.at.Number(history.Stop{Index: last}); beyond == 0 {
		return c.Seek(Step(step))
	}
	return c.at.Jump(history.Stop{Index: last})
}

// Row is the row that covers the cursor's step, and whether that step is its last.
// At the start it is -1, true; past the rows recorded so far it is [Run.Rows], false.
func (c *Cursor) Row() (n int, complete bool) { return c.rowIn(c.run.plan()) }

func (c *Cursor) rowIn(o *overview) (n int, complete bool) {
	step := c.at.At.Index
	if step == 0 && !c.AtEnd() {
		return -1, true
	}
	n = o.milestoneAt(step) + sort.Search(len(o.extras), func(i int) bool { return o.extras[i].step >= step })
	if n == o.count() {
		return n, false
	}
	last, _ := o.find(n)
	return n, last == step
}

// NextMainRow is the move that a lesson calls "go: row", whose stops never change. It passes over the rows that
// apply or remove a sign, and those of literals if the run converts anything else, and it stops as a sign is read.
func (c *Cursor) NextMainRow() bool {
	var main overview
	c.run.layOut(&main, c.at.MainMilestones())
	n, complete := c.rowIn(&main)
	if complete {
		n++
	}
	return n < main.count() && c.seekRow(&main, n)
}
