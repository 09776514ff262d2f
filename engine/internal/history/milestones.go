package history

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Milestone is a moment of a conversion that a teacher would write on the board.
type Milestone struct {
	// Step is where it happens. Last is where it has settled: the digit is
	// counted in DPL, or the word that held it has returned.
	Step, Last Index
	// Parked, if not zero, is the later step at which a sign is put to wait.
	Parked Index
	Kind   MilestoneKind
	// passing says that it is part of a literal that stepping passes over.
	passing bool
}

// End is the last step that belongs to the milestone.
func (m Milestone) End() Index { return max(m.Last, m.Parked) }

// MilestoneKind is what happens at a milestone.
type MilestoneKind uint8

// The kinds of milestone.
const (
	ReadingBegun MilestoneKind = iota
	DigitTaken
	CharPassed // a mark, sign or prefix; the site says which
	ReadingEnded
	PictureBegun
	CharStored
	PictureEnded
	BaseChanged
	SignApplied // the total of the digits is negated
	SignRemoved // a negative number gives way to its magnitude
)

func (k MilestoneKind) ofSign() bool { return k == SignApplied || k == SignRemoved }

// milestones is filled in as the run is recorded, so that no look at it has to search the steps.
type milestones struct {
	all []Milestone
	// told leaves out the literals that only serve a definition or a picture.
	told     []Milestone
	converts bool   // there is a conversion besides those of passing literals
	reader   *Frame // the outermost word now converting text, if any
	untold   bool   // its milestones stay out of told
	lastTold bool   // the newest of all is also the newest of told
}

// Converts reports whether the run so far has a picture, or reads a number other than a passing literal.
func (r *Recorder) Converts() bool { return r.board.converts }

// Milestones lists those recorded so far; the caller must not change them. A literal in a definition
// or in a picture counts only in a run that converts nothing else, and so does a value that was given.
func (r *Recorder) Milestones() []Milestone {
	if r.board.converts {
		return r.board.told
	}
	return r.board.all
}

// MainMilestones is [Recorder.Milestones] without the travels of a sign, and without
// any passing literal if the run converts something else.
func (r *Recorder) MainMilestones() []Milestone {
	var main []Milestone
	for _, m := range r.board.all {
		if !m.Kind.ofSign() && (!m.passing || !r.board.converts) {
			m.Parked = 0
			main = append(main, m)
		}
	}
	return main
}

// IsReader reports whether the frame converts text to a number.
func (f *Frame) IsReader() bool {
	const readers = forth.ReadsCounted | forth.ReadsString | forth.ReadsZeroed
	return f.Kind == NumberFrame || f.Kind == CallFrame && (f.Word.Is(readers) || f.Word.ReadsDigits)
}

// followMilestones looks at the step just stored. holder is its frame, and ended the one that it left, if any.
func (r *Recorder) followMilestones(e *forth.Event, before *Node, holder, ended *Frame, writes []forth.Change) {
	b := &r.board
	switch {
	case holder.First == r.index && holder.IsReader() && b.reader == nil:
		b.reader = holder
		b.untold = holder.isPassing() && (holder.Parent.Kind != LineFrame || r.scene.Open || r.OnlyFormats)
		r.reach(ReadingBegun)
	case holder.First == r.index && holder.IsReader():
		r.settle(ReadingBegun) // what comes before the digits belongs to the start
	case e.Site.Mark == forth.DigitRead:
		r.reach(DigitTaken)
	case e.Site.Mark == forth.CharHeld:
		r.reach(CharStored)
	case e.Site.Passes != forth.NoChar && (!e.Site.PassesIf || before != nil && before.Value != 0):
		r.reach(CharPassed)
		if e.Site.Passes == forth.Punctuation {
			r.marks = append(r.marks, r.index)
		}
	case e.Site.Minus == forth.MinusWaits:
		r.park()
	case e.Site.Minus == forth.MinusApplied:
		r.reach(SignApplied)
	case b.reader == nil && r.removesSign(e, before, holder):
		r.reach(SignRemoved)
	case ended != nil:
		r.followEnding(ended)
	case len(writes) > 0:
		r.followWrites(writes)
	}
}

