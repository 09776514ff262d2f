// Package home is the first screen: the course, and ways to try a number.
package home

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// home is the first screen: the course, and ways to try a number of one's own.
type home struct {
	screen.Base
	course   []*lessons.Lesson
	progress func() progress.Progress
	dialect  engine.Dialect
	limit    engine.Limit

	list       list.Model
	query      editor.Field
	searching  bool
	confirming bool // a reset has been asked for
}

// courseItem is a lesson in the list.
type courseItem struct {
	*lessons.Lesson
	number int
}

// FilterValue implements [list.Item].
func (i courseItem) FilterValue() string {
	return strings.Join(append([]string{i.ID, i.Title, i.Part}, i.Words...), " ")
}

// New lists a course. It reads saved as it draws, so that it is up to date after a lesson.
func New(
	d screen.Display, course []*lessons.Lesson, saved func() progress.Progress,
	dialect engine.Dialect, limit engine.Limit,
) screen.Screen {
	h := &home{course: course, progress: saved, dialect: dialect, limit: limit, query: editor.NewField("")}
	h.Display = d
	var items []list.Item
	for i, l := range course {
		items = append(items, courseItem{l, i + 1})
	}
	h.list = list.New(items, courseRow{h}, 0, 0)
	h.list.Filter = containing
	h.list.SetShowTitle(false)
	h.list.SetShowFilter(false)
	h.list.SetShowStatusBar(false)
	h.list.SetShowPagination(false)
	h.list.SetShowHelp(false)
	h.list.Select(h.nextLesson())
	return h
}

// containing is a plain search: Forth names such as . and # would match anything fuzzily.
// Lessons with the term as a whole word come first.
func containing(term string, targets []string) []list.Rank {
	var whole, partial []list.Rank
	term = strings.ToLower(strings.TrimSpace(term))
	for i, target := range targets {
		target = strings.ToLower(target)
		if slices.Contains(strings.Fields(target), term) {
			whole = append(whole, list.Rank{Index: i})
		} else if strings.Contains(target, term) {
			partial = append(partial, list.Rank{Index: i})
		}
	}
	return append(whole, partial...)
}

// nextLesson is the one to continue with: the last opened, or the first after it not yet done.
func (h *home) nextLesson() int {
	saved, course := h.progress(), h.course
	last := max(0, slices.IndexFunc(course, func(l *lessons.Lesson) bool { return l.ID == saved.Last }))
	for i := range course {
		if at := (last + i) % len(course); !saved.Lessons[course[at].ID].Done {
			return at
		}
	}
	return 0
}

// Typing implements [screen.TextEntry].
func (h *home) Typing() bool { return h.searching }

// Press implements [screen.Screen].
func (h *home) Press(msg tea.KeyMsg) {
	switch k := &h.Keys; {
	case h.confirming:
		h.confirmReset(msg)
	case key.Matches(msg, k.Enter), h.Present && key.Matches(msg, k.PageDown):
		if item, ok := h.list.SelectedItem().(courseItem); ok {
			h.stopSearching()
			h.list.Select(item.number - 1)
			h.Send(screen.OpenLesson{Script: item.Lesson, Key: item.ID})
		}
	case key.Matches(msg, k.Up), !h.searching && key.Matches(msg, k.Out):
		h.list.CursorUp()
	case key.Matches(msg, k.Down), !h.searching && key.Matches(msg, k.Into):
		h.list.CursorDown()
	case key.Matches(msg, k.Leave):
		h.stopSearching()
	case h.searching:
		h.query.Press(msg)
		h.list.SetFilterText(h.query.Value())
	default:
		h.command(msg)
	}
}

func (h *home) stopSearching() {
	h.searching, h.query = false, editor.NewField("")
	h.list.ResetFilter()
}

func (h *home) command(msg tea.KeyMsg) {
	switch k := &h.Keys; {
	case key.Matches(msg, k.Resume):
		next := h.course[h.nextLesson()]
		h.Send(screen.OpenLesson{Script: next, Key: next.ID})
	case key.Matches(msg, k.Search):
		h.searching = true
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
		h.Say("Forget all your progress and answers? Press y to reset, or any other key to keep them.")
	case key.Matches(msg, k.PageUp, k.PageDown, k.Left, k.Right, k.Start, k.End):
		h.list, _ = h.list.Update(msg)
	case startsNumber(msg):
		h.ask("Convert text to a number", engine.In, h.stepEither, msg)
	}
}

// startsNumber reports whether a key is the start of something to convert, as any paste is.
func startsNumber(msg tea.KeyMsg) bool {
	if msg.Type != tea.KeyRunes || len(msg.Runes) == 0 {
		return false
	}
	return msg.Paste || strings.ContainsRune("0123456789-.,$%&#+−", msg.Runes[0])
}

func (h *home) ask(title string, kind engine.Kind, use func(engine.Program) error, typed ...tea.KeyMsg) {
	p := engine.Program{Dialect: h.dialect, Kind: kind}
	h.Send(screen.OpenForm{Title: title, Program: p, Use: use, Typed: typed})
}

func (h *home) step(p engine.Program) error {
	run, err := p.Start(h.limit)
	if err == nil {
		h.Send(screen.OpenStepper{At: run.Cursor()})
	}
	return err
}

// stepEither takes "-12345 money" as a value and its picture, and any other
// text with spaces as a line of Forth.
func (h *home) stepEither(p engine.Program) error {
	words := strings.Fields(p.Text)
	if len(words) == 2 && slices.Contains(engine.Pictures(), strings.ToLower(words[1])) {
		out := engine.Program{Dialect: p.Dialect, Kind: engine.Out, Text: words[0], Picture: words[1], Base: p.Base}
		if out.Check() == nil {
			return h.step(out)
		}
	}
	if len(words) > 1 {
		p.Kind = engine.Line
	}
	return h.step(p)
}

func (h *home) compare(p engine.Program) error {
	readings, err := engine.Compare(p.Text, p.Base)
	if err == nil {
		h.Send(screen.OpenComparison{Readings: readings})
	}
	return err
}

func (h *home) confirmReset(msg tea.KeyMsg) {
	h.confirming = false
	if strings.EqualFold(msg.String(), "y") {
		h.Send(screen.ResetProgress{})
		h.list.Select(0)
	}
}

// Mouse implements [screen.MouseHandler].
func (h *home) Mouse(msg tea.MouseMsg) {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		h.list.CursorUp()
	case tea.MouseButtonWheelDown:
		h.list.CursorDown()
	default:
	}
}

// KeyGroup implements [screen.Screen].
func (*home) KeyGroup() keys.GroupName { return keys.Home }
