package panels

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// input draws the current line of the typed text, or with several rows as much of the text as fits.
func (p *Painter) input(r canvas.Rect) {
	if p.Point == lessons.InputPanel {
		r = p.Put(r, "▶", p.Changed)
	}
	if r.H > 1 {
		p.code(r, p.Input, p.Strong)
		return
	}
	r = p.Right(r, p.inputPlace(r.W))
	line, focus := p.codeLine(p.Input, max(0, p.Input.Token.Line), r.W, p.Strong)
	p.Line(r, line.Window(r.W, focus))
}

// inputRows is what the whole of the typed text takes, beside a pointer.
func (p *Painter) inputRows(width int) int { return max(1, p.codeRows(p.Input, width-1)) }

// inputPlace says which line of a longer text the machine is on.
func (p *Painter) inputPlace(width int) canvas.Line {
	l := p.Input
	switch {
	case l.Where != "":
		// A long path loses its start, so that the code keeps its room.
		where := canvas.Text(l.Where, p.Dim)
		return spaced(where.Window(width/3, where.Width()))
	case len(l.Lines) > 1:
		return canvas.Text(fmt.Sprintf("  line %d ", l.FirstLine+max(0, l.Token.Line)), p.Dim)
	}
	return nil
}

// picture draws on one line the word whose code says what to hold.
func (p *Painter) picture(r canvas.Rect) {
	if p.Picture.Name == "" || r.H == 0 {
		return
	}
	r = p.Put(r, " : "+p.Picture.Name, p.Accent)
	line, focus := p.codeLine(onOneLine(p.Picture), 0, r.W, "")
	p.Line(r, line.Window(r.W, focus))
}

func onOneLine(l engine.Listing) engine.Listing {
	joined := engine.Listing{Token: engine.Place{Line: -1}, Reading: engine.Place{Line: -1}}
	var code strings.Builder
	for i, line := range l.Lines {
		trimmed := strings.TrimLeft(line, " ")
		if shift := code.Len() - (len(line) - len(trimmed)); i == l.Token.Line {
			joined.Token = engine.Place{Start: l.Token.Start + shift, End: l.Token.End + shift}
		}
		code.WriteString(trimmed + " ")
	}
	joined.Lines = []string{strings.TrimSuffix(code.String(), " ")}
	return joined
}
