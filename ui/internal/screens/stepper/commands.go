package stepper

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/trace"
	"github.com/forthnum/forthnum/ui/internal/canvas"
	"github.com/forthnum/forthnum/ui/internal/screen"
)

// command handles the stepper's keys that do more than move.
func (s *stepper) command(msg tea.KeyMsg) {
	k := &s.Keys
	if key.Matches(msg, k.Radix) {
		s.Send(screen.NextRadix{})
		return
	}
	s.playing = false
	switch {
	case key.Matches(msg, k.Line):
		s.openWorkbench()
	case key.Matches(msg, k.Change):
		s.Send(screen.OpenForm{Title: "What if", Program: s.run.Program(), Use: s.replay})
	case key.Matches(msg, k.Want, k.WantKey):
		s.openWanted()
	case key.Matches(msg, k.AsTyped):
		s.switchScaling()
	case key.Matches(msg, k.Find):
		s.openFinder()
	case key.Matches(msg, k.FindNext):
		s.find(engine.Forwards)
	case key.Matches(msg, k.FindPrevious):
		s.find(engine.Backwards)
	case key.Matches(msg, k.Warning):
		s.nextWarning()
	case key.Matches(msg, k.Dialect):
		s.switchDialect(1)
	case key.Matches(msg, k.PreviousDialect):
		s.switchDialect(-1)
	case key.Matches(msg, k.Word):
		s.currentWordHelp()
	case key.Matches(msg, k.Explain):
		s.Send(s.inFull())
	case key.Matches(msg, k.Handout):
		s.saveAs(trace.Markdown, "handout")
	case key.Matches(msg, k.Worksheet):
		s.saveAs(trace.Worksheet, "worksheet")
	case key.Matches(msg, k.Printable):
		s.saveAs(trace.HTML, "worksheet")
	}
}

func (s *stepper) nextWarning() {
	if !s.Cursor.FindWarning(engine.Forwards) && len(s.warnings) > 0 {
		s.seek(s.warnings[0].Step)
		return
	}
	if len(s.warnings) > 0 {
		s.finishRow()
	}
	s.step(len(s.warnings) > 0, "This run has no warnings.")
}

func (s *stepper) currentWordHelp() {
	if s.OnRows && s.Now.Board.Current().Word != "" {
		name, _, _ := strings.Cut(s.Now.Board.Current().Word, " ") // as in BASE !
		s.Send(screen.OpenWordHelp{Run: s.run, Name: name})
		return
	}
	word, found := s.Cursor.Word()
	if name := cmp.Or(word.Name, s.Now.In); found || name != "" {
		if _, err := s.run.Lookup(name); err != nil && s.Now.In != "" {
			name = s.Now.In // an instruction of a code word
		}
		s.Send(screen.OpenWordHelp{Run: s.run, Name: name})
		return
	}
	s.Say("Step to a word first, or press : and type its name.")
}

// openWorkbench goes back to the workbench that this run came from, or opens one that carries on from it.
func (s *stepper) openWorkbench() {
	if s.from == screen.FromWorkbench {
		s.Back()
		return
	}
	s.Send(screen.ContinueRun{Run: s.run})
}

// openWanted asks what the run should print. Code that is edited there is then run here.
func (s *stepper) openWanted() {
	switch p := s.run.Program(); {
	case s.from == screen.FromWanted:
		s.Back()
	case p.Kind == engine.In:
		s.Say("This run reads a number, and prints nothing. Press : to type a line that prints.")
	default:
		s.Send(screen.OpenWanted{Program: p, Unedited: s.unedited, Edited: s.runEdited})
	}
}

// inFull is the step with nothing cut to fit.
func (s *stepper) inFull() screen.OpenPager {
	const mostCells, mostLines = 2048, 200
	var lines []canvas.Line
	for _, part := range s.Painter(&s.Viewer).Explanation() {
		lines = append(lines, part, nil)
	}
	data, returns := s.Cursor.Stacks(mostCells)
	for i, stack := range []engine.Stack{data, returns} {
		title := []string{"Data", "Return"}[i] + " stack, top first, in decimal"
		lines = append(lines, canvas.Text(title, s.Theme.Accent))
		for _, item := range slices.Backward(stack.Items) {
			if item.Part == 0 {
				meaning := strings.TrimRight("  "+item.Label+" "+item.Type, " ")
				lines = append(lines, canvas.Text(fmt.Sprintf("%12s", item.Whole), s.Theme.Strong).Add(meaning, ""))
			}
		}
		lines = append(lines, nil)
	}
	lines = append(lines, canvas.Text("Output", s.Theme.Accent))
	for _, printed := range s.Cursor.Output(mostLines) {
		lines = append(lines, canvas.Text(printed, ""))
	}
	return screen.OpenPager{Title: fmt.Sprintf("Step %d: %s", s.Now.Step, s.Now.Source), Lines: lines}
}
