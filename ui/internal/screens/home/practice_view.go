package home

import (
	"fmt"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
)

// practiceRow offers the topic that most needs practice.
func (h *home) practiceRow(topic practice.Standing, found bool) canvas.Line {
	t, k := h.Theme, &h.Keys
	if !found {
		return h.action(k.Practise, "practise").Add("  (endless questions, with fresh numbers)", t.Dim)
	}
	reason := "your weakest topic"
	switch {
	case topic.Due > 0:
		reason = fmt.Sprintf("%d missed and due again", topic.Due)
	case !topic.Tried:
		reason = "not practised yet"
	}
	return h.offer(k.Weakest, "practise", topic.Title, reason)
}

func (h *home) strengthBar(s practice.Standing, width int) string {
	progress := layout.Progress{Whole: s.Strength, Total: practice.FullStrength}
	return layout.Bar(h.Canvas, h.Theme, progress, width).String()
}

// strengthGrid is every topic by its short name, in two rows.
func (h *home) strengthGrid(standings []practice.Standing) string {
	const barWidth = 8
	rows := make([][]string, 2)
	for i, s := range standings {
		style := canvas.Style("")
		if !s.Tried {
			style = h.Theme.Dim
		}
		row := i * len(rows) / len(standings)
		rows[row] = append(rows[row], layout.Text(fmt.Sprintf("%-8s", s.Topic), style)+h.strengthBar(s, barWidth))
	}
	return layout.Table(h.Theme, rows...).String()
}

// topicTable gives each topic a row.
func (h *home) topicTable(standings []practice.Standing) string {
	t := h.Theme
	var rows [][]string
	for _, s := range standings {
		var note canvas.Line
		switch {
		case s.Due > 0:
			note = canvas.Text(fmt.Sprintf("%d due", s.Due), t.Changed)
		case s.Tried:
			note = canvas.Text(fmt.Sprintf("%d/%d", s.Strength, practice.FullStrength), "")
		case s.Taught:
			note = canvas.Text("ready", t.Accent)
		default:
			note = canvas.Text("later", t.Dim)
		}
		rows = append(rows, []string{layout.Text(s.Title, ""), h.strengthBar(s, practice.FullStrength), note.String()})
	}
	return layout.Table(t, rows...).String()
}
