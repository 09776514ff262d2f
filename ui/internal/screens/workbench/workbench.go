// Package workbench is the screen with a Forth prompt.
package workbench

import (
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// workbench is a Forth prompt whose lines can be stepped through and undone.
type workbench struct {
	screen.Base
	*transcript
	limit  engine.Limit
	editor editor.Editor
	// steps says that Enter steps through a line, rather than running it at once.
	steps bool
	// formats is the program that a bare value is put into, if the workbench came from one.
	formats *engine.Program
	pending *engine.Run // a line still being recorded

	history []string
	recall  int    // how far back in the history the editor is; 0 is the draft
	draft   string // what was being typed before going back
	choices []string
	scroll  int
}

// Kept is what outlives the screen. The root holds one; its zero value is ready.
type Kept struct {
	last *workbench
}

// Open is the workbench as it was left, or an empty one if that was another dialect's.
func Open(d screen.Display, kept *Kept, dialect engine.Dialect, limit engine.Limit) screen.Screen {
	if kept.last == nil || kept.last.dialect != dialect {
		kept.last = newWorkbench(d, dialect, limit)
	}
	return kept.last
}

func newWorkbench(d screen.Display, dialect engine.Dialect, limit engine.Limit) *workbench {
	return &workbench{
		Base: screen.Base{Display: d}, transcript: newTranscript(dialect), editor: editor.New(""), limit: limit,
	}
}

// After carries on from a run, with its definitions and its stack.
func After(d screen.Display, run *engine.Run, limit engine.Limit) screen.Screen {
	p := run.Program()
	w := newWorkbench(d, p.Dialect, limit)
	w.steps, w.history = true, []string{strings.TrimSpace(p.Source())}
	if p.Kind == engine.Out {
		w.formats = &p
	}
	// What the run was given, a base or definitions, outlives a run that fails.
	if given := (engine.Program{Dialect: p.Dialect, Base: p.Base, Setup: p.Setup}); p.Base != 0 || len(p.Setup) > 0 {
		if start, err := given.Record(limit); err == nil {
			w.add(start)
		}
	}
	if run.Finished() {
		w.add(run)
	}
	return w
}

// Typing implements [screen.TextEntry].
func (w *workbench) Typing() bool { return true }

// Press implements [screen.Screen].
func (w *workbench) Press(msg tea.KeyMsg) {
	const page = 8
	k := &w.Keys
	if w.choices = nil; !key.Matches(msg, k.PageUp, k.PageDown) {
		w.scroll = 0
	}
	switch {
	case key.Matches(msg, k.Leave) && w.pending != nil:
		w.editor.SetValue(w.pending.Program().Text)
		w.pending = nil
		w.Say("Stopped; the line was not kept.")
	case key.Matches(msg, k.Leave):
		w.Back()
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ:
		w.submit(w.steps)
	case key.Matches(msg, k.RunNow):
		w.submit(false)
	case key.Matches(msg, k.StepThrough):
		w.submit(true)
	case key.Matches(msg, k.NewLine):
		w.editor.InsertString("\n")
	case key.Matches(msg, k.Undo):
		w.undoLine()
	case key.Matches(msg, k.Tab):
		w.complete()
	case key.Matches(msg, k.LookUp):
		w.lookUp()
	case key.Matches(msg, k.Up) && w.editor.Line() == 0:
		w.recallLine(w.recall + 1)
	case key.Matches(msg, k.Down) && w.editor.Line() == w.editor.LineCount()-1:
		w.recallLine(w.recall - 1)
	case key.Matches(msg, k.PageUp):
		w.scroll += page
	case key.Matches(msg, k.PageDown):
		w.scroll = max(0, w.scroll-page)
	default:
		w.editor.Press(msg)
	}
}

func (w *workbench) submit(step bool) {
	text := strings.TrimSpace(w.editor.Value())
	if w.pending != nil {
		w.Say("The last line is still running; Esc stops it.")
		return
	}
	if text == "" {
		if step && len(w.lines) > 0 {
			w.Send(screen.StepProgram{Program: w.lines[len(w.lines)-1].program, From: screen.FromWorkbench})
		}
		return
	}
	if w.obey(text) {
		w.editor.Reset()
		return
	}
	run, err := w.programFor(text, step).Start(w.limit)
	if err != nil {
		w.Say("%v", err)
		return
	}
	run.PostponeAdvice()
	if run.Extend(screen.SliceSteps); screen.Unfinished(run.Err()) {
		w.editor.SetValue(text + "\n  ")
		return
	}
	w.history, w.recall, w.pending = append(slices.DeleteFunc(w.history, func(old string) bool { return old == text }), text), 0, run
	w.editor.Reset()
	if w.Tick(); step && !onlyDefines(run) {
		w.Send(screen.OpenStepper{At: run.Cursor(), From: screen.FromWorkbench})
	} else {
		w.SayNotices(run)
	}
}

// obey carries out the two lines that are meant for the workbench, not the machine.
func (w *workbench) obey(text string) bool {
	switch _, defined := w.find(text); {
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
	p := w.next(text)
	if _, isWord := w.find(text); !step || len(strings.Fields(text)) > 1 {
		return p
	} else if _, whole := new(big.Int).SetString(text, 10); whole && w.formats != nil {
		p.Kind, p.Picture, p.Base = engine.Out, w.formats.Picture, w.formats.Base
	} else if !isWord {
		p.Kind = engine.In
	}
	return p
}

// onlyDefines reports whether a run is nothing but definitions, which have no steps worth watching.
func onlyDefines(run *engine.Run) bool {
	for c := run.Cursor(); run.Finished() && run.Err() == nil && c.Next(); {
		if word, _ := c.Word(); !word.Own || c.Entering() {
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
	if w.pending != nil {
		return time.Millisecond, true
	}
	return panels.FrameTime, w.takeAdvice()
}

// Tick implements [screen.Ticker].
func (w *workbench) Tick() {
	if w.pending == nil {
		return
	}
	if w.pending.Extend(screen.SliceSteps); w.pending.Finished() {
		w.add(w.pending)
		w.pending = nil
	}
}

func (w *workbench) undoLine() {
	if w.pending != nil {
		return
	}
	text, undone := w.undo()
	if !undone {
		w.Say("There is no line to undo.")
		return
	}
	w.Say("Undid %s; ↑ brings the text back.", screen.FirstLine(text))
}

func (w *workbench) recallLine(back int) {
	if back < 0 || back > len(w.history) {
		return
	}
	if w.recall == 0 {
		w.draft = w.editor.Value()
	}
	if w.recall = back; back == 0 {
		w.editor.SetValue(w.draft)
	} else {
		w.editor.SetValue(w.history[len(w.history)-back])
	}
}

// tokenAtCaret is the token that the caret is in or has just passed, and the part of it before the caret.
func (w *workbench) tokenAtCaret() (token, typed string) {
	line, column := w.editor.Caret()
	before, after := string(line[:column]), string(line[column:])
	typed = before[strings.LastIndexByte(before, ' ')+1:]
	rest, _, _ := strings.Cut(after, " ")
	if words := strings.Fields(before); typed+rest == "" && len(words) > 0 {
		return words[len(words)-1], ""
	}
	return typed + rest, typed
}

func (w *workbench) lookUp() {
	if token, _ := w.tokenAtCaret(); token != "" {
		w.Send(screen.OpenWordHelp{Run: w.last, Name: token})
		return
	}
	w.Send(w.glossary())
}

// complete types as much of a name as all the words that start that way share.
func (w *workbench) complete() {
	_, typed := w.tokenAtCaret()
	for _, word := range w.words {
		if typed != "" && len(word.Name) >= len(typed) && strings.EqualFold(word.Name[:len(typed)], typed) {
			w.choices = append(w.choices, word.Name)
		}
	}
	slices.Sort(w.choices)
	if w.choices = slices.Compact(w.choices); len(w.choices) == 0 {
		return
	}
	shared := []rune(w.choices[0])
	for _, name := range w.choices {
		for !strings.HasPrefix(strings.ToUpper(name), strings.ToUpper(string(shared))) {
			shared = shared[:len(shared)-1]
		}
	}
	for range []rune(typed) {
		w.editor.Press(tea.KeyMsg{Type: tea.KeyBackspace})
	}
	if w.editor.InsertString(string(shared)); len(w.choices) == 1 {
		w.editor.InsertString(" ")
		w.choices = nil
	}
}

// KeyGroup implements [screen.Screen].
func (*workbench) KeyGroup() keys.GroupName { return keys.Workbench }
