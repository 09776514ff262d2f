// Package wanted is the exercise screen with the learner as author: they say what their own Forth should print.
package wanted

import (
	"cmp"
	"slices"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/exercise"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/prompt"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
	"github.com/forthnum/forthnum/ui/internal/watch"
)

type wanted struct {
	screen.Base
	store   *progress.Workbench
	request screen.OpenWanted
	dialect engine.Dialect
	table   lessons.Table
	shown   []engine.Wish
	// given is the code as it came.
	given string
	pane  *exercise.Pane
	page  prose.Page
}

// New opens the table for a program's word, with the rows that were kept for it. If the program's own input is new,
// it asks what that should print. One with no text leads to the table that was used last.
func New(d screen.Display, r screen.OpenWanted, store *progress.Workbench) screen.Screen {
	w := &wanted{Base: screen.Base{Display: d}, store: store, request: r, dialect: r.Program.Dialect}
	kept := store.Bench(w.dialect.Name()).Tables
	table := lessons.TableOf(r.Program)
	input := table.Rows[0].Input
	w.given = table.Code
	if r.Program.Source() == "" && len(kept) > 0 {
		w.given = kept[len(kept)-1].Code
		w.show(kept[len(kept)-1])
		return w
	}
	if at := slices.IndexFunc(kept, func(old lessons.Table) bool { return old.Name == table.Name }); at >= 0 {
		if kept[at].Code != table.Code {
			w.shelve(kept[at].Code)
		}
		table.Rows = kept[at].Rows
	}
	isAnswered := func(row engine.Wish) bool { return row.Input == input && row.Want != "" }
	isKept := slices.ContainsFunc(table.Rows, isAnswered)
	if !isKept {
		table = table.With(engine.Wish{Input: input})
	}
	if w.show(table); !isKept {
		w.askWant(input)
	}
	return w
}

// show sets the table as an exercise.
func (w *wanted) show(table lessons.Table) {
	d := w.dialect
	w.table, w.shown, w.page = table, table.Shown(d), prose.NewPage()
	with := func(code string) lessons.Table { return lessons.Table{Code: code, Rows: table.Rows} }
	const about = "Each input is put in front of what follows your last definition. The table follows every edit."
	task := exercise.Task{
		Exercise: &lessons.Exercise{Start: table.Code}, Own: true,
		Title: table.Name, Text: []lessons.Paragraph{{Spans: []lessons.Span{{Text: about}}}},
		JudgeCode: func(code string) lessons.Judgement { return with(code).Judge(d) },
		LoadCode:  func(code string) (*engine.Run, error) { return with(code).Program(d, "").Start(0) },
		Mend: func(code string) exercise.Mending {
			advice, mended := with(code).Mend(d)
			return exercise.Mending{Advice: advice, Code: mended}
		},
	}
	for _, row := range w.shown {
		task.Shown = append(task.Shown, lessons.Trial{Program: table.Program(d, row.Input), Want: row.Want})
	}
	w.pane = exercise.New(&w.Base, &w.page, task)
	w.Save()
}

// edited is the table with the code as it stands.
func (w *wanted) edited() lessons.Table {
	table := w.table
	table.Code = w.pane.Code()
	return table
}

// Save implements [screen.Saver].
func (w *wanted) Save() { w.store.SetTable(w.dialect.Name(), w.edited()) }

// Press implements [screen.Screen].
func (w *wanted) Press(msg tea.KeyMsg) {
	row, chosen := w.pane.Row()
	switch k := &w.Keys; {
	case key.Matches(msg, k.Leave):
		w.leave()
	case key.Matches(msg, k.WantKey) && chosen:
		w.askWant(w.shown[row].Input)
	case key.Matches(msg, k.WantKey):
		w.askInput()
	case key.Matches(msg, k.DropRow) && chosen:
		w.drop(row)
	case key.Matches(msg, k.LookUp):
		w.pane.LookUp(nil, keys.Wanted)
	default:
		w.pane.Press(msg)
		w.Save()
	}
}

func (w *wanted) leave() {
	w.Back()
	if code := w.pane.Code(); code != w.given && w.request.Edited != nil {
		w.request.Edited(w.edited().Program(w.dialect, w.shown[0].Input))
	}
}

