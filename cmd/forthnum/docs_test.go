package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = "../.."

func pages(t *testing.T) map[string]string {
	t.Helper()
	names, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	texts := map[string]string{}
	for _, name := range append(names, filepath.Join(root, "README.md")) {
		raw, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = string(raw)
	}
	return texts
}

// shell runs a line as a reader would type it, and gives all that it prints.
func shell(t *testing.T, folder, line string) (string, error) {
	t.Helper()
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh to run the documented commands in")
	}
	cmd := exec.Command("sh", "-c", line)
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "XDG_STATE_HOME="+t.TempDir(), "GOBIN="+t.TempDir())
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func TestDocumentedCommandsWork(t *testing.T) {
	blocks, spans := regexp.MustCompile("(?s)```sh\n(.*?)```"), regexp.MustCompile("`(forthnum [^`]*)`")
	placeholder := regexp.MustCompile(`\b(TEXT|VALUE|FORTH|WORD|ID|FILE|SHELL|NAME)\b`)
	ran := 0
	for name, page := range pages(t) {
		var lines []string
		for _, block := range blocks.FindAllStringSubmatch(page, -1) {
			lines = append(lines, strings.Split(strings.TrimSpace(block[1]), "\n")...)
		}
		for _, span := range spans.FindAllStringSubmatch(page, -1) {
			lines = append(lines, span[1])
		}
		scratch := t.TempDir()
		for _, line := range lines {
			folder := scratch
			switch {
			case strings.HasPrefix(line, "go run"), strings.HasPrefix(line, "go install"):
				folder = root
			case !strings.HasPrefix(line, "forthnum"), placeholder.MatchString(line):
				continue // the tests and benchmarks themselves, and synopses
			}
			if out, err := shell(t, folder, line); err != nil {
				t.Errorf("%s: %s: %v\n%.500s", name, line, err, out)
			}
			ran++
		}
	}
	if ran < 25 {
		t.Errorf("only %d commands were found", ran)
	}
}

func TestDocumentedOutputIsTrue(t *testing.T) {
	consoles := regexp.MustCompile("(?s)```console\n\\$ (.*?)```")
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	for name, page := range pages(t) {
		for _, console := range consoles.FindAllStringSubmatch(page, -1) {
			for exchange := range strings.SplitSeq(console[1], "\n$ ") {
				line, want, _ := strings.Cut(exchange, "\n")
				if got, _ := shell(t, t.TempDir(), line); squeeze(got) != squeeze(want) {
					t.Errorf("%s: %s printed %q, not %q", name, line, got, want)
				}
			}
		}
	}
}

func TestTheDocumentedLessonChecks(t *testing.T) {
	_, example, _ := strings.Cut(pages(t)[filepath.Join(root, "docs", "lesson-format.md")], "````markdown\n")
	example, _, _ = strings.Cut(example, "````")
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "example.md"), []byte(example), 0o600); err != nil {
		t.Fatal(err)
	}
	if out, err := shell(t, folder, "forthnum check example.md"); err != nil {
		t.Error(out)
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for name, page := range pages(t) {
		for _, link := range regexp.MustCompile(`\]\(([\w./-]+)\)`).FindAllStringSubmatch(page, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), link[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	for _, line := range []string{
		"forthnum trace ': X 999 0 DO I . LOOP ; X'", "forthnum eval ': X BEGIN 1 . CR AGAIN ; X'",
	} {
		if out, _ := shell(t, t.TempDir(), line+" | head -n 1"); strings.Count(out, "\n") != 1 {
			t.Errorf("%s | head printed %q", line, out)
		}
	}
}
