// Package marks is the screens that lead from what a class missed, through who missed it, to the stepper.
package marks

import (
	"fmt"

	"github.com/forthnum/forthnum/ui/internal/list"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Class is what marking found.
type Class struct {
	Size    int
	Missed  []Question // at least one, the most missed first
	Notes   []string   // about the files
	Warning string     // why the marks are not final, or ""
}

// Question is an exercise or a prediction that some students got wrong.
type Question struct {
	Name     string
	Page     *lessons.Page
	Passed   int
	Students []string // those who failed; at least one
	// Answer fetches that of Students[i].
	Answer func(i int) (Answer, error)
}

// Answer is one wrong answer. Fields that do not apply are "".
type Answer struct {
	Text, Input, Want, Got, Problem string
	// Stage is the machine at the step to look at.
	Stage func() (*engine.Cursor, error)
}

// summary lists the missed questions.
type summary struct {
	screen.Base
	class Class
	list  list.List
}

// New shows the questions that a class missed.
func New(class Class) screen.Screen {
	return &summary{class: class, list: list.List{Length: len(class.Missed)}}
}

// Press implements [screen.Screen].
func (s *summary) Press(msg tea.KeyMsg) {
	switch k := &s.Keys; {
	case key.Matches(msg, k.Leave):
		s.Say("This is the whole class. Press q to quit.")
	case key.Matches(msg, k.Enter, k.Right):
		s.Send(screen.Open{Screen: newStudents(s.class.Missed[s.list.Chosen])})
	case key.Matches(msg, k.Warning):
		s.showNotes()
	default:
		s.list.Press(msg, k, false)
	}
}

func (s *summary) showNotes() {
	if len(s.class.Notes) == 0 {
		s.Say("There is nothing to report about the files.")
		return
	}
	var lines []canvas.Line
	for _, note := range s.class.Notes {
		lines = append(lines, canvas.Text(note, ""), nil)
	}
	s.Send(screen.OpenPager{Title: "About the files", Lines: lines})
}

// Draw implements [screen.Screen].
func (s *summary) Draw(area canvas.Rect) {
	const askedRows = 5
	t, c := s.Theme, s.Canvas
	area = s.Heading(area, canvas.Text(" What the class missed most", t.Strong),
		canvas.Text(fmt.Sprintf("%d marked", s.class.Size), ""))
	if s.class.Warning != "" {
		lines := canvas.Wrap(t.Badge("Warning", t.Warning).Add(s.class.Warning, ""), area.W-2)
		c.Lines(area.From(1), lines)
		_, area = area.Top(len(lines))
	}
	area, below := area.Bottom(askedRows)
	head, rows := s.Box(area, place(s.list)).Top(1)
	c.Line(head, canvas.Text("  fail  pass  none", t.Dim))
	s.list.Draw(&s.Display, rows, func(i int) []string {
		q := s.class.Missed[i]
		failed := len(q.Students)
		counts := fmt.Sprintf("%4d%6d%6d", failed, q.Passed, s.class.Size-failed-q.Passed)
		return []string{s.list.Row(t, i, counts+"  "+q.Name+": "+q.Page.Title).String()}
	})
	below = s.Box(below, canvas.Text("The question", t.Accent))
	drawCut(c, below, canvas.Wrap(asked(s.class.Missed[s.list.Chosen].Page), below.W))
}

func place(l list.List) canvas.Line {
	return canvas.Text(fmt.Sprintf("%d of %d", l.Chosen+1, l.Length), "")
}

// drawCut draws as many lines as fit, and shows if there are more.
func drawCut(c *canvas.Canvas, area canvas.Rect, lines []canvas.Line) {
	if area.H > 0 && len(lines) > area.H {
		last := lines[area.H-1]
		lines[area.H-1] = last.Slice(0, min(last.Width(), area.W-2)).Add(" …", "")
	}
	c.Lines(area, lines)
}

// asked is a page's question, or the prose that sets its exercise.
func asked(page *lessons.Page) canvas.Line {
	if page.Prediction != nil {
		return canvas.Text(page.Prediction.Question.String(), "")
	}
	var line canvas.Line
	for _, p := range page.Text {
		line = line.Add(p.String()+" ", "")
	}
	return line
}

// Hints implements [screen.Screen].
func (s *summary) Hints() []key.Binding {
	k := &s.Keys
	hints := []key.Binding{keys.Bind("↑ ↓", "choose", "up"), keys.Brief(k.Enter, "who failed")}
	if len(s.class.Notes) > 0 {
		hints = append(hints, keys.Brief(k.Warning, fmt.Sprintf("notes on the files (%d)", len(s.class.Notes))))
	}
	return append(hints, keys.Brief(k.Help, "help"), k.Quit)
}

// KeyGroup implements [screen.Screen].
func (*summary) KeyGroup() keys.GroupName { return keys.Marks }
