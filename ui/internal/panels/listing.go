package panels

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// codeLine is one line of a listing with its token in brackets. If they
// would make it too wide, they take the place of the spaces beside the token.
// focus is the column of the token, or of the character being read in it.
func (p *Painter) codeLine(l engine.Listing, i, width int, base canvas.Style) (line canvas.Line, focus int) {
	const reach = 1024 // bytes either side of the token; more cannot be on screen
	code := l.Lines[i]
	if l.Token.Line != i {
		return canvas.Text(" "+strings.ToValidUTF8(code[:min(len(code), reach)], ""), base), 0
	}
	head := " " + strings.ToValidUTF8(code[max(0, l.Token.Start-reach):l.Token.Start], "")
	end := min(l.Token.End, l.Token.Start+reach)
	tail := strings.ToValidUTF8(code[l.Token.End:min(len(code), l.Token.End+reach)], "")
	if over := len(code) + len(" []") - width; over > 0 && over <= len("[]") {
		head, tail = strings.TrimSuffix(head, " "), strings.TrimPrefix(tail, " ")
	}
	line = canvas.Text(head, base)
	focus = line.Width()
	if at := l.Reading; at.Line == i && at.Start >= l.Token.Start && at.End <= end {
		line = line.Add("["+code[l.Token.Start:at.Start], p.Token)
		focus = line.Width()
		line = line.Add(code[at.Start:at.End], p.Reading).Add(code[at.End:end]+"]", p.Token)
	} else {
		line = append(line, canvas.Span{Text: "[" + code[l.Token.Start:end] + "]", Style: p.Token, Solid: true})
	}
	return line.Add(tail, base), focus
}

// foldCode leaves a column for the indent of the rows after the first.
func foldCode(line canvas.Line, width int) []canvas.Line {
	if line.Width() <= width {
		return []canvas.Line{line}
	}
	return canvas.Wrap(line, width-1)
}

// code draws a listing in r, wrapped, and scrolled to keep its token in view.
func (p *Painter) code(r canvas.Rect, l engine.Listing, base canvas.Style) (above, below bool) {
	var rows []canvas.Line
	current := 0
	first, last := max(0, l.Token.Line-r.H), min(len(l.Lines), max(0, l.Token.Line)+r.H+1)
	for i := first; i < last; i++ {
		line, focus := p.codeLine(l, i, r.W, base)
		for n, row := range foldCode(line, r.W) {
			if i == l.Token.Line && focus >= 0 {
				current = len(rows)
			}
			focus -= row.Width() + 1
			if n > 0 {
				row = append(canvas.Text(" ", ""), row...)
			}
			rows = append(rows, row)
		}
	}
	top := max(0, min(current-r.H/2, len(rows)-r.H))
	p.Lines(r, rows[top:])
	return top > 0 || first > 0, top+r.H < len(rows) || last < len(l.Lines)
}

func (p *Painter) signature(name, effect string, style canvas.Style) canvas.Line {
	if effect == "" {
		return canvas.Text(name, style)
	}
	return canvas.Text(name, style).Add("  ( "+effect+" )", p.Dim)
}

// sheet is what the listing panel holds: code, or else a sentence about a word.
type sheet struct {
	title, about canvas.Line
	code         engine.Listing
}

func (p *Painter) sheet() sheet {
	switch {
	case len(p.Listings) > 0:
		l := p.Listings[0]
		if l.Token.Line < 0 {
			return sheet{title: p.signature("["+l.Name+"]", l.Effect, p.Token), code: l}
		}
		return sheet{title: p.signature(l.Name, l.Effect, p.Accent), code: l}
	case len(p.Input.Lines) == 1 && len(p.Input.Lines[0]) <= p.W-4:
		return p.card()
	}
	return sheet{title: canvas.Text("The typed text", p.Strong), code: p.Input}
}

// card is the sheet while the token is on a line that the input row already shows.
func (p *Painter) card() sheet {
	s := sheet{title: p.signature(p.Word.Name, p.Word.Effect, p.Accent), about: canvas.Text(p.Word.Summary, "")}
	switch {
	case p.Index == 0:
		s.title = canvas.Text("Listing", p.Strong)
		s.about = canvas.Text("The code of the running word appears here.", p.Dim)
	case p.Word.Name == "":
		s.title = canvas.Text(p.Source, p.Accent)
		s.about = canvas.Text("Not in the dictionary, so the interpreter tries to read it as a number.", "")
	case p.Word.Summary == "" && len(p.Word.Code) > 0:
		return sheet{title: s.title, code: engine.Listing{Lines: p.Word.Code, Token: engine.Place{Line: -1}}}
	}
	s.code.Origin = p.Word.Origin
	return s
}

