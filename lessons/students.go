package lessons

import (
	"cmp"
	"slices"
	"strings"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// studentsFormat is the format that brought withheld solutions and hidden tests.
const studentsFormat = 4

// withholding is what a block says about leaving solutions out of the students' copy.
type withholding uint8

const (
	unsaid withholding = iota
	withhold
	give
)

// secrets is the fields of an exercise that a students' copy may have to do without.
type secrets struct {
	withholding      withholding
	solutions, tests []field
}

func (r *reader) withholding(f field) withholding {
	r.needsFormat(studentsFormat, f)
	switch strings.ToLower(f.value) {
	case "yes", "true":
		return withhold
	case "no", "false":
		return give
	}
	r.fail(f.line, `write "withhold: yes" to leave the solution out of the students' copy, or "withhold: no"`)
	return unsaid
}

func (l *Lesson) exercises() []*Exercise {
	var list []*Exercise
	for _, page := range l.Pages {
		if page.Exercise != nil {
			list = append(list, page.Exercise)
		}
	}
	return list
}

func (l *Lesson) withholds(e *Exercise) bool {
	return !e.Withheld() && cmp.Or(e.secrets.withholding, l.withholding) == withhold
}

// Omission is what the students' copy leaves out of one exercise.
type Omission struct {
	Exercise string
	Solution bool
	Tests    int // hidden lines
}

// Omissions has an entry for every exercise, in order.
func (l *Lesson) Omissions() []Omission {
	var list []Omission
	for _, e := range l.exercises() {
		list = append(list, Omission{e.Name, l.withholds(e) || e.Withheld(), len(e.secrets.tests)})
	}
	return list
}

// linesForStudents has an entry for each line of the script; those to be left out are empty.
func (l *Lesson) linesForStudents() []string {
	lines := slices.Collect(strings.Lines(plainSpacing(l.Source)))
	for _, e := range l.exercises() {
		fields := e.secrets.tests
		if l.withholds(e) {
			fields = slices.Concat(fields, e.secrets.solutions)
		}
		for _, f := range fields {
			clear(lines[f.line-1 : f.last])
		}
	}
	return lines
}

// ForStudents is the script without its withheld solutions and hidden tests. What a solution
// gives takes its place. The lesson must have parsed without faults; an error is a [Fault].
// It does not look for a solution that is also written elsewhere: [Lesson.LeaksIn] does.
func (l *Lesson) ForStudents() (string, error) {
	if faults := l.Check(); len(faults) > 0 {
		return "", faults[0]
	}
	lines := l.linesForStudents()
	for _, e := range l.exercises() {
		if len(e.secrets.tests) > 0 {
			f := e.secrets.tests[0]
			lines[f.line-1] = l.indentOf(f) + "withheld: tests\n"
		}
		if !l.withholds(e) {
			continue
		}
		f := e.secrets.solutions[0]
		for _, line := range e.storedKeyLines() {
			line = l.indentOf(f) + line + "\n"
			if len(line) > longestLine {
				return "", faultf(f.line, "this solution prints too much for its results to stand in for it; "+
					"narrow the ranges, or do not withhold it")
			}
			lines[f.line-1] += line
		}
	}
	script := strings.Join(lines, "")
	if len(script) > text.MaxSize {
		return "", faultf(1, "with its solutions' results the lesson would be over 1 MiB; split it up")
	}
	return script, nil
}

// indentOf is the spaces before a key, which it has if its whole block is indented.
func (l *Lesson) indentOf(f field) string {
	line := strings.Split(plainSpacing(l.Source), "\n")[f.line-1]
	return line[:len(line)-len(strings.TrimLeft(line, " "))]
}

func (e *Exercise) storedKeyLines() []string {
	sample := e.sample()
	lines := []string{"withheld: solution"}
	for _, word := range e.wordsNamedBy(sample) {
		lines = append(lines, "needs: "+word)
	}
	for _, s := range sample {
		result := storedResult{Result: s.want}
		result.Output = trimOutput(result.Output)
		if len(result.Cells) > 0 && result.Stop == engine.Completed {
			result.stack = e.wanted(s.input).stack
		}
		lines = append(lines, "result: "+result.spell(s.input))
	}
	return lines
}

// sample is the examples, and then the cases of the any lines that are not also hidden tests.
// Those go shortest first, since without the solution a failing one cannot be made simpler.
func (e *Exercise) sample() []keyedInput {
	var examples, cases []keyedInput
	taken := map[string]bool{}
	for i, t := range e.tests {
		examples, taken[t.input] = append(examples, keyedInput{t.input, e.key().examples[i]}), true
	}
	for _, t := range e.hidden {
		taken[t.input] = true
	}
	for i, r := range e.ranges {
		for _, c := range e.key().ranges[i] {
			if input := c.String(); !r.hidden && !taken[input] {
				cases, taken[input] = append(cases, keyedInput{input, c.want}), true
			}
		}
	}
	slices.SortStableFunc(cases, func(a, b keyedInput) int { return cmp.Compare(len(a.input), len(b.input)) })
	return append(examples, cases...)
}

// wordsNamedBy is the solution's own words that the inputs use. The names of its helpers are not among them.
func (e *Exercise) wordsNamedBy(sample []keyedInput) []string {
	run, err := e.Load(e.Solution)
	if err != nil {
		return nil
	}
	var named []string
	for _, word := range strings.Fields(strings.ToUpper(e.Solution)) {
		uses := func(s keyedInput) bool { return slices.Contains(strings.Fields(strings.ToUpper(s.input)), word) }
		if slices.Contains(named, word) || !slices.ContainsFunc(sample, uses) || e.isGiven(word) {
			continue
		}
		if found, _ := run.Lookup(word); len(found) > 0 && found[0].Own {
			named = append(named, word)
		}
	}
	return named
}

func (e *Exercise) isGiven(word string) bool {
	run, err := e.Load("")
	if err != nil {
		return false
	}
	found, _ := run.Lookup(word)
	return len(found) > 0 && found[0].Own
}
