package engine_test

import (
	"flag"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/audit"
)

var auditWidth = flag.Int("audit", 0, "multiply the programs and steps that the audit reads") //nolint:gochecknoglobals // a flag

func newAuditor() *audit.Auditor {
	a := audit.New(func(c *engine.Cursor) audit.Probe { return engine.Probe{Cursor: c} })
	a.Samples *= max(1, *auditWidth)
	return a
}

func TestAudit(t *testing.T) {
	if *auditWidth == 0 {
		t.Skip("run with -audit 1")
	}
	eachDialect(t, func(t *testing.T, d engine.Dialect) {
		a := newAuditor()
		for run := range auditedRuns(t, d) {
			a.Audit(run)
		}
		var report []string
		for _, finding := range a.Findings() {
			report = append(report, finding.String())
		}
		if len(report) > 0 {
			t.Errorf("%d kinds of false or unchecked statement:\n%s", len(report), strings.Join(report, "\n"))
		}
	})
}
