package engine

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/explain"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// tokenOf is the text being read. One given with no useful length ends at a blank.
func (c *Cursor) tokenOf(subject history.Subject) string {
	token := c.at.Mem.Text(subject.At, subject.Len)
	if end := strings.IndexAny(token, " \x00"); end >= 0 && subject.Len >= forth.MaxToken {
		return token[:end]
	}
	return token
}

// readTo is the token as far as the character at an address.
func readTo(token string, subject history.Subject, last forth.Addr) string {
	end := max(0, min(int(last)+1-int(subject.At), len(token)))
	for end > 0 && end < len(token) && !utf8.RuneStart(token[end]) {
		end++
	}
	return token[:end]
}

func (c *Cursor) describeReading(row *Row, upTo []history.Milestone) {
	m := upTo[len(upTo)-1]
	step := c.at.Step(m.Step)
	subject := step.Scene.Subject
	if m.Kind == history.ReadingBegun {
		subject = c.subjectAhead(m)
	}
	row.Reading, row.Token = true, c.tokenOf(subject)
	row.Word = step.Frame.Word.Name
	if step.Site.Owner != nil && m.Kind == history.CharPassed {
		row.Word = step.Site.Owner.Name // the step may enter a helper
	}
	switch m.Kind {
	case history.ReadingBegun:
		row.Kind, row.DPL = StartRow, "" // it is still the last number's
		row.Note = fmt.Sprintf("%s is only text so far. It is read from left to right, with BASE at %s.",
			text.Quote(row.Token), row.Base)
	case history.DigitTaken:
		row.Text = readTo(row.Token, subject, subject.Reading)
		c.describeDigitRead(row, m)
	case history.SignApplied:
		row.Text = readTo(row.Token, subject, subject.Reading)
		c.describeSignApplied(row)
	case history.CharPassed:
		row.Text = readTo(row.Token, subject, subject.Reading)
		c.describePassed(row, upTo)
	default:
		row.Text = readTo(row.Token, subject, subject.Taken)
		c.describeReadingEnd(row, step)
	}
}

// subjectAhead is the text that a conversion is about to read. A word that is
// given only an address shows which that is when it fetches a character.
func (c *Cursor) subjectAhead(start history.Milestone) history.Subject {
	const reach = 16
	step := c.at.Step(start.Step)
	if step.Frame.Kind == history.NumberFrame || step.Word.Is(forth.ReadsCounted|forth.ReadsString|forth.ReadsZeroed) {
		return step.Scene.Subject
	}
	for i := start.Step; i <= min(start.Step+reach, c.at.Last()); i++ {
		if ahead := c.at.Step(i); ahead.Word.Is(forth.FetchesChar) {
			return ahead.Scene.Subject
		}
	}
	return history.Subject{}
}

func (c *Cursor) describeDigitRead(row *Row, m history.Milestone) {
	c.deriveDigit(row, c.at.Step(m.Step).Scene.Digits)
	row.Note = fmt.Sprintf("Multiplying by %s makes room for %s, which is worth %s.",
		row.Base, text.Quote(row.Char), row.Digit)
	if row.Exact != row.After {
		bits := c.at.Machine.Dialect.Format.Cells * int(c.at.Mem.Width)
		row.Note = fmt.Sprintf("%s does not fit in %d bits, so the total wraps to %s.", row.Exact, bits, row.After)
	}
	if m.Last > m.Step {
		row.Note += " DPL counts it."
	}
}

func (c *Cursor) describePassed(row *Row, upTo []history.Milestone) {
	step := c.at.Step(upTo[len(upTo)-1].Step)
	from := max(0, len(row.Text)-1)
	previous := c.at.Step(upTo[len(upTo)-2].Step).Scene.Subject
	if step.Site.Passes == forth.Prefix {
		from = 0
		if upTo[len(upTo)-2].Kind == history.CharPassed {
			from = min(int(previous.Reading+1-previous.At), len(row.Text))
		}
	}
	row.Char = row.Text[from:]
	char := text.Quote(row.Char)
	switch step.Site.Passes {
	case forth.Prefix:
		row.Kind, row.Note = PrefixRow, char+" is a prefix: it says how to read the rest, and is no digit itself."
	case forth.LeadingSign:
		c.describeSignRead(row, upTo[len(upTo)-1])
	default:
		row.Kind, row.Note = MarkRow, char+" is a mark, and adds nothing to the total."
		if row.DPL != "" {
			row.Note += " Only DPL, now " + row.DPL + ", remembers it."
		}
		if row.DPL != "0" && row.DPL == strconv.Itoa(len(row.Token)-len(row.Text)) {
			row.Note += " It counts at once all that follows."
		}
		for _, m := range slices.Backward(upTo) {
			if m.Kind == history.DigitTaken {
				row.After = c.numberOf(c.at.Step(m.Step).Scene.Digits).String()
			}
			if m.Kind == history.DigitTaken || m.Kind == history.ReadingBegun {
				break
			}
		}
	}
	if row.Kind != MarkRow {
		row.DPL = "" // it may still be the last number's
	}
}

func (c *Cursor) describeReadingEnd(row *Row, step history.Step) {
	row.Kind = EndRow
	f, literal := step.Frame, step.Scene.Literal
	if f.Kind != history.NumberFrame || literal == nil {
		c.at.Jump(history.Stop{Index: c.at.At.Index, Folded: f})
		row.Note, _ = explain.Stop(c.at)
		return
	}
	row.Text = row.Token
	token := text.Quote(row.Token)
	if len(literal.Cells) == 0 {
		row.Note = token + " is not an integer, so it is read again, as a floating-point number."
		return
	}
	w, top := c.at.Mem.Width, literal.Cells[len(literal.Cells)-1]
	row.After = joinLiteral(w, literal, top.Label.Kind.Signed()).String()
	kept := explain.Describe(literal, w)
	row.Note = token + " is " + kept + "."
	if signed, differs := c.signedReading(literal); differs {
		row.Note = fmt.Sprintf("%s is %s, or %s if read as signed.", token, kept, signed)
	}
	if explain.DescribeLiteral(c.at, step.Scene, row.Token) != kept {
		row.Note = token + " does not fit, and wraps to " + kept + "."
		if len(literal.Cells) < c.at.Machine.Dialect.Format.Cells {
			row.Working = append(workingOf(*row), Term{Text: ", the low cell alone"})
		}
	}
}

func joinLiteral(w forth.Width, literal *history.Literal, signed bool) *big.Int {
	values := make([]forth.Cell, len(literal.Cells))
	for i, cell := range literal.Cells {
		values[i] = cell.Value
	}
	return w.Join(signed, values...)
}
