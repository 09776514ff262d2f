package screens

import (
	"fmt"
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// sliceSteps is how much of a long run is recorded between looks at the keyboard.
const sliceSteps = 20_000

// speed is an index into the steps a second of play.
type speed int

const usualSpeed speed = 2

func speeds() []float64 { return []float64{0.25, 0.5, 1, 2, 4, 10, 30} }

func (s speed) perSecond() float64 { return speeds()[s] }

// stepper is the screen for moving through a run.
type stepper struct {
	*App
	viewer
	run      *engine.Run
	warnings []engine.Warning
	playing  bool
	speed    speed
	chasing  bool // End was pressed while the run was still being recorded
	dragging bool
	timeline canvas.Rect
	cut      bool // the explanation did not fit
	target   target
	// returns names the screen that Esc goes back to, if that is worth saying.
	returns string
}

// OpenStepper starts a program and shows its stepper.
func (a *App) OpenStepper(p engine.Program) (*engine.Run, error) {
	run, err := p.Start(a.Limit)
	if err == nil {
		a.stepFrom(run.Cursor(), "")
	}
	return run, err
}

// stepInto is OpenStepper for a screen that Esc returns to, and that shows any error itself.
func (a *App) stepInto(p engine.Program, returns string) {
	run, err := p.Start(a.Limit)
	if err != nil {
		a.say("%v", err)
		return
	}
	a.stepFrom(run.Cursor(), returns)
}

func (a *App) stepFrom(at *engine.Cursor, returns string) {
	s := &stepper{App: a, speed: usualSpeed, returns: returns}
	s.load(at)
	a.push(s)
}

func (s *stepper) load(at *engine.Cursor) {
	s.run, s.cursor, s.playing, s.chasing = at.Run(), at, false, false
	s.run.PostponeAdvice()
	s.record()
	s.sayNotices(s.run)
}

func (a *App) sayNotices(run *engine.Run) {
	if notices := run.Notices(); len(notices) > 0 {
		a.say("Tidied the text: %s.", strings.Join(notices, "; "))
	}
}

func (s *stepper) record() {
	s.run.Extend(sliceSteps)
	if s.chasing {
		s.cursor.Seek(s.run.Steps())
	}
	s.advised = s.run.AdviceReady()
	s.warnings = s.run.Warnings()
	s.show(false)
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
		s.show(s.animates())
	case !s.run.Finished():
		s.say("Still working out the rest of the run.")
	default:
		s.message = otherwise
	}
}

func (s *stepper) seek(step engine.Step) {
	s.playing, s.chasing = false, false
	s.cursor.Seek(step)
	s.show(false)
}

func (s *stepper) press(msg tea.KeyMsg) {
	k, c := &s.keys, s.cursor
	switch {
	case key.Matches(msg, k.next):
		s.step(c.Next(), "")
	case key.Matches(msg, k.previous):
		s.step(c.Back(), "")
	case key.Matches(msg, k.into):
		s.step(c.Into(), "")
	case key.Matches(msg, k.out):
		s.step(c.Out(), "")
	case key.Matches(msg, k.over):
		s.step(c.Over(), "")
	case key.Matches(msg, k.nextDigit):
		s.step(c.FindDigit(engine.Forwards), "No digit is read or held after this step.")
	case key.Matches(msg, k.previousDigit):
		s.step(c.FindDigit(engine.Backwards), "No digit is read or held before this step.")
	case key.Matches(msg, k.start):
		s.seek(0)
	case key.Matches(msg, k.end):
		s.seek(s.run.Steps())
		s.chasing = !s.run.Finished()
	case key.Matches(msg, k.play):
		s.togglePlay()
	case key.Matches(msg, k.faster):
		s.changeSpeed(1)
	case key.Matches(msg, k.slower):
		s.changeSpeed(-1)
	case key.Matches(msg, k.leave):
		s.back()
	default:
		s.command(msg)
	}
}

func (s *stepper) togglePlay() {
	if s.playing = !s.playing; !s.playing {
		return
	}
	if s.cursor.AtEnd() {
		s.cursor.Seek(0)
	}
	s.playOn()
}

func (s *stepper) changeSpeed(by speed) {
	if s.speed = max(0, min(s.speed+by, speed(len(speeds())-1))); !s.playing {
		s.say("Steps a second: %g. Press p to play.", s.speed.perSecond())
	}
}

