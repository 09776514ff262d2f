package stepper

import (
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/panels"
)

// workingView is whether the working has been asked for, and from where.
type workingView uint8

const (
	workingUnasked workingView = iota
	workingOfStep
	workingOfRow // hiding it goes back to the overview
)

// toggleWorking shows the working in place of memory, or puts back what was there.
func (s *stepper) toggleWorking() {
	switch {
	case s.Present:
		s.projectsWorking = !s.projectsWorking
	case s.Overview && !s.workingShown:
		s.working, s.Overview, s.playing = workingOfRow, false, false
		s.show(false)
	case s.working == workingOfRow:
		s.working = workingUnasked
		s.zoom()
	case s.working == workingOfStep:
		s.working = workingUnasked
	case s.workingShown:
		s.Say("The working is always shown on a screen of this size.")
	default:
		s.working = workingOfStep
	}
}

func (s *stepper) project(p *panels.Painter, area canvas.Rect) {
	if s.projectsWorking {
		p.ProjectedWorking(area)
		return
	}
	p.Projection(area)
}

// workingHint is what the key for the working would do, if that is worth saying now.
func (s *stepper) workingHint() string {
	w := s.Now.Working
	switch {
	case !s.workingShown && (w.Live || w.OfDigit && s.Now.Digit):
		return "see the working"
	case !s.Overview && s.working != workingUnasked:
		return "hide working"
	}
	return ""
}
