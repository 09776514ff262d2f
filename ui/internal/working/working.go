// Package working sets out one step's arithmetic as it would be done on paper, cell by cell and bit by bit.
package working

import (
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Panel draws the working of one step.
type Panel struct {
	*canvas.Canvas
	theme.Theme
	Bits    int // in a cell
	Working engine.Working
	Stack   []engine.Item
	// Earlier is set while the step is being moved forwards to. Progress, from 0 to 1, is how far that has got.
	Earlier  *engine.Working
	Progress float64
}

func (p Panel) arithmetic() arithmetic { return arithmetic{p.Theme, p.Bits} }

// tables sets out the working for r. The first must be seen; the others add to it.
func (p Panel) tables(r canvas.Rect) []table {
	s, w := p.arithmetic(), p.Working
	bits := func(write func(bitwise, engine.Working) table) table {
		return s.widest(r.W, func(b bitwise) table { return write(b, w) })
	}
	switch w.Kind {
	case engine.Accumulation:
		return p.accumulationTables(r)
	case engine.Product:
		return []table{s.product(w), bits(bitwise.change)}
	case engine.Division:
		return []table{s.division(w), bits(bitwise.change)}
	case engine.Addition:
		return []table{s.addition(w), bits(bitwise.change)}
	case engine.Negation, engine.Magnitude:
		return []table{bits(bitwise.negation)}
	case engine.Widening:
		return []table{bits(bitwise.widening)}
	case engine.SignTest:
		return []table{bits(bitwise.signTest)}
	case engine.Wrap:
		return []table{s.widest(r.W, func(b bitwise) table { return b.wrap(w.Sum, w.Exact, w.To, w.Signed) })}
	case engine.NoWorking:
	}
	return nil
}

// accumulationTables shows the bits of a total that has wrapped, in place of the long multiplication if need be.
func (p Panel) accumulationTables(r canvas.Rect) []table {
	s, w := p.arithmetic(), p.Working
	long, exact := s.accumulation(w), s.accumulated(w)
	if w.Stage < worked || exact.Cmp(s.value(false, w.To...)) == 0 {
		return []table{long, s.widest(r.W, func(b bitwise) table { return b.change(w) })}
	}
	sum := fmt.Sprintf("%s × %d + %d", s.value(false, w.From...), w.With[0], w.Digit)
	lost := s.widest(r.W, func(b bitwise) table { return b.wrap(sum, exact, w.To, false) })
	if long.place(r.W, unsqueezed).height+1+lost.place(r.W, unsqueezed).height > r.H {
		return []table{lost}
	}
	return []table{long, lost}
}

// showingOf is how much of a table of the working is drawn in this frame.
func (p Panel) showingOf(t table) showing {
	w := p.Working
	show := showing{stage: w.Stage, marked: w.Live && w.Stage > given}
	if t.carry != nil && p.Earlier != nil && w.Stage >= t.carry.stage {
		show.flying = p.Earlier.Start != w.Start || p.Earlier.Stage < t.carry.stage
	}
	return show
}

// topValue is the cells of the topmost double, or else the top cell.
func (p Panel) topValue() []engine.Item {
	items := p.Stack
	for i, item := range slices.Backward(items) {
		if item.Parts == 2 && item.Part == 0 {
			return items[i : i+2]
		}
	}
	return items[max(0, len(items)-1):]
}

// Title names the panel, and the word that it is about.
func (p Panel) Title() canvas.Line {
	title := canvas.Text("The working", p.Strong)
	switch w := p.Working; {
	case w.Live:
		title = title.Add(" · ", p.Dim).Add(w.Token, p.Accent)
	case w.Kind != engine.NoWorking:
		title = title.Add(" · earlier, in "+w.Token, p.Dim)
	}
	return title
}

// Draw draws the last calculation. In the rows left over goes the top of the stack, and in a tall box,
// which no lesson has, what cells can hold.
func (p Panel) Draw(box canvas.Rect) {
	r, s := box.Inset(1, 0), p.arithmetic()
	tables := p.tables(r)
	ofWorking := len(tables)
	if items := p.topValue(); len(items) > 0 {
		tables = append(tables, s.widest(r.W, func(b bitwise) table { return b.apart(items) }))
	}
	if box.H > frame.LeastWorking {
		tables = append(tables, s.ranges(r.W))
	}
	if len(tables) == 0 {
		p.Put(r, "Arithmetic on the cells, and their bits, appear here.", p.Dim)
	}
	var show showing
	for i, t := range tables {
		l, fits := t.fit(r)
		if i > 0 && (!fits || l.squeeze == withoutLongRemarks) {
			continue
		}
		switch {
		case i == 0 && ofWorking > 0:
			show = p.showingOf(t)
		case i >= ofWorking:
			show = showing{}
		case show.flying:
			show = showing{stage: given}
		}
		p.drawTable(r, l, show)
		_, r = r.Top(l.height + 1)
	}
}
