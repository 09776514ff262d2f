package forth

import (
	"fmt"
	"math"
)

// budget counts a run's work against its limit.
type budget struct {
	limit    int
	steps    int // taken before the present batch
	batch    int // steps still to take before [Machine.run] returns
	bulkWork int // done within single steps, in units of about one step
}

// newBudget allows limit steps; 0 means any number.
func newBudget(limit int) budget {
	const unlimited = math.MaxInt / 8
	if limit <= 0 || limit > unlimited {
		limit = unlimited
	}
	return budget{limit: limit}
}

// Steps is how many have been taken in this text.
func (b *budget) Steps() int { return b.steps }

// Work is the steps taken in this text, and the bulk work charged to them.
func (b *budget) Work() int { return b.steps + b.bulkWork }

func (b *budget) stepsLeft() int { return b.limit - b.steps }

// charge adds bulk work, and reports whether the limit allows it.
func (b *budget) charge(work int) bool {
	const allowance = 1 << 26
	b.bulkWork += work
	return b.bulkWork <= 2*b.limit+allowance
}

// Charge accounts for work that one step does in bulk, in units of about one
// step, so that a loop of large copies meets the limit as soon as any other.
// A finished machine has no run to stop, and can still be asked about its words.
func (m *Machine) Charge(work int) {
	allowed := m.budget.charge(work)
	if !allowed && !m.Finished() {
		panic(m.NewFault(OverLimit, fmt.Sprintf(
			"this is more work than the limit of %d steps allows. Is a loop endless, or a count huge?",
			m.budget.limit)))
	}
}
