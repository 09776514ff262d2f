package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/lessons"
)

func taskText(t task, hint bool) string {
	parts := []string{t.Title}
	for _, p := range t.Text {
		if p.Verbatim {
			parts[len(parts)-1] += "\n    " + p.String()
		} else {
			parts = append(parts, wrap(p.Bullet+" "+p.String(), ""))
		}
	}
	if start := t.Exercise.Start; start != "" {
		parts = append(parts, "Start from:\n    "+strings.ReplaceAll(text.VisibleLines(start), "\n", "\n    "))
	}
	parts = append(parts, trialsText(t.Exercise.Examples(), false))
	page := strings.Join(parts, "\n\n") + leftOutText(t.Exercise)
	if hint {
		page += hintsText(t.Exercise, "")
	}
	return page
}

func leftOutText(e *lessons.Exercise) string {
	if e.LeftOut() == "" {
		return ""
	}
	return "\n" + e.LeftOut() + "\n"
}

func trialsText(trials []lessons.Trial, tried bool) string {
	const widest = 60
	cell := func(s string) string { return ansi.Truncate(text.Visible(s), widest, "...") }
	var page strings.Builder
	table := tabwriter.NewWriter(&page, 0, 0, 2, ' ', 0)
	if tried {
		fmt.Fprintln(table, "\tInput\tShould give\tYours gives")
	} else {
		fmt.Fprintln(table, "Input\tShould give")
	}
	for _, t := range trials {
		row := cell(t.Program.Text) + "\t" + cell(t.Want)
		if tried {
			row = map[bool]string{true: "ok", false: "wrong"}[t.Passed] + "\t" + row + "\t" + cell(t.Got)
		}
		fmt.Fprintln(table, row)
	}
	_ = table.Flush() // a Builder cannot fail
	return page.String()
}

func judgementText(j lessons.Judgement) string {
	trials, verdict := j.Trials, ""
	switch failure := j.Failure(); j.Grade {
	case lessons.NotLoaded:
		return wrap("Does not load: "+j.Err.Error(), "") + "\n"
	case lessons.Passed:
		verdict = fmt.Sprintf("Solved: right on all %d inputs.", j.Inputs)
	case lessons.SkipsPoint:
		trials, verdict = trials[:len(trials)-1], wrap(failure.Problem, "")
	case lessons.Failed:
		verdict = "Not yet: " + text.Visible(failure.Program.Text) + "\n" + wrap(failure.Problem, "")
	}
	return trialsText(trials, true) + "\n" + verdict + "\n"
}

func hintsText(e *lessons.Exercise, last string) string {
	page := ""
	for i, hint := range e.Hints {
		page += wrap(fmt.Sprintf("Hint %d: %s", i+1, hint), "") + "\n"
	}
	if last != "" {
		page += "Last hint: " + last + "\n"
	}
	if page == "" {
		return "\nThere is no hint.\n"
	}
	return "\n" + page
}
