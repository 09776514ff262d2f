//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/creack/pty"

	"github.com/forthnum/forthnum/engine/testdata/sweep"
)

const (
	enterScreen = "\x1b[?1049h"
	leaveScreen = "\x1b[?1049l"
	// patience only ends a test that has already failed.
	patience = time.Minute
)

// terminal is a pseudo-terminal that, like many, answers no query.
type terminal struct {
	*testing.T
	cmd       *exec.Cmd
	pty, tty  *os.File
	cooked    term.State
	arrivals  chan []byte
	seen, all []byte
}

func openTerminal(t *testing.T, env []string, command ...string) *terminal {
	t.Helper()
	master, tty, err := pty.Open()
	if err != nil {
		t.Skipf("no pseudo-terminal: %v", err)
	}
	s := &terminal{T: t, cmd: exec.Command(command[0], command[1:]...), pty: master, tty: tty}
	s.arrivals = make(chan []byte, 1024)
	s.check(pty.Setsize(master, &pty.Winsize{Cols: 80, Rows: 24}))
	s.cooked = s.mode()
	// CI is left unset, because it would keep Bubble Tea from asking its question.
	s.cmd.Env = []string{"TERM=xterm-256color", "XDG_STATE_HOME=" + t.TempDir(), "PATH=" + os.Getenv("PATH")}
	s.cmd.Env = append(s.cmd.Env, env...)
	s.cmd.Stdin, s.cmd.Stdout, s.cmd.Stderr = tty, tty, tty
	s.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	s.check(s.cmd.Start())
	t.Cleanup(func() {
		_ = s.cmd.Process.Kill()
		tty.Close()
		master.Close()
	})
	go func() {
		for {
			chunk := make([]byte, 4096)
			n, err := master.Read(chunk)
			if err != nil {
				return
			}
			s.arrivals <- chunk[:n]
		}
	}()
	return s
}

func (s *terminal) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *terminal) mode() term.State {
	s.Helper()
	state, err := term.GetState(s.tty.Fd())
	s.check(err)
	return *state
}

func (s *terminal) await(text string) *terminal {
	s.Helper()
	for deadline := time.After(patience); ; {
		if _, after, found := bytes.Cut(s.seen, []byte(text)); found {
			s.seen = after
			return s
		}
		select {
		case chunk := <-s.arrivals:
			s.seen, s.all = append(s.seen, chunk...), append(s.all, chunk...)
		case <-deadline:
			s.Fatalf("%q never came; the output is %q", text, s.all)
		}
	}
}

func (s *terminal) press(keys string) *terminal {
	_, err := s.pty.WriteString(keys)
	s.check(err)
	return s
}

// restored waits for the program to end, and gives its exit code.
func (s *terminal) restored() int {
	s.Helper()
	s.await(leaveScreen)
	_ = s.cmd.Wait()
	if !bytes.Contains(s.all, []byte("\x1b[?1002l")) || s.mode() != s.cooked {
		s.Errorf("the terminal was left raw, or reporting the mouse")
	}
	return s.cmd.ProcessState.ExitCode()
}

