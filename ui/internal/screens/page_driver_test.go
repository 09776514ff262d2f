package screens

import (
	"bytes"
	"sync"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/forthnum/forthnum/ui/internal/screen"
)

// fakePage is a [Page] that keeps what it is given.
type fakePage struct {
	mutex     sync.Mutex
	files     map[string][]byte
	refusal   error
	downloads []screen.File
	picked    screen.File
	copied    string
}

func newPage() *fakePage { return &fakePage{files: map[string][]byte{}} }

func (p *fakePage) Get(name string) ([]byte, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.files[name], p.refusal
}

func (p *fakePage) Swap(name string, expected, content []byte) (bool, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.refusal != nil || !bytes.Equal(p.files[name], expected) {
		return false, p.refusal
	}
	p.files[name] = content
	return true, nil
}

func (p *fakePage) Download(file screen.File)      { p.downloads = append(p.downloads, file) }
func (p *fakePage) PickFile() (screen.File, error) { return p.picked, nil }

func (p *fakePage) CopyLink(fragment string) bool {
	p.copied = fragment
	return true
}

func browse(t testing.TB, page *fakePage, fragment string) *driver {
	return plain(t, func(a *App) {
		a.NoAnimation = true
		a.RunIn(page, fragment)
	})
}

// asking presses a key whose last command is for the page, and delivers the page's answer.
func (d *driver) asking(name string) *driver {
	d.Helper()
	d.press(keyNamed(name))
	d.serveRequests()
	return d.answered()
}

func (d *driver) answered() *driver {
	d.Helper()
	if len(d.commands) == 0 {
		d.Fatalf("nothing was asked of the page:\n%s", d.text())
	}
	last := d.commands[len(d.commands)-1]
	d.commands = nil
	if answer := last(); answer != nil {
		d.send(answer)
	}
	return d
}

// clickOn clicks on the last character of some text.
func (d *driver) clickOn(text string) *driver {
	d.Helper()
	for y := range d.height {
		for x := d.width - 1; x >= 0; x-- {
			if d.canvas.Covers(x, y, text) {
				return d.send(tea.MouseMsg{X: x, Y: y, Action: tea.MouseActionPress, Button: tea.MouseButtonLeft})
			}
		}
	}
	d.Fatalf("the screen lacks %q:\n%s", text, d.text())
	return d
}
