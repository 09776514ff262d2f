//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestTheWorkbenchSurvivesAKill(t *testing.T) {
	binary, err := exec.LookPath("forthnum") // the test binary, under that name
	if err != nil {
		t.Fatal(err)
	}
	state := t.TempDir()
	env := []string{"XDG_STATE_HOME=" + state}
	first := openTerminal(t, env, binary, "step").await("workbench")
	first.press(": SQ DUP * ;\r").press("12 SQ")
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		saved, _ := os.ReadFile(filepath.Join(state, "forthnum", "workbench.json"))
		if strings.Contains(string(saved), "12 SQ") {
			break
		}
	}
	first.check(first.cmd.Process.Kill())
	_ = first.cmd.Wait()
	openTerminal(t, env, binary, "step").await("12 SQ").press(" 1000 + .\r").await("1144")
}
