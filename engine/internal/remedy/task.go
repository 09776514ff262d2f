// Package remedy finds advice by trying it: it makes small edits to a learner's
// text, runs each on a machine of its own, and keeps one that cures the mistake.
package remedy

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/mistakes"
)

// Task is a program whose text may be edited.
type Task struct {
	Dialect *forth.Dialect
	// Pieces are fed to the machine in turn. The last is the run that is being looked at.
	Pieces []string
	// Keys is what each piece reads from the keyboard. It may be shorter than Pieces.
	Keys []forth.Keys
	// Given is how many bytes at the start of the last piece push a value to format. They are not the learner's.
	Given int
	// Token says that the last piece is one token for the number reader.
	Token bool
}

// Remedy is an edit that has been run.
type Remedy struct {
	// Edit says what to change: "insert `ROT` before `SIGN`".
	Edit string
	// Replaces is the text that the edit starts by putting other words in place of, if it does.
	Replaces string
	// Line is the mended line, exactly, or "" if there is no one line to show.
	Line string
	// Result says what the mended program does: `prints "-5"`.
	Result string
	// Pieces are the task's, mended.
	Pieces []string
}

// Verdict is what the search has made of one warning, or of the error.
type Verdict struct {
	Kind   mistakes.Mistake // NoMistake for the error
	Remedy *Remedy          // nil if no edit was found
	// Follows says that the remedy for an earlier warning cures this too.
	Follows bool
}

// Advice is a verdict on each warning of a run in order, and on its error.
// A run that is too long to try again gets none.
type Advice struct {
	Warnings []Verdict
	Error    Verdict
	// Fault is the error that the search met. Under another limit on its steps, a run may meet another.
	Fault *forth.Fault
}
