package home

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
)

// titleWidth is the column for a row's mark and title.
const titleWidth = 46

func (h *home) drawList(area canvas.Rect) {
	t := h.Theme
	saved := h.learner().Progress
	total := fmt.Sprintf(": %d of %d done, %d read",
		saved.Count(h.order, progress.Done), len(h.order), saved.Count(h.order, progress.Read))
	title := canvas.Text("The course", t.Strong).Add(total, "")
	inside := h.Box(area, title)
	if h.Typing() {
		h.Canvas.Styled(h.FocusedBox(area, title), h.searchRow(inside.W))
		_, inside = inside.Top(1)
	}
	if len(h.entries) == 0 {
		h.Canvas.Styled(inside, h.nothingFound(inside.W))
	}
	h.Footer(area, h.list.Draw(&h.Display, inside, func(i int) []string { return h.entryRows(i, inside.W) }))
}

func (h *home) searchRow(width int) string {
	t := h.Theme
	label := "Search " + h.dialect.Title() + ": "
	return layout.Text(label, t.Accent) + h.query.Line(t, width-len(label), "a title, or any Forth word").String()
}

// nothingFound passes on the dictionary's advice, which knows of near names and other dialects.
func (h *home) nothingFound(width int) string {
	rows := layout.Text("No lesson matches, and no word.", h.Theme.Dim)
	_, err := h.dictionary.Lookup(h.term())
	if err == nil {
		return rows
	}
	return layout.Stack(rows, layout.Wrap(h.Theme.Advice(err.Error()), width))
}

// entryRows is one entry of the list, under the headings that begin with it.
func (h *home) entryRows(index, width int) []string {
	e := h.entries[index]
	var rows []string
	if e.path != nil {
		if index > 0 {
			rows = append(rows, "")
		}
		rows = append(rows, h.pathHeading(*e.path, width)...)
	}
	if e.group != "" && (index == 0 || h.entries[index-1].group != e.group) {
		rows = append(rows, layout.Text("  "+e.group, h.Theme.Strong))
	}
	if e.lesson == nil {
		return append(rows, h.wordRow(e.word, index))
	}
	return append(rows, h.lessonRow(e.lesson, index, width))
}

func (h *home) pathHeading(path lessons.Path, width int) []string {
	t := h.Theme
	saved := h.learner().Progress
	done, read := saved.Count(path.Lessons, progress.Done), saved.Count(path.Lessons, progress.Read)
	length := "  " + text.Count(len(path.Lessons), "lesson")
	if path.Minutes > 0 {
		length += fmt.Sprintf(", about %d minutes", path.Minutes)
	}
	title := canvas.Text(path.Title, t.Accent).Add(length, "")
	bar := layout.Bar(h.Canvas, t, layout.Progress{Whole: done, Partial: read, Total: len(path.Lessons)}, 12)
	meter := bar.Add(fmt.Sprintf(" %d done, %d read", done, read), "")
	rows := []string{layout.Spread(width, title.String(), " "+meter.String())}
	if path.Goal == "" {
		return rows
	}
	return append(rows, layout.Text(path.Goal+".", ""))
}

func (h *home) lessonRow(lesson *lessons.Lesson, index int, width int) string {
	// A lesson's number is left out: it does not follow the order of the paths.
	title := h.list.Row(h.Theme, index, lesson.Title)
	standing := h.learner().Progress.Lessons[lesson.Key()].Standing(lesson)
	row := layout.Fit(title.String(), titleWidth-1) + " "
	if standing.Stage > progress.Unopened {
		return row + h.status(standing).String()
	}
	return row + layout.Text(asManyAsFit(lesson.Words, width-titleWidth), h.Theme.Dim)
}

func (h *home) status(s progress.Standing) canvas.Line {
	t := h.Theme
	line := canvas.Text(fmt.Sprintf("  %-5s", s.Stage), t.Changed)
	if s.Stage == progress.Done {
		line = canvas.Text("✓ done ", t.Accent)
	}
	switch {
	case s.Lapsed == 1:
		return line.Add(" 1 no longer passes", t.Changed)
	case s.Lapsed > 1:
		return line.Add(fmt.Sprintf(" %d no longer pass", s.Lapsed), t.Changed)
	}
	if !s.Unfinished() {
		return line
	}
	return line.Add(fmt.Sprintf(" %d/%d tasks", s.TasksDone(), s.Tasks()), "")
}

// asManyAsFit joins whole words only, since part of a Forth name may be another name.
func asManyAsFit(words []string, width int) string {
	for len(words) > 0 && canvas.Width(strings.Join(words, " ")) > width {
		words = words[:len(words)-1]
	}
	return strings.Join(words, " ")
}

func (h *home) wordRow(word engine.Word, index int) string {
	const nameWidth = 16
	name := h.list.Row(h.Theme, index, "   "+word.Name)
	gap := strings.Repeat(" ", max(0, nameWidth-name.Width()))
	return name.Add(gap+"( "+word.Effect+" )  ", "").Add(word.Summary, h.Theme.Dim).String()
}
