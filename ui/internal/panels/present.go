package panels

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Projection draws a step for a room: the stage and its dials, then the code,
// the data stack, and whatever else this step is about.
func (p *Painter) Projection(area canvas.Rect) {
	if p.Board != nil {
		p.projectOverview(area)
		return
	}
	const stackRows = 2
	area, stacks := area.Inset(1, 0).Bottom(stackRows)
	p.Lines(stacks, p.stackRows(area.W))
	switch {
	case p.Point == lessons.MemoryPanel:
		p.projectMemory(area)
	case p.Point == lessons.ListingPanel && len(p.sheet().code.Lines) > 1:
		p.projectListing(area)
	default:
		area, code := area.Bottom(p.codeHeight(area))
		p.projectCode(code)
		p.show(area)
	}
}

// ProjectedWorking draws the working in the place of the stage, above the board or the code and the stacks.
func (p *Painter) ProjectedWorking(area canvas.Rect) {
	const tallest, stackRows = 2 * workingRows, 2
	box, below := area.Top(max(workingRows, min(tallest, area.H-leastBoard)))
	p.working(box, false)
	if p.Board != nil {
		p.WrittenRows(below)
		return
	}
	code, stacks := below.Inset(1, 0).Bottom(stackRows)
	code, _ = code.Top(p.codeHeight(area))
	p.projectCode(code)
	p.Lines(stacks, p.stackRows(stacks.W))
}

// show draws the stage beside its dials. Until there is a conversion to see, the typed line is on it.
func (p *Painter) show(area canvas.Rect) {
	stage, pair := p.besideDials(area), p.banners()
	idle := pair[0].empty() && pair[1].empty()
	toVoteOn := p.Index == 0 || p.Point == lessons.InputPanel && p.Summary == nil && p.Err == nil
	if (idle || toVoteOn) && p.typedLine(stage) {
		return
	}
	p.stage(stage, p.bothPlacards)
}

// typedLine draws the typed text in large letters, and reports whether it fitted.
func (p *Painter) typedLine(area canvas.Rect) bool {
	var lines []canvas.Line
	for i := range p.Input.Lines {
		line, _ := p.inkedCode(p.Input, i)
		for n := range line {
			line[n].Solid = true
		}
		lines = append(lines, line)
	}
	head, body := area.Top(1)
	large := Enlarge(p.Canvas, body, lines...)
	if large.Rows() == 0 {
		return false
	}
	p.Put(head, "The line", p.Accent)
	_, body = body.Top(min(1, body.H-large.Rows()))
	large.Draw(p.Canvas, body)
	return true
}

// inkedCode is a line of code without its indent, in styles that suit large letters. focus is the token's column.
func (p *Painter) inkedCode(l engine.Listing, i int) (line canvas.Line, focus int) {
	inked := *p
	inked.Token, inked.Reading = p.Changed, p.Changed
	return inked.trimmedCode(l, i)
}

func (p *Painter) trimmedCode(l engine.Listing, i int) (line canvas.Line, focus int) {
	line, focus = p.codeLine(l, i, roomy, p.Strong)
	trimmed := strings.TrimLeft(line[0].Text, " ")
	focus -= len(line[0].Text) - len(trimmed)
	line[0].Text = trimmed
	return line, focus
}

// projectMemory puts the panel in the place of one banner, and the text in hand keeps the other.
func (p *Painter) projectMemory(area canvas.Rect) {
	const panelRows = 6
	upper, lower := area.Bottom(max(panelRows, min(area.H/2, panelRows+2)))
	p.memory(lower)
	p.stage(p.besideDials(upper), p.textPlacard)
}

// projectListing puts the whole listing in the place of its one line, and of a stage that it leaves no room for.
func (p *Painter) projectListing(area canvas.Rect) {
	const smallStage = 8
	above, box := area.Bottom(p.rows(lessons.ListingPanel, area.W))
	p.listing(box)
	if above.H < smallStage {
		p.Lines(above, append(p.bannerRows(), p.gauges(p.Dials)))
		return
	}
	if rows := p.codeHeight(above); rows > 1 {
		var code canvas.Rect
		above, code = above.Bottom(rows)
		p.projectCode(code)
	}
	p.show(above)
}

// codeHeight depends only on the size, so that the stage does not move between steps.
func (p *Painter) codeHeight(area canvas.Rect) int {
	size, _ := p.codeSize(area.W)
	if area.H < usualStage+1+size.rows() {
		return 1
	}
	return 1 + size.rows()
}

// codeSize is the largest that shows a token with its neighbours, and how many characters fit at it.
func (p *Painter) codeSize(width int) (size fontSize, columns int) {
	const tallest, context = 5, 32
	size, _ = fitFont(canvas.Rect{W: width, H: tallest}, context, p.ASCII())
	return size, width / size.advance()
}

// projectCode draws the running line of code with its mark of origin, and again in large letters if r has the rows.
func (p *Painter) projectCode(r canvas.Rect) {
	if len(p.Listings) == 0 || len(p.Listings[0].Lines) == 0 {
		return
	}
	l := p.Listings[0]
	row, body := r.Top(1)
	if l.Origin.Mark != "" {
		row = p.Right(row, canvas.Text("  "+l.Origin.Mark, p.Dim))
	}
	line, focus := p.trimmedCode(l, max(0, l.Token.Line))
	p.Line(row, p.namedRow(l.Name, lessons.ListingPanel, line, row.W, focus))
	size, columns := p.codeSize(r.W)
	line, focus = p.inkedCode(l, max(0, l.Token.Line))
	if line = line.Window(columns, focus); !unlettered(line) {
		size.write(p.Canvas, body, line)
	}
}

func (p *Painter) namedRow(name string, panel lessons.Panel, line canvas.Line, width, focus int) canvas.Line {
	const nameWidth = 8
	head := canvas.Text(name+strings.Repeat(" ", max(1, nameWidth-canvas.Width(name))), p.Accent)
	if panel == p.Point {
		head = append(canvas.Text("▶ ", p.Changed), head...)
	}
	return append(head, line.Window(width-head.Width(), focus)...)
}

// stackRows is the data stack, and then the return stack if that is the subject, or else the output.
func (p *Painter) stackRows(width int) []canvas.Line {
	row := func(name string, panel lessons.Panel, line canvas.Line) canvas.Line {
		return p.namedRow(name, panel, line, width, line.Width())
	}
	rows := []canvas.Line{row("Stack", lessons.DataPanel, p.inRow(p.Data))}
	switch {
	case p.aboutReturnStack():
		rows = append(rows, row("Return", lessons.ReturnPanel, p.inRow(p.Return)))
	case len(p.Output) > 0 && p.Summary == nil:
		rows = append(rows, row("Output", lessons.OutputPanel, canvas.Text(p.Output[len(p.Output)-1], p.Strong)))
	}
	return rows
}

// aboutReturnStack reports whether the page points at it, or the step puts a value on it or speaks of it.
func (p *Painter) aboutReturnStack() bool {
	top := p.Return.Items[max(0, len(p.Return.Items)-1):]
	parked := len(top) > 0 && top[0].Changed && top[0].Class != engine.ReturnAddress
	return p.Point == lessons.ReturnPanel || parked || strings.Contains(p.State.Note(), "return stack")
}
