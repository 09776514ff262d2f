package screens

import (
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/screens/workbench"
)

// openBenches gives the learner's workbenches. A projector has its own, which are never saved.
func (a *App) openBenches() *workbench.Benches {
	if a.Present {
		if a.roomBenches == nil {
			a.roomBenches = workbench.NewBenches(progress.OpenWorkbenchFile(""), a.Limit)
		}
		return a.roomBenches
	}
	if a.benches == nil {
		a.benchStore = a.OpenBenchStore()
		a.watch(a.benchStore)
		a.benches = workbench.NewBenches(a.benchStore, a.Limit)
	}
	return a.benches
}
