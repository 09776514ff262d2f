package home

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
)

// titleWidth is the column for a row's mark and title.
const titleWidth = 46

func (h *home) courseBox(area canvas.Rect) string {
	t := h.Theme
	saved := h.learner().Progress
	total := fmt.Sprintf(": %d of %d done, %d read",
		saved.Count(h.order, progress.Done), len(h.order), saved.Count(h.order, progress.Read))
	box := layout.Box{Title: canvas.Text("The course", t.Strong).Add(total, ""), Width: area.W, Height: area.H}
	area = area.Inset(layout.BoxColumns/2, layout.BoxRows/2)
	width := area.W

	var body []string
	if h.Typing() {
		box.Focused = true
		body = append(body, h.searchRow(width))
	}
	if len(h.list.entries) == 0 {
		return box.Render(t, layout.Stack(h.searchRow(width), h.nothingFound(width)))
	}
	_, area = area.Top(len(body))
	rows, above, below := h.list.window(area, func(i int) []string { return h.entryRows(i, width) })
	switch {
	case above && below:
		box.Footer = canvas.Text("↑ ↓ more", t.Dim)
	case above:
		box.Footer = canvas.Text("↑ more", t.Dim)
	case below:
		box.Footer = canvas.Text("↓ more", t.Dim)
	}
	return box.Render(t, layout.Stack(append(body, rows...)...))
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
	e := h.list.entries[index]
	var rows []string
	if e.path != nil {
		if index > 0 {
			rows = append(rows, "")
		}
		rows = append(rows, h.pathHeading(*e.path, width)...)
	}
	if e.group != "" && (index == 0 || h.list.entries[index-1].group != e.group) {
		rows = append(rows, layout.Text("  "+e.group, h.Theme.Strong))
	}
	chosen := index == h.list.chosen
	if e.lesson == nil {
		return append(rows, h.wordRow(e.word, chosen))
	}
	return append(rows, h.lessonRow(e.lesson, chosen, width))
}

func (h *home) pathHeading(path lessons.Path, width int) []string {
	t := h.Theme
	saved := h.learner().Progress
	done, read := saved.Count(path.Lessons, progress.Done), saved.Count(path.Lessons, progress.Read)
	length := fmt.Sprintf("  %d lessons", len(path.Lessons))
	if len(path.Lessons) == 1 {
		length = "  1 lesson"
	}
	if path.Minutes > 0 {
		length += fmt.Sprintf(", about %d minutes", path.Minutes)
	}
	title := canvas.Text(path.Title, t.Accent).Add(length, "")
	meter := h.bar(done, read, len(path.Lessons), 12).Add(fmt.Sprintf(" %d done, %d read", done, read), "")
	rows := []string{layout.Spread(width, title.String(), " "+meter.String())}
	if path.Goal == "" {
		return rows
	}
	return append(rows, layout.Text(path.Goal+".", ""))
}

// bar fills width with three kinds of line, for the whole, the partial and the rest of total.
// The partial includes the whole.
func (h *home) bar(whole, partial, total, width int) canvas.Line {
	cells := func(count int) int {
		if count == 0 {
			return 0
		}
		return max(1, count*width/total)
	}
	t, rest := h.Theme, "·"
	if h.Canvas.ASCII() {
		rest = "." // the plain form of · is that of ─
	}
	return canvas.Text(strings.Repeat("━", cells(whole)), t.Accent).
		Add(strings.Repeat("─", cells(partial)-cells(whole)), t.Changed).
		Add(strings.Repeat(rest, width-cells(partial)), t.Dim)
}

func (h *home) rowTitle(title string, chosen bool) canvas.Line {
	if chosen {
		return canvas.Text("› "+title+" ", h.Theme.Token)
	}
	return canvas.Text("  "+title+" ", "")
}

func (h *home) lessonRow(lesson *lessons.Lesson, chosen bool, width int) string {
	// A lesson's number is left out: it does not follow the order of the paths.
	title := h.rowTitle(lesson.Title, chosen)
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

func (h *home) wordRow(word engine.Word, chosen bool) string {
	const nameWidth = 16
	name := h.rowTitle("   "+word.Name, chosen)
	gap := strings.Repeat(" ", max(0, nameWidth-name.Width()))
	return name.Add(gap+"( "+word.Effect+" )  ", "").Add(word.Summary, h.Theme.Dim).String()
}