func TestTheBuiltBinaryOnATerminal(t *testing.T) {
	binary := filepath.Join(t.TempDir(), "forthnum")
	out, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	colours := regexp.MustCompile("\x1b\\[[0-9;]*[349][0-7]m")

	t.Run("asks for the line that a program reads", func(t *testing.T) {
		s := openTerminal(t, nil, binary, "step", ": ASK QUERY BL WORD NUMBER D. KEY ; ASK").await("step 0 of")
		s.press("G").await("waiting for a line").press("1.5\r").await("echoes")
		s.press("G").await("waiting for a key").await("1.5 15").press("\x1b").await("Waiting")
		if code := s.press("q").restored(); code != 0 {
			t.Errorf("leaving a run that waits gave the exit code %d", code)
		}
	})

	t.Run("steps, resizes and quits without asking the terminal anything", func(t *testing.T) {
		s := openTerminal(t, nil, binary, "out", "-12345", "money", "--zoom", "steps").await("step 0 of")
		s.press("\x1b[C\x1b[6~").await("step 2 of").press("G").await(`printed "-$123.45"`)
		s.check(pty.Setsize(s.pty, &pty.Winsize{Cols: 140, Rows: 40}))
		code := s.await("The working").press("q").restored()
		if code != 0 || !colours.Match(s.all) {
			t.Errorf("the exit code is %d, or there was no colour", code)
		}
		if bytes.Contains(s.all, []byte("\x1b]11;?")) || bytes.Contains(s.all, []byte("\x1b[6n")) {
			t.Errorf("the terminal was asked a question")
		}
	})
	t.Run("obeys NO_COLOR, and exits 1 after a non-number", func(t *testing.T) {
		s := openTerminal(t, []string{"NO_COLOR=1"}, binary, "in", "12X").await("row 1 of")
		code := s.press("q").restored()
		if code != 1 || colours.Match(s.all) {
			t.Errorf("the exit code is %d, or there was colour", code)
		}
	})
	for env, want := range map[string]struct{ colour, unicode bool }{
		"TERM=screen":                      {true, true},
		"TERM=tmux":                        {true, true},
		"TERM=foot LANG=C":                 {true, true},
		"TERM=screen NO_COLOR=1":           {false, true},
		"TERM=vt100":                       {false, false},
		"TERM=vt220 LC_ALL=C LANG=C.UTF-8": {false, false},
		"TERM=vt100 LANG=en_GB.utf8":       {false, true},
		"TERM=xterm LANG=de_DE.ISO-8859-1": {true, false},
	} {
		t.Run(env, func(t *testing.T) {
			s := openTerminal(t, strings.Fields(env), binary, "123.45")
			s.await("row 1 of").press("q").restored()
			colour := colours.Match(s.all)
			unicode := bytes.ContainsFunc(s.all, func(r rune) bool { return r > '~' })
			if colour != want.colour || unicode != want.unicode {
				t.Errorf("colour is %v and Unicode %v, want %+v", colour, unicode, want)
			}
		})
	}
	t.Run("eval ends its line", func(t *testing.T) { openTerminal(t, nil, binary, "eval", "5 .").await("5 \r\n") })
	t.Run("Ctrl+C", func(t *testing.T) {
		openTerminal(t, nil, binary, "step").await("workbench").press("\x03").restored()
	})
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		t.Run(signal.String(), func(t *testing.T) {
			s := openTerminal(t, nil, binary).await("The course")
			s.check(s.cmd.Process.Signal(signal))
			s.restored()
		})
	}
	t.Run("a hail of signals, as from a closing terminal, loses no work", func(t *testing.T) {
		for round := range sweep.Count(3, 24) {
			state := t.TempDir()
			s := openTerminal(t, []string{"XDG_STATE_HOME=" + state}, binary, "step").await("workbench")
			s.press("KEEP-ME").await("KEEP-ME")
			for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGTERM} {
				_ = s.cmd.Process.Signal(signal)
				time.Sleep(time.Duration(round) * 50 * time.Microsecond)
			}
			s.restored()
			if saved, _ := os.ReadFile(state + "/forthnum/workbench.json"); !bytes.Contains(saved, []byte("KEEP-ME")) {
				t.Fatalf("round %d saved %q", round, saved)
			}
		}
	})
	t.Run("Ctrl+Z with no job control", func(t *testing.T) {
		s := openTerminal(t, nil, binary, "in", "5").await("row 1 of").press("\x1a").await("no shell here")
		s.press("l").await("row 2 of").press("q").restored()
	})
	t.Run("Ctrl+Z", func(t *testing.T) {
		// Stopping needs a shell with job control above the program.
		script := strings.Join([]string{"set -m", binary + " in 5", "echo stopped-once", "read line", "fg"}, "\n")
		s := openTerminal(t, nil, "sh", "-c", script)
		s.await("row 1 of").press("\x1a").await(leaveScreen).await("stopped-once")
		if s.mode() != s.cooked {
			t.Errorf("the terminal is raw while suspended")
		}
		s.press("\n").await(enterScreen).await("\x1b[?1002h")
		s.press("l").await("row 2 of").press("q").restored()
	})
}
