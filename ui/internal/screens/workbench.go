package screens

import (
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
)

// workbench is a Forth prompt whose lines can be stepped through and undone.
type workbench struct {
	*App
	*transcript
	editor editor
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

// OpenWorkbench shows an empty workbench.
func (a *App) OpenWorkbench() {
	a.push(&workbench{App: a, transcript: newTranscript(a.Dialect), editor: newEditor("")})
}

// workbenchAfter carries on from a run, with its definitions and its stack.
func (a *App) workbenchAfter(run *engine.Run) *workbench {
	p := run.Program()
	w := &workbench{App: a, transcript: newTranscript(p.Dialect), editor: newEditor(""), steps: true, history: []string{strings.TrimSpace(p.Source())}}
	if p.Kind == engine.Out {
		w.formats = &p
	}
	// What the run was given, a base or definitions, outlives a run that fails.
	if given := (engine.Program{Dialect: p.Dialect, Base: p.Base, Setup: p.Setup}); p.Base != 0 || len(p.Setup) > 0 {
		if start, err := given.Record(a.Limit); err == nil {
			w.add(start)
		}
	}
	if run.Finished() {
		w.add(run)
	}
	return w
}

func (w *workbench) typing() bool { return true }

func (w *workbench) press(msg tea.KeyMsg) {
	const page = 8
	k := &w.keys
	if w.choices = nil; !key.Matches(msg, k.pageUp, k.pageDown) {
		w.scroll = 0
	}
	switch {
	case key.Matches(msg, k.leave) && w.pending != nil:
		w.editor.SetValue(w.pending.Program().Text)
		w.pending = nil
		w.say("Stopped; the line was not kept.")
	case key.Matches(msg, k.leave):
		w.leave()
	case key.Matches(msg, k.enter), msg.Type == tea.KeyCtrlJ:
		w.submit(w.steps)
	case key.Matches(msg, k.runNow):
		w.submit(false)
	case key.Matches(msg, k.stepThrough):
		w.submit(true)
	case key.Matches(msg, k.newLine):
		w.editor.InsertString("\n")
	case key.Matches(msg, k.undo):
		w.undoLine()
	case key.Matches(msg, k.tab):
		w.complete()
	case key.Matches(msg, k.lookUp):
		w.lookUp()
	case key.Matches(msg, k.up) && w.editor.Line() == 0:
		w.recallLine(w.recall + 1)
	case key.Matches(msg, k.down) && w.editor.Line() == w.editor.LineCount()-1:
		w.recallLine(w.recall - 1)
	case key.Matches(msg, k.pageUp):
		w.scroll += page
	case key.Matches(msg, k.pageDown):
		w.scroll = max(0, w.scroll-page)
	default:
		w.editor.press(msg)
	}
}

// leave goes back, keeping the lines for when the workbench is opened again from home.
func (w *workbench) leave() {
	if w.back(); !w.steps {
		w.bench = w
	}
}

func (w *workbench) submit(step bool) {
	text := strings.TrimSpace(w.editor.Value())
	if w.pending != nil {
		w.say("The last line is still running; Esc stops it.")
		return
	}
	if text == "" {
		if step && len(w.lines) > 0 {
			w.stepInto(w.lines[len(w.lines)-1].program, "workbench")
		}
		return
	}
	if w.obey(text) {
		w.editor.Reset()
		return
	}
	run, err := w.programFor(text, step).Start(w.Limit)
	if err != nil {
		w.say("%v", err)
		return
	}
	run.PostponeAdvice()
	if run.Extend(sliceSteps); unfinished(run.Err()) {
		w.editor.SetValue(text + "\n  ")
		return
	}
	w.history, w.recall, w.pending = append(slices.DeleteFunc(w.history, func(old string) bool { return old == text }), text), 0, run
	w.editor.Reset()
	if w.wake(); step && !onlyDefines(run) {
		w.stepFrom(run.Cursor(), "workbench")
	} else {
		w.sayNotices(run)
	}
}

// obey carries out the two lines that are meant for the workbench, not the machine.
func (w *workbench) obey(text string) bool {
	switch _, defined := w.find(text); {
	case strings.EqualFold(text, "bye"):
		w.quitting = true
	case strings.EqualFold(text, "words") && !defined:
		w.push(w.glossary())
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

func (w *workbench) delay() (time.Duration, bool) {
	if w.pending != nil {
		return time.Millisecond, true
	}
	return frameTime, w.takeAdvice()
}

func (w *workbench) wake() {
	if w.pending == nil {
		return
	}
	if w.pending.Extend(sliceSteps); w.pending.Finished() {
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
		w.say("There is no line to undo.")
		return
	}
	w.say("Undid %s; ↑ brings the text back.", firstLine(text))
}

func firstLine(text string) string {
	const longest = 40
	line, _, more := strings.Cut(strings.TrimSpace(text), "\n")
	if runes := []rune(line); more || len(runes) > longest {
		return string(runes[:min(len(runes), longest)]) + " …"
	}
	return line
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
	line, column := w.editor.caret()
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
		w.wordHelp(w.last, token)
		return
	}
	w.push(w.glossary())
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
		w.editor.press(tea.KeyMsg{Type: tea.KeyBackspace})
	}
	if w.editor.InsertString(string(shared)); len(w.choices) == 1 {
		w.editor.InsertString(" ")
		w.choices = nil
	}
}
