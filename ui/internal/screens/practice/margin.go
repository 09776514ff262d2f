package practice

import (
	"slices"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
)

// marginWidth is what a wide terminal gives to the strengths and the questions so far.
const marginWidth = 48

func (q *quiz) drawMargin(area canvas.Rect) {
	t, inner := q.Theme, area.W-layout.BoxColumns
	var strengths, answers []string
	for _, s := range q.desk.Learner().Standings(q.desk.Now()) {
		style := t.Dim
		if s.Topic == q.attempt.Topic {
			style = t.Strong
		}
		bar := strengthBar(t, s.Strength).String()
		strengths = append(strengths, layout.Spread(inner, layout.Text(s.Title, style), bar))
	}
	for _, a := range slices.Backward(q.earlier[max(0, len(q.earlier)-area.H):]) {
		mark := tick(t, a.outcome == practice.Right)
		if a.outcome == practice.Helped {
			mark = canvas.Text("~", t.Warning)
		}
		answers = append(answers, mark.Add(" "+a.Title, "").String())
		if a.Exercise == nil {
			asked := layout.Text("  "+a.Text[len(a.Text)-1].String(), t.Dim)
			answers = append(answers, layout.Spread(inner, asked, layout.Text(" "+a.Answer, t.Accent)))
		}
	}
	area = q.drawBox(area, "Strength", strengths)
	if len(answers) > 0 {
		q.drawBox(area, "So far, newest first", answers)
	}
}

// drawBox frames as many rows as fit at the top of an area, and gives the rest of it.
func (q *quiz) drawBox(area canvas.Rect, title string, rows []string) canvas.Rect {
	top, rest := area.Top(min(area.H, len(rows)+layout.BoxRows))
	box := layout.Box{Title: canvas.Text(title, q.Theme.Dim), Width: top.W, Height: top.H}
	q.Canvas.Styled(top, box.Render(q.Theme, layout.Stack(rows...)))
	return rest
}
