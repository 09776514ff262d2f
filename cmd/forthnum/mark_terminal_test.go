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

func TestImportingOnATerminalAsksFirst(t *testing.T) {
	t.Chdir(t.TempDir())
	work := func(name, code, day string) string {
		content := `{"version": 1, "format": "forthnum progress export", "name": "` + name + `", "progress": {"lessons":
			{"digits": {"answers": {"four": {"code": "` + code + `", "edited": "2026-01-` + day + `T00:00:00Z"}}}}}}`
		if err := os.WriteFile(name+".json", []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return name + ".json"
	}
	own, other := work("Ada", "MINE", "01"), work("Ben", "THEIRS", "02")
	for answers, want := range map[string]string{"n\n": "MINE", "y\nn\n": "MINE", "y\ny\n": "THEIRS"} {
		state := t.TempDir()
		env := []string{"XDG_STATE_HOME=" + state}
		s := openTerminal(t, env, "forthnum", "progress", "import", own).await("is the work of Ada").press("y\n")
		s.check(s.await("Imported").cmd.Wait())
		s = openTerminal(t, env, "forthnum", "progress", "import", other)
		s.await("the work of Ben, but the work here is that of Ada").await(`"MINE"`).await(`"THEIRS"`).await("[y/N]")
		s.check(s.press(answers).cmd.Wait())
		saved, _ := os.ReadFile(state + "/forthnum/progress.json")
		has := func(text string) bool { return strings.Contains(string(saved), text) }
		if !has(`"code": "`+want) || !has("MINE") || has("THEIRS") != (answers != "n\n") || !has(`"learner": "Ada"`) {
			t.Errorf("after %q the file holds %s", answers, saved)
		}
	}
}
