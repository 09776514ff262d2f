package exercise

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/editor"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/prose"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// This file is what differs when the learner is the exercise's author: there is no solution and no
// moment of checking. The table follows each edit, and a remedy is looked for unasked.

// Code is what the editor holds.
func (p *Pane) Code() string { return p.code() }

func (p *Pane) pressAsAuthor(msg tea.KeyMsg) {
	switch k := &p.host.Keys; {
	case key.Matches(msg, k.Enter, k.NewLine), msg.Type == tea.KeyCtrlJ:
		p.typeKey(editor.NewLine())
	case key.Matches(msg, k.Solution):
		p.takeMending()
	default:
		p.typeKey(msg)
	}
	p.asked = p.code()
	p.judgeAsked()
}

// takeMending makes the change that is on offer, or that is about to be.
func (p *Pane) takeMending() {
	if !p.remedyIsCurrent() {
		p.seekRemedy()
	}
	if found := p.remedy.Wait(); found.Advice != "" {
		p.editor = editor.New(found.Code)
	} else {
		p.host.Say("There is no change on offer to make.")
	}
}

// inputOf names a row. A picture that is written out is in the editor, so it is not repeated.
func (p *Pane) inputOf(trial lessons.Trial) string {
	input, rest, _ := strings.Cut(trial.Program.Text, " ")
	if p.Own && strings.Count(rest, " ") > 2 && strings.HasSuffix(p.code(), rest) {
		return input + " …"
	}
	return trial.Program.Text
}

// mendUnasked starts the search once the code has been judged wrong.
func (p *Pane) mendUnasked() {
	wrong := p.judged() && p.result.Grade != lessons.Passed && !screen.Unfinished(p.result.Err)
	if wrong && !p.mending && !p.remedyIsCurrent() {
		p.seekRemedy()
	}
}

func (p *Pane) hasMending() bool {
	return !p.mending && p.remedyIsCurrent() && p.remedy.Wait().Advice != ""
}

// authorsReport is about the chosen row, or else the first that is wrong or draws a warning.
func (p *Pane) authorsReport() canvas.Line {
	t, r := p.host.Theme, p.result
	switch {
	case r.code == "":
		return nil
	case screen.Unfinished(r.Err):
		return canvas.Text("The definition goes on. The table comes back once it has its ;", t.Dim)
	case r.Grade == lessons.NotLoaded:
		return append(t.Badge("Does not load", t.Error), prose.Advice(t, r.Err.Error())...)
	}
	about := r.Failure()
	if row, chosen := p.Row(); chosen && r.Trials[row].Problem != "" {
		about = &r.Trials[row]
	}
	switch {
	case about != nil && about.Passed:
		return append(t.Badge("Warning", t.Warning), prose.Advice(t, about.Problem)...)
	case about != nil:
		line := t.Badge("Not yet", t.Warning).Add(p.inputOf(*about)+"  ", t.Strong)
		return append(line, prose.Advice(t, about.Problem)...)
	case r.Inputs == 0:
		return canvas.Text("Choose a row with ↑, and say what it should print.", t.Dim)
	}
	return t.Badge("As wanted", t.Good).Add("Now look at the awkward values; ! marks a warning.", "")
}

func (p *Pane) authorsHelp(width int) []prose.Block {
	t := p.host.Theme
	var line canvas.Line
	switch {
	case !p.remedyIsCurrent():
		return nil
	case p.mending:
		line = canvas.Text("Trying small changes …", t.Dim)
	case p.hasMending():
		line = prose.Advice(t, p.remedy.Wait().Advice).Add(" Ctrl+O makes that change.", t.Strong)
	default:
		line = canvas.Text("No one small change that I tried gives all that you want.", t.Dim)
	}
	return []prose.Block{{Text: layout.Wrap(line, width)}}
}
