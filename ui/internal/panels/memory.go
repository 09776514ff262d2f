package panels

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// memory draws the variables, the number being converted, and the buffer in use.
func (p *Painter) memory(box canvas.Rect, boxed bool) {
	edge := canvas.Rect{X: box.X, Y: box.Y - 1, W: box.W, H: 1}
	if boxed {
		edge = p.title(box, lessons.MemoryPanel, canvas.Text("Memory", p.Strong))
	}
	if extras := p.gauges(p.Memory.Extras); extras != nil {
		p.Line(edge.From(1), extras)
	}
	if size, fits := p.largeType(box); fits {
		p.Line(box, p.variables(1)[0])
		_, box = box.Top(1)
		p.drawStage(largeType{p, box.From(1), size})
		return
	}
	box.H = min(box.H, frame.FullMemory)
	p.Lines(box, p.variables(box.H))
	const widestStage = 84
	r := box.From(p.variablesWidth(box.H))
	r.W = min(r.W, widestStage)
	if box.H >= frame.PointedMemory { // or the number could be taken for a variable's
		p.Fill(canvas.Rect{X: r.X - 1, Y: r.Y, W: 1, H: r.H}, "│", p.Dim)
	}
	p.drawStage(p.smallType(r))
}

// largeType is the largest size that has room for every character. It never leaves one out.
func (p *Painter) largeType(box canvas.Rect) (size blockfont.Size, fits bool) {
	if !p.Large {
		return size, false
	}
	t, figures := p.largeStage(), p.figures()
	// A page about the word buffer needs its length byte and its address.
	if t.number+t.largeText() == "" && !p.Memory.Holding || t.way == reading && p.Point == lessons.MemoryPanel {
		return size, false
	}
	for _, size := range blockfont.Sizes(p.ASCII()) {
		if size.Rows()+frame.LargeTrim <= box.H && figures*size.Advance() < box.W {
			return size, !blockfont.Lacks(canvas.Text(t.number+t.largeText(), ""))
		}
	}
	return size, false
}

// setting is a size of type in which the stage is drawn.
type setting interface {
	stageOf(*Snapshot) stage
	// number draws the number, and gives the place just after it.
	number(stage) motion.Point
	// buffer draws the buffer, with its marked byte missing if that is on its way, and gives that byte's place.
	// HLD is drawn so many bytes below the top, which may be a fraction.
	buffer(t stage, arriving bool, pointer float64) motion.Point
	lane() (row int, size blockfont.Size)
}

func (p *Painter) drawStage(in setting) {
	c, crosses := p.crossing()
	if !crosses {
		t := in.stageOf(p.Snapshot)
		in.number(t)
		in.buffer(t, false, float64(t.pointer))
		return
	}
	t, was := in.stageOf(c.later), in.stageOf(c.earlier)
	if c.row.Reading {
		t.number = c.row.Before // until the digit has joined it
	}
	from := max(was.pointer, t.pointer-1)
	number := in.number(t)
	buffer := in.buffer(t, true, float64(from)+float64(t.pointer-from)*c.progress)
	lane, size := in.lane()
	f := c.flight(number, buffer, lane)
	f.Size = size
	f.Draw(p.Canvas, p.Theme, c.progress)
}

// variables is BASE, DPL, HLD and PAD, in so many rows.
func (p *Painter) variables(rows int) []canvas.Line {
	hold, all := p.Memory.Hold, p.Memory.Variables
	counts, pointer := all[:len(all)-1], all[len(all)-1]
	top := engine.Gauge{Name: hold.TopName, Value: fmt.Sprint(hold.Top)}
	const longestName = 4
	if len(hold.TopName) > longestName && (rows > 1 || !p.Large) {
		pointer.Landmark = "" // the buffer shows it, and needs the room
	}
	line := func(gauges ...engine.Gauge) canvas.Line { return p.gauges(gauges) }
	switch {
	case rows == 1 && p.Large:
		return []canvas.Line{append(line(counts...), line(pointer, top)...)}
	case rows == 1:
		return []canvas.Line{append(line(counts...), line(pointer)...)}
	case rows < frame.FullMemory:
		return []canvas.Line{line(counts...), line(pointer), line(top)}
	}
	bottom := engine.Gauge{Name: hold.BottomName, Value: fmt.Sprint(hold.Bottom)}
	return []canvas.Line{line(counts...), line(pointer), line(top), line(bottom)}
}

// variablesWidth leaves room for the values to grow, so that the stage stays where it is.
func (p *Painter) variablesWidth(rows int) int {
	const usual, oneRow = 22, 42
	width := usual
	if rows == 1 {
		width = oneRow
	}
	for _, line := range p.variables(rows)[:min(rows, frame.UsualMemory)] {
		width = max(width, line.Width())
	}
	return width
}

// memoryWidth is the least in which every byte of the buffer can be seen.
func (p *Painter) memoryWidth(rows int) int {
	return p.variablesWidth(rows) + len(p.stage().bytes) + len(p.Memory.Hold.TopName) + len(" ▲ ")
}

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

// pointAt puts ▲ in a column of row, with a name on its left or else its right, wherever there is room.
func (p *Painter) pointAt(row canvas.Rect, column int, left, right string, style canvas.Style) {
	for _, label := range []string{left + " ▲", "▲ " + right, "▲"} {
		before, _, _ := strings.Cut(label, "▲")
		at := canvas.Rect{X: column - canvas.Width(before), Y: row.Y, W: canvas.Width(label), H: row.H}
		named := label == strings.TrimSpace(label)
		clearance := canvas.Rect{X: at.X - 1, Y: at.Y, W: at.W + 1, H: at.H}
		if named && at.X >= row.X && at.X+at.W <= row.X+row.W && (p.Blank(clearance) || at.W == 1) {
			p.Put(at, label, style)
			return
		}
	}
}

// label writes on a row only if it would touch nothing else.
func (p *Painter) label(row canvas.Rect, text string, style canvas.Style) {
	room := row
	room.W = canvas.Width(text) + 1
	if room.W <= row.W && p.Blank(room) {
		p.Put(row, text, style)
	}
}
