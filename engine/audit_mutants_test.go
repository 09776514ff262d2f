package engine_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"

	"github.com/forthnum/forthnum/engine/internal/testing/audit"
)

// mutant is a template with one mistake put into it.
type mutant struct {
	kind, template string
	tries          int    // steps at which it changed what was said
	example        string // what it said at one of them
	caught         bool
	gaps           audit.Gaps
}

// reference is a template's mention of a cell, as in >1:ud.
type reference struct {
	from, to            int
	time, depth, format string
}

func (r reference) String() string { return r.time + r.depth + r.format }

func (r reference) replaceIn(template string, with reference) string {
	return template[:r.from] + with.String() + template[r.to:]
}

// mutator spoils each template in turn at the steps that use it, to see whether the auditor notices.
type mutator struct {
	auditor   *audit.Auditor
	reference *regexp.Regexp
	mutants   map[string][]*mutant // by the sound template
}

func newMutator(a *audit.Auditor) *mutator {
	pattern := regexp.MustCompile(`(?:\{|\{(?:calc|value|wrap) |,|@)(>?)(r?\d)(:[a-z]+)?\b`)
	return &mutator{a, pattern, map[string][]*mutant{}}
}

func (s *mutator) references(template string) []reference {
	var list []reference
	for _, at := range s.reference.FindAllStringSubmatchIndex(template, -1) {
		r := reference{from: at[2], to: at[1], time: template[at[2]:at[3]], depth: template[at[4]:at[5]]}
		if at[6] >= 0 {
			r.format = template[at[6]:at[7]]
		}
		list = append(list, r)
	}
	return list
}

func (s *mutator) mutate(template string) []*mutant {
	otherSign := map[string]string{":n": ":u", ":u": ":n", ":d": ":ud", ":ud": ":d", ":q": ":uq", ":uq": ":q"}
	var mutants []*mutant
	add := func(kind, spoilt string) {
		mutants = append(mutants, &mutant{kind: kind, template: spoilt, gaps: audit.Gaps{}})
	}
	references := s.references(template)
	for i, r := range references {
		deeper, otherTime, resigned := r, r, r
		last := len(r.depth) - 1
		deeper.depth = r.depth[:last] + string(r.depth[last]+1)
		add("depth", r.replaceIn(template, deeper))
		otherTime.time = map[string]string{"": ">", ">": ""}[r.time]
		add("time", r.replaceIn(template, otherTime))
		resigned.format = otherSign[r.format]
		if resigned.format != "" {
			add("signedness", r.replaceIn(template, resigned))
		}
		if i > 0 {
			previous := references[i-1]
			add("swap", previous.replaceIn(r.replaceIn(template, previous), r))
		}
	}
	for _, flipped := range flips(template) {
		add("choice", flipped)
	}
	return mutants
}

// flips exchanges the two sides of each {condition?yes|no}.
func flips(template string) []string {
	type field struct{ question, bar int }
	var open []field
	var flipped []string
	for i, c := range template {
		top := len(open) - 1
		switch {
		case c == '{':
			open = append(open, field{})
		case top < 0:
		case c == '?' && open[top].question == 0:
			open[top].question = i
		case c == '|' && open[top].question > 0 && open[top].bar == 0:
			open[top].bar = i
		case c == '}':
			if f := open[top]; f.bar > 0 {
				yes, no := template[f.question+1:f.bar], template[f.bar+1:i]
				flipped = append(flipped, template[:f.question+1]+no+"|"+yes+template[i:])
			}
			open = open[:top]
		}
	}
	return flipped
}

func (s *mutator) tryMutants(step *audit.Step) {
	const maxTries = 40
	if step.State.Effect == "" {
		return
	}
	for _, template := range step.Cursor().Templates() {
		sound := *template
		if _, known := s.mutants[sound]; !known {
			s.mutants[sound] = s.mutate(sound)
		}
		for _, m := range s.mutants[sound] {
			if m.caught || m.tries == maxTries {
				continue
			}
			*template = m.template
			effect, reason := step.Cursor().Explanation()
			*template = sound
			if effect != step.State.Effect || reason != step.State.Reason {
				m.tries++
				m.example = effect + " " + reason
				m.caught = len(s.auditor.Judge(step, effect, reason, m.gaps)) > 0
			}
		}
	}
}

// tally counts the mutants that changed what was said, and lists those that were never caught.
func (s *mutator) tally() (tried int, survivors []string) {
	for _, sound := range slices.Sorted(maps.Keys(s.mutants)) {
		for _, m := range s.mutants[sound] {
			if m.tries == 0 {
				continue
			}
			tried++
			if !m.caught {
				survivors = append(survivors, fmt.Sprintf("%s: %s\n\t%s", m.kind, m.template, m.example))
			}
		}
	}
	return tried, survivors
}
