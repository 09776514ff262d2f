// Package exercise is the one screen on which Forth is written and judged. A lesson and practice each
// hold a [Pane], pass it their keys, and ask it how the work stands.
package exercise

import (
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/glossary"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// Task is an exercise as it is set.
type Task struct {
	*lessons.Exercise
	Title string
	Text  []lessons.Paragraph
	// Shown is the exercise's examples, and Glossary the words that there are to work with.
	Shown    []lessons.Trial
	Glossary []engine.Word
	// Those of these that are set are used in place of the exercise's own. All but LoadCode run in the background.
	JudgeCode func(code string) lessons.Judgement
	LoadCode  func(code string) (*engine.Run, error)
	Mend      func(code string) Mending
	// Own says that the learner is the author.
	Own bool
	// Repair shows from the first what the code to start from gives.
	Repair bool
	// Record is nil if the work is not saved.
	Record *Record
}

// Mending is an edit that makes code pass: what to change, and the code with that done if it is known.
type Mending struct{ Advice, Code string }

// Pane is the task, its table of inputs, an editor, and what became of the last check.
type Pane struct {
	*attempt
	// Remarks are the holder's own words, for under the report.
	Remarks []canvas.Line

	host *screen.Base
	page *prose.Page
	done bool
	row  int // of the table, or inEditor
}

// New goes on from the learner's saved work. A class gets the bare task, and is never shown or given that.
func New(host *screen.Base, page *prose.Page, task Task) *Pane {
	if host.Present {
		task.Record = nil
	}
	if task.JudgeCode == nil {
		task.JudgeCode = task.Judge
	}
	if !task.Own {
		task.LoadCode = task.Load
		task.Mend = func(code string) Mending { return Mending{Advice: task.LastHint(code)} }
	}
	saved := task.Record.saved().Answers[task.Name]
	p := &Pane{attempt: newAttempt(task, saved), host: host, page: page, row: inEditor}
	if p.Own { // a question may open over it at once, and then no tick would come
		p.judging.Wait()
		p.Tick()
	}
	return p
}

// Done reports whether the learner has solved it, and asked to go on.
func (p *Pane) Done() bool { return p.done }

// Press takes a key that the holder has no use for.
func (p *Pane) Press(msg tea.KeyMsg) {
	k := &p.host.Keys
	p.then = stay
	if p.judging.Ended() { // each key puts the next tick off
		p.Tick()
	}
	switch {
	case !p.projected() && p.pressInTable(msg):
	case key.Matches(msg, k.Tab):
		p.step()
	case p.Own:
		p.pressAsAuthor(msg)
	case p.projected():
	case key.Matches(msg, k.Enter) && p.Solved():
		p.done = true
	case key.Matches(msg, k.Enter) && p.checking() && p.asked == p.code():
		p.then = goOn
	case key.Matches(msg, k.Enter) && p.code() == "":
		p.askForCode()
	case key.Matches(msg, k.Enter), msg.Type == tea.KeyCtrlJ:
		p.check()
		p.saveDraft()
		if p.judged() && screen.Unfinished(p.result.Err) {
			p.editor.InsertString("\n  ")
		}
	case key.Matches(msg, k.NewLine):
		p.typeKey(editor.NewLine())
	case key.Matches(msg, k.Recall):
		p.recall()
	case key.Matches(msg, k.Hint):
		p.nextHint()
	case key.Matches(msg, k.Solution) && p.Withheld():
		p.host.Say("The solution is withheld: only your teacher's copy has it.")
	case key.Matches(msg, k.Solution):
		p.Reveal(!p.revealed)
	default:
		p.typeKey(msg)
	}
}

func (p *Pane) askForCode() {
	p.host.Say("Type your Forth first. %s gives a hint, and PgDn skips the exercise.", p.host.Keys.Hint.Help().Key)
}

// Click moves the caret.
func (p *Pane) Click(msg tea.MouseMsg) {
	p.row = inEditor
	p.editor.Click(p.host.Canvas, p.host.Theme, msg.X, msg.Y)
}

// step opens the stepper on the learner's code, or on the solution if that is all there is to see.
func (p *Pane) step() {
	switch {
	case p.revealed && p.isStub():
		p.host.Send(screen.StepProgram{Program: p.Shown[0].Program, From: p.origin()})
	case p.code() == "" && p.projected():
		p.host.Say("There is no code to step through until the solution is shown.")
	case p.code() == "":
		p.askForCode()
	default:
		p.check()
		p.then = stepThrough
		p.followUp()
	}
}

func (p *Pane) origin() screen.Origin {
	if p.Own {
		return screen.FromWanted
	}
	return "exercise"
}

// projected reports whether the exercise is being put to a class, and so is not typed in.
func (p *Pane) projected() bool { return p.host.Present && !p.Own }

// Reveal shows the solution, or hides it again.
func (p *Pane) Reveal(shown bool) {
	p.revealed = shown
	name := p.Name
	p.save(func(saved *progress.Lesson) { saved.SeeSolution(name) })
}

// nextHint gives the written hints in turn, and then looks for an edit that mends the learner's own code.
func (p *Pane) nextHint() {
	switch {
	case p.hints < len(p.Hints):
		p.hints++
		p.seeHints(p.hints)
	case p.Solved():
		p.host.Say("There are no more hints, and your answer needs none.")
	case p.isStub():
		p.host.Say("No more hints until you write something. %s", p.lastResort()) // one row, to cover no hint
	case p.mending:
	case !p.remedyIsCurrent():
		p.seekRemedy()
		p.check()
	}
	p.revealed = false
}

// NextTick is as for a [screen.Ticker].
func (p *Pane) NextTick() (time.Duration, bool) {
	if p.judging != nil || p.mending {
		return panels.FrameTime, true
	}
	return saveDelay, p.Record != nil && p.edited()
}

// Tick shows the work that has ended.
func (p *Pane) Tick() {
	if p.mending && p.remedy.Ended() {
		p.mending = false
		if p.remedy.Wait().Advice != "" {
			p.seeHints(len(p.Hints) + 1)
		}
	}
	p.collect()
	if p.Own {
		p.mendUnasked()
	}
	p.saveDraft()
	p.followUp()
}

// followUp carries out the key that was waiting for the judgement, once that has come.
func (p *Pane) followUp() {
	if !p.judged() {
		return
	}
	then := p.then
	p.then = stay
	row, chosen := p.Row()
	switch {
	case then == goOn:
		p.done = p.Solved()
	case then != stepThrough:
	case p.result.Grade == lessons.NotLoaded:
		p.host.Say("Your code has to load before it can be stepped through.")
	case chosen:
		p.stepRow(p.result.Trials[row])
	case p.result.fault.Cursor != nil:
		p.host.Send(screen.OpenStepper{At: p.result.fault.Cursor.Clone(), From: p.origin()})
	default:
		p.host.Send(screen.StepProgram{Program: p.result.Trials[0].Program, From: p.origin()})
	}
}

// LookUp opens help on the word at the caret, or else a choice among the Forth on show and then some more tokens.
func (p *Pane) LookUp(more []string, group keys.GroupName) {
	run, err := p.LoadCode(p.code())
	if err != nil {
		run, err = p.LoadCode("")
	}
	if err != nil {
		p.host.Say("The words cannot be listed: %v", err)
		return
	}
	if word := glossary.Known(run.Words(), []string{p.editor.Token()}); len(word) > 0 && !p.projected() {
		p.host.Send(screen.OpenWordHelp{Run: run, Name: word[0].Name})
		return
	}
	code := []string{p.code()}
	for _, example := range p.Shown {
		code = append(code, example.Program.Text)
	}
	if p.revealed || p.Solved() {
		code = append(code, p.Solution)
	}
	tokens := slices.Concat([]string{p.editor.TokenBefore()}, glossary.CodeIn(p.Text...),
		glossary.CodeIn(p.Hints[:p.hints]...), strings.Fields(strings.Join(code, " ")), more)
	p.host.Send(screen.Open{Screen: glossary.NewChooser(run, tokens, group)})
}

// Keys is the hints for the bottom row. skip and leave are the holder's own keys.
func (p *Pane) Keys(skip, leave key.Binding) []key.Binding {
	k := &p.host.Keys
	words := keys.Brief(k.LookUp, "words")
	if _, chosen := p.Row(); chosen {
		return []key.Binding{keys.Brief(k.Enter, "step it"), keys.Bind("↑ ↓", "choose", "up"), skip, leave}
	}
	if p.Solved() {
		return []key.Binding{keys.Brief(k.Enter, "next"), keys.Brief(k.Tab, "step through yours"), words, leave}
	}
	hints := []key.Binding{keys.Brief(k.Enter, "check"), keys.Brief(k.Tab, "step"), keys.Brief(k.Hint, "hint")}
	if !p.Withheld() {
		hints = append(hints, keys.Brief(k.Solution, "solution"))
	}
	hints = append(hints, words, skip)
	const wideEnoughForAll = 100
	if p.host.Width >= wideEnoughForAll {
		hints = append(hints, leave)
	}
	return hints
}

// MoreButtons is as for a [screen.Buttoned].
func (p *Pane) MoreButtons() []key.Binding {
	k := &p.host.Keys
	return []key.Binding{keys.Brief(k.NewLine, "new line"), keys.Brief(k.Recall, "other code")}
}
