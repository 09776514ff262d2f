// Package workbench is the screen with a Forth prompt.
package workbench

import (
	"strings"
	"time"

	"github.com/forthnum/forthnum/lessons/practice"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// workbench is a Forth prompt whose lines can be stepped through and undone.
type workbench struct {
	screen.Base
	*bench
	editor  editor.Editor
	learner func() practice.Learner
	// steps says that Enter steps through a line, rather than running it at once.
	steps bool
	// formats is the program that a bare value is put into, if the workbench came from one.
	formats *engine.Program

	recall   int // how far back in the history the editor is; 0 is the draft
	choices  []string
	scroll   int
	file     string // the name last saved or loaded
	answer   string // a line for the running program that has not been sent yet
	clearing bool   // the key for starting afresh has been pressed once
}

// Open is a dialect's workbench as it was left.
func Open(d screen.Display, all *Benches, dialect engine.Dialect) screen.Screen {
	w := newWorkbench(d, all, dialect)
	w.proceed()
	return w
}

// After is the workbench of a run's dialect, with that run's definitions and stack added.
func After(d screen.Display, all *Benches, run *engine.Run) screen.Screen {
	p := run.Program()
	w := newWorkbench(d, all, p.Dialect)
	w.steps = true
	if p.Kind == engine.Out {
		w.formats = &p
	}
	w.carryOn(run)
	w.proceed()
	return w
}

func newWorkbench(d screen.Display, all *Benches, dialect engine.Dialect) *workbench {
	b := all.of(dialect)
	draft := b.store.Bench(b.dialect.Name()).Draft
	return &workbench{Base: screen.Base{Display: d}, bench: b, learner: all.learner, editor: editor.New(draft)}
}

// Typing implements [screen.TextEntry].
func (w *workbench) Typing() bool { return true }

// Link implements [screen.Linked].
func (w *workbench) Link() link.Link {
	return link.Link{Place: link.Workbench, Program: engine.Program{Dialect: w.dialect}}
}

// KeyGroup implements [screen.Screen].
func (*workbench) KeyGroup() keys.GroupName { return keys.Workbench }

// Save implements [screen.Saver]. All else is saved as it happens, but the stepper may have finished a line.
func (w *workbench) Save() { w.settle() }

// CatchUp implements [screen.Follower]. The tab in use owns the saved draft, so that a reload brings back its own.
func (w *workbench) CatchUp() {
	name, own := w.dialect.Name(), w.editor.Value()
	if other := w.store.Bench(name).Draft; own != "" && own != other && w.recall == 0 {
		w.store.AddHistory(name, other)
		w.store.SetDraft(name, own)
	}
}

// Press implements [screen.Screen].
func (w *workbench) Press(msg tea.KeyMsg) {
	const page = 8
	k, scroll, clearing := &w.Keys, w.scroll, w.clearing
	text, recall := w.editor.Value(), w.recall
	w.choices, w.scroll, w.clearing = nil, 0, false
	w.settle()
	switch {
	case key.Matches(msg, k.PageUp):
		w.scroll = scroll + page
	case key.Matches(msg, k.PageDown):
		w.scroll = max(0, scroll-page)
	case key.Matches(msg, k.Afresh):
		w.clear(clearing)
	case key.Matches(msg, k.Leave) && w.busy():
		w.interrupt()
	case key.Matches(msg, k.Leave):
		w.Back()
	case w.wantsKeys() && key.Matches(msg, k.Enter):
		w.askForKeys()
	case w.busy() && key.Matches(msg, k.Enter, k.RunNow, k.StepThrough, k.Undo, k.SaveFile, k.LoadFile, k.WantKey):
		w.Say("A line is still running; Esc stops it.")
	default:
		w.edit(msg)
	}
	// A key that changes nothing leaves alone what another running copy may have saved.
	if w.recall == 0 && (recall != 0 || w.editor.Value() != text) {
		w.store.SetDraft(w.dialect.Name(), w.editor.Value())
	}
}

// Mouse implements [screen.MouseHandler].
func (w *workbench) Mouse(msg tea.MouseMsg) {
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		w.scroll++
	case msg.Button == tea.MouseButtonWheelDown:
		w.scroll = max(0, w.scroll-1)
	case screen.IsClick(msg):
		w.editor.Click(w.Canvas, w.Theme, msg.X, msg.Y)
	}
}

func (w *workbench) edit(msg tea.KeyMsg) {
	switch k := &w.Keys; {
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ && !w.busy():
		w.submit(w.steps)
	case key.Matches(msg, k.RunNow):
		w.submit(false)
	case key.Matches(msg, k.StepThrough):
		w.submit(true)
	case key.Matches(msg, k.WantKey):
		w.openWanted()
	case key.Matches(msg, k.NewLine):
		w.typeKey(editor.NewLine())
	case key.Matches(msg, k.Undo):
		w.undoLine()
	case key.Matches(msg, k.SaveFile):
		w.askToSave()
	case key.Matches(msg, k.LoadFile):
		w.askToLoad()
	case key.Matches(msg, k.Tab):
		w.complete()
	case key.Matches(msg, k.LookUp):
		w.lookUp()
	case key.Matches(msg, k.Up) && w.editor.AtTop():
		w.recallLine(w.recall + 1)
	case key.Matches(msg, k.Down) && w.editor.AtBottom():
		w.recallLine(w.recall - 1)
	default:
		w.typeKey(msg)
	}
}

