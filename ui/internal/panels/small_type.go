package panels

import (
	"fmt"
	"math"
	"strconv"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// smallType sets the stage in ordinary type, with a cell for each byte. The rows are empty if there is no room.
type smallType struct {
	*Painter
	clear, figures, values, pointers canvas.Rect
	// numberWidth is the columns before the buffer, and pitch those of each byte.
	numberWidth, pitch int
	longest            int // bytes that the buffer will have
}

const boxedPitch = 4

// smallType makes room for the longest number and text of the rows nearby, so that neither moves as they change.
func (p *Painter) smallType(r canvas.Rect) smallType {
	l := smallType{Painter: p, clear: r.Row(0), figures: r.Row(0), pointers: r.Row(1), pitch: 1}
	if r.H >= frame.UsualMemory {
		l.figures, l.pointers = r.Row(1), r.Row(r.H-1)
	}
	if r.H >= frame.FullMemory {
		l.values = r.Row(2)
	}
	t := p.stage()
	digits, bytes := canvas.Width(t.number), len(t.bytes)
	for row := range p.Board.nearestFirst {
		if directionOf(row) == t.way {
			digits = max(digits, len(row.Before), len(row.After))
		}
		if row.Holding && t.way == holding {
			bytes = max(bytes, len(row.Text))
		}
	}
	l.longest = bytes
	room := r.W - 3
	if t.way == holding {
		room, bytes = room+1-l.topMargin(), bytes+1 // the top itself is never part of the text
	}
	const gap, leastDigits = 3, 7
	l.numberWidth = max(0, min(digits+gap, room-bytes))
	if l.numberWidth < min(digits, leastDigits)+gap {
		l.numberWidth = 0
	}
	for _, pitch := range []int{2, boxedPitch} {
		if bytes*pitch <= room-l.numberWidth {
			l.pitch = pitch
		}
	}
	if l.numberWidth > 0 {
		named := max(len(usualName(t.way)), len(wholeName)) + len(" length")
		l.numberWidth = max(l.numberWidth, min(named, room-bytes*l.pitch))
	}
	return l
}

// topMargin is the room after the hold area. The name of its top goes there if it is short.
func (l smallType) topMargin() int { return min(len(l.Memory.Hold.TopName), len("PAD")) + 1 }

func (l smallType) stageOf(s *Snapshot) stage { return s.stage() }

func (l smallType) lane() (int, blockfont.Size) { return l.clear.Y, blockfont.Size{} }

func (l smallType) number(t stage) motion.Point {
	const gap = 3
	if l.numberWidth == 0 {
		return motion.Corner(l.figures)
	}
	return motion.Corner(l.Put(l.figures.From(1), shorten(t.number, l.numberWidth-gap), l.Strong))
}

func (l smallType) buffer(t stage, arriving bool, pointer float64) motion.Point {
	var at motion.Point
	if t.way == reading {
		at = l.wordBuffer(t)
	} else {
		at = l.holdArea(t, arriving, pointer)
	}
	if t.number != "" && l.numberWidth > 0 {
		l.label(l.pointers.From(1), t.name, l.Dim)
	}
	return at
}

// wordBuffer scrolls to keep the byte being read in view.
func (l smallType) wordBuffer(t stage) motion.Point {
	strip, word := l.figures.From(l.numberWidth+1), l.Memory.Word
	fits := max(1, (strip.W-1)/l.pitch)
	first := max(0, min(t.marked-fits/2, len(t.bytes)-fits))
	last := min(len(t.bytes), first+fits)
	column := func(i int) int { return strip.X + (i-first)*l.pitch + l.pitch/2 }
	for i := first; i < last; i++ {
		glyph, style := l.glyph(t.bytes[i]), l.Strong
		if i == 0 && word.Counted {
			glyph, style = l.length(t.bytes[0]), l.Accent
		} else if i == t.marked {
			style = l.Reading
		}
		l.cell(column(i), t.bytes[i], glyph, style)
	}
	l.ellipsis(first > 0, column(first))
	l.ellipsis(last < len(t.bytes), column(last-1))
	if t.marked >= first {
		l.pointAtRead(column(t.marked))
	}
	if first == 0 && word.Name != "" {
		l.pointAt(l.pointers, column(0), "length", "", l.Accent)
		l.label(l.pointers.From(column(0)+2-l.pointers.X), "at "+word.Name, l.Dim)
	}
	return motion.Point{X: column(t.marked), Y: strip.Y}
}

// pointAtRead names the character fetched last, on its right if there is room.
func (l smallType) pointAtRead(column int) {
	name := "reading"
	if !l.Memory.Reading || l.Board.Current().Kind == engine.EndRow || l.Err != nil {
		name = "stopped"
	}
	if column+len("^ "+name) <= l.pointers.X+l.pointers.W {
		l.pointAt(l.pointers, column, "", name, l.Strong)
	} else {
		l.pointAt(l.pointers, column, name, "", l.Strong)
	}
}

// holdArea keeps its top at the right, so that held characters stay where they are while new ones arrive.
func (l smallType) holdArea(t stage, arriving bool, pointer float64) motion.Point {
	strip, hold := l.figures.From(l.numberWidth+1), l.Memory.Hold
	const leastCells = 6
	fits := max(1, min((strip.W-1-l.topMargin())/l.pitch-1, max(leastCells, l.longest+1)))
	top := strip.X + fits*l.pitch + l.pitch/2
	beyond := max(0, len(t.bytes)-fits) // the oldest bytes, which are off the right edge
	column := func(below float64) int { return top - int(math.Round((below-float64(beyond))*float64(l.pitch))) }
	for below := beyond; below <= min(beyond+fits, int(hold.Top-hold.Bottom)); below++ {
		i := len(t.bytes) - below
		switch {
		case i < 0 || i == len(t.bytes) || i == t.marked && arriving:
			l.cell(column(float64(below)), 0, "", "")
		case i == t.marked:
			l.cell(column(float64(below)), t.bytes[i], l.glyph(t.bytes[i]), l.Changed)
		default:
			l.cell(column(float64(below)), t.bytes[i], l.glyph(t.bytes[i]), l.Strong)
		}
	}
	l.ellipsis(beyond > 0, top)
	at := column(pointer)
	switch {
	case l.pointers.H == 0:
		l.label(strip.From(top+l.pitch/2+1-strip.X), hold.TopName, l.Accent)
	case beyond > 0:
	case len(hold.TopName) < l.topMargin() || at < top-len(hold.TopName)-2 || t.pointer < 0:
		l.nameTop(top)
	default:
		l.pointAt(l.pointers, top, "", "", l.Accent)
	}
	if t.pointer >= 0 && at == top {
		l.label(l.pointers.From(top-len(hold.PointerName)-1-l.pointers.X), hold.PointerName, l.Strong)
	} else if t.pointer >= 0 {
		l.pointAt(l.pointers, at, hold.PointerName, hold.PointerName, l.Strong)
	}
	return motion.Point{X: column(float64(len(t.bytes))), Y: strip.Y}
}

func (l smallType) nameTop(column int) {
	if name := l.Memory.Hold.TopName; len(name) < l.topMargin() {
		l.pointAt(l.pointers, column, "", name, l.Accent)
	} else {
		l.pointAt(l.pointers, column, name, "", l.Accent)
	}
}

// cell draws one byte around a column, with its value below if there is a row for that.
func (l smallType) cell(column int, value byte, glyph string, style canvas.Style) {
	at := func(row canvas.Rect, text string, back int) canvas.Rect {
		return canvas.Rect{X: column - back, Y: row.Y, W: canvas.Width(text), H: row.H}
	}
	if l.pitch < boxedPitch {
		l.Put(at(l.figures, glyph, canvas.Width(glyph)-1), glyph, style)
		return
	}
	l.Put(at(l.figures, "│", 2), "│", l.Dim)
	l.Put(at(l.figures, "│", -2), "│", l.Dim)
	l.Put(at(l.figures, glyph, canvas.Width(glyph)/2), glyph, style)
	if code := strconv.Itoa(int(value)); glyph != "" {
		l.Put(at(l.values, code, len(code)/2), code, l.Dim)
	}
}

func (l smallType) ellipsis(due bool, column int) {
	if due {
		l.Put(canvas.Rect{X: column, Y: l.figures.Y, W: 1, H: 1}, "…", l.Strong)
	}
}

// length sets a count off from the digits that it counts, where there is room.
func (l smallType) length(count byte) string {
	if digits := strconv.Itoa(int(count)); len(digits) > 1 || l.pitch < boxedPitch {
		return digits
	}
	return fmt.Sprintf("(%d)", count)
}

func (l smallType) glyph(b byte) string {
	switch {
	case b == ' ':
		return "␣"
	case b > ' ' && b <= '~':
		return string(rune(b))
	case l.pitch < boxedPitch:
		return "?"
	case b == 0:
		return `\0`
	}
	return fmt.Sprintf("%02X", b)
}
