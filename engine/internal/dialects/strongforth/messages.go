package strongforth

import (
	"fmt"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// why explains the choice of candidates[chosen] for the types found. The
// oldest version of a primitive is the plain one, which needs no explaining.
func (c *checker) why(candidates []*forth.Word, chosen int, found typeStack) string {
	word := candidates[chosen]
	plain := word.Kind == forth.Primitive && (chosen == len(candidates)-1 || c.m.Token().Source.System)
	d := c.diagramOf(word)
	overloading := c.m.Defining() != nil && strings.EqualFold(c.m.Defining().Name, word.Name)
	var among string
	switch {
	case plain || len(d.in) == 0 || len(candidates) == 1 && !overloading:
		return ""
	case len(candidates) == 1:
		among = "it is the only older one, and it"
	case overloading:
		among = fmt.Sprintf("of the %d older ones, it is the newest that", len(candidates))
	default:
		among = fmt.Sprintf("of the %d, it is the newest that", len(candidates))
	}
	why := fmt.Sprintf("The version for %s is chosen: %s accepts ", d.wants(), among)
	if declared, _ := d.declared(); declared.equal(found) {
		why += [...]string{"the type", "the types"}[min(len(found), 2)-1] + " on top."
	} else {
		why += found.String() + describeSubtypes(found, declared) + "."
	}
	const room = 210 // the rest of the explanation's lines are for what the step did
	if chosen > 0 && chosen <= mostListed {
		newer := make([]*diagram, chosen)
		for i := range newer {
			newer[i] = c.diagramOf(candidates[i])
		}
		subject := [...]string{" The newer one wants ", " Newer ones want "}[min(chosen, 2)-1]
		if passed := subject + alternatives(newer) + "."; len(why)+len(passed) <= room {
			why += passed
		}
	}
	return why
}

// describeSubtypes names the first type that was accepted as one of its ancestors.
func describeSubtypes(found, declared typeStack) string {
	for i, t := range found {
		switch parent := declared[i][0]; {
		case t[0] == parent:
		case len(found) == 1 && len(t) == 1:
			return ", a kind of " + parent.String()
		default:
			return fmt.Sprintf(", as %s is a kind of %s", t[0], parent)
		}
	}
	return ""
}

// mostListed is how many versions of a word one sentence names.
const mostListed = 6

// alternatives lists what the diagrams want.
func alternatives(diagrams []*diagram) string {
	var wants []string
	for i, d := range diagrams {
		if i == mostListed {
			wants = append(wants, text.Count(len(diagrams)-i, "other"))
			break
		}
		if want := d.wants(); !slices.Contains(wants, want) {
			wants = append(wants, want)
		}
	}
	last := len(wants) - 1
	if last == 0 {
		return wants[0]
	}
	return strings.Join(wants[:last], ", ") + " or " + wants[last]
}

// failMismatch reports that none of the diagrams, newest first, accepts the stack.
func (c *checker) failMismatch(name string, diagrams []*diagram, compiled bool) {
	most, fewest := 0, longestDiagram
	for _, d := range diagrams {
		most, fewest = max(most, len(d.in)), min(fewest, len(d.in))
	}
	slices.Reverse(diagrams)
	found := c.typeStackFor(compiled).top(most)
	cause := fmt.Sprintf("type mismatch: %s wants %s, but ", name, alternatives(diagrams))
	switch {
	case len(found) == 0:
		cause += "the stack is empty."
	case len(found) < fewest:
		cause += fmt.Sprintf("finds only %s.", found)
	default:
		c.m.Fail("%sfinds %s.%s", cause, found, typeRule(diagrams, found))
	}
	if compiled {
		cause += fmt.Sprintf(" A definition sees only the inputs in its stack diagram, as in : %s ( UNSIGNED -- ).",
			c.m.Defining().Name)
	}
	c.m.Fail("%s", cause)
}

// typeRule states the rule that the types found have run into, or is "". It gives
// no advice: that comes from edits which have been tried.
func typeRule(diagrams []*diagram, found typeStack) string {
	has := func(b basic) bool { return slices.ContainsFunc(found, func(t dataType) bool { return t.is(b) }) }
	onTop := diagrams[0].in[len(diagrams[0].in)-1]
	wants := func(b basic) bool { return len(onTop.basics) > 0 && onTop.basics[0].is(b) }
	switch {
	case wants(numberDouble):
		return " Only <# makes a NUMBER-DOUBLE, and it must be on top."
	case wants(double) && !has(double):
		return " A number is a double only if it ends with a point, and S>D widens a single."
	case wants(flag):
		return " A comparison such as 0< makes a FLAG."
	case wants(character):
		return " A bare code is not a CHARACTER; CHAR and [CHAR] make one."
	case (has(signed) || has(signedDouble)) && (has(unsigned) || has(unsignedDouble)):
		return " A number is SIGNED only if written with + or -, and CAST changes a type."
	case onTop.like != 0:
		return fmt.Sprintf(" %s means exactly the same type again; CAST changes a type.", ordinalName(onTop.like))
	case wants(signedDouble):
		return " A double is a SIGNED-DOUBLE only if written with + or -, and CAST changes a type."
	}
	return ""
}
