package stepper

import (
	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/link"
)

// heed shows the run as a link asks. The step may not be recorded yet.
func (s *stepper) heed(l link.Link) {
	s.Overview = l.View == link.Overview || l.View == link.UsualView && s.startsOnOverview(l.At)
	s.chasing, s.goal = true, l.At
	switch {
	case l.Working && s.Present:
		s.projectsWorking = true
	case l.Working:
		s.working = workingOfStep
	}
	s.record()
}

func (s *stepper) startsOnOverview(at link.Spot) bool { return s.Present && at == link.Spot{} }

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
	l := link.Link{Place: link.Stepper, Program: s.run.Program(), At: link.Spot{Step: s.Now.Step, Beyond: s.Now.Beyond}}
	if s.chasing {
		l.At = s.goal
	}
	if l.Program.Base == engine.Decimal && len(l.Program.Setup) == 0 {
		l.Program.Base = 0
	}
	l.Working = s.Present && s.projectsWorking || !s.Present && s.working != workingUnasked
	switch usual := s.startsOnOverview(l.At); {
	case s.Overview && !usual:
		l.View = link.Overview
	case !s.Overview && usual:
		l.View = link.Steps
	}
	return l
}