// playOn takes a step of play, which stops at the end and at a warning.
func (s *stepper) playOn() {
	s.cursor.Next()
	s.show(s.animates() && s.stepTime() >= motionFrames*frameTime)
	s.playing = !s.cursor.AtEnd() && len(s.now.Warnings) == 0
}

func (s *stepper) stepTime() time.Duration {
	return time.Duration(float64(time.Second) / s.speed.perSecond())
}

func (s *stepper) delay() (time.Duration, bool) {
	switch {
	case s.moving():
		return frameTime, true
	case !s.run.Finished():
		return time.Millisecond, true
	case !s.advised && !s.playing:
		return frameTime, true
	}
	return s.stepTime() - time.Duration(s.frame-1)*frameTime, s.playing
}

func (s *stepper) wake() {
	switch {
	case s.moving():
		s.nextFrame()
	case !s.run.Finished():
		s.record()
	case s.playing:
		s.takeAdvice()
		s.playOn()
	default:
		s.takeAdvice()
	}
}

func (s *stepper) mouse(msg tea.MouseMsg) {
	switch {
	case msg.Button == tea.MouseButtonWheelDown:
		s.step(s.cursor.Next(), "")
	case msg.Button == tea.MouseButtonWheelUp:
		s.step(s.cursor.Back(), "")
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
		line = line.Add(fmt.Sprintf("▶ %g/s  ", s.speed.perSecond()), s.theme.Changed)
	}
	step := fmt.Sprint("step ", s.now.Step)
	if s.now.Beyond > 0 {
		step += fmt.Sprint("+", s.now.Beyond)
	}
	if line = line.Add(fmt.Sprintf("%s of %d", step, s.run.Steps()), ""); !s.run.Finished() {
		line = line.Add("…", "")
	}
	return line
}

func (s *stepper) draw(area canvas.Rect) {
	const noteRows, roomy = 4, 32
	p, position := s.painter(&s.viewer), s.position()
	area = s.heading(area, p.Heading(area.W-position.Width()-3), position)
	input, area := area.Top(1)
	area, s.timeline = area.Bottom(1)
	s.timeline = s.timeline.Inset(1, 0)
	p.InputRow(input, p.Strong)
	p.Timeline(s.timeline, s.run.Steps(), s.warnings)

	var note, output canvas.Rect
	if s.Present {
		area, note = area.Bottom(noteRows)
		p.Projection(area)
	} else {
		extra := min(1, area.H/roomy)
		area, output = area.Bottom(1 + extra)
		area, note = area.Bottom(noteRows + extra)
		p.Machine(area)
		p.OutputRows(output, p.Strong)
	}
	if s.cut = p.Note(note); s.now.Token == "" && s.now.Err == nil {
		s.canvas.Fill(note, "", "")
		s.canvas.Lines(note.From(1), canvas.Wrap(s.welcome(), min(note.W-2, proseWidth)))
	}
}

func (s *stepper) welcome() canvas.Line {
	first := "Press → to take the first step, n to jump to the first digit, or p to play. "
	if s.Present {
		first = "PgDn takes a step, and PgUp takes it back. "
	}
	return canvas.Text(first, s.theme.Strong).Add("Values are shown in "+s.radix.String()+" whatever BASE is; v changes that.", "")
}

func (s *stepper) hints() []key.Binding {
	k := &s.keys
	play := "play"
	if s.playing {
		play = "pause"
	}
	moves := []key.Binding{brief(k.next, "step"), brief(k.previous, "back"), brief(k.into, "into"), brief(k.out, "out"), brief(k.nextDigit, "next digit")}
	ending := []key.Binding{brief(k.help, "help"), k.quit}
	var middle []key.Binding
	switch {
	case s.Present:
		return append([]key.Binding{brief(k.pageDown, "step"), brief(k.pageUp, "back"), brief(k.nextDigit, "next digit"), brief(k.present, "full view")}, ending...)
	case s.cut:
		middle = []key.Binding{brief(k.explain, "read it all")}
	case s.cursor.AtEnd() && len(s.warnings) > len(s.now.Warnings):
		middle = []key.Binding{brief(k.warning, "see the warning")}
	case s.returns != "":
		middle = []key.Binding{brief(k.leave, s.returns)}
	default:
		middle = []key.Binding{brief(k.play, play), brief(k.line, "type")}
	}
	const wide = 136
	if s.width >= wide {
		middle = append(middle, brief(k.change, "what if"), brief(k.find, "find"), brief(k.dialect, "dialect"), brief(k.word, "word help"), brief(k.present, "project"))
	}
	return append(append(moves, middle...), ending...)
}
