package lessons

import (
	"fmt"
	"strings"
	"testing"
)

const sound = `# T
~~~lesson
format: 2
~~~
## One
Text: more text.
~~~machine
run: 5 .
~~~
~~~predict
ask: What is printed?
go: end
value: output
wrong: 6 ==> No.
~~~
## Two
Write it.
~~~exercise
name: x
test: 7 X ==> "<7"
test: -8 X
any: {n} X
forbid: EMIT ==> Use a string.
solution: : X ( n -- )
  ." <" . ;
~~~
`

func edited(old, with string) string {
	return strings.ReplaceAll(strings.Replace(sound, old, with, 1), "~~~", "```")
}

func TestEachSlipGetsOneMessageWithItsLine(t *testing.T) {
	type slip struct{ old, with, want string }
	slips := []slip{
		{"X ==> ", "X==>", `line 20: "==>" needs a space`},
		{"6 ==> ", "6 => ", `line 14: write "==>" here, not "=>"`},
		{"{n} X", "{n} X -> error", `line 22: write "==>" here, not "->"`},
		{"EMIT ==>", "EMIT =>", `line 23: write "==>" here, not "=>"`},
		{"2\n~~~", "2", "line 2: this ```lesson block is never closed"},
		{"5 .\n~~~", "5 .", "line 7: this ```machine block is never closed"},
		{"No.\n~~~", "No.\n``", "line 10: this ```predict block is never closed"},
		{". ;\n~~~", ". ;\n\nWell done.", "line 18: this ```exercise block is never closed"},
		{"~~~lesson\nformat: 2\n~~~", "‘’’lesson\nformat: 2\n‘’’", "line 2: a block opens and closes with three"},
		{`  ." <" . ;`, `." <" . ;`, `line 25: this line is not indented; to continue "solution:"`},
		{`  ." <" . ;`, "ASCII : DROP\n.\" <\" . ;\n: Y ;", `line 25: this line is not indented`},
		{"solution: : X", "solution:\n: X", `line 25: this line is not indented`},
		{"is printed?", "is\nin the output?", `line 12: this line is not indented; to continue "ask:"`},
		{"-8 X", "-8 X ==> <–8", "line 21: – comes from a word processor"},
		{"{n}", "{0…5}", "line 22: … comes from a word processor"},
		{"format: 2", "format: “2”", "line 3: “ comes from a word processor"},
		{"forbid: EMIT", "require: .”", "line 23: ” comes from a word processor"},
		{"any: ", "any ", `line 22: "any" needs a colon`},
		{"# T\n~~~lesson\nformat: 2\n~~~", "---\ntitle: T\nformat: 2\n---", "line 1: a lesson has no front matter"},
		// This only looks like a slip.
		{"-8 X", `." a -> b" ( -> ) OOPS`, "line 21: the solution stops at"},
	}
	for _, arrow := range []string{"=>", "->", "-->", "= =>", "== >", "===>", "==>>", "==", "→", "⇒", "—>", "–>"} {
		slips = append(slips, slip{"X ==>", "X " + arrow, `line 20: write "==>" here, not "` + arrow + `"`})
	}
	for _, s := range slips {
		faults := faultsOf(edited(s.old, s.with))
		if len(faults) != 1 || !strings.HasPrefix(faults[0].Error(), s.want) {
			t.Errorf("%q has the faults %v; want %s", s.with, faults, s.want)
		}
	}
}

func TestAScriptThatOpenedBeforeStillOpens(t *testing.T) {
	for _, c := range []struct{ old, with, want string }{
		{"# T", "---\ntitle: T\n---\n# T", "[line 1: a lesson has no front matter"},
		{"# T", "+++\ntitle = 'T'\n+++\n# T", "[line 1: a lesson has no front matter"},
		{". ;\n~~~", ". ;", "[line 18: this ```exercise block is never closed"},
		{"Write it.", "~~~forth\n1 .", "[line 17: this ```forth block is never closed"},
		{"Write it.", "'''machine\nrun: 1\n'''", "[line 17: a block opens and closes with three"},
		{"Write it.", "````\n~~~forth\n~~~\n````\n---\nNote: this\n---", "[]"},
		{"-8 X", "-8 X ( -> “text” )", "[]"},
		{"~~~machine\nrun: 5 .", "run: 5 .", "[line 8: this ``` opens a block that is never closed"},
		{`." <"`, `.“ <”`, "[]"},
		{"name: x", "Name : x", "[]"},
	} {
		lesson := mustParse(t, edited(c.old, c.with))
		if got := fmt.Sprint(lesson.Slips()); len(lesson.Check()) > 0 || !strings.HasPrefix(got, c.want) {
			t.Errorf("%q has the faults %v and the slips %s; want %s", c.with, lesson.Check(), got, c.want)
		}
	}
	for _, lesson := range Course() {
		if slips := lesson.Slips(); len(slips) > 0 {
			t.Errorf("%s: %v", lesson.ID, slips)
		}
	}
}
