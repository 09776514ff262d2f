package panels

import (
	"fmt"
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

func (p *Painter) scribe() scribe { return scribe{p.Theme, p.Program.Dialect.Bits()} }

// slates sets out the working for r. The first must be seen; the others add to it.
func (p *Painter) slates(r canvas.Rect) []slate {
	s, w := p.scribe(), p.Working
	bits := func(write func(bitScribe, engine.Working) slate) slate {
		return s.widest(r.W, func(b bitScribe) slate { return write(b, w) })
	}
	switch w.Kind {
	case engine.Accumulation:
		return p.accumulationSlates(r)
	case engine.Product:
		return []slate{s.product(w), bits(bitScribe.change)}
	case engine.Division:
		return []slate{s.division(w), bits(bitScribe.change)}
	case engine.Addition:
		return []slate{s.addition(w), bits(bitScribe.change)}
	case engine.Negation, engine.Magnitude:
		return []slate{bits(bitScribe.negation)}
	case engine.Widening:
		return []slate{bits(bitScribe.widening)}
	case engine.SignTest:
		return []slate{bits(bitScribe.signTest)}
	case engine.Wrap:
		return []slate{s.widest(r.W, func(b bitScribe) slate { return b.wrap(w.Sum, w.Exact, w.To, w.Signed) })}
	case engine.NoWorking:
	}
	return nil
}

// accumulationSlates shows the bits of a total that has wrapped, in place of the long multiplication if need be.
func (p *Painter) accumulationSlates(r canvas.Rect) []slate {
	s, w := p.scribe(), p.Working
	long, exact := s.accumulation(w), s.accumulated(w)
	if w.Stage < worked || exact.Cmp(s.value(false, w.To...)) == 0 {
		return []slate{long, s.widest(r.W, func(b bitScribe) slate { return b.change(w) })}
	}
	sum := fmt.Sprintf("%s × %d + %d", s.value(false, w.From...), w.With[0], w.Digit)
	lost := s.widest(r.W, func(b bitScribe) slate { return b.wrap(sum, exact, w.To, false) })
	if long.place(r.W, unsqueezed).height+1+lost.place(r.W, unsqueezed).height > r.H {
		return []slate{lost}
	}
	return []slate{long, lost}
}

// showingOf is how much of a slate of the working is drawn in this frame.
func (p *Painter) showingOf(t slate) showing {
	w := p.Working
	show := showing{stage: w.Stage, marked: w.Live && w.Stage > given}
	if t.carry != nil && p.moving() && p.Before.Index < p.Index && w.Stage >= t.carry.stage {
		before := p.Before.Working
		show.flying = before.Start != w.Start || before.Stage < t.carry.stage
	}
	return show
}

// topValue is the cells of the topmost double, or else the top cell.
func (p *Painter) topValue() []engine.Item {
	items := p.Data.Items
	for i, item := range slices.Backward(items) {
		if item.Parts == 2 && item.Part == 0 {
			return items[i : i+2]
		}
	}
	return items[max(0, len(items)-1):]
}

// working draws the last calculation. In the rows left over goes the top of the stack, and in a tall box,
// which no lesson has, what cells can hold.
func (p *Painter) working(box canvas.Rect) {
	if box.H == 0 {
		return
	}
	title := canvas.Text("The working", p.Strong)
	switch w := p.Working; {
	case w.Live:
		title = title.Add(" · ", p.Dim).Add(w.Token, p.Accent)
	case w.Kind != engine.NoWorking:
		title = title.Add(" · earlier, in "+w.Token, p.Dim)
	}
	p.title(box, "", title)
	r, s := box.Inset(1, 0), p.scribe()
	slates := p.slates(r)
	ofWorking := len(slates)
	if items := p.topValue(); len(items) > 0 {
		slates = append(slates, s.widest(r.W, func(b bitScribe) slate { return b.apart(items) }))
	}
	if box.H > leastWorking {
		slates = append(slates, s.ranges(r.W))
	}
	if len(slates) == 0 {
		p.Put(r, "Arithmetic on the cells, and their bits, appear here.", p.Dim)
	}
	var show showing
	for i, t := range slates {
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
		p.drawSlate(r, l, show)
		_, r = r.Top(l.height + 1)
	}
}