func (w *wanted) drop(row int) {
	switch table := w.edited(); {
	case row >= len(table.Rows):
		w.Say("That is one of the awkward values, which are always shown.")
	case len(table.Rows) == 1:
		w.Say("The last row of your own stays. Add another first.")
	default:
		table.Rows = slices.Delete(slices.Clone(table.Rows), row, row+1)
		w.show(table)
	}
}

func (w *wanted) askInput() {
	w.Send(screen.Open{Screen: prompt.New(prompt.Question{
		Title: "Another input", Placeholder: "Forth to put in front, such as " + cmp.Or(w.shown[0].Input, "42"),
		IfEmpty: "Type a number, or any Forth.", Verb: "go on", Group: keys.Wanted,
		Use: func(input string) error {
			w.askWant(input)
			return nil
		},
	})})
}

func (w *wanted) askWant(input string) {
	question := prompt.Question{
		Title:       "What should " + screen.FirstLine(w.edited().Program(w.dialect, input).Text) + " print?",
		Placeholder: "the text, or nothing just to see what it gives",
		KeepsSpaces: true, Verb: "keep", Group: keys.Wanted,
		Use: func(want string) error {
			w.show(w.edited().With(engine.Wish{Input: input, Want: want}))
			return nil
		},
	}
	if at := slices.IndexFunc(w.shown, func(row engine.Wish) bool { return row.Input == input }); at >= 0 {
		question.Answer = w.shown[at].Want
	}
	w.Send(screen.Open{Screen: prompt.New(question)})
}

// Reload implements [screen.Reloader]. The saved file takes the place of any edit that was made here.
func (w *wanted) Reload(change watch.Change) error {
	r := &w.request
	p, uses, err := change.Apply(*cmp.Or(r.Unedited, &r.Program))
	if !uses || err != nil {
		return err
	}
	table := w.table
	table.Code = lessons.TableOf(p).Code
	if code := w.pane.Code(); code != table.Code && (code != w.given || r.Unedited != nil) {
		w.shelve(code)
	}
	r.Program, r.Unedited, w.given = p, nil, table.Code
	w.show(table)
	return nil
}

// shelve keeps code that the table is about to lose, since it may be nowhere else.
func (w *wanted) shelve(code string) {
	w.store.AddHistory(w.dialect.Name(), code)
	w.Say("The table has newer code now. What it had before is at the workbench, under ↑.")
}

// Draw implements [screen.Screen].
func (w *wanted) Draw(area canvas.Rect) {
	title := canvas.Text(" "+w.dialect.Title(), w.Theme.Accent).Add(" · what you want", "")
	w.pane.Draw(w.Heading(area, title, nil))
}

// NextTick implements [screen.Ticker].
func (w *wanted) NextTick() (time.Duration, bool) { return w.pane.NextTick() }

// Tick implements [screen.Ticker].
func (w *wanted) Tick() { w.pane.Tick() }

// Mouse implements [screen.MouseHandler].
func (w *wanted) Mouse(msg tea.MouseMsg) {
	if screen.IsClick(msg) {
		w.pane.Click(msg)
	}
}

// Typing implements [screen.TextEntry].
func (*wanted) Typing() bool { return true }

// Hints implements [screen.Screen].
func (w *wanted) Hints() []key.Binding {
	k := &w.Keys
	back := keys.Brief(k.Leave, "back")
	if _, chosen := w.pane.Row(); chosen {
		return []key.Binding{
			keys.Brief(k.Enter, "step it"), keys.Brief(k.WantKey, "should print"), keys.Brief(k.DropRow, "remove"),
			keys.Brief(k.Down, "editor"), back,
		}
	}
	return []key.Binding{
		keys.Brief(k.Up, "choose a row"), keys.Brief(k.WantKey, "add a row"), keys.Brief(k.Tab, "step"),
		keys.Brief(k.Solution, "mend"), back,
	}
}

// KeyGroup implements [screen.Screen].
func (*wanted) KeyGroup() keys.GroupName { return keys.Wanted }
