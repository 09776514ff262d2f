package cli

import "io"

// keyboard is standard input, for a program that reads more keys than its own text holds.
func (a *app) keyboard() io.Reader {
	if a.readsTerminal() {
		return &askingReader{app: a}
	}
	return a.stdin
}

// askingReader says once why the command has paused.
type askingReader struct {
	app   *app
	asked bool
}

func (r *askingReader) Read(p []byte) (int, error) {
	if !r.asked {
		r.asked = true
		r.app.tell("", "(the program is reading the keyboard: type, then press Enter)")
	}
	return r.app.stdin.Read(p)
}
