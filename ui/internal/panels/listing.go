package panels

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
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

// listing draws the code of the running word, and in any rows left over, that of its callers.
func (p *Painter) listing(box canvas.Rect) {
	s := p.sheet()
	edge := p.title(box, lessons.ListingPanel, s.title)
	if s.about != nil {
		p.Lines(box.Inset(1, 0), canvas.Wrap(s.about, box.W-2))
	} else if rows, split := p.splitRows(s.code, box.W); split && rows <= box.H && len(s.code.Lines) > box.H {
		p.splitCode(box, s.code)
	} else {
		above, below := p.code(box, s.code, "")
		p.scrollMark(above, box.Row(0), "↑")
		p.scrollMark(below, box.Row(box.H-1), "↓")
	}
	_, spare := box.Top(p.listingRows(box))
	if mark := canvas.Text(s.code.Origin.Mark, p.Dim); mark.Width()+2 < edge.W {
		p.aside(edge, mark)
	} else if spare.H > 0 {
		p.Right(spare, mark.Add(" ", ""))
	}
	p.callers(spare.Inset(0, 1))
}

func (p *Painter) scrollMark(due bool, row canvas.Rect, arrow string) {
	if due {
		p.Put(canvas.Rect{X: row.X + row.W - 1, Y: row.Y, W: 1, H: 1}, arrow, p.Strong)
	}
}

// listingRows is how many rows the whole listing takes in a box.
func (p *Painter) listingRows(box canvas.Rect) int {
	s := p.sheet()
	if s.about != nil {
		return len(canvas.Wrap(s.about, box.W-2))
	}
	if rows, split := p.splitRows(s.code, box.W); split && len(s.code.Lines) > box.H {
		return rows
	}
	return p.codeRows(s.code, box.W)
}

// listingSize is a box in which no line of the listing is folded, unless it is too long for any.
func (p *Painter) listingSize() frame.Size {
	const widest, forProse = frame.MinWidth - frame.NarrowestBox - 3, 44
	s := p.sheet()
	width := s.title.Width() + titleMargins
	for _, line := range s.code.Lines {
		width = max(width, canvas.Width(line)+len(" []"))
	}
	if _, split := p.splitRows(s.code, widest); split {
		width = max(width, 2*longestLine(s.code)+2*len(" []"))
	} else if s.about != nil {
		width = max(width, forProse)
	}
	return frame.Size{W: width, H: p.listingRows(canvas.Rect{W: min(width, widest)})}
}

func longestLine(l engine.Listing) (width int) {
	for _, line := range l.Lines {
		width = max(width, canvas.Width(line))
	}
	return width
}

func (p *Painter) codeRows(l engine.Listing, width int) int {
	rows := 0
	for i := range l.Lines {
		line, _ := p.codeLine(l, i, width, "")
		rows += len(foldCode(line, width))
	}
	return rows
}

// splitRows is the rows that a long listing of short lines, such as machine code, takes in two columns.
// Only one that is pointed at is split.
func (p *Painter) splitRows(l engine.Listing, width int) (rows int, split bool) {
	const long = 10
	split = p.Point == lessons.ListingPanel && len(l.Lines) > long && longestLine(l)+len(" []") <= width/2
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

// callers draws the words that called the running one, nearest first, as far as r has room.
func (p *Painter) callers(r canvas.Rect) {
	for _, l := range p.Listings[min(1, len(p.Listings)):] {
		if r.H < 2 {
			return
		}
		var heading, body canvas.Rect
		heading, r = r.Top(1)
		body, r = r.Top(p.codeRows(l, r.W-1))
		rest := p.Line(heading, canvas.Text(" called from ", p.Dim).Add(l.Name, p.Accent))
		if mark := canvas.Text(l.Origin.Mark+" ", p.Dim); mark.Width() < rest.W {
			p.Right(rest, mark)
		}
		p.code(body.From(1), l, p.Dim)
	}
}
