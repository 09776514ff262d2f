package history

import (
	"math/big"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// mistakeState is what the search for mistakes remembers from step to step.
type mistakeState struct {
	atSite map[warned[*forth.Site]]bool
	blamed recent[Mistake]

	typed    big.Int // the digits of the current literal, without any wrapping
	literals recent[literalNote]
	compiled map[*forth.Site]literalNote
	wraps    recent[wrappedCell]
	halves   []suspectedHalf
	declared map[*forth.Word]*declaredCells
	// miscompiled is a definition that has swallowed a word, so that its other mistakes only follow.
	miscompiled *forth.Word
	baseSet     Origin // cells up to this one are older than the last store to BASE

	picture    picture
	nested     []nestedPicture
	finished   recent[string] // the text of each picture, by its address cell
	inRegister heldText       // the learner's last picture, in a dialect with an address register
	printed    int            // the length of the output before this step
	doubts     Doubts
}

func newMistakeState() mistakeState {
	return mistakeState{
		atSite:   map[warned[*forth.Site]]bool{},
		compiled: map[*forth.Site]literalNote{},
		declared: map[*forth.Word]*declaredCells{},
	}
}

func (w *mistakeState) forgetWarnings() {
	w.atSite, w.blamed = map[warned[*forth.Site]]bool{}, recent[Mistake]{}
	w.wraps, w.halves, w.doubts = recent[wrappedCell]{}, nil, Doubts{}
	w.picture.blamed, w.miscompiled, w.printed = false, nil, 0
	for i := range w.nested {
		w.nested[i].start = nil
	}
}

// recent holds a note for each of the last few cells that were given one, so
// that a long run costs no more to watch than a short one.
type recent[T any] struct {
	origins [16]Origin
	notes   [16]T
	next    int
}

func (r *recent[T]) add(origin Origin, note T) {
	r.origins[r.next], r.notes[r.next] = origin, note
	r.next = (r.next + 1) % len(r.origins)
}

func (r *recent[T]) find(origin Origin) *T {
	for i, known := range r.origins {
		if known == origin && origin != 0 {
			return &r.notes[i]
		}
	}
	return nil
}

// checkUse looks at a word and its arguments before it runs.
func (r *Recorder) checkUse(e *forth.Event, stack *Node) {
	if e.Site.Owner == nil {
		r.checkShadow(e, stack)
	}
	word := e.Word
	if word == nil || e.Action == forth.Compiled {
		return
	}
	if r.frame.learner {
		r.checkPicture(e.Site, word, stack)
		r.checkArguments(e.Site, word, stack)
		r.countDoubts(word, stack)
	}
	if word.Roles != 0 {
		r.followPicture(e.Site, word, stack)
	}
}

// checkResult looks at what a step has done; before is the stack that it found.
func (r *Recorder) checkResult(e *forth.Event, before *Node, ended *Frame, writes []forth.Change) {
	for _, change := range writes {
		if change.Addr == r.Machine.Layout.Base {
			r.mistakes.baseSet = r.origins
			r.checkBase(e.Site, before, change)
		}
	}
	if r.frame.learner && e.Action == forth.Ran {
		parks := e.Shape != nil && len(e.Shape.ReturnOut) > 0
		stores := len(writes) > 0 && len(r.output) == r.mistakes.printed // printing may write a column count
		if stores && r.data.top.Depth() == e.Kept && !parks {
			r.ignoreStoredWraps(before, before.Depth()-e.Kept)
		}
		r.checkPrintedEarly(e)
	}
	r.mistakes.printed = len(r.output)
	if e.Site.Owner == nil && e.Site.Word != nil {
		r.checkParsedCharacter(e.Site)
	}
	if ended == nil || ended.Kind != CallFrame {
		return
	}
	if ended.Word.Is(forth.AllDigits) && ended.Parent.learner && r.data.top != nil {
		r.mistakes.picture.usedUp = &usedUp{r.data.top.Origin, ended.Site}
	}
	if ended.Word.Is(forth.EndPicture) {
		r.finishPicture(ended)
	}
	if ended.Word.Is(forth.Field) && ended.Parent.learner {
		r.checkField(ended)
	}
	if !ended.Word.System {
		r.checkStackComment(ended)
	}
}

// checkEnding settles the suspicions that the rest of the run might have cleared.
func (r *Recorder) checkEnding() {
	r.confirmHalves()
	r.checkReleased()
}
