package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// shownTrials is the examples, with what the learner's code gave if it ran, and then any counterexample.
func (a *attempt) shownTrials() (trials []lessons.Trial, ran bool) {
	switch a.result.Grade {
	case lessons.NotLoaded:
		return a.examples, false
	case lessons.SkipsPoint:
		return a.result.Trials[:len(a.examples)], true
	default:
		return a.result.Trials, true
	}
}

// trialsTable is a heading and as many inputs as fit in the rows, among them the first that fails.
func (l *lesson) trialsTable(width, height int) string {
	t := l.Theme
	trials, ran := l.exercise.shownTrials()
	fits := min(len(trials), height-1)
	shown := slices.Clone(trials[:fits])
	if at := slices.IndexFunc(trials, func(t lessons.Trial) bool { return !t.Passed }); ran && at >= fits {
		shown[fits-1] = trials[at]
	}
	rows := [][]string{{layout.Text("  Input", t.Dim), layout.Text("Should give", t.Dim), ""}}
	if ran {
		rows[0][2] = layout.Text("Yours gives", t.Dim)
	}
	cell := func(text string, width int) string { return canvas.Text(text, "").Window(width, 0).String() }
	for _, trial := range shown {
		mark := " "
		if ran && trial.Passed {
			mark = layout.Text("✓", t.Good)
		} else if ran {
			mark = layout.Text("✗", t.Error)
		}
		input := mark + " " + cell(trial.Program.Text, width*3/5)
		rows = append(rows, []string{input, cell(trial.Want, width/3), cell(trial.Got, width)})
	}
	lines := strings.Split(layout.Table(t, rows...).String(), "\n")[:len(rows)]
	for i, line := range lines {
		lines[i] = layout.Fit(line, width)
	}
	return layout.Stack(lines...)
}

// report is how the last check went.
func (l *lesson) report(width int) []block {
	var blocks []block
	if line := l.grade(); line != nil {
		blocks = append(blocks, block{text: layout.Wrap(line, width)})
	}
	for _, note := range l.notes() {
		blocks = append(blocks, block{layout.Wrap(note, width), true})
	}
	return blocks
}

func (l *lesson) grade() canvas.Line {
	a, t, r := l.exercise, l.Theme, l.exercise.result
	switch {
	case a.checking():
		return canvas.Text("Checking …", t.Dim)
	case r.code == "":
		return nil
	case screen.Unfinished(r.Err) && !strings.HasSuffix(r.code, ";"):
		return canvas.Text("The definition goes on. End it with ; and press Enter to check it.", t.Dim)
	case r.Grade == lessons.NotLoaded:
		return append(t.Badge("Does not load", t.Error), advice(t, r.Err.Error())...)
	case a.solved():
		return t.Badge("Solved", t.Good).Add(fmt.Sprintf("Right on all %d inputs. Enter goes on.", r.Inputs), t.Strong)
	case r.Grade == lessons.Passed:
		return canvas.Text("You have changed it since it passed. Enter checks it again.", t.Dim)
	case r.Grade == lessons.SkipsPoint:
		return append(t.Badge("Nearly", t.Warning), advice(t, r.Failure().Problem)...)
	}
	failure, line := r.Failure(), t.Badge("Not yet", t.Warning)
	if failure.Unshown {
		line = line.Add("The examples pass, but not ", "")
	}
	line = line.Add(failure.Program.Text, t.Strong).Add("  ", "")
	return append(line, advice(t, failure.Problem)...).Add(" Tab goes to that step.", t.Dim)
}

// help is the solution if that is on show, and otherwise the hints so far.
func (l *lesson) help(width int) []block {
	a, t := l.exercise, l.Theme
	var note []block
	if a.LeftOut() != "" {
		note = []block{{text: layout.Wrap(canvas.Text(a.LeftOut(), t.Dim), width)}}
	}
	if a.Withheld() && a.solved() {
		return note
	}
	if a.revealed || a.solved() {
		rows := []string{layout.Text("One solution:", t.Strong)}
		for line := range strings.SplitSeq(a.Solution, "\n") {
			rows = append(rows, hanging("  ", canvas.Text(line, t.Accent), width))
		}
		return append(note, block{text: layout.Stack(rows...)})
	}
	var hints []block
	give := func(label string, hint canvas.Line) {
		hints = append(hints, block{layout.Wrap(append(canvas.Text(label, t.Changed), hint...), width), len(hints) > 0})
	}
	for i, hint := range a.Hints[:a.hints] {
		give(fmt.Sprintf("Hint %d of %d: ", i+1, len(a.Hints)), styled(t, hint, ""))
	}
	none := "No one small change that I tried makes this pass. " + a.lastResort()
	switch {
	case a.mending:
		give("Last hint: ", canvas.Text("trying small changes to your code …", t.Dim))
	case a.remedy != nil && (a.remedy.input == a.code() || a.remedy.input == a.result.code):
		give("Last hint: ", advice(t, cmp.Or(a.remedy.wait(), none)))
	}
	return append(note, hints...)
}

// canReveal reports whether there is an exercise, with a solution that is not yet on show.
func (a *attempt) canReveal() bool { return a != nil && !a.revealed && !a.Withheld() }

// lastResort is what is said of the solution when there are no more hints.
func (a *attempt) lastResort() string {
	if a.Withheld() {
		return "The solution is withheld."
	}
	return "Ctrl+O shows a solution."
}

// newest is as many of the last blocks as fit in height, and at least one.
func newest(blocks []block, height int) []block {
	for len(blocks) > 1 && packedHeight(blocks) > height {
		blocks = blocks[1:]
	}
	return blocks
}
