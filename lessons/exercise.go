package lessons

import (
	"slices"
	"strings"
	"sync"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/lessons/internal/inputs"
)

// Exercise asks for Forth that behaves like a solution on every input of a range.
// Its methods are safe for concurrent use.
type Exercise struct {
	Name     string   // identifies the learner's saved answer
	Was      []string // its earlier names
	Start    string   // what the editor holds at first
	Hints    []Paragraph
	Solution string // "" if it is withheld

	line, solutionLine int
	dialect            engine.Dialect
	given              []string // definitions that the learner may use
	tests              []test   // the examples that are shown
	hidden             []test   // those that only the teacher's copy has
	ranges             []inputRange
	rules              []wordRule
	key                func() answerKey
	secrets            secrets
	storedKey          storedKey
	verdicts           *verdicts
}

type test struct {
	input, stated string
	line          int
}

// inputRange is a family of inputs that are not shown.
type inputRange struct {
	pattern   *inputs.Pattern
	mayRefuse bool
	hidden    bool
	line      int
}

func (r *reader) exercise(fields []field, line int) *Exercise {
	e := &Exercise{line: line, dialect: r.dialect}
	e.key = sync.OnceValue(e.workOutKey)
	var ranges, hiddenRanges []field
	e.verdicts = newVerdicts(e, fields)
	for _, f := range fields {
		switch f.key {
		case "name":
			e.Name = f.value
		case "was":
			e.Was = append(e.Was, r.earlierNames(f)...)
		case "start":
			e.Start = f.value
		case "define":
			e.given = append(e.given, f.value)
		case "dialect":
			e.dialect = r.dialectOf(f)
		case "test":
			e.tests = append(e.tests, testOf(f))
		case "hidden":
			r.needsFormat(studentsFormat, f)
			e.secrets.tests = append(e.secrets.tests, f)
			if inputs.HasRange(testOf(f).input) {
				hiddenRanges = append(hiddenRanges, f)
			} else {
				e.hidden = append(e.hidden, testOf(f))
			}
		case "withhold":
			e.secrets.withholding = r.withholding(f)
		case "withheld", "needs", "result":
			r.storedKey(&e.storedKey, f)
		case "any":
			r.needsFormat(2, f)
			ranges = append(ranges, f)
		case "require", "forbid":
			r.needsFormat(2, f)
			e.rules = append(e.rules, r.wordRules(f)...)
		case "hint":
			e.Hints = append(e.Hints, inline(f.value))
		case "solution":
			e.Solution, e.solutionLine = f.value, f.line
			e.secrets.solutions = append(e.secrets.solutions, f)
		default:
			r.unknown(f, "exercise",
				"name, was, start, define, dialect, test, any, hidden, require, forbid, hint, solution and withhold")
		}
	}
	e.ranges = slices.Concat(r.inputRanges(ranges, e.dialect), r.inputRanges(hiddenRanges, e.dialect))
	const mostTests = 50
	if e.Name == "" || e.Solution == "" && !e.Withheld() || len(e.tests) < 2 || len(e.tests) > mostTests {
		r.fail(line, "an exercise block needs a name, a solution and from 2 to %d tests", mostTests)
	}
	if len(e.hidden) > mostTests {
		r.fail(e.hidden[mostTests].line, "an exercise has at most %d hidden tests without ranges", mostTests)
	}
	r.checkStoredKey(e)
	for _, p := range r.lesson.Pages {
		if p.Exercise == nil {
			continue
		}
		if name, found := sharedName(e.Name, e.Was, p.Exercise.Name, p.Exercise.Was); found {
			r.fail(line, "two exercises are named %q, so their saved answers would be mixed up", name)
			break
		}
	}
	return e
}

// sharedName finds a name that one of two things has now, and the other has or once had.
func sharedName(a string, aWas []string, b string, bWas []string) (name string, found bool) {
	if a == b || slices.Contains(bWas, a) {
		return a, true
	}
	return b, slices.Contains(aWas, b)
}

func testOf(f field) test {
	input, stated, _ := strings.Cut(f.value, arrow)
	return test{strings.TrimSpace(input), stated, f.line}
}

func (r *reader) inputRanges(fields []field, dialect engine.Dialect) []inputRange {
	const mostRanges = 10
	var ranges []inputRange
	for i, f := range fields {
		line, stated, _ := strings.Cut(f.value, arrow)
		pattern, err := inputs.Parse(strings.TrimSpace(line), dialect.Bits())
		switch {
		case i == mostRanges:
			r.fail(f.line, "an exercise has at most %d %s lines with ranges", mostRanges, f.key)
			return ranges
		case err != nil:
			r.fail(f.line, "%v", err)
		case stated != "" && stated != "error":
			r.fail(f.line, "the solution says what these inputs give; only \"==> error\" may follow them")
		default:
			ranges = append(ranges, inputRange{pattern, stated != "", f.key == "hidden", f.line})
		}
	}
	return ranges
}

func (e *Exercise) program(code, input string) engine.Program {
	return engine.Program{Dialect: e.dialect, Setup: append(slices.Clone(e.given), code), Text: input}
}

func (e *Exercise) load(code string) (*engine.Rig, error) { return e.program(code, "").Rig(stepLimit) }
