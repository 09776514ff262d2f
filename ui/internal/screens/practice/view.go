package practice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

const codeIndent = "  "

// Draw implements [screen.Screen].
func (q *quiz) Draw(area canvas.Rect) {
	const leastMain, leastForWords = 76, 30
	area = q.Heading(area, q.title(), q.score()).Inset(2, 0)
	_, area = area.Top(1)
	if area.W >= leastMain+marginWidth && !q.Present {
		var margin canvas.Rect
		area, margin = area.Left(min(screen.ProseWidth, area.W-marginWidth))
		margin.W = marginWidth
		q.drawMargin(margin.From(2))
	}
	if q.Present {
		area = q.drawForRoom(area)
	}
	area.W = min(area.W, screen.ProseWidth)
	page := q.page(area.W, area.H)
	q.Canvas.Styled(area, page)
	_, spare := area.Top(lipgloss.Height(page) + 1)
	if !q.drawMachine(spare.Inset(-2, 0)) && area.H >= leastForWords && !q.Present {
		q.drawWords(spare)
	}
}

// drawMachine shows the step that gives a short answer, once the question is over. It reports whether it did.
func (q *quiz) drawMachine(area canvas.Rect) bool {
	a := q.attempt
	if !a.over() || a.Exercise != nil || area.H < frame.LeastHeight {
		return false
	}
	if a.machine == nil {
		a.machine = &panels.Viewer{}
		if at, err := a.Step(""); err == nil {
			a.machine.Cursor, a.machine.OnRows = at, panels.HasConversion(at.Run())
			a.machine.Show(false)
		}
	}
	if a.machine.Cursor == nil {
		return false
	}
	p := q.Painter(a.machine)
	p.DrawAlone(area, canvas.Text("The machine at that step", q.Theme.Strong))
	return true
}

func (q *quiz) title() canvas.Line {
	a, t := q.attempt, q.Theme
	title := canvas.Text(" Practice  ", t.Dim).Add(a.Title, t.Strong)
	switch {
	case a.Lesson != nil:
		return title.Add("  skipped before", t.Changed)
	case a.Again:
		return title.Add("  again", t.Changed)
	}
	return title.Add(fmt.Sprintf("  level %d", a.Level), t.Dim)
}

// score is the topic's strength and the tally so far; a room sees only the question's number.
func (q *quiz) score() canvas.Line {
	if q.Present {
		return canvas.Text(fmt.Sprintf("Question %d", len(q.earlier)+1), "")
	}
	var line canvas.Line
	right, settled := 0, q.settled()
	for _, a := range settled {
		if a.outcome == practice.Right {
			right++
		}
	}
	if len(settled) > 0 {
		line = canvas.Text(fmt.Sprintf("%d of %d right  ", right, len(settled)), "")
	}
	for _, s := range q.desk.Learner().Standings(q.desk.Now()) {
		if s.Topic == q.attempt.Topic {
			line = append(line, strengthBar(q.Theme, s.Strength)...)
		}
	}
	return line
}

// settled is the attempts that have an outcome, oldest first.
func (q *quiz) settled() []*attempt {
	if q.attempt.settled {
		return append(slices.Clip(q.earlier), q.attempt)
	}
	return q.earlier
}

// page spaces its blocks out if there is room. If there is too little, the question's text gives way.
func (q *quiz) page(width, height int) string {
	a := q.attempt
	text, rest := paragraphs(q.Theme, a.Text, width), q.feedback(width)
	var work []string
	if a.Exercise != nil {
		work = append(work, q.trialsTable(width))
	}
	if !a.over() || a.final() != "" {
		work = append(work, q.answerBox(width))
	}
	if spaced := strings.Join(slices.Concat(text, work, rest), "\n\n"); lipgloss.Height(spaced) <= height {
		return spaced
	}
	above, below := layout.Stack(text...), layout.Stack(append(work, rest...)...)
	room := height - lipgloss.Height(below)
	if lipgloss.Height(above) < room {
		return layout.Stack(above, "", below)
	}
	return layout.Stack(layout.Head(above, room), below)
}

func (q *quiz) answerBox(width int) string {
	const mostRows = 4
	a, t := q.attempt, q.Theme
	title, inner := canvas.Text("Your answer", t.Accent), width-layout.BoxColumns
	rows := a.editor.Visible(t, inner, mostRows)
	switch {
	case a.over():
		rows = nil
		for line := range strings.Lines(a.final()) {
			rows = append(rows, canvas.WrapOrKeep(canvas.Text(strings.TrimRight(line, " \n"), t.Strong), inner)...)
		}
	case a.Exercise == nil && a.editor.Value() == "":
		rows[0] = rows[0].Add(a.Form, t.Dim)
	}
	if a.Exercise != nil {
		title = canvas.Text("Your Forth", t.Accent)
	}
	height := min(max(1, len(rows)), mostRows) + layout.BoxRows
	return layout.Box{Title: title, Focused: !a.over(), Width: width, Height: height}.Render(t, layout.Rows(rows))
}

