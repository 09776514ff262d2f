// Package progress saves a learner's work: how far they have got, their
// answers, and what they typed at the workbench.
package progress

// Progress is everything saved about one learner.
type Progress struct {
	// Last is the key of the lesson opened most recently.
	Last    string            `json:"last,omitempty"`
	Lessons map[string]Lesson `json:"lessons"`
}

// Lesson is the progress through one lesson.
type Lesson struct {
	Done    bool              `json:"done,omitempty"`
	Page    int               `json:"page,omitempty"` // where to go on, from 0
	Answers map[string]Answer `json:"answers,omitempty"`
}

// Answer is the learner's code for one exercise.
type Answer struct {
	Code   string `json:"code"`
	Solved bool   `json:"solved,omitempty"`
}
