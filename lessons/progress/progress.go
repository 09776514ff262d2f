// Package progress saves a learner's work: how far they have got, their
// answers, and what they typed at the workbench.
package progress

import "time"

// Progress is everything saved about one learner.
type Progress struct {
	// Last is the key of the lesson opened most recently.
	Last    string            `json:"last,omitempty"`
	Lessons map[string]Lesson `json:"lessons"`
	// Learner is the name that they last gave to an export.
	Learner string `json:"learner,omitempty"`
}

// Lesson is the progress through one lesson. Its methods record what the learner
// does, and [Lesson.Standing] says what that amounts to.
type Lesson struct {
	// Done keeps a lesson done, even if its script later gains a task.
	Done bool `json:"done,omitempty"`
	// Read says that the last page was reached.
	Read bool `json:"read,omitempty"`

	Page      int       `json:"page,omitempty"`      // where to go on, from 0
	PageTitle string    `json:"pageTitle,omitempty"` // finds that page again if it has moved
	Visited   time.Time `json:"visited,omitzero"`    // when the learner turned to it

	// Predictions are kept by [PredictionKey], and Answers by the exercise's name.
	Predictions map[string]Prediction `json:"predictions,omitempty"`
	Answers     map[string]Answer     `json:"answers,omitempty"`
	// Displaced holds, by exercise or prediction and sorted, answers that gave way to another copy's.
	Displaced map[string][]string `json:"displaced,omitempty"`
}

// Prediction is how the learner fared with one question.
type Prediction struct {
	Given      string    `json:"given,omitempty"`      // the first answer, or "" if there is none yet
	At         time.Time `json:"at,omitzero"`          // when that was given
	RightFirst bool      `json:"rightFirst,omitempty"` // it was right, and had not been shown
	Right      bool      `json:"right,omitempty"`      // it or a later answer was right
	Skipped    bool      `json:"skipped,omitempty"`    // the answer was shown before any was given
	// Wanted is the machine's answer when Given was judged, by which marking tells a changed question. It may be "".
	Wanted string `json:"wanted,omitempty"`
}

// Answer is the learner's code for one exercise, and the help that they had.
type Answer struct {
	Code string `json:"code"`
	// Solved says that this code or an earlier one passed. [Answer.Holds] says whether it still does.
	Solved bool `json:"solved,omitempty"`
	// Passed is the latest code that passed, if Code has been edited since.
	Passed string    `json:"passed,omitempty"`
	Edited time.Time `json:"edited,omitzero"`
	// Fingerprint is the [lessons.Exercise.Fingerprint] of the code that passed, when it last did.
	// It only saves judging that code again, so a release that drops it does no harm.
	Fingerprint string `json:"fingerprint,omitempty"`

	Hints        int  `json:"hints,omitempty"` // how many were seen
	SolutionSeen bool `json:"solutionSeen,omitempty"`
	Unaided      bool `json:"unaided,omitempty"` // it passed before any hint or the solution was seen

	Skips   int       `json:"skips,omitempty"`  // how often it was put off
	Skipped time.Time `json:"skipped,omitzero"` // when it last was
}

// passes reports whether Code itself is what passed.
func (a Answer) passes() bool { return a.Solved && a.Passed == "" }
