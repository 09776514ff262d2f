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
	Kind       MilestoneKind
}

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
)

// milestones is filled in as the run is recorded, so that no look at it has to search the steps.
type milestones struct {
	all []Milestone
	// studied leaves out the conversion of passing literals, and converts says that it has a conversion.
	studied  []Milestone
	converts bool
	reader   *Frame // the outermost word now converting text, if any
	lastKept bool   // the newest of all is also the newest of studied
}

// Milestones lists those recorded so far; the caller must not change them. The
// conversions of passing literals count only in a run that has no others.
func (r *Recorder) Milestones() []Milestone {
	if r.board.converts {
		return r.board.studied
	}
	return r.board.all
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
	case ended != nil:
		r.followEnding(ended)
	case len(writes) > 0:
		r.followWrites(writes)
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
	b, milestone := &r.board, Milestone{r.index, r.index, kind}
	b.all = append(b.all, milestone)
	b.lastKept = b.reader == nil || b.reader.Kind != NumberFrame || b.reader.study
	if b.lastKept {
		b.studied = append(b.studied, milestone)
		b.converts = b.converts || kind != BaseChanged
	}
}

// settle extends the newest milestone to this step, if it is of one of the kinds.
func (r *Recorder) settle(kinds ...MilestoneKind) {
	b := &r.board
	newest := &b.all[len(b.all)-1]
	if !slices.Contains(kinds, newest.Kind) {
		return
	}
	newest.Last = r.index
	if b.lastKept {
		b.studied[len(b.studied)-1].Last = r.index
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
