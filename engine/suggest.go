package engine

import (
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/hints"
)

// suggest says what to do about the token that stopped the run.
func (r *Run) suggest(f *forth.Fault) string {
	if r.program.Kind == In {
		return hints.ForNumber(r.rec.Machine, f)
	}
	return hints.ForToken(r.rec.Machine, f)
}
