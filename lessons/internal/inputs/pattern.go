// Package inputs turns a line of Forth with ranges in it into test inputs, and
// makes an input that fails as simple as it can be.
package inputs

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Pattern is a line of Forth with holes, such as "{d} {0..9} .PLACES".
type Pattern struct {
	around []string // the text before each hole, and after the last
	holes  []domain
}

// domain is the values that one hole can take, each as it is written.
type domain interface {
	// edges are the values at which mistakes gather, simplest first.
	edges() []string
	random(*rand.Rand) string
	// simpler are values to try in place of this one, simplest first.
	simpler(value string) []string
}

// Parse reads a pattern for a system whose cells have that many bits.
// A brace with a space after it is Forth, not the start of a hole.
func Parse(line string, bits int) (*Pattern, error) {
	const mostHoles = 8
	p, plain := &Pattern{}, ""
	for {
		before, after, found := strings.Cut(line, "{")
		plain += before
		if !found {
			break
		}
		if after == "" || after[0] == ' ' {
			plain, line = plain+"{", after
			continue
		}
		spec, rest, closed := strings.Cut(after, "}")
		if !closed {
			return nil, fmt.Errorf("{%s has no closing }", after)
		}
		hole, err := parseDomain(spec, bits)
		if err != nil {
			return nil, fmt.Errorf("{%s} is not a range: %w", spec, err)
		}
		p.around, p.holes = append(p.around, plain), append(p.holes, hole)
		plain, line = "", rest
	}
	if len(p.holes) == 0 || len(p.holes) > mostHoles {
		return nil, fmt.Errorf("the line needs from 1 to %d ranges in braces, such as {n} or {0..9}", mostHoles)
	}
	p.around = append(p.around, plain)
	return p, nil
}

// HasRange reports whether a line has the start of a hole.
func HasRange(line string) bool {
	return strings.Count(line+" ", "{") > strings.Count(line+" ", "{ ")
}

func parseDomain(spec string, bits int) (domain, error) {
	if rest, found := strings.CutPrefix(spec, "text "); found {
		return parseTexts(rest)
	}
	if strings.Contains(spec, "|") {
		return choice(strings.Split(spec, "|")), nil
	}
	return parseNumbers(spec, bits)
}

func errForm() error {
	return errors.New("write {n}, {u}, {d}, {ud}, {char}, {0..9}, {ud 0..999}, {HEX|OCTAL} or {text 1..5 0123}")
}

// Case is a pattern with a value in each hole.
type Case struct {
	pattern *Pattern
	values  []string
}

// String is the case as a line of Forth.
func (c Case) String() string {
	var line strings.Builder
	for i, value := range c.values {
		line.WriteString(c.pattern.around[i])
		line.WriteString(value)
	}
	return line.String() + c.pattern.around[len(c.values)]
}

func (c Case) with(hole int, value string) Case {
	c.values = slices.Clone(c.values)
	c.values[hole] = value
	return c
}

// Cases gives every edge of every hole, the corners of the whole range, and some
// random inputs. The same seed gives the same cases.
func (p *Pattern) Cases(seed uint64) []Case {
	const randomCases = 64
	dice := rand.New(rand.NewPCG(seed, 0))
	var cases []Case
	seen := map[string]bool{}
	add := func(c Case) {
		if line := c.String(); !seen[line] {
			seen[line], cases = true, append(cases, c)
		}
	}
	for _, corner := range p.corners() {
		add(corner)
	}
	for i, hole := range p.holes {
		for _, edge := range hole.edges() {
			add(p.random(dice).with(i, edge))
		}
	}
	for range randomCases {
		add(p.random(dice))
	}
	return cases
}

// corners has each hole at its simplest or its least simple, in every combination.
func (p *Pattern) corners() []Case {
	cases := []Case{{p, make([]string, len(p.holes))}}
	for i, hole := range p.holes {
		edges := hole.edges()
		var both []Case
		for _, c := range cases {
			both = append(both, c.with(i, edges[0]), c.with(i, edges[len(edges)-1]))
		}
		cases = both
	}
	return cases
}

func (p *Pattern) random(dice *rand.Rand) Case {
	c := Case{pattern: p}
	for _, hole := range p.holes {
		c.values = append(c.values, hole.random(dice))
	}
	return c
}

// Shrink makes a case simpler for as long as it still fails. To cut the search
// short, fails can report false from then on.
func (c Case) Shrink(fails func(line string) bool) Case {
	passed := map[string]bool{}
	for progress := true; progress; {
		progress = false
		for i, hole := range c.pattern.holes {
			for _, value := range hole.simpler(c.values[i]) {
				next := c.with(i, value)
				line := next.String()
				if !passed[line] && fails(line) {
					c, progress = next, true
					break
				}
				passed[line] = true
			}
		}
	}
	return c
}
