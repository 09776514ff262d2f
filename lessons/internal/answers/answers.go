// Package answers is the one reader of short answers, for lessons, practice and marking.
//
// It never guesses against the learner. An answer is wrong only if every word of it is understood, and no
// fair reading of it is right. It is right only if its most natural reading is. Anything else is unclear.
package answers

import (
	"slices"
	"strings"
)

// Outcome is what became of an answer. An unclear one is not recorded.
type Outcome uint8

// The outcomes.
const (
	Unclear Outcome = iota
	Wrong
	Right
)

// Reading is what an answer was taken to say.
type Reading struct {
	Outcome Outcome
	// Plain is the same for every way of saying one thing. It is "" if nothing could be made of the answer.
	Plain string
	// Labelled says that the learner named the place of some value, so that its order is no slip of form.
	Labelled bool
}

// Kind is a sort of answer, together with the right one.
type Kind interface {
	// readings gives the fair readings of a statement, the most natural first.
	readings(statement string) []Reading
}

// Read judges an answer as it was typed.
func Read(kind Kind, typed string) Reading {
	typed = strings.TrimSpace(plainCharacters(typed))
	if typed == "" {
		return Reading{}
	}
	whole := kind.readings(typed)
	if len(whole) > 0 && whole[0].Outcome == Right {
		return whole[0]
	}
	claim, asides := claimIn(typed)
	found := kind.readings(claim)
	if len(found) == 0 {
		return Reading{}
	}
	natural := found[0]
	found = append(found, whole...)
	for _, aside := range asides {
		found = append(found, kind.readings(aside)...)
	}
	if natural.Outcome == Wrong && slices.ContainsFunc(found, isRight) {
		natural.Outcome = Unclear
	}
	return natural
}

// Same reports whether two answers say the same thing.
func Same(kind Kind, a, b string) bool {
	plain := Read(kind, a).Plain
	return plain != "" && plain == Read(kind, b).Plain
}

func isRight(r Reading) bool { return r.Outcome == Right }

func judged(plain string, right bool) Reading {
	if right {
		return Reading{Outcome: Right, Plain: plain}
	}
	return Reading{Outcome: Wrong, Plain: plain}
}
