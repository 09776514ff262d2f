package panels

import (
	"fmt"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
)

// conversion draws the rows written so far. If they do not all fit, the oldest go, and the columns' names stay.
func (p *Painter) conversion(box canvas.Rect) {
	title := canvas.Text("The conversion", p.Strong).Add(" · sums in decimal", p.Dim)
	edge := p.title(box, lessons.OverviewPanel, title)
	rows := p.Board.Rows
	if len(rows) == 0 || p.Index == 0 && p.Err == nil {
		p.Put(box.From(2), "No row has been written yet.", p.Dim)
		return
	}
	// A page about these rows needs them more than it needs the names.
	const leastForNames = 4
	named := box.H >= leastForNames && (p.Point != lessons.OverviewPanel || p.Board.inHand() != box.H)
	first := max(0, len(rows)-box.H)
	if p.OnPage {
		first = max(first, p.Board.afterReading())
	}
	for named && linesOf(rows[first:]) > box.H {
		first++
	}
	if first < len(rows)-1 && first > 0 && rows[first].Kind == engine.EndRow && rows[first].Reading {
		first++ // it would need the columns' names, and fill none of them
	}
	tables := [...]table{reading: p.fitTable(reading, box.W), holding: p.fitTable(holding, box.W)}
	var lines []canvas.Line
	last, way := neither, p.firstDirection()
	for i := first; i < len(rows); i++ {
		if own := directionOf(&rows[i]); own != neither && own != last {
			last, way = own, own
			if named {
				lines = append(lines, p.namesLine(tables[way]))
			}
		}
		lines = append(lines, p.rowLine(tables[way], &rows[i], i == len(rows)-1))
		if wraps(&rows[i]) {
			lines = append(lines, append(padRight(nil, tables[way].gap), tables[way].wrap(&rows[i], p.Bad)...))
		}
	}
	p.Lines(box, lines[max(0, len(lines)-box.H):])
	if above := p.Board.At + 1 - len(rows[first:]); above > 0 {
		p.aside(edge, canvas.Text(fmt.Sprint(above, " above"), p.Dim))
	}
}

// firstDirection is that of the nearest conversion, for rows that are part of none.
func (p *Painter) firstDirection() direction {
	for row := range p.Board.nearestFirst {
		if way := directionOf(row); way != neither {
			return way
		}
	}
	return reading
}

// caption draws the current row at the foot of the main box, and returns the rest.
// Only a listing that is pointed at may take its place.
func (p *Painter) caption(box canvas.Rect) canvas.Rect {
	if len(p.Board.Rows) == 0 || p.Point == lessons.ListingPanel && p.listingRows(box) >= box.H {
		return box
	}
	row, t := p.Board.Current(), p.fitTable(p.firstDirection(), box.W)
	over := row.Kind == engine.EndRow && p.Index > row.Last
	if over && p.Point != "" { // the page is about something else by now
		return box
	}
	lines := []canvas.Line{p.rowLine(t, &row, !over)}
	if wraps(&row) {
		lines = append(lines, append(padRight(nil, t.gap), t.wrap(&row, p.Bad)...))
	}
	rest, foot := box.Bottom(len(lines))
	p.Lines(foot, lines)
	return rest
}

// Remark writes in the rows that the conversion has yet to fill, and reports whether there were enough.
func (p *Painter) Remark(f frame.Frame, remark canvas.Line) bool {
	_, spare := f.Main.Inset(2, 0).Top(linesOf(p.Board.Rows))
	lines := canvas.Wrap(remark, spare.W)
	if len(lines) > spare.H || !p.OnRows && f.Listing.H == 0 {
		return false
	}
	_, spare = spare.Top(min(1, spare.H-len(lines)))
	p.Lines(spare, lines)
	return true
}

func (p *Painter) namesLine(t table) canvas.Line {
	name := func(text string) canvas.Line { return canvas.Text(text, p.Dim) }
	c := cells{word: name("word"), char: name("char"), state: name("DPL")}
	if t.way == holding {
		c.state, c.pointer = name("held"), name(p.Memory.Hold.PointerName)
	}
	if t.state == 0 {
		c.state = nil
	}
	for i, term := range t.names {
		c.work = c.work.Add(t.aligned(i, term), p.Dim)
	}
	if t.tight && t.names != nil {
		c.work = name(t.oneName())
	}
	if full := name("number ÷ base = left r digit"); t.tight && t.way == holding && t.names != nil {
		if over := max(0, full.Width()-t.work); t.state-over > len("held") { // a long text leaves room above it
			c.work, t.work, t.state = full, t.work+over, t.state-over
		}
	}
	return append(padRight(nil, t.gap), t.join(c)...)
}

func (p *Painter) rowLine(t table, row *engine.Row, current bool) canvas.Line {
	var mark canvas.Line
	var plain, fresh canvas.Style
	switch {
	case current:
		mark, plain, fresh = canvas.Text("›", p.Changed), p.Strong, p.Changed
	case len(row.Warnings) > 0 && row.Kind != engine.WarningRow:
		mark = canvas.Text("!", p.Warning)
	}
	line := padRight(mark, t.gap)
	c := cells{word: canvas.Text(row.Word, p.Accent)}
	switch {
	case row.Kind == engine.WarningRow && !current: // the explanation has the current one's
		room := t.width - 2*t.gap - max(t.word, c.word.Width()) - t.char - len("  ! ...")
		cause := canvas.Wrap(canvas.Text(row.Cause, ""), room)
		c.work = append(canvas.Text("!", p.Warning).Add(" ", ""), cause[0]...)
		if len(cause) > 1 {
			c.work = c.work.Add(" …", "")
		}
	case row.Kind == engine.WarningRow:
		c.work = canvas.Text("!", p.Warning).Add(" "+row.Working[0].Text, plain)
	case row.Kind == engine.ErrorRow:
		c.work = canvas.Text("✗ "+row.Working[0].Text, p.Bad)
	case standsAlone(row):
		return append(line, t.working(row, t.width-t.gap, plain, fresh)...)
	default:
		c = t.cellsOf(row, p.Accent, plain, fresh)
	}
	return append(line, t.join(c)...)
}

// standsAlone reports whether a row is no one word's doing, and so ignores the columns.
func standsAlone(row *engine.Row) bool {
	return row.Kind == engine.ResultRow || row.Reading && (row.Kind == engine.StartRow || row.Kind == engine.EndRow)
}