// trialsTable is a few of the inputs, among them the first that fails.
func (q *quiz) trialsTable(width int) string {
	const mostTrials = 4
	trials, t := q.attempt.trials, q.Theme
	failing := slices.IndexFunc(trials, func(trial lessons.Trial) bool { return !trial.Passed })
	trials = trials[max(0, failing+1-mostTrials):]
	rows := [][]string{{layout.Text("  Input", t.Dim), layout.Text("Should give", t.Dim), ""}}
	cell := func(text string, width int) string { return canvas.Text(text, "").Window(width, 0).String() }
	for _, trial := range trials[:min(len(trials), mostTrials)] {
		mark := " "
		if trial.Got != "" {
			rows[0][2] = layout.Text("Gives", t.Dim)
			mark = tick(t, trial.Passed).String()
		}
		input := mark + " " + cell(trial.Program.Text, width/2)
		rows = append(rows, []string{input, cell(trial.Want, width/3), cell(trial.Got, width)})
	}
	lines := strings.Split(layout.Table(t, rows...).String(), "\n")[:len(rows)]
	for i, line := range lines {
		lines[i] = layout.Fit(line, width)
	}
	return layout.Stack(lines...)
}

func tick(t theme.Theme, right bool) canvas.Line {
	if right {
		return canvas.Text("✓", t.Good)
	}
	return canvas.Text("✗", t.Error)
}

// feedback is how the last try went, and once the question is over, its answer and working.
func (q *quiz) feedback(width int) []string {
	a, t := q.attempt, q.Theme
	var blocks []string
	if line := q.verdictLine(); line != nil {
		blocks = append(blocks, layout.Wrap(line, width))
	}
	if !a.over() && a.hints > 0 {
		label := fmt.Sprintf("Hint %d of %d: ", a.hints, len(a.Exercise.Hints))
		hint := append(canvas.Text(label, t.Changed), styled(t, a.Exercise.Hints[a.hints-1])...)
		blocks = append(blocks, layout.Wrap(hint, width))
	}
	if !a.over() {
		return blocks
	}
	why := styled(t, a.Why)
	if a.revealed && a.Exercise == nil {
		why = append(t.Badge("Answer", t.Token).Add(a.Answer+"  ", t.Strong), why...)
	}
	if a.Topic == "bug" {
		why = append(t.Badge("The bug", t.Token), why...)
	}
	if why.Width() > 0 {
		blocks = append(blocks, layout.Wrap(why, width))
	}
	if a.Exercise == nil {
		return append(blocks, indented(a.Working, "", width))
	}
	if !slices.EqualFunc(strings.Fields(a.editor.Value()), strings.Fields(a.Answer), strings.EqualFold) {
		solution := indented(strings.Split(a.Answer, "\n"), t.Accent, width)
		blocks = append(blocks, layout.Stack(layout.Text("One solution:", t.Strong), solution))
	}
	return blocks
}

func (q *quiz) verdictLine() canvas.Line {
	a, t := q.attempt, q.Theme
	reply := styled(t, a.verdict.Reply)
	switch {
	case a.verdict.Right:
		return t.Badge("Right", t.Good).Add(q.praise(), "")
	case reply.Width() == 0:
		return nil
	case a.verdict.Unreadable:
		return reply
	case a.Exercise != nil:
		return append(t.Badge("Not yet", t.Warning), reply...)
	case a.revealed:
		return append(t.Badge("No", t.Error), reply...)
	}
	line := t.Badge("Not quite", t.Warning).Add(screen.FirstLine(a.given)+"  ", t.Strong)
	return append(line, reply...).Add(" Try once more.", "")
}

// praise says what a right answer has led to.
func (q *quiz) praise() string {
	a, run := q.attempt, 0
	for _, earlier := range slices.Backward(q.settled()) {
		if earlier.outcome != practice.Right {
			break
		}
		run++
	}
	switch {
	case q.Present:
	case a.Lesson != nil:
		return "It now counts as solved in its lesson."
	case a.outcome != practice.Right:
		return "This one will come back later, for you to get at the first try."
	case a.Again:
		return "You missed this one before."
	case run > 1:
		return fmt.Sprintf("That is %d in a row.", run)
	}
	return "The machine agrees."
}

// styled is a paragraph as a line. Without colour, code keeps its backticks.
func styled(t theme.Theme, p lessons.Paragraph) canvas.Line {
	var line canvas.Line
	for _, span := range p.Spans {
		switch {
		case !span.Code:
			line = line.Add(span.Text, "")
		case t.Accent == "":
			line = append(line, canvas.Span{Text: "`" + span.Text + "`", Solid: true})
		default:
			line = append(line, canvas.Span{Text: span.Text, Style: t.Accent, Solid: true})
		}
	}
	return line
}

func paragraphs(t theme.Theme, text []lessons.Paragraph, width int) []string {
	var blocks []string
	for _, p := range text {
		switch {
		case p.Verbatim:
			blocks = append(blocks, indented([]string{p.String()}, t.Accent, width))
		case p.Bullet != "":
			blocks = append(blocks, layout.Wrap(append(canvas.Text(p.Bullet+" ", ""), styled(t, p)...), width))
		default:
			blocks = append(blocks, layout.Wrap(styled(t, p), width))
		}
	}
	return blocks
}

func indented(rows []string, style canvas.Style, width int) string {
	var blocks []string
	for _, row := range rows {
		blocks = append(blocks, layout.Wrap(canvas.Text(row, style), width-len(codeIndent)))
	}
	return lipgloss.JoinHorizontal(lipgloss.Top, codeIndent, layout.Stack(blocks...))
}
