package panels

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// stripMarks are the places in the memory panel that characters fly from and to.
type stripMarks struct{ reading, newest canvas.Rect }

const stripRows = 2 // a row of bytes and a row of pointers

func (p *Painter) memory(box canvas.Rect) stripMarks {
	inside := p.box(box, lessons.MemoryPanel, canvas.Text("Memory", p.Strong))
	head, strips := inside.Top(2)
	if len(p.Memory.Extras) == 0 && (inside.H == 1+stripRows || inside.H == 1+2*stripRows) {
		head, strips = inside.Top(1)
	}
	p.Line(head.Row(0), p.gauges(p.Memory.Variables))
	p.Line(head.Row(1), p.gauges(p.Memory.Extras))
	p.Caption(box.Row(box.H-1), p.progress(box.W-4))

	var marks stripMarks
	word, hold := strips.Inset(1, 0).Top(strips.H / 2)
	if strips.H < 2*stripRows {
		word, hold = strips.Inset(1, 0), (canvas.Rect{})
		if p.Memory.Holding {
			word, hold = hold, word
		}
	}
	if area := p.Memory.Hold; word.H > stripRows && strips.H >= 2*stripRows {
		addresses := fmt.Sprintf("%s %d  %s %d ", area.BottomName, area.Bottom, area.TopName, area.Top)
		if p.Memory.Word.Name == "" && p.Memory.Word.At != 0 {
			addresses = fmt.Sprintf("word at %d  %s", p.Memory.Word.At, addresses)
		}
		p.Right(head.Row(0).From(p.Variables().Width()), canvas.Text(addresses, p.Dim))
	}
	marks.reading = p.wordStrip(word)
	marks.newest = p.holdStrip(hold)
	return marks
}

// Variables is BASE, DPL and the like on one line.
func (p *Painter) Variables() canvas.Line { return p.gauges(p.Memory.Variables) }

func (p *Painter) gauges(gauges []engine.Gauge) canvas.Line {
	var line canvas.Line
	for _, g := range gauges {
		mark, style := " ", p.Strong
		if g.Changed {
			mark, style = "*", p.Changed
		}
		line = line.Add(mark, style).Add(g.Name+" ", "").Add(g.Value, style)
		if g.Landmark != "" {
			line = line.Add(" = "+g.Landmark, p.Dim)
		}
		line = line.Add(" ", "")
	}
	return line
}

// progress says in words what the strips show.
func (p *Painter) progress(width int) canvas.Line {
	quote := func(b []byte) string { return `"` + text.Visible(string(b)) + `"` }
	word, hold := p.Memory.Word, p.Memory.Hold
	switch {
	case p.Memory.Holding:
		held := hold.Bytes
		if p.pointerMoved() {
			held = held[1:]
		}
		room := int(hold.Top-hold.Bottom) - len(hold.Bytes)
		line := canvas.Text("held ", p.Dim).Add(quote(held), p.Strong)
		if full := line.Add(fmt.Sprintf(", room for %d more", room), p.Dim); full.Width() <= width {
			return full
		}
		return line
	case word.Reading < 0:
		return nil
	}
	// A character is looked at several steps before the total takes it in.
	var line canvas.Line
	lead, start := "looking at ", 0
	if word.Counted {
		start = 1
	}
	if word.Taken > start {
		line = canvas.Text("converted ", p.Dim).Add(quote(word.Bytes[start:word.Taken]), p.Strong)
		lead = ", " + lead
	}
	if word.Reading == word.Taken-1 {
		return line
	}
	return line.Add(lead, p.Dim).Add(quote(word.Bytes[word.Reading:word.Reading+1]), p.Strong)
}

// pointerMoved reports the moment between making room for a character and storing it.
func (p *Painter) pointerMoved() bool { return p.Memory.Hold.Unfilled && len(p.Memory.Hold.Bytes) > 0 }

func byteGlyph(b byte, roomy bool) string {
	switch {
	case b == ' ':
		return "␣"
	case b > ' ' && b <= '~':
		return string(rune(b))
	case b == 0 && roomy:
		return `\0`
	case roomy:
		return fmt.Sprintf("%02X", b)
	}
	return "?"
}

// strip is a row of bytes, as wide as it has room to be, scrolled to the one
// that matters. With rows to spare it shows their values and addresses too.
type strip struct {
	area        canvas.Rect
	pitch       int // columns for each byte
	first, last int // the bytes in view
}

const stripName, boxedPitch = 5, 4

func newStrip(area canvas.Rect, count, focus int) strip {
	s := strip{area: area, pitch: 1}
	for _, pitch := range []int{2, boxedPitch} {
		if count*pitch < area.W {
			s.pitch = pitch
		}
	}
	fits := max(1, (area.W-1)/s.pitch)
	s.first = max(0, min(focus-fits/2, count-fits))
	s.last = min(count, s.first+fits)
	return s
}

// at is where byte i is drawn on the given row.
func (s strip) at(i, row int) canvas.Rect {
	if i < s.first || i >= s.last {
		return canvas.Rect{}
	}
	return s.area.Row(row).From((i-s.first)*s.pitch + 1 + s.pitch/boxedPitch)
}

// pointers is the row under the bytes and their values.
func (s strip) pointers() int { return min(2, s.area.H-1) }

func (p *Painter) stripByte(s strip, i int, b byte, glyph string, style canvas.Style) {
	at := s.at(i, 0)
	if at.H == 0 {
		return
	}
	if s.pitch == boxedPitch {
		p.Put(canvas.Rect{X: at.X - 2, Y: at.Y, W: boxedPitch + 1, H: 1}, "│   │", p.Dim)
		if value := strconv.Itoa(int(b)); s.pointers() > 1 && glyph != "" {
			p.Put(canvas.Rect{X: at.X - len(value)/2, Y: at.Y + 1, W: len(value), H: 1}, value, p.Dim)
		}
	}
	at.X -= canvas.Width(glyph) / 2
	p.Put(at, glyph, style)
}

