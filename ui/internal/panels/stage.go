package panels

import (
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
	"github.com/forthnum/forthnum/ui/internal/motion"
)

// stage is the two ends of a conversion: the number on the left, and the buffer in use on the right.
type stage struct {
	number, name string
	way          direction
	// bytes are those of the buffer that count: the held text, or the token with its length and the byte after it.
	bytes []byte
	// marked is the byte just read or held, or -1. pointer is how far HLD is below the top, or -1 if it is elsewhere.
	marked, pointer int
	// from and to bound the bytes that large type shows: all that is held, or what is still to be read.
	from, to int
}

// wholeName is that of the number before a picture starts on it, or once it is read.
const wholeName = "number"

// usualName is that of the number while it is converted.
func usualName(way direction) string {
	return [...]string{reading: "total", holding: "left to convert"}[way]
}

func (s *Snapshot) stage() stage {
	row, memory := s.Board.Current(), s.Memory
	t := stage{number: s.Number, name: usualName(holding), way: holding, marked: -1, pointer: -1}
	inRow := s.Index <= row.Last
	if memory.Reading || !memory.Holding && len(memory.Word.Bytes) > 0 && (!row.Holding || !inRow) {
		t.way, t.name = reading, usualName(reading)
		t.takeWord(memory.Word, row)
	} else {
		t.takeHold(s)
	}
	changesNumber := row.Kind == engine.SignRow && row.Char == "" || row.Kind == engine.EndRow && row.Reading
	if row.Kind == engine.StartRow && row.Holding && inRow && t.number == "" {
		t.number = row.After
	}
	if changesNumber && (inRow || memory.Reading) {
		t.number, t.name = row.After, wholeName
	}
	return t
}

func (t *stage) takeWord(word engine.WordBuffer, row engine.Row) {
	start := 0
	if word.Counted {
		start = 1
	}
	t.bytes, t.marked = word.Bytes, word.Reading
	t.to = max(start, len(word.Bytes)-1)
	t.from = max(start, word.Taken)
	if row.Reading && row.Kind != engine.ErrorRow && row.Token == string(word.Bytes[min(start, t.to):t.to]) {
		t.from = max(t.from, start+len(row.Text)) // a sign or a mark has been passed
	}
	t.from = min(t.from, t.to)
}

func (t *stage) takeHold(s *Snapshot) {
	hold := s.Memory.Hold
	if int(s.HLD) == int(hold.Top)-len(hold.Bytes) {
		t.pointer = len(hold.Bytes)
	}
	t.bytes = hold.Bytes
	if hold.Unfilled && len(t.bytes) > 0 {
		t.bytes = t.bytes[1:]
	}
	t.to = len(t.bytes)
	if row := s.Board.Current(); len(t.bytes) > 0 && (s.Digit || row.Holding && row.Char != "" && s.Index <= row.Last) {
		t.marked = 0
	}
}

// largeStage is the stage with the number giving way to whatever the row is about.
func (s *Snapshot) largeStage() stage {
	t, row := s.stage(), s.Board.Current()
	if subject, name := subjectOf(&row); subject != "" && s.Index <= row.Last {
		t.number, t.name = subject, name
	}
	items := s.Data.Items
	switch {
	case row.Kind == engine.ResultRow && row.Text != "":
		return stage{bytes: []byte(t.number), to: len(t.number), marked: -1, pointer: -1} // where it was held
	case t.way == reading && !s.Memory.Reading && s.Program.Kind != engine.In, t.way == holding && !s.Memory.Holding:
		t.from = t.to // what the buffer has is only left over
	}
	switch {
	case t.number != "" || t.from < t.to:
	case len(items) > 0:
		t.number, t.name = items[len(items)-1].Whole, "on top of the stack"
	case s.Index == 0 && len(s.Input.Lines) == 1:
		t = stage{number: s.Input.Lines[0], name: "the line"}
	}
	return t
}

// subjectOf is what a row is about, if that is not the number.
func subjectOf(row *engine.Row) (subject, name string) {
	switch {
	case row.Kind == engine.MarkRow && row.DPL != "":
		return "DPL " + row.DPL, "total " + row.After
	case row.Kind == engine.BaseRow:
		return "BASE " + row.After, ""
	case row.Kind == engine.ResultRow:
		return strings.TrimRight(row.Text, " "), ""
	}
	return "", ""
}

func (t stage) largeText() string {
	if t.from >= t.to {
		return ""
	}
	return text.Visible(string(t.bytes[t.from:t.to]))
}

// figures is the most characters that large type must show at once, with a gap, in the rows near this one.
func (s *Snapshot) figures() int {
	const tooMany = 36 // one long line must not make all the rest small
	t := s.largeStage()
	most := max(1, len(t.number)+min(1, len(t.number), t.to-t.from)+len(t.largeText()))
	for row := range s.Board.nearestFirst {
		subject, _ := subjectOf(row)
		need := max(len(subject), len(row.After))
		switch {
		case row.Holding:
			need = max(1, need) + 1 + len(row.Text)
		case row.Reading && row.Text != row.Token:
			need = max(1, need) + 1 + len(row.Token) - len(row.Text)
		}
		if need < tooMany {
			most = max(most, need)
		}
	}
	return most
}

// crossing is a character on its way between the number and the buffer. Stepping back plays it in reverse.
type crossing struct {
	earlier, later *Snapshot
	row            engine.Row
	progress       float64 // from 0 at the earlier step to 1 at the later
}

// crossing reports whether the step that is being shown, or taken back, read a digit or held a character.
func (p *Painter) crossing() (c crossing, found bool) {
	if !p.moving() {
		return c, false
	}
	c = crossing{earlier: p.Before, later: p.Snapshot, progress: p.Progress}
	if p.Before.Index > p.Index {
		c = crossing{earlier: p.Snapshot, later: p.Before, progress: 1 - p.Progress}
	}
	c.row = c.later.Board.Current()
	carries := c.row.Char != "" && (c.row.Holding || c.row.Kind == engine.DigitRow) && c.row.Kind < engine.WarningRow
	return c, carries && c.later.Board.At == c.earlier.Board.At+1 && c.later.Index <= c.row.Last
}

// flight is the crossing between a place beside the number and the character's place in the buffer.
func (c crossing) flight(number, buffer motion.Point, lane int) motion.Flight {
	switch {
	case c.row.Reading:
		return motion.Flight{Text: c.row.Char, Becomes: c.row.Digit, Path: motion.ViaRow(buffer, number, lane)}
	case c.row.Kind == engine.DigitRow:
		return motion.Flight{Text: c.row.Digit, Becomes: c.row.Char, Path: motion.ViaRow(number, buffer, lane)}
	}
	// Any other character owes nothing to the number, so it sets out half way.
	halfWay := motion.Point{X: (number.X + buffer.X) / 2, Y: lane}
	return motion.Flight{Text: c.row.Char, Path: motion.ViaRow(halfWay, buffer, lane)}
}
