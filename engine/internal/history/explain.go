package history

import (
	"fmt"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// Site is the token that the current stop stands for; nil at the start.
func (c *Cursor) Site() *forth.Site { return c.Step(c.At.First()).Site }

// Explain says what the current stop did, with its values, and why. Both are
// empty at the start and at a fault.
func (c *Cursor) Explain() (effect, reason string) {
	at := c.At
	if at.Index == 0 {
		return "", ""
	}
	step, action := c.Step(at.Index), c.Action(at.Index)
	whole := at.Folded
	if whole == nil && step.Frame.Last == at.Index && (step.Frame.Kind == DefinitionFrame || step.Site.Note == "") {
		whole = step.Frame
	}
	switch {
	case action == forth.Failed, whole != nil && whole.Last == 0:
		return "", ""
	case whole != nil:
		return c.explainWhole(whole)
	case action == forth.Called || action == forth.CalledReader:
		return c.explainEntry(step)
	}
	m := &moment{c, step.Site, step.Frame, at.Index, c.Step(at.Index - 1), step}
	if action == forth.Compiled && step.Frame.Kind == DefinitionFrame {
		return m.expand("{source} is compiled into ") + text.Visible(step.Frame.Word.Name) + ", to run later.", summaryOf(step.Site.Word)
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
func (m *moment) withNote(effect string, word *forth.Word) (string, string) {
	note := m.site.Note
	if own, found := strings.CutPrefix(note, "= "); found {
		effect, note, _ = strings.Cut(own, " || ")
		effect = m.expand(effect)
	} else if note == "" && (m.site.Owner == nil || !m.site.Owner.System) {
		note = literally(summaryOf(word))
	}
	if m.site.Why != "" && (m.site.Note == "" || m.site.Owner == nil) {
		return effect, text.Visible(m.site.Why)
	}
	return effect, m.expand(note)
}

func (c *Cursor) explainEntry(step Step) (effect, reason string) {
	word, site := step.Word, step.Site
	name := text.Visible(word.Name)
	if step.Frame.Kind == NumberFrame {
		return fmt.Sprintf("The interpreter tries %s as a number in base %d.", Quote(site.Token), c.Mem.Cell(c.Machine.Layout.Base)), summaryOf(word)
	}
	effect = "Into " + name
	if site.Word != nil && site.Word.Kind == forth.Deferred {
		effect = fmt.Sprintf("%s is deferred, and stands for %s now. Into it", text.Visible(site.Word.Name), name)
	}
	if args := c.arguments(word, step.Data); args != "" {
		effect += ", with " + args
	}
	if site.Why != "" {
		return effect + ".", text.Visible(site.Why)
	}
	return effect + ".", summaryOf(word)
}

// arguments lists the values that a word's stack comment asks for.
func (c *Cursor) arguments(word *forth.Word, stack *Node) string {
	names, _, ok := forth.SplitEffect(word.Effect)
	if !ok {
		return ""
	}
	if c.Machine.Typing != nil {
		count := len(names) - 2*strings.Count(strings.Join(names, " "), "->")
		return c.items(stack, count, stack.Depth())
	}
	var list []string
	for i := len(names) - 1; i >= 0 && stack != nil; i-- {
		size, value := stack.Span(), stack.Decimal(c.Mem.Width)
		if wanted := forth.CellsOf(names[i]); wanted != size && (word.System || wanted == 2) {
			size, value = wanted, decimal(c.Mem.Width, stack, wanted, !strings.HasPrefix(names[i], "u"))
		}
		if stack.Label.Kind == Char {
			value = quoteChar(byte(stack.Value))
		}
		list = append([]string{text.Visible(names[i]) + " = " + value}, list...)
		stack = stack.At(size)
	}
	return strings.Join(list, ", ")
}

// items lists up to count values from the top cells of a stack, deepest first.
func (c *Cursor) items(stack *Node, count, cells int) string {
	var list []string
	for ; count > 0 && cells > 0 && stack != nil; count-- {
		list = append([]string{stack.Decimal(c.Mem.Width)}, list...)
		cells -= stack.Span()
		stack = stack.At(stack.Span())
	}
	return strings.Join(list, ", ")
}

// explainWhole speaks of a frame from its first step to its last.
func (c *Cursor) explainWhole(f *Frame) (effect, reason string) {
	m := &moment{c, f.Site, f.Parent, f.First, c.Step(f.First - 1), c.Step(f.Last)}
	if f.Kind == CallFrame && f.Entry.Depth() < m.before.Data.Depth() {
		// EXECUTE took its token off first, so the arguments are those on entry.
		m.before.Data = f.Entry
	}
	name := text.Visible(f.Word.Name)
	switch {
	case f.Kind == DefinitionFrame:
		return fmt.Sprintf("%s is now in the dictionary, and HERE has moved to %d.", name, c.Mem.Here()),
			"Its tokens were compiled, not run; any numbers among them were converted now, in the current base."
	case f.Kind == NumberFrame:
		return m.explainLiteral(f)
	case f.Word.Does != "":
		return m.withNote(m.expand(f.Word.Does), f.Word)
	}
	effect = name + " is done"
	if m.after.printed > m.before.printed {
		effect += m.expand(", having printed {printed}")
	}
	if made := m.after.Data.Depth() - Unchanged(m.before.Data, m.after.Data); made > 0 {
		const most = 4
		effect += ", and leaves " + c.items(m.after.Data, most, made)
	}
	return m.withNote(effect+".", f.Word)
}

// Unchanged is how many cells from the bottom are the same cells in both stacks.
func Unchanged(a, b *Node) int {
	same := min(a.Depth(), b.Depth())
	for a, b = a.At(a.Depth()-same), b.At(b.Depth()-same); a != b; a, b = a.Below, b.Below {
		if a.Origin != b.Origin {
			same = a.Depth() - 1
		}
	}
	return same
}

func (m *moment) explainLiteral(f *Frame) (effect, reason string) {
	literal := m.after.Scene.Literal
	if literal == nil || len(literal.Cells) == 0 {
		return m.expand("{word} is a number that leaves nothing on the data stack."), m.expand(f.Word.Does)
	}
	effect = m.expand("{word}")
	if digit := m.after.Scene.Digits; digit != nil && !digit.Held {
		effect += fmt.Sprintf(", read in base %d,", digit.Base)
	}
	effect += " is " + literal.Describe(m.Mem.Width) + "."
	if literal.Compiled {
		return effect, "It is compiled as that value, so changing BASE later will not affect it."
	}
	if f.Site.Why != "" {
		return effect, text.Visible(f.Site.Why)
	}
	return effect, m.expand(f.Word.Does)
}

// Describe says what a literal is: "the double 12345".
func (l *Literal) Describe(w forth.Width) string {
	var top *Node
	for _, cell := range l.Cells {
		cell.Below, top = top, new(Node)
		*top = cell
	}
	switch {
	case len(l.Cells) == 1:
		return "the single " + top.Decimal(w)
	case len(l.Cells) == 2:
		return "the double " + top.Decimal(w)
	}
	return forth.Count(len(l.Cells), "cell")
}
