package engine

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/explain"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/text"
)

// Memory is the part of memory that conversions use.
type Memory struct {
	// Variables are BASE and whichever of DPL and the hold pointer the dialect has.
	Variables []Gauge
	// Extras are the registers and stacks of the dialect's own that matter now.
	Extras []Gauge
	Word   WordBuffer
	Hold   HoldArea
	// Holding says that output, not input, was the last thing converted.
	Holding bool
	// Reading says that the step is part of converting text to a number.
	Reading bool
}

// Gauge is one named value, in decimal.
type Gauge struct {
	Name, Value string
	Landmark    string // for an address, as in PAD-2
	Changed     bool
}

// WordBuffer is the text being converted.
type WordBuffer struct {
	Name  string // of its first address, or ""
	At    Addr
	Bytes []byte // exact, with the length byte if Counted, and the byte after the text
	// Counted says that the first byte is a length.
	Counted bool
	// Reading is the index in Bytes of the character read last, or -1.
	Reading int
	// Taken is how many of Bytes lie up to and including the last digit that the total has taken in.
	Taken int
}

// HoldArea is where a picture is built, downwards from Top.
type HoldArea struct {
	PointerName, TopName, BottomName string
	Top, Bottom                      Addr
	Bytes                            []byte // exactly the held text
	// Unfilled says that the pointer has made room for a character not yet stored.
	Unfilled bool
}

// Memory describes memory after the current step.
func (c *Cursor) Memory() Memory {
	at, m := c.at, c.at.Machine
	names, scene := m.Dialect.Hold, at.Step(at.At.Index).Scene
	bottom, top := m.Layout.HoldBounds(at.Mem)
	unfilled := at.Here().Word.Is(forth.Hold) && forth.Addr(at.Mem.Cell(m.Layout.HoldPointer)) < scene.Filled
	view := Memory{
		Word: c.wordBuffer(scene.Subject), Holding: scene.Holding, Reading: c.readsNumber(),
		Hold: HoldArea{names.Pointer, names.Top, names.Bottom, Addr(top), Addr(bottom), []byte(at.Held()), unfilled},
	}
	view.Variables, view.Extras = c.gauges()
	at.Before(func() {
		variables, extras := c.gauges()
		for _, pair := range [][2][]Gauge{{view.Variables, variables}, {view.Extras, extras}} {
			for i, gauge := range pair[0] {
				same := func(old Gauge) bool { return old.Name == gauge.Name && old.Value == gauge.Value }
				pair[0][i].Changed = !slices.ContainsFunc(pair[1], same)
			}
		}
	})
	return view
}

func (c *Cursor) gauges() (variables, extras []Gauge) {
	m, mem := c.at.Machine, c.at.Mem
	signed := func(a forth.Addr) string { return strconv.FormatInt(mem.Width.Signed(mem.Cell(a)), 10) }
	variables = []Gauge{{Name: "BASE", Value: signed(m.Layout.Base)}}
	if m.Layout.DPL != 0 {
		variables = append(variables, Gauge{Name: "DPL", Value: signed(m.Layout.DPL)})
	}
	pointer := Gauge{
		Name:  m.Dialect.Hold.Pointer,
		Value: strconv.FormatUint(uint64(mem.Cell(m.Layout.HoldPointer)), 10),
	}
	if from, _ := c.at.HeldRange(); forth.Cell(from) == mem.Cell(m.Layout.HoldPointer) {
		pointer.Landmark = explain.Landmark(c.at, from)
	}
	variables = append(variables, pointer)
	names, values := c.at.Step(c.at.At.Index).Scene.Locals.Shown()
	for i, name := range names {
		extras = append(extras, Gauge{Name: "local " + text.Visible(name), Value: values[i]})
	}
	for _, gauge := range m.Dialect.Gauges {
		if here := c.at.Here().Word; gauge.Within == "" || here != nil && here.System && here.Name == gauge.Within {
			value := gauge.Read(m, mem)
			if value != "" {
				extras = append(extras, Gauge{Name: gauge.Name, Value: text.Visible(value)})
			}
		}
	}
	return variables, extras
}

func (c *Cursor) wordBuffer(subject history.Subject) WordBuffer {
	mem := c.at.Mem
	atHere := c.at.Machine.Dialect.TokenForm == forth.CountedAtHere
	if subject.At == 0 && atHere && mem.Byte(mem.Here()) != 0 {
		subject = history.Subject{At: mem.Here() + 1, Len: forth.Addr(mem.Byte(mem.Here())), Counted: true}
	}
	// Compiling moves HERE over the token, and leaves only scraps there.
	if token := mem.Text(subject.At, subject.Len+1); subject.Counted && subject.Reading == 0 &&
		strings.IndexFunc(token, func(r rune) bool { return r == ' ' || r == 0 }) != len(token)-1 {
		subject = history.Subject{}
	}
	buffer := WordBuffer{Reading: -1, Counted: subject.Counted}
	if atHere && (subject.At == 0 || subject.At-1 == mem.Here()) {
		buffer.Name, buffer.At = "HERE", Addr(mem.Here())
	}
	if subject.At == 0 {
		return buffer
	}
	start := subject.At
	if subject.Counted {
		start--
	}
	buffer.At, buffer.Bytes = Addr(start), []byte(mem.Text(start, subject.At+subject.Len+1-start))
	if subject.Reading != 0 {
		buffer.Reading = int(subject.Reading - start)
	}
	if subject.Taken != 0 {
		buffer.Taken = int(subject.Taken-start) + 1
	}
	return buffer
}

// Output gives the last n lines printed up to the current step, each cut to
// its last few hundred bytes.
func (c *Cursor) Output(n int) []string {
	const longest = 512
	output := c.at.Output(c.at.At.Index)
	output = output[max(0, len(output)-n*longest):]
	if len(output) == 0 {
		return nil
	}
	lines := bytes.Split(output, []byte("\n"))
	var shown []string
	for _, line := range lines[max(0, len(lines)-n):] {
		line = bytes.TrimSuffix(line, []byte("\r"))
		shown = append(shown, text.Visible(string(line[max(0, len(line)-longest):])))
	}
	return shown
}
