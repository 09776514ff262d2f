package frame

import (
	"math/rand/v2"
	"testing"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

func randomNeeds(random *rand.Rand) Needs {
	size := func() Size { return Size{1 + random.IntN(90), 1 + random.IntN(30)} }
	points := []lessons.Panel{
		"", lessons.InputPanel, lessons.ListingPanel, lessons.DataPanel, lessons.ReturnPanel,
		lessons.MemoryPanel, lessons.OutputPanel, lessons.OverviewPanel,
	}
	n := Needs{
		Rows: size(), Listing: size(), Data: size(), Return: size(),
		Input: 1 + random.IntN(5), Picture: random.IntN(2), Output: random.IntN(9), Note: random.IntN(5),
		Urgent: random.IntN(8), Figures: random.IntN(2) * random.IntN(40), ASCII: random.IntN(2) == 0,
		Main: Holds(random.IntN(3)), Working: WorkingWish(random.IntN(3)), Stepping: random.IntN(2) == 0,
	}
	if n.Stepping {
		n.Output = max(1, n.Output)
		return n
	}
	n.Point, n.Working = points[random.IntN(len(points))], min(n.Working, WorkingIfRoom)
	n.Text, n.Banner = 1+random.IntN(20), random.IntN(9)
	n.SpacedText = n.Text + random.IntN(5)
	return n
}

func overlap(a, b canvas.Rect) bool {
	return a.X < b.X+b.W && b.X < a.X+a.W && a.Y < b.Y+b.H && b.Y < a.Y+a.H && a.H > 0 && b.H > 0
}

func TestEveryFrameHasTheWholeMachineAndNothingOverlaps(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 1))
	for range 20_000 {
		wider, taller := random.IntN(3)*random.IntN(80), random.IntN(3)*random.IntN(25)
		area := canvas.Rect{W: MinWidth + wider, H: MinHeight - 1 + taller}
		n := randomNeeds(random)
		f := Arrange(area, n)
		words := f.Text
		if n.Stepping {
			words = f.Note
		}
		for _, part := range []canvas.Rect{f.Heading, f.Input, f.Main, f.Data, f.Return, f.Memory, words} {
			if part.H < 1 || part.W < NarrowestBox {
				t.Fatalf("a part is missing from %+v, in %v for %+v", f, area, n)
			}
		}
		parts := []canvas.Rect{
			f.Heading, f.Input, f.Picture, f.Main, f.Listing, f.Data, f.Return, f.Memory, f.Working,
			f.Output, f.Note, f.Banner, f.Text, f.Timeline,
		}
		for i, part := range parts {
			inside := part.H == 0 || area.Holds(part.X, part.Y) && area.Holds(part.X+part.W-1, part.Y+part.H-1)
			for _, other := range parts[:i] {
				if !inside || overlap(part, other) {
					t.Fatalf("part %d is out of place in %+v, in %v for %+v", i, f, area, n)
				}
			}
		}
	}
}

func TestALargerWindowAddsTheListingAndThenTheWorking(t *testing.T) {
	n := Needs{
		Rows: Size{46, 13}, Listing: Size{40, 5}, Data: Size{28, 6}, Return: Size{28, 6},
		Input: 1, Picture: 1, Output: 1, Note: 4, Working: WorkingIfRoom, Stepping: true,
	}
	for _, c := range []struct {
		width, height    int
		listing, working bool
	}{
		{80, 23, false, false}, {120, 23, true, false}, {80, 34, true, false},
		{80, 44, true, true}, {120, 34, true, true},
	} {
		f := Arrange(canvas.Rect{W: c.width, H: c.height}, n)
		if f.Listing.H > 0 != c.listing || f.Working.H > 0 != c.working {
			t.Errorf("%dx%d has %+v", c.width, c.height, f)
		}
	}
	large, huge := Arrange(canvas.Rect{W: 200, H: 54}, n), Arrange(canvas.Rect{W: 400, H: 120}, n)
	if huge.Main.W != large.Main.W || huge.Main.H != n.Rows.H || huge.Main.X <= large.Main.X {
		t.Errorf("the main box is %v in a large window, and %v in a huge one", large.Main, huge.Main)
	}
}
