package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/charmbracelet/x/term"

	"github.com/forthnum/forthnum/engine"
	"github.com/forthnum/forthnum/engine/text"
)

// console is the standard streams.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	rawStderr      io.Writer // as it was given, before any --ascii
	ascii          bool
}

// tell writes a message to standard error.
func (c *console) tell(kind, message string) {
	fmt.Fprintf(c.stderr, "forthnum: %s%s\n", kind, text.VisibleLines(message))
}

func (c *console) warn(message string) { c.tell("warning: ", message) }

func (c *console) report(report engine.Report) {
	for _, notice := range report.Notices {
		c.tell("notice: ", notice)
	}
	for _, w := range report.Warnings {
		c.warn(w.Where + ": " + w.Text)
	}
}

// document is where a command's text goes.
func (c *console) document() io.Writer {
	if c.ascii {
		return &asciiWriter{to: c.stdout}
	}
	return c.stdout
}

func (c *console) readsTerminal() bool {
	file, ok := c.stdin.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}

func (c *console) writesTerminal() bool { return isTerminal(c.stdout) }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(file.Fd())
}

// keyboard is standard input, for a program that reads more keys than its own text holds.
func (c *console) keyboard() io.Reader {
	if c.readsTerminal() {
		return &askingReader{console: c}
	}
	return c.stdin
}

// askingReader says once why the command has paused.
type askingReader struct {
	*console
	asked bool
}

func (r *askingReader) Read(p []byte) (int, error) {
	if !r.asked {
		r.asked = true
		r.tell("", "(the program is reading the keyboard: type, then press Enter)")
	}
	return r.stdin.Read(p)
}
