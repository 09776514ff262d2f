package dialecttest

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

// ExpectSaid requires some step of each example to show its text: in the
// explanation, or as the top of the stack, written "VALUE (LABEL)".
func (d Dialect) ExpectSaid(t *testing.T, examples []Example) {
	t.Helper()
	for _, e := range examples {
		if !d.says(t, e[0], e[1]) {
			t.Errorf("no step of %q says %q", e[0], e[1])
		}
	}
}

// ExpectNotSaid requires that no step of an example shows its text.
func (d Dialect) ExpectNotSaid(t *testing.T, examples []Example) {
	t.Helper()
	for _, e := range examples {
		if d.says(t, e[0], e[1]) {
			t.Errorf("a step of %q says %q", e[0], e[1])
		}
	}
}

// ExpectOurs requires the summary of each word to say that the real system does not have it.
func (d Dialect) ExpectOurs(t *testing.T, names string) {
	t.Helper()
	summaries := map[string]string{}
	for _, word := range d.Line(t, "").Words() {
		summaries[word.Name] = word.Summary
	}
	for name := range strings.FieldsSeq(names) {
		summary := summaries[name]
		if !strings.HasPrefix(summary, "Our ") && !strings.Contains(summary, " of ours") {
			t.Errorf("the summary of %s does not say that the word is ours: %q", name, summary)
		}
	}
}

func (d Dialect) says(t *testing.T, source, text string) bool {
	t.Helper()
	steps, _ := d.Line(t, source).Walk(engine.AllSteps)
	for c := range steps {
		state := c.State()
		shown := state.Effect + " " + state.Reason
		data, _ := c.Stacks(1)
		if len(data.Items) > 0 {
			top := data.Items[len(data.Items)-1]
			shown += "\n" + top.Whole + " (" + top.Label + ")"
		}
		if strings.Contains(shown, text) {
			return true
		}
	}
	return false
}