// typeKey edits the text. A recalled line that is changed becomes the draft, and the old draft goes to the history.
func (w *workbench) typeKey(msg tea.KeyMsg) {
	before := w.editor.Value()
	w.SayProblem(w.editor.Press(msg))
	if w.recall > 0 && w.editor.Value() != before {
		w.shelveDraft()
	}
}

func (w *workbench) shelveDraft() {
	name := w.dialect.Name()
	w.store.AddHistory(name, w.store.Bench(name).Draft)
	w.recall = 0
}

func (w *workbench) submit(step bool) {
	text := strings.TrimSpace(w.editor.Value())
	if text == "" {
		if step {
			w.stepThroughLast()
		}
		return
	}
	if w.recall > 0 {
		w.shelveDraft()
	}
	if w.obey(text) {
		w.editor.Reset()
		return
	}
	p := w.programFor(text, step)
	outdated, _ := w.session.Outdated()
	run, err := w.begin(job{program: p, watched: w.steps && p.Kind == engine.In})
	switch {
	case screen.Unfinished(err):
		w.editor.SetValue(text + "\n  ")
		return
	case err != nil:
		w.Say("%v", err)
		return
	}
	w.store.AddHistory(w.dialect.Name(), text)
	w.editor.Reset()
	w.work()
	if w.offerWritten(run, text) || w.offerToRedefine(outdated) {
		return
	}
	if step && !onlyDefines(run) {
		w.Send(screen.OpenStepper{At: run.Cursor(), From: screen.FromWorkbench})
	} else {
		w.SayNotices(run)
		w.askForKeys()
	}
}

func (w *workbench) stepThroughLast() {
	switch {
	case w.last != nil:
		w.Send(screen.OpenStepper{At: w.last.Cursor(), From: screen.FromWorkbench})
	case len(w.log) > 0:
		w.Send(screen.StepProgram{Program: w.log[len(w.log)-1].program, From: screen.FromWorkbench})
	}
}

// obey carries out the two lines that are meant for the workbench, not the machine.
func (w *workbench) obey(text string) bool {
	_, defined := w.find(text)
	switch {
	case strings.EqualFold(text, "bye"):
		w.Send(screen.Quit{})
	case strings.EqualFold(text, "words") && !defined:
		w.Send(w.glossary())
	default:
		return false
	}
	return true
}

// programFor treats a lone number as something to watch being converted, or
// being formatted by the picture that the workbench was opened from.
func (w *workbench) programFor(text string, step bool) engine.Program {
	p := engine.Program{Text: text}
	if !step || len(strings.Fields(text)) > 1 {
		return p
	}
	_, isWord := w.find(text)
	if w.formats != nil {
		value := engine.Program{Kind: engine.Out, Text: text, Picture: w.formats.Picture, Base: w.formats.Base}
		if value.Dialect = w.dialect; value.Check() == nil {
			return value
		}
	}
	if !isWord {
		p.Kind = engine.In
	}
	return p
}

// onlyDefines reports whether a run is nothing but definitions, which have no steps worth watching.
func onlyDefines(run *engine.Run) bool {
	for c := run.Cursor(); run.Finished() && run.Err() == nil && c.Next(); {
		word, _ := c.Word()
		if !word.Own || c.Entering() {
			return false
		}
		if c.AtEnd() {
			return true
		}
	}
	return false
}

// NextTick implements [screen.Ticker].
func (w *workbench) NextTick() (time.Duration, bool) {
	if w.busy() && !w.wantsKeys() {
		return time.Millisecond, true
	}
	return panels.FrameTime, len(w.advising) > 0
}

// Tick implements [screen.Ticker].
func (w *workbench) Tick() {
	w.proceed()
	w.takeAdvice()
}

func (w *workbench) interrupt() {
	stopped := w.stop()
	switch {
	case stopped.saved != "":
		w.Say("Skipped that saved line.")
	case w.editor.Value() == "":
		w.editor.SetValue(stopped.program.Text)
		fallthrough
	default:
		w.Say("Stopped; the line was not kept.")
	}
}

func (w *workbench) clear(confirmed bool) {
	if !confirmed {
		w.clearing = true
		w.Say("Start afresh, with no lines and none of your words? Press %s again to do so.", w.Keys.Afresh.Help().Key)
		return
	}
	err := w.startAfresh()
	if err != nil {
		w.Say("The machine is fresh, but the saved lines stay: %v", err)
	}
}

func (w *workbench) undoLine() {
	text, undone := w.undo()
	if !undone {
		w.Say("There is no line to undo.")
		return
	}
	w.Say("Undid %s; ↑ brings the text back.", screen.FirstLine(text))
}

func (w *workbench) recallLine(back int) {
	saved := w.store.Bench(w.dialect.Name())
	if back < 0 || back > len(saved.History) {
		return
	}
	w.recall = back
	if back == 0 {
		w.editor.SetValue(saved.Draft)
	} else {
		w.editor.SetValue(saved.History[len(saved.History)-back])
	}
}
