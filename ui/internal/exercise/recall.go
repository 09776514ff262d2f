package exercise

import (
	"slices"

	"github.com/forthnum/forthnum/lessons/progress"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
)

// otherCode is the saved code for the exercise that is not what the editor holds, or was loaded with. It is sorted.
func (p *Pane) otherCode() []string {
	saved := p.Record.saved()
	answer := saved.Answers[p.Name]
	codes := append(slices.Clone(saved.Displaced[p.Name]), answer.Code, answer.Passed)
	codes = slices.DeleteFunc(codes, func(code string) bool {
		return code == "" || code == p.written.Code || code == p.editor.Value()
	})
	slices.Sort(codes)
	return slices.Compact(codes)
}

// recall puts the next of the learner's other versions in the editor. Saved progress takes
// what is then written for another copy's work, and so keeps the code that was there.
func (p *Pane) recall() {
	others := p.otherCode()
	if len(others) == 0 {
		p.host.Say("No other code of yours is kept for this exercise.")
		return
	}
	p.saveDraft()
	at, _ := slices.BinarySearch(others, p.written.Code)
	code := others[at%len(others)]
	p.editor, p.written = editor.New(code), progress.Draft{Code: code}
	p.seen = p.editor.Value()
	p.check()
	p.host.Say("What was here is kept too. Ctrl+R comes round to it again.")
}

// notes tell what saved progress holds that the editor does not show.
func (p *Pane) notes() []canvas.Line {
	t := p.host.Theme
	if p.host.Present || p.checking() {
		return nil
	}
	var notes []canvas.Line
	saved := p.Record.saved()
	answer := saved.Answers[p.Name]
	if !p.Solved() && answer.Lapsed(p.Exercise) {
		const lapsed = "The answer saved as solved no longer passes the tests as they are now."
		notes = append(notes, canvas.Text(lapsed, t.Changed))
	}
	switch {
	case p.judged() && !p.Solved() && answer.Holds(p.Exercise):
		note := canvas.Text("Your earlier answer still counts as solved.", t.Dim)
		if len(p.otherCode()) > 0 {
			note = note.Add(" Ctrl+R brings it back.", t.Dim)
		}
		notes = append(notes, note)
	case len(saved.Displaced[p.Name]) > 0:
		const other = "Other code of yours is kept for this exercise. Ctrl+R brings it back."
		notes = append(notes, canvas.Text(other, t.Dim))
	}
	return notes
}
