package panels

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// banner is one thing shown in large characters.
type banner struct {
	title, text string
	marked      int // the byte to pick out, or -1
}

const heldTitle = "Held text"

// banners are the two things that matter now: the text and the number of the
// conversion in hand, in the order that it goes.
func (p *Painter) banners() [2]banner {
	word, held := p.Memory.Word, p.Memory.Hold.Bytes
	number := banner{"Left to convert", p.Number, -1}
	if p.Memory.Reading {
		number.title = "Total of the digits"
	}
	if top := p.Data.Items[max(0, len(p.Data.Items)-1):]; p.Number == "" && len(top) > 0 {
		number = banner{"On top of the stack", top[0].Whole, -1}
	}
	printed := strings.Join(p.Output[max(0, len(p.Output)-1):], "")
	switch {
	case p.Summary != nil && printed != "":
		return [2]banner{{"Printed", printed, -1}, number}
	case p.Memory.Holding && (p.Number != "" || printed == ""):
		b := banner{heldTitle, text.Visible(string(held)), -1}
		if p.pointerMoved() {
			b.text = text.Visible(string(held[1:]))
		} else if p.Digit {
			b.marked = 0
		}
		return [2]banner{number, b}
	case len(word.Bytes) > 1 && (p.Program.Kind == engine.In || word.Reading >= 0 && len(p.Calls) > 0):
		b, start := banner{title: "The text", marked: -1}, 0
		if word.Counted {
			start = 1
		}
		b.text = text.Visible(string(word.Bytes[start : len(word.Bytes)-1]))
		if word.Reading >= start && p.Summary == nil {
			b.marked = len(text.Visible(string(word.Bytes[start:word.Reading])))
		}
		return [2]banner{b, number}
	case p.Program.Kind == engine.In:
		return [2]banner{{"The text", text.Visible(p.Program.Text), -1}, number}
	}
	return [2]banner{number, {"Printed", printed, -1}}
}

// Projection draws the machine for a room: two banners, then a row each for
// the code and the data stack, and for whatever else this step is about.
func (p *Painter) Projection(area canvas.Rect) {
	rows := p.projectedRows(area.W - 2)
	const fixedRows = 3 // so that the banners do not change size between steps
	big, small := area.Inset(1, 0).Bottom(fixedRows)
	switch {
	case p.Point == lessons.MemoryPanel:
		big, small = area.Inset(1, 0).Bottom(fixedRows - 1)
	case p.Point == lessons.ListingPanel && len(p.sheet().code.Lines) > 1:
		// The whole listing takes the place of its one row, and of the banners that it leaves no room for.
		const leastBanners = 8
		rows = rows[1:]
		big, small = area.Inset(1, 0).Bottom(fixedRows - 1)
		above, box := big.Bottom(p.rows(lessons.ListingPanel, big.W))
		p.listing(box)
		if above.H < leastBanners {
			p.Lines(small, rows)
			p.Lines(above, p.bannerRows())
			return
		}
		big = above
	}
	p.Lines(small, rows)
	upper, lower := big.Top(big.H / 2)
	pair := p.banners()
	banners := pair[:]
	if _, fits := fitFont(upper.Inset(0, 1), 1, p.ASCII()); !fits && pair[1].text == "" && pair[1].title != heldTitle {
		upper, lower = big, canvas.Rect{}
	}
	if p.Point == lessons.MemoryPanel {
		// The panel takes the place of one banner, and the text in hand keeps the other.
		const panelRows = 6
		upper, lower = big.Bottom(max(panelRows, min(big.H/2, panelRows+2)))
		banners = pair[:1]
		if pair[1].title == heldTitle {
			banners = pair[1:]
		}
		p.memory(lower)
	} else {
		p.Right(upper, p.gauges(p.Memory.Variables[:len(p.Memory.Variables)-1]))
		p.Right(lower, p.gauges(p.Memory.Extras))
	}
	for i, b := range banners {
		title, body := []canvas.Rect{upper, lower}[i].Top(1)
		if b.text != "" || b.title == heldTitle {
			p.Put(title, b.title, p.Accent)
			p.large(body, b)
		}
	}
}

