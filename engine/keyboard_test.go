package engine_test

import (
	"strings"
	"testing"

	"github.com/forthnum/forthnum/engine"
)

const ask = ": ASK QUERY BL WORD NUMBER ; "

func TestEvalTakesTheFollowingInput(t *testing.T) {
	for _, c := range []struct{ text, stdin, want, fails string }{
		{text: ask + "ASK\n12.5\nD. DPL ?", want: "12.5 125 1 "},
		{text: ask + "ASK 9 .\n7 D.", want: "7 D. 7 "},
		{text: ask + ": SUM ASK ASK D+ D. ; SUM\n1", stdin: "2\r\n", want: "1 2 3 "},
		{text: "PAD 1+ 20 EXPECT SPAN @ . PAD 1+ SPAN @ TYPE", stdin: "abc\n", want: "abc 3 abc"},
		{text: "PAD 2 EXPECT SPAN ?\nab5 .", want: "ab2 5 "},
		{text: "PAD 0 EXPECT SPAN ?", want: "0 "},
		{text: "KEY? . KEY . KEY . KEY? .", stdin: "A\n", want: "-1 65 13 0 "},
		{text: "TIB #TIB @ TYPE", want: "TIB #TIB @ TYPE"},
		{text: ": Q TIB 80 EXPECT SPAN @ #TIB ! 0 >IN ! BL WORD NUMBER D. ; Q\n42\n1 .", want: "42 42 1 "},
		{text: "QUERY\n1 FOO", want: "1 FOO ", fails: "line 1: FOO: not a word"},
		{text: ask + "ASK", stdin: "\n", want: " ", fails: "no text left to read as a number"},
		{text: ask + "ASK", fails: "QUERY in ASK has nothing to read"},
		{text: ": K BEGIN KEY DROP AGAIN ; K", stdin: "ab", fails: "KEY in K has nothing to read"},
	} {
		var out strings.Builder
		_, err := engine.Program{Text: c.text, Keyboard: strings.NewReader(c.stdin)}.Eval(&out, engine.RecordLimit)
		if out.String() != c.want || (err == nil) != (c.fails == "") ||
			err != nil && !strings.Contains(err.Error(), c.fails) {
			t.Errorf("%q printed %q, with the error %v", c.text, out.String(), err)
		}
	}
}

func TestASessionAsksOnceAndItsRemediesReplayTheKeys(t *testing.T) {
	session := engine.NewSession(engine.Dialect{})
	run, err := session.Start(engine.Program{Text: ask + "ASK"}, engine.RecordLimit)
	if err != nil {
		t.Fatal(err)
	}
	run.AskForKeys()
	run.Extend(1000)
	if question, _ := run.Question(); question != (engine.Question{Word: "QUERY in ASK", Line: true, Room: 80}) {
		t.Fatalf("the question is %+v", question)
	}
	err = run.Answer("-5")
	if err != nil {
		t.Fatal(err)
	}
	run.Extend(100_000)
	if ending := session.End(); ending.Kept == "" {
		t.Fatal(ending.Err)
	}
	run, _ = session.Start(engine.Program{Text: "TUCK DABS <# #S SIGN #> TYPE"}, engine.RecordLimit)
	run.Extend(100_000)
	if warnings := run.Warnings(); len(warnings) == 0 || !strings.Contains(warnings[0].Text, `prints "-5"`) {
		t.Errorf("the warnings are %v", warnings)
	}
}
