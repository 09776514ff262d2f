package lesson

import (
	"github.com/forthnum/forthnum/ui/internal/blockfont"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// largeQuestion is the page's question in letters for a room. It takes no rows if there is none, or no room.
func (l *lesson) largeQuestion(area canvas.Rect) blockfont.Text {
	const twoLines = 8
	prediction := l.current().Prediction
	if prediction == nil || !l.Present {
		return blockfont.Text{}
	}
	room := area.Inset(1, 0)
	room.H = max(twoLines, area.H/5)
	return blockfont.Fit(l.Canvas, room, styled(l.Theme, prediction.Question, l.Theme.Strong))
}

// drawBanner draws that question, or its answer once that is revealed.
func (l *lesson) drawBanner(r canvas.Rect) {
	if r.H == 0 {
		return
	}
	line := styled(l.Theme, l.current().Prediction.Question, l.Theme.Strong)
	if a, answered := l.answers[l.page]; answered {
		line = canvas.Text("Answer: ", l.Theme.Strong).Add(a.Answer, l.Theme.Changed)
	}
	r = r.Inset(1, 0)
	blockfont.Fit(l.Canvas, r, line).Draw(l.Canvas, r)
}

// codeForRoom is the code that a room is shown with an exercise: what it is to repair, and then the solution.
func (l *lesson) codeForRoom() string {
	if l.exercise.revealed {
		return l.exercise.Solution
	}
	return l.exercise.Start
}

// drawCodeForRoom draws that code in large letters, in what an exercise leaves of area.
func (l *lesson) drawCodeForRoom(area canvas.Rect, used int) {
	if l.Present {
		_, area = area.Inset(1, 0).Top(used + 1)
		blockfont.Fit(l.Canvas, area, blockfont.CodeLines(l.codeForRoom(), l.Theme.Accent)...).Draw(l.Canvas, area)
	}
}
