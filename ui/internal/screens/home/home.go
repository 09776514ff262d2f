// Package home is the first screen: what to do next, the course, and ways to try a number.
package home

import (
	"slices"
	"strings"
	"time"

	"github.com/forthnum/forthnum/ui/internal/list"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

type home struct {
	screen.Base
	learner func() practice.Learner
	now     func() time.Time
	course  *lessons.Syllabus
	paths   []lessons.Path
	order   []*lessons.Lesson // of study
	dialect engine.Dialect
	limit   engine.Limit

	entries []entry
	list    list.List
	offers  []key.Binding // as last drawn
	// inLesson says that a lesson was opened, so the choice should follow the learner on their return.
	inLesson   bool
	confirming bool // a reset has been asked for

	query      editor.Field
	dictionary *engine.Run // of the dialect; nil unless a search is being typed
}

// New lists a learner's course. It calls learner as it draws, so that it is up to date after a lesson.
func New(
	d screen.Display, course *lessons.Syllabus, learner func() practice.Learner, now func() time.Time,
	dialect engine.Dialect, limit engine.Limit,
) screen.Screen {
	h := &home{learner: learner, now: now, course: course, dialect: dialect, limit: limit}
	h.Display, h.paths = d, course.Paths()
	for _, path := range h.paths {
		h.order = append(h.order, path.Lessons...)
	}
	h.showCourse(h.onward().lesson)
	return h
}

func (h *home) onward() onward { return goOn(h.order, h.learner().Progress) }

func (h *home) due() []spot { return dueExercises(h.order, h.learner().Progress, h.now()) }

func (h *home) standings() []practice.Standing { return h.learner().Standings(h.now()) }

// showCourse ends any search, and chooses a lesson.
func (h *home) showCourse(chosen *lessons.Lesson) {
	h.dictionary, h.query = nil, editor.NewField("")
	h.show(courseEntries(h.course))
	h.list.Move(slices.Index(h.order, chosen))
}

func (h *home) show(entries []entry) { h.entries, h.list = entries, list.List{Length: len(entries)} }

func (h *home) choice() (entry, bool) {
	if len(h.entries) == 0 {
		return entry{}, false
	}
	return h.entries[h.list.Chosen], true
}

// catchUp chooses the lesson to go on with, once the learner is back from one.
func (h *home) catchUp() {
	if h.inLesson && !h.Present {
		h.list.Move(slices.Index(h.order, h.onward().lesson) - h.list.Chosen)
	}
	h.inLesson = false
}

// Typing implements [screen.TextEntry].
func (h *home) Typing() bool { return h.dictionary != nil }

// Press implements [screen.Screen].
func (h *home) Press(msg tea.KeyMsg) {
	h.catchUp()
	switch k := &h.Keys; {
	case h.confirming:
		h.confirmReset(msg)
	case key.Matches(msg, k.Enter), h.Present && key.Matches(msg, k.PageDown):
		h.openChosen()
	case h.list.Press(msg, k, h.Typing()):
	case h.Typing():
		h.pressInSearch(msg)
	default:
		h.command(msg)
	}
}

func (h *home) openChosen() {
	chosen, found := h.choice()
	switch {
	case !found:
	case chosen.lesson == nil:
		h.Send(screen.OpenWordHelp{Run: h.dictionary, Name: chosen.word.Name})
	default:
		h.openLesson(chosen.lesson)
	}
}

func (h *home) openLesson(lesson *lessons.Lesson) {
	if h.Typing() {
		h.showCourse(lesson)
	}
	h.inLesson = true
	h.Send(screen.OpenLesson{Script: lesson, Key: lesson.Key()})
}

// openAt moves the saved place, which is where a lesson opens.
func (h *home) openAt(s spot) {
	turn := func(saved *progress.Lesson) { saved.TurnTo(s.lesson, s.page, h.now()) }
	h.Send(screen.SaveProgress{Lesson: s.lesson.Key(), Change: turn})
	h.openLesson(s.lesson)
}

func (h *home) pressInSearch(msg tea.KeyMsg) {
	switch k := &h.Keys; {
	case key.Matches(msg, k.Leave):
		h.showCourse(h.onward().lesson)
	case key.Matches(msg, k.Tab):
		h.dialect = screen.NextDialect(h.dialect, 1)
		h.openDictionary()
	default:
		h.SayProblem(h.query.Press(msg))
		h.find()
	}
}

// openDictionary searches the chosen dialect from now on.
func (h *home) openDictionary() {
	dictionary, err := engine.Program{Dialect: h.dialect}.Record(0)
	if err != nil {
		h.Say("The words of %s cannot be searched: %v", h.dialect.Title(), err)
		return
	}
	h.dictionary = dictionary
	h.find()
}

func (h *home) term() string { return strings.TrimSpace(h.query.Value()) }

func (h *home) find() {
	if h.term() == "" {
		h.show(courseEntries(h.course))
		return
	}
	h.show(search(h.term(), h.order, h.dictionary))
}

func (h *home) command(msg tea.KeyMsg) {
	switch k := &h.Keys; {
	case key.Matches(msg, k.Resume):
		h.openAt(h.onward().spot)
	case key.Matches(msg, k.Retry):
		h.retry()
	case key.Matches(msg, k.Practise):
		h.Send(screen.OpenPractice{})
	case key.Matches(msg, k.Weakest):
		topic, _ := neediest(h.standings()) // with none, practice shows its topics
		h.Send(screen.OpenPractice{Topic: topic.Topic})
	case key.Matches(msg, k.Search):
		h.openDictionary()
	case key.Matches(msg, k.Convert):
		h.ask("Convert text to a number", engine.In, h.step)
	case key.Matches(msg, k.Format):
		h.ask("Format a number as text", engine.Out, h.step)
	case key.Matches(msg, k.Compare):
		h.ask("Compare how each Forth reads it", engine.In, h.compare)
	case key.Matches(msg, k.Bench):
		h.Send(screen.OpenWorkbench{Dialect: h.dialect})
	case key.Matches(msg, k.Dialect):
		h.dialect = screen.NextDialect(h.dialect, 1)
	case key.Matches(msg, k.Forget):
		h.confirming = true
		h.Say("Forget %s? Press y to reset, or any other key to keep them.", h.resettable())
	case key.Matches(msg, k.Export):
		h.Send(screen.ExportWork{})
	case key.Matches(msg, k.Import):
		h.Send(screen.ImportWork{})
	case key.Matches(msg, k.Unimport):
		h.Send(screen.UndoImport{})
	case key.Matches(msg, k.Left):
		h.list.Turn(-1)
	case key.Matches(msg, k.Right):
		h.list.Turn(1)
	case editor.IsSeveralLines(msg):
		lines := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(msg.Runes))
		h.SayProblem(h.step(engine.Program{Dialect: h.dialect, Text: lines}))
	case startsNumber(msg):
		h.ask("Convert text to a number", engine.In, h.stepEither, msg)
	}
}

