package lesson

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/prose"
)

func (l *lesson) drawEnding(area canvas.Rect) {
	t, width := l.Theme, prose.Area(area).W
	var blocks []prose.Block
	say := func(lines ...canvas.Line) {
		for i, line := range lines {
			blocks = append(blocks, prose.Block{Text: layout.Wrap(line, width), Tight: i > 0})
		}
	}
	if len(l.script.Words) > 0 {
		say(canvas.Text("You have met  ", "").Add(strings.Join(l.script.Words, "  "), t.Accent))
	}
	if !l.Present {
		say(l.score()...)
		say(l.leftToDo()...)
	}
	say(l.whatFollows()...)
	_, area = area.Top(max(0, area.H-2-prose.SpacedHeight(blocks)) / 3)
	l.text.Draw(&l.Display, area, "That is the end of this lesson", layout.Stack("", prose.Join(blocks, area.H-2)))
}

func (l *lesson) score() []canvas.Line {
	t, s := l.Theme, l.saved().Standing(l.script)
	head := t.Badge("Read", t.Token).Add("You have read it to the end. It is done once its tasks are.", t.Strong)
	if s.Stage == progress.Done {
		head = t.Badge("Done", t.Good).Add("You have read it to the end, and it counts as done.", t.Strong)
	}
	lines := []canvas.Line{head}
	if s.Predictions > 0 {
		tally := fmt.Sprintf("Predictions answered: %d of %d", s.Answered, s.Predictions)
		if s.Answered > 0 {
			tally += fmt.Sprintf(", with %d right at first sight", s.RightFirst)
		}
		lines = append(lines, canvas.Text(tally, ""))
	}
	if s.Exercises > 0 {
		lines = append(lines, canvas.Text(fmt.Sprintf("Exercises solved: %d of %d", s.Solved, s.Exercises), ""))
	}
	if s.Lapsed > 0 {
		lines = append(lines, canvas.Text(s.Lapses()+" the tests as they are now.", t.Changed))
	}
	return lines
}

// leftToDo names the first few pages whose task is open.
func (l *lesson) leftToDo() []canvas.Line {
	const most = 5
	saved := l.saved()
	var open []canvas.Line
	for i, page := range l.script.Pages {
		unanswered := page.Prediction != nil && saved.Predictions[progress.PredictionKey(l.script, i)].Given == ""
		if unanswered || page.Exercise != nil && !saved.Answers[page.Exercise.Name].Holds(page.Exercise) {
			open = append(open, canvas.Text(fmt.Sprintf("  page %-2d  ", i+1), l.Theme.Dim).Add(page.Title, ""))
		}
	}
	if len(open) == 0 {
		return nil
	}
	if len(open) > most {
		open = append(open[:most-1], canvas.Text(fmt.Sprintf("  and %d more", len(open)-most+1), ""))
	}
	return slices.Insert(open, 0, canvas.Text("Left to do", l.Theme.Strong).Add(" (Tab goes to the first):", ""))
}

// whatFollows names the next lesson, and marks the end of a path.
func (l *lesson) whatFollows() []canvas.Line {
	var lines []canvas.Line
	next, found := l.course.Next(l.key)
	lead := "Next: "
	for _, path := range l.course.Paths() {
		if last := len(path.Lessons) - 1; last >= 0 && path.Lessons[last].Key() == l.key {
			lines = append(lines, canvas.Text("That was the last lesson of ", "").Add(path.Title, l.Theme.Strong))
		}
		if found && slices.Index(path.Lessons, next) == 0 {
			lead = "Next: " + path.Title + ", which starts with "
		}
	}
	if !found {
		return append(lines, canvas.Text("Now try numbers of your own, from the home screen.", ""))
	}
	return append(lines, canvas.Text(lead, "").Add(next.Title, l.Theme.Strong))
}

// openTask is the first page whose task the learner has yet to do. A class has none.
func (l *lesson) openTask() (page int, found bool) {
	if l.Present {
		return 0, false
	}
	return l.saved().OpenTask(l.script)
}

func (l *lesson) endingHints() []key.Binding {
	k := &l.Keys
	hints := []key.Binding{keys.Brief(k.Enter, "go on")}
	if _, found := l.openTask(); found {
		hints = append(hints, keys.Brief(k.Tab, "do what is left"))
	}
	return append(hints, keys.Brief(k.Left, "back"), keys.Brief(k.LookUp, "words"), keys.Brief(k.Leave, "home"), k.Quit)
}
