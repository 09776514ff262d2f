package practice

import (
	"slices"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// marginWidth is what a wide terminal gives to the strengths and the questions so far.
const marginWidth = 48

func (q *quiz) drawMargin(area canvas.Rect) {
	t, inner := q.Theme, area.W-screen.BoxColumns
	var strengths, answers []string
	for _, s := range q.desk.Learner().Standings(q.desk.Now()) {
		style := t.Dim
		if s.Topic == q.attempt.Topic {
			style = t.Strong
		}
		bar := strengthBar(&q.Display, s.Strength).String()
		strengths = append(strengths, layout.Spread(inner, layout.Text(s.Title, style), bar))
	}
	for _, a := range slices.Backward(q.earlier[max(0, len(q.earlier)-area.H):]) {
		mark := map[practice.Outcome]canvas.Line{
			practice.Right: canvas.Text("✓", t.Good), practice.Helped: canvas.Text("~", t.Warning),
			practice.Missed: canvas.Text("✗", t.Error),
		}[a.outcome]
		answers = append(answers, mark.Add(" "+a.Title, "").String())
		if a.Exercise == nil {
			asked := layout.Text("  "+a.Text[len(a.Text)-1].String(), t.Dim)
			answers = append(answers, layout.Spread(inner, asked, layout.Text(" "+a.Answer, t.Accent)))
		}
	}
	area = q.BoxBlock(area, canvas.Text("Strength", t.Dim), layout.Stack(strengths...))
	if len(answers) > 0 {
		q.BoxBlock(area, canvas.Text("So far, newest first", t.Dim), layout.Stack(answers...))
	}
}
