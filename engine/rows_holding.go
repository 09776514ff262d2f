package engine

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

func (c *Cursor) describeHoldArea(row *Row) {
	pointer := c.at.Mem.Addr(c.at.Mem.Cell(c.at.Machine.Layout.HoldPointer))
	row.Holding, row.Text = true, c.at.Held()
	row.HLD = strconv.Itoa(int(pointer))
	if from, top := c.at.HeldRange(); from == pointer {
		row.HLD = c.at.Machine.Dialect.Hold.Top
		if from < top {
			row.HLD += "-" + strconv.Itoa(int(top-from))
		}
	}
}

func (c *Cursor) describeHolding(row *Row, m history.Milestone) {
	const pictureWords = forth.BeginPicture | forth.NestPicture | forth.EndPicture |
		forth.OneDigit | forth.AllDigits | forth.Hold | forth.Sign
	c.nameWord(row, m.Step, pictureWords)
	c.describeHoldArea(row)
	step := c.at.Step(m.Step)
	switch d := step.Scene.Digits; {
	case m.Kind == history.PictureBegun:
		row.Kind, row.After = StartRow, c.numberGiven(step.Data)
		row.Note = row.Word + " starts an empty text, which will grow from right to left."
		c.describeSignNoted(row)
	case m.Kind == history.PictureEnded:
		row.Kind = EndRow
		row.Note = fmt.Sprintf("%s drops the number and hands over the text, %s.", row.Word, text.Quote(row.Text))
	case d.Number != nil && d.Base != 0:
		c.deriveDigit(row, d)
		row.Note = fmt.Sprintf("Dividing by %s splits off the last digit: the remainder, %s, is held as %s.",
			row.Base, row.Digit, text.Quote(row.Char))
		if strings.HasPrefix(row.Digit, "-") {
			row.Note += " A digit has no sign."
		}
	case c.at.Performer(m.Step, forth.Sign) != nil:
		row.Kind, row.Char = SignRow, string([]byte{d.Char})
		c.describeSignHeld(row, c.at.Performer(m.Step, forth.Sign))
	default:
		row.Kind, row.Char = HoldRow, string([]byte{d.Char})
		row.Note = fmt.Sprintf("%s puts %s in front of the text, and takes no digit from the number.",
			row.Word, text.Quote(row.Char))
	}
}

// numberGiven is the number on top when a picture starts, read as its first digit will read it.
func (c *Cursor) numberGiven(stack *history.Node) string {
	size := c.at.Machine.Dialect.Format.Cells
	o := &c.run.overview
	for _, m := range o.milestones[o.milestoneAt(c.at.At.Index)+1:] {
		if d := c.at.Step(m.Step).Scene.Digits; m.Kind == history.CharStored && d.Number != nil {
			if stack.Depth() >= size && stack.Join(c.at.Mem.Width, size, d.Signed).Cmp(c.numberOf(d)) == 0 {
				return c.numberOf(d).String()
			}
			return "" // the picture changes it first
		}
		if m.Kind != history.CharStored && m.Kind != history.BaseChanged {
			break
		}
	}
	return ""
}
