package engine

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// describeRow describes the row from step first to the cursor. Its milestone is the last of upTo, if it has one.
func (c *Cursor) describeRow(first history.Index, upTo []history.Milestone) Row {
	at, layout := c.at, &c.at.Machine.Layout
	row := Row{Kind: WarningRow, First: int(first), Last: int(at.At.Index), Base: c.signedCell(layout.Base)}
	if layout.DPL != 0 {
		row.DPL = c.signedCell(layout.DPL)
	}
	for _, w := range at.Warnings {
		if w.Step >= first && w.Step <= at.At.Index {
			row.Warnings = append(row.Warnings, text.Visible(w.Text))
		}
	}
	if c.AtEnd() && c.run.hiddenByWord() != "" {
		row.Warnings = append(row.Warnings, c.run.hiddenByWord())
	}
	if len(row.Warnings) > 0 {
		row.Cause = firstSentence(row.Warnings[0])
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
		row.Text = strings.Join(c.Output(1), "")
	default:
		c.describeAside(&row)
		row.Note = row.Cause
	}
	for _, s := range []*string{&row.Word, &row.In, &row.Char, &row.Token, &row.Text, &row.Note} {
		*s = text.Visible(*s)
	}
	return row
}

// firstSentence does not take the point of a word such as D. or of a number such as 5. for a full stop.
func firstSentence(prose string) string {
	words := strings.Split(prose, " ")
	for i := 1; i < len(words)-1; i++ {
		next, _ := utf8.DecodeRuneInString(words[i+1])
		if strings.HasSuffix(words[i], ".") && !unicode.IsLower(next) {
			return strings.Join(words[:i+1], " ")
		}
	}
	return prose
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

// nameWord names the word that made a step; see [history.Recorder.Performer].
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
	switch m := upTo[len(upTo)-1]; m.Kind {
	case history.BaseChanged:
		c.describeBase(row, upTo)
	case history.PictureBegun, history.CharStored, history.PictureEnded:
		c.describeHolding(row, m)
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
	case m.Kind == history.PictureEnded:
		row.Kind = EndRow
		row.Note = fmt.Sprintf("%s drops the number and hands over the text, %s.", row.Word, history.Quote(row.Text))
	case d.Number != nil && d.Base != 0:
		number, base := c.numberOf(d), c.at.Mem.Width.Join(d.Signed, d.Base)
		rest, remainder := new(big.Int).QuoRem(number, base, new(big.Int))
		row.Kind, row.Char = DigitRow, string([]byte{d.Char})
		row.Before, row.Base, row.Digit = number.String(), base.String(), remainder.String()
		row.Exact, row.After = rest.String(), rest.String()
		row.Note = fmt.Sprintf("Dividing by %s splits off the last digit: the remainder, %s, is held as %s.",
			base, remainder, history.Quote(row.Char))
	case c.at.Performer(m.Step, forth.Sign) != nil:
		row.Kind, row.Char = SignRow, string([]byte{d.Char})
		row.Note = fmt.Sprintf("%s is told that a minus is needed, and holds %s in front.",
			row.Word, history.Quote(row.Char))
	default:
		row.Kind, row.Char = HoldRow, string([]byte{d.Char})
		row.Note = fmt.Sprintf("%s puts %s in front of the text, and takes no digit from the number.",
			row.Word, history.Quote(row.Char))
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
			history.Quote(row.Token), row.Base)
	case history.DigitTaken:
		row.Text = readTo(row.Token, subject, subject.Reading)
		c.describeDigitRead(row, upTo)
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

func (c *Cursor) describeDigitRead(row *Row, upTo []history.Milestone) {
	w, size := c.at.Mem.Width, c.at.Machine.Dialect.Format.Cells
	step := c.at.Step(upTo[len(upTo)-1].Step)
	d, f := step.Scene.Digits, step.Frame
	before, base, after := new(big.Int), w.Join(false, d.Base), c.numberOf(d)
	taken := f.Entry.Depth() - history.Unchanged(f.Entry, step.Data)
	switch previous := upTo[len(upTo)-2]; {
	case previous.Kind == history.DigitTaken && previous.Step > f.First:
		before = c.numberOf(c.at.Step(previous.Step).Scene.Digits)
	case taken > size: // it was given a total, under the text
		before = f.Entry.At(taken-size).Join(w, size, false)
	}
	// The digit's worth is what the machine added, which the character alone does not always tell.
	exact := new(big.Int).Mul(before, base)
	worth := new(big.Int).Sub(after, exact)
	worth.Mod(worth, w.Span(size))
	exact.Add(exact, worth)
	row.Kind, row.Char = DigitRow, string([]byte{d.Char})
	row.Before, row.Base, row.Digit = before.String(), base.String(), worth.String()
	row.Exact, row.After = exact.String(), after.String()
	row.Note = fmt.Sprintf("Multiplying by %s makes room for %s, which is worth %s.",
		base, history.Quote(row.Char), worth)
	if row.Exact != row.After {
		row.Note = fmt.Sprintf("%s does not fit in %d bits, so the total wraps to %s.", exact, size*int(w), after)
	}
	if m := upTo[len(upTo)-1]; m.Last > m.Step {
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
	char := history.Quote(row.Char)
	switch step.Site.Passes {
	case forth.Prefix:
		row.Kind, row.Note = PrefixRow, char+" is a prefix: it says how to read the rest, and is no digit itself."
	case forth.LeadingSign:
		row.Kind, row.Note = SignRow, char+" is a sign. It is remembered until all the digits have been read."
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
		row.Note, _ = c.at.Explain()
		return
	}
	row.Text = row.Token
	token := history.Quote(row.Token)
	if len(literal.Cells) == 0 {
		row.Note = token + " is not an integer, so it is read again, as a floating-point number."
		return
	}
	w, top := c.at.Mem.Width, literal.Cells[len(literal.Cells)-1]
	row.After = joinLiteral(w, literal, top.Label.Kind.Signed()).String()
	kept := literal.Describe(w)
	row.Note = token + " is " + kept + "."
	if signed, differs := c.signedReading(literal); differs {
		row.Note = fmt.Sprintf("%s is %s, or %s if read as signed.", token, kept, signed)
	}
	if c.at.DescribeLiteral(step.Scene, row.Token) != kept {
		row.Note = token + " does not fit, and wraps to " + kept + "."
	}
}

func joinLiteral(w forth.Width, literal *history.Literal, signed bool) *big.Int {
	values := make([]forth.Cell, len(literal.Cells))
	for i, cell := range literal.Cells {
		values[i] = cell.Value
	}
	return w.Join(signed, values...)
}
