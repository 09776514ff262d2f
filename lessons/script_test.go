package lessons

import (
	"fmt"
	"strings"
	"testing"
	"unicode"
)

const header = "# T\n```lesson\nformat: 1\n```\n## P\n"

func block(kind string, lines ...string) string {
	return "```" + kind + "\n" + strings.Join(lines, "\n") + "\n```\n"
}

func faultsOf(script string) []Fault {
	lesson, faults := Parse(script)
	if len(faults) > 0 {
		return faults
	}
	return lesson.Check()
}

func TestFaultsAreReportedWithTheirLines(t *testing.T) {
	run := header + block("machine", "run: 5 .")
	exercise := func(lines ...string) string {
		return header + block("exercise", append([]string{"name: x"}, lines...)...)
	}
	for _, c := range []struct{ script, want string }{
		{"Just prose.", "line 1: the lesson has no title"},
		{"# T\n## P\n", "line 1: this is not a lesson script"},
		{"# T\n```lesson\nformat: 6\nnew: key\n```\n", "line 3: this script needs a newer forthnum"},
		{header + block("machine", "run: 1", "goo: end"), `line 8: the machine block has no key "goo"`},
		{header + block("mashine", "run: 1"), `line 6: "mashine" is not a kind of block`},
		{header + block("machine", "go: end"), "line 6: there is no run to move in"},
		{header + block("machine", "in: 1", "base: 99"), "line 6: the run cannot start: base 99 is out of range"},
		{header + block("machine", "run: 1", "go: sideways"), "line 8: cannot go"},
		{header + block("machine", "run: 1", "point: moon"), "line 8: there is no panel"},
		{header + block("machine", "run: 1", "go: to HOLD"), "line 8: cannot go to HOLD"},
		{header + block("machine", "run: 1 OOPS"), "line 6: this run stops at line 1: OOPS"},
		{
			run + block("machine", "go: end", "expect: output 6"),
			`line 11: the script states output 6, but the machine has "5 "`,
		},
		{run + block("predict", "ask: ?", "go: end"), "line 9: a predict block needs ask, go and value"},
		{run + block("predict", "ask: ?", "go: end", "value: top"), "line 9: there is no top to predict"},
		{
			run + block("predict", "ask: ?", "go: next", "value: top", "answer: 4"),
			"line 13: the script states 4, but the machine has 5",
		},
		{run + block("predict", "ask: ?", "go: next", "value: top", "wrong: 5 ==> x"), "line 13: 5 is listed as wrong"},
		{exercise("test: 1 X", "test: 2 X", "solution: : X OOPS ;"), "line 10: the solution does not load"},
		{
			exercise("test: 1 X ==> 2", "test: 2 X", "solution: : X . ;"),
			`line 8: the script states 2, but the solution gives "1"`,
		},
		{exercise("test: X", "test: 2 X", "solution: : X . ;"), "line 8: the solution stops at"},
		{exercise("test: 1 X", "test: 2 X", "solution: : X DROP 7 . ;"), "line 6: every test gives the same result"},
	} {
		if got := fmt.Sprint(faultsOf(c.script)); !strings.Contains(got, c.want) {
			t.Errorf("%q has the faults %s; want %s", c.script, got, c.want)
		}
	}
}

func TestLineEndsAndAByteOrderMarkChangeNothing(t *testing.T) {
	script := header + "Some\nprose.\n" + block("machine", "define: : X", "  5 ;", "run: X", "go: end", "expect: top 6")
	want := fmt.Sprint(faultsOf(script))
	for _, variant := range []string{
		"\uFEFF" + script, strings.ReplaceAll(script, "\n", "\r\n"), strings.ReplaceAll(script, "\n", "\r"),
	} {
		lesson, _ := Parse(variant)
		got := fmt.Sprint(faultsOf(variant))
		if got != want || lesson.Title != "T" || lesson.Pages[0].Text[0].String() != "Some prose." {
			t.Errorf("%q has the faults %s, want %s", variant, got, want)
		}
	}
}

func TestProseKeepsForthAsText(t *testing.T) {
	lesson, _ := Parse(header + "Use `<# * #>`, <b> and \\*x\\* \x1b[2J.\n\n| a | b |\n| - | - |\n| `x\\|y` | 2 |\n")
	var got []string
	for _, p := range lesson.Pages[0].Text {
		got = append(got, p.String())
	}
	if want := "Use <# * #>, <b> and *x* \\x1B[2J.\na     b\nx|y   2"; strings.Join(got, "\n") != want {
		t.Errorf("the prose is %q", got)
	}
}

