package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/forthnum/forthnum/cmd/forthnum/internal/marking"
	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui"
)

// progressBar counts files on the terminal's last line.
type progressBar struct {
	to          io.Writer
	done, total int
}

func (c *console) progressBar(total int) *progressBar {
	if !isTerminal(c.rawStderr) {
		return &progressBar{to: io.Discard, total: total}
	}
	return &progressBar{to: c.rawStderr, total: total}
}

func (b *progressBar) line() string {
	const width = 20
	filled := width * b.done / b.total
	return fmt.Sprintf("Marking [%-*s] %d of %d", width, strings.Repeat("#", filled), b.done, b.total)
}

func (b *progressBar) draw() { fmt.Fprint(b.to, "\r", b.line()) }

// erase uses blanks, which every console understands.
func (b *progressBar) erase() { fmt.Fprint(b.to, "\r", strings.Repeat(" ", len(b.line())), "\r") }

func classSummary(class *marking.Class, redirected bool) string {
	const mostRows, width = 10, 79
	missed, size := class.Missed(), len(class.Students)
	if size == 0 {
		return ""
	}
	page := "Marked " + text.Count(size, "student") + "."
	if len(missed) == 0 {
		return page + " No answer was wrong.\n"
	}
	page += " The class missed these most:\n\n  fail  pass  none\n"
	for _, t := range missed[:min(len(missed), mostRows)] {
		failed := len(t.Failed)
		row := fmt.Sprintf("%6d%6d%6d  %s: %s", failed, t.Passed, size-failed-t.Passed, t.Path(), t.Title)
		page += ansi.Truncate(text.Visible(row), width, "...") + "\n"
	}
	if len(missed) > mostRows {
		page += fmt.Sprintf("  and %d more\n", len(missed)-mostRows)
	}
	if redirected {
		page += "\nTo step through the wrong answers, run this again with no > or |.\n"
	}
	return page
}

func classOnScreen(class *marking.Class, shortfall error) ui.Class {
	shown := ui.Class{Size: len(class.Students), Notes: class.Notes}
	if shortfall != nil {
		shown.Warning = shortfall.Error()
	}
	for _, tally := range class.Missed() {
		question := ui.MissedQuestion{Name: tally.Path(), Page: tally.Page, Passed: tally.Passed}
		for _, student := range tally.Failed {
			question.Students = append(question.Students, class.Students[student].Name)
		}
		question.Answer = func(i int) (ui.WrongAnswer, error) {
			return wrongAnswer(tally.Question, class.Students[tally.Failed[i]])
		}
		shown.Missed = append(shown.Missed, question)
	}
	return shown
}

// wrongAnswer marks one answer again, since the class keeps none.
func wrongAnswer(q *marking.Question, student marking.Student) (ui.WrongAnswer, error) {
	work, err := student.Work()
	if err != nil {
		return ui.WrongAnswer{}, err
	}
	m := q.Mark(work)
	return ui.WrongAnswer{
		Text: m.Answer, Input: m.Input, Want: m.Want, Got: m.Got, Problem: m.Problem,
		Stage: func() (*engine.Cursor, error) { return q.Stage(m) },
	}, nil
}
