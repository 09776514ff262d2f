//go:build unix

package main

import (
	"os"
	"strings"
	"testing"
)

func TestMarkingOnATerminal(t *testing.T) {
	const work = `{"version": 1, "format": "forthnum progress export", "name": "Zoë",
		"progress": {"lessons": {"digits": {"answers": {"four": {"code": ": .FOUR <# #S #> TYPE ;"}}}}}}`
	t.Chdir(t.TempDir())
	if err := os.WriteFile("z.json", []byte(work), 0o600); err != nil {
		t.Fatal(err)
	}

	s := openTerminal(t, nil, "forthnum", "mark", "z.json").await("digits,four,fail").await("missed most")
	s.press("\r").await("Wanted").press("\r").await("Data stack").press("q")
	if code := s.restored(); code != 0 || strings.Contains(string(s.all), "\uFEFF") {
		t.Errorf("the exit code is %d, after %q", code, s.all)
	}

	s = openTerminal(t, nil, "sh", "-c", "forthnum mark . --ascii > marks.csv")
	s.await("] 1 of 1").await("digits/four").await("no > or |")
	s.check(s.cmd.Wait())
	marks, err := os.ReadFile("marks.csv")
	s.check(err)
	if !strings.Contains(string(marks), "Zoë,digits,four,fail") || strings.Contains(string(marks), "Marking") {
		t.Errorf("the file holds %q", marks)
	}
}
