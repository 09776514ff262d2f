package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// AllMemory is every byte of memory at the cursor.
func (c *Cursor) AllMemory() string { return c.at.Mem.Text(0, c.at.Mem.Size()) }

// CompareWithUnrecorded runs p on a bare machine at full speed, and says how
// that differs from the last step of its recording; "" if it does not.
func CompareWithUnrecorded(p Program, limit Limit) string {
	run, err := p.Record(limit)
	if err != nil {
		return err.Error()
	}
	c := run.Cursor()
	c.Seek(run.Steps())
	look := c.at.Step(c.at.At.Index)

	var out strings.Builder
	m := forth.New(p.Dialect.spec())
	m.Out = &out
	if p.Kind == In {
		m.FeedNumber(p.Source(), int(limit))
	} else {
		m.Feed(p.Source(), int(limit))
	}
	m.Run()

	fault := run.rec.Machine.Fault
	switch {
	case fault != nil && strings.Contains(fault.Cause, "history is full"):
		return ""
	case (m.Fault == nil) != (fault == nil) || fault != nil && *m.Fault != *fault:
		return fmt.Sprintf("%q: fault %v recorded, %v unrecorded", p.Source(), fault, m.Fault)
	case out.String() != run.Output():
		return fmt.Sprintf("%q: printed %q recorded, %q unrecorded", p.Source(), run.Output(), out.String())
	case fault != nil: // a failed step is shown without its half-done changes
		return ""
	case !m.Mem.Equal(c.at.Mem):
		return fmt.Sprintf("%q: memory differs", p.Source())
	case !slices.Equal(m.Data(), look.Data.Values()) || !slices.Equal(m.Returns(), look.Return.Values()):
		return fmt.Sprintf("%q: stacks %v %v recorded, %v %v unrecorded",
			p.Source(), look.Data.Values(), look.Return.Values(), m.Data(), m.Returns())
	}
	return ""
}
