package practice

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/glossary"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

const codeIndent = "  "

// Draw implements [screen.Screen].
func (q *quiz) Draw(area canvas.Rect) {
	const leastMain, leastForWords = 76, 30
	area = q.Heading(area, q.title(), q.score())
	if q.attempt.pane != nil {
		q.drawExercise(area)
		return
	}
	_, area = area.Inset(2, 0).Top(1)
	if area.W >= leastMain+marginWidth && !q.Present {
		var margin canvas.Rect
		area, margin = area.Left(min(screen.ProseWidth, area.W-marginWidth))
		margin.W = marginWidth
		q.drawMargin(margin.From(2))
	}
	if q.Present {
		area = q.drawHeadline(area)
	}
	area.W = min(area.W, screen.ProseWidth)
	_, spare := q.drawQuestion(area).Top(1)
	if !q.drawMachine(spare.Inset(-2, 0)) && area.H >= leastForWords && !q.Present {
		glossary.Draw(&q.Display, spare, "Words", q.attempt.words)
	}
}

// drawMachine shows the step that gives a short answer, once the question is over. It reports whether it did.
func (q *quiz) drawMachine(area canvas.Rect) bool {
	a := q.attempt
	if !a.over() || area.H < frame.LeastHeight {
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
	title := canvas.Text(" Practice", t.Dim)
	if a.pane == nil { // which has a title of its own
		title = title.Add("  "+a.Title, t.Strong)
	}
	switch {
	case a.Lesson != nil:
		return title.Add("  skipped before", t.Changed)
	case a.Again:
		return title.Add("  again", t.Changed)
	}
	return title.Add(fmt.Sprintf("  level %d", a.Level), t.Dim)
}

// score is the topic's strength and the tally so far; a class sees only the question's number.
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
			line = append(line, strengthBar(&q.Display, s.Strength)...)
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

// answerRows is the height of the box for the answer. A question that was given up has none.
func (a *attempt) answerRows() int {
	if a.over() && a.given == "" {
		return 0
	}
	return 1 + screen.BoxRows
}

// packedHeight is the rows that a question takes with nothing between its parts.
func (q *quiz) packedHeight(width int) int {
	a := q.attempt
	return prose.PackedHeight(prose.Blocks(q.Theme, a.Text, width)) + a.answerRows() +
		prose.PackedHeight(q.feedback(width))
}

// drawQuestion spaces its parts out if they fit. If space is short, the question's text gives way.
// It returns the rest of area.
func (q *quiz) drawQuestion(area canvas.Rect) canvas.Rect {
	a := q.attempt
	text, feedback := prose.Blocks(q.Theme, a.Text, area.W), q.feedback(area.W)
	put := func(block string, gap int) {
		q.Canvas.Styled(area, block)
		_, area = area.Top(lipgloss.Height(block) + gap)
	}
	spare := area.H - prose.SpacedHeight(text) - a.answerRows() - prose.SpacedHeight(feedback)
	gap := max(0, min(1, spare/2))
	textRows := area.H - a.answerRows() - prose.PackedHeight(feedback)
	put(layout.Head(prose.Join(text, textRows), textRows), gap)
	if a.answerRows() > 0 {
		box, _ := area.Top(a.answerRows())
		q.drawAnswer(box)
		_, area = area.Top(a.answerRows() + gap)
	}
	put(prose.Join(feedback, area.H), 0)
	return area
}

func (q *quiz) drawAnswer(box canvas.Rect) {
	a, t := q.attempt, q.Theme
	title := canvas.Text("Your answer", t.Accent)
	if a.over() {
		q.Canvas.Line(q.Box(box, title), canvas.Text(a.given, t.Strong))
		return
	}
	inside := q.FocusedBox(box, title)
	q.Canvas.Line(inside, a.field.Line(t, inside.W, a.Form))
}

// feedback is how the last try went, and once the question is over, its answer and working.
func (q *quiz) feedback(width int) []prose.Block {
	a, t := q.attempt, q.Theme
	var blocks []prose.Block
	if line := q.verdictLine(); line != nil {
		blocks = append(blocks, prose.Block{Text: layout.Wrap(line, width)})
	}
	if !a.over() {
		return blocks
	}
	why := prose.Styled(t, a.Why, "")
	if a.revealed {
		why = append(t.Badge("Answer", t.Token).Add(a.Answer+"  ", t.Strong), why...)
	}
	blocks = append(blocks, prose.Block{Text: layout.Wrap(why, width)})
	for i, row := range a.Working {
		blocks = append(blocks, prose.Block{Text: prose.Hanging(codeIndent, canvas.Text(row, ""), width), Tight: i > 0})
	}
	return blocks
}

func (q *quiz) verdictLine() canvas.Line {
	a, t := q.attempt, q.Theme
	reply := prose.Styled(t, a.verdict.Reply, "")
	switch {
	case a.verdict.Right:
		return t.Badge("Right", t.Good).Add(q.praise(), "")
	case reply.Width() == 0:
		return nil
	case a.verdict.Unreadable:
		return reply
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
