package recorder

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// board picks out the steps that are milestones.
type board struct {
	*history.Record
	reader *history.Frame // the outermost word now converting text, if any
	untold bool           // its milestones are not for the rows
}

// follow looks at the step just stored. With onlyFormats, no literal on the line is told.
func (b *board) follow(now *history.Moment, onlyFormats bool) {
	site, holder := now.Site, now.Frame
	entered := holder.First == now.Index && holder.IsReader()
	switch {
	case entered && b.reader == nil:
		b.reader = holder
		b.untold = holder.IsPassing() && (holder.Parent.Kind != history.LineFrame || now.Scene.Open || onlyFormats)
		b.reach(history.ReadingBegun)
	case entered:
		b.settle(history.ReadingBegun) // what comes before the digits belongs to the start
	case site.Mark == forth.DigitRead:
		b.reach(history.DigitTaken)
	case site.Mark == forth.CharHeld:
		b.reach(history.CharStored)
	case site.Passes != forth.NoChar && (!site.PassesIf || now.Before != nil && now.Before.Value != 0):
		b.reach(history.CharPassed)
		if site.Passes == forth.Punctuation {
			b.Mark()
		}
	case site.Minus == forth.MinusWaits:
		b.park()
	case site.Minus == forth.MinusApplied:
		b.reach(history.SignApplied)
	case b.reader == nil && removesSign(now):
		b.reach(history.SignRemoved)
	case now.Ended != nil:
		b.followEnding(now.Ended)
	case len(now.Writes) > 0:
		b.followWrites(now)
	}
}

// removesSign reports whether the step takes the minus off a number, in code that a learner reads.
func removesSign(now *history.Moment) bool {
	if now.Action != forth.Ran || !now.Word.Is(forth.Magnitude) || now.Frame.Word.Is(forth.OneDigit) {
		return false
	}
	number := now.Before
	negative := now.Machine.Width.Negative(number.Value) && (number.Label.Type == "" || number.Signed())
	return negative && (now.Frame.Learner || now.Frame.Word.Is(forth.Study|forth.Detail))
}

// park notes where the sign just read has been put to wait.
func (b *board) park() {
	newest, _ := b.Newest()
	if newest.Kind == history.CharPassed && newest.Parked == 0 && b.Step(newest.Step).Site.Passes == forth.LeadingSign {
		newest.Parked = b.Last()
		b.ReplaceNewest(newest)
	}
}

func (b *board) followEnding(ended *history.Frame) {
	switch {
	case b.reader != nil && b.reader.Last != 0:
		b.reach(history.ReadingEnded)
		b.reader = nil
	case ended.Word.Is(forth.BeginPicture | forth.NestPicture):
		b.reach(history.PictureBegun)
	case ended.Word.Is(forth.EndPicture):
		b.reach(history.PictureEnded)
	case ended.Word.Is(forth.Hold | forth.OneDigit | forth.Sign):
		if newest, _ := b.Newest(); newest.Step > ended.First {
			b.settle(history.CharStored)
		}
	}
}

func (b *board) followWrites(now *history.Moment) {
	layout := &now.Machine.Layout
	switch {
	case b.Changes(now.Writes, layout.Base):
		b.reach(history.BaseChanged)
	case b.reader != nil && layout.DPL != 0 && b.Changes(now.Writes, layout.DPL):
		// DPL belongs to a character until the next one is looked at.
		if newest, _ := b.Newest(); b.Step(newest.Step).Scene.Subject.Reading == now.Scene.Subject.Reading {
			b.settle(history.DigitTaken, history.CharPassed)
		}
	}
}

func (b *board) reach(kind history.MilestoneKind) {
	m := history.Milestone{Step: b.Last(), Last: b.Last(), Kind: kind, Passing: b.reader.IsPassing()}
	b.Reach(m, b.reader == nil || !b.untold)
}

// settle extends the newest milestone to this step, if it is of one of the kinds.
func (b *board) settle(kinds ...history.MilestoneKind) {
	if newest, _ := b.Newest(); slices.Contains(kinds, newest.Kind) {
		newest.Last = b.Last()
		b.ReplaceNewest(newest)
	}
}