func TestEquivalentSpellingsAreAccepted(t *testing.T) {
	for _, c := range []struct{ run, value, right, wrong string }{
		{"-1", "top", "-1|65535|$FFFF|0xffff|\u22121| -1 |65,535", "1|-65535|131071"},
		{"1234", "top", "1234|1,234|+1234|1234.|$4D2|01234", "12 34|1.234|-64302"},
		{"3 5 <", "top", "true|TRUE|yes|-1", "false|0|1"},
		{"ASCII 4", "top", `52|"4"|'4'|$34`, "4"},
		{"ASCII A", "top", `65|A|"A"`, "a|10"},
		{"-5.", "double", "-5|-5.|4294967291", "65531"},
		{"1.50", "dpl", "2|+2", "1|-2"},
		{"1 2 -3", "stack", "1 2 -3|1, 2, 65533", "-3 2 1|1 2"},
		{"1 DROP", "stack", "nothing|empty", "0"},
		{"255 HEX .", "output", `FF|ff|"FF "|“FF”|$FF`, "255|0FF"},
		{"-1 U.", "output", "65535|65,535", "65,536|$FFFF"},
		{"7. <# # #S", "held", `07|"07"`, "7"},
		{"7 3 .R", "output", `7|"  7"`, `" 7"`},
	} {
		question := block("predict", "ask: ?", "go: end", "value: "+c.value)
		lesson, _ := Parse(header + block("machine", "run: "+c.run) + question)
		after, err := lesson.Stage(0, true)
		if err != nil {
			t.Fatal(err)
		}
		for want, answers := range map[bool]string{true: c.right, false: c.wrong} {
			for answer := range strings.SplitSeq(answers, "|") {
				v := lesson.Pages[0].Prediction.Judge(after, answer)
				if v.Correct != want || len(v.Reasons) == 0 {
					t.Errorf("after %s, %q as the %s gets %+v", c.run, answer, c.value, v)
				}
			}
		}
	}
}

func TestAnyCorrectProgramPasses(t *testing.T) {
	lesson, _ := Find("time")
	lap := lesson.Pages[len(lesson.Pages)-1].Exercise
	const byDivision = `: two 0 <# # # #> type ; : .lap 600 mu/mod 0 ud.r ." :" 10 /mod two ." ." . ;`
	if !passes(lap, byDivision) {
		t.Errorf("another way to write it fails")
	}
	for code, want := range map[string]string{
		strings.Replace(lap.Solution, "TYPE", "TYPE 0", 1):   "It leaves 0 on the stack",
		strings.Replace(lap.Solution, "TYPE", "TYPE HEX", 1): "It leaves BASE at 16",
		": .LAP BEGIN AGAIN ;":                               "limit",
		": .LAP <# # #> TYPE ;":                              "still unconverted",
	} {
		trials, _ := lap.Try(code)
		if trials[0].Passed || !strings.Contains(trials[0].Problem, want) {
			t.Errorf("%s gets %+v, want %s", code, trials[0], want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(header + "a *b* `c`\n\n- d\n  1. e\n\n> f\n\n    g\n\n| h |\n| - |\n| i |\n")
	f.Add(header + block("machine", "out: 5", "picture: money", "base: 16",
		"go: after # 2", "expect: held 05", "point: data") +
		block("predict", "ask: `a`", "go: digit", "value: stack", "wrong: 1 ==> b", "answer: 2"))
	f.Add(header + block("exercise", "name: x", "dialect: gforth", "test: 1 X ==> 1", "test: 2 X",
		"hint: *h*", "solution: : X", "  . ;"))
	f.Fuzz(func(t *testing.T, script string) {
		lesson, faults := Parse(script)
		if len(faults) == 0 {
			faults = lesson.Check()
		}
		shown := fmt.Sprint(lesson.ID, lesson.Title, lesson.Part, lesson.Words, faults)
		for i, page := range lesson.Pages {
			shown += fmt.Sprint(page.Title, page.Text)
			if len(faults) > 0 {
				continue
			}
			after, err := lesson.Stage(i, true)
			if err != nil {
				t.Fatalf("page %d passed the check but cannot be staged: %v", i, err)
			}
			if page.Prediction != nil {
				shown += fmt.Sprint(page.Prediction.Question, page.Prediction.Judge(after, lesson.Title))
			}
		}
		if strings.ContainsFunc(shown, unicode.IsControl) {
			t.Fatalf("a control character would be shown: %q", shown)
		}
	})
}
