package history

import (
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// Direction is 1 for forwards and -1 for backwards.
type Direction int

// Aside reports whether step i belongs to the conversion of a literal, or the
// compiling of a definition, that the cursor has not entered.
func (c *Cursor) Aside(i Index) bool {
	return c.outermostClosed(i, c.Here(), func(f *Frame) bool { return f.Kind != CallFrame && !f.Studied }) != nil
}

// scan finds the nearest matching step beyond the current stop.
func (c *Cursor) scan(dir Direction, match func(Index) bool) (Index, bool) {
	i := c.At.Index + 1
	if dir < 0 {
		i = c.At.First() - 1
	}
	for ; i > 0 && i <= c.index; i += Index(dir) {
		if match(i) {
			return i, true
		}
	}
	return 0, false
}

// reveal is the stop that shows step i itself, passing over a helper that it calls.
func (c *Cursor) reveal(i Index) Stop {
	if f := c.Step(i).Frame; f.First == i && !f.Studied {
		if s, ok := c.fold(f); ok {
			return s
		}
	}
	return Stop{Index: i}
}

// Marks lists the steps that read a digit or punctuation, or hold a character.
// Those of passing literals count only in a run that has no others.
func (c *Cursor) Marks() []Index {
	marks := slices.DeleteFunc(slices.Clone(c.marks), c.Aside)
	if len(marks) == 0 {
		return c.marks
	}
	return marks
}

// SeekMark goes to the nearest of [Cursor.Marks].
func (c *Cursor) SeekMark(dir Direction) bool {
	main := slices.ContainsFunc(c.marks, func(i Index) bool { return !c.Aside(i) })
	at, _ := slices.BinarySearch(c.marks, c.At.Index+1)
	if dir < 0 {
		at, _ = slices.BinarySearch(c.marks, c.At.Index)
		at--
	}
	for ; at >= 0 && at < len(c.marks); at += int(dir) {
		if i := c.marks[at]; !main || !c.Aside(i) {
			return c.Jump(Stop{Index: i})
		}
	}
	return false
}

// SeekWord goes to the nearest use of a word or other token, in either case.
// Uses inside helpers, and then inside passing literals, count only in a run
// that has no others.
func (c *Cursor) SeekWord(name string, dir Direction) bool {
	uses := func(i Index) bool {
		step := c.Step(i)
		token, _, _ := strings.Cut(step.Site.Token, " ")
		written := strings.EqualFold(token, name) || strings.EqualFold(step.Site.String(), name)
		called := step.Frame.First == i && step.Frame.Kind == CallFrame && strings.EqualFold(step.Word.Name, name)
		jumpedTo := c.jumpedInto(i) && strings.EqualFold(step.Site.Owner.Name, name)
		return c.Action(i) != forth.Compiled && (written || called || jumpedTo)
	}
	visible := func(i Index) bool {
		// The step that enters a word is a token of the caller.
		if f := c.Step(i).Frame; f.First == i {
			return c.outermostClosedAbove(f.Parent, c.Here(), passedOver) == nil
		}
		return c.outermostClosed(i, c.Here(), passedOver) == nil
	}
	notAside := func(i Index) bool { return !c.Aside(i) }
	anywhere := func(Index) bool { return true }
	for _, eligible := range []func(Index) bool{visible, notAside, anywhere} {
		match := func(i Index) bool { return uses(i) && eligible(i) }
		i, found := c.scan(dir, match)
		if found {
			return c.Jump(c.reveal(i))
		}
		_, behind := c.scan(-dir, match)
		if behind || c.At.Index > 0 && match(c.At.First()) {
			break
		}
	}
	return false
}

// jumpedInto reports whether step i is the first in code reached by a jump, not a call.
func (c *Cursor) jumpedInto(i Index) bool {
	step := c.Step(i)
	owner := step.Site.Owner
	return owner != nil && owner.Kind == forth.Code && owner != step.Frame.Word && owner.Sites[0] == step.Site
}

// SeekChange goes to the nearest stop at which the cell at a takes a new value.
func (c *Cursor) SeekChange(a forth.Addr, dir Direction) bool {
	return c.SeekEffect(dir, func(i Index) bool {
		return c.Changes(c.Machine.Journal[c.Step(i-1).journal:c.Step(i).journal], a)
	})
}

// SeekOutput goes to the nearest stop that prints.
func (c *Cursor) SeekOutput(dir Direction) bool {
	return c.SeekEffect(dir, func(i Index) bool { return c.Step(i).printed != c.Step(i-1).printed })
}

// SeekEffect goes to the stop that covers the nearest matching step.
func (c *Cursor) SeekEffect(dir Direction, match func(Index) bool) bool {
	i, found := c.scan(dir, match)
	if !found {
		return false
	}
	s, ok := c.stopFor(i, c.Here())
	return ok && c.Jump(s)
}

// InHelper reports whether step i is inside anything that plain stepping from the cursor passes over.
func (c *Cursor) InHelper(i Index) bool { return c.outermostClosed(i, c.Here(), passedOver) != nil }
