package engine

import (
	"slices"
	"sort"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Maker is the token that was at work when something was made.
type Maker struct {
	// Token is in one of the program's own definitions, named by In, or else on the
	// typed line, when In is "". It is never a token inside a word of the system.
	Token, In string
	// The definition has this token Count times, and this is the Nth, from 1.
	Nth, Count int
	// Step is the first that shows the thing made.
	Step Step
}

// CharacterMaker says what made the byte at an offset in [Run.Output]. For text
// that was held, that is the token which held it, not the one which printed it.
func (r *Run) CharacterMaker(offset int) Maker {
	printed := r.firstStep(func(i history.Index) bool { return len(r.rec.Output(i)) > offset })
	if printed == 0 || printed > r.rec.Last() {
		return Maker{}
	}
	c := r.rec.NewCursor()
	c.Jump(history.Stop{Index: printed})
	before := len(r.rec.Output(printed - 1))
	within := strings.Index(c.Held(), string(r.rec.Output(printed)[before:]))
	if !r.rec.Step(printed).Word.Is(forth.Types) || within < 0 {
		return r.makerAt(printed)
	}
	from, _ := c.HeldRange()
	address := from + forth.Addr(within+offset-before)
	for _, mark := range slices.Backward(c.Marks()) {
		if mark > printed || r.rec.Step(mark).Site.Mark != forth.CharHeld {
			continue
		}
		c.Jump(history.Stop{Index: mark})
		if newest, _ := c.HeldRange(); newest == address {
			return r.makerAt(mark)
		}
	}
	return r.makerAt(printed)
}

// ResultMaker says what made the top cell that the program's own words left,
// when one of them last returned to the typed line at or before a step.
func (r *Run) ResultMaker(step Step) Maker {
	for i := r.rec.Numbered(int(step)).Index; i > 0; i-- {
		at := r.rec.Step(i)
		if owner := at.Site.Owner; owner == nil || owner.System {
			continue
		}
		if at.Data == nil {
			return Maker{}
		}
		for made := history.Index(1); made <= i; made++ {
			if isNearTop(r.rec.Step(made).Data, at.Data.Origin) {
				return r.makerAt(made)
			}
		}
		break
	}
	return Maker{}
}

// isNearTop looks only as deep as one step can make cells.
func isNearTop(top *history.Node, origin history.Origin) bool {
	const deepest = 4
	for n, depth := top, 0; n != nil && depth < deepest; n, depth = n.Below, depth+1 {
		if n.Origin == origin {
			return true
		}
	}
	return false
}

// Maker is the token that is at work at the cursor.
func (c *Cursor) Maker() Maker { return c.run.makerAt(c.at.At.Index) }

func (r *Run) firstStep(holds func(history.Index) bool) history.Index {
	return history.Index(sort.Search(int(r.rec.Last())+1, func(i int) bool { return holds(history.Index(i)) }))
}

func (r *Run) makerAt(i history.Index) Maker {
	step := r.rec.Step(i)
	site := step.Site
	for f := step.Frame; site != nil && site.Source.System && f != nil; f = f.Parent {
		site = f.Site
	}
	if site == nil {
		return Maker{}
	}
	number, beyond := r.rec.Number(history.Stop{Index: i})
	maker := Maker{Token: text.Visible(site.Token), Nth: 1, Count: 1, Step: Step(number + min(1, beyond))}
	if site.Owner == nil {
		return maker
	}
	maker.In = text.Visible(site.Owner.Name)
	seen := map[int]bool{site.Start: true} // one token can compile several sites
	for _, other := range site.Owner.Sites {
		if seen[other.Start] || !strings.EqualFold(other.Token, site.Token) {
			continue
		}
		seen[other.Start] = true
		maker.Count++
		if other.Start < site.Start {
			maker.Nth++
		}
	}
	return maker
}
