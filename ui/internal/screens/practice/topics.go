// Package practice is the screens for practice: the list of topics, and the questions.
package practice

import (
	"fmt"
	"strings"
	"time"

	"github.com/forthnum/forthnum/ui/internal/list"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/theme"
)

// Desk is what the screens need from outside. The first two follow the projector being switched.
type Desk struct {
	Learner func() practice.Learner
	Store   func() *progress.Practice
	Now     func() time.Time
}

// topics is the list to choose from. Row 0 is mixed practice.
type topics struct {
	screen.Base
	desk Desk
	list list.List
	// sheet is what was asked for. Its topic keeps its seed, so a stray Esc does not change the questions.
	sheet screen.OpenPractice
}

// New is the list of topics. A request for a topic or a sheet's questions opens those over it.
func New(d screen.Display, r screen.OpenPractice, desk Desk) screen.Screen {
	t := &topics{Base: screen.Base{Display: d}, desk: desk, sheet: r}
	t.list.Length = len(practice.Topics()) + 1
	for i, topic := range practice.Topics() {
		if topic == r.Topic {
			t.list.Chosen = i + 1
		}
	}
	if r.Topic != "" || r.Seed != nil {
		t.start()
	}
	return t
}

func (t *topics) topic() practice.Topic {
	if t.list.Chosen == 0 {
		return ""
	}
	return practice.Topics()[t.list.Chosen-1]
}

const nothingTaught = "Mixed practice asks only about lessons that you have read. Choose a topic to try it anyway."

func (t *topics) start() {
	var seed *practice.Seed
	if t.topic() == t.sheet.Topic {
		seed = t.sheet.Seed
	}
	q := newQuiz(t.Display, t.desk, t.topic(), seed)
	if q.attempt == nil {
		t.Say(nothingTaught)
		return
	}
	t.Send(screen.Open{Screen: q})
}

// Press implements [screen.Screen].
func (t *topics) Press(msg tea.KeyMsg) {
	switch k := &t.Keys; {
	case key.Matches(msg, k.Leave):
		t.Back()
	case key.Matches(msg, k.Enter, k.PageDown):
		t.start()
	default:
		t.list.Press(msg, k, false)
	}
}

// Mouse implements [screen.MouseHandler]. A click chooses a topic, and another starts it.
func (t *topics) Mouse(msg tea.MouseMsg) {
	if t.list.Mouse(msg) {
		t.start()
	}
}

// Draw implements [screen.Screen].
func (t *topics) Draw(area canvas.Rect) {
	theme, learner, now := t.Theme, t.desk.Learner(), t.desk.Now()
	standings := learner.Standings(now)
	area = t.Heading(area, canvas.Text(" Practice", theme.Strong), canvas.Text("F83", theme.Dim)).Inset(2, 0)
	_, area = area.Top(1)
	area.W = min(area.W, screen.ProseWidth)

	rows := [][]string{t.row(0, practice.Topic("").Title(), nil, dueNote(theme, learner.Due(now)))}
	for i, s := range standings {
		note := dueNote(theme, s.Due)
		if s.Due == 0 && !s.Taught && !s.Tried && !t.Present {
			note = canvas.Text("lesson unread", theme.Dim)
		}
		rows = append(rows, t.row(i+1, s.Title, strengthBar(&t.Display, s.Strength), note))
	}
	const welcome = "Fresh numbers every time, and harder ones as you grow stronger. What you miss comes back later."
	head := layout.Wrap(canvas.Text(welcome, ""), area.W)
	t.Canvas.Styled(area, head)
	_, area = area.Top(lipgloss.Height(head) + 1)
	choices, area := area.Top(len(rows))
	table := strings.Split(layout.Table(theme, rows...).String(), "\n")
	t.list.Draw(&t.Display, choices, func(i int) []string { return table[i : i+1] })
	t.Canvas.Styled(area, layout.Stack("", layout.Wrap(t.about(standings), area.W), "", t.sample(area.W)))
}

func (t *topics) row(i int, title string, bar, note canvas.Line) []string {
	name := t.list.Row(t.Theme, i, title)
	if t.Present {
		bar = nil
	}
	return []string{name.String(), bar.String(), note.String()}
}

// about says what the chosen row will ask, and what to read for it.
func (t *topics) about(standings []practice.Standing) canvas.Line {
	if t.Present {
		return canvas.Text("On the projector the questions grow harder as they go, and nothing is saved.", "")
	}
	if t.list.Chosen > 0 {
		s := standings[t.list.Chosen-1]
		about := fmt.Sprintf("Strength %d of %d.", s.Strength, practice.FullStrength)
		if !s.Tried {
			about = "You have not finished a question here yet."
		}
		if s.Lesson != nil {
			about += fmt.Sprintf(" The lesson %q prepares for it.", s.Lesson.Title)
		}
		return canvas.Text(about, "")
	}
	met := 0
	for _, s := range standings {
		if s.Taught || s.Tried {
			met++
		}
	}
	if met == 0 {
		return canvas.Text(nothingTaught, "")
	}
	const about = "You have met %d of the %d topics. This mixes those, and favours the weakest and whatever is due."
	return canvas.Text(fmt.Sprintf(about, met, len(standings)), "")
}

// sample is a question of the chosen topic.
func (t *topics) sample(width int) string {
	if t.list.Chosen == 0 {
		return ""
	}
	q := practice.Fixed(t.topic(), 1).Next(practice.Learner{}, time.Time{})
	blocks := []string{layout.Text("For example:", t.Theme.Dim), prose.Join(prose.Blocks(t.Theme, q.Text, width), 0)}
	if q.Exercise != nil {
		example := q.Exercise.Examples()[0]
		blocks = append(blocks, layout.Text(codeIndent+example.Program.Text, t.Theme.Accent)+"  "+example.Want)
	}
	return layout.Stack(blocks...)
}

func strengthBar(d *screen.Display, strength int) canvas.Line {
	progress := layout.Progress{Whole: strength, Total: practice.FullStrength}
	return layout.Bar(d.Canvas, d.Theme, progress, practice.FullStrength)
}

func dueNote(t theme.Theme, due int) canvas.Line {
	if due == 0 {
		return nil
	}
	return canvas.Text(fmt.Sprintf("%d due", due), t.Changed)
}

// Hints implements [screen.Screen].
func (t *topics) Hints() []key.Binding {
	k := &t.Keys
	return []key.Binding{
		keys.Brief(k.Enter, "start"), keys.Bind("↑ ↓", "choose", "up", "down"), keys.Brief(k.Leave, "home"),
		keys.Brief(k.Help, "keys"), k.Quit,
	}
}

// Link implements [screen.Linked].
func (*topics) Link() link.Link { return link.Link{Place: link.Practice} }

// KeyGroup implements [screen.Screen].
func (*topics) KeyGroup() keys.GroupName { return keys.Practice }
