package lesson

import (
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/prose"
)

// plan is the frame of one page. It serves a question and every answer to it, so nothing jumps when the answer comes.
type plan struct {
	area canvas.Rect // that it was made for
	frame.Frame
}

func (l *lesson) painter(v *panels.Viewer) *panels.Painter {
	p := l.Painter(v)
	p.Point, p.OnPage = l.current().Point, true
	return p
}

// showsRows reports whether the page's main box holds the rows or the listing.
func (l *lesson) showsRows() bool {
	if point := l.current().Point; point == lessons.OverviewPanel || point == lessons.ListingPanel {
		return point == lessons.OverviewPanel
	}
	return len(l.asked.Listings(1)) == 0 && panels.BetterInRows(l.played)
}

// scene is each state that the page's machine can be in.
func (l *lesson) scene() []*panels.Painter {
	var scene []*panels.Painter
	for _, cursor := range slices.Compact([]*engine.Cursor{l.asked, l.played}) {
		v := &panels.Viewer{Cursor: cursor, OnRows: l.showsRows()}
		v.Show(false)
		scene = append(scene, l.painter(v))
	}
	return scene
}

// textRows is what the page's text takes with its title. Packed, it has no blank rows, and a verdict
// may take its place. Spaced, it has one between paragraphs, and room to stay beside a verdict.
func (l *lesson) textRows(width int) (packed, spaced int) {
	page := l.current()
	blocks := prose.Blocks(l.Theme, page.Text, width)
	text := prose.PackedHeight(blocks)
	extra := 1 // the title
	if page.Prediction != nil {
		blocks = append(blocks, l.question(width))
		extra++ // the row for the answer
	}
	packed, spaced = extra+prose.PackedHeight(blocks), extra+prose.SpacedHeight(blocks)
	if page.Prediction == nil || l.played == nil {
		return packed, spaced
	}
	const unforeseen, nearMissRows = "1234567890", 2
	for _, given := range append(page.Prediction.Foreseen(), unforeseen) {
		verdict := l.verdict(answer{page.Prediction.Judge(l.played, given), given}, width)
		packed = max(packed, 1+prose.PackedHeight(verdict))
		if given == unforeseen { // a near miss adds a reason, for which the question may give way
			packed = max(packed, 1+prose.PackedHeight(verdict[1:])+nearMissRows)
		}
		spaced = max(spaced, 1+text+prose.PackedHeight(verdict))
	}
	return packed, spaced
}

func (l *lesson) arrange(area canvas.Rect, scene []*panels.Painter) plan {
	needs := frame.Needs{Point: l.current().Point, Main: frame.ShowsListing, Working: frame.WorkingIfRoom}
	if l.showsRows() {
		needs.Main = frame.ShowsRows
	}
	for _, p := range scene {
		p.Cover(&needs, area.W)
		if p.Working.Kind == engine.NoWorking {
			needs.Working = frame.WorkingUnwanted
		}
	}
	needs.Text, needs.SpacedText = l.textRows(prose.Area(area).W)
	needs.Banner = l.largeQuestion(area).Rows()
	return plan{area, frame.Arrange(area, needs)}
}

// drawStage draws a page that has a machine. place says which page it is.
func (l *lesson) drawStage(area canvas.Rect, title, place canvas.Line) {
	if l.plan.area != area {
		l.plan = l.arrange(area, l.scene())
	}
	p, f := l.painter(&l.Viewer), l.plan.Frame
	const leastChain = 10
	if room := f.Heading.W - title.Width() - place.Width() - 6; room > leastChain {
		title = append(title.Add(" · ", ""), p.Chain(room)...)
	}
	l.Heading(f.Heading, title, place)
	p.Draw(f)
	l.drawBanner(f.Banner)
	// The text may run on into rows that nothing else has taken.
	f.Text.H = area.Y + area.H - f.Text.Y
	l.drawText(f.Text)
	if p.Note(f.Note) && p.Urgent() {
		p.Right(f.Note.Row(f.Note.H-1), canvas.Text(" … Tab for more ", p.Changed))
	}
}
