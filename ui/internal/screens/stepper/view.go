package stepper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/frame"
	"github.com/forthnum/forthnum/ui/internal/keys"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// survey is what the run needs of the frame, with all that would make it need something else.
type survey struct {
	of       surveyed
	needs    frame.Needs
	warnings []share
}

type surveyed struct {
	run                        *engine.Run
	finished, advised, present bool
	radix                      panels.Radix
	width                      int
}

func (s *stepper) arrange(p *panels.Painter, area canvas.Rect) frame.Frame {
	of := surveyed{s.run, s.run.Finished(), s.advised, s.Present, s.Radix, area.W}
	if s.survey.of != of {
		s.survey = survey{of, panels.Survey(*p, s.run, area.W), warningShares(s.run)}
	}
	needs := s.survey.needs
	if s.asksWorking {
		needs.Working = frame.WorkingAsked
	}
	return frame.Arrange(area, needs)
}

// Draw implements [screen.Screen].
func (s *stepper) Draw(area canvas.Rect) {
	p, position := s.Painter(&s.Viewer), s.position()
	p.Beside = s.beside()
	s.frame = s.arrange(p, area)
	f := s.frame
	s.Heading(f.Heading, p.Heading(f.Heading.W-position.Width()-3), position)
	p.Draw(f)
	s.drawTimeline(f.Timeline)
	s.cut = false
	atStart := s.Now.Index == 0 && s.Now.Err == nil && !s.Cursor.AtEnd()
	onFirstRow := s.OnRows && s.Now.Board.At == 0 && !s.Cursor.AtEnd()
	if atStart || onFirstRow && !p.Remark(f, s.opening()) && s.other.typed != nil && !p.Urgent() {
		s.Canvas.Lines(f.Note.From(1), canvas.Wrap(s.opening(), f.Note.W-2))
		return
	}
	s.cut = p.Note(f.Note)
	if s.Cursor.AtEnd() && len(s.Now.Output) > f.Output.H+1 {
		s.cut = true // as a DUMP is
	}
}

// opening is the first thing said of a run.
func (s *stepper) opening() canvas.Line {
	t, forwards := s.Theme, "→"
	if s.Present {
		forwards = "PgDn"
	}
	switch {
	case s.other.typed != nil:
		return s.scaling()
	case s.other.scaled != nil:
		return s.unscaled()
	case s.OnRows:
		return canvas.Text(forwards+" writes the next row, and * marks what it changes. ", t.Dim).
			Add("z shows the Forth behind it.", t.Dim)
	}
	return canvas.Text("Press "+forwards+" to take the first step, or p to play. ", t.Strong).
		Add("z zooms out to a row for each digit. Cells are shown in "+s.Radix.String()+" whatever BASE is.", "")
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
	if s.OnRows {
		place = fmt.Sprintf("row %d of %d", s.Now.Board.At+1, s.Now.Board.Count)
	}
	line = line.Add(place, "")
	if !s.run.Finished() {
		line = line.Add("…", "")
	}
	return line
}

// Hints implements [screen.Screen]. Five keys are always there, and two are those most useful now.
func (s *stepper) Hints() []key.Binding {
	k := &s.Keys
	next, back, zoom := k.Next, k.Previous, "zoom out"
	if s.Present {
		next, back = k.PageDown, k.PageUp
	}
	if s.OnRows {
		zoom = "zoom in"
	}
	moves := []key.Binding{keys.Brief(next, "next"), keys.Brief(back, "back"), keys.Brief(k.Zoom, zoom)}
	return slices.Concat(moves, s.timelyHints()[:2], []key.Binding{keys.Brief(k.Help, "help"), k.Quit})
}

// isLearners reports whether the run has a picture or a line of the learner's own, which they may want to change.
func (s *stepper) isLearners() bool {
	p := s.run.Program()
	ownPicture := p.Picture != "" && !slices.Contains(engine.Pictures(), strings.ToLower(p.Picture))
	return (p.Kind == engine.Line || ownPicture) && !s.Present && (s.from == "" || s.from == screen.FromWorkbench)
}

func (s *stepper) timelyHints() []key.Binding {
	k := &s.Keys
	var hints []key.Binding
	offer := func(due bool, b key.Binding, use string) {
		if due {
			hints = append(hints, keys.Brief(b, use))
		}
	}
	working := s.Now.Working
	offer(s.playing, k.Play, "pause")
	offer(s.Cursor.AtEnd() && s.isLearners(), k.Want, "I wanted…")
	offer(s.cut, k.Explain, "read all")
	offer(s.Cursor.AtEnd() && len(s.warnings) > len(s.Now.Warnings), k.Warning, "warning")
	offer(s.other.typed != nil, k.AsTyped, "as typed")
	offer(s.other.scaled != nil, k.AsTyped, "scaled")
	offer(s.asksWorking, k.Working, "hide working")
	offer(s.from != "", k.Leave, string(s.from))
	offer(!s.OnRows && s.frame.Working.H == 0 && working.Live, k.Working, "working")
	offer(!s.OnRows, k.Into, "into")
	offer(!s.Cursor.AtEnd(), k.Play, "play")
	offer(true, k.Change, "what if")
	offer(true, k.Line, "type")
	return hints
}

// MoreButtons implements [screen.Buttoned].
func (s *stepper) MoreButtons() []key.Binding {
	k := &s.Keys
	return []key.Binding{
		keys.Brief(k.NextDigit, "digit"), keys.Brief(k.Start, "start"), keys.Brief(k.End, "end"),
		keys.Brief(k.Into, "into"), keys.Brief(k.Out, "out"), keys.Brief(k.Play, "play"),
		keys.Brief(k.Change, "what if"), keys.Brief(k.Dialect, "dialect"), keys.Brief(k.Line, "type"),
	}
}

// KeyGroup implements [screen.Screen].
func (*stepper) KeyGroup() keys.GroupName { return keys.Stepper }
