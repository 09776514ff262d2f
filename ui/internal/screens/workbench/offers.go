package workbench

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/lessons/practice"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// written is an answer to an exercise.
type written struct {
	lesson *lessons.Lesson
	// code has the definitions that the exercise gave, and then the learner's.
	code string
}

// definedIn is the names that follow a colon, in upper case.
func definedIn(code string) []string {
	var names []string
	words := strings.Fields(strings.ToUpper(code))
	for i, word := range words[:max(0, len(words)-1)] {
		if word == ":" {
			names = append(names, words[i+1])
		}
	}
	return names
}

// findWritten looks through a learner's answers in a dialect for one that defines a name. One that passed is preferred.
func findWritten(learner practice.Learner, d engine.Dialect, name string) (written, bool) {
	for _, lesson := range learner.Course {
		answers := learner.Progress.Lessons[lesson.Key()].Answers
		for _, page := range lesson.Pages {
			if page.Exercise == nil {
				continue
			}
			answer := answers[page.Exercise.Name]
			code := strings.TrimSpace(cmp.Or(answer.Passed, answer.Code))
			if !slices.Contains(definedIn(code), strings.ToUpper(name)) {
				continue
			}
			if p := page.Exercise.Examples()[0].Program; p.Dialect == d {
				given := p.Setup[:len(p.Setup)-1]
				return written{lesson, strings.Join(slices.Concat(given, []string{code}), "\n")}, true
			}
		}
	}
	return written{}, false
}

// offerWritten puts an answer in front of a line that has just failed for want of a word which that defines.
func (w *workbench) offerWritten(run *engine.Run, line string) bool {
	fault, failed := errors.AsType[*engine.Error](run.Err())
	if !failed {
		return false
	}
	if _, known := w.find(fault.Token); known || slices.Contains(definedIn(line), strings.ToUpper(fault.Token)) {
		return false
	}
	answer, found := findWritten(w.learner(), w.dialect, fault.Token)
	if found {
		w.editor.SetValue(answer.code + "\n" + line)
		w.Say("You wrote %s in the lesson %q. It is now in front of your line, and Enter runs both.",
			fault.Token, answer.lesson.Title)
	}
	return found
}

// offerToRedefine puts at the prompt the words that a line has left calling an old version of another.
// known are those that did so before the line, and have been offered already.
func (w *workbench) offerToRedefine(known []string) bool {
	if w.busy() {
		return false
	}
	names, source := w.session.Outdated()
	if !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(known, name) }) {
		return false
	}
	w.editor.SetValue(source)
	w.Say("Still calling the old version: %s. Enter runs what is at the prompt, to bring in the new one.",
		strings.Join(names, ", "))
	return true
}

// openWanted asks what the line at the prompt, or else the last one that printed or failed, should print.
func (w *workbench) openWanted() {
	p := engine.Program{Dialect: w.dialect, Setup: w.session.Lines(), Text: strings.TrimSpace(w.editor.Value())}
	for _, line := range slices.Backward(w.log) {
		if p.Text == "" && (len(line.output) > 0 || line.err != nil) {
			p.Text = line.text
		}
	}
	if p.Text == "" && len(w.store.Bench(w.dialect.Name()).Tables) == 0 {
		w.Say("Type a line that prints, such as 3725. <# # # #> TYPE, and then say what it should print.")
		return
	}
	w.Send(screen.OpenWanted{Program: p, Edited: func(edited engine.Program) {
		w.store.AddHistory(w.dialect.Name(), w.editor.Value())
		w.editor.SetValue(strings.Join(append(edited.Setup, edited.Text), "\n"))
		w.store.SetDraft(w.dialect.Name(), w.editor.Value())
		w.Say("Your changed Forth is at the prompt. Enter runs it.")
	}})
}
