package workbench

import (
	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
)

// Benches holds each dialect's machine and lines, which outlive the screen.
type Benches struct {
	store   *progress.Workbench
	limit   engine.Limit
	learner func() practice.Learner
	open    map[engine.Dialect]*bench
}

// NewBenches brings back what the store holds, a dialect at a time as each is opened.
func NewBenches(store *progress.Workbench, limit engine.Limit, learner func() practice.Learner) *Benches {
	return &Benches{store: store, limit: limit, learner: learner, open: map[engine.Dialect]*bench{}}
}

func (all *Benches) of(d engine.Dialect) *bench {
	if all.open[d] == nil {
		all.open[d] = newBench(all.store, d, all.limit)
	}
	return all.open[d]
}
