package marking

import "slices"

// Class sums up sheets. It keeps counts and references, and no answers.
type Class struct {
	Students   []Student
	Notes      []string
	Unreadable int // files

	tallies []Tally
}

// Tally is how the class fared with one question.
type Tally struct {
	*Question
	Passed int
	Failed []int // places in [Class.Students]
}

// NewClass is a class that has handed in nothing yet.
func NewClass(paper Paper) *Class {
	c := &Class{}
	for _, q := range paper {
		c.tallies = append(c.tallies, Tally{Question: q})
	}
	return c
}

// Add counts a sheet.
func (c *Class) Add(sheet Sheet) {
	c.Notes = append(c.Notes, sheet.Notes...)
	if sheet.Unreadable {
		c.Unreadable++
	}
	if sheet.Student == "" {
		return
	}
	for i, mark := range sheet.Marks {
		tally := &c.tallies[i]
		switch mark.Result {
		case Pass:
			tally.Passed++
		case Fail:
			tally.Failed = append(tally.Failed, len(c.Students))
		case None:
		}
	}
	c.Students = append(c.Students, Student{sheet.Student, sheet.source, sheet.work})
}

// Missed is the questions that anyone got wrong, the most missed first. Of those
// missed equally, the one that fewer passed comes first.
func (c *Class) Missed() []Tally {
	missed := slices.DeleteFunc(slices.Clone(c.tallies), func(t Tally) bool { return len(t.Failed) == 0 })
	slices.SortStableFunc(missed, func(a, b Tally) int {
		if len(a.Failed) != len(b.Failed) {
			return len(b.Failed) - len(a.Failed)
		}
		return a.Passed - b.Passed
	})
	return missed
}