// bannerRows is the banners as ordinary text.
func (p *Painter) bannerRows() []canvas.Line {
	var rows []canvas.Line
	for _, b := range p.banners() {
		if b.text != "" {
			rows = append(rows, canvas.Text(b.title+"  ", p.Accent).Add(b.text, p.Strong))
		}
	}
	return rows
}

func (p *Painter) projectedRows(width int) []canvas.Line {
	row := func(name string, panel lessons.Panel, line canvas.Line, focus int) canvas.Line {
		head := canvas.Text(name+strings.Repeat(" ", max(1, 8-canvas.Width(name))), p.Accent)
		if panel == p.Point {
			head = append(canvas.Text("▶ ", p.Changed), head...)
		}
		return append(head, line.Window(width-head.Width(), focus)...)
	}
	rows := []canvas.Line{nil}
	if len(p.Listings) > 0 && len(p.Listings[0].Lines) > 0 {
		l := p.Listings[0]
		line, focus := p.codeLine(l, max(0, l.Token.Line), width, p.Strong)
		indent := len(line[0].Text) - len(strings.TrimLeft(line[0].Text, " "))
		line[0].Text = line[0].Text[indent:]
		rows[0] = row(l.Name, lessons.ListingPanel, line, focus-indent)
	}
	stack := p.inRow(p.Data)
	rows = append(rows, row("Stack", lessons.DataPanel, stack, stack.Width()))
	top := p.Return.Items[max(0, len(p.Return.Items)-1):]
	switch {
	case p.Point == lessons.ReturnPanel || len(top) > 0 && top[0].Changed && top[0].Class != engine.ReturnAddress:
		returns := p.inRow(p.Return)
		rows = append(rows, row("Return", lessons.ReturnPanel, returns, returns.Width()))
	case len(p.Output) > 0 && p.Summary == nil:
		printed := canvas.Text(p.Output[len(p.Output)-1], p.Strong)
		rows = append(rows, row("Output", lessons.OutputPanel, printed, printed.Width()))
	}
	return rows
}

// large draws a banner as big as fits: on several lines of pixels if there is
// room, and otherwise as ordinary text.
func (p *Painter) large(r canvas.Rect, b banner) {
	if b.marked >= len(b.text) {
		b.text += " "
	}
	size, ok := fitFont(r, len(b.text), p.ASCII())
	if !ok || strings.ContainsFunc(b.text, func(c rune) bool { return c > '~' }) {
		line := canvas.Text(b.text, p.Strong)
		if b.marked >= 0 && b.text[b.marked] <= '~' {
			before, marked, after := b.text[:b.marked], b.text[b.marked:b.marked+1], b.text[b.marked+1:]
			line = canvas.Text(before, p.Strong).Add("["+marked+"]", p.Changed).Add(after, p.Strong)
		}
		p.Line(r, line.Window(r.W, b.marked))
		return
	}
	fits := r.W / size.advance()
	first := 0
	if len(b.text) > fits {
		// Held text changes at its left, and a number at its right.
		first = len(b.text) - fits
		if b.marked >= 0 || b.title == heldTitle {
			first = max(0, min(b.marked-fits/2, first))
		}
		whole := canvas.Text(b.text, p.Strong)
		p.Line(canvas.Rect{X: r.X + len(b.title) + 2, Y: r.Y - 1, W: r.W - len(b.title) - 24, H: 1}, whole)
	}
	if b.title == heldTitle {
		// It grows leftwards, so its characters stay put only if it starts from the right.
		r = r.From(r.W - min(len(b.text), fits)*size.advance())
	}
	for i := first; i < min(len(b.text), first+fits); i++ {
		style := p.Strong
		if i == b.marked {
			style = p.Changed
		}
		for y, pixels := range size.render(b.text[i], i == b.marked) {
			p.Put(r.Row(y).From((i-first)*size.advance()), pixels, style)
		}
	}
}