func (p *Painter) listing(box canvas.Rect) {
	s := p.sheet()
	inside := p.box(box, lessons.ListingPanel, s.title)
	p.origin(box, s.code.Origin)
	if s.about != nil {
		inside = inside.Inset(1, 0)
		p.Lines(inside, canvas.Wrap(s.about, inside.W))
		return
	}
	if rows, split := p.splitRows(s.code, inside.W); split && rows <= inside.H && len(s.code.Lines) > inside.H {
		p.splitCode(inside, s.code)
		return
	}
	above, below := p.code(inside, s.code, "")
	if above {
		p.Right(box.Row(0).Inset(1, 0), canvas.Text("↑", p.Strong))
	}
	if below {
		p.Right(box.Row(box.H-1).Inset(1, 0), canvas.Text("↓", p.Strong))
	}
}

// splitRows is the rows that a long listing of short lines, such as machine code, takes in two columns.
// Only one that is pointed at is split.
func (p *Painter) splitRows(l engine.Listing, width int) (rows int, split bool) {
	const long = 10
	tooWide := func(line string) bool { return canvas.Width(" []"+line) > width/2 }
	split = p.Point == lessons.ListingPanel && len(l.Lines) > long && !slices.ContainsFunc(l.Lines, tooWide)
	return (len(l.Lines) + 1) / 2, split
}

func (p *Painter) splitCode(r canvas.Rect, l engine.Listing) {
	left, right := r.Left(r.W / 2)
	p.Fill(canvas.Rect{X: right.X, Y: r.Y, W: 1, H: r.H}, "│", p.Dim)
	for i := range l.Lines {
		line, _ := p.codeLine(l, i, left.W, "")
		if i < r.H {
			p.Line(left.Row(i), line)
		} else {
			p.Line(right.Row(i-r.H).From(1), line.Slice(1, line.Width()))
		}
	}
}

// origin says on the lower edge of the listing panel whose code it shows.
func (p *Painter) origin(box canvas.Rect, o engine.Origin) {
	if o.Mark != "" {
		p.Caption(box.Row(box.H-1), canvas.Text(o.Mark, p.Dim))
	}
}

func (p *Painter) callers(box canvas.Rect) {
	inside := p.box(box, "", canvas.Text("Called from", p.Strong))
	if len(p.Listings) == 0 {
		return
	}
	// The nearest caller gets the most room; the others show their current line.
	callers := p.Listings[1:]
	callers = callers[:min(len(callers), max(1, inside.H/3))]
	for i, l := range callers {
		var heading, body canvas.Rect
		heading, inside = inside.Top(1)
		body, inside = inside.Top(max(1, min(len(l.Lines), inside.H-2*(len(callers)-1-i))))
		if body.H > 0 {
			p.Line(heading.From(1), p.callerHeading(l, heading.W-1))
			p.code(body.From(2), l, p.Dim)
		}
	}
	if len(p.Calls) == 1+len(callers) {
		p.Put(inside.From(1), "the typed line", p.Dim)
	}
}

// callerHeading gives up the stack effect if there is no room for that and the origin too.
func (p *Painter) callerHeading(l engine.Listing, width int) canvas.Line {
	heading := p.signature(l.Name, l.Effect, p.Accent)
	if l.Origin.Mark == "" {
		return heading
	}
	mark := "  " + l.Origin.Mark
	if heading.Width()+len(mark) > width {
		heading = canvas.Text(l.Name, p.Accent)
	}
	return heading.Add(mark, p.Dim)
}

// InputRow draws the current line of the typed text, or with several rows as much of the text as fits.
func (p *Painter) InputRow(r canvas.Rect, style canvas.Style) {
	if p.Point == lessons.InputPanel {
		r = p.Put(r, "▶", p.Changed)
	}
	if r.H > 1 {
		p.code(r, p.Input, style)
		return
	}
	r = p.Right(r, p.inputAside(r.W))
	line, focus := p.codeLine(p.Input, max(0, p.Input.Token.Line), r.W, style)
	p.Line(r, line.Window(r.W, focus))
}

// inputAside says where in the typed text the machine is.
func (p *Painter) inputAside(width int) canvas.Line {
	l := p.Input
	var aside []string
	if l.Reading.Line >= 0 {
		aside = append(aside, fmt.Sprintf(`reading "%s"`, l.Lines[l.Reading.Line][l.Reading.Start:l.Reading.End]))
	}
	at := max(0, l.Token.Line)
	if l.Where != "" {
		// A long path loses its start, so that the code keeps its room.
		where := canvas.Text(l.Where, "")
		aside = append(aside, where.Window(width/3, where.Width()).String())
	} else if len(l.Lines) > 1 {
		aside = append(aside, fmt.Sprintf("line %d", l.FirstLine+at))
	}
	if len(aside) == 0 {
		return nil
	}
	return canvas.Text("  "+strings.Join(aside, ", ")+" ", p.Dim)
}
