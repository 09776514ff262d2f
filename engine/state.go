package engine

import (
	"strings"

	"github.com/forthnum/forthnum/engine/internal/explain"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// State is one step and the machine after it.
type State struct {
	// Step counts uses of [Cursor.Next] from the start. Inside a word that Next
	// passes over, Beyond counts the machine steps since that one.
	Step   Step
	Beyond int
	// Index counts machine steps from the start.
	Index int

	Token  string // exact; "" before the first step
	Source string // the token with any text that it parsed
	In     string // exact: the definition that holds the token, "" for the typed line
	// Digit says that the step read a digit or held a character.
	Digit bool

	Base Cell
	DPL  int64 // -1 in a dialect without one
	// HLD points at the newest character held, and PAD just past the oldest,
	// whatever the dialect calls them.
	HLD, PAD Addr
	// Held is exactly the text from HLD to PAD; it is empty while HLD is left
	// over from before PAD moved.
	Held    string
	Printed int // how many bytes of [Run.Output] had been printed

	// Effect says what the step did, with its values, and Reason why.
	Effect, Reason string
	Warnings       []string
	// On the last step, Summary sums up the run, and Err is why it stopped, if it failed.
	// Result is the summary's last sentence, less the word that announces it.
	Summary []string
	Result  string
	Err     *Error
}

// Note is the whole explanation of the step as one paragraph.
func (s State) Note() string {
	parts := append([]string{s.Effect, s.Reason}, s.Summary...)
	if s.Err != nil {
		parts = append(parts, "Error: "+s.Err.Cause, s.Err.Hint)
	}
	var note []string
	for _, part := range parts {
		if part != "" {
			note = append(note, part)
		}
	}
	return strings.Join(note, " ")
}

// State describes the current step.
func (c *Cursor) State() State {
	at, layout := c.at, &c.at.Machine.Layout
	_, top := layout.HoldBounds(at.Mem)
	s := State{
		Index: int(at.At.Index), Base: Cell(at.Mem.Cell(layout.Base)), DPL: -1,
		HLD: Addr(at.Mem.Cell(layout.HoldPointer)), PAD: Addr(top), Held: at.Held(),
		Printed: len(at.Output(at.At.Index)),
	}
	step, beyond := at.Number(at.At)
	s.Step, s.Beyond = Step(step), beyond
	if layout.DPL != 0 {
		s.DPL = at.Mem.Width.Signed(at.Mem.Cell(layout.DPL))
	}
	if site := at.Site(); site != nil {
		s.Token, s.Source, s.Digit = site.Token, c.source(site), site.Mark != forth.NoMark
		if site.Owner != nil {
			s.In = site.Owner.Name
		}
	}
	s.Effect, s.Reason = explain.Stop(at)
	if len(c.run.rec.Mistakes.WarningsAt(at.At)) > 0 {
		c.run.advise()
	}
	for _, w := range c.run.rec.Mistakes.WarningsAt(at.At) {
		s.Warnings = append(s.Warnings, text.Visible(w.Text()))
	}
	if c.AtEnd() {
		if hidden := c.run.hiddenByWord().Text(); hidden != "" {
			s.Warnings = append(s.Warnings, hidden)
		}
		if c.run.Err() != nil {
			s.Err = c.run.err
		} else {
			s.Summary, s.Result = c.summary(), c.result()
		}
	}
	return s
}

func (c *Cursor) source(site *forth.Site) string {
	if f := c.at.At.Folded; f != nil && f.Kind == history.DefinitionFrame {
		return text.Visible(site.Token + " " + f.Word.Name + " ... ;")
	}
	const longest = 60
	if source := site.String(); len(source) <= longest {
		return text.Visible(source)
	}
	return text.Visible(site.Token)
}

// Cells gives both stacks, bottom first.
func (c *Cursor) Cells() (data, returns []Cell) {
	convert := func(top *history.Node) []Cell {
		cells := make([]Cell, top.Depth())
		for n := top; n != nil; n = n.Below {
			cells[n.Depth()-1] = Cell(n.Value)
		}
		return cells
	}
	step := c.at.Step(c.at.At.Index)
	return convert(step.Data), convert(step.Return)
}
