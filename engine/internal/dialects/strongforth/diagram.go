package strongforth

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/engine/text"
)

// diagram is a word's stack diagram.
type diagram struct{ in, out []parameter }

// parameter is one item of a diagram: basic types joined by arrows, which may
// end in a reference such as 1ST. References count every name among the
// inputs, so in CDATA -> CHARACTER UNSIGNED the UNSIGNED is 3RD.
type parameter struct {
	basics []basic
	like   int // the input name referred to, from 1; 0 for none
}

// longestDiagram is the most names and arrows in one diagram.
const longestDiagram = 64

// parseDiagram reads the text between a diagram's parentheses; "" is ( -- ).
func parseDiagram(text string) (*diagram, error) {
	// A name in quotes stands for text that the word parses, not for an item.
	names := slices.DeleteFunc(strings.Fields(forth.Upper(text)), func(name string) bool { return name[0] == '"' })
	dashes := slices.Index(names, "--")
	switch {
	case len(names) == 0:
		return &diagram{}, nil
	case len(names) > longestDiagram:
		return nil, fmt.Errorf("it has more than %d parts", longestDiagram)
	case dashes < 0:
		return nil, errors.New(`it has no -- between inputs and outputs. For a comment in this place, use \`)
	}
	var (
		reader diagramReader
		d      diagram
		err    error
	)
	d.in, err = reader.side(names[:dashes], true)
	if err != nil {
		return nil, err
	}
	d.out, err = reader.side(names[dashes+1:], false)
	if err != nil {
		return nil, err
	}
	return &d, nil
}

// diagramReader counts the input names that a reference may point at.
type diagramReader struct{ known int }

func (r *diagramReader) side(names []string, inputs bool) ([]parameter, error) {
	var list []parameter
	for len(names) > 0 {
		p, rest, err := r.parameter(names)
		if err != nil {
			return nil, err
		}
		if inputs {
			r.known += len(p.basics) + min(p.like, 1)
		}
		list, names = append(list, p), rest
	}
	return list, nil
}

func (r *diagramReader) parameter(names []string) (p parameter, rest []string, err error) {
	for len(names) > 0 {
		name := names[0]
		names = names[1:]
		if len(names) > 0 && names[0] == "TH" {
			name, names = name+"TH", names[1:]
		}
		if b, found := basicNamed(name); found {
			p.basics = append(p.basics, b)
		} else {
			p.like = ordinal(name)
			if p.like == 0 {
				return p, nil, notAType(name)
			}
		}
		switch {
		case p.like > r.known:
			inputs := text.Count(r.known, "input type")
			return p, nil, fmt.Errorf("%s refers to an earlier input, but it follows %s", name, inputs)
		case len(names) == 0 || names[0] != "->":
			return p, names, nil
		case p.like != 0:
			return p, nil, fmt.Errorf("%s stands for a whole type, so -> cannot follow it", name)
		}
		names = names[1:]
	}
	return p, nil, errors.New("-> needs a data type after it")
}

func notAType(name string) error {
	const longest = 40
	if len(name) > longest {
		name = strings.ToValidUTF8(name[:longest], "") + "..."
	}
	return fmt.Errorf("%s is not a data type. Use types such as UNSIGNED, SIGNED, SIGNED-DOUBLE, CHARACTER or FLAG",
		name)
}

func ordinalName(n int) string {
	if n <= 3 {
		return [...]string{"", "1ST", "2ND", "3RD"}[n]
	}
	return strconv.Itoa(n) + "TH"
}

// ordinal is the number that a reference stands for, or 0 if name is not one.
func ordinal(name string) int {
	digits := name[:max(0, len(name)-2)]
	if n, err := strconv.Atoi(digits); err == nil && n > 0 && (name == ordinalName(n) || name == digits+"TH") {
		return n
	}
	return 0
}

func (p parameter) String() string {
	switch {
	case p.like == 0:
		return dataType(p.basics).String()
	case len(p.basics) == 0:
		return ordinalName(p.like)
	}
	return dataType(p.basics).String() + " -> " + ordinalName(p.like)
}

// bindings has, for each input name of a diagram, the type that it matched.
type bindings []dataType

func (b bindings) resolve(p parameter) dataType {
	if p.like == 0 {
		return p.basics
	}
	return slices.Concat(p.basics, b[p.like-1])
}

// bind matches one item. A basic type accepts its subtypes, but a reference
// accepts only the very type that it refers to.
func (b bindings) bind(p parameter, t dataType) (bindings, bool) {
	for _, wanted := range p.basics {
		if len(t) == 0 || !t.is(wanted) {
			return nil, false
		}
		b, t = append(b, t), t[1:]
	}
	if p.like == 0 {
		return b, true
	}
	return append(b, t), slices.Equal(t, b[p.like-1])
}

// match gives the types that the word leaves, if it accepts the top of h.
func (d *diagram) match(h typeStack) (out typeStack, ok bool) {
	if len(h) < len(d.in) {
		return nil, false
	}
	bound := make(bindings, 0, 8)
	for i, t := range h.top(len(d.in)) {
		bound, ok = bound.bind(d.in[i], t)
		if !ok {
			return nil, false
		}
	}
	for _, p := range d.out {
		out = append(out, bound.resolve(p))
	}
	return out, true
}

// declared is the diagram as the word's own body sees it.
func (d *diagram) declared() (in, out typeStack) {
	var bound bindings
	for _, p := range d.in {
		t := bound.resolve(p)
		in = append(in, t)
		bound, _ = bound.bind(p, t)
	}
	out, _ = d.match(in)
	return in, out
}

// wants is the input side, for a sentence.
func (d *diagram) wants() string {
	if len(d.in) == 0 {
		return "nothing"
	}
	names := make([]string, len(d.in))
	for i, p := range d.in {
		names[i] = p.String()
	}
	return strings.Join(names, " ")
}
