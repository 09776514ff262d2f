package history

import (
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
	// Passing says that it is part of a literal that stepping passes over.
	Passing bool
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
	converts bool // there is a conversion besides those of passing literals
	lastTold bool // the newest of all is also the newest of told
}

// Converts reports whether the run so far has a picture, or reads a number other than a passing literal.
func (r *Record) Converts() bool { return r.board.converts }

// Milestones lists those recorded so far; the caller must not change them. A literal in a definition
// or in a picture counts only in a run that converts nothing else, and so does a value that was given.
func (r *Record) Milestones() []Milestone {
	if r.board.converts {
		return r.board.told
	}
	return r.board.all
}

// MainMilestones is [Record.Milestones] without the travels of a sign, and without
// any passing literal if the run converts something else.
func (r *Record) MainMilestones() []Milestone {
	var main []Milestone
	for _, m := range r.board.all {
		if !m.Kind.ofSign() && (!m.Passing || !r.board.converts) {
			m.Parked = 0
			main = append(main, m)
		}
	}
	return main
}

// Performer is the call that a learner would say made the step: the outermost
// word of the system with one of the roles, or with none given, the one that
// the learner's code called. It is nil if there is none.
func (r *Record) Performer(i Index, roles forth.Role) *Frame {
	var found *Frame
	for f := r.Step(i).Frame; f != nil && !f.Learner; f = f.Parent {
		if roles == 0 || f.Word.Is(roles) {
			found = f
		}
	}
	return found
}

// Reach adds a milestone. One that is not told has a row only in a run that converts nothing else.
func (r *Record) Reach(m Milestone, told bool) {
	b := &r.board
	b.all, b.lastTold = append(b.all, m), told
	if told {
		b.told = append(b.told, m)
	}
	b.converts = b.converts || !m.Passing && m.Kind != BaseChanged && !m.Kind.ofSign()
}

// Newest is the last milestone reached, if there is one.
func (r *Record) Newest() (Milestone, bool) {
	if len(r.board.all) == 0 {
		return Milestone{}, false
	}
	return r.board.all[len(r.board.all)-1], true
}

// ReplaceNewest corrects that milestone, as later steps settle it.
func (r *Record) ReplaceNewest(m Milestone) {
	b := &r.board
	b.all[len(b.all)-1] = m
	if b.lastTold {
		b.told[len(b.told)-1] = m
	}
}
