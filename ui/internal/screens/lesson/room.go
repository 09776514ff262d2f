package lesson

import (
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// drawForRoom draws the page's question in large letters at the foot of area, or its answer once that is
// revealed. It returns the rest of area, which is the same for both, and all of it if there is no room.
func (l *lesson) drawForRoom(area canvas.Rect) canvas.Rect {
	const usualMachine, tallMachine, twoLines = 12, 16, 8
	prediction := l.current().Prediction
	if prediction == nil {
		return area
	}
	leastMachine := usualMachine
	if l.current().Point == lessons.ListingPanel {
		leastMachine = tallMachine
	}
	room := area.Inset(1, 0)
	room.H = min(area.H-leastMachine, max(twoLines, area.H/3))
	large := panels.Enlarge(l.Canvas, room, styled(l.Theme, prediction.Question, l.Theme.Strong))
	rest, foot := area.Bottom(large.Rows())
	foot = foot.Inset(1, 0)
	if a, answered := l.answers[l.page]; answered {
		large = panels.Enlarge(l.Canvas, foot, canvas.Text("Answer: ", l.Theme.Strong).Add(a.Answer, l.Theme.Changed))
	}
	large.Draw(l.Canvas, foot)
	return rest
}

// drawSolutionForRoom draws a revealed solution in large letters, in what an exercise leaves of area.
func (l *lesson) drawSolutionForRoom(area canvas.Rect, used int) {
	if !l.Present || !l.exercise.revealed {
		return
	}
	lines := panels.CodeLines(l.exercise.Solution, l.Theme.Accent)
	_, area = area.Inset(1, 0).Top(used + 1)
	panels.Enlarge(l.Canvas, area, lines...).Draw(l.Canvas, area)
}
