package panels

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// stackView is a stack placed in its panel. It grows up from the floor, and
// scrolls only when it is too deep, keeping its top in view.
type stackView struct {
	engine.Stack
	inside canvas.Rect
	hidden int // cells below the floor
	values []string
	width  int // of the column of values
}

// forLabel is the columns of a stack panel that a long value may not take.
const forLabel = 11

func (p *Painter) viewOf(stack engine.Stack, box canvas.Rect) stackView {
	const narrowest = 5
	v := stackView{Stack: stack, inside: box, width: narrowest}
	v.hidden = max(0, stack.Depth-v.inside.H)
	bits, beside := p.Program.Dialect.Bits(), forLabel
	for i, item := range stack.Items {
		if item.Parts > 1 && p.Radix == AsLabelled && v.row(i).H > 0 { // its value says more than its cells do
			beside = max(beside, min(canvas.Width("* L╯ = "+item.Whole), box.W/2+1))
		}
	}
	for i, item := range stack.Items {
		value := p.Radix.show(stack.Items[i:i+1], bits, item.Text)
		if room := max(narrowest, box.W-beside); len(value) > room {
			value = "…" + value[len(value)-room+1:]
		}
		v.values = append(v.values, value)
		if v.row(i).H > 0 {
			v.width = max(v.width, canvas.Width(value))
		}
	}
	return v
}

// row is where Items[i] is drawn; it is empty for a cell below the floor.
func (v stackView) row(i int) canvas.Rect {
	return v.inside.Row(v.inside.H - 1 - (v.Depth - len(v.Items) + i - v.hidden))
}

// slot is where the value of Items[i] is drawn.
func (v stackView) slot(i int) canvas.Rect {
	return v.row(i).From(1 + v.width - canvas.Width(v.values[i]))
}

func (p *Painter) stackOf(panel lessons.Panel) (stack engine.Stack, title canvas.Line) {
	stack, title = p.Data, canvas.Text("Data stack", p.Strong)
	if panel == lessons.ReturnPanel {
		return p.Return, canvas.Text("Return stack", p.Strong)
	}
	if p.Radix != AsLabelled || p.Base != engine.Cell(engine.Decimal) {
		title = title.Add(" · "+p.Radix.String(), p.Dim)
	}
	return stack, title
}

// stackSize is a box that shows all of a stack with no label clipped.
func (p *Painter) stackSize(panel lessons.Panel) frame.Size {
	stack, _ := p.stackOf(panel)
	v := p.viewOf(stack, canvas.Rect{W: unlimited, H: stack.Depth})
	widest := forLabel - 1
	for i := range stack.Items {
		// With no room to spare, a label takes its short form.
		widest = max(widest, p.meaning(stack.Items, i, 0).Width())
	}
	return frame.Size{W: 1 + v.width + widest, H: max(1, stack.Depth)}
}

// stacks draws both stacks, and any cells on their way in, out or across.
func (p *Painter) stacks(f frame.Frame) {
	flights := p.cellFlights(f)
	p.stack(f.Data, lessons.DataPanel, flights)
	p.stack(f.Return, lessons.ReturnPanel, flights)
	for _, cell := range flights {
		cell.Draw(p.Canvas, p.Theme, p.Progress)
	}
}

func (p *Painter) stack(box canvas.Rect, panel lessons.Panel, flights []motion.Flight) {
	stack, title := p.stackOf(panel)
	v := p.viewOf(stack, box)
	if v.hidden > 0 {
		more := fmt.Sprintf(" · %d more", v.hidden)
		if title.Width()+canvas.Width(more+" below")+titleMargins <= box.W {
			more += " below"
		} else {
			title = title[:1]
		}
		title = title.Add(more, p.Dim)
	}
	p.title(box, panel, title)
	if stack.Depth == 0 {
		p.Put(box.Row(box.H-1).From(2), "empty", p.Dim)
	}
	for i, item := range stack.Items {
		row, style := v.row(i), canvas.Style("")
		if item.Class == engine.ReturnAddress {
			style = p.Dim
		}
		if item.Changed {
			style = p.Changed
			p.Put(row, "*", style)
		}
		// A cell's row is its lane, so the label waits until it has landed.
		lands := func(f motion.Flight) bool { return f.Path[len(f.Path)-1] == motion.Corner(v.slot(i)) }
		if row.H > 0 && !slices.ContainsFunc(flights, lands) {
			p.Put(v.slot(i), v.values[i], style)
			p.Line(row.From(1+v.width), p.meaning(stack.Items, i, row.W-1-v.width))
		}
	}
}

// meaning is what stands beside a cell. The cells of a wide value are
// bracketed, with its label at the top and its value at the bottom.
func (p *Painter) meaning(items []engine.Item, i, width int) canvas.Line {
	item := items[i]
	name := canvas.Text(item.Label, "")
	if item.Type != "" {
		name = canvas.Text(item.Type, p.Accent).Add(" "+item.Label, "")
	}
	switch {
	case item.Class == engine.ReturnAddress && canvas.Width(item.Label)+3 > width:
		return canvas.Text(" « "+item.Brief, p.Dim)
	case item.Class == engine.ReturnAddress:
		return canvas.Text(" « "+item.Label, p.Dim)
	case item.Class == engine.LoopCell:
		return canvas.Text(" ○ "+item.Label, p.Accent)
	case item.Parts == 1 && name.Width()+3 > width:
		return append(canvas.Text(" ", ""), name...)
	case item.Parts == 1:
		return append(canvas.Text("   ", ""), name...)
	}
	return p.bracket(items[i-item.Part:][:item.Parts], item.Part, width)
}

// bracket is what stands beside one cell of a wide value. Its high and low cells are named as fully as width allows.
func (p *Painter) bracket(cells []engine.Item, part, width int) canvas.Line {
	item := cells[0]
	upper := canvas.Text(item.Label, "")
	lower := canvas.Text("= "+p.Radix.show(cells, p.Program.Dialect.Bits(), item.Whole), p.Strong)
	if item.Type != "" {
		upper, lower = canvas.Text(item.Type, p.Accent), lower.Add(" "+item.Label, "")
	}
	high, low := " high ╮ ", " low  ╯ "
	room := width - max(upper.Width(), lower.Width())
	if room < canvas.Width(high) {
		high, low = " hi ╮ ", " lo ╯ "
	}
	if room < canvas.Width(high) {
		high, low = " H╮ ", " L╯ "
	}
	switch part {
	case len(cells) - 1:
		return append(canvas.Text(high, p.Accent), upper...)
	case 0:
		return append(canvas.Text(low, p.Accent), lower...)
	}
	return canvas.Text(strings.Repeat(" ", canvas.Width(high)-2)+"│", p.Accent)
}
