package lessons

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

const header2 = "# T\n```lesson\nformat: 2\n```\n## P\n"

func TestAFormat1ScriptIsJudgedOnItsTestsAlone(t *testing.T) {
	source, err := os.ReadFile("testdata/format-1.md")
	if err != nil {
		t.Fatal(err)
	}
	lesson := mustParse(t, string(source))
	if faults := lesson.Check(); len(faults) > 0 {
		t.Fatal(faults)
	}
	e := lesson.Pages[len(lesson.Pages)-1].Exercise
	for code, want := range map[string]bool{e.Solution: true, ": HEX? 13 DIGIT NIP ;": true, ": HEX? 0<> ;": false} {
		trials, _ := e.Try(code)
		if passes(e, code) != want || len(trials) != 5 {
			t.Errorf("%s gets %+v", code, trials)
		}
	}
}

func TestFaultsInRangesAndRules(t *testing.T) {
	script := func(start, line string) string {
		return start + block("exercise", "name: x", "test: 1 X", "test: 2 X", line, "solution: : X 100 SWAP / . ;")
	}
	for _, c := range []struct{ script, want string }{
		{script(header, "any: {n} X"), `needs "format: 2"`},
		{script(header2, "any: 1 X"), "from 1 to 8 ranges"},
		{script(header2, "any: {n X"), "no closing }"},
		{script(header2, "any: {q} X"), "{q} is not a range"},
		{script(header2, "any: {9..1} X"), "lower bound comes first"},
		{script(header2, "any: {u 0..70000} X"), "within 0..65535"},
		{script(header2, "any: {text 1..9} X"), "not a range"},
		{script(header2, "any: {n} X ==> 5"), `only "==> error"`},
		{script(header2, "any: {-900..900} X"), "given 0 X, the solution stops"},
		{script(header2, "test: : Y BEGIN AGAIN ; Y ==> error"), "the solution stops"},
		{script(header2, "require: HOLD"), "it does not use HOLD"},
		{script(header2, "forbid: swap"), "it uses SWAP"},
		{script(header2, "forbid: EMMIT"), "EMMIT"},
		{script(header2, "forbid:"), "name the words"},
	} {
		lesson, faults := Parse(c.script)
		if len(faults) == 0 {
			faults = lesson.Check()
		}
		if !strings.Contains(fmt.Sprint(faults), c.want) {
			t.Errorf("%q has the faults %v; want %s", c.script, faults, c.want)
		}
	}
}
