package lessons

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/testdata/sweep"
	"github.com/forthnum/forthnum/engine/text"
)

// mutant is a solution with a slip in one word.
type mutant struct {
	exercise *Exercise
	name     string // as testdata/equivalent.txt has it
	change   string // the part of the name in brackets
	code     string
}

// Each word of a line may be written for any other.
const confusions = `. U. D. UD.
(.) (U.) (D.) (UD.)
.R U.R D.R UD.R
# #S
DUP OVER TUCK 2DUP
SWAP ROT -ROT 2SWAP
DROP 2DROP NIP
ABS DABS NEGATE
* UM* +
+ - D+
HOLD EMIT SIGN
0< 0= 0>
= <> <
@ C@
R> R@
DO ?DO
MAX MIN
HEX DECIMAL OCTAL
TYPE 2DROP
0 S>D`

func slipsFor(word string) []string {
	var slips []string
	for line := range strings.Lines(confusions) {
		if group := strings.Fields(line); slices.Contains(group, word) {
			slips = append(slips, group...)
		}
	}
	n, err := strconv.Atoi(word)
	if err == nil {
		slips = append(slips, strconv.Itoa(n-1), strconv.Itoa(n+1))
	}
	slices.Sort(slips)
	return slices.DeleteFunc(slices.Compact(slips), func(slip string) bool { return slip == word })
}

// mutants drops, doubles and replaces each word, and swaps it with the next.
func mutants(lesson *Lesson, e *Exercise) []mutant {
	stackComment := regexp.MustCompile(`\( [^)]*--[^)]*\)`)
	words := strings.Fields(stackComment.ReplaceAllString(e.Solution, ""))
	var list []mutant
	seen := map[string]bool{strings.Join(words, " "): true}
	add := func(at, count int, with ...string) {
		code := strings.Join(slices.Concat(words[:at], with, words[at+count:]), " ")
		change := fmt.Sprintf("[%s => %s]", strings.Join(words[at:at+count], " "), strings.Join(with, " "))
		name := fmt.Sprintf("%s/%s: %s %s %s", lesson.ID, e.Name, words[at-1], change, words[at+count])
		if !seen[code] {
			seen[code], list = true, append(list, mutant{e, name, change, code})
		}
	}
	for i, word := range words {
		if word == ":" || word == ";" || words[i-1] == ":" {
			continue
		}
		add(i, 1)
		add(i, 1, word, word)
		if words[i+1] != ";" {
			add(i, 2, words[i+1], word)
		}
		for _, slip := range slipsFor(word) {
			add(i, 1, slip)
		}
	}
	return list
}

func courseMutants() []mutant {
	var list []mutant
	for _, lesson := range Course() {
		for _, page := range lesson.Pages {
			if page.Exercise != nil {
				list = append(list, mutants(lesson, page.Exercise)...)
			}
		}
	}
	return list
}

func TestEveryMutantFailsOrIsEquivalent(t *testing.T) {
	listed, err := os.ReadFile("testdata/equivalent.txt")
	if err != nil {
		t.Fatal(err)
	}
	survived := map[string]bool{}
	for line := range strings.Lines(string(listed)) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '\\' {
			survived[line] = false
		}
	}
	all, passed := sweep.Some(courseMutants(), 9), 0
	for _, m := range all {
		if m.exercise.Grade(m.code) != Passed {
			continue
		}
		passed++
		if _, anywhere := survived[m.change]; anywhere {
			survived[m.change] = true
			continue
		}
		if _, known := survived[m.name]; !known {
			t.Errorf("this passes; widen the ranges, or list it in testdata/equivalent.txt:\n%s", m.name)
		}
		survived[m.name] = true
	}
	for name, did := range survived {
		if !did && sweep.Whole() {
			t.Errorf("this is listed as equivalent, but no such mutant passes: %s", name)
		}
	}
	t.Logf("%d mutants, %d listed as equivalent", len(all), passed)
}

func TestSlipsAreExplainedTruly(t *testing.T) {
	failed, unnamed, generic, blamed := 0, 0, 0, 0
	for i, m := range courseMutants() {
		if i%sweep.Count(37, 1) != 0 {
			continue
		}
		j := m.exercise.Judge(m.code)
		if j.Grade != Failed {
			continue
		}
		failure := j.Failure()
		failed++
		if strings.HasPrefix(failure.Problem, unnamedDifference) {
			unnamed++
		}
		if failure.Problem == unnamedDifference {
			generic++
		}
		if checkBlame(t, m, failure) {
			blamed++
		}
	}
	if blamed*20 < failed {
		t.Errorf("only %d of %d failing slips blame a word for a character", blamed, failed)
	}
	t.Logf("of %d failing slips, %d have no named difference, and %d get nothing more", failed, unnamed, generic)
	if sweep.Whole() && (unnamed*6 > failed || generic*50 > failed) {
		t.Errorf("of %d failing slips, %d have no named difference, and %d get nothing more", failed, unnamed, generic)
	}
}

var blame = regexp.MustCompile("\"(\\\\x..|\\\\.|.)\"(?:,| that) comes from (?:the \\w+ )?`(\\S+)` in `(\\S+)`")

// checkBlame goes to the step, where the word that is blamed must have just held or printed the character.
// It reports whether the failure blames one.
func checkBlame(t *testing.T, m mutant, failure *Trial) bool {
	t.Helper()
	if failure.Step == 0 {
		t.Errorf("%s opens at the start: %s", m.name, failure.Problem)
	}
	found := blame.FindStringSubmatch(failure.Problem)
	if found == nil {
		return false
	}
	char, word, in := found[1], found[2], found[3]
	c := outcomeOf(failure.Program).run.Cursor()
	c.Seek(failure.Step - 1)
	before := c.State()
	c.Seek(failure.Step)
	now := c.State()
	made := text.Visible(c.Run().Output()[before.Printed:now.Printed])
	if now.Digit || now.Held != before.Held {
		made += text.Visible(now.Held[:min(len(now.Held), max(1, int(before.HLD)-int(now.HLD)))])
	}
	if !strings.Contains(made, char) || !isRunning(c, word, in) {
		t.Errorf("%s: step %d makes %q in %v, but: %s", m.name, failure.Step, made, c.Calls(), failure.Problem)
	}
	return true
}

// isRunning reports whether the cursor is at a word of a definition, or within its call.
func isRunning(c *engine.Cursor, word, in string) bool {
	path := append(c.Calls(), c.State().Token)
	at := slices.Index(path, in)
	return at >= 0 && at+1 < len(path) && strings.EqualFold(path[at+1], word)
}
