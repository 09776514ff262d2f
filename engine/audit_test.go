package engine_test

import (
	"flag"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/testing/audit"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

//nolint:gochecknoglobals // a test's flag has to be registered before the tests start
var auditWidth = flag.Int("audit", 1, "multiply the programs and steps that the audit reads")

func newAuditor() *audit.Auditor {
	a := audit.New(func(c *engine.Cursor) audit.Probe { return engine.Probe{Cursor: c} })
	a.Samples *= *auditWidth
	return a
}

// TestAudit wants every sentence to be true. On the same walk it spoils the templates, and wants that noticed.
func TestAudit(t *testing.T) {
	course := lessonPrograms(t)
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		a := newAuditor()
		s := newMutator(a)
		for run := range auditedRuns(t, d, course[d]) {
			a.AuditRows(run)
			for step := range a.Steps(run) {
				if a.Audit(step) {
					s.tryMutants(step)
				}
			}
		}
		for _, finding := range a.Findings() {
			t.Error(finding)
		}

		const leastCaught = 90 // per cent; most of the rest say something else that is also true
		tried, survivors := s.tally()
		caught := tried - len(survivors)
		t.Logf("%d of %d spoilt templates were caught; these were not:\n%s",
			caught, tried, strings.Join(survivors, "\n"))
		if tried == 0 || sweep.Whole() && caught*100 < tried*leastCaught { // a sample has too few steps to tell
			t.Errorf("fewer than %d%% of the spoilt templates were caught", leastCaught)
		}
	})
}
