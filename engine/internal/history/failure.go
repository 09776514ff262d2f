package history

import "github.com/forthnum/forthnum/engine/internal/forth"

// Failure is where in the learner's code a run stopped.
type Failure struct {
	// Sites are the learner's tokens that were running, innermost first.
	Sites []*forth.Site
	// Call is the word of the system that Sites[0] had entered, if the run stopped inside one.
	Call *Frame
}

// Failure describes the step that stopped the run; it is empty if none did.
func (r *Recorder) Failure() Failure { return r.failed }

func (r *Recorder) failureAt(site *forth.Site) Failure {
	failure := Failure{Sites: r.learnerSites(site)}
	for f := r.frame; f.Kind == CallFrame && f.Word.System && site.Source.System; f = f.Parent {
		failure.Call = f
	}
	return failure
}
