package home

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
)

// From this size on, the course has a column to itself.
const (
	wideWidth, wideHeight = 130, 32
	courseWidth           = 80
)

// Draw implements [screen.Screen].
func (h *home) Draw(area canvas.Rect) {
	const tagline = "  Watch Forth turn text into numbers, and numbers into text"
	h.catchUp()
	row, area := area.Top(1)
	h.Canvas.Line(row, canvas.Text(" forthnum", h.Theme.Accent).Add(tagline, ""))
	switch {
	case area.W >= wideWidth && area.H >= wideHeight:
		left, right := area.Left(courseWidth)
		h.drawAround(left, h.nextBox(left.W), h.courseBox, h.tryBox(left.W))
		h.Canvas.Styled(right, h.aboutBox(right.W, right.H))
	case h.Typing():
		h.Canvas.Styled(area, h.courseBox(area.W, area.H))
	default:
		h.drawAround(area, h.nextBox(area.W), h.courseBox, h.tryBox(area.W))
	}
}

// drawAround gives the middle box whatever height the other two leave.
func (h *home) drawAround(area canvas.Rect, top string, middle func(width, height int) string, bottom string) {
	height := area.H - lipgloss.Height(top) - lipgloss.Height(bottom)
	h.Canvas.Styled(area, layout.Stack(top, middle(area.W, height), bottom))
}

// box is as tall as its body.
func (h *home) box(title string, width int, body string) string {
	height := lipgloss.Height(body) + layout.BoxRows
	return layout.Box{Title: canvas.Text(title, h.Theme.Strong), Width: width, Height: height}.Render(h.Theme, body)
}

// action is a key and its use.
func (h *home) action(b key.Binding, use string) canvas.Line {
	return canvas.Text(keys.Brief(b, "").Help().Key+" ", h.Theme.Accent).Add(use, "")
}

// nextBox lists what there is to do, the most pressing first.
func (h *home) nextBox(width int) string {
	t, k := h.Theme, &h.Keys
	var rows []canvas.Line
	due := h.due()
	if len(due) > 0 {
		first := due[0]
		row := h.action(k.Retry, "try again: ").Add(first.lesson.Pages[first.page].Title, t.Strong)
		rows = append(rows, row.Add(fmt.Sprintf("  skipped in %s", first.lesson.ID), t.Dim))
	}
	next := h.onward()
	row := h.action(k.Resume, next.verb+": ").Add(next.lesson.Title, t.Strong)
	rows = append(rows, row.Add("  "+h.whereOnPath(next.spot), t.Dim))
	return h.box("What to do next", width, layout.Rows(rows))
}

func (h *home) whereOnPath(s spot) string {
	for _, path := range h.paths {
		for i, lesson := range path.Lessons {
			if lesson == s.lesson {
				return fmt.Sprintf("%s, %d of %d", path.Title, i+1, len(path.Lessons))
			}
		}
	}
	return ""
}

func (h *home) tryBox(width int) string {
	t, k := h.Theme, &h.Keys
	cell := func(b key.Binding, use, example string) string {
		return h.action(b, use+" ").Add(example, t.Dim).String()
	}
	compare := fmt.Sprintf("compare %d Forths", len(engine.Dialects()))
	dialect := h.action(k.Dialect, "dialect ").Add(h.dialect.Title(), t.Strong).String()
	table := layout.Table(t,
		[]string{cell(k.Convert, "convert text", "123.45"), cell(k.Compare, compare, ""), cell(k.Bench, "workbench", "")},
		[]string{cell(k.Format, "format a number", "-12345 money"), dialect, ""},
	)
	return h.box("Try your own: just type a number", width, table.String())
}
