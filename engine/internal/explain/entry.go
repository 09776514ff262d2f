package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/internal/history"
	"github.com/forthnum/forthnum/engine/internal/labels"
	"github.com/forthnum/forthnum/engine/text"
)

// explainEntry speaks of the step into a word.
func explainEntry(c *history.Cursor, step history.Step) (effect, reason string) {
	word, site := step.Word, step.Site
	if step.Frame.Kind == history.NumberFrame {
		base := c.Mem.Cell(c.Machine.Layout.Base)
		effect = fmt.Sprintf("The interpreter tries %s as a number in base %d.", text.Quote(site.Token), base)
		return effect, summaryOf(word)
	}
	effect = "Into " + nameOf(word)
	if site.Word != nil && site.Word.Kind == forth.Deferred {
		effect = fmt.Sprintf("%s is deferred, and stands for %s now. Into it", nameOf(site.Word), nameOf(word))
	}
	m := &scope{Cursor: c, site: site, before: c.Step(c.At.Index - 1), after: step}
	if args := m.arguments(word); args != "" {
		effect += ", with " + args
	}
	effect += "." + m.rereading()
	if site.Why != "" {
		return effect, text.Visible(site.Why)
	}
	reason = summaryOf(word)
	if reason == "" && site.Word != nil && site.Word != word && site.Word.Kind != forth.Deferred {
		reason = nameOf(site.Word) + " runs the word that it was given."
	}
	return effect, reason
}

// arguments lists the values that a word's stack comment asks for, each read as its name says.
func (m *scope) arguments(word *forth.Word) string {
	stack := m.after.Data
	names, _, ok := forth.SplitEffect(word.Effect)
	if !ok {
		return ""
	}
	if m.Machine.Typing != nil {
		count := len(names) - 2*strings.Count(strings.Join(names, " "), "->")
		return items(m.Cursor, stack, count, stack.Depth())
	}
	var list []string
	for _, name := range slices.Backward(names) {
		if stack == nil {
			break
		}
		kind, conventional := labels.ConventionalKind(name)
		size := kind.Cells()
		switch {
		case !conventional && !word.System:
			kind, size = stack.Label.Kind, stack.Span()
		case !conventional:
			kind = stack.Label.Kind
		}
		if size > stack.Depth() {
			break
		}
		list = append(list, text.Visible(name)+" = "+m.argument(stack, kind, size))
		stack = stack.At(size)
	}
	slices.Reverse(list)
	return strings.Join(list, ", ")
}

func (m *scope) argument(top *history.Node, kind history.Kind, size int) string {
	w := m.Mem.Width
	if top.Label.Kind == history.Char && size == 1 && top.Value <= 0xFF {
		return quoteChar(byte(top.Value))
	}
	signed := kind.Signed()
	if kind.Cells() != size {
		signed = top.Signed()
	}
	value := reading{top.Join(w, size, signed), size * int(w), signed}
	if above := m.before.Data.Depth() - top.Depth(); above >= 0 {
		m.noteReading(m.before.Data.At(above), value)
	}
	return value.value.String()
}
