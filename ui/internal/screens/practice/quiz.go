package practice

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/glossary"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/prose"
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
	page    prose.Page // of an exercise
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
		q.topic = q.attempt.Topic // the learner has met no topic, so stay with the projector's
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
	a := &attempt{Question: question, field: editor.NewField(""), dictionary: question.Dictionary()}
	a.words = glossary.Known(a.dictionary.Words(), a.tokens())
	a.words = slices.DeleteFunc(a.words, func(w engine.Word) bool { return w.Own })
	if question.Exercise != nil {
		a.pane = q.newPane(a)
	}
	q.attempt = a
	return true
}

// goOn leaves the question for the next, or for the topics if there is none.
func (q *quiz) goOn() {
	if q.attempt.pane != nil {
		q.leaveExercise()
	}
	if !q.next() {
		q.Back()
	}
}

// Press implements [screen.Screen].
func (q *quiz) Press(msg tea.KeyMsg) {
	a, k := q.attempt, &q.Keys
	switch {
	case key.Matches(msg, k.Leave):
		if a.pane != nil {
			q.leaveExercise()
		}
		q.Back()
	case a.pane != nil:
		q.pressInExercise(msg)
	case key.Matches(msg, k.Tab):
		q.step()
	case key.Matches(msg, k.LookUp):
		q.Send(screen.Open{Screen: glossary.NewChooser(a.dictionary, a.tokens(), keys.Practice)})
	case a.over():
		if key.Matches(msg, k.Enter, k.Next) {
			q.goOn()
		}
	case key.Matches(msg, k.Solution, k.PageDown):
		q.reveal()
	case key.Matches(msg, k.Hint):
		q.Say("No hint to show. Tab steps through it, and PgDn shows the answer.")
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ:
		q.check()
	default:
		q.SayProblem(a.field.Press(msg))
	}
}

// check judges a short answer, which takes no time.
func (q *quiz) check() {
	a := q.attempt
	a.judge()
	switch {
	case a.verdict.Unreadable:
	case a.verdict.Right && a.helped:
		q.settle(practice.Helped)
	case a.verdict.Right:
		q.settle(practice.Right)
	case a.settled:
		a.revealed = true
	default:
		q.settle(practice.Missed)
	}
}

func (q *quiz) reveal() {
	a := q.attempt
	a.revealed = true
	if a.verdict.Unreadable {
		a.given, a.verdict = "", practice.Verdict{}
	}
	q.settle(practice.Missed)
}

// settle saves how the question went. Only the first outcome counts.
func (q *quiz) settle(outcome practice.Outcome) {
	a := q.attempt
	if !a.settled {
		a.settled, a.outcome = true, outcome
		a.Save(q.desk.Store(), outcome, q.desk.Now())
	}
}

// step opens the stepper at a short answer.
func (q *quiz) step() {
	at, err := q.attempt.Step("")
	if err != nil {
		q.Say("This cannot be stepped through: %v.", err)
		return
	}
	q.attempt.helped = true
	q.Send(screen.OpenStepper{At: at, From: "question"})
}

// Typing implements [screen.TextEntry].
func (q *quiz) Typing() bool {
	if q.attempt.pane != nil {
		return !q.Present
	}
	return !q.attempt.over()
}

// Answered implements [screen.Asker].
func (q *quiz) Answered() bool { return !q.Present && q.attempt.pane == nil && q.attempt.over() }

// Hints implements [screen.Screen].
func (q *quiz) Hints() []key.Binding {
	a, k := q.attempt, &q.Keys
	words, topics := keys.Brief(k.LookUp, "words"), keys.Brief(k.Leave, "topics")
	skip := keys.Brief(k.PageDown, "answer")
	if a.over() {
		skip = keys.Brief(k.PageDown, "next")
	}
	switch {
	case a.pane != nil && q.Present:
		return []key.Binding{skip, keys.Brief(k.Tab, "step"), words, topics, k.Quit}
	case a.pane != nil:
		return a.pane.Keys(skip, topics)
	case a.over():
		return []key.Binding{keys.Brief(k.Enter, "next"), keys.Brief(k.Tab, "watch it happen"), words, topics}
	}
	return []key.Binding{keys.Brief(k.Enter, "check"), keys.Brief(k.Tab, "step"), words, skip, topics}
}

// Link implements [screen.Linked].
func (q *quiz) Link() link.Link { return link.Link{Place: link.Practice, Topic: q.topic, Seed: q.seed} }

// KeyGroup implements [screen.Screen].
func (*quiz) KeyGroup() keys.GroupName { return keys.Practice }
