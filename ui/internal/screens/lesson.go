package screens

import (
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
)

// lesson plays a script, a page at a time. After the last page comes one that sums up.
type lesson struct {
	*App
	viewer
	script *lessons.Lesson
	key    string // of its saved progress
	page   int

	guess    field
	answers  map[int]answer // by page
	exercise *attempt       // on an exercise page
	scroll   int
	overflow int // rows of the page's text that did not fit when it was last drawn
}

// answer is a prediction that has been played out.
type answer struct {
	lessons.Verdict
	given string // "" if it was skipped, or put to a room
}

// OpenLesson plays a lesson from where it was left; key names its saved progress.
func (a *App) OpenLesson(script *lessons.Lesson, key string) { a.push(a.newLesson(script, key)) }

func (a *App) newLesson(script *lessons.Lesson, key string) *lesson {
	l := &lesson{App: a, script: script, key: key, answers: map[int]answer{}}
	page := 0
	if !a.Present {
		page = a.progress().Progress().Lessons[key].Page
	}
	if page < 0 || page >= len(script.Pages) {
		page = 0
	}
	l.turnTo(page)
	return l
}

func (l *lesson) finished() bool { return l.page == len(l.script.Pages) }

func (l *lesson) current() *lessons.Page { return &l.script.Pages[min(l.page, len(l.script.Pages)-1)] }

// asking reports whether the page has a prediction that is still open.
func (l *lesson) asking() bool {
	_, answered := l.answers[l.page]
	return !l.finished() && l.current().Prediction != nil && !answered
}

func (l *lesson) turnTo(page int) {
	l.saveDraft()
	l.page, l.scroll, l.overflow, l.guess, l.exercise = page, 0, 0, newField(""), nil
	l.save(l.key, func(saved *progress.Lesson) {
		if saved.Page = page; l.finished() {
			saved.Page, saved.Done = 0, true
		}
	})
	if l.finished() {
		return
	}
	if e := l.current().Exercise; e != nil {
		l.exercise = l.newAttempt(e)
	}
	l.stage(!l.asking())
}

// stage puts the machine where the page wants it.
func (l *lesson) stage(answered bool) {
	cursor, err := l.script.Stage(l.page, answered)
	if err != nil {
		l.say("The script has a fault at %v", err)
	}
	if cursor == nil {
		l.viewer = viewer{}
		return
	}
	sameRun := l.cursor != nil && l.now.Program.Source() == cursor.Run().Program().Source()
	l.cursor, l.advised = cursor, cursor.Run().AdviceReady()
	l.show(sameRun && l.animates())
}

func (l *lesson) typing() bool { return !l.Present && (l.asking() || l.exercise != nil) }

func (l *lesson) press(msg tea.KeyMsg) {
	k := &l.keys
	// With nothing typed there is no caret to move, so the arrows turn pages.
	arrows := !l.typing() || l.asking() && l.guess.Value() == ""
	switch {
	case key.Matches(msg, k.leave):
		l.saveDraft()
		l.back()
	case key.Matches(msg, k.pageUp), arrows && key.Matches(msg, k.left), !l.typing() && key.Matches(msg, k.previous):
		l.retreat()
	case key.Matches(msg, k.pageDown), arrows && key.Matches(msg, k.right), !l.typing() && key.Matches(msg, k.next, k.enter):
		l.advance()
	case l.exercise != nil && !l.Present:
		l.pressInExercise(msg)
	case key.Matches(msg, k.tab), !l.typing() && key.Matches(msg, k.line):
		l.explore()
	case key.Matches(msg, k.up):
		l.scroll = max(0, l.scroll-1)
	case key.Matches(msg, k.down):
		l.scroll = min(l.overflow, l.scroll+1)
	case !l.typing():
	case key.Matches(msg, k.enter) && strings.TrimSpace(l.guess.Value()) == "":
		l.say("Type your prediction first, or press → to skip it and see the answer.")
	case key.Matches(msg, k.enter):
		l.judge(l.guess.Value())
	default:
		l.guess.press(msg)
	}
}

// advance shows the rest of the text, then any answer, and only then turns the page.
func (l *lesson) advance() {
	const rows = 5
	switch {
	case l.scroll < l.overflow:
		l.scroll = min(l.overflow, l.scroll+rows)
	case l.asking():
		l.judge("")
	case l.Present && l.exercise != nil && !l.exercise.revealed:
		l.exercise.revealed = true
	case !l.finished():
		l.turnTo(l.page + 1)
	case l.following() != nil:
		l.replace(l.newLesson(l.following(), l.following().ID))
	default:
		l.back()
	}
}

// retreat goes back a page. In front of a room it first hides an answer again.
func (l *lesson) retreat() {
	_, answered := l.answers[l.page]
	switch {
	case l.scroll > 0:
		l.scroll = 0
	case l.Present && answered:
		delete(l.answers, l.page)
		l.stage(false)
	case l.Present && l.exercise != nil && l.exercise.revealed:
		l.exercise.revealed = false
	case l.page > 0:
		if l.answers[l.page-1].given == "" && !l.Present {
			delete(l.answers, l.page-1) // a skipped question can be tried after all
		}
		l.turnTo(l.page - 1)
	}
}

// following is the course's next lesson, if this is one of the course's.
func (l *lesson) following() *lessons.Lesson {
	course := l.lessons()
	if at := slices.IndexFunc(course, func(other *lessons.Lesson) bool { return other.ID == l.key }); at >= 0 && at+1 < len(course) {
		return course[at+1]
	}
	return nil
}

func (l *lesson) judge(given string) {
	after, err := l.script.Stage(l.page, true)
	if err != nil {
		l.answers[l.page] = answer{}
		l.say("The script has a fault at %v", err)
		return
	}
	verdict := l.current().Prediction.Judge(after, given)
	if given != "" && verdict.Unreadable && !verdict.Correct {
		l.say("I could not read that. The answer is %s.", verdict.Form)
		return
	}
	l.answers[l.page], l.scroll, l.overflow = answer{verdict, strings.TrimSpace(given)}, 0, 0
	l.stage(true)
}

// explore hands the page's machine to the learner.
func (l *lesson) explore() {
	if l.cursor == nil || l.finished() || l.exercise != nil {
		return
	}
	l.stepFrom(l.cursor.Clone(), "lesson")
}

func (l *lesson) delay() (time.Duration, bool) {
	return frameTime, l.moving() || l.cursor != nil && !l.advised
}

func (l *lesson) wake() {
	if l.moving() {
		l.nextFrame()
	} else if l.cursor != nil && l.cursor.Run().AdviceReady() {
		l.advised = true
		l.show(false)
	}
}

func (l *lesson) mouse(msg tea.MouseMsg) {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		l.scroll = max(0, l.scroll-1)
	case tea.MouseButtonWheelDown:
		l.scroll = min(l.overflow, l.scroll+1)
	default:
	}
}