func (h *home) retry() {
	due := h.due()
	if len(due) == 0 {
		h.Say("No skipped exercise is due.")
		return
	}
	h.openAt(due[0])
}

func (h *home) resettable() string {
	if h.course.ID == "" {
		return "your progress and answers in this course, and your practice"
	}
	return "your progress and answers in this course's own lessons"
}

func (h *home) confirmReset(msg tea.KeyMsg) {
	h.confirming = false
	if strings.EqualFold(msg.String(), "y") {
		h.Send(screen.ResetProgress{})
		h.showCourse(h.order[0])
	}
}

// Link implements [screen.Linked].
func (h *home) Link() link.Link { return link.Link{Program: engine.Program{Dialect: h.dialect}} }

// KeyGroup implements [screen.Screen].
func (*home) KeyGroup() keys.GroupName { return keys.Home }

// Hints implements [screen.Screen].
func (h *home) Hints() []key.Binding {
	k := &h.Keys
	choose := []key.Binding{keys.Bind("↑ ↓", "choose", "up"), keys.Brief(k.Enter, "open")}
	if h.Typing() {
		return append(choose, keys.Brief(k.Tab, "next dialect"), keys.Brief(k.Leave, "stop searching"))
	}
	if h.InBrowser {
		return append(choose,
			keys.Brief(k.Search, "find a word"), keys.Brief(k.Practise, "practise"),
			keys.Brief(k.Export, "export"), keys.Brief(k.Import, "import"), keys.Brief(k.Help, "help"),
		)
	}
	return append(choose,
		keys.Brief(k.Search, "find a word"), keys.Brief(k.Practise, "practise"), keys.Brief(k.Forget, "reset"),
		keys.Brief(k.Help, "help"), k.Quit,
	)
}
