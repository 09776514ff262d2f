package lessons

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/forthnum/forthnum/engine"
)

// storedKey is what a students' copy of an exercise has in place of what was left out.
type storedKey struct {
	solution, tests bool     // which were left out
	needs           []string // the solution's words that the inputs name, in upper case
	inputs          []string // in the order in which they are tried
	results         map[string]storedResult
}

// storedResult is what the solution made of one input.
type storedResult struct {
	engine.Result
	stack string // the cells as a learner reads them
}

// Withheld reports whether this is a students' copy of the exercise, with no solution to show.
func (e *Exercise) Withheld() bool { return e.storedKey.solution }

// FurtherTests reports whether this is a students' copy of the exercise, without the teacher's hidden tests.
func (e *Exercise) FurtherTests() bool { return e.storedKey.tests }

// LeftOut tells a learner what their copy of the exercise lacks, or is "".
func (e *Exercise) LeftOut() string {
	switch {
	case e.Withheld() && e.FurtherTests():
		return "The solution is withheld, and your teacher has further tests."
	case e.Withheld():
		return "The solution is withheld."
	case e.FurtherTests():
		return "Your teacher has further tests."
	}
	return ""
}

// IsStudentsCopy reports whether a solution or a hidden test has been left out of the lesson.
func (l *Lesson) IsStudentsCopy() bool {
	return slices.ContainsFunc(l.exercises(), func(e *Exercise) bool { return e.Withheld() || e.FurtherTests() })
}

const makeAgain = "make the students' copy again with forthnum course students"

func (r *reader) storedKey(s *storedKey, f field) {
	r.needsFormat(studentsFormat, f)
	switch {
	case f.key == "needs":
		s.needs = append(s.needs, strings.Fields(strings.ToUpper(f.value))...)
	case f.key == "result":
		input, result, err := parseResult(f.value)
		if err != nil {
			r.fail(f.line, "this result is damaged: %s", makeAgain)
		}
		s.add(input, result)
	case f.value == "solution":
		s.solution = true
	case f.value == "tests":
		s.tests = true
	default:
		r.fail(f.line, `"withheld" belongs in a students' copy; to withhold a solution, write "withhold: yes"`)
	}
}

func (s *storedKey) add(input string, result storedResult) {
	if s.results == nil {
		s.results = map[string]storedResult{}
	}
	s.inputs, s.results[input] = append(s.inputs, input), result
}

// checkStoredKey catches an exercise that is part teacher's copy and part students'.
func (r *reader) checkStoredKey(e *Exercise) {
	s := e.storedKey
	switch {
	case !s.solution && len(s.inputs)+len(s.needs) > 0:
		r.fail(e.line, `result and needs go with "withheld: solution", in a students' copy`)
	case !s.solution:
	case len(e.secrets.solutions)+len(e.secrets.tests) > 0:
		r.fail(e.line, `"withheld: solution" marks a students' copy, which has no solution or hidden tests; `+
			`in your own, write "withhold: yes"`)
	default:
		for _, t := range e.tests {
			if _, found := s.results[t.input]; !found {
				r.fail(t.line, "this test has no result: change the teacher's copy, and %s", makeAgain)
			}
		}
	}
}

func (s storedKey) key(tests []test) answerKey {
	var key answerKey
	for _, t := range tests {
		key.examples = append(key.examples, s.results[t.input].Result)
	}
	for _, input := range s.inputs {
		if !hasInput(tests, input) {
			key.fixed = append(key.fixed, keyedInput{input, s.results[input].Result})
		}
	}
	key.size = len(key.examples) + len(key.fixed)
	return key
}

func hasInput(tests []test, input string) bool {
	return slices.ContainsFunc(tests, func(t test) bool { return t.input == input })
}

func (s storedKey) resultsOf(inputs []string) []engine.Result {
	var results []engine.Result
	for _, input := range inputs {
		results = append(results, s.results[input].Result)
	}
	return results
}

func (r storedResult) outcome() outcome {
	if r.Stop != engine.Completed {
		return outcome{err: errors.New("an error")}
	}
	return outcome{output: r.Output, stack: r.stack}
}

// vocabulary is the words that a last hint may try without the solution: all are ones that the learner can see.
func (e *Exercise) vocabulary(code string) string {
	var words []string
	for _, rule := range e.rules {
		if !rule.forbidden {
			words = append(words, rule.words...)
		}
	}
	for _, hint := range e.Hints {
		for _, span := range hint.Spans {
			if span.Code {
				words = append(words, span.Text)
			}
		}
	}
	return strings.Join(append(words, code), "\n")
}

// stopNames are how a script spells each [engine.Stop].
func stopNames() []string {
	return []string{engine.Completed: "", engine.Refused: "error", engine.Starved: "underflow", engine.RanAway: "limit"}
}

// spell is the value of a result line: the quoted input, then pairs of a name and a quoted value.
// Of an error it tells only the kind, since the rest could be the solution's own words.
func (r storedResult) spell(input string) string {
	pairs := [][2]string{{"stops", stopNames()[r.Stop]}}
	if r.Stop == engine.Completed {
		cells := strings.Trim(fmt.Sprintf("%d", r.Cells), "[]")
		base := strconv.FormatUint(uint64(r.Base), 10)
		pairs = [][2]string{{"prints", r.Output}, {"cells", cells}, {"stack", r.stack}, {"base", base}}
	}
	line := strconv.QuoteToASCII(input)
	for _, pair := range pairs {
		if pair[1] != "" {
			line += " " + pair[0] + " " + strconv.QuoteToASCII(pair[1])
		}
	}
	return line
}

func parseResult(line string) (input string, result storedResult, err error) {
	input, line, err = cutQuoted(line)
	whole := false // it has the pair that comes last
	for err == nil && line != "" {
		name, rest, _ := strings.Cut(line, " ")
		var value string
		value, line, err = cutQuoted(rest)
		err = errors.Join(err, result.set(name, value))
		whole = name == "base" || name == "stops"
	}
	if !whole {
		err = strconv.ErrSyntax
	}
	return input, result, err
}

func cutQuoted(line string) (value, rest string, err error) {
	quoted, err := strconv.QuotedPrefix(line)
	if err != nil {
		return "", "", err
	}
	value, err = strconv.Unquote(quoted)
	return value, strings.TrimSpace(line[len(quoted):]), err
}

func (r *storedResult) set(name, value string) error {
	stop := slices.Index(stopNames(), value)
	switch {
	case name == "prints":
		r.Output = value
	case name == "stack":
		r.stack = value
	case name == "stops" && stop > 0:
		r.Stop = engine.Stop(stop)
	case name == "base":
		base, err := strconv.ParseUint(value, 10, 64)
		r.Base = engine.Cell(base)
		return err
	case name == "cells":
		for word := range strings.FieldsSeq(value) {
			cell, err := strconv.ParseUint(word, 10, 64)
			if err != nil {
				return err
			}
			r.Cells = append(r.Cells, engine.Cell(cell))
		}
	default:
		return strconv.ErrSyntax
	}
	return nil
}
