package home

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// drawAbout previews the chosen entry.
func (h *home) drawAbout(area canvas.Rect) {
	width := area.W - screen.BoxColumns
	var title, body string
	switch chosen, found := h.choice(); {
	case !found:
	case chosen.lesson == nil:
		title, body = chosen.word.Name, h.aboutWord(chosen.word, width)
	default:
		title, body = chosen.lesson.Title, h.aboutLesson(chosen.lesson, width)
	}
	h.Canvas.Styled(h.Box(area, h.title(title)), body)
}

func (h *home) aboutWord(word engine.Word, width int) string {
	effect := canvas.Text("( "+word.Effect+" )", h.Theme.Strong).Add("  "+word.Kind, h.Theme.Dim)
	rows := []string{layout.Wrap(effect, width), "", layout.Wrap(canvas.Text(word.Summary, ""), width), ""}
	for _, code := range word.Code {
		rows = append(rows, layout.Text(code, ""))
	}
	return layout.Stack(rows...)
}

// aboutLesson lists the pages, with how the task on each has gone, and then shows how the lesson opens.
func (h *home) aboutLesson(lesson *lessons.Lesson, width int) string {
	t := h.Theme
	saved := h.learner().Progress.Lessons[lesson.Key()]
	var rows []string
	if len(lesson.Words) > 0 {
		words := canvas.Text("Teaches ", t.Dim).Add(strings.Join(lesson.Words, " "), t.Accent)
		rows = append(rows, layout.Wrap(words, width), "")
	}
	for i, page := range lesson.Pages {
		mark := "  "
		if saved.Page > 0 && i == saved.Place(lesson) {
			mark = "› "
		}
		var result canvas.Line
		if page.Prediction != nil {
			result = h.predictionResult(saved.Predictions[progress.PredictionKey(lesson, i)])
		}
		if page.Exercise != nil {
			result = h.exerciseResult(saved.Answers[page.Exercise.Name], page.Exercise)
		}
		rows = append(rows, layout.Spread(width, layout.Text(mark+page.Title+" ", ""), result.String()))
	}
	if opening := lesson.Pages[0].Text; len(opening) > 0 {
		rows = append(rows, "", layout.Wrap(prose.Styled(t, opening[0], ""), width))
	}
	return layout.Stack(rows...)
}

func (h *home) predictionResult(p progress.Prediction) canvas.Line {
	switch t := h.Theme; {
	case p.RightFirst:
		return canvas.Text("✓ right", t.Accent)
	case p.Right:
		return canvas.Text("✓ right later", t.Accent)
	case p.Given != "":
		return canvas.Text("✗ missed", t.Changed)
	case p.Skipped:
		return canvas.Text("skipped", t.Changed)
	default:
		return canvas.Text("prediction", t.Dim)
	}
}

func (h *home) exerciseResult(a progress.Answer, e *lessons.Exercise) canvas.Line {
	switch t := h.Theme; {
	case a.Lapsed(e):
		return canvas.Text("✗ no longer passes", t.Changed)
	case a.Solved && !a.Unaided && (a.SolutionSeen || a.Hints > 0):
		return canvas.Text("✓ solved with help", t.Accent)
	case a.Solved:
		return canvas.Text("✓ solved", t.Accent)
	case a.Skips > 0:
		return canvas.Text("skipped", t.Changed)
	case a.Code != "":
		return canvas.Text("begun", t.Changed)
	default:
		return canvas.Text("exercise", t.Dim)
	}
}
