// Package stepper is the screen for moving through a run.
package stepper

import (
	"fmt"
	"slices"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// speed is an index into the steps a second of play.
type speed int

const usualSpeed speed = 2

func speeds() []float64 { return []float64{0.25, 0.5, 1, 2, 4, 10, 30} }

func (s speed) perSecond() float64 { return speeds()[s] }

// stepper is the screen for moving through a run.
type stepper struct {
	screen.Base
	panels.Viewer
	// projectsWorking says that the projector shows the working in the place of its stage.
	projectsWorking bool

	advised  bool // the run has its remedies
	run      *engine.Run
	warnings []engine.Warning
	playing  bool
	speed    speed
	chasing  bool // the goal lies in the part of the run that is still being recorded
	goal     link.Spot
	dragging bool
	timeline canvas.Rect
	cut      bool           // the explanation, or the output at the end, did not fit
	leftAt   *engine.Cursor // the step from which the overview was opened
	target   target
	from     screen.Origin
	limit    engine.Limit
	answer   string // a line for the program that has not been sent yet

	working      workingView
	workingShown bool
}

// New steps on from a cursor. The limit is for the runs that it starts itself.
func New(d screen.Display, r screen.OpenStepper, limit engine.Limit) screen.Screen {
	s := &stepper{Base: screen.Base{Display: d}, limit: limit, speed: usualSpeed, from: r.From}
	s.Overview = r.Overview || d.Present && r.At.State().Index == 0
	s.load(r.At)
	if r.Link != nil {
		s.heed(*r.Link)
	}
	return s
}

func (s *stepper) load(at *engine.Cursor) {
	s.run, s.Cursor, s.playing, s.chasing = at.Run(), at, false, false
	s.run.PostponeAdvice()
	s.run.AskForKeys()
	s.record()
	s.SayNotices(s.run)
}

func (s *stepper) record() {
	s.run.Extend(screen.SliceSteps)
	chased := s.chasing
	if chased {
		s.chase()
	}
	s.advised = s.run.AdviceReady()
	s.warnings = s.run.Warnings()
	s.show(false)
	if chased {
		s.askForKeys()
	}
}

// takeAdvice shows the remedies if their search has ended.
func (s *stepper) takeAdvice() {
	if !s.advised && s.run.AdviceReady() {
		s.record()
	}
}

// step shows the result of a move, or says why there was none.
func (s *stepper) step(moved bool, otherwise string) {
	s.playing, s.chasing = false, false
	switch {
	case moved:
		s.show(s.Animate)
	case !s.run.Finished():
		s.Say("Still working out the rest of the run.")
	default:
		s.Send(screen.Say(otherwise))
	}
	if otherwise == "" {
		s.askForKeys()
	}
}

func (s *stepper) seek(step engine.Step) {
	s.playing, s.chasing = false, false
	s.Cursor.Seek(step)
	s.show(false)
}

// Press implements [screen.Screen].
func (s *stepper) Press(msg tea.KeyMsg) {
	k, c := &s.Keys, s.Cursor
	switch {
	case s.zooms(msg):
		s.zoom()
	case key.Matches(msg, k.Next), s.Overview && key.Matches(msg, k.Over):
		s.step(s.forwards(), "")
	case key.Matches(msg, k.Previous):
		s.step(s.backwards(), "")
	case key.Matches(msg, k.Into):
		s.step(c.Into(), "")
	case key.Matches(msg, k.Out) && s.Overview:
		s.step(false, "This is the whole run. Press z or ↓ for the steps of this row.")
	case key.Matches(msg, k.Out):
		s.step(c.Out(), "")
	case key.Matches(msg, k.Over):
		s.step(c.Over(), "")
	case key.Matches(msg, k.NextDigit):
		s.step(s.findCharacter(engine.Forwards), "No digit is read or held after this step.")
	case key.Matches(msg, k.PreviousDigit):
		s.step(s.findCharacter(engine.Backwards), "No digit is read or held before this step.")
	case key.Matches(msg, k.Start):
		s.seek(0)
	case key.Matches(msg, k.End):
		s.seek(s.run.Steps())
		s.chasing, s.goal = !s.run.Finished(), link.Spot{Step: link.Last}
		s.askForKeys()
	case key.Matches(msg, k.Play):
		s.togglePlay()
	case key.Matches(msg, k.Faster):
		s.changeSpeed(1)
	case key.Matches(msg, k.Slower):
		s.changeSpeed(-1)
	case key.Matches(msg, k.Working):
		s.toggleWorking()
	case key.Matches(msg, k.Leave):
		s.Back()
	default:
		s.command(msg)
	}
}

func (s *stepper) togglePlay() {
	s.playing = !s.playing
	if !s.playing {
		return
	}
	if s.Cursor.AtEnd() {
		s.Cursor.Seek(0)
	}
	s.playOn()
}

func (s *stepper) changeSpeed(by speed) {
	s.speed = max(0, min(s.speed+by, speed(len(speeds())-1)))
	if !s.playing {
		s.Say("Steps a second: %g. Press p to play.", s.speed.perSecond())
	}
}

// playOn takes a step of play, which stops at the end and at a warning.
func (s *stepper) playOn() {
	s.forwards()
	s.show(s.Animate && s.stepTime() >= panels.MotionFrames*panels.FrameWait(s.Present))
	s.playing = !s.Cursor.AtEnd() && len(s.Now.Warnings) == 0
	s.askForKeys()
}

func (s *stepper) stepTime() time.Duration {
	return time.Duration(float64(time.Second) / s.speed.perSecond())
}

// NextTick implements [screen.Ticker].
func (s *stepper) NextTick() (time.Duration, bool) {
	switch {
	case s.Moving():
		return panels.FrameWait(s.Present), true
	case !s.run.Finished():
		return time.Millisecond, true
	case !s.advised && !s.playing:
		return panels.FrameTime, true
	}
	return s.stepTime() - time.Duration(s.Frame-1)*panels.FrameWait(s.Present), s.playing
}

// Tick implements [screen.Ticker].
func (s *stepper) Tick() {
	switch {
	case s.Moving():
		s.NextFrame()
	case !s.run.Finished():
		s.record()
	case s.playing:
		s.takeAdvice()
		s.playOn()
	default:
		s.takeAdvice()
	}
}

// Mouse implements [screen.MouseHandler].
func (s *stepper) Mouse(msg tea.MouseMsg) {
	switch {
	case msg.Button == tea.MouseButtonWheelDown:
		s.step(s.forwards(), "")
	case msg.Button == tea.MouseButtonWheelUp:
		s.step(s.backwards(), "")
	case msg.Action == tea.MouseActionPress:
		s.dragging = msg.Button == tea.MouseButtonLeft && msg.Y == s.timeline.Y
	case msg.Action == tea.MouseActionRelease:
		s.dragging = false
	}
	if s.dragging && msg.Button == tea.MouseButtonLeft {
		s.seek(panels.StepAt(s.timeline, msg.X, s.run.Steps()))
	}
}

func (s *stepper) position() canvas.Line {
	var line canvas.Line
	if s.playing {
		line = line.Add(fmt.Sprintf("▶ %g/s  ", s.speed.perSecond()), s.Theme.Changed)
	}
	step := fmt.Sprint("step ", s.Now.Step)
	if s.Now.Beyond > 0 {
		step += fmt.Sprint("+", s.Now.Beyond)
	}
	place := fmt.Sprintf("%s of %d", step, s.run.Steps())
	if board := s.Now.Board; board != nil {
		place = fmt.Sprintf("row %d of %d", board.At+1, board.Count)
	}
	line = line.Add(place, "")
	if !s.run.Finished() {
		line = line.Add("…", "")
	}
	return line
}

// Draw implements [screen.Screen].
func (s *stepper) Draw(area canvas.Rect) {
	const noteRows, roomy = 4, 32
	p, position := s.Painter(&s.Viewer), s.position()
	area = s.Heading(area, p.Heading(area.W-position.Width()-3), position)
	input, area := area.Top(1)
	area, s.timeline = area.Bottom(1)
	s.timeline = s.timeline.Inset(1, 0)
	p.InputRow(input, p.Strong)
	p.Timeline(s.timeline, s.run.Steps(), s.markedWarnings())

	var note, output canvas.Rect
	switch {
	case s.Present && s.Overview:
		area, note = area.Bottom(s.overviewNoteRows())
		s.project(p, area)
	case s.Present:
		area, note = area.Bottom(noteRows)
		s.project(p, area)
	case s.Overview:
		area, output = area.Bottom(1)
		area, note = area.Bottom(s.overviewNoteRows())
		s.workingShown = p.OverviewAndMachine(area)
		p.OutputRows(output, p.Strong)
	default:
		extra := min(1, area.H/roomy)
		area, output = area.Bottom(1 + extra)
		area, note = area.Bottom(noteRows + extra)
		s.workingShown = p.MachineAndWorking(area, s.working != workingUnasked)
		p.OutputRows(output, p.Strong)
	}
	s.cut = p.Note(note)
	if s.Cursor.AtEnd() && !s.Present && len(s.Now.Output) > output.H && s.Now.Output[len(s.Now.Output)-1] != "" {
		s.cut = true // as a DUMP is
	}
	if s.Now.Token == "" && s.Now.Err == nil {
		s.Canvas.Fill(note, "", "")
		s.Canvas.Lines(note.From(1), canvas.Wrap(s.welcome(), min(note.W-2, screen.ProseWidth)))
	}
}

func (s *stepper) welcome() canvas.Line {
	if s.Overview {
		return s.overviewWelcome()
	}
	first := "Press → to take the first step, n to jump to the first digit, or p to play. "
	if s.Present {
		first = "PgDn takes a step, and PgUp takes it back. "
	}
	radix := "Values are shown in " + s.Radix.String() + " whatever BASE is; v changes that."
	const zoom = "For an overview with a row for each digit, press z; z again zooms in. "
	return canvas.Text(first+zoom, s.Theme.Strong).Add(radix, "")
}

// markedWarnings are those on the timeline. A room that is to vote is not shown what lies ahead.
func (s *stepper) markedWarnings() []engine.Warning {
	if !s.Present {
		return s.warnings
	}
	return slices.DeleteFunc(slices.Clone(s.warnings), func(w engine.Warning) bool { return w.Step > s.Now.Step })
}

// Hints implements [screen.Screen].
func (s *stepper) Hints() []key.Binding {
	k := &s.Keys
	play := "play"
	if s.playing {
		play = "pause"
	}
	moves := s.moveHints()
	ending := []key.Binding{keys.Brief(k.Help, "help"), k.Quit}
	var middle []key.Binding
	switch {
	case s.Present && s.projectsWorking:
		return slices.Concat(moves, []key.Binding{keys.Brief(k.Working, "hide working")}, ending)
	case s.Present && s.Cursor.AtEnd() && len(s.warnings) > len(s.Now.Warnings):
		middle = []key.Binding{keys.Brief(k.Warning, "warning"), keys.Brief(k.Present, "full view")}
		return slices.Concat(moves, middle, ending)
	case s.Present:
		return append(append(moves, keys.Brief(k.Present, "full view")), ending...)
	case s.cut:
		middle = []key.Binding{keys.Brief(k.Explain, "read it all")}
	case s.Cursor.AtEnd() && len(s.warnings) > len(s.Now.Warnings):
		middle = []key.Binding{keys.Brief(k.Warning, "see the warning")}
	case s.workingHint() != "" && s.from != "":
		moves = slices.DeleteFunc(moves, func(b key.Binding) bool { return slices.Equal(b.Keys(), k.Out.Keys()) })
		middle = []key.Binding{keys.Brief(k.Working, "working"), keys.Brief(k.Leave, string(s.from))}
	case s.workingHint() != "":
		middle = []key.Binding{keys.Brief(k.Working, s.workingHint())}
	case s.from != "":
		middle = []key.Binding{keys.Brief(k.Leave, string(s.from))}
	default:
		middle = []key.Binding{keys.Brief(k.Play, play), keys.Brief(k.Line, "type")}
	}
	const wide = 136
	if s.Width >= wide {
		middle = append(middle,
			keys.Brief(k.Change, "what if"), keys.Brief(k.Find, "find"), keys.Brief(k.Dialect, "dialect"),
			keys.Brief(k.Word, "word"), keys.Brief(k.Present, "project"),
		)
	}
	const roomForLink = 116
	if s.InBrowser && s.Width >= roomForLink {
		middle = append(middle, keys.Brief(k.Link, "link"))
	}
	return append(append(moves, middle...), ending...)
}

// MoreButtons implements [screen.Buttoned].
func (s *stepper) MoreButtons() []key.Binding {
	k := &s.Keys
	return []key.Binding{
		keys.Brief(k.NextDigit, "digit"), keys.Brief(k.Start, "start"), keys.Brief(k.End, "end"),
		keys.Brief(k.Change, "what if"), keys.Brief(k.Dialect, "dialect"),
	}
}

// KeyGroup implements [screen.Screen].
func (*stepper) KeyGroup() keys.GroupName { return keys.Stepper }
