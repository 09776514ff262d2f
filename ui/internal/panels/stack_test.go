package panels

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

func TestAStackNamesTheCellsOfADouble(t *testing.T) {
	run, err := engine.Program{Dialect: engine.Dialects()[0], Text: "98765."}.Record(engine.RecordLimit)
	if err != nil {
		t.Fatal(err)
	}
	c := run.Cursor()
	c.Next()
	for width, want := range map[int][2]string{
		40: {"1 high ╮ ", "33229 low  ╯ = 98765"},
		22: {"1 hi ╮ ", "33229 lo ╯ = 98765"},
		20: {"1 H╮ ", "33229 L╯ "},
	} {
		p := &Painter{Canvas: new(canvas.Canvas), Snapshot: Take(c)}
		p.Reset(width, 4, false)
		p.stack(p.Inset(1, 1), lessons.DataPanel, nil)
		if text := p.String(); !strings.Contains(text, want[0]) || !strings.Contains(text, want[1]) {
			t.Errorf("want %q in\n%s", want, text)
		}
	}
}
