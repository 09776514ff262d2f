package engine

import (
	"github.com/forthnum/forthnum/engine/internal/explain"
	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Probe gives the auditor the raw machine at a cursor.
type Probe struct{ Cursor *Cursor }

func (p Probe) Peek(at Cell, n int) string {
	mem := p.Cursor.at.Mem
	return mem.Text(mem.Addr(forth.Cell(at)), forth.Addr(n))
}

func (p Probe) Here() Cell { return Cell(p.Cursor.at.Mem.Here()) }

func (p Probe) Bodies(name string) []Cell {
	m := p.Cursor.at.Machine
	var bodies []Cell
	if word := m.Find(name); word != nil && word.Kind == forth.Primitive {
		return nil // it keeps its address to itself
	}
	if at := m.Address(name); at != 0 {
		bodies = append(bodies, Cell(at))
	}
	for _, word := range m.Versions(name) {
		bodies = append(bodies, Cell(word.Body))
	}
	return bodies
}

func (p Probe) Defines(name string) bool {
	m := p.Cursor.at.Machine
	return m.Find(m.Fold(name)) != nil
}

func (p Probe) Typed() bool { return p.Cursor.at.Machine.Typing != nil }

func (p Probe) Index() int { return int(p.Cursor.at.At.Index) }

func (p Probe) Token() (token string, offset int) {
	site := p.Cursor.at.Site()
	if site == nil {
		return "", 0
	}
	if site.Source != nil && site.Source.System {
		offset = site.Start
	}
	return site.Token, offset
}

func (p Probe) Failed() bool { return p.Cursor.AtEnd() && p.Cursor.at.Machine.Fault != nil }

// Explanation is the Effect and Reason of [Cursor.State], without the cost of the rest.
func (c *Cursor) Explanation() (effect, reason string) { return explain.Stop(c.at) }

// Templates points at the templates that the current step may be explained by, so that a test can spoil them.
func (c *Cursor) Templates() []*string {
	at := c.at.At
	step := c.at.Step(at.Index)
	site, word := step.Site, step.Word
	if at.Folded != nil {
		site, word = at.Folded.Site, at.Folded.Word
	}
	var templates []*string
	if site != nil {
		templates = append(templates, &site.Note)
	}
	if word != nil {
		templates = append(templates, &word.Does)
	}
	return templates
}
