package panels

import (
	"slices"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/ui/internal/canvas"
)

// Snapshot is all that the panels show of one step. Taking it costs the same anywhere in a run.
type Snapshot struct {
	engine.State
	Program      engine.Program
	Data, Return engine.Stack
	Memory       engine.Memory
	// Picture is the word whose code says what to hold. It has no Name if that is the typed text.
	Input, Picture engine.Listing
	Listings       []engine.Listing
	Calls          []string
	Output         []string
	Number         string
	Working        engine.Working
	Board          Board
	Word           engine.Word // what a token of the typed line names; no Name for a number
	// OnRows says that the row is the subject, and not the step.
	OnRows bool
	// Beside is what a screen has to say next to the output.
	Beside canvas.Line
}

// mostCells is more than a stack shows on the tallest terminal in use.
const mostCells = 32

// Take looks at the cursor's step.
func Take(c *engine.Cursor) *Snapshot {
	const callers, outputLines = 5, 12
	s := &Snapshot{
		State: c.State(), Program: c.Run().Program(), Memory: c.Memory(), Input: c.Input(mostCells),
		Listings: c.Listings(1 + callers), Calls: c.Calls(), Output: c.Output(outputLines), Number: c.Number(),
		Working: c.Working(),
	}
	s.Data, s.Return = c.Stacks(mostCells)
	s.Board = takeBoard(c, s.Index)
	s.Picture = s.findPicture(c.Run())
	if s.Err != nil {
		s.recallWarning(c.Run())
	}
	if len(s.Listings) == 0 {
		s.Word, _ = c.Word()
	}
	return s
}

// findPicture is the innermost running word that has rows of a picture, or else the nearest that has.
func (s *Snapshot) findPicture(run *engine.Run) engine.Listing {
	var names []string
	for row := range s.Board.nearestFirst {
		if row.Holding && row.In != "" {
			names = append(names, row.In)
		}
	}
	for _, l := range s.Listings {
		if slices.Contains(names, l.Name) {
			return l
		}
	}
	idle := engine.Listing{Token: engine.Place{Line: -1}}
	if len(names) == 0 {
		return idle
	}
	if versions, _ := run.Lookup(names[0]); len(versions) == 1 {
		idle.Name, idle.Lines = versions[0].Name, versions[0].Code
	}
	return idle
}

// tellRow puts the row's explanation in place of the step's, and marks what has changed since
// the row before. That is where behind is, which it moves.
func (s *Snapshot) tellRow(behind *engine.Cursor) {
	s.OnRows = true
	row := s.Board.Current()
	if s.Index < row.At || s.Index > row.Last || s.Board.At < 0 {
		return
	}
	s.Effect, s.Warnings = row.Note, row.Warnings
	if row.Kind != engine.BaseRow || row.Reading || len(s.Calls) == 0 { // only the code can say why BASE changes
		s.Reason = ""
	}
	s.recallWarning(behind.Run())
	s.tellWorking(behind)
	if moved := s.Board.movedPoint(); moved != "" && s.Summary != nil && len(s.Warnings) == 0 {
		s.Summary = slices.Insert(slices.Clone(s.Summary), 0, moved)
	}
	if row.Kind == engine.WarningRow || s.Err != nil || s.Summary != nil {
		s.Effect = "" // it is said already
	}
	behind.SeekRow(s.Board.At - 1)
	data, returns := behind.Stacks(mostCells)
	markCells(s.Data, data)
	markCells(s.Return, returns)
	memory := behind.Memory()
	markGauges(s.Memory.Variables, memory.Variables)
	markGauges(s.Memory.Extras, memory.Extras)
}

// tellWorking keeps a picture's last division on show, where the words after it only test and tidy.
func (s *Snapshot) tellWorking(behind *engine.Cursor) {
	switch row := s.Board.Current(); {
	case row.Kind == engine.DigitRow && s.Working.OfDigit:
		s.Working.Live, s.Working.Token = true, row.Word // it belongs to the row, though its steps are past
	case row.Kind == engine.ResultRow, row.Holding && (row.Kind == engine.EndRow || row.Char != ""):
		for i, earlier := range slices.Backward(s.Board.Rows) {
			if earlier.Kind == engine.StartRow {
				break
			}
			if earlier.Kind == engine.DigitRow && earlier.Holding {
				behind.SeekRow(s.Board.At - (len(s.Board.Rows) - 1 - i))
				s.Working = behind.Working()
				s.Working.Live, s.Working.Token = false, earlier.Word
				break
			}
		}
	}
}

// recallWarning puts a run's first warning beside its result or its error, which the warning may explain.
func (s *Snapshot) recallWarning(run *engine.Run) {
	if s.Summary == nil && s.Err == nil || len(s.Warnings) > 0 {
		return
	}
	if warnings := run.Warnings(); len(warnings) > 0 {
		s.Warnings = []string{warnings[0].Text}
	}
}

// markCells marks each place whose value is new, unless its cell has only sunk into a gap.
func markCells(now, before engine.Stack) {
	for i, item := range now.Items {
		old := now.Depth - len(now.Items) + i - (before.Depth - len(before.Items))
		differs := old >= len(before.Items) || old >= 0 && before.Items[old].Cell != item.Cell
		sank := now.Depth < before.Depth && slices.ContainsFunc(before.Items, func(was engine.Item) bool {
			return was.ID == item.ID && was.Cell == item.Cell
		})
		now.Items[i].Changed = differs && !sank
	}
}

func markGauges(now, before []engine.Gauge) {
	for i, gauge := range now {
		same := func(old engine.Gauge) bool { return old.Name == gauge.Name && old.Value == gauge.Value }
		now[i].Changed = !slices.ContainsFunc(before, same)
	}
}
