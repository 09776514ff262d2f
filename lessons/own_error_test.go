package lessons

import "testing"

func TestAnAnswersOwnErrorMaySayAnything(t *testing.T) {
	script, _ := Find("number")
	judged := 0
	for _, page := range script.Pages {
		if e := page.Exercise; e != nil && e.Name == "binary" {
			for _, text := range []string{"not binary", "stack underflow", "stack overflow", "the dictionary is full"} {
				code := `: %NUMBER DUP 1+ C@ ASCII % = IF BASE @ >R 2 BASE ! 1+ (NUMBER?) R> BASE ! NOT ABORT" ` +
					text + `" ELSE (NUMBER) THEN ;`
				if judged++; e.Grade(code) != Passed {
					t.Errorf("an answer that says %q fails", text)
				}
			}
		}
	}
	if judged == 0 {
		t.Error("the exercise was not found")
	}
}
