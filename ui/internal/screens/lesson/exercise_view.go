package lesson

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// taskRows is the most of r that the statement of an exercise may take.
func taskRows(r canvas.Rect) int { return r.H / 3 }

func (l *lesson) drawExercise(area canvas.Rect) {
	const leastEditor = 3
	a, t, r := l.exercise, l.Theme, textArea(area)
	task := layout.Head(join(prose(t, l.current().Text, r.W), 0), taskRows(r))
	top := layout.Stack(task, "", l.trialsTable(r.W))
	work := "" // a room is shown no editor
	if !l.Present {
		rows := max(leastEditor, min(a.editor.LineCount(), (r.H-lipgloss.Height(top))/2-layout.BoxRows))
		title := canvas.Text("Your Forth", t.Accent)
		box := layout.Box{Title: title, Focused: true, Width: r.W, Height: rows + layout.BoxRows}
		work = box.Render(t, layout.Rows(a.editor.Visible(t, r.W-layout.BoxColumns, rows)))
	}
	top = layout.Stack(top, work)
	room := r.H - lipgloss.Height(top)
	l.drawPage(area, l.current().Title, layout.Stack(top, join(l.feedback(r.W, room), room)))
}

// trialsTable is a few of the inputs, among them the first that fails.
func (l *lesson) trialsTable(width int) string {
	const mostTrials = 6
	a, t := l.exercise, l.Theme
	ran := a.tried != "" && a.loadError == nil
	rows := [][]string{{layout.Text("  Input", t.Dim), layout.Text("Should give", t.Dim), ""}}
	if ran {
		rows[0][2] = layout.Text("Yours gives", t.Dim)
	}
	cell := func(text string, width int) string { return canvas.Text(text, "").Window(width, 0).String() }
	first := max(0, a.failing()+1-mostTrials)
	for _, trial := range a.trials[first:min(len(a.trials), first+mostTrials)] {
		mark := " "
		if ran && trial.Passed {
			mark = layout.Text("✓", t.Good)
		} else if ran {
			mark = layout.Text("✗", t.Error)
		}
		input := mark + " " + cell(trial.Program.Text, width*3/5)
		rows = append(rows, []string{input, cell(trial.Want, width/3), cell(trial.Got, width)})
	}
	lines := strings.Split(layout.Table(t, rows...).String(), "\n")
	for i, line := range lines {
		lines[i] = layout.Fit(line, width)
	}
	return layout.Stack(lines...)
}

// feedback is how the last try went, then the solution or the newest hints that fit.
func (l *lesson) feedback(width, height int) []block {
	a, t := l.exercise, l.Theme
	var blocks []block
	say := func(line canvas.Line) { blocks = append(blocks, block{text: layout.Wrap(line, width)}) }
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
		head := t.Badge("Not yet", t.Warning).Add(trial.Program.Text, t.Strong)
		say(head.Add("  "+trial.Problem+" Tab steps through it.", ""))
	}
	if a.revealed || a.solved() {
		say(canvas.Text("One solution:", t.Strong))
		for line := range strings.SplitSeq(a.Solution, "\n") {
			blocks = append(blocks, block{hanging("  ", canvas.Text(line, t.Accent), width), true})
		}
		return blocks
	}
	var hints []block
	for i, hint := range a.Hints[:a.hints] {
		hints = append(hints, block{layout.Wrap(l.hintLine(i, hint), width), i > 0})
	}
	for len(hints) > 1 && packedHeight(blocks)+packedHeight(hints) > height {
		hints = hints[1:]
	}
	if len(hints) > 0 && len(blocks) > 0 && packedHeight(blocks)+packedHeight(hints) > height {
		blocks[0].text = layout.Head(blocks[0].text, height-packedHeight(hints))
	}
	return append(blocks, hints...)
}

func (l *lesson) hintLine(i int, hint lessons.Paragraph) canvas.Line {
	label := fmt.Sprintf("Hint %d of %d: ", i+1, len(l.exercise.Hints))
	return append(canvas.Text(label, l.Theme.Changed), styled(l.Theme, hint, "")...)
}

func (l *lesson) exerciseHints() []key.Binding {
	k := &l.Keys
	if l.exercise.solved() {
		return []key.Binding{
			keys.Brief(k.Enter, "next"), keys.Brief(k.Tab, "step through yours"), keys.Brief(k.PageUp, "back"),
			keys.Brief(k.Leave, "home"),
		}
	}
	return []key.Binding{
		keys.Brief(k.Enter, "check"), keys.Brief(k.Tab, "step"), keys.Brief(k.Hint, "hint"),
		keys.Brief(k.Solution, "solution"),
		keys.Brief(k.PageDown, "skip"), keys.Brief(k.PageUp, "back"),
	}
}
