// Package mistakes finds what the machine carries out without complaint, but a learner did not mean. It only reads.
//
// It works from the machine's state, the cells' labels and the words' roles. Only the learner's code is
// blamed, and a warning gives only the cause: a remedy has to be run before it is offered.
//
// To add a kind of mistake, write a file with its [Mistake] and a [check] that calls warn, and list that in [checks].
package mistakes

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/labels"
)

// check looks at each step before its word runs, or after, or at the end of the run. Any of these may be nil.
type check struct{ before, after, atEnd func(*Finder) }

// checks is in order of precedence, since a step draws one warning at most.
func checks() []check {
	return []check{
		{after: checkLiteral},
		{after: noteRegisterText},
		{after: followWraps},
		{before: checkShadow},
		{after: followVariables},
		{after: followStrings},
		{after: notePrinting},
		{before: checkOriginal},
		{before: checkReaders, after: followReaders},
		{before: checkStrings},
		{before: checkAddresses},
		{before: checkNeverHeld, after: followCharacters},
		{before: checkPicture, after: followUsedUp},
		{before: checkArguments},
		{before: checkSmallCodes},
		{before: checkEnds},
		{before: suspectSign},
		{before: countDoubts},
		{before: followPicture},
		{after: checkBase},
		{after: followBase, atEnd: confirmBaseLeft},
		{after: followDPL},
		{after: excuseStoredWraps},
		{after: checkPrintedEarly},
		{after: checkParsedCharacter},
		{after: finishPicture},
		{after: checkField},
		{after: checkStackComment},
		{atEnd: confirmHalves},
		{atEnd: checkReleased},
		{atEnd: checkUnusedVariables},
	}
}

// Finder follows one run.
type Finder struct {
	Warnings []Warning
	// GivenValue says that the first literal is not the learner's, but a value handed to the text.
	GivenValue bool

	// These are of the step being looked at. Its result is known only after its word has run.
	moment
	result labels.Result

	before, after, atEnd []func(*Finder)
	memory
}

type moment = *history.Moment

// memory is what the checks remember from step to step.
type memory struct {
	atSite map[warned]bool
	blamed history.Recent[Mistake]
	failed Failure

	literals history.Recent[literalNote]
	compiled map[*forth.Site]literalNote
	wraps    history.Recent[wrappedCell]
	halves   []suspectedHalf
	declared map[*forth.Word]*declaredCells
	// miscompiled is a definition that has swallowed a word, so that its other mistakes only follow.
	miscompiled *forth.Word
	baseSet     history.Origin // cells up to this one are older than the last store to BASE

	variables   history.Recent[namedVariable]
	strings     history.Recent[finishedText] // by its address cell
	reader      leftByReader
	marks       marks
	base        forth.Cell // after the last step
	baseChange  baseChange
	lastPrinted history.Index

	picture    picture
	nested     []nestedPicture
	finished   history.Recent[finishedText] // by its address cell
	inRegister heldText                     // the learner's last picture, in a dialect with an address register
	doubts     Doubts
}

// New makes a finder that has seen nothing.
func New() *Finder {
	f := &Finder{moment: &history.Moment{}}
	f.compiled, f.declared = map[*forth.Site]literalNote{}, map[*forth.Word]*declaredCells{}
	for _, c := range checks() {
		f.before, f.after, f.atEnd = with(f.before, c.before), with(f.after, c.after), with(f.atEnd, c.atEnd)
	}
	f.Forget()
	return f
}

func with(list []func(*Finder), look func(*Finder)) []func(*Finder) {
	if look == nil {
		return list
	}
	return append(list, look)
}

// Fork goes on from what this finder knows of the cells and the picture, with none of its warnings.
func (f *Finder) Fork() *Finder {
	fork := &Finder{moment: &history.Moment{}, before: f.before, after: f.after, atEnd: f.atEnd, memory: f.memory}
	fork.nested, fork.failed = slices.Clone(f.nested), Failure{}
	fork.Forget()
	return fork
}

// Forget drops the warnings, and lets each be given again.
func (f *Finder) Forget() {
	f.Warnings, f.atSite, f.blamed = nil, map[warned]bool{}, history.Recent[Mistake]{}
	f.wraps, f.halves, f.doubts = history.Recent[wrappedCell]{}, nil, Doubts{}
	f.picture.blamed, f.miscompiled = false, nil
	f.variables, f.marks, f.baseChange, f.lastPrinted = history.Recent[namedVariable]{}, marks{}, baseChange{}, 0
	for i := range f.nested {
		f.nested[i].start = nil
	}
}

// BeforeStep looks at a word and its arguments.
func (f *Finder) BeforeStep(now *history.Moment) {
	f.moment = now
	f.run(f.before)
	if now.Action == forth.Failed {
		f.failed = f.failureAt(now.Site)
	}
}

// AfterStep looks at what the step has done.
func (f *Finder) AfterStep(now *history.Moment, result labels.Result) {
	f.moment, f.result = now, result
	f.run(f.after)
}

// AtEnd settles the suspicions that the rest of the run might have cleared, given the stack that it leaves.
func (f *Finder) AtEnd(stack *history.Node) {
	f.Data = stack
	f.run(f.atEnd)
}

func (f *Finder) run(looks []func(*Finder)) {
	for _, look := range looks {
		look(f)
	}
}

// usesWord reports whether the step runs a word, as against compiling one or pushing a number.
func (f *Finder) usesWord() bool { return f.Word != nil && f.Action != forth.Compiled }

// learnerUses reports whether the learner's own code does so.
func (f *Finder) learnerUses() bool { return f.Frame.Learner && f.usesWord() }

// learnerRan reports whether the learner's own code has just run a word in one step.
func (f *Finder) learnerRan() bool { return f.Frame.Learner && f.Action == forth.Ran }

// returnedFrom is the call that the step has ended, if its word has one of the roles.
func (f *Finder) returnedFrom(roles forth.Role) *history.Frame {
	if f.Ended == nil || f.Ended.Kind != history.CallFrame || !f.Ended.Word.Is(roles) {
		return nil
	}
	return f.Ended
}
