//go:build unix

package ui

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/charmbracelet/x/term"
	"github.com/creack/pty"

	"github.com/forthnum/forthnum/ui/internal/screens"
)

func TestAPanicRestoresTheTerminal(t *testing.T) {
	const child = "FORTHNUM_TEST_PANIC"
	if os.Getenv(child) != "" {
		// An app with no screen panics once it is running.
		if err := (Terminal{}).show(func(*screens.App) {}); err != nil {
			os.Exit(3)
		}
		return
	}
	cmd := exec.Command(os.Args[0], "-test.run=TestAPanicRestoresTheTerminal")
	cmd.Env = append(os.Environ(), child+"=1", "TERM=dumb")
	master, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		t.Skipf("no pseudo-terminal: %v", err)
	}
	defer master.Close()
	output, _ := io.ReadAll(master)
	_ = cmd.Wait()
	// Making a raw terminal raw would change nothing.
	left, _ := term.MakeRaw(master.Fd())
	raw, _ := term.GetState(master.Fd())
	_, after, entered := strings.Cut(string(output), "\x1b[?1049h")
	stillRaw := left != nil && *left == *raw
	if !entered || !strings.Contains(after, "\x1b[?1049l") || cmd.ProcessState.ExitCode() != 3 || stillRaw {
		t.Errorf("the exit code is %d and the output %q", cmd.ProcessState.ExitCode(), output)
	}
}
