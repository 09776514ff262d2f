package stepper

import (
	"cmp"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/watch"
)

// keptPlace is where the learner was before a save. It outlasts a run that is too short to have it, until they move.
type keptPlace struct {
	row   int
	step  engine.Step
	atEnd bool
	// The run that the last save made, and the machine step at which it was shown.
	run   *engine.Run
	shown int
}

// runEdited runs code that was changed in the table of wanted texts.
func (s *stepper) runEdited(edited engine.Program) {
	before := s.run.Program()
	if err := s.replay(edited); err != nil {
		s.Say("%v", err)
		return
	}
	s.unedited = cmp.Or(s.unedited, &before)
	if !s.InBrowser && len(s.unedited.Setup)+len(s.unedited.Files) > 0 {
		s.Say("This run has your change, but no file does. Make it there too to keep it.")
	}
}

// Reload implements [screen.Reloader]. It stays at the same row or step, or at the end.
func (s *stepper) Reload(change watch.Change) error {
	p, uses, err := change.Apply(*cmp.Or(s.unedited, new(s.run.Program())))
	if !uses || err != nil {
		return err
	}
	if s.kept.run != s.run || s.kept.shown != s.Now.Index {
		atEnd := s.Cursor.AtEnd() || s.OnRows && s.Now.Board.At == s.run.Rows()-1
		s.kept = keptPlace{row: s.Now.Board.At, step: s.Now.Step, atEnd: atEnd}
	}
	if err := s.replay(p); err != nil {
		return err
	}
	switch place := s.kept; {
	case place.atEnd:
		s.Cursor.Seek(s.run.Steps())
	case s.OnRows && place.row >= 0:
		s.Cursor.SeekRow(place.row)
	default:
		s.Cursor.Seek(place.step)
	}
	s.showPlace()
	s.unedited, s.kept.run, s.kept.shown = nil, s.run, s.Now.Index
	return nil
}
