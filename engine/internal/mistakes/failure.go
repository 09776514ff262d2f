package mistakes

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
)

// Failure is where in the learner's code a run stopped.
type Failure struct {
	// Sites are the learner's tokens that were running, innermost first.
	Sites []*forth.Site
	// Call is the word of the system that Sites[0] had entered, if the run stopped inside one.
	Call *history.Frame
}

// Failure describes the step that stopped the run; it is empty if none did.
func (f *Finder) Failure() Failure { return f.failed }

func (f *Finder) failureAt(site *forth.Site) Failure {
	failure := Failure{Sites: f.learnerSites(site)}
	for call := f.Frame; call.Kind == history.CallFrame && call.Word.System && site.Source.System; call = call.Parent {
		failure.Call = call
	}
	return failure
}
