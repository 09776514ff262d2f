package lessons

import (
	"strings"
	"testing"
)

func TestNearMissesAreRecognised(t *testing.T) {
	for _, c := range []struct{ run, value, answer, says string }{
		{"1 2 3", "stack", "3 2 1", "top first"},
		{"1 2 3", "stack", "3", "That is the top cell"},
		{"1 2 3", "stack", "2 1 3", ""},
		{"7 100000.", "stack", "7 100000", "a double is two cells"},
		{"100000.", "double", "34464", ""},
		{"100000.", "top", "100000", "the whole double"},
		{"1984 10 /", "top", "198.4", "its remainder"},
		{"19.99", "double", "19.99", "no point among them"},
		{"16", "top", "10", ""},
		{"3 5 <", "top", "1", "here true is -1"},
		{"ASCII 4", "top", "4", "its code, 52"},
		{"12345. MONEY", "output", "123.45", `The "$" is missing.`},
		{"5. MONEY", "output", "$.05", "A leading zero is missing."},
		{"7. <# # #S", "held", "7", "A leading zero is missing."},
		{"123. <# #S", "held", "321", "reverse order"},
		{"-75 .", "output", "75-", "wrong side"},
		{"-75 .", "output", "76", ""},
		{"-75 .", "output", "-75", ""},
		{"1", "error", "yes", ""},
	} {
		question := block("predict", "ask: ?", "go: end", "value: "+c.value, "why: Because.")
		lesson := mustParse(t, header+block("machine", "run: "+c.run)+question)
		after, err := lesson.Stage(0, true)
		if err != nil {
			t.Fatal(err)
		}
		v := lesson.Pages[0].Prediction.Judge(after, c.answer)
		explained := strings.Contains(v.Reasons[0].String(), c.says)
		if v.Near != (c.says != "") || !explained || v.Near && (v.Correct || v.Unreadable) {
			t.Errorf("after %s, %q as the %s gets %+v", c.run, c.answer, c.value, v)
		}
	}
}

func TestTheRightIdeaInAnotherFormIsNotHeldAgainstTheLearner(t *testing.T) {
	for _, c := range []struct{ run, value, answer string }{
		{"100000.", "double", "34464 1"}, {"1 2", "top", "1 2"}, {"255", "top", "FF"}, {"HEX 10", "top", "10"},
		{"255 HEX . DECIMAL", "output", "0xFF"},
	} {
		question := block("predict", "ask: ?", "go: end", "value: "+c.value)
		lesson := mustParse(t, header+block("machine", "run: "+c.run)+question)
		after, _ := lesson.Stage(0, true)
		if v := lesson.Pages[0].Prediction.Judge(after, c.answer); !v.Unreadable || v.Correct {
			t.Errorf("after %s, %q as the %s gets %+v", c.run, c.answer, c.value, v)
		}
	}
}

func TestAScriptsWrongAnswerOverrulesALenientReading(t *testing.T) {
	for _, c := range []struct{ run, value, wrong string }{{"255 HEX .", "output", "$FF"}, {"5", "top", `"5"`}} {
		question := block("predict", "ask: ?", "go: end", "value: "+c.value, "wrong: "+c.wrong+" ==> No.")
		lesson := mustParse(t, header+block("machine", "run: "+c.run)+question)
		after, _ := lesson.Stage(0, true)
		if v := lesson.Pages[0].Prediction.Judge(after, c.wrong); v.Correct || v.Unreadable || lesson.Check() != nil {
			t.Errorf("%s gets %+v, and the script %v", c.wrong, v, lesson.Check())
		}
	}
}
