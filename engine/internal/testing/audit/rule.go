package audit

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// rule checks one kind of claim, wherever its wording appears.
type rule struct {
	pattern *regexp.Regexp
	// check is given the text of each group in the pattern. It gives the problem, or "".
	check func(s *Step, said []string) string
	// applies, if set, confines the rule to some steps.
	applies condition
	// style marks a rule that looks at wording alone, and so vouches for no value.
	style bool
}

// expectation judges one part of a claim. It gives the problem, or "".
type expectation interface {
	judge(s *Step, said string) string
}

// condition is a fact about a step.
type condition func(*Step) bool

// compile reads a pattern: a regular expression in which %n is a number, %q a quotation, %a an address, %v any
// value, and %! an optional "not ". Each of these is a group. %N and %Q match without making a group.
func compile(pattern string) *regexp.Regexp {
	return regexp.MustCompile(strings.NewReplacer(
		"%n", "("+numberMark+")", "%q", "("+quoteMark+")", "%N", numberMark, "%Q", quoteMark,
		"%a", "(address "+numberMark+`|[^ ]*[^ ,.:])`,
		"%v", "("+numberMark+"|"+quoteMark+"|true|false)", "%!", "(not |)",
	).Replace(pattern))
}

// says is a rule with one expectation for each group of its pattern.
func says(pattern string, expected ...expectation) rule {
	compiled := compile(pattern)
	if compiled.NumSubexp() != len(expected) {
		panic(fmt.Sprintf("%s has %d groups and %d expectations", pattern, compiled.NumSubexp(), len(expected)))
	}
	return rule{pattern: compiled, check: func(s *Step, said []string) string {
		for i, want := range expected {
			problem := want.judge(s, said[i])
			if problem != "" {
				return problem
			}
		}
		return ""
	}}
}

// checks is a rule that judges its groups together.
func checks(pattern string, check func(s *Step, said []string) string) rule {
	return rule{pattern: compile(pattern), check: check}
}

// provided adds a fact that must hold whenever the rule's wording appears.
func (r rule) provided(fact condition) rule {
	return r.and(func(s *Step, _ []string) bool { return fact(s) })
}

// and adds a relation that must hold among the groups.
func (r rule) and(holds func(s *Step, said []string) bool) rule {
	check := r.check
	r.check = func(s *Step, said []string) string {
		problem := check(s, said)
		if problem == "" && !holds(s, said) {
			return "this is not so"
		}
		return problem
	}
	return r
}

// only confines a rule to the steps where its wording has the rule's meaning.
func (r rule) only(applies condition) rule {
	r.applies = applies
	return r
}

func at(tokens ...string) condition {
	return func(s *Step) bool { return slices.Contains(tokens, strings.ToUpper(s.State.Token)) }
}

func not(fact condition) condition { return func(s *Step) bool { return !fact(s) } }

// match is a place where a rule's wording appears in a shape.
type match struct {
	rule   *rule
	groups []int // the start and end of each group
}

type verdict struct {
	problems []string
	checked  []bool // for each hole
}

func (a *Auditor) read(s *Step, said sentence) verdict {
	v := verdict{checked: make([]bool, len(said.holes)), problems: a.choiceProblems(s, said)}
	for _, m := range a.matchesIn(said.shape) {
		if m.rule.applies != nil && !m.rule.applies(s) {
			continue
		}
		groups := make([]string, len(m.groups)/2)
		for g := range groups {
			from, to := m.groups[2*g], m.groups[2*g+1]
			if from < 0 {
				continue
			}
			groups[g] = said.between(from, to)
			for i, hole := range said.holes {
				v.checked[i] = v.checked[i] || !m.rule.style && from <= hole.at && hole.at < to
			}
		}
		problem := m.rule.check(s, groups)
		if problem != "" {
			wording := strings.NewReplacer(numberMark, "N", quoteMark, "Q").Replace(m.rule.pattern.String())
			v.problems = append(v.problems, fmt.Sprintf("%s (rule %.60s)", problem, wording))
		}
	}
	return v
}

func (a *Auditor) matchesIn(shape string) []match {
	matches, known := a.matches[shape]
	if known {
		return matches
	}
	for i := range a.rules {
		for _, found := range a.rules[i].pattern.FindAllStringSubmatchIndex(shape, -1) {
			matches = append(matches, match{&a.rules[i], found[2:]})
		}
	}
	a.matches[shape] = matches
	return matches
}
