package engine_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

func TestASentenceChangesExactlyAtItsBoundary(t *testing.T) {
	for _, c := range []struct{ says, below, at string }{
		{"negative, so SIGN held a minus", "-1 .", "0 ."},
		{"There is no room for padding", "7 1 .R", "7 2 .R"},
		{"needs a letter", "35 36 BASE ! .", "36 37 BASE ! ."},
	} {
		for source, want := range map[string]bool{c.below: true, c.at: false} {
			notes := allNotes(t, engine.Program{Dialect: dialect(t, "f83"), Text: source})
			if strings.Contains(notes, c.says) != want {
				t.Errorf("%s says %q: %v, want %v", source, c.says, !want, want)
			}
		}
	}
}

func TestOnlyAnAddressWithAnOffsetIsAnAddress(t *testing.T) {
	for _, name := range []string{"f83", "figforth", "gforth"} {
		for source, want := range map[string]bool{
			"PAD 1 +":    true,
			"1 PAD +":    true,
			"PAD 1 -":    true,
			"PAD HERE -": false,
			"PAD DUP -":  false,
			"7 1 -":      false,
		} {
			data, _ := atEnd(record(t, engine.Program{Dialect: dialect(t, name), Text: source})).Stacks(1)
			top := data.Items[0]
			if (top.Class == engine.Address) != want || strings.Contains(top.Label, "address") != want {
				t.Errorf("in %s, %s leaves %+v", name, source, top)
			}
		}
	}
}
