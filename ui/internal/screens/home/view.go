package home

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// From this size on, the course has a column to itself.
const (
	wideWidth, wideHeight = 130, 32
	courseWidth           = 80
)

// Draw implements [screen.Screen].
func (h *home) Draw(area canvas.Rect) {
	tagline := canvas.Text("  Watch Forth turn text into numbers, and numbers into text", "")
	if h.Present {
		tagline = canvas.Text("  The projector is on, so nothing is saved. P switches it off.", h.Theme.Warning)
	}
	h.catchUp()
	h.offers = nil
	row, area := area.Top(1)
	h.Canvas.Line(row, append(canvas.Text(" forthnum", h.Theme.Accent), tagline...))
	standings := h.standings()
	title, next := "What to do next", h.nextRows(standings)
	if area.W >= wideWidth && area.H >= wideHeight {
		left, right := area.Left(courseWidth)
		h.drawCourse(h.BoxBlock(left, h.title(title), next))
		h.drawAbout(h.drawAtFoot(right, "Practice: strength by topic", h.topicTable(standings)))
		return
	}
	if h.Typing() {
		h.drawList(area)
		return
	}
	if slices.ContainsFunc(standings, func(s practice.Standing) bool { return s.Tried }) {
		title += ", and your strength by topic"
		next = layout.Stack(next, h.strengthGrid(standings))
	}
	h.drawCourse(h.BoxBlock(area, h.title(title), next))
}

// drawCourse gives the list whatever height the ways to try a number leave.
func (h *home) drawCourse(area canvas.Rect) {
	h.drawList(h.drawAtFoot(area, "Try your own: just type a number", h.waysToTry()))
}

// drawAtFoot boxes a block, and returns the area above it.
func (h *home) drawAtFoot(area canvas.Rect, title, block string) canvas.Rect {
	rest, foot := area.Bottom(lipgloss.Height(block) + screen.BoxRows)
	h.BoxBlock(foot, h.title(title), block)
	return rest
}

func (h *home) title(text string) canvas.Line {
	if text == "" {
		return nil
	}
	return canvas.Text(text, h.Theme.Strong)
}

// action is a key and its use, which can then be clicked.
func (h *home) action(b key.Binding, use string) canvas.Line {
	h.offers = append(h.offers, keys.Brief(b, use))
	return canvas.Text(keys.Brief(b, "").Help().Key+" ", h.Theme.Accent).Add(use, "")
}

// nextRows lists what there is to do. Whatever is due comes before the way on.
func (h *home) nextRows(standings []practice.Standing) string {
	k := &h.Keys
	var rows []canvas.Line
	due := h.due()
	if len(due) > 0 {
		title := due[0].lesson.Pages[due[0].page].Title
		rows = append(rows, h.offer(k.Retry, "try again", title, fmt.Sprintf("%d skipped and due", len(due))))
	}
	next := h.onward()
	goOn := h.offer(k.Resume, next.verb, next.lesson.Title, h.whereOnPath(next.spot))
	topic, found := neediest(standings)
	practise := h.practiceRow(topic, found)
	if topic.Due > 0 {
		return layout.Rows(append(rows, practise, goOn))
	}
	return layout.Rows(append(rows, goOn, practise))
}

// offer is a key, what it opens, and why.
func (h *home) offer(b key.Binding, verb, title, aside string) canvas.Line {
	h.offers = append(h.offers, keys.Brief(b, verb+": "+title))
	return h.action(b, verb+": ").Add(title, h.Theme.Strong).Add("  ("+aside+")", h.Theme.Dim)
}

func (h *home) whereOnPath(s spot) string {
	for _, path := range h.paths {
		for i, lesson := range path.Lessons {
			switch {
			case lesson != s.lesson:
			case len(h.paths) == 1:
				return fmt.Sprintf("lesson %d of %d", i+1, len(path.Lessons))
			default:
				return fmt.Sprintf("%s, %d/%d", path.Title, i+1, len(path.Lessons))
			}
		}
	}
	return ""
}

func (h *home) waysToTry() string {
	t, k := h.Theme, &h.Keys
	cell := func(b key.Binding, use, example string) string {
		return h.action(b, use+" ").Add(example, t.Dim).String()
	}
	compare := cell(k.Compare, fmt.Sprintf("compare %d Forths", len(engine.Dialects())), "")
	dialect := h.action(k.Dialect, "dialect ").Add(h.dialect.Title(), t.Strong).String()
	table := layout.Table(t,
		[]string{cell(k.Convert, "convert text", "123.45"), compare, cell(k.Bench, "workbench", "")},
		[]string{cell(k.Format, "format a number", "-12345 money"), dialect, ""},
	)
	return table.String()
}
