package practice

import (
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// drawForRoom draws large letters in the rows that the page can spare, and returns the rest of area.
func (q *quiz) drawForRoom(area canvas.Rect) canvas.Rect {
	packed := strings.ReplaceAll(q.page(min(area.W, screen.ProseWidth), area.H), "\n\n", "\n")
	spare, _ := area.Bottom(lipgloss.Height(packed) + 2)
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
		line := styled(t, p)
		if p.Verbatim {
			line = canvas.Text(p.String(), t.Accent)
			code = append(code, line)
		}
		whole = append(whole, line)
	}
	answer := blockfont.CodeLines(a.Answer, t.Changed)
	switch {
	case a.over() && a.Exercise != nil:
		return [][]canvas.Line{answer}
	case a.over():
		return [][]canvas.Line{slices.Concat(whole, answer), slices.Concat(code, answer), answer}
	case a.Topic == "bug":
		code = blockfont.CodeLines(a.Exercise.Start, t.Accent)
		return [][]canvas.Line{slices.Concat(whole, code), code}
	}
	return [][]canvas.Line{whole, code}
}
