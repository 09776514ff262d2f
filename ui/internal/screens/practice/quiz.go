package practice

import (
	"cmp"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// quiz asks one question after another.
type quiz struct {
	screen.Base
	desk    Desk
	topic   practice.Topic
	seed    *practice.Seed // of the sheet whose questions these are, if any
	session *practice.Session
	attempt *attempt
	earlier []*attempt // oldest first
}

func newQuiz(d screen.Display, desk Desk, topic practice.Topic, seed *practice.Seed) *quiz {
	q := &quiz{Base: screen.Base{Display: d}, desk: desk, topic: topic, seed: seed}
	q.begin()
	return q
}

// begin starts afresh, and reports whether there is anything to ask.
func (q *quiz) begin() bool {
	fresh := practice.Seed(q.desk.Now().UnixNano())
	switch {
	case q.seed != nil:
		q.session = practice.Fixed(q.topic, *q.seed)
	case q.Present:
		q.session = practice.Fixed(q.topic, fresh)
	default:
		q.session = practice.Adaptive(q.topic, fresh)
	}
	found := q.next()
	q.earlier = nil
	return found
}

// SetDisplay implements [screen.Screen]. An attempt never passes between the learner and the projector.
func (q *quiz) SetDisplay(d screen.Display) {
	switched := d.Present != q.Present
	q.Display = d
	if switched && !q.begin() {
		q.topic = q.attempt.Topic // the learner has met no topic, so stay with the room's
		q.begin()
	}
}

// next goes on, and reports whether there was anything more to ask.
func (q *quiz) next() bool {
	learner := q.desk.Learner()
	question := q.session.Next(learner, q.desk.Now())
	if question == nil {
		return false
	}
	if q.attempt != nil {
		q.earlier = append(q.earlier, q.attempt)
	}
	a := &attempt{Question: question, editor: editor.New(""), dictionary: question.Dictionary()}
	a.words = a.findWords()
	if e := question.Exercise; e != nil {
		if question.Lesson != nil {
			a.saved = learner.Progress.Lessons[question.Lesson.Key()].Answers[e.Name].Code
		}
		a.editor = editor.New(strings.TrimLeft(cmp.Or(a.saved, e.Start+" "), " "))
		a.trials = e.Examples()
		if question.Topic == "bug" {
			a.trials = question.Judge(e.Start).Trials
		}
	}
	q.attempt = a
	return true
}

// Press implements [screen.Screen].
func (q *quiz) Press(msg tea.KeyMsg) {
	a, k := q.attempt, &q.Keys
	switch {
	case key.Matches(msg, k.Leave):
		q.Back()
	case key.Matches(msg, k.Tab):
		q.step()
	case key.Matches(msg, k.LookUp):
		q.lookUp()
	case a.over():
		if key.Matches(msg, k.Enter, k.Next) && !q.next() {
			q.Back()
		}
	case key.Matches(msg, k.Solution, k.PageDown):
		q.reveal()
	case key.Matches(msg, k.Hint) && a.hasHint():
		a.hints++
		q.saveLesson(func(saved *progress.Lesson) { saved.SeeHints(a.Exercise.Name, a.hints) })
	case key.Matches(msg, k.Hint):
		q.Say("No hint to show. Tab steps through it, and PgDn shows the answer.")
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ:
		q.check()
	case key.Matches(msg, k.NewLine):
		if a.Exercise != nil {
			a.editor.InsertString("\n")
		}
	default:
		a.editor.Press(msg)
	}
}

func (q *quiz) check() {
	a := q.attempt
	a.judge()
	switch {
	case a.verdict.Unfinished:
		a.editor.InsertString("\n  ")
	case a.verdict.Unreadable:
	case a.verdict.Right && a.helped:
		q.settle(practice.Helped)
	case a.verdict.Right:
		q.settle(practice.Right)
	case a.Exercise != nil:
		a.helped = true // code is mended by trying it, so a failed check is no miss
	case a.settled:
		a.revealed = true
	default:
		q.settle(practice.Missed)
	}
	q.Save()
}

func (q *quiz) reveal() {
	a, now := q.attempt, q.desk.Now()
	a.revealed = true
	if a.Exercise != nil || a.verdict.Unreadable {
		a.given, a.verdict = "", practice.Verdict{}
	}
	q.settle(practice.Missed)
	q.Save()
	q.saveLesson(func(saved *progress.Lesson) {
		saved.SeeSolution(a.Exercise.Name)
		saved.Skip(a.Exercise.Name, now)
	})
}

// settle saves how the question went. Only the first outcome counts.
func (q *quiz) settle(outcome practice.Outcome) {
	a := q.attempt
	if !a.settled {
		a.settled, a.outcome = true, outcome
		a.Save(q.desk.Store(), outcome, q.desk.Now())
	}
}

// Save implements [screen.Saver]. It keeps the work on an exercise of the course.
func (q *quiz) Save() {
	a, now := q.attempt, q.desk.Now()
	if a.Lesson == nil || a.untouched() {
		return
	}
	draft := progress.Draft{Exercise: a.Exercise.Name, Code: a.editor.Value(), Passes: a.verdict.Right, From: a.saved}
	a.saved = draft.Code
	q.saveLesson(func(saved *progress.Lesson) { saved.Write(a.Lesson, draft, now) })
}

func (q *quiz) saveLesson(change func(*progress.Lesson)) {
	if lesson := q.attempt.Lesson; lesson != nil {
		q.Send(screen.SaveProgress{Lesson: lesson.Key(), Change: change})
	}
}

// step opens the stepper: on the learner's Forth if there is any, and otherwise on the answer.
func (q *quiz) step() {
	a := q.attempt
	code, showsAnswer := a.editor.Value(), a.Exercise == nil || a.revealed
	if !showsAnswer && a.untouched() && a.Topic != "bug" {
		if !a.warned {
			a.warned = true
			q.Say("There is nothing of yours to step through yet. Press Tab again to watch a solution.")
			return
		}
		showsAnswer = true
		q.saveLesson(func(saved *progress.Lesson) { saved.SeeSolution(a.Exercise.Name) })
	}
	if showsAnswer {
		code, a.helped = a.Answer, true
	}
	at, err := a.Step(code)
	if err != nil {
		q.Say("This cannot be stepped through: %v.", err)
		return
	}
	q.Send(screen.OpenStepper{At: at, From: "question"})
}

// Typing implements [screen.TextEntry].
func (q *quiz) Typing() bool { return !q.attempt.over() }

// Hints implements [screen.Screen].
func (q *quiz) Hints() []key.Binding {
	k := &q.Keys
	if q.attempt.over() {
		return []key.Binding{
			keys.Brief(k.Enter, "next"), keys.Brief(k.Tab, "watch it happen"), keys.Brief(k.LookUp, "words"),
			keys.Brief(k.Leave, "topics"), k.Quit,
		}
	}
	hint := keys.Brief(k.Hint, "hint")
	hint.SetEnabled(q.attempt.hasHint())
	return []key.Binding{
		keys.Brief(k.Enter, "check"), keys.Brief(k.Tab, "step"), hint, keys.Brief(k.LookUp, "words"),
		keys.Brief(k.PageDown, "answer"), keys.Brief(k.Leave, "topics"),
	}
}

// Mouse implements [screen.MouseHandler].
func (q *quiz) Mouse(msg tea.MouseMsg) {
	if screen.IsClick(msg) {
		q.attempt.editor.Click(q.Canvas, q.Theme, msg.X, msg.Y)
	}
}

// HasDraft implements [screen.Drafter]. Forth for a question with fresh numbers is never saved.
func (q *quiz) HasDraft() bool {
	a := q.attempt
	if a.Exercise == nil || a.over() {
		return false
	}
	code := strings.TrimSpace(a.editor.Value())
	return code != "" && code != strings.TrimSpace(a.Exercise.Start) && code != strings.TrimSpace(a.saved)
}

// Link implements [screen.Linked].
func (q *quiz) Link() link.Link { return link.Link{Place: link.Practice, Topic: q.topic, Seed: q.seed} }

// KeyGroup implements [screen.Screen].
func (*quiz) KeyGroup() keys.GroupName { return keys.Practice }
