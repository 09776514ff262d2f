package stepper

import (
	"github.com/forthnum/forthnum/ui/internal/keyprompt"
	"github.com/forthnum/forthnum/ui/internal/panels"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// askForKeys opens the prompt if the step on show is waiting for the keyboard.
func (s *stepper) askForKeys() {
	_, waiting := s.run.Question()
	if !waiting || !s.Cursor.AtEnd() {
		return
	}
	step := s.run.Steps()
	s.Send(screen.Open{Screen: keyprompt.New(s.run, s.KeyGroup(), &s.answer, func() {
		s.Viewer, s.survey = panels.Viewer{Cursor: s.run.Cursor(), OnRows: s.OnRows}, survey{}
		s.chasing = false
		s.run.Extend(screen.SliceSteps)
		s.Cursor.Seek(step)
		s.record()
		s.SayNotices(s.run)
	})})
}
