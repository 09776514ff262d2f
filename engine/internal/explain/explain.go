// Package explain puts a recorded step into words, from the templates beside each word's source. It only reads.
package explain

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/labels"
	"github.com/forthnum/forthnum/engine/text"
)

// Stop says what the current stop did, with its values, and why. Both are
// empty at the start and at a fault.
func Stop(c *history.Cursor) (effect, reason string) {
	at := c.At
	if at.Index == 0 {
		return "", ""
	}
	step, action := c.Step(at.Index), c.Action(at.Index)
	whole := at.Folded
	returned := step.Frame.Last == at.Index && !step.Frame.Thrown
	if whole == nil && returned && (step.Frame.Kind == history.DefinitionFrame || step.Site.Note == "") {
		whole = step.Frame
	}
	switch {
	case action == forth.Failed, whole != nil && whole.Last == 0:
		return "", ""
	case whole != nil:
		return explainWhole(c, whole)
	case action == forth.Called || action == forth.CalledReader:
		return explainEntry(c, step)
	}
	m := &scope{Cursor: c, site: step.Site, frame: step.Frame, first: at.Index}
	m.before, m.after = c.Step(at.Index-1), step
	if action == forth.Compiled && step.Frame.Kind == history.DefinitionFrame {
		return m.explainCompiled()
	}
	if via := step.Site.Runs(); via != step.Word && via != nil && step.Word != nil && action != forth.Compiled {
		// EXECUTE or a deferred word ran another, which is the one to speak of.
		m.site = &forth.Site{Token: step.Word.Name, Span: step.Site.Span, Owner: step.Site.Owner, Note: step.Site.Note}
		if via.Kind == forth.Primitive {
			m.before.Data = m.before.Data.At(1)
		}
	}
	return m.withNote(m.expand(doesOf(step.Word)), step.Word)
}

func (m *scope) explainCompiled() (effect, reason string) {
	word, into := m.site.Word, nameOf(m.frame.Word)
	if word != nil && word.Immediate {
		return m.expand("{source} acts at once, and adds code to ") + into + ".", summaryOf(word)
	}
	return m.expand("{source} is compiled into ") + into + ", to run later.", summaryOf(word)
}

func nameOf(word *forth.Word) string {
	if word.Name == "" {
		return "a nameless word"
	}
	return text.Visible(word.Name)
}

// rereading says how an operand changed its look, where the learner's own code chose the word.
func (m *scope) rereading() string {
	if owner := m.site.Owner; owner != nil && owner.System {
		return ""
	}
	return m.reread
}

func summaryOf(word *forth.Word) string {
	if word == nil {
		return ""
	}
	first, _, more := strings.Cut(word.Summary, ". ")
	if more {
		first += "."
	}
	return first
}

// doesOf is the template for a word that ran in one step.
func doesOf(word *forth.Word) string {
	switch {
	case word == nil:
		return "{word} returns."
	case word.Does != "":
		return word.Does
	case word.Name == "":
		return "Pushes the number {pushed}."
	case word.Kind == forth.Variable:
		return "{word} pushes its address, {>0:u}."
	case word.Kind == forth.Constant:
		return "{word} is a constant: it pushes {pushed}."
	case word.Immediate:
		return "{source} acts at once, even while compiling."
	}
	return "{source} runs."
}

// withNote adds the reason written beside the token. A note that starts with =
// has an effect of its own, up to the first ||.
func (m *scope) withNote(effect string, word *forth.Word) (string, string) {
	note := m.site.Note
	if own, found := strings.CutPrefix(note, "= "); found {
		effect, note, _ = strings.Cut(own, " || ")
		effect = m.expand(effect)
	} else if note == "" && (m.site.Owner == nil || !m.site.Owner.System) {
		note = labels.Literally(summaryOf(word))
	}
	effect += m.rereading()
	if m.site.Why != "" && (m.site.Note == "" || m.site.Owner == nil) {
		return effect, text.Visible(m.site.Why)
	}
	return effect, m.expand(note)
}

// items lists up to count values from the top cells of a stack, deepest first.
func items(c *history.Cursor, stack *history.Node, count, cells int) string {
	var list []string
	for ; count > 0 && cells > 0 && stack != nil; count-- {
		list = append([]string{stack.Decimal(c.Mem.Width)}, list...)
		cells -= stack.Span()
		stack = stack.At(stack.Span())
	}
	return strings.Join(list, ", ")
}

// cellsIn is how many cells the top count values of a stack take.
func cellsIn(stack *history.Node, count int) int {
	rest := stack
	for ; count > 0 && rest != nil; count-- {
		rest = rest.At(rest.Span())
	}
	return stack.Depth() - rest.Depth()
}

// explainWhole speaks of a frame from its first step to its last.
func explainWhole(c *history.Cursor, f *history.Frame) (effect, reason string) {
	m := &scope{Cursor: c, site: f.Site, frame: f.Parent, first: f.First}
	m.before, m.after = c.Step(f.First-1), c.Step(f.Last)
	if f.Kind == history.CallFrame && f.Entry.Depth() < m.before.Data.Depth() {
		// EXECUTE took its token off first, so the arguments are those on entry.
		m.before.Data = f.Entry
	}
	name := nameOf(f.Word)
	if f.Word.Name == "" {
		name = "A nameless word"
	}
	switch {
	case f.Thrown:
		return name + m.expand(" is cut short by a throw of {>0:n}."), "The run goes on in the latest CATCH."
	case f.Kind == history.DefinitionFrame:
		return fmt.Sprintf("%s is now in the dictionary, and HERE has moved to %d.", name, c.Mem.Here()),
			"Its code waits to be run, but any numbers in it are already converted: changing BASE will not affect them."
	case f.Kind == history.NumberFrame:
		return m.explainLiteral(f)
	case f.Word.Does != "":
		return m.withNote(m.expand(f.Word.Does), f.Word)
	}
	effect = name + " is done"
	if len(m.Between(m.before, m.after)) > 0 {
		effect += m.expand(", having printed {printed}")
	}
	if made := m.after.Data.Depth() - history.Unchanged(m.before.Data, m.after.Data); made > 0 {
		const most = 4
		effect += ", and leaves " + items(c, m.after.Data, most, made)
		if below := made - cellsIn(m.after.Data, most); below > 0 {
			effect += ", above " + text.Count(below, "more cell")
		}
	}
	return m.withNote(effect+".", f.Word)
}
