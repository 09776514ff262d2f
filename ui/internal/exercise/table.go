package exercise

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/lessons"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/layout"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// inEditor is the chosen row while the editor has the keys.
const inEditor = -1

// shownTrials is the examples, with what the learner's code gave if it ran, and then any counterexample.
func (p *Pane) shownTrials() (trials []lessons.Trial, ran bool) {
	switch p.result.Grade {
	case lessons.NotLoaded:
		return p.Shown, false
	case lessons.SkipsPoint:
		return p.result.Trials[:len(p.Shown)], true
	default:
		return p.result.Trials, true
	}
}

// Row is the chosen row of the table. There is none while the editor has the keys.
func (p *Pane) Row() (index int, chosen bool) {
	trials, _ := p.shownTrials()
	return p.row, p.row != inEditor && p.row < len(trials)
}

// pressInTable reports whether a key was for the table, which ↑ goes up into. Any other goes back to the editor.
func (p *Pane) pressInTable(msg tea.KeyMsg) bool {
	trials, _ := p.shownTrials()
	row, chosen := p.Row()
	switch k := &p.host.Keys; {
	case key.Matches(msg, k.Up) && !chosen && p.editor.AtTop():
		p.row = len(trials) - 1
	case key.Matches(msg, k.Up) && chosen:
		p.row = max(0, row-1)
	case key.Matches(msg, k.Down) && chosen && row < len(trials)-1:
		p.row++
	case key.Matches(msg, k.Down) && chosen:
		p.row = inEditor
	case key.Matches(msg, k.Enter, k.Tab) && chosen:
		p.step()
	default:
		p.row = inEditor
		return false
	}
	return true
}

// stepRow opens the stepper on the chosen row, at what is wrong with it if anything is.
func (p *Pane) stepRow(trial lessons.Trial) {
	at, err := trial.Stage()
	if err != nil || trial.Step == 0 {
		p.host.Send(screen.StepProgram{Program: trial.Program, From: p.origin()})
		return
	}
	p.host.Send(screen.OpenStepper{At: at, From: p.origin()})
}

// trialsTable is a heading and as many inputs as fit, among them the chosen one or else the first that fails.
func (p *Pane) trialsTable(width, height int) string {
	t := p.host.Theme
	trials, ran := p.shownTrials()
	needed, chosen := p.Row()
	if !chosen && ran {
		needed = slices.IndexFunc(trials, func(t lessons.Trial) bool { return !t.Passed })
	}
	rows := [][]string{{layout.Text("  Input", t.Dim), layout.Text("Should give", t.Dim), ""}}
	if ran {
		rows[0][2] = layout.Text("Yours gives", t.Dim)
	}
	cell := func(text string, width int) string { return canvas.Text(text, "").Window(width, 0).String() }
	wantWidth := p.wantWidth(trials, width, ran)
	fits := min(len(trials), height-1)
	for i := range fits {
		if i == fits-1 {
			i = max(i, needed)
		}
		trial, input := trials[i], canvas.Text(" "+p.inputOf(trials[i]), "")
		if chosen && i == p.row {
			input = canvas.Text("›"+p.inputOf(trial), t.Token)
		}
		mark := p.mark(trial, ran).String() + input.Window(1+width*3/5, 0).String()
		rows = append(rows, []string{mark, cell(trial.Want, wantWidth), cell(trial.Got, width)})
	}
	lines := strings.Split(layout.Table(t, rows...).String(), "\n")[:len(rows)]
	for i, line := range lines {
		lines[i] = layout.Fit(line, width)
	}
	return layout.Stack(lines...)
}

// wantWidth is what the inputs leave for the wanted text, shared with the learner's once there is any.
func (p *Pane) wantWidth(trials []lessons.Trial, width int, ran bool) int {
	const markAndGaps = 6
	widest := 0
	for _, trial := range trials {
		widest = max(widest, canvas.Width(p.inputOf(trial)))
	}
	left := width - widest - markAndGaps
	if ran {
		left /= 2
	}
	return max(left, width/3)
}

func (p *Pane) mark(trial lessons.Trial, ran bool) canvas.Line {
	switch t := p.host.Theme; {
	case !ran, trial.Want == "" && trial.Problem == "":
		return canvas.Text(" ", "")
	case trial.Want == "":
		return canvas.Text("!", t.Warning)
	case trial.Passed:
		return canvas.Text("✓", t.Good)
	default:
		return canvas.Text("✗", t.Error)
	}
}
