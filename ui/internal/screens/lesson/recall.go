package lesson

import (
	"slices"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
)

// otherCode is the saved code for the exercise that is not what the editor holds, or was loaded with. It is sorted.
func (l *lesson) otherCode() []string {
	a, saved := l.exercise, l.saved()
	answer := saved.Answers[a.Name]
	codes := append(slices.Clone(saved.Displaced[a.Name]), answer.Code, answer.Passed)
	codes = slices.DeleteFunc(codes, func(code string) bool {
		return code == "" || code == a.written.Code || code == a.editor.Value()
	})
	slices.Sort(codes)
	return slices.Compact(codes)
}

// recall puts the next of the learner's other versions in the editor. Saved progress takes
// what is then written for another copy's work, and so keeps the code that was there.
func (l *lesson) recall() {
	a, others := l.exercise, l.otherCode()
	if len(others) == 0 {
		l.Say("No other code of yours is kept for this exercise.")
		return
	}
	l.saveDraft()
	at, _ := slices.BinarySearch(others, a.written.Code)
	code := others[at%len(others)]
	a.editor, a.written = editor.New(code), progress.Draft{Code: code}
	a.seen = a.editor.Value()
	a.check()
	l.Say("What was here is kept too. Ctrl+R comes round to it again.")
}

// notes tell what saved progress holds that the editor does not show.
func (l *lesson) notes() []canvas.Line {
	a, t := l.exercise, l.Theme
	if l.Present || a.checking() {
		return nil
	}
	var notes []canvas.Line
	saved := l.saved()
	answer := saved.Answers[a.Name]
	if !a.solved() && answer.Lapsed(a.Exercise) {
		const lapsed = "The answer saved as solved no longer passes the tests as they are now."
		notes = append(notes, canvas.Text(lapsed, t.Changed))
	}
	switch {
	case a.judged() && !a.solved() && answer.Holds(a.Exercise):
		note := canvas.Text("Your earlier answer still counts as solved.", t.Dim)
		if len(l.otherCode()) > 0 {
			note = note.Add(" Ctrl+R brings it back.", t.Dim)
		}
		notes = append(notes, note)
	case len(saved.Displaced[a.Name]) > 0:
		const other = "Other code of yours is kept for this exercise. Ctrl+R brings it back."
		notes = append(notes, canvas.Text(other, t.Dim))
	}
	return notes
}
