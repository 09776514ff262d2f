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
		{"100000.", "double", "34464 1", "1 × 65536 + 34464 = 100000"},
		{"100000.", "double", "1 34464", "two cells"},
		{"-5.", "double", "-5 -1", "-1 × 65536 + 65531 = -5"},
		{"100000.", "double", "34464", ""},
		{"100000.", "top", "100000", "the whole double"},
		{"1 2", "top", "1 2", "the whole stack"},
		{"255", "top", "FF", "put $ in front"},
		{"HEX 10", "top", "10", "base 16"},
		{"16", "top", "10", ""},
		{"5 OCTAL 3 +", "top", "10", "base 8"},
		{"3 5 <", "top", "1", "here true is -1"},
		{"ASCII 4", "top", "4", "its code, 52"},
		{"12345. MONEY", "output", "123.45", `The "$" is missing.`},
		{"255 HEX .", "output", "$FF", `extra "$"`},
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
