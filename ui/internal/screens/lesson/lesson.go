// Package lesson is the screen that plays a lesson.
package lesson

import (
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/background"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/exercise"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// lesson plays a script, a page at a time. After the last page comes one that sums up.
type lesson struct {
	screen.Base
	panels.Viewer
	// goal is the page's own step, and passing the rows still to be shown on the way there.
	goal     *engine.Cursor
	passing  []int
	advised  bool // the run has its remedies
	course   *lessons.Syllabus
	progress func() progress.Progress
	now      func() time.Time

	script *lessons.Lesson
	key    string // of its saved progress
	page   int

	guess    editor.Field
	answers  map[int]answer // by page
	exercise *exercise.Pane // on an exercise page
	text     prose.Page     // the page's text as it was last drawn

	prepared
	nearby map[int]*background.Job[int, prepared] // by page
	plan   plan
}

// answer is a prediction that has been played out.
type answer struct {
	lessons.Verdict
	given string // "" if it was skipped, or put to a class
}

// New plays a lesson from where it was left, and then the rest of the course if it is part of that.
func New(
	d screen.Display, r screen.OpenLesson, course *lessons.Syllabus, saved func() progress.Progress,
	now func() time.Time,
) screen.Screen {
	l := &lesson{Base: screen.Base{Display: d}, course: course, progress: saved, now: now}
	l.begin(r)
	return l
}

func (l *lesson) begin(r screen.OpenLesson) {
	l.script, l.key, l.answers, l.Viewer = r.Script, r.Key, map[int]answer{}, panels.Viewer{}
	l.nearby = map[int]*background.Job[int, prepared]{}
	page := max(0, r.Page-1)
	if r.Page == 0 && !l.Present {
		page = l.saved().Place(r.Script)
	}
	l.turnTo(page)
}

func (l *lesson) saved() progress.Lesson { return l.progress().Lessons[l.key] }

func (l *lesson) finished() bool { return l.page == len(l.script.Pages) }

func (l *lesson) current() *lessons.Page { return &l.script.Pages[min(l.page, len(l.script.Pages)-1)] }

// asking reports whether the page has a prediction that is still open.
func (l *lesson) asking() bool {
	_, answered := l.answers[l.page]
	return !l.finished() && l.current().Prediction != nil && !answered
}

func (l *lesson) turnTo(page int) {
	l.Save()
	l.page, l.text, l.guess = page, prose.NewPage(), editor.NewField("")
	l.preparePage()
	l.loadExercise()
	script, now := l.script, l.now()
	l.saveProgress(func(saved *progress.Lesson) { saved.TurnTo(script, page, now) })
	l.stage(!l.asking())
}

// stage puts the machine where the page wants it.
func (l *lesson) stage(answered bool) {
	cursor := l.asked
	if answered {
		cursor = l.played
	}
	if cursor == nil || l.played == nil {
		l.Viewer = panels.Viewer{}
		return
	}
	sameRun := l.Cursor != nil && l.Now.Program.Source() == cursor.Run().Program().Source()
	from := 0
	if sameRun {
		from = l.Now.Index
	}
	l.Cursor, l.goal, l.passing = cursor, cursor, nil
	l.OnRows, l.advised = l.showsRows(), cursor.Run().AdviceReady()
	if l.Animate && l.OnRows && (sameRun || l.current().Point == lessons.OverviewPanel) {
		l.passing = rowsBetween(cursor.Run(), from, cursor.State().Index)
	}
	if len(l.passing) == 0 {
		l.Show(sameRun && l.Animate)
		return
	}
	if !sameRun {
		l.Now = nil // nothing moves from one run to another
	}
	l.playOn()
}

// Typing implements [screen.TextEntry].
func (l *lesson) Typing() bool { return !l.Present && (l.asking() || l.exercise != nil) }

// Answered implements [screen.Asker].
func (l *lesson) Answered() bool { return !l.Present && l.answers[l.page].given != "" }

// Press implements [screen.Screen].
func (l *lesson) Press(msg tea.KeyMsg) {
	k := &l.Keys
	// With nothing typed there is no caret to move, so the arrows turn pages.
	arrows := !l.Typing() || l.asking() && l.guess.Value() == ""
	switch {
	case key.Matches(msg, k.Leave):
		l.Back()
	case key.Matches(msg, k.PageUp), arrows && key.Matches(msg, k.Left), !l.Typing() && key.Matches(msg, k.Previous):
		l.retreat()
	case key.Matches(msg, k.PageDown), arrows && key.Matches(msg, k.Right),
		!l.Typing() && key.Matches(msg, k.Next, k.Enter):
		l.advance()
	case key.Matches(msg, k.LookUp):
		l.lookUp()
	case l.exercise != nil && (!l.Present || key.Matches(msg, k.Tab)):
		l.exercise.Press(msg)
		l.followExercise()
	case key.Matches(msg, k.Tab) && l.finished():
		if page, found := l.openTask(); found {
			l.returnTo(page)
		}
	case key.Matches(msg, k.Tab), !l.Typing() && key.Matches(msg, k.Line):
		l.explore()
	case key.Matches(msg, k.Up):
		l.text.ScrollUp(1)
	case key.Matches(msg, k.Down):
		l.text.ScrollDown(1)
	case !l.Typing():
	case key.Matches(msg, k.Enter) && strings.TrimSpace(l.guess.Value()) == "":
		l.Say("Type your prediction first, or press → to skip it and see the answer.")
	case key.Matches(msg, k.Enter):
		l.judge(l.guess.Value())
	default:
		l.SayProblem(l.guess.Press(msg))
	}
}

// advance shows the rest of the text, then any answer, and only then turns the page.
func (l *lesson) advance() {
	const rows = 5
	switch {
	case !l.text.AtBottom():
		l.text.ScrollDown(rows)
	case l.asking():
		l.judge("")
	case l.Present && l.canReveal():
		l.exercise.Reveal(true)
	case l.exercise != nil:
		l.leaveExercise()
	case !l.finished():
		l.turnTo(l.page + 1)
	default:
		l.goOn()
	}
}

// goOn begins the lesson that follows on this one's path, if there is one.
func (l *lesson) goOn() {
	next, found := l.course.Next(l.key)
	if found {
		l.begin(screen.OpenLesson{Script: next, Key: next.Key()})
	} else {
		l.Back()
	}
}

// retreat goes back a page. In front of a class it first hides an answer again.
func (l *lesson) retreat() {
	_, answered := l.answers[l.page]
	switch {
	case !l.text.AtTop():
		l.text.GotoTop()
	case l.Present && answered:
		delete(l.answers, l.page)
		l.stage(false)
	case l.Present && l.exercise != nil && l.exercise.Revealed():
		l.exercise.Reveal(false)
	case l.page > 0:
		l.returnTo(l.page - 1)
	}
}

// returnTo turns to an earlier page, where a question that was skipped can be tried after all.
func (l *lesson) returnTo(page int) {
	if l.answers[page].given == "" && !l.Present {
		delete(l.answers, page)
	}
	l.turnTo(page)
}

func (l *lesson) judge(given string) {
	if l.played == nil { // the script's fault has been reported
		l.answers[l.page] = answer{}
		return
	}
	verdict := l.current().Prediction.Judge(l.played, given)
	if given != "" && verdict.Unreadable {
		l.Say("Not understood. Type %s.", verdict.Form) // one row, to leave the answer in sight
		return
	}
	l.answers[l.page] = answer{verdict, strings.TrimSpace(given)}
	script, page, now := l.script, l.page, l.now()
	l.saveProgress(func(saved *progress.Lesson) { saved.Predict(script, page, given, verdict.Correct, now) })
	l.text = prose.NewPage()
	l.stage(true)
}

// explore hands the page's machine to the learner.
func (l *lesson) explore() {
	if l.Cursor == nil {
		return
	}
	zoom := screen.StepsZoom
	if l.OnRows {
		zoom = screen.RowsZoom
	}
	l.Send(screen.OpenStepper{At: l.goal.Clone(), From: "lesson", Zoom: zoom})
}

// NextTick implements [screen.Ticker].
func (l *lesson) NextTick() (time.Duration, bool) {
	if l.Moving() {
		return panels.FrameWait(l.Present), true
	}
	if l.playing() {
		return rowPause, true
	}
	if l.exercise != nil {
		return l.exercise.NextTick()
	}
	return panels.FrameTime, l.Cursor != nil && !l.advised
}

// Tick implements [screen.Ticker].
func (l *lesson) Tick() {
	switch {
	case l.exercise != nil:
		l.exercise.Tick()
		l.followExercise()
	case l.Moving():
		l.NextFrame()
	case l.playing():
		l.playOn()
	case l.Cursor != nil && !l.advised && l.Cursor.Run().AdviceReady():
		l.advised, l.plan = true, plan{}
		l.Show(false)
	}
}

// Mouse implements [screen.MouseHandler].
func (l *lesson) Mouse(msg tea.MouseMsg) {
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		l.text.ScrollUp(1)
	case msg.Button == tea.MouseButtonWheelDown:
		l.text.ScrollDown(1)
	case screen.IsClick(msg) && l.exercise != nil:
		l.exercise.Click(msg)
	}
}

// Link implements [screen.Linked].
func (l *lesson) Link() link.Link {
	page := engine.Step(l.page + 1)
	if l.finished() {
		page = link.Last
	}
	return link.Link{Place: link.Lesson, Lesson: l.script.ID, At: link.Spot{Step: page}}
}

// KeyGroup implements [screen.Screen].
func (*lesson) KeyGroup() keys.GroupName { return keys.Lesson }

// saveProgress runs change once the key has been handled, when the screen may have moved on.
func (l *lesson) saveProgress(change func(*progress.Lesson)) {
	l.Send(screen.SaveProgress{Lesson: l.key, Change: change})
}