func (f *Frame) isPassing() bool { return f != nil && f.Kind == NumberFrame && !f.study }

// removesSign reports whether the step takes the minus off a number, in code that a learner reads.
func (r *Recorder) removesSign(e *forth.Event, before *Node, holder *Frame) bool {
	if e.Action != forth.Ran || !e.Word.Is(forth.Magnitude) || holder.Word.Is(forth.OneDigit) {
		return false
	}
	negative := r.Machine.Width.Negative(before.Value) && (before.Label.Type == "" || before.signed())
	return negative && (holder.learner || holder.Word.Is(forth.Study|forth.Detail))
}

// park notes where the sign just read has been put to wait.
func (r *Recorder) park() {
	newest := r.board.all[len(r.board.all)-1]
	if newest.Kind == CharPassed && newest.Parked == 0 && r.Step(newest.Step).Site.Passes == forth.LeadingSign {
		newest.Parked = r.index
		r.board.replaceNewest(newest)
	}
}

func (r *Recorder) followEnding(ended *Frame) {
	b := &r.board
	switch {
	case b.reader != nil && b.reader.Last != 0:
		r.reach(ReadingEnded)
		b.reader = nil
	case ended.Word.Is(forth.BeginPicture | forth.NestPicture):
		r.reach(PictureBegun)
	case ended.Word.Is(forth.EndPicture):
		r.reach(PictureEnded)
	case ended.Word.Is(forth.Hold | forth.OneDigit | forth.Sign):
		if len(b.all) > 0 && b.all[len(b.all)-1].Step > ended.First {
			r.settle(CharStored)
		}
	}
}

func (r *Recorder) followWrites(writes []forth.Change) {
	b, layout := &r.board, &r.Machine.Layout
	switch {
	case r.changes(writes, layout.Base):
		r.reach(BaseChanged)
	case b.reader != nil && layout.DPL != 0 && r.changes(writes, layout.DPL):
		// DPL belongs to a character until the next one is looked at.
		if r.Step(b.all[len(b.all)-1].Step).Scene.Subject.Reading == r.scene.Subject.Reading {
			r.settle(DigitTaken, CharPassed)
		}
	}
}

// changes reports whether the writes give the cell at a a new value.
func (r *Recorder) changes(writes []forth.Change, a forth.Addr) bool {
	size := r.Machine.Width.Bytes()
	for _, change := range writes {
		if change.Addr+8 <= a || change.Addr >= a+size {
			continue
		}
		for offset := range forth.Addr(8) {
			if at := change.Addr + offset; at >= a && at < a+size && byte(change.Flip>>(8*offset)) != 0 {
				return true
			}
		}
	}
	return false
}

func (r *Recorder) reach(kind MilestoneKind) {
	b := &r.board
	m := Milestone{Step: r.index, Last: r.index, Kind: kind, passing: b.reader.isPassing()}
	b.all = append(b.all, m)
	b.lastTold = b.reader == nil || !b.untold
	if b.lastTold {
		b.told = append(b.told, m)
	}
	b.converts = b.converts || !m.passing && kind != BaseChanged && !kind.ofSign()
}

// settle extends the newest milestone to this step, if it is of one of the kinds.
func (r *Recorder) settle(kinds ...MilestoneKind) {
	newest := r.board.all[len(r.board.all)-1]
	if slices.Contains(kinds, newest.Kind) {
		newest.Last = r.index
		r.board.replaceNewest(newest)
	}
}

func (b *milestones) replaceNewest(m Milestone) {
	b.all[len(b.all)-1] = m
	if b.lastTold {
		b.told[len(b.told)-1] = m
	}
}

// Performer is the call that a learner would say made the step: the outermost
// word of the system with one of the roles, or with none given, the one that
// the learner's code called. It is nil if there is none.
func (r *Recorder) Performer(i Index, roles forth.Role) *Frame {
	var found *Frame
	for f := r.Step(i).Frame; f != nil && !f.learner; f = f.Parent {
		if roles == 0 || f.Word.Is(roles) {
			found = f
		}
	}
	return found
}
