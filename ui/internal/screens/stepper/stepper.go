// Package stepper is the screen for moving through a run.
package stepper

import (
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/frame"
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

	advised  bool // the run has its remedies
	run      *engine.Run
	warnings []engine.Warning
	playing  bool
	speed    speed
	chasing  bool // the goal lies in the part of the run that is still being recorded
	goal     link.Spot
	dragging bool
	target   target
	from     screen.Origin
	limit    engine.Limit
	answer   string // a line for the program that has not been sent yet

	other otherRuns
	// unedited is the program as its files gave it, while the run is of code that was changed in the table.
	unedited *engine.Program
	kept     keptPlace

	survey      survey
	frame       frame.Frame // as it was last drawn
	cut         bool        // the explanation, or the output at the end, did not fit
	asksWorking bool
}

// New steps on from a cursor. The limit is for the runs that it starts itself.
func New(d screen.Display, r screen.OpenStepper, limit engine.Limit) screen.Screen {
	s := &stepper{Base: screen.Base{Display: d}, limit: limit, speed: usualSpeed, from: r.From}
	s.load(r.At)
	if r.Link != nil {
		s.heed(*r.Link)
		return s
	}
	s.OnRows = s.opensOnRows(r.Zoom)
	if s.Now.Index == 0 {
		s.finishRow()
	}
	s.Show(false)
	return s
}

func (s *stepper) load(at *engine.Cursor) {
	s.run, s.Cursor, s.playing, s.chasing = at.Run(), at, false, false
	s.run.PostponeAdvice()
	s.run.AskForKeys()
	s.record()
	s.other = otherRuns{typed: s.typedRun()}
	if s.other.typed == nil {
		s.SayNotices(s.run)
	}
}

func (s *stepper) record() {
	s.run.Extend(screen.SliceSteps)
	chased := s.chasing
	if chased {
		s.chase()
		s.finishRow()
	}
	s.advised = s.run.AdviceReady()
	s.warnings = s.run.Warnings()
	s.Show(false)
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
		s.Show(s.Animate)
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
	s.Cursor.Seek(step)
	s.showPlace()
}

// showPlace shows where the cursor has jumped to, with no motion.
func (s *stepper) showPlace() {
	s.playing, s.chasing = false, false
	s.finishRow()
	s.Show(false)
}

// Press implements [screen.Screen].
func (s *stepper) Press(msg tea.KeyMsg) {
	k, c := &s.Keys, s.Cursor
	switch {
	case key.Matches(msg, k.Zoom):
		s.zoom()
	case key.Matches(msg, k.Into) && s.OnRows:
		s.enterRow()
	case key.Matches(msg, k.Next), s.OnRows && key.Matches(msg, k.Over):
		s.step(s.forwards(), "")
	case key.Matches(msg, k.Previous):
		s.step(s.backwards(), "")
	case key.Matches(msg, k.Into):
		s.step(c.Into(), "")
	case key.Matches(msg, k.Out) && s.OnRows:
		s.step(false, "This is the whole run. Press ↓ for the steps of this row.")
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

func (s *stepper) toggleWorking() {
	if !s.asksWorking && s.frame.Working.H > 0 {
		s.Say("The working is always shown on a screen of this size.")
		return
	}
	s.asksWorking = !s.asksWorking
}

func (s *stepper) togglePlay() {
	s.playing = !s.playing
	if !s.playing {
		return
	}
	if s.Cursor.AtEnd() {
		s.seek(0)
		s.playing, s.Frame = true, 1
		return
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
	s.Show(s.Animate && s.stepTime() >= panels.MotionFrames*panels.FrameWait(s.Present))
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
		s.dragging = msg.Button == tea.MouseButtonLeft && msg.Y == s.frame.Timeline.Y
	case msg.Action == tea.MouseActionRelease:
		s.dragging = false
	}
	if s.dragging && msg.Button == tea.MouseButtonLeft {
		s.seekShare(shareAtColumn(s.frame.Timeline, msg.X))
	}
}
