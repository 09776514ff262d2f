package remedy_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/internal/dialects"
	"github.com/forthnum/forthnum/engine/internal/forth"
	"github.com/forthnum/forthnum/lessons"
)

// sample is sound code that forthnum ships, with inputs that exercise it.
type sample struct {
	name    string
	dialect engine.Dialect
	given   []string
	code    string
	inputs  []string
}

func (s sample) spec() *forth.Dialect {
	return dialects.All()[slices.Index(engine.Dialects(), s.dialect)]()
}

func solutions() []sample {
	var samples []sample
	for _, lesson := range lessons.Course() {
		for _, page := range lesson.Pages {
			if page.Exercise == nil {
				continue
			}
			s := sample{name: lesson.ID + "/" + page.Exercise.Name, code: page.Exercise.Solution}
			for _, example := range page.Exercise.Examples() {
				p := example.Program
				s.dialect, s.given, s.inputs = p.Dialect, p.Setup[:len(p.Setup)-1], append(s.inputs, p.Text)
			}
			samples = append(samples, s)
		}
	}
	return samples
}

// pictures is each dialect's named pictures, written out as a learner's own words.
func pictures(t *testing.T) []sample {
	t.Helper()
	values := map[string][]string{
		"MONEY": {"-12345", "5", "10000000"}, "DATE": {"12251983", "1021983"}, "TIME": {"3725", "86399", "360000"},
		"PHONE": {"2025550123", "5550123"}, "THOUSANDS": {"-1234567", "999", "100000"},
	}
	var samples []sample
	for _, d := range engine.Dialects() {
		run, err := engine.Program{Dialect: d}.Record(0)
		if err != nil {
			t.Fatal(err)
		}
		for _, picture := range engine.Pictures() {
			name := strings.ToUpper(picture)
			s := sample{name: d.Name() + "/" + name, dialect: d, code: definition(t, run, name)}
			if name == "TIME" {
				s.code = definition(t, run, "SIXTIETHS") + "\n" + s.code
			}
			for _, value := range values[name] {
				p := engine.Program{Dialect: d, Kind: engine.Out, Text: value, Picture: name}
				s.inputs = append(s.inputs, p.Source())
			}
			samples = append(samples, s)
		}
	}
	return samples
}

func definition(t *testing.T, run *engine.Run, name string) string {
	t.Helper()
	words, err := run.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return ": " + name + " ( " + words[0].Effect + " )\n" + strings.Join(words[0].Code, "\n")
}

// slips lists, for a word, what learners commonly write in its place.
func slips() map[string]string {
	return map[string]string{
		"DUP": "OVER SWAP", "SWAP": "ROT OVER", "ROT": "SWAP OVER", "OVER": "DUP SWAP",
		"TUCK": "DUP OVER", "NIP": "DROP",
		"2DUP": "DUP", "2DROP": "DROP", "2SWAP": "SWAP", "DROP": "2DROP", ">R": "R>", "R>": ">R R@", "R@": "R>",
		"DABS": "ABS", "ABS": "DABS", "S>D": "0", "0<": "0= 0>", "OR": "AND", "UM*": "*", "@": "!", "!": "@", "C@": "@",
		".": "U. D.", "U.": ".", "D.": ".", "(.)": "(U.)", "(U.)": "(.)", "(UD.)": "(U.)", "TYPE": ".", "EMIT": "HOLD",
		"<#": "#>", "#>": "<#", "#": "#S", "#S": "#", "U#": "#", "U#S": "U#", "HOLD": "EMIT", "[CHAR]": "CHAR",
		"?DO": "DO", "WHILE": "UNTIL", "REPEAT": "UNTIL",
	}
}

// mutants is the code with each word deleted in turn, and replaced by each of its slips.
func (s sample) mutants() []string {
	var mutants []string
	lines, slips := strings.Split(s.code, "\n"), slips()
	for n, line := range lines {
		words := strings.Fields(line)
		for i := bodyStart(words); i < len(words); i++ {
			others := []string{""}
			if i == 0 || words[i-1] != "ASCII" && words[i-1] != "[CHAR]" {
				others = append(others, strings.Fields(slips[words[i]])...)
			}
			for _, other := range others {
				changed := slices.Clone(lines)
				changed[n] = strings.Join(slices.Concat(words[:i], strings.Fields(other), words[i+1:]), " ")
				mutants = append(mutants, strings.Join(changed, "\n"))
			}
		}
	}
	slices.Sort(mutants)
	return slices.Compact(mutants)
}

// bodyStart passes the name and the stack comment on a definition's first line.
func bodyStart(words []string) int {
	if len(words) == 0 || words[0] != ":" {
		return 0
	}
	return slices.Index(words, ")") + 1
}

// judge runs code on a machine that the search has never touched.
type judge struct {
	sample
	m     *forth.Machine
	fresh *forth.Checkpoint
}

func newJudge(s sample) judge {
	m := forth.New(s.spec())
	return judge{s, m, m.Checkpoint(nil)}
}

type result struct {
	output, stack string
	base          forth.Cell
	failed        bool
}

func (j judge) run(pieces ...string) result {
	const limit = 100_000
	var out strings.Builder
	j.m.Restore(j.fresh)
	j.m.Out = &out
	for _, piece := range slices.Concat(j.given, pieces) {
		j.m.Feed(piece, limit)
		j.m.Run()
		if j.m.Fault != nil {
			return result{failed: true}
		}
	}
	return result{output: strings.TrimRight(out.String(), " "), stack: fmt.Sprint(j.m.Data()), base: j.m.Base()}
}

// firstFailure is the first input on which code does not do as the sample's does, or "".
func (j judge) firstFailure(code string) string {
	for _, input := range j.inputs {
		if j.run(code, input) != j.run(j.code, input) {
			return input
		}
	}
	return ""
}
