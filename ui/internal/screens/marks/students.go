package marks

import (
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/ui/internal/list"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// students lists those who failed one question, beside the chosen one's answer.
type students struct {
	screen.Base
	question Question
	list     list.List
	answer   Answer
	err      error // why there is no answer to show
}

func newStudents(q Question) *students {
	s := &students{question: q, list: list.List{Length: len(q.Students)}}
	s.fetch()
	return s
}

func (s *students) fetch() { s.answer, s.err = s.question.Answer(s.list.Chosen) }

// Press implements [screen.Screen].
func (s *students) Press(msg tea.KeyMsg) {
	switch k := &s.Keys; {
	case key.Matches(msg, k.Leave, k.Left):
		s.Back()
	case key.Matches(msg, k.Enter, k.Right, k.Tab):
		s.step()
	case key.Matches(msg, k.Explain):
		s.Send(screen.OpenPager{Title: s.name(s.list.Chosen), Lines: s.details()})
	default:
		before := s.list.Chosen
		s.list.Press(msg, k, false)
		if s.list.Chosen != before {
			s.fetch()
		}
	}
}

func (s *students) step() {
	if s.err != nil {
		s.Say("%v", s.err)
		return
	}
	cursor, err := s.answer.Stage()
	if err != nil {
		s.Say("%v", err)
		return
	}
	s.Send(screen.OpenStepper{At: cursor, From: "marks"})
}

// name keeps a student's name from the class.
func (s *students) name(i int) string {
	if s.Present {
		return "Student " + strconv.Itoa(i+1)
	}
	return s.question.Students[i]
}

// Draw implements [screen.Screen].
func (s *students) Draw(area canvas.Rect) {
	const nameColumns = 26
	t, c := s.Theme, s.Canvas
	area = s.Heading(area, canvas.Text(" Who failed · ", t.Strong).Add(s.question.Page.Title, t.Accent),
		canvas.Text(s.question.Name, ""))
	left, right := area.Left(nameColumns)
	s.list.Draw(&s.Display, s.Box(left, place(s.list)), func(i int) []string {
		return []string{s.list.Row(t, i, s.name(i)).String()}
	})
	right = s.Box(right, canvas.Text(s.name(s.list.Chosen), t.Accent))
	var lines []canvas.Line
	for _, line := range s.details() {
		lines = append(lines, canvas.WrapOrKeep(line, min(right.W, screen.ProseWidth))...)
	}
	drawCut(c, right, lines)
}

// details has the answer last, since only that can be long.
func (s *students) details() []canvas.Line {
	t, a := s.Theme, s.answer
	if s.err != nil {
		return []canvas.Line{canvas.Text(s.err.Error(), t.Bad)}
	}
	var lines []canvas.Line
	predicted := s.question.Page.Prediction != nil
	if predicted {
		lines = append(lines, asked(s.question.Page), nil)
	}
	for _, fact := range [][2]string{{"Input:  ", a.Input}, {"Wanted: ", a.Want}, {"Got:    ", a.Got}} {
		if fact[1] != "" {
			lines = append(lines, canvas.Text(fact[0], t.Dim).Add(fact[1], t.Strong))
		}
	}
	if len(lines) > 0 {
		lines = append(lines, nil)
	}
	lines = append(lines, t.Advice(a.Problem))
	if predicted {
		return lines
	}
	lines = append(lines, nil, canvas.Text("The answer:", t.Dim))
	for line := range strings.Lines(strings.ReplaceAll(a.Text, "\t", " ")) {
		lines = append(lines, canvas.Text(strings.TrimRight(line, "\r\n"), ""))
	}
	return lines
}

// Hints implements [screen.Screen].
func (s *students) Hints() []key.Binding {
	k := &s.Keys
	return []key.Binding{
		keys.Bind("↑ ↓", "choose", "up"), keys.Brief(k.Enter, "step through it"), keys.Brief(k.Explain, "in full"),
		keys.Brief(k.Leave, "class"), keys.Brief(k.Help, "help"), k.Quit,
	}
}

// KeyGroup implements [screen.Screen].
func (*students) KeyGroup() keys.GroupName { return keys.Marks }
