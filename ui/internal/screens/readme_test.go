package screens

import (
	"testing"
	"time"

	"github.com/muesli/termenv"

	"github.com/forthnum/forthnum/ui/internal/panels"
)

// TestPictureInTheReadme films the README's first command. With -update it rewrites the film.
func TestPictureInTheReadme(t *testing.T) {
	const columns, rows, rowTime = 80, 24, 1300 * time.Millisecond
	d := drive(t, termenv.ANSI, out("-12345", "money")).resize(columns, rows).settle()
	f := film{columns: columns, rows: rows, shown: map[mark][]byte{}}
	still := 0
	for last := ""; d.View() != last; d.settle() {
		last = d.View()
		if d.has("row 7 of") {
			still = len(f.starts)
		}
		f.add(last, rowTime)
		for d.keys("right"); d.ticking; d.tick() {
			f.add(d.View(), panels.FrameWait(true))
		}
	}
	f.add(d.View(), 2*rowTime)
	golden(t, "../../../docs/overview.svg", f.svg("forthnum out -12345 money", still))
}
