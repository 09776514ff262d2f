package lesson

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

func (l *lesson) drawExercise(area canvas.Rect) {
	const mostTrials, leastEditor = 6, 3
	a, t, c := l.exercise, l.Theme, l.Canvas
	r := l.rule(area, l.current().Title)
	task := stackBlocks(l.prose(l.current().Text, r.W), 0)
	text, r := r.Top(min(len(task), r.H/3) + 1)
	c.Lines(text, task)
	table, r := r.Top(min(len(a.trials), mostTrials) + 1)
	l.drawTrials(table)
	if l.Present {
		_, r = r.Top(1)
	} else {
		var box canvas.Rect
		box, r = r.Top(2 + max(leastEditor, min(a.editor.LineCount(), r.H/2-2)))
		a.editor.Draw(l.Canvas, l.Theme, c.Box(box, canvas.Text("Your Forth", t.Accent), t.Accent, true).Inset(1, 0))
	}
	c.Lines(r, stackBlocks(l.feedback(r.W, r.H), r.H))
}

func (l *lesson) drawTrials(r canvas.Rect) {
	a, t := l.exercise, l.Theme
	input, want := len("Input"), len("Should give")
	for _, trial := range a.trials {
		input, want = max(input, canvas.Width(trial.Program.Text)), max(want, canvas.Width(trial.Want))
	}
	row := func(at canvas.Rect, mark canvas.Line, cells [3]string, style canvas.Style) {
		l.Canvas.Line(at, mark)
		rest := at.From(2)
		for i, width := range []int{min(input, r.W*3/5) + 2, min(want, r.W/3) + 2, r.W} {
			var cell canvas.Rect
			cell, rest = rest.Left(width)
			l.Canvas.Line(cell, canvas.Text(cells[i], style))
		}
	}
	ran := a.tried != "" && a.loadError == nil
	row(r.Row(0), nil, [3]string{"Input", "Should give", map[bool]string{true: "Yours gives"}[ran]}, t.Dim)
	first := max(0, min(a.failing()-r.H+2, len(a.trials)))
	for i, trial := range a.trials[first:] {
		var mark canvas.Line
		if ran && trial.Passed {
			mark = canvas.Text("✓", t.Good)
		} else if ran {
			mark = canvas.Text("✗", t.Error)
		}
		row(r.Row(i+1), mark, [3]string{trial.Program.Text, trial.Want, trial.Got}, "")
	}
}

// feedback is how the last try went, then the solution or the newest hints that fit.
func (l *lesson) feedback(width, height int) []block {
	a, t := l.exercise, l.Theme
	var blocks []block
	say := func(line canvas.Line) { blocks = append(blocks, block{rows: canvas.Wrap(line, width)}) }
	switch {
	case a.revealed || l.Present:
	case screen.Unfinished(a.loadError) && !strings.HasSuffix(a.tried, ";"):
		say(canvas.Text("The definition goes on. End it with ; and press Enter to check it.", t.Dim))
	case a.loadError != nil:
		say(t.Badge("Does not load", t.Error).Add(a.loadError.Error(), ""))
	case a.solved():
		say(t.Badge("Solved", t.Good).Add("Every input gives the right result. Enter goes on.", t.Strong))
	case a.tried != "" && a.failing() >= 0:
		trial := a.trials[a.failing()]
		say(t.Badge("Not yet", t.Warning).Add(trial.Program.Text, t.Strong).Add("  "+trial.Problem+" Tab steps through it.", ""))
	}
	if a.revealed || a.solved() {
		say(canvas.Text("One solution:", t.Strong))
		for line := range strings.SplitSeq(a.Solution, "\n") {
			blocks = append(blocks, block{canvas.WrapOrKeep(canvas.Text("  "+line, t.Accent), width), true})
		}
		return blocks
	}
	var hints []block
	for i, hint := range a.Hints[:a.hints] {
		hints = append(hints, block{canvas.Wrap(l.hintLine(i, hint), width), i > 0})
	}
	for len(hints) > 1 && len(stackBlocks(slices.Concat(blocks, hints), 0)) > height {
		hints = hints[1:]
	}
	if len(hints) > 0 && len(blocks) > 0 && len(stackBlocks(slices.Concat(blocks, hints), 0)) > height {
		blocks[0].rows = blocks[0].rows[:max(1, min(len(blocks[0].rows), height-len(hints[0].rows)))]
	}
	return append(blocks, hints...)
}

func (l *lesson) hintLine(i int, hint lessons.Paragraph) canvas.Line {
	return append(canvas.Text(fmt.Sprintf("Hint %d of %d: ", i+1, len(l.exercise.Hints)), l.Theme.Changed), l.styled(hint, "")...)
}

func (l *lesson) exerciseHints() []key.Binding {
	k := &l.Keys
	if l.exercise.solved() {
		return []key.Binding{keys.Brief(k.Enter, "next"), keys.Brief(k.Tab, "step through yours"), keys.Brief(k.PageUp, "back"), keys.Brief(k.Leave, "home")}
	}
	return []key.Binding{
		keys.Brief(k.Enter, "check"), keys.Brief(k.Tab, "step"), keys.Brief(k.Hint, "hint"), keys.Brief(k.Solution, "solution"),
		keys.Brief(k.PageDown, "skip"), keys.Brief(k.PageUp, "back"),
	}
}
