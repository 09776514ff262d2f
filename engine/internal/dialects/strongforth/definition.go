package strongforth

import (
	"slices"

	"github.com/forthnum/forthnum/engine/internal/forth"
)

// definition is what the checker knows of the word being compiled.
type definition struct {
	flow
	promised typeStack
	// open runs parallel to the machine's control structures, which see to the balance.
	open []structure
}

// flow is the types at one place in a definition.
type flow struct {
	data    typeStack
	returns []returnItem
	// cutOff names the word, such as EXIT, that makes this place unreachable.
	cutOff string
}

// returnItem is an item on the return stack, or a loop with an index of that type.
type returnItem struct {
	dataType
	loop bool
}

// structure is the flow at a place that a branch leaves from or goes back to.
type structure struct {
	flow
	loop bool
}

func (f flow) clone() flow {
	return flow{slices.Clone(f.data), slices.Clone(f.returns), f.cutOff}
}

// current is the flow at the end of the definition so far.
func (c *checker) current() *flow {
	if c.m.Defining() == nil {
		c.m.Fail("there is no definition to compile into: start one with :")
	}
	return &c.body.flow
}

// reachable is like current, for code that needs to know its types.
func (c *checker) reachable() *flow {
	f := c.current()
	if f.cutOff != "" {
		c.m.Fail("nothing can reach this place after %s, so its types are unknown", f.cutOff)
	}
	return f
}

// apply checks a step that has one of the diagrams, and gives what it takes and leaves.
func (c *checker) apply(name string, diagrams ...*diagram) (in, out typeStack) {
	h := c.typeStackFor(true)
	for _, d := range diagrams {
		if out, ok := d.match(*h); ok {
			return c.replace(h, len(d.in), out), out
		}
	}
	c.failMismatch(name, slices.Clone(diagrams), true)
	return nil, nil
}

// label gives types to the step compiled last.
func (c *checker) label(out typeStack) {
	sites := c.m.Defining().Sites
	sites[len(sites)-1].Types = out.shown()
}

// leave notes that the step compiled last pushes items of these types.
func (c *checker) leave(out ...dataType) {
	c.replace(c.typeStackFor(true), 0, out)
	c.label(out)
}

func (c *checker) push(f flow, loop bool) {
	c.m.Charge(len(f.data) + len(f.returns))
	c.body.open = append(c.body.open, structure{f.clone(), loop})
}

func (c *checker) pop() flow {
	last := len(c.body.open) - 1
	s := c.body.open[last]
	c.body.open = c.body.open[:last]
	return s.flow
}

// agree stops the run unless two ways to one place bring the same types. The
// complaint has a %s for each.
func (c *checker) agree(a, b flow, complaint string) {
	c.m.Charge(len(a.data) + len(a.returns))
	sameParked := func(x, y returnItem) bool { return x.loop == y.loop && slices.Equal(x.dataType, y.dataType) }
	switch {
	case a.cutOff != "" || b.cutOff != "":
	case !a.data.equal(b.data):
		c.m.Fail("type mismatch: "+complaint, a.data, b.data)
	case !slices.EqualFunc(a.returns, b.returns, sameParked):
		c.m.Fail("type mismatch on the return stack: "+complaint, a.returnTypes(), b.returnTypes())
	}
}

func (f flow) returnTypes() typeStack {
	var types typeStack
	for _, p := range f.returns {
		types = append(types, p.dataType)
	}
	return types
}

// join gives the flow where two branches meet.
func (c *checker) join(a, b flow) flow {
	c.agree(a, b, "one branch leaves %s and the other leaves %s. Both must leave the same types to be joined")
	if a.cutOff != "" {
		return b
	}
	return a
}

// goBack checks a jump to the top of a loop.
func (c *checker) goBack(top flow) {
	c.agree(top, c.body.flow,
		"the loop starts with %s, but this way through it leaves %s. Every turn must leave the types as it found them")
}

func (c *checker) beginDefinition(word *forth.Word) {
	in, out := c.diagramOf(word).declared()
	word.Arguments = in.shown()
	c.body = definition{promised: out}
	c.replace(&c.body.data, 0, in)
}

// checkReturn compares the types at ; or EXIT with the stack diagram.
func (c *checker) checkReturn(word *forth.Word) {
	switch f := c.body.flow; {
	case f.cutOff != "":
	case len(f.returns) > 0:
		c.m.Fail("%s would return with %s on the return stack. Each >R needs an R>, and EXIT in a loop needs UNLOOP",
			word.Name, f.returnTypes())
	case !f.data.equal(c.body.promised):
		hint := ""
		if word.Effect == "" {
			hint = ". Without a diagram, a word is taken to be ( -- )"
		} else if len(f.data) == len(c.body.promised) {
			hint = ". The types must be exactly those; CAST changes one"
		}
		c.m.Fail("type mismatch: %s leaves %s, but its stack diagram promises %s%s",
			word.Name, f.data, c.body.promised, hint)
	}
}
