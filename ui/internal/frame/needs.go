package frame

import "github.com/forthnum/forthnum/lessons"

// Size is the columns and rows inside a box.
type Size struct{ W, H int }

// Cover is the least size that holds both.
func (s Size) Cover(other Size) Size { return Size{max(s.W, other.W), max(s.H, other.H)} }

// Holds is what the main box may have to show.
type Holds uint8

// The choices.
const (
	ShowsEither Holds = iota
	ShowsRows
	ShowsListing
)

// WorkingWish is how much the working is wanted.
type WorkingWish uint8

// The degrees.
const (
	WorkingUnwanted WorkingWish = iota
	WorkingIfRoom
	WorkingAsked
)

// Needs is what a screen has to show, over all the steps that must share one [Frame].
type Needs struct {
	Rows, Listing, Data, Return Size
	// These are rows. Urgent is those of an error or a warning.
	Input, Picture, Output, Note, Urgent int
	// Figures is the most characters in large type at once; it is 0 unless the screen is projected.
	Figures int
	ASCII   bool

	Main    Holds
	Working WorkingWish
	Point   lessons.Panel
	// Stepping asks for a timeline, and for an explanation at every step.
	Stepping bool
	// Text is the rows of the screen's own text, and SpacedText those that it would like. Banner goes above it.
	Text, SpacedText, Banner int
}

func (n Needs) stacksWidth() int { return max(n.Data.W, n.Return.W) }
