//go:build unix

package screens

import (
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// suspend gives the terminal back and stops the program. Bubble Tea's own way waits for ever
// where no shell controls jobs, since the system then drops the signal to stop.
func suspend() tea.Cmd {
	stop := new(stopping)
	return tea.Exec(stop, func(error) tea.Msg { return resumed{stop.stopped} })
}

// stopping is a [tea.ExecCommand].
type stopping struct{ stopped bool }

func (s *stopping) Run() error {
	const looks, pause = 10, 20 * time.Millisecond // time that is spent stopped ends only one of them
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	err := syscall.Kill(0, syscall.SIGTSTP)
	for i := 0; i < looks && !s.stopped; i++ {
		select {
		case <-continued:
			s.stopped = true
		case <-time.After(pause):
		}
	}
	return err
}

func (*stopping) SetStdin(io.Reader)  {}
func (*stopping) SetStdout(io.Writer) {}
func (*stopping) SetStderr(io.Writer) {}
