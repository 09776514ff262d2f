package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// describeRow describes the row from step first to the cursor. Its milestone is the last of upTo, if it has one.
func (c *Cursor) describeRow(first history.Index, upTo []history.Milestone) Row {
	at, layout := c.at, &c.at.Machine.Layout
	row := Row{Kind: WarningRow, First: int(first), Last: int(at.At.Index), Base: c.signedCell(layout.Base)}
	row.At = row.Last
	if layout.DPL != 0 {
		row.DPL = c.signedCell(layout.DPL)
	}
	for _, w := range c.run.rec.Mistakes.Warnings {
		if w.Step >= first && w.Step <= at.At.Index {
			row.Warnings = append(row.Warnings, text.Visible(w.Text()))
			row.Cause = cmp.Or(row.Cause, text.Visible(w.Cause))
		}
	}
	if hidden := c.run.hiddenByWord(); c.AtEnd() && hidden.Cause != "" {
		row.Warnings = append(row.Warnings, hidden.Text())
		row.Cause = cmp.Or(row.Cause, hidden.Cause)
	}
	switch {
	case c.AtEnd() && c.run.Err() != nil:
		c.describeAside(&row)
		row.Kind, row.Note = ErrorRow, c.run.err.Cause
		row.Word = cmp.Or(row.Word, c.run.err.Token)
	case len(upTo) > 0:
		c.describeMilestone(&row, upTo)
	case c.AtEnd():
		summary := c.summary()
		row.Kind, row.Note = ResultRow, summary[len(summary)-1]
		row.Text = c.lastPrinted()
	default:
		c.describeAside(&row)
		row.Note = row.Cause
	}
	for _, s := range []*string{&row.Word, &row.In, &row.Char, &row.Token, &row.Text, &row.Note} {
		*s = text.Visible(*s)
	}
	if row.Working == nil {
		row.Working = workingOf(row)
	}
	return row
}

// lastPrinted is the last line of the output that has anything on it, within reason.
func (c *Cursor) lastPrinted() string {
	const reach = 8
	for _, line := range slices.Backward(c.Output(reach)) {
		if line != "" {
			return line
		}
	}
	return ""
}

func (c *Cursor) signedCell(a forth.Addr) string {
	return strconv.FormatInt(c.at.Mem.Width.Signed(c.at.Mem.Cell(a)), 10)
}

// describeAside says where a warning or an error came, and in what conversion.
func (c *Cursor) describeAside(row *Row) {
	step := c.at.Step(c.at.At.Index)
	if step.Site == nil {
		return
	}
	c.nameWord(row, c.at.At.Index, 0)
	switch subject := step.Scene.Subject; {
	case c.at.Reading() && subject.At != 0:
		row.Reading, row.Token = true, c.tokenOf(subject)
		row.Text = readTo(row.Token, subject, subject.Reading)
	case step.Scene.Open:
		c.describeHoldArea(row)
	}
}

// nameWord names the word that made a step; see [history.Record.Performer].
func (c *Cursor) nameWord(row *Row, i history.Index, roles forth.Role) {
	site := c.at.Step(i).Site
	row.Word = site.Token
	if f := c.at.Performer(i, roles); f != nil {
		site, row.Word = f.Site, f.Word.Name
		if f.Kind == history.NumberFrame {
			row.Word = site.Token
		}
	}
	if site.Owner != nil {
		row.In = site.Owner.Name
	}
}

func (c *Cursor) describeMilestone(row *Row, upTo []history.Milestone) {
	m := upTo[len(upTo)-1]
	row.At = int(max(m.Step, m.Parked))
	switch m.Kind {
	case history.BaseChanged:
		c.describeBase(row, upTo)
	case history.PictureBegun, history.CharStored, history.PictureEnded:
		c.describeHolding(row, m)
	case history.SignRemoved:
		c.describeSignRemoved(row)
	default:
		c.describeReading(row, upTo)
	}
}

func (c *Cursor) describeBase(row *Row, upTo []history.Milestone) {
	c.describeAside(row)
	row.Kind, row.After = BaseRow, row.Base
	c.at.Before(func() { row.Before = c.signedCell(c.at.Machine.Layout.Base) })
	switch {
	case row.Reading:
		row.Word, row.In, row.Text = "BASE", "", ""
		if previous := upTo[len(upTo)-2]; previous.Kind == history.DigitTaken || previous.Kind == history.CharPassed {
			subject := c.at.Step(previous.Step).Scene.Subject
			row.Text = readTo(row.Token, subject, subject.Reading)
		}
	case c.at.Performer(c.at.At.Index, 0) == nil && c.at.Step(c.at.At.Index).Word.Is(forth.Stores):
		row.Word = "BASE " + row.Word
	}
	row.Note = fmt.Sprintf("BASE goes from %s to %s.", row.Before, row.After)
	if row.Holding {
		row.Note += " The digits already held stay as they are."
	}
}
