package engine

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// describeSignRead says where a sign waits while the digits are read.
func (c *Cursor) describeSignRead(row *Row, m history.Milestone) {
	row.Kind, row.Note = SignRow, text.Quote(row.Char)+" is a sign. The digits are read as a positive number, so it "
	step, given := c.at.Step(max(m.Step, m.Parked)), c.at.Step(m.Step-1).Data
	switch {
	case given != nil && given.Variable() != "":
		row.Working = []Term{{Text: "the sign waits in " + given.Variable(), Short: "waits in " + given.Variable()}}
		row.Note += "waits in " + given.Variable() + "."
	case step.Return != nil && step.Return.Label.Kind == history.Flag:
		row.Working = []Term{{Text: "the sign waits on the return stack", Short: "waits on return stack"}}
		row.Note += "waits on the return stack."
	default:
		row.Note += "has to wait."
	}
}

func (c *Cursor) describeSignApplied(row *Row) {
	w, size := c.at.Mem.Width, c.at.Machine.Dialect.Format.Cells
	step, total := c.at.Step(c.at.At.Index), c.at.Step(c.at.At.Index-1).Data
	before, after := total.Join(w, size, total.Signed()), step.Data.Join(w, size, true)
	row.Kind, row.Before, row.After = SignRow, before.String(), after.String()
	row.Word, row.In, row.Working = step.Site.Token, step.Site.Owner.Name, signChange(*row)
	row.Note = fmt.Sprintf("The minus has waited for this: %s turns %s into %s", row.Word, before, after)
	if exact := new(big.Int).Neg(before); exact.Cmp(after) != 0 {
		row.Note += fmt.Sprintf(", since %s does not fit in %d bits", exact, size*int(w))
	}
	row.Note += "."
}

func (c *Cursor) describeSignRemoved(row *Row) {
	w, at := c.at.Mem.Width, c.at.At.Index
	step, number, size := c.at.Step(at), c.at.Step(at-1).Data, 1
	if step.Word.Is(forth.TakesDouble) || number.Label.Type != "" && number.Span() == 2 {
		size = 2
	}
	row.Kind, row.Word, row.Holding = SignRow, step.Site.Token, c.pictureFollows()
	if step.Site.Owner != nil {
		row.In = step.Site.Owner.Name
	}
	row.Before, row.After = number.Join(w, size, true).String(), step.Data.Join(w, size, false).String()
	row.Working = signChange(*row)
	row.Note = fmt.Sprintf("%s turns %s into %s.", row.Word, row.Before, row.After)
	if !row.Holding {
		return
	}
	row.Note = fmt.Sprintf("Digits have no sign, so %s", row.Note)
	if keeper, kept := c.signKeeper(size); kept != nil {
		row.Working = append(row.Working, Term{Text: ", sign kept by " + keeper, Short: ", sign kept"})
		row.Note += fmt.Sprintf(" Before that, %s kept the sign, as %d.", keeper, w.Signed(kept.Value))
	}
	if step.Scene.Open {
		c.describeHoldArea(row)
	}
}

// pictureFollows reports whether the next thing converted is part of a picture.
func (c *Cursor) pictureFollows() bool {
	o := &c.run.overview
	for _, m := range o.milestones[o.milestoneAt(c.at.At.Index)+1:] {
		if m.Kind == history.PictureBegun || m.Kind == history.CharStored {
			return true
		}
		if m.Kind == history.SignRemoved || m.Kind == history.PictureEnded {
			break
		}
	}
	return false
}

// signKeeper finds the cell that still shows the sign which the cursor's step has removed, and the word that made it.
// That is a copy of the number's top cell, or a true flag made after the number.
func (c *Cursor) signKeeper(size int) (word string, kept *history.Node) {
	const reach = 6 // steps back, and cells down
	at := c.at.At.Index
	step, top := c.at.Step(at), c.at.Step(at-1).Data
	for _, n := range []*history.Node{step.Data.At(size), step.Return} {
		if n != nil && kept == nil && (n.Origin == top.Origin && n.Value == top.Value ||
			n.Label.Kind == history.Flag && n.Origin > top.Origin && c.at.Mem.Width.Negative(n.Value)) {
			kept = n
		}
	}
	copies := func(i history.Index) (count int) {
		for _, stack := range []*history.Node{c.at.Step(i).Data, c.at.Step(i).Return} {
			for depth := range reach {
				if n := stack.At(depth); n != nil && n.Origin == kept.Origin {
					count++
				}
			}
		}
		return count
	}
	for i := at - 1; kept != nil && i > max(0, at-reach); i-- {
		if copies(i) > copies(i-1) {
			return text.Visible(c.at.Step(i).Site.Token), kept
		}
	}
	return "", nil
}

// describeSignNoted adds to the start of a picture, in a dialect whose <# keeps the sign.
func (c *Cursor) describeSignNoted(row *Row) {
	if variable := c.at.Machine.Dialect.Format.SignVariable; variable != "" && strings.HasPrefix(row.After, "-") {
		row.Working = append(workingOf(*row), Term{Text: ", sign kept in " + variable, Short: ", sign kept"})
		row.Note += " It keeps the sign in " + variable + "."
	}
}

func (c *Cursor) describeSignHeld(row *Row, sign *history.Frame) {
	source := "finds a minus kept in " + c.at.Machine.Dialect.Format.SignVariable
	if c.at.Machine.Dialect.Format.SignVariable == "" {
		given := c.at.Mem.Width.Signed(sign.Entry.At(sign.Word.Arg).Value)
		source = fmt.Sprintf("is given %d, which asks for a minus", given)
	}
	row.Note = fmt.Sprintf("%s %s, so it holds %s in front.", row.Word, source, text.Quote(row.Char))
}
