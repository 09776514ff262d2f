package practice

import (
	"slices"

	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// drawHeadline draws large letters in the rows that the question can spare, and returns the rest of area.
func (q *quiz) drawHeadline(area canvas.Rect) canvas.Rect {
	spare, _ := area.Bottom(q.packedHeight(min(area.W, screen.ProseWidth)) + 2)
	for _, lines := range q.headlines() {
		if large := blockfont.Fit(q.Canvas, spare, lines...); large.Rows() > 0 {
			large.Draw(q.Canvas, spare)
			_, area = area.Top(large.Rows() + 1)
			break
		}
	}
	return area
}

// headlines are the choices of what to enlarge, the fullest first: the question or its code, and any answer.
func (q *quiz) headlines() [][]canvas.Line {
	a, t := q.attempt, q.Theme
	var whole, code []canvas.Line
	for _, p := range a.Text {
		line := prose.Styled(t, p, "")
		if p.Verbatim {
			line = canvas.Text(p.String(), t.Accent)
			code = append(code, line)
		}
		whole = append(whole, line)
	}
	if answer := blockfont.CodeLines(a.Answer, t.Changed); a.over() {
		return [][]canvas.Line{slices.Concat(whole, answer), slices.Concat(code, answer), answer}
	}
	return [][]canvas.Line{whole, code}
}