// pointAt puts ▲ under byte i, with a name on its left or right.
func (p *Painter) pointAt(s strip, i int, left, right string, style canvas.Style) {
	if at := s.at(i, s.pointers()); at.H > 0 {
		label := canvas.Rect{X: at.X - canvas.Width(left), Y: at.Y, W: canvas.Width(left+right) + 1, H: 1}
		p.Put(label, left+"▲"+right, style)
	}
}

func (p *Painter) wordStrip(r canvas.Rect) canvas.Rect {
	word := p.Memory.Word
	p.Put(r, "word", p.Dim)
	if len(word.Bytes) == 0 {
		p.Put(r.From(stripName+1), "nothing is being read", p.Dim)
		return canvas.Rect{}
	}
	s := newStrip(r.From(stripName+1), len(word.Bytes), word.Reading)
	for i, b := range word.Bytes {
		glyph, style := byteGlyph(b, s.pitch == boxedPitch), canvas.Style("")
		switch {
		case i == 0 && word.Counted:
			glyph, style = strconv.Itoa(int(b)), p.Accent
			if s.pitch < boxedPitch && s.first == 0 {
				p.Right(canvas.Rect{X: r.X, Y: r.Y, W: s.at(0, 0).X - r.X + s.pitch/2, H: 1}, canvas.Text(glyph, style))
				continue
			}
		case i == word.Reading && !p.Memory.Holding:
			style = p.Reading
		}
		p.stripByte(s, i, b, glyph, style)
	}
	p.ellipses(s, len(word.Bytes))
	if word.Name != "" {
		about := " length"
		if word.Reading >= 0 && !p.Memory.Holding && word.Reading*s.pitch <= len(about)+1 {
			about = ""
		}
		p.pointAt(s, 0, word.Name+" ", about, p.Accent)
	}
	if word.Reading < 0 || p.Memory.Holding {
		return canvas.Rect{}
	}
	const name = "reading"
	if s.at(word.Reading, 0).W > len(name)+1 {
		p.pointAt(s, word.Reading, "", " "+name, p.Strong)
	} else {
		p.pointAt(s, word.Reading, name+" ", "", p.Strong)
	}
	return s.at(word.Reading, 0)
}

func (p *Painter) ellipses(s strip, count int) {
	if s.first > 0 {
		p.Put(s.area, "…", p.Strong)
	}
	if s.last < count {
		p.Put(canvas.Rect{X: s.area.X + s.area.W, Y: s.area.Y, W: 1, H: min(1, s.area.H)}, "…", p.Strong)
	}
}

// holdStrip keeps the top of the area at the right, so held characters stay
// where they are while new ones arrive on their left.
func (p *Painter) holdStrip(r canvas.Rect) canvas.Rect {
	hold := p.Memory.Hold
	p.Put(r, "hold", p.Dim)
	area, _ := r.From(stripName + 1).Left(r.W - stripName - len(hold.TopName) - 1)
	if len(hold.Bytes)+1 >= area.W {
		// The gap after the name is just what 32 binary digits lack on the smallest screen.
		const gap = 2
		area.X, area.W = area.X-gap, area.W+gap
	}
	// The last place is the top itself, which is never part of the text.
	s := newStrip(area, len(hold.Bytes)+1, 0)
	free := min(max(0, (area.W-1)/s.pitch-len(hold.Bytes)-1), int(hold.Top-hold.Bottom)-len(hold.Bytes))
	s.last += free
	for i := range free {
		p.stripByte(s, i, 0, "", "")
	}
	for i, b := range hold.Bytes {
		style := p.Strong
		if i == 0 && p.Digit {
			style = p.Changed
		} else if i == 0 && p.pointerMoved() {
			style = p.Dim
			if b == 0 {
				p.stripByte(s, free, b, "", style)
				continue
			}
		}
		p.stripByte(s, free+i, b, byteGlyph(b, s.pitch == boxedPitch), style)
	}
	top := free + len(hold.Bytes)
	p.stripByte(s, top, 0, "", "")
	p.ellipses(s, top+1)
	p.pointAt(s, top, "", " "+hold.TopName, p.Accent)
	if int(p.HLD) == int(hold.Top)-len(hold.Bytes) {
		name := hold.PointerName + " "
		if at := s.at(free, 0); at.X-r.X >= len(name) {
			p.pointAt(s, free, name, "", p.Strong)
		} else {
			p.pointAt(s, free, "", " "+name, p.Strong)
		}
	}
	if len(hold.Bytes) == 0 {
		return canvas.Rect{}
	}
	return s.at(free, 0)
}

func (p *Painter) digits(box canvas.Rect) {
	inside := p.box(box, "", canvas.Text("Digits so far", p.Strong)).Inset(1, 0)
	var lines []canvas.Line
	for i, row := range p.Digits {
		style := canvas.Style("")
		if i == len(p.Digits)-1 && p.Digit {
			style = p.Changed
		}
		// What the cells keep, or the remainder, is too important to be cut off.
		if at := strings.LastIndex(row, ", "); at >= 0 && canvas.Width(row) > inside.W {
			lines = append(lines, canvas.Text(row[:at+1], style))
			row = "    " + row[at+1:]
		}
		lines = append(lines, canvas.Text(row, style))
	}
	p.Lines(inside, lines[max(0, len(lines)-inside.H):])
}
