package lesson

import (
	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/prose"
)

// largeQuestion is the page's question in letters for a class. It takes no rows if there is none, or no room.
func (l *lesson) largeQuestion(area canvas.Rect) blockfont.Text {
	const twoLines = 8
	prediction := l.current().Prediction
	if prediction == nil || !l.Present {
		return blockfont.Text{}
	}
	room := area.Inset(1, 0)
	room.H = max(twoLines, area.H/5)
	return blockfont.Fit(l.Canvas, room, prose.Styled(l.Theme, prediction.Question, l.Theme.Strong))
}

// drawBanner draws that question, or its answer once that is revealed.
func (l *lesson) drawBanner(r canvas.Rect) {
	if r.H == 0 {
		return
	}
	line := prose.Styled(l.Theme, l.current().Prediction.Question, l.Theme.Strong)
	if a, answered := l.answers[l.page]; answered {
		line = canvas.Text("Answer: ", l.Theme.Strong).Add(a.Answer, l.Theme.Changed)
	}
	r = r.Inset(1, 0)
	blockfont.Fit(l.Canvas, r, line).Draw(l.Canvas, r)
}
