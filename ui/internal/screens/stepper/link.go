package stepper

import (
	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/link"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// heed shows the run as a link asks. The step may not be recorded yet.
func (s *stepper) heed(l link.Link) {
	s.OnRows = l.View == link.Overview || l.View == link.UsualView && s.usuallyOnRows(l.At)
	s.chasing, s.goal, s.asksWorking = true, l.At, l.Working
	s.record()
}

func (s *stepper) usuallyOnRows(at link.Spot) bool {
	return at == link.Spot{} && panels.HasConversion(s.run)
}

// chase follows the recording until that has passed the goal.
func (s *stepper) chase() {
	steps := s.run.Steps()
	s.Cursor.Seek(min(s.goal.Step, steps))
	if s.goal.Step >= steps && !s.run.Finished() {
		return
	}
	s.chasing = false
	if s.goal.Step > steps && s.goal.Step != link.Last {
		s.Say("The link names a step that this run does not have, so here is its last, %d.", steps)
	}
	for range s.goal.Beyond {
		moved := s.Cursor.Into()
		if !moved || s.Cursor.State().Step != s.goal.Step {
			break
		}
	}
}

// Link implements [screen.Linked].
func (s *stepper) Link() link.Link {
	l := link.Link{Place: link.Stepper, Program: s.run.Program(), At: s.spot()}
	if l.Program.Base == engine.Decimal && len(l.Program.Setup) == 0 {
		l.Program.Base = 0
	}
	l.Working = s.asksWorking
	switch usual := s.usuallyOnRows(l.At); {
	case s.OnRows && !usual:
		l.View = link.Overview
	case !s.OnRows && usual:
		l.View = link.Steps
	}
	return l
}

// spot is the place that a link should lead to. A row is named by its last step, and the first needs no name.
func (s *stepper) spot() link.Spot {
	state, board := s.Now.State, s.Now.Board
	switch {
	case s.chasing:
		return s.goal
	case s.OnRows && board.At <= 0:
		return link.Spot{}
	case s.OnRows && board.Current().Last != state.Index:
		end := s.Cursor.Clone()
		end.SeekRow(board.At)
		state = end.State()
	}
	return link.Spot{Step: state.Step, Beyond: state.Beyond}
}
